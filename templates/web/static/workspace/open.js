// The enquiry that this page has open. An edit shows at once, and waits in line until storage has taken it.

import * as database from "./database.js";
import { identity, retrace } from "./edits.js";
import { makeCurrent, otherTabs, stamped } from "./shelf.js";

const MOST_UNDONE = 200;

export let enquiry = null;
export let isUnsaved = false;
export const steps = { done: [], undone: [] };

const listeners = [];
const attachments = new Map();
let waiting = [];
let version;
let queue = Promise.resolve();

export const onChange = (listener) => listeners.push(listener);
export const changed = () => listeners.forEach((listener) => listener());

// Resolves once storage has taken, or refused, every edit so far.
export const stored = () => queue;

export async function openEnquiry(opened) {
  await queue;
  enquiry = opened;
  version = opened?.version;
  waiting = opened && !version ? [(same) => same] : [];
  isUnsaved = false;
  steps.done = [];
  steps.undone = [];
  if (opened) await makeCurrent(opened.id);
  queue = queue.then(store);
}

function apply(change) {
  const after = change(enquiry);
  if (after === enquiry) return false;
  enquiry = after;
  waiting.push(change);
  queue = queue.then(store);
  return true;
}

// Edits of one `run`, such as the keys typed into one box, are undone together.
export function edit(change, run = "") {
  const before = enquiry;
  const touched = identity();
  const isDone = apply((old) => {
    const after = change(old);
    return after === old ? old : { ...after, touched };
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

const replayed = (changes, base) => changes.reduce((sofar, change) => change(sofar), base);

async function store() {
  if (!waiting.length) return;
  const [batch, mine, wasUnsaved] = [[...waiting], enquiry, isUnsaved];
  let isOvertaken = false;
  try {
    const written = await database.update("enquiries", mine.id, (found) => {
      isOvertaken = Boolean(found) && found.version !== version;
      return stamped(isOvertaken ? replayed(batch, found) : mine);
    });
    waiting = waiting.slice(batch.length);
    version = written.version;
    if (isOvertaken) enquiry = replayed(waiting, written);
    isUnsaved = false;
    otherTabs.postMessage(mine.id);
  } catch {
    isUnsaved = true;
  }
  if (isOvertaken || isUnsaved !== wasUnsaved) changed();
}

async function catchUp() {
  const found = enquiry && (await database.get("enquiries", enquiry.id).catch(() => null));
  if (found && found.version !== version) {
    enquiry = replayed(waiting, found);
    version = found.version;
    changed();
  }
  await store();
}

// It stays at hand in this page even if storage refuses it.
export function attach(id, name, value) {
  attachments.set(`${id}/${name}`, value);
  return database.put("attachments", [[`${id}/${name}`, value]]).then(() => true, () => false);
}

export async function attachment(name) {
  const key = `${enquiry.id}/${name}`;
  return attachments.get(key) ?? database.get("attachments", key).catch(() => null);
}

function catchUpInTurn() {
  queue = queue.then(catchUp).catch(() => {});
}

otherTabs.addEventListener("message", catchUpInTurn);
window.addEventListener("pageshow", catchUpInTurn);
window.addEventListener("focus", () => {
  catchUpInTurn();
  if (enquiry) makeCurrent(enquiry.id);
});
window.addEventListener("beforeunload", (event) => waiting.length && event.preventDefault());
document.addEventListener("leaving", ({ detail }) => detail.push(queue));
