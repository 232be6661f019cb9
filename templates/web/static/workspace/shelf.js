// The enquiries that this browser keeps, and which of them the other pages add to.

import * as database from "./database.js";
import { addLines, blankEnquiry, identified, identity } from "./edits.js";
import { ask } from "./server.js";
import { say } from "./words.js";

const CURRENT = "current";
const FIRST_FORMAT = "regulator-configurator.quotation.1";
const SELLERS_OWN = ["seller", "logo", "terms", "delivery_terms", "payment_terms", "signatory", "valid_days", "paper"];

export const otherTabs = new BroadcastChannel("regulator-configurator");

export const stamped = (enquiry) => ({ ...enquiry, version: identity(), updated: Date.now() });

export async function allEnquiries() {
  const kept = await database.getAll("enquiries").catch(() => []);
  return kept.toSorted((one, other) => other.updated - one.updated);
}

export async function currentEnquiry() {
  const id = await database.get("settings", CURRENT).catch(() => null);
  return id ? database.get("enquiries", id) : undefined;
}

export const makeCurrent = (id) => database.put("settings", [[CURRENT, id]]).catch(() => {});

// It starts with the seller's own details, as the latest enquiry has them.
export async function newEnquiry(name) {
  const [latest] = await allEnquiries();
  const own = SELLERS_OWN.filter((field) => latest?.header[field]).map((field) => [field, latest.header[field]]);
  return blankEnquiry(name, Object.fromEntries(own));
}

// For a page that does not have the enquiry open. `absent` stands in where there is none. Tells whether it changed.
export async function editStored(id, change, absent) {
  let isChanged = false;
  const stored = await database.update("enquiries", id, (found) => {
    const before = found ?? absent;
    const after = before && change(before);
    isChanged = after !== before;
    return isChanged ? stamped({ ...after, touched: identity() }) : found;
  });
  otherTabs.postMessage(id);
  return { stored, isChanged };
}

export function withSavedHeader(enquiry, { header, extras, issued }) {
  const revision = header.revision || "0";
  return {
    ...enquiry,
    header,
    extras: Object.fromEntries(identified(extras).map((extra) => [`x${extra.id}`, extra])),
    revisions: issued ? { [revision]: { revision, issued, touched: enquiry.touched } } : {},
  };
}

// The first format's quotation leaves local storage only once it is safely here.
export async function carryOver() {
  let text, old;
  try {
    text = localStorage.getItem(FIRST_FORMAT);
    old = JSON.parse(text);
  } catch {
    return;
  }
  if (!old) return;
  const { extras, issued, ...header } = old.quotation ?? {};
  const { lines, digest } = await ask("add", { lines: old.lines ?? [] });
  const blank = blankEnquiry(header.reference || say("carriedOver"), {}, digest);
  const whole = withSavedHeader(addLines(blank, identified(lines)), { header, extras: extras ?? [], issued });
  const flags = { draft: Boolean(old.draft), reprice: Boolean(old.reprice) };
  await database.update("enquiries", digest, (found) => found ?? stamped({ ...whole, ...flags }));
  await makeCurrent(digest);
  if (localStorage.getItem(FIRST_FORMAT) === text) localStorage.removeItem(FIRST_FORMAT);
}
