// Joins the parts of the page, and keeps them fresh.

import { get, poll } from "./api.js";
import { Drawing } from "./drawing.js";
import { EventList } from "./events.js";
import { Listing } from "./listing.js";
import { go, place } from "./place.js";
import { showSilence, showSummary } from "./summary.js";

const byId = (id) => document.getElementById(id);

function toggleNode(table, node) {
  go({ table, node: place().node === node ? "" : node, q: "" });
}

const atm = new Drawing(byId("atm"), ({ node }) => toggleNode("calls", node));
const atn = new Drawing(byId("atn"), ({ node }) =>
  toggleNode(place().table === "routes" ? "routes" : "adjacencies", node),
);
const events = new EventList(byId("events"));
const listing = new Listing(byId("listing"), (row) => atm.trace(row?.links ?? []));

let started;

async function refresh() {
  let overview;
  let news;
  try {
    overview = await get("overview");
    if (overview.started !== started) {
      started = overview.started;
      events.clear();
      listing.offer(overview.nodes);
    }
    news = await get("events", { after: events.lastId });
  } catch {
    showSilence();
    return;
  }
  showSummary(overview);
  atm.makeRoom(overview.atm);
  atn.makeRoom(overview.atn);
  atm.show(overview.atm);
  atn.show(overview.atn);
  events.add(news.events);
}

poll(refresh, 1);
// A search may read a huge table from end to end.
poll(() => listing.refresh(), 10);
