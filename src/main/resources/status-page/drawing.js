// One network's picture. Elements are kept from one refresh to the next, so that a change is seen as a movement.

import { setAttributes, svg } from "./dom.js";
import { isFlying, layOut } from "./layout.js";
import { place } from "./place.js";
import { drawEdge, drawVertex, newEdge } from "./shapes.js";

const MARGIN = { side: 52, top: 44, bottom: 50 };
const ROOM_EACH = 88;
const BETWEEN_PARALLELS = 26;
const CLEARANCE = 24;

export class Drawing {
  #card;
  #canvas;
  #onVertex;
  #edges = new Layer();
  #vertices = new Layer();
  #graph = { vertices: [], edges: [] };
  #shape;
  #layout;
  #traced = [];

  /** @param onVertex is given a clicked vertex that is a node of this process */
  constructor(card, onVertex) {
    this.#card = card;
    this.#onVertex = onVertex;
    this.#canvas = card.querySelector("svg");
    this.#canvas.append(this.#edges.group, this.#vertices.group);
    new ResizeObserver(() => this.#draw()).observe(this.#canvas);
    addEventListener("hashchange", () => this.#draw());
  }

  /** Call it for every drawing before showing any: a card's width depends on which others there are. */
  makeRoom(graph) {
    this.#card.hidden = graph.vertices.length === 0;
  }

  show(graph) {
    const shape = JSON.stringify([graph.vertices.map(({ id }) => id), graph.edges.map(({ id }) => id)]);
    this.#card.querySelector(".partial").hidden = !graph.partial;
    this.#graph = graph;
    if (shape !== this.#shape && !this.#card.hidden) {
      this.#shape = shape;
      this.#layout = layOut(graph);
    }
    this.#draw();
  }

  /** Picks out the links with these names. */
  trace(names) {
    this.#traced = names;
    this.#canvas.classList.toggle("tracing", names.length > 0);
    this.#draw();
  }

  #draw() {
    if (this.#card.hidden) {
      return;
    }
    const { vertices, edges } = this.#graph;
    const points = this.#scaledPoints();
    const busiest = Math.max(...edges.map(({ calls }) => calls ?? 0));
    const flying = new Set(vertices.filter(isFlying).map(({ id }) => id));

    this.#edges.sync(edges, newEdge, (group, edge) => {
      const [from, to] = [edge.from, edge.to].sort().map((id) => points.get(id));
      const radio = flying.has(edge.from) || flying.has(edge.to);
      const bow = radio ? 0 : parallelOffset(edge, edges) + detour(from, to, [...points.values()]);
      drawEdge(group, edge, { from, to, bow, radio }, busiest, this.#traced.includes(edge.name));
    });
    this.#vertices.sync(vertices, () => svg("g"), (group, vertex) => {
      group.onclick = vertex.node ? () => this.#onVertex(vertex) : null;
      const subnetworks = flying.has(vertex.id) ? namesOfEdgesAt(vertex.id, edges) : "";
      drawVertex(group, vertex, points.get(vertex.id), vertex.node === place().node, subnetworks);
    });
  }

  /** A crowded network is drawn on a larger sheet, which the browser shrinks to fit. */
  #scaledPoints() {
    const { clientWidth, clientHeight } = this.#canvas;
    const zoom = Math.max(1, (this.#layout.abreast * ROOM_EACH) / Math.max(1, clientWidth));
    const [width, height] = [clientWidth * zoom, clientHeight * zoom];
    setAttributes(this.#canvas, { viewBox: `0 0 ${width} ${height}` });
    const scaled = ({ x, y }) => ({
      x: Math.round(MARGIN.side + x * (width - 2 * MARGIN.side)),
      y: Math.round(MARGIN.top + y * (height - MARGIN.top - MARGIN.bottom)),
    });
    return new Map(this.#graph.vertices.map(({ id }, at) => [id, scaled(this.#layout.points[at])]));
  }
}

/** An SVG group with one child for each item, matched by id. */
class Layer {
  group = svg("g");
  #children = new Map();

  sync(items, create, draw) {
    const before = this.#children;
    this.#children = new Map(items.map(({ id }) => [id, before.get(id) ?? this.group.appendChild(create())]));
    before.forEach((child, id) => this.#children.has(id) || child.remove());
    items.forEach((item) => draw(this.#children.get(item.id), item));
  }
}

function namesOfEdgesAt(id, edges) {
  const names = edges.filter(({ from, to }) => from === id || to === id).flatMap(({ name }) => name.split(" + "));
  return [...new Set(names.filter(Boolean))].join(", ");
}

function parallelOffset(edge, edges) {
  const ends = [edge.from, edge.to];
  const parallel = edges.filter(({ from, to }) => ends.includes(from) && ends.includes(to));
  return (parallel.indexOf(edge) - (parallel.length - 1) / 2) * BETWEEN_PARALLELS;
}

/** How far to bow so as not to run through a third vertex, which would look like two edges. */
function detour(from, to, points) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  for (const point of points.filter((each) => each !== from && each !== to)) {
    const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / length ** 2;
    const aside = ((point.y - from.y) * dx - (point.x - from.x) * dy) / length;
    if (along > 0.1 && along < 0.9 && Math.abs(aside) < CLEARANCE) {
      return (aside > 0 || (aside === 0 && dx > 0) ? -1.6 : 1.6) * CLEARANCE;
    }
  }
  return 0;
}
