// Open points: which lines share one, the list of those, and settling one.

import { notice } from "../notice.js";
import { answered, answerTo, freshAnswer } from "./answers.js";
import { arrange, byId, parsed, setText } from "./dom.js";
import { changeLines, setIn, withChanges } from "./edits.js";
import { edit, enquiry, note } from "./open.js";
import { say } from "./words.js";

const MOST_LISTED = 6;
const MOST_NAMED = 8;
const list = byId("shared").querySelector("ul");

// `lines` are those that have each point. `listed` are the commonest queries and first repairs.
export function findSharing() {
  const lines = new Map();
  const worthListing = new Set();
  for (const id of enquiry.order) {
    const points = Object.entries(answerTo(id)?.points ?? {});
    const [firstRepair] = points.find(([, point]) => point.kind === "repair") ?? [];
    for (const [key, point] of points) {
      if (!lines.has(key)) lines.set(key, []);
      lines.get(key).push(id);
      if (point.kind === "query" || key === firstRepair) worthListing.add(key);
    }
  }
  const count = (key) => lines.get(key).length;
  const common = [...worthListing].filter((key) => count(key) > 1).toSorted((one, other) => count(other) - count(one));
  return { lines, listed: new Set(common.slice(0, MOST_LISTED)) };
}

export function onLines(ids) {
  const names = ids.slice(0, MOST_NAMED).map((id) => answerTo(id).name || enquiry.order.indexOf(id) + 1);
  return say("onLines", { count: ids.length, names: names.join(", ") + (ids.length > MOST_NAMED ? "…" : "") });
}

export function drawShared({ lines, listed }) {
  const entries = [...listed].map((key) => {
    const ids = lines.get(key);
    const entry = byId(`shared-${key}`) ?? sharedEntry(key, ids[0]);
    setText(entry.querySelector(".whose"), onLines(ids));
    return entry;
  });
  arrange(list, entries);
  byId("shared").hidden = byId("to-shared").hidden = !entries.length;
  setText(byId("to-shared"), say("sharedCount", { count: entries.length }));
  for (const box of byId("enquiry").querySelectorAll("[data-answer]:not(:focus)")) box.value = enquiry.drafts?.[box.closest("li").id] ?? "";
}

function sharedEntry(key, id) {
  const entry = parsed(answerTo(id).html).querySelector(`[data-point="${key}"]`);
  entry.id = `shared-${key}`;
  entry.querySelector("[data-all]")?.remove();
  entry.querySelector("p").append(Object.assign(document.createElement("small"), { className: "whose" }));
  return entry;
}

// It acts on what the lines are now, which an edit of a moment ago may have changed.
export async function settle(button) {
  const entry = button.closest("[data-point]");
  const { point: key } = entry.dataset;
  const id = entry.closest("[data-line]")?.dataset.line;
  const isForAll = !id || entry.querySelector("[data-all] :checked");
  const words = entry.querySelector("[data-answer]")?.value.trim() ?? "";
  const isApplied = button.dataset.do === "apply";
  await (isForAll ? answered() : freshAnswer(id));
  const points = new Map((isForAll ? enquiry.order : [id]).map((each) => [each, answerTo(each)?.points[key]]).filter(([, point]) => point));
  const settled = (line) => {
    const point = points.get(line.id);
    const changed = isApplied ? withChanges(line, point.changes) : line;
    return point.closes || !isApplied ? setIn(changed, ["answers", key], words) : changed;
  };
  edit((old) => changeLines(old, [...points.keys()], settled));
  if (enquiry.drafts?.[entry.id]) note((old) => setIn(old, ["drafts", entry.id], undefined));
  if (isForAll) notice(say("appliedTo", { count: points.size }));
}

// An answer is kept as it is typed, although only closing its query puts it into the offer.
byId("enquiry").addEventListener("input", ({ target }) => {
  if ("answer" in target.dataset) note((old) => setIn(old, ["drafts", target.closest("li").id], target.value || undefined));
});

byId("enquiry").addEventListener("keydown", ({ key, target, isComposing }) => {
  if (key === "Enter" && !isComposing && "answer" in target.dataset) target.parentElement.querySelector("[data-do=close]").click();
});
