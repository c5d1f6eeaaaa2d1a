// The headline and the row of totals.

import { html, update } from "./dom.js";
import { isFlying } from "./layout.js";
import { count, number } from "./words.js";

const headline = document.getElementById("headline");

export function showSummary(overview) {
  const switches = overview.nodes.map((node) => node.atm).filter(Boolean);
  const routers = overview.nodes.map((node) => node.idrp).filter(Boolean);
  const facts = {
    links: overview.atm.edges.filter((edge) => edge.state !== "unknown"),
    adjacencies: groundEdges(overview.atn),
    softPvcs: sum(switches, "softPvcs"),
    softPvcsConnected: sum(switches, "softPvcsConnected"),
  };
  document.body.classList.remove("stale");
  announce(...verdict(facts));
  update(document.getElementById("about"), [`${count(overview.nodes.length, "node")} · ${overview.version}`]);
  const totals = [
    ...(switches.length ? atmTotals(facts, switches) : []),
    ...(routers.length ? idrpTotals(facts, routers) : []),
  ];
  update(document.getElementById("totals"), totals);
  document.getElementById("totals").hidden = totals.length === 0;
}

export function showSilence() {
  document.body.classList.add("stale");
  announce("bad", "The agent is not answering; trying again");
}

function announce(tone, text) {
  headline.className = tone;
  update(headline, [text]);
  document.title = tone === "good" ? "Signalbox" : `${text} · Signalbox`;
}

function verdict({ links, adjacencies, softPvcs, softPvcsConnected }) {
  const faults = [
    [links.length - working(links), "link"],
    [adjacencies.length - working(adjacencies), "adjacency", "adjacencies"],
    [softPvcs - softPvcsConnected, "soft PVC"],
  ].filter(([down]) => down > 0);
  if (faults.length) {
    return ["bad", `${new Intl.ListFormat("en-GB").format(faults.map((fault) => count(...fault)))} down`];
  }
  const draining = links.filter((link) => link.state === "draining").length;
  if (draining) {
    return ["warn", `${count(draining, "link")} draining`];
  }
  return ["good", links.length + adjacencies.length ? "Everything is up" : "Running"];
}

function atmTotals({ links, softPvcs, softPvcsConnected }, switches) {
  const hard = sum(switches, "hardReroutes");
  const soft = sum(switches, "softReroutes");
  const lost = sum(switches, "callsLost");
  return [
    share("ATM links up", working(links), links.length),
    share("Soft PVCs connected", softPvcsConnected, softPvcs),
    total("Reroutes", hard + soft, soft ? `${number(soft)} soft` : ""),
    total("Calls lost in rerouting", lost, "", lost ? "bad" : ""),
  ];
}

function idrpTotals({ adjacencies }, routers) {
  const inTheSky = routers.some((router) => router.role === "air-ground");
  return [
    share("Ground adjacencies up", working(adjacencies), adjacencies.length),
    total("Largest route table", Math.max(...routers.map((router) => router.destinations))),
    ...(inTheSky ? [total("Aircraft contacts", sum(routers, "aircraft"))] : []),
  ];
}

function total(label, value, aside = "", tone = "") {
  return html("div", {}, html("dt", {}, label), html("dd", { class: tone }, number(value), html("small", {}, aside)));
}

const share = (label, part, whole) => total(label, part, `of ${number(whole)}`, part < whole ? "bad" : "");

const sum = (items, field) => items.reduce((result, item) => result + item[field], 0);

const working = (edges) => edges.filter((edge) => edge.state === "up" || edge.state === "draining").length;

/** Aircraft come and go all day, which is no fault. */
function groundEdges({ vertices, edges }) {
  const flying = new Set(vertices.filter(isFlying).map(({ id }) => id));
  return edges.filter((edge) => !flying.has(edge.from) && !flying.has(edge.to));
}
