// The table of lines: one page of those that the filter lets through.

import { answerTo, isFresh, wanted } from "./answers.js";
import { arrange, byId, cloned, morph, parsed, setText } from "./dom.js";
import { changed, enquiry } from "./open.js";
import { figure, say } from "./words.js";

const PAGE = 50;
const table = byId("table");
const view = { state: "", words: "", first: 0 };
const drawn = new WeakMap();
// A line stays listed once it was, or it would vanish while it is being mended.
let pinned = new Set();

export function listedLines() {
  const matches = (id) => {
    const answer = answerTo(id);
    return (!view.state || answer?.state === view.state) && (!view.words || answer?.words.toLowerCase().includes(view.words));
  };
  return enquiry.order.filter((id) => pinned.has(id) || matches(id));
}

export function setView(settings) {
  Object.assign(view, { first: 0 }, settings);
  pinned = new Set();
  byId("find").value = view.words ? byId("find").value : "";
}

export function reveal(id, focused = "button") {
  if (view.state || view.words) pinned.add(id);
  view.first = Math.max(0, Math.floor(listedLines().indexOf(id) / PAGE) * PAGE);
  changed();
  const control = byId(`line-${id}`)?.querySelector(focused) ?? byId(`line-${id}`)?.querySelector("button");
  control?.focus();
}

export function stateCounts() {
  const counts = { fresh: 0 };
  for (const id of enquiry.order) {
    const state = answerTo(id)?.state;
    counts[state] = (counts[state] ?? 0) + 1;
    counts.fresh += isFresh(id);
  }
  return counts;
}

export function drawTable(sharing) {
  const listed = listedLines();
  view.first = Math.max(0, Math.min(view.first, Math.floor((listed.length - 1) / PAGE) * PAGE));
  wanted.shown = listed.slice(view.first, view.first + PAGE);
  if (view.state || view.words) for (const id of wanted.shown) if (isFresh(id)) pinned.add(id);
  arrange(table, wanted.shown.map((id) => drawLine(id, sharing)), 1);
  table.hidden = !listed.length;
  byId("no-lines").hidden = enquiry.order.length > 0;
  byId("no-match").hidden = listed.length > 0 || !enquiry.order.length;
  byId("pager").hidden = listed.length <= PAGE;
  const last = view.first + wanted.shown.length;
  setText(byId("pager").querySelector("span"), say("range", { first: view.first + 1, last, count: listed.length }));
  const counts = stateCounts();
  for (const button of byId("filters").children) {
    const { state } = button.dataset;
    const count = state ? (counts[state] ?? 0) : enquiry.order.length;
    button.hidden = Boolean(state) && !count && state !== view.state;
    button.ariaPressed = String(state === view.state);
    setText(button.querySelector("b"), figure(count));
  }
}

function drawLine(id, sharing) {
  const [line, answer, old] = [enquiry.lines[id], answerTo(id), byId(`line-${id}`)];
  const number = enquiry.order.indexOf(id) + 1;
  const shared = Object.keys(answer?.points ?? {}).map((key) => [sharing.lines.get(key)?.length, sharing.listed.has(key)]);
  const inputs = [line, answer, number, wanted.opened === id, isFresh(id), String(shared)];
  if (old && drawn.get(old)?.every((input, at) => input === inputs[at])) return old;
  const fresh = answer?.html ? answeredLine(line, answer, sharing) : unansweredLine(line, answer);
  fresh.querySelector("[data-number]").textContent = number;
  fresh.querySelector("[data-place]")?.setAttribute("value", number);
  if (old) morph(old, fresh, "outerHTML", holdsItsChange(document.activeElement, line));
  drawn.set(old ?? fresh, inputs);
  return old ?? fresh;
}

// A box that has the focus keeps its text, unless a colleague has changed that value.
function holdsItsChange(box, line) {
  const change = line.changes?.[box.dataset.field];
  return !box.dataset.field || (change?.text ?? change) === box.value;
}

// After a box is left, it shows its figure as it was understood.
export function drawAgain(body) {
  drawn.delete(body);
  changed();
}

function unansweredLine(line, answer) {
  const body = cloned("unanswered");
  body.id = `line-${line.id}`;
  body.dataset.line = line.id;
  body.querySelector(".tag").textContent = line.changes?.tag ?? line.asked?.tag ?? "";
  body.querySelector(".waiting").textContent = answer?.refusal ?? say("checkingLine");
  return body;
}

function answeredLine(line, answer, sharing) {
  const body = parsed(answer.html).firstElementChild;
  const isOpen = wanted.opened === line.id;
  body.querySelector("[data-do=open]").ariaExpanded = String(isOpen);
  body.classList.toggle("opened", isOpen);
  if (!isOpen) body.querySelector(".details")?.remove();
  for (const point of body.querySelectorAll("[data-point]")) {
    const { point: key } = point.dataset;
    const count = sharing.lines.get(key)?.length ?? 1;
    const all = point.querySelector("[data-all]");
    if (!isOpen && sharing.listed.has(key) && answer.points[key].kind === "query") {
      point.remove();
    } else if (all && count > 1) {
      all.hidden = false;
      all.querySelector("span").textContent = say("allLines", { count });
    }
  }
  if (!body.querySelector("[data-point]")) body.querySelector(".points")?.remove();
  if (!isFresh(line.id)) showUnchecked(body, line);
  return body;
}

// The boxes show what was typed. The regulator, the state and the price are those of before, and are struck out.
function showUnchecked(body, line) {
  body.classList.add("unchecked-line");
  body.querySelector(".status").replaceChildren(say("checkingLine"));
  const show = (control, text) => {
    if (control?.options) for (const option of control.options) option.toggleAttribute("selected", option.value === text);
    else control?.setAttribute("value", text);
  };
  for (const box of body.querySelectorAll("[data-field]")) {
    const change = line.changes?.[box.dataset.field];
    if (change === undefined) continue;
    const unit = box.parentElement.querySelector("[data-unit]");
    const [, text, own] = typeof change === "string" && unit ? change.match(/^(\S*) ?(.*)$/s) : [];
    show(box, change?.text ?? text ?? change ?? "");
    if (change?.unit || own) show(unit, change.unit ?? own);
  }
}

byId("filters").addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  setView({ state: button.dataset.state === view.state ? "" : button.dataset.state });
  changed();
});

byId("find").addEventListener("input", ({ target }) => {
  setView({ words: target.value.trim().toLowerCase() });
  changed();
});

byId("pager").addEventListener("click", ({ target }) => {
  if (!target.dataset.turn) return;
  view.first += PAGE * Number(target.dataset.turn);
  changed();
  byId("lines").focus();
  byId("lines").scrollIntoView();
});
