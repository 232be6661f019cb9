// Customers' files: reading one into an enquiry, reading it anew, and remembering its columns.

import { notice } from "../notice.js";
import { checkOrder, takeRevised, whatItIs } from "./comparing.js";
import { byId } from "./dom.js";
import { blankEnquiry, identified, takeFile, withSavedHeader, withSender } from "./edits.js";
import { about, attached, edit, enquiry, stored } from "./open.js";
import { createEnquiry, titleOf } from "./register.js";
import { ask, dataUrl, Refusal, request } from "./server.js";
import { say } from "./words.js";

// Another customer may use one of the same headers for something else, so most of them must agree.
const LEAST_ALIKE = 0.7;

export async function withData({ id, name, sheet, decimal, encoding, columns }) {
  return { id, name, sheet, decimal, encoding, columns, data: await attached(id) };
}

function isAlike(entry, titles) {
  const common = entry.titles.filter((title) => titles.includes(title));
  const isComplete = Object.keys(entry.columns).every((title) => titles.includes(title));
  return isComplete && common.length >= LEAST_ALIKE * Math.max(titles.length, entry.titles.length);
}

const entriesFor = async (titles) => (await request("/enquiry/columns")).entries.filter((entry) => isAlike(entry, titles));

export const rememberedFor = async (titles) => (await entriesFor(titles)).at(-1);

// With no `columns`, files with these headers are forgotten.
export async function remember(titles, columns) {
  const forget = (await entriesFor(titles)).map((entry) => entry.titles);
  await ask("columns", { forget, add: columns ? [{ titles, columns, name: titleOf(about) }] : [] });
}

async function firstReading(blob, into) {
  const url = await dataUrl(blob);
  const sent = { name: blob.name, data: url.includes(",") ? url.slice(url.lastIndexOf(",") + 1) : "" };
  let arrival = await ask("read", sent);
  const known = into?.files[arrival.id];
  const remembered = known ? undefined : await rememberedFor(arrival.titles);
  const file = { id: arrival.id, name: blob.name, isPasted: blob.name === say("pasted"), columns: remembered?.columns, ...known, removed: {} };
  if (known || remembered) arrival = await ask("read", { ...file, ...sent });
  return { arrival, file: { ...file, titles: arrival.titles }, data: sent.data, remembered };
}

// Into the open enquiry, or else into a new one, which `show` then opens. A saved quotation is always a new one.
// `kind` says what the file is, where the seller has said so.
export async function takeIn(blob, show, kind) {
  const mostBytes = Number(byId("workspace").dataset.mostBytes);
  if (blob.size > mostBytes) throw new Refusal(say("tooLarge", { name: blob.name, limit: mostBytes / 1e6 }));
  const meant = kind ?? (enquiry ? await whatItIs(blob.name) : "new");
  if (meant === "order") await checkOrder(blob);
  if (meant === "order" || !meant) return null;
  const into = meant === "new" ? null : enquiry;
  const { arrival, file, data, remembered } = await firstReading(blob, into);
  const lines = identified(arrival.lines);
  const isSaved = Object.keys(arrival.header).length > 0;
  const told = remembered ? [say("remembered", { name: remembered.name })] : [];
  if (into && into.id === enquiry?.id && !isSaved) {
    await stored();
    told.push(await takeRevised(file, data, lines, arrival.sender));
  } else {
    const filled = takeFile(blankEnquiry(), file, lines);
    await show(await createEnquiry(isSaved ? withSavedHeader(filled, arrival) : withSender(filled, arrival.sender), { [file.id]: data }, !isSaved));
  }
  notice(told.filter(Boolean).join("\n"));
  return { id: file.id, needsALook: Boolean(enquiry.files[file.id] && (arrival.refusal || remembered)) };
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
