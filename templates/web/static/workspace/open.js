// The enquiry that this page has open. An edit shows at once and goes to the register, from which others' edits come.

import { identity, retrace } from "./edits.js";
import * as outbox from "./outbox.js";
import { createEnquiry, fetchEnquiry, makeCurrent } from "./register.js";
import { ask, Refusal, request } from "./server.js";

const MOST_UNDONE = 200;
const LOOK_EVERY = 2500; // ms

export let enquiry = null;
export let about = null; // its number, status, revisions and orders
export let fault = ""; // why edits are waiting
export const steps = { done: [], undone: [] };

const listeners = [];
const fileData = new Map();
let version; // the register's, of which `enquiry` is a copy with the waiting edits laid over it
let turn = Promise.resolve();
let totalKept = "";

export const onChange = (listener) => listeners.push(listener);
export const changed = () => listeners.forEach((listener) => listener());

// Sends the waiting edits, and then fetches what others did. Resolves once that has succeeded or failed.
export function synchronise() {
  turn = turn.then(exchange);
  return turn;
}

// For what the server can only do to the enquiry as this page shows it.
export async function stored() {
  await synchronise();
  if (outbox.waiting.length && fault) throw new Refusal(fault);
}

export async function openEnquiry(opened) {
  await turn;
  [enquiry, about, version] = [opened?.document, opened?.about, opened?.about.version];
  steps.done = [];
  steps.undone = [];
  fileData.clear();
}

function apply(change) {
  const after = change(enquiry);
  if (after === enquiry) return false;
  outbox.queue(outbox.editBetween(enquiry, after));
  enquiry = after;
  if (outbox.waiting.length === 1) synchronise();
  return true;
}

// Edits of one `run`, such as the keys typed into one box, are undone together.
export function edit(change, run = "") {
  const before = enquiry;
  const isDone = apply((old) => {
    const after = change(old);
    return after === old ? old : { ...after, touched: identity() };
  });
  if (!isDone) return false;
  const last = steps.done.at(-1);
  if (run && last?.run === run && last.after === before) last.after = enquiry;
  else steps.done = [...steps.done.slice(-MOST_UNDONE), { before, after: enquiry, run }];
  steps.undone = [];
  changed();
  return true;
}

export function endRun() {
  if (steps.done.length) steps.done.at(-1).run = "";
}

// For what is no part of the offer, and cannot be undone.
export function note(change) {
  if (apply(change)) changed();
}

export function undo() {
  const step = steps.done.pop();
  if (!step) return;
  steps.undone.push(step);
  note((now) => retrace(now, step.after, step.before));
}

export function redo() {
  const step = steps.undone.pop();
  if (!step) return;
  steps.done.push(step);
  note((now) => retrace(now, step.before, step.after));
}

async function exchange() {
  const before = [enquiry, about, fault];
  try {
    await sendAndFetch().catch((error) => (error.status === 404 && enquiry ? putBack() : Promise.reject(error)));
    fault = "";
  } catch (error) {
    fault = outbox.waiting.length ? error.message : "";
  }
  if ([enquiry, about, fault].some((now, at) => now !== before[at])) changed();
}

async function sendAndFetch() {
  while (outbox.waiting.length) {
    const answer = await outbox.sendNext();
    if (answer.about.id === enquiry?.id && answer.before === version) [about, version] = [answer.about, answer.about.version];
  }
  const shown = enquiry;
  const found = shown && (await fetchEnquiry(shown.id, version));
  if (!found?.document || enquiry !== shown) return; // an edit has come since, and goes first
  // A line that is as it was stays the same object, and so is neither checked nor drawn again.
  const asShown = ([id, line]) => [id, JSON.stringify(line) === JSON.stringify(shown.lines[id]) ? shown.lines[id] : line];
  enquiry = { ...found.document, lines: Object.fromEntries(Object.entries(found.document.lines).map(asShown)) };
  [about, version] = [found.about, found.about.version];
}

// The register has lost it: an older backup was restored, or the server keeps nothing. This page has all of it.
async function putBack() {
  const included = outbox.waiting.filter((each) => each.enquiry === enquiry.id);
  const created = await createEnquiry(enquiry, Object.fromEntries(fileData), false, about.number);
  outbox.forget(included);
  [about, version] = [created.about, 0];
}

export async function attach(id, data) {
  await ask(`kept/${enquiry.id}/files`, { id, data });
  fileData.set(id, data);
}

export async function attached(id) {
  if (!fileData.has(id)) fileData.set(id, (await request(`/enquiry/kept/${enquiry.id}/files/${id}`)).data);
  return fileData.get(id);
}

// The list shows and searches it. If this fails, the server adds up by itself.
export function keepTotal(total) {
  const text = JSON.stringify([enquiry.id, version, total]);
  if (outbox.waiting.length || text === totalKept) return;
  totalKept = text;
  ask(`kept/${enquiry.id}/total`, { ...total, version }).catch(() => (totalKept = ""));
}

async function keepLooking() {
  if (outbox.waiting.length || !document.hidden) await synchronise();
  setTimeout(keepLooking, LOOK_EVERY);
}

keepLooking();
window.addEventListener("pageshow", synchronise);
window.addEventListener("focus", () => {
  synchronise();
  if (enquiry) makeCurrent(enquiry);
});
window.addEventListener("beforeunload", (event) => outbox.waiting.length && (fault || !outbox.areCopied) && event.preventDefault());
document.addEventListener("leaving", ({ detail }) => detail.push(synchronise()));
