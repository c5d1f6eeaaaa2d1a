// The table under the drawings: its tabs, search and pages.

import { Refusal, get } from "./api.js";
import { html, update } from "./dom.js";
import { go, linkTo, place } from "./place.js";
import { TABLES } from "./tables.js";
import { number } from "./words.js";

const PAGE_ROWS = 25;
const TYPING_PAUSE_MS = 150;

export class Listing {
  #card;
  #nodes = [];
  #rows = [];

  /** Where each page up to the present one starts. */
  #cursors = [""];
  #next = null;

  /** Counts up whenever something else is asked for, so that late answers can be told and dropped. */
  #question = 0;

  /** @param onPoint is given the row under the pointer, or nothing */
  constructor(card, onPoint) {
    this.#card = card;
    let typing;
    this.#find("input").addEventListener("input", ({ target }) => {
      clearTimeout(typing);
      typing = setTimeout(() => go({ q: target.value }), TYPING_PAUSE_MS);
    });
    this.#find("select").addEventListener("change", ({ target }) => go({ node: target.value }));
    this.#find("#next").addEventListener("click", () => this.#turnTo([...this.#cursors, this.#next]));
    this.#find("#previous").addEventListener("click", () => this.#turnTo(this.#cursors.slice(0, -1)));
    this.#find("tbody").addEventListener("pointerover", ({ target }) =>
      onPoint(this.#rows[target.closest("tr")?.sectionRowIndex]),
    );
    this.#find("tbody").addEventListener("pointerleave", () => onPoint());
    addEventListener("hashchange", () => this.#turnTo([""]));
  }

  offer(nodes) {
    this.#nodes = nodes;
    this.#turnTo([""]);
  }

  async refresh() {
    const question = this.#question;
    const { table, node, q } = this.#choice();
    if (!table) {
      return;
    }
    try {
      // A cursor says only that rows remain, not that any matches, so look for one more.
      const page = await this.#gather(question, table, { node, q }, this.#cursors.at(-1), PAGE_ROWS);
      const more = page.next && (await this.#gather(question, table, { node, q }, page.next, 1)).rows.length > 0;
      if (question === this.#question) {
        this.#showRows(table, page.rows, more ? page.next : null, this.#caption(table, page.rows.length, q));
      }
    } catch (failure) {
      // The headline reports an agent that does not answer.
      if (failure instanceof Refusal && question === this.#question) {
        this.#showRows(table, [], null, `Cannot show this: ${failure.message}.`);
      }
    }
  }

  /** A search of a huge table takes several answers. */
  async #gather(question, table, filter, start, wanted) {
    const rows = [];
    let next = start;
    do {
      const answer = await get(table, { ...filter, from: next, limit: wanted - rows.length });
      rows.push(...answer.rows);
      next = answer.next;
    } while (next && rows.length < wanted && question === this.#question);
    return { rows, next };
  }

  #turnTo(cursors) {
    this.#question++;
    this.#cursors = cursors;
    this.#find("#next").disabled = true;
    this.#find("#previous").disabled = cursors.length === 1;
    update(this.#find("footer p"), ["Looking…"]);
    this.#showControls();
    this.refresh();
  }

  #offered() {
    return Object.keys(TABLES).filter((name) => this.#nodes.some(TABLES[name].offeredBy));
  }

  /** The place in the URL, less whatever this process does not have. */
  #choice() {
    const { table: asked, node, q } = place();
    const table = this.#offered().includes(asked) ? asked : this.#offered()[0];
    const nodes = table ? this.#nodes.filter(TABLES[table].offeredBy).map(({ name }) => name) : [];
    return { table, nodes, node: nodes.includes(node) ? node : "", q };
  }

  #showControls() {
    const { table, nodes, node, q } = this.#choice();
    this.#card.hidden = !table;
    if (!table) {
      return;
    }
    const tab = (name) =>
      html("a", { href: linkTo({ table: name, q: "" }), "aria-current": name === table }, TABLES[name].title);
    const option = (name) => html("option", { value: name }, name || "All nodes");
    update(this.#find("nav"), this.#offered().map(tab));
    update(this.#find("select"), ["", ...nodes].map(option));
    this.#find("select").value = node;
    Object.assign(this.#find("input"), { placeholder: TABLES[table].hint, value: q });
  }

  #showRows(table, rows, next, caption) {
    const { columns } = TABLES[table];
    const heading = ([title, , style]) => html("th", { class: style === "number" ? style : "" }, title);
    const cells = (row) => columns.map(([, content, style = ""]) => html("td", { class: style }, content(row)));
    this.#rows = rows;
    this.#next = next;
    update(this.#find("thead"), [html("tr", {}, ...columns.map(heading))]);
    update(this.#find("tbody"), rows.map((row) => html("tr", {}, ...cells(row))));
    update(this.#find("footer p"), [caption]);
    this.#find("#next").disabled = !next;
  }

  #caption(table, shown, q) {
    const before = (this.#cursors.length - 1) * PAGE_ROWS;
    if (shown) {
      return `Rows ${number(before + 1)} to ${number(before + shown)}`;
    }
    return `No ${before ? "more " : ""}${table}${q ? " match" : ""}.`;
  }

  #find(selector) {
    return this.#card.querySelector(selector);
  }
}
