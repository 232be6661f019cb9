// What earlier releases kept in the browser moves into the register. It leaves here only once it is on the server's disk.

import { addLines, blankEnquiry, identified, withSavedHeader } from "./edits.js";
import { sendLeftovers } from "./outbox.js";
import { createEnquiry, makeCurrent } from "./register.js";
import { ask } from "./server.js";

const FIRST_QUOTATION = "regulator-configurator.quotation.1"; // in local storage
const DATABASE = "regulator-configurator"; // in IndexedDB, version 1

let moving;

// With the edits that an earlier page could not send. One failure holds nothing else up, and is told at the end.
export function moveIn() {
  moving ??= (async () => {
    const faults = [];
    const attempt = (work) => work.catch((error) => faults.push(error));
    await attempt(sendLeftovers());
    await attempt(moveDatabase(attempt));
    await attempt(moveFirstQuotation());
    return faults[0]?.message ?? "";
  })();
  return moving;
}

async function moveFirstQuotation() {
  let old;
  try {
    old = JSON.parse(localStorage.getItem(FIRST_QUOTATION));
  } catch {
    return;
  }
  if (!old) return;
  const { extras = [], issued, ...header } = old.quotation ?? {};
  const { lines, digest } = await ask("add", { lines: old.lines ?? [] });
  const whole = withSavedHeader(addLines(blankEnquiry(digest), identified(lines)), { header, extras: extras ?? [], issued });
  const { about, document } = await createEnquiry({ ...whole, draft: Boolean(old.draft), reprice: Boolean(old.reprice) }, {}, false);
  makeCurrent(document);
  if (about.is_on_disk) localStorage.removeItem(FIRST_QUOTATION);
}

function result(request) {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

// Nothing, where there is none.
async function openDatabase() {
  const request = indexedDB.open(DATABASE, 1);
  request.addEventListener("upgradeneeded", () => request.transaction.abort());
  return result(request);
}

async function moveDatabase(attempt) {
  const database = await openDatabase().catch(() => null);
  if (!database) return;
  const store = (name) => database.transaction(name, "readwrite").objectStore(name);
  const setting = (name) => result(store("settings").get(name));
  try {
    const { is_on_disk: isOnDisk } = await ask("columns", { add: (await setting("columns")) ?? [] });
    if (isOnDisk) await result(store("settings").delete("columns"));
    const enquiries = (await result(store("enquiries").getAll())).toSorted((one, other) => one.updated - other.updated);
    const move = async (old) => {
      const moved = await moveEnquiry(old, (name) => result(store("attachments").get(`${old.id}/${name}`)));
      if (old.id === (await setting("current"))) makeCurrent(moved);
      if (isOnDisk) await result(store("enquiries").delete(old.id));
    };
    for (const old of enquiries) await attempt(move(old));
    if (isOnDisk && !(await result(store("enquiries").count()))) indexedDB.deleteDatabase(DATABASE);
  } finally {
    database.close();
  }
}

// Each step may be done twice, so one that was cut short is simply done again.
async function moveEnquiry(stored, attachment) {
  const { revisions, version: _, ...old } = stored;
  const inOrder = Object.values(revisions ?? {}).toSorted((one, other) => (one.time ?? 0) - (other.time ?? 0));
  const { revision, issued, touched } = inOrder.at(-1) ?? {};
  const { document } = await createEnquiry({ ...old, saved_as: issued && { revision, issued, touched } }, {}, false);
  for (const id of Object.keys(old.files)) {
    const data = await attachment(`file/${id}`);
    if (data) await ask(`kept/${document.id}/files`, { id, data });
  }
  for (const each of inOrder.filter(({ time }) => time)) {
    const { made, saved } = (await attachment(`sent/${each.revision}`)) ?? {};
    if (!made) continue; // the browser had no room for it
    const sent = { issued: new Date(each.time).toISOString(), record: each.issued, kind: made.name.split(".").at(-1), document: made.data };
    await ask(`kept/${document.id}/revisions`, { revision: each.revision, total: each.total ?? "", touched: each.touched ?? "", saved, ...sent });
  }
  return document;
}
