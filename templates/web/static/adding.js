// Lines go from Select and Configure into the current enquiry, or back to the line that they were opened from.

import { notice } from "./notice.js";
import { busy, showRefusal } from "./workspace/dom.js";
import { addOnce, blankEnquiry, changeLines, identified, identity, setIn, withChanges } from "./workspace/edits.js";
import { moveIn } from "./workspace/moving.js";
import { editBetween, send } from "./workspace/outbox.js";
import { createEnquiry, currentEnquiry, fetchEnquiry, makeCurrent, showCount, titleOf } from "./workspace/register.js";
import { ask, Refusal } from "./workspace/server.js";
import { say } from "./workspace/words.js";

const origin = Object.fromEntries(new URLSearchParams(location.search));
const isForLine = Boolean(origin.enquiry && origin.line);
let turn = Promise.resolve();
let isUnsaved = false;

const store = (before, after) => after !== before && send([editBetween(before, { ...after, touched: identity() })]);

async function add(fields) {
  await moveIn();
  const lines = identified((await ask("add", { lines: fields })).lines);
  const { about, document: before } = (await currentEnquiry()) ?? (await createEnquiry(blankEnquiry()));
  const after = addOnce(before, lines);
  await store(before, after);
  makeCurrent(after);
  notice(say(after === before ? "alreadyThere" : "added", { name: `${about.number} ${titleOf(about)}` }));
}

async function saveToLine(fields) {
  const { document: before } = await fetchEnquiry(origin.enquiry);
  const line = before.lines[origin.line];
  if (!line) throw new Refusal(say("lineGone"));
  const { changes, pick } = await ask("return", { line, fields });
  await store(before, changeLines(before, [line.id], (now) => setIn(withChanges(now, changes), ["pick"], pick)));
}

// The button that was clicked may hold the result before the last edit, so the page's answer is awaited first.
async function linesOfButton(id) {
  const { settled } = await import("./live.js");
  if (!(await settled())) throw new Refusal(say("notAdded"));
  return JSON.parse(document.getElementById(id)?.dataset.add ?? "null");
}

async function take(buttonId) {
  const fields = await linesOfButton(buttonId);
  if (!fields) throw new Refusal(say("noLongerShown"));
  const goesBack = isForLine && fields.length === 1;
  await (goesBack ? saveToLine(fields[0]) : add(fields)).catch((error) => Promise.reject(error.status === 0 ? new Refusal(say("notAdded")) : error));
  isUnsaved = false;
  if (goesBack) location.assign(`/enquiry?id=${origin.enquiry}#line-${origin.line}`);
}

document.addEventListener("click", ({ target, detail }) => {
  const button = target.closest("[data-add]");
  if (!button || detail > 1) return;
  const { id } = button;
  turn = turn.then(() => busy(button, () => take(id)));
});

// A line that is open in Configure takes each valid change by itself. Leaving with any other asks first.
async function saveChanges() {
  const fields = isUnsaved && (await linesOfButton("add"));
  if (!fields) return;
  isUnsaved = false;
  await saveToLine(fields[0]).catch((error) => {
    isUnsaved = true;
    throw error;
  });
  notice(say("savedToLine"));
}

function saveInTurn() {
  turn = turn.then(saveChanges).catch(showRefusal);
  return turn;
}

if (isForLine && location.pathname === "/configure") {
  isUnsaved = document.getElementById("live").classList.contains("waiting");
  document.addEventListener("input", ({ target }) => (isUnsaved ||= Boolean(target.form)));
  document.addEventListener("shown", () => {
    isUnsaved = true;
    saveInTurn();
  });
  document.addEventListener("leaving", ({ detail }) => detail.push(saveInTurn()));
  document.addEventListener("click", async (event) => {
    const link = event.target.closest(".top a, #back-to-enquiry");
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    await saveInTurn();
    location.assign(link.href);
  });
  window.addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
}

for (const type of ["storage", "pageshow"]) window.addEventListener(type, () => showCount());
moveIn().then((fault) => fault && notice(say("notMoved", { cause: fault }), true));
