// What the user does to a line.

import { notice } from "../notice.js";
import { answerSoon, freshAnswer, wanted } from "./answers.js";
import { busy, byId, parsed } from "./dom.js";
import { addLines, changeLines, identified, identity, moveLine, removeLine, setIn, withChanges } from "./edits.js";
import { readAnew } from "./files.js";
import { changed, edit, endRun, enquiry, stored } from "./open.js";
import { settle } from "./points.js";
import { ask, Refusal } from "./server.js";
import { drawAgain, listedLines, reveal } from "./table.js";
import { language, say } from "./words.js";

const TYPING_PAUSE = 400; // ms

function changeLine(id, change, run) {
  if (!enquiry.lines[id]) notice(say("lineGone"), true);
  edit((old) => changeLines(old, [id], change), run);
}

// A control of an opened line, as the answer to the line's latest edit has it.
async function freshControl(id, selector) {
  const answer = await freshAnswer(id);
  const control = answer?.html && parsed(answer.html).querySelector(selector);
  if (!control) throw new Refusal(say(answer ? "noLongerShown" : "lineGone"));
  return control;
}

function moveTo(id, place) {
  const focused = `#${CSS.escape(document.activeElement.id)}`;
  edit((old) => moveLine(old, id, place));
  reveal(id, focused);
}

const actions = {
  apply: (id, button) => settle(button),
  close: (id, button) => settle(button),
  open(id) {
    wanted.opened = wanted.opened === id ? "" : id;
    history.replaceState(history.state, "", wanted.opened ? `#line-${id}` : location.pathname + location.search);
    changed();
  },
  decimal: (id, { value }) => readAnew(enquiry.lines[id].origin.file, (file) => ({ ...file, decimal: value })),
  pick: (id, { value }) => changeLine(id, (line) => setIn(line, ["pick"], value || undefined)),
  revert: (id, { value }) => changeLine(id, (line) => withChanges(line, Object.fromEntries(value.split(" ").map((name) => [name, undefined])))),
  reopen: (id, { value }) => changeLine(id, (line) => setIn(line, ["answers", value], undefined)),
  move: (id, { value }) => moveTo(id, enquiry.order.indexOf(id) + Number(value)),
  spread(id, { value }) {
    const [change, ids] = [enquiry.lines[id].changes[value], listedLines()];
    edit((old) => changeLines(old, ids, (line) => withChanges(line, { [value]: change })));
    notice(say("appliedTo", { count: ids.length }));
  },
  quoteItem(_, { value }) {
    const id = `x${identity()}`;
    edit((old) => setIn(old, ["extras", id], { id, ...JSON.parse(value) }));
    byId(`extra-${id}`).querySelector("input").focus();
  },
  duplicate(id) {
    const [copy] = identified([enquiry.lines[id]]);
    edit((old) => addLines(old, [copy], id));
    reveal(copy.id);
  },
  remove(id) {
    const line = enquiry.lines[id];
    notice(say("removed", { name: line.changes?.tag ?? line.asked?.tag ?? enquiry.order.indexOf(id) + 1 }));
    edit((old) => removeLine(old, id));
  },
  async split(id) {
    const { value } = await freshControl(id, "[data-do=split]");
    const members = identified((await ask("add", { lines: JSON.parse(value) })).lines);
    edit((old) => (old.lines[id] ? removeLine(addLines(old, members, id), id) : old));
    reveal(members[0].id);
  },
  async configure(id) {
    const url = new URL((await freshControl(id, "[data-do=configure]")).getAttribute("href"), location);
    url.searchParams.set("enquiry", enquiry.id);
    url.searchParams.set("line", id);
    await stored();
    location.assign(url);
  },
};

byId("enquiry").addEventListener("click", (event) => {
  const control = event.target.closest("[data-do]");
  if (!control) return;
  event.preventDefault();
  // The second click of a double click may land on another line's button, which has just moved there.
  if (event.detail > 1 && control.dataset.do !== "move") return;
  busy(control, () => actions[control.dataset.do](control.closest("[data-line]")?.dataset.line, control));
});

byId("table").addEventListener("input", ({ target }) => {
  const box = target.closest(".box")?.querySelector("[data-field]");
  if (!box) return;
  const unit = box.parentElement.querySelector("[data-unit]")?.value ?? "";
  const change = "figure" in box.dataset ? { text: box.value, unit, language, basis: box.dataset.basis } : box.value;
  changeLine(box.closest("[data-line]").dataset.line, (line) => withChanges(line, { [box.dataset.field]: change }), target.id);
  if (target.matches("input")) answerSoon(TYPING_PAUSE);
});

byId("table").addEventListener("change", ({ target }) => {
  const place = Number(target.value.replace(/\D/g, ""));
  if ("place" in target.dataset && place) moveTo(target.closest("[data-line]").dataset.line, place - 1);
});

byId("table").addEventListener("focusout", ({ target }) => {
  endRun();
  const body = target.closest("[data-line]");
  if (body && "figure" in target.dataset) setTimeout(() => drawAgain(body));
});

byId("add-line").addEventListener("click", ({ target }) =>
  busy(target, async () => {
    const line = { id: identity() };
    edit((old) => addLines(old, [line]));
    reveal(line.id);
    await freshAnswer(line.id);
    reveal(line.id, "input");
  }),
);
