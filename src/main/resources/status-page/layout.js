// Decides where each vertex goes, as x and y from 0 to 1. The same graph always gets the same picture.

const ATTEMPTS = 12;
const ROUNDS = 60;
const SKY_ROWS = 2;
const FEW_AIRCRAFT = 5;
const FEW_ROUTERS = 4;

export const isFlying = ({ kind }) => kind === "aircraft" || kind === "fleet";

/** Gives the points, in the order of the vertices, and how many must fit side by side. */
export function layOut({ vertices, edges }) {
  const hops = hopCounts(vertices, edges);
  return vertices.some(({ kind }) => kind === "air-ground") ? inTiers(vertices, hops) : byStress(hops);
}

/** The length of the shortest path between each pair. Separate islands count as a little way apart. */
function hopCounts(vertices, edges) {
  const index = new Map(vertices.map(({ id }, at) => [id, at]));
  const hops = vertices.map((_, i) => vertices.map((_, j) => (i === j ? 0 : Infinity)));
  for (const { from, to } of edges.filter((edge) => edge.from !== edge.to)) {
    hops[index.get(from)][index.get(to)] = hops[index.get(to)][index.get(from)] = 1;
  }
  for (const via of hops.keys()) {
    for (const row of hops) {
      row.forEach((direct, j) => (row[j] = Math.min(direct, row[via] + hops[via][j])));
    }
  }
  const apart = Math.max(1, ...hops.flat().filter(Number.isFinite)) + 1;
  return hops.map((row) => row.map((length) => Math.min(length, apart)));
}

/** Aircraft at the top, air/ground routers under them, and then the rest by their distance from those. */
function inTiers(vertices, hops) {
  const all = [...vertices.keys()];
  const masts = all.filter((i) => vertices[i].kind === "air-ground");
  const sky = all.filter((i) => isFlying(vertices[i]));
  const depth = (i) => Math.min(...masts.map((mast) => hops[i][mast]));
  const ground = all.filter((i) => !sky.includes(i));
  const depths = [...new Set(ground.map(depth))].sort((a, b) => a - b);
  const tiers = [masts, ...packed(depths.slice(1).map((each) => ground.filter((i) => depth(i) === each)))];

  const points = [];
  const pull = (i) => {
    const placed = all.filter((j) => hops[i][j] === 1 && points[j]);
    return placed.length ? mean(placed.map((j) => points[j].x)) : 0.5;
  };
  const byName = (i, j) => vertices[i].label.localeCompare(vertices[j].label);
  const byNeighbours = (i, j) => depth(i) - depth(j) || pull(i) - pull(j) || byName(i, j);
  const spread = (row, y) => row.forEach((i, at) => (points[i] = { x: across(at, row.length), y: y(at) }));

  const horizon = tiers.length === 1 ? 1 : Math.max(0.4, 1.1 / tiers.length);
  const drop = (1 - horizon) / Math.max(1, tiers.length - 1);
  tiers.forEach((tier, level) => spread(tier.sort(byNeighbours), () => horizon + level * drop));
  const skyRows = sky.length > FEW_AIRCRAFT ? SKY_ROWS : 1;
  // By name alone, so that a handover moves a line and not the aircraft.
  spread(sky.sort(byName), (at) => (at % skyRows) * 0.18);
  return { points, abreast: Math.max(sky.length / skyRows, ...tiers.map((tier) => tier.length * 1.2)) };
}

/** Short rows share a line, so that a chain of routers lies across the page instead of running off its foot. */
function packed(rows) {
  const lines = [];
  for (const row of rows) {
    if (lines.length && lines.at(-1).length + row.length <= FEW_ROUTERS) {
      lines.at(-1).push(...row);
    } else {
      lines.push([...row]);
    }
  }
  return lines;
}

/** A short row keeps away from the sides. */
function across(at, length) {
  const inset = length > 3 ? 0 : 0.5;
  return (at + inset) / (length - 1 + 2 * inset);
}

/** Makes distances on the page match hop counts as nearly as it can, trying several starts. */
function byStress(hops) {
  const random = seededRandom();
  const attempts = Array.from({ length: ATTEMPTS }, () => relax(hops.map(() => ({ x: random(), y: random() })), hops));
  const best = attempts.reduce((one, other) => (other.stress < one.stress - 1e-3 ? other : one));
  return { points: fitted(levelled(best.points)), abreast: 1.6 * Math.sqrt(hops.length) };
}

function relax(points, hops) {
  const widest = Math.max(...hops.flat()) ** 2;
  let stress = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const step = widest * (0.02 / widest) ** (round / ROUNDS);
    stress = 0;
    points.forEach((a, i) =>
      points.slice(0, i).forEach((b, j) => {
        const [dx, dy, wanted] = [a.x - b.x, a.y - b.y, hops[i][j]];
        const length = Math.hypot(dx, dy) || 1e-6;
        const shift = (Math.min(1, step / wanted ** 2) * (length - wanted)) / (2 * length);
        Object.assign(a, { x: a.x - shift * dx, y: a.y - shift * dy });
        Object.assign(b, { x: b.x + shift * dx, y: b.y + shift * dy });
        stress += (length / wanted - 1) ** 2;
      }),
    );
  }
  return { points, stress };
}

/** Turns the picture so that its long way lies across the page, with the first vertex to the upper left. */
function levelled(points) {
  const [cx, cy] = [mean(points.map(({ x }) => x)), mean(points.map(({ y }) => y))];
  const centred = points.map(({ x, y }) => ({ x: x - cx, y: y - cy }));
  const moment = (term) => mean(centred.map(term));
  const angle = Math.atan2(moment(({ x, y }) => 2 * x * y), moment(({ x, y }) => x * x - y * y)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const [first] = turned;
  return turned.map(({ x, y }) => ({ x: first.x > 0 ? -x : x, y: first.y > 0 ? -y : y }));
}

/** A chain is not stretched to the full height, where its least wobble would look like a zigzag. */
function fitted(points) {
  const scale = (values, leastSpan) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => 0.5 + (value - (low + high) / 2) / Math.max(leastSpan, high - low));
  };
  const xs = scale(points.map(({ x }) => x), 1.5);
  const ys = scale(points.map(({ y }) => y), 1.2);
  return xs.map((x, i) => ({ x, y: ys[i] }));
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function seededRandom() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
