// The list of events, newest first.

import { classes, html } from "./dom.js";

const KEPT_A_TOPIC = 200;

export class EventList {
  lastId = 0;
  #list;
  #topic;

  constructor(card) {
    this.#list = card.querySelector("ol");
    this.#topic = card.querySelector("select");
    this.#topic.addEventListener("change", () => this.#tidy());
    this.#list.addEventListener("animationend", ({ target }) => target.classList.remove("fresh"));
  }

  clear() {
    this.lastId = 0;
    this.#list.replaceChildren();
  }

  add(events) {
    const fresh = this.lastId > 0;
    for (const event of events) {
      this.#list.prepend(item(event, fresh));
      this.lastId = event.id;
    }
    this.#tidy();
  }

  #tidy() {
    const seen = new Map();
    for (const entry of [...this.#list.children]) {
      const { topic } = entry.dataset;
      seen.set(topic, (seen.get(topic) ?? 0) + 1);
      entry.hidden = this.#topic.value !== "" && this.#topic.value !== topic;
      if (seen.get(topic) > KEPT_A_TOPIC) {
        entry.remove();
      }
    }
  }
}

function item({ time, node, topic, tone, text }, fresh) {
  const when = new Date(time);
  const clock = html("time", { datetime: time, title: when.toString() }, when.toLocaleTimeString("en-GB"));
  return html(
    "li",
    { class: classes(tone, fresh && "fresh"), "data-topic": topic },
    html("p", {}, text),
    html("p", { class: "note" }, clock, node),
  );
}
