// Customers' files: reading one into an enquiry, reading it anew, and remembering its columns.

import { notice } from "../notice.js";
import * as database from "./database.js";
import { byId } from "./dom.js";
import { identified, reviseLines, sameTags, takeFile, withSender } from "./edits.js";
import { attach, attachment, edit, enquiry } from "./open.js";
import { ask, dataUrl, Refusal } from "./server.js";
import { newEnquiry, withSavedHeader } from "./shelf.js";
import { say } from "./words.js";

const MOST_NAMED = 12;
const REMEMBERED = "columns";
// Another customer may use one of the same headers for something else, so most of them must agree.
const LEAST_ALIKE = 0.7;

export async function withData(file) {
  const data = await attachment(`file/${file.id}`);
  if (data === undefined || data === null) throw new Refusal(say("fileGone"));
  const { id, name, sheet, decimal, encoding, columns } = file;
  return { id, name, sheet, decimal, encoding, columns, data };
}

function isAlike(entry, titles) {
  const common = entry.titles.filter((title) => titles.includes(title));
  const isComplete = Object.keys(entry.columns).every((title) => titles.includes(title));
  return isComplete && common.length >= LEAST_ALIKE * Math.max(titles.length, entry.titles.length);
}

export async function rememberedFor(titles) {
  const entries = await database.get("settings", REMEMBERED).catch(() => null);
  return entries?.findLast((entry) => isAlike(entry, titles));
}

// With no `columns`, files with these headers are forgotten.
export function remember(titles, columns) {
  const others = (entries = []) => entries.filter((entry) => !isAlike(entry, titles));
  return database
    .update("settings", REMEMBERED, (entries) => [...others(entries), ...(columns ? [{ titles, columns, name: enquiry.name }] : [])])
    .catch(() => notice(say("full"), true));
}

async function firstReading(blob, into) {
  const mostBytes = Number(byId("workspace").dataset.mostBytes);
  if (blob.size > mostBytes) throw new Refusal(say("tooLarge", { name: blob.name, limit: mostBytes / 1e6 }));
  const url = await dataUrl(blob);
  const sent = { name: blob.name, data: url.includes(",") ? url.slice(url.lastIndexOf(",") + 1) : "" };
  let arrival = await ask("read", sent);
  const known = into?.files[arrival.id];
  const remembered = known ? undefined : await rememberedFor(arrival.titles);
  const file = { id: arrival.id, name: blob.name, columns: remembered?.columns, ...known, removed: {} };
  if (known || remembered) arrival = await ask("read", { ...file, ...sent });
  return { arrival, file: { ...file, titles: arrival.titles }, data: sent.data, remembered };
}

// Into the open enquiry, or else into a new one, which `show` then opens. A saved quotation is always a new one.
export async function takeIn(blob, show) {
  const into = enquiry;
  const { arrival, file, data, remembered } = await firstReading(blob, into);
  const lines = identified(arrival.lines);
  const isSaved = Object.keys(arrival.header).length > 0;
  const told = remembered ? [say("remembered", { name: remembered.name })] : [];
  let isKept;
  if (into && into.id === enquiry?.id && !isSaved) {
    isKept = await attach(into.id, `file/${file.id}`, data);
    const before = enquiry.order.length;
    const alike = sameTags(enquiry, file.id, lines);
    const names = alike.slice(0, MOST_NAMED).map(([, line]) => line.asked.tag).join(", ") + (alike.length > MOST_NAMED ? "…" : "");
    const revised = alike.length && confirm(say("confirmRevised", { names })) ? alike : [];
    edit((old) => withSender(takeFile(reviseLines(old, revised), file, lines), arrival.sender));
    const added = enquiry.order.length - before;
    const skipped = lines.length - added - revised.length;
    told.push(say("linesAdded", { count: added }), revised.length ? say("appliedTo", { count: revised.length }) : "", skipped ? say("linesSkipped", { count: skipped }) : "");
  } else {
    const blank = await newEnquiry(arrival.header.reference || blob.name.replace(/\.\w{1,5}$/, ""));
    const filled = takeFile(blank, file, lines);
    isKept = await attach(blank.id, `file/${file.id}`, data);
    await show(isSaved ? withSavedHeader(filled, arrival) : withSender(filled, arrival.sender));
  }
  if (!isKept) notice(say("full"), true);
  notice(told.filter(Boolean).join("\n"));
  return { id: file.id, needsALook: Boolean(arrival.refusal || remembered) };
}

let readings = Promise.resolve();

// One at a time, so that each starts from the settings of the one before.
export function readAnew(id, change) {
  const reading = readings.then(async () => {
    const [before, file] = [enquiry.id, change(enquiry.files[id])];
    const arrival = await ask("read", await withData(file));
    const lines = identified(arrival.lines);
    if (enquiry?.id !== before) return;
    edit((old) => takeFile(old, { ...file, titles: arrival.titles, removed: old.files[id]?.removed }, lines));
  });
  readings = reading.catch(() => {});
  return reading;
}
