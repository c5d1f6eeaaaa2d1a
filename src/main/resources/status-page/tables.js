// What each table shows. A column is a heading, a function from a row to a cell's content, and a class.

import { html } from "./dom.js";
import { duration, number, spaced } from "./words.js";

const badge = (tone, text) => html("span", { class: `badge ${tone}` }, text);
const nothing = () => html("span", { class: "quiet" }, "–");
const optional = (text) => (!text || text === "none" || text === "other" ? nothing() : text);

const CALL_KINDS = {
  "switched-channel": "SVC",
  "soft-channel": "soft PVC",
  "switched-path": "SVP",
  "soft-path": "soft PVP",
};
const CONNECTION_TONES = {
  established: "good",
  "open-sent": "warn",
  "open-rcvd": "warn",
  "close-wait": "bad",
  closed: "bad",
};

const category = (name) => name.replace(/[a-z]+$/, (letters) => letters.toUpperCase());
const callState = (state) => (state === "idle" ? badge("good", "connected") : badge("warn", spaced(state)));
const connection = (state) => badge(CONNECTION_TONES[state], spaced(state));

function radioLinks(links) {
  const badges = links.map(({ subnetwork, state }) =>
    state === "open" ? badge("good", subnetwork) : badge("neutral", `${subnetwork}, ${state}`),
  );
  return links.length ? html("span", {}, ...badges) : badge("neutral", "none; retained");
}

/** It is no fault for an aircraft that has left to have no connection. */
function aircraftAdjacency({ idrp, links }) {
  return idrp && links.length ? connection(idrp) : badge("neutral", spaced(idrp ?? "not used"));
}

/** A name, or an address where there is none. */
const system = (name) => html("span", { class: /^[0-9a-f]{2}\.[0-9a-f.]+$/.test(name) ? "mono" : "" }, name);

export const TABLES = {
  calls: {
    title: "Calls",
    hint: "Search by VPI/VCI, link, category…",
    offeredBy: (node) => node.atm || node.endSystem,
    columns: [
      ["Node", (call) => call.node],
      ["Port:VPI/VCI", (call) => call.endpoint, "mono"],
      ["Kind", (call) => CALL_KINDS[call.kind] ?? nothing()],
      ["Category", (call) => category(call.category)],
      ["State", (call) => callState(call.state)],
      ["Path", (call) => optional(call.switches.join(" → "))],
      ["Role", (call) => optional(call.role)],
      ["Hard rerouting", (call) => optional(call.hard)],
      ["Soft rerouting", (call) => optional(call.soft)],
      ["Reroutes", (call) => number(call.reroutes), "number"],
    ],
  },
  adjacencies: {
    title: "Adjacencies",
    hint: "Search by name, NET, state…",
    offeredBy: (node) => node.idrp,
    columns: [
      ["Node", (row) => row.node],
      ["Neighbour", (row) => system(row.neighbor)],
      ["State", (row) => (row.started ? connection(row.state) : badge("neutral", "stopped"))],
      ["For", (row) => duration(row.seconds), "number"],
      ["NET", (row) => row.net, "mono"],
      ["Routes in", (row) => number(row.routesIn), "number"],
      ["Routes out", (row) => number(row.routesOut), "number"],
    ],
  },
  routes: {
    title: "Routes",
    hint: "Search by prefix, next hop, RIB…",
    offeredBy: (node) => node.idrp,
    columns: [
      ["Node", (route) => route.node],
      ["Prefix", (route) => route.prefix, "mono"],
      ["Next hop", (route) => system(route.nextHop)],
      ["RIB", (route) => route.rib],
      ["Origin", (route) => route.origin],
      ["Air/ground", (route) => optional(route.subnetworks.join(", "))],
      ["ATSC class", (route) => optional(route.atscClass?.toUpperCase())],
      ["Hops", (route) => number(route.hops), "number"],
      ["Preference", (route) => number(route.preference), "number"],
    ],
  },
  aircraft: {
    title: "Aircraft",
    hint: "Search by address, subnetwork…",
    offeredBy: (node) => node.idrp?.role === "air-ground",
    columns: [
      ["Node", (row) => row.node],
      ["Aircraft", (row) => row.aircraft],
      ["Links", (row) => radioLinks(row.links)],
      ["IDRP", aircraftAdjacency],
      ["NET", (row) => row.net, "mono"],
    ],
  },
};
