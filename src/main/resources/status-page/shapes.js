// What one vertex and one edge look like.

import { classes, setAttributes, svg, update } from "./dom.js";
import { isFlying } from "./layout.js";
import { count, number, shortened } from "./words.js";

const LONGEST_LABEL = 18;
const PLANE =
  "M0-11c1.2 0 1.7 1.5 1.7 3v4.5L11 2v2.5L1.7 1.8V7l2.8 2.2V11L0 9.8" +
  "L-4.5 11V9.2L-1.7 7V1.8L-11 4.5V2l9.3-5.5V-8c0-1.5.5-3 1.7-3z";
const GLYPHS = {
  switch: "M-8-4H8m-3-3 3 3-3 3M8 4H-8m3-3-3 3 3 3",
  "end-system": "M-7-6H7V3H-7zM-3 7h6M0 3v4",
  ground: "M-8 0H8M0-8V8M-5.5-2.5-8 0l2.5 2.5m11-5L8 0 5.5 2.5M-2.5-5.5 0-8l2.5 2.5m-5 11L0 8l2.5-2.5",
  "air-ground":
    "M-4 9 0-2 4 9M-2.7 5.5h5.4M-3.5-6a4.5 4.5 0 0 0 0 6m7-6a4.5 4.5 0 0 1 0 6" +
    "M-6.5-8a8 8 0 0 0 0 10m13-10a8 8 0 0 1 0 10",
  aircraft: PLANE,
  fleet: PLANE,
};
const STATE_TAGS = { down: "down", disabled: "down", opening: "opening" };

/** @param subnetworks the names of an aircraft's links */
export function drawVertex(group, vertex, { x, y }, chosen, subnetworks) {
  const { kind, label, node } = vertex;
  const inside = kind === "switch" && label.length <= 2;
  const radius = kind === "end-system" || kind === "aircraft" ? 14 : 18;
  const corner = kind === "switch" || kind === "end-system" ? 8 : radius;
  const labelY = isFlying(vertex) ? -radius - (subnetworks ? 19 : 6) : radius + 12;
  setAttributes(group, { class: classes("vertex", kind, node ? "chooses" : "elsewhere", chosen && "chosen") });
  group.style.transform = `translate(${x}px, ${y}px)`;
  update(group, [
    svg("title", {}, node ?? label),
    svg("rect", { class: "body", x: -radius, y: -radius, width: 2 * radius, height: 2 * radius, rx: corner }),
    ...(inside
      ? [svg("text", { class: "inside" }, label)]
      : [svg("path", { class: "glyph", d: GLYPHS[kind] }), caption(label, { y: labelY })]),
    ...(subnetworks ? [caption(subnetworks, { class: "subnetworks", y: -radius - 6 })] : []),
  ]);
}

export function newEdge() {
  return svg("g", {}, svg("title"), svg("path", { class: "line" }), svg("g", { class: "tag" }));
}

/**
 * @param course its ends, how far its middle bows to one side, and whether it is an air/ground link
 * @param busiest the most calls on any edge
 */
export function drawEdge(group, edge, { from, to, bow, radio }, busiest, traced) {
  const [title, line, tag] = group.children;
  const { name, state, calls } = edge;
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const aside = (far) => ({
    x: (from.x + to.x) / 2 + (far * (from.y - to.y)) / length,
    y: (from.y + to.y) / 2 + (far * (to.x - from.x)) / length,
  });
  const [middle, control] = [aside(bow), aside(2 * bow)];
  const load = state === "up" && calls !== null && (calls ? "loaded" : "idle");

  setAttributes(group, { class: classes("edge", state, load, radio && "radio", traced && "traced") });
  const facts = [name, state === "disabled" ? "taken down" : state, calls !== null && count(calls, "call")];
  update(title, [facts.filter(Boolean).join(", ")]);
  setAttributes(line, {
    d: `M${from.x} ${from.y}Q${control.x} ${control.y} ${to.x} ${to.y}`,
    "stroke-width": calls ? 2 + 6 * Math.sqrt(calls / busiest) : 2,
  });
  tag.style.transform = `translate(${middle.x}px, ${middle.y}px)`;
  update(tag, pill(radio ? "" : (STATE_TAGS[state] ?? (calls === null ? "" : number(calls)))));
}

function caption(text, attributes) {
  return svg("text", attributes, shortened(text, LONGEST_LABEL));
}

function pill(text) {
  const width = Math.max(22, 13 + 7 * text.length);
  return text ? [svg("rect", { x: -width / 2, y: -9, width, height: 18, rx: 9 }), svg("text", {}, text)] : [];
}
