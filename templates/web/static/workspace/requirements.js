// What the customer asks beside the regulators. The header names those that the seller has dismissed.

import { answerTo } from "./answers.js";
import { arrange, byId, cloned, setText } from "./dom.js";
import { setIn } from "./edits.js";
import { edit, enquiry } from "./open.js";
import { onLines } from "./points.js";

const KINDS = ["unread", "listed", "dismissed"];
const list = byId("requirements").querySelector("ul");

// Each text once, with its lines. It is unread if any of them has it so.
function gathered() {
  const found = new Map();
  for (const id of enquiry.order) {
    for (const { text, kind } of answerTo(id)?.requirements ?? []) {
      if (!found.has(text)) found.set(text, { text, kind, ids: new Set() });
      if (kind === "unread") found.get(text).kind = kind;
      found.get(text).ids.add(id);
    }
  }
  return [...found.values()].toSorted((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
}

export function drawRequirements() {
  const drawn = new Map([...list.children].map((entry) => [entry.dataset.text, entry]));
  const entries = gathered().map(({ text, kind, ids }) => {
    const entry = drawn.get(text) ?? cloned("requirement");
    entry.dataset.text = text;
    entry.className = kind;
    for (const part of entry.querySelectorAll("[data-for]")) part.hidden = !part.dataset.for.split(" ").includes(kind);
    setText(entry.querySelector("q"), text);
    setText(entry.querySelector(".whose"), ids.size < enquiry.order.length ? onLines([...ids]) : "");
    return entry;
  });
  arrange(list, entries);
  byId("requirements").hidden = !entries.length;
}

// An entry with no answer keeps a requirement that the server's standard answers would dismiss.
function withAnswer(old, text, answer) {
  const entries = old.header.requirements ?? [];
  const entry = { ...entries.find((each) => each.text === text), text, answer };
  return setIn(old, ["header", "requirements"], [...entries.filter((each) => each.text !== text), entry]);
}

list.addEventListener("click", ({ target, detail }) => {
  // The list moves up under a double click, which would dismiss the next one unseen.
  if (!target.matches("button") || detail > 1) return;
  const { text } = target.closest("li").dataset;
  edit((old) => withAnswer(old, text, target.value || undefined));
});
