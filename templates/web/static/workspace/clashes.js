// Where two people changed one thing. The later value stands, until someone has looked at both.

import { arrange, byId, cloned, setText } from "./dom.js";
import { byText, removeLine, setIn } from "./edits.js";
import { edit, enquiry, note } from "./open.js";
import { say } from "./words.js";

const list = byId("clashes").querySelector("ul");
const isOfARequirement = (path) => path[0] === "header" && path[1] === "requirements";

function valueAt(path) {
  const [start, keys] = isOfARequirement(path) ? [byText(enquiry.header.requirements), path.slice(2)] : [enquiry, path];
  return keys.reduce((holder, key) => holder?.[key], start);
}

function withValue(old, path, value) {
  const [table, id] = path;
  if (isOfARequirement(path)) return setIn(old, path.slice(0, 2), Object.values(setIn(byText(old.header.requirements), path.slice(2), value)));
  if (table === "lines" && path.length === 2) return removeLine(old, id);
  return path.length > 2 && !old[table][id] ? old : setIn(old, path, value);
}

function nameOf(path) {
  const [table, id, , field] = path;
  if (isOfARequirement(path)) return path[2];
  if (table === "extras") return enquiry.extras[id]?.text ?? "";
  if (table !== "lines") return byId(`header-${id}`)?.labels[0]?.textContent ?? path.at(-1);
  const line = enquiry.lines[id];
  const tag = line?.changes?.tag ?? line?.asked?.tag ?? String(enquiry.order.indexOf(id) + 1);
  return byId(`${id}-${field}`)?.ariaLabel ?? [path[2] === "changes" && field, tag].filter(Boolean).join(", ");
}

function shown(value) {
  if (value === undefined || value === null) return "–";
  const text = typeof value === "object" ? [value.answer, value.note ?? value.text, value.unit].filter(Boolean).join(" ") || "…" : String(value);
  return text.slice(0, 200);
}

export function drawClashes() {
  const entries = Object.entries(enquiry.clashes ?? {}).map(([id, { path, other, people }]) => {
    const entry = byId(`clash-${id}`) ?? cloned("clash");
    const isRemoval = path.length === 2 && ["lines", "extras"].includes(path[0]);
    entry.id = `clash-${id}`;
    entry.dataset.id = id;
    setText(entry.querySelector("span"), say(isRemoval ? "removalClash" : "clash", { name: nameOf(path), now: shown(valueAt(path)), other: shown(other) }));
    setText(entry.querySelector(".whose"), [...new Set(people.filter(Boolean))].join(", "));
    setText(entry.querySelector("[value=other]"), isRemoval ? say("remove") : say("takeOther", { other: shown(other) }));
    return entry;
  });
  arrange(list, entries);
  byId("clashes").hidden = !entries.length;
}

list.addEventListener("click", ({ target, detail }) => {
  if (!target.matches("button") || detail > 1) return;
  const { id } = target.closest("li").dataset;
  const { path, other } = enquiry.clashes[id];
  if (target.value === "other") edit((old) => withValue(old, path, other));
  note((old) => setIn(old, ["clashes", id], undefined));
});
