// What can be done to an enquiry. Each edit gives a new enquiry, or the same one if there is nothing to do.
// An edit names lines by their identities, so it can be done again on what another tab has stored since.

import { Refusal } from "./server.js";
import { MOST_LINES, say } from "./words.js";

const FORMAT = 2; // the first was the quotation in local storage

export function identity() {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function blankEnquiry(name, header = {}, id = identity()) {
  return { format: FORMAT, id, name, header, extras: {}, files: {}, lines: {}, order: [], revisions: {} };
}

export const identified = (lines) => lines.map((line) => ({ ...line, id: identity() }));
export const linesOf = (enquiry) => enquiry.order.map((id) => enquiry.lines[id]);

// With `undefined`, the key is taken away.
export function setIn(holder, [key, ...inner], value) {
  const fresh = inner.length ? setIn(holder[key] ?? {}, inner, value) : value;
  if (fresh === holder[key]) return holder;
  const copy = { ...holder, [key]: fresh };
  if (fresh === undefined) delete copy[key];
  return copy;
}

export function changeLines(enquiry, ids, change) {
  const changed = ids.filter((id) => enquiry.lines[id]).map((id) => [id, change(enquiry.lines[id])]);
  if (changed.every(([id, line]) => line === enquiry.lines[id])) return enquiry;
  return { ...enquiry, lines: { ...enquiry.lines, ...Object.fromEntries(changed) } };
}

export function withChanges(line, changes) {
  return Object.entries(changes).reduce((changed, [name, value]) => setIn(changed, ["changes", name], value), line);
}

// They go after the line `after`, or else at the end.
export function addLines(enquiry, lines, after) {
  const fresh = lines.filter((line) => !enquiry.lines[line.id]);
  if (!fresh.length) return enquiry;
  if (enquiry.order.length + fresh.length > MOST_LINES) throw new Refusal(say("tooMany"));
  const at = enquiry.order.indexOf(after) + 1 || enquiry.order.length;
  return {
    ...enquiry,
    lines: { ...enquiry.lines, ...Object.fromEntries(fresh.map((line) => [line.id, line])) },
    order: enquiry.order.toSpliced(at, 0, ...fresh.map((line) => line.id)),
  };
}

const isEdited = (line) => Boolean(line.pick || Object.keys({ ...line.changes, ...line.answers }).length);

// Each line that is there stands for one that arrives, so a file may well repeat its own.
export function notYetThere(lines, there) {
  const counts = new Map();
  for (const { digest } of there) counts.set(digest, (counts.get(digest) ?? 0) + 1);
  return lines.filter(({ digest }) => counts.set(digest, (counts.get(digest) ?? 0) - 1).get(digest) < 0);
}

export function addOnce(enquiry, lines) {
  return addLines(enquiry, notYetThere(lines, linesOf(enquiry).filter((line) => !isEdited(line))));
}

function without(enquiry, ids) {
  const lines = Object.fromEntries(Object.entries(enquiry.lines).filter(([id]) => !ids.has(id)));
  return { ...enquiry, lines, order: enquiry.order.filter((id) => !ids.has(id)) };
}

// Its file remembers it, so that reading the file anew does not bring it back.
export function removeLine(enquiry, id) {
  if (!enquiry.lines[id]) return enquiry;
  const { origin } = enquiry.lines[id];
  const rest = without(enquiry, new Set([id]));
  return enquiry.files[origin?.file] ? setIn(rest, ["files", origin.file, "removed", origin.place], true) : rest;
}

export function moveLine(enquiry, id, place) {
  const from = enquiry.order.indexOf(id);
  const to = Math.max(0, Math.min(enquiry.order.length - 1, place));
  return from < 0 || from === to ? enquiry : { ...enquiry, order: enquiry.order.toSpliced(from, 1).toSpliced(to, 0, id) };
}

// What the file says of its sender fills the fields that the seller has left empty.
export function withSender(enquiry, sender) {
  return Object.entries(sender).reduce((sofar, [name, text]) => (sofar.header[name] ? sofar : setIn(sofar, ["header", name], text)), enquiry);
}

// A file that is read, or read anew. Its lines keep their identities and all that the seller did to them.
export function takeFile(enquiry, file, lines) {
  const byPlace = new Map(lines.map((line) => [line.origin.place, line]));
  const own = linesOf(enquiry).filter((line) => line.origin?.file === file.id);
  const others = linesOf(enquiry).filter((line) => line.origin?.file !== file.id);
  const lost = own.filter((line) => !byPlace.has(line.origin.place) && !isEdited(line));
  const renew = (line) => {
    const { id, changes, answers, pick } = line;
    return byPlace.has(line.origin.place) ? { ...byPlace.get(line.origin.place), id, changes, answers, pick } : line;
  };
  const taken = new Set([...own.map((line) => line.origin.place), ...Object.keys(file.removed ?? {})]);
  const fresh = notYetThere(lines.filter((line) => !taken.has(line.origin.place)), others);
  const kept = without(setIn(enquiry, ["files", file.id], file), new Set(lost.map((line) => line.id)));
  return addLines(changeLines(kept, own.map((line) => line.id), renew), fresh);
}

// Lines of a new file that differ from the only line with their tag, each with that line.
export function sameTags(enquiry, fileId, lines) {
  const others = linesOf(enquiry).filter((line) => line.origin?.file !== fileId);
  const [old, fresh] = [others, lines].map((each) => Map.groupBy(each, (line) => line.asked?.tag));
  const isAlone = ({ asked }) => asked?.tag && old.get(asked.tag)?.length === 1 && fresh.get(asked.tag).length === 1;
  return notYetThere(lines, linesOf(enquiry)).filter(isAlone).map((line) => [old.get(line.asked.tag)[0].id, line]);
}

// The seller's changes stay, except where the customer now asks for something else.
export function reviseLines(enquiry, pairs) {
  const fresh = new Map(pairs);
  return changeLines(enquiry, [...fresh.keys()], ({ id, asked, changes, answers, pick }) => {
    const isSame = (name) => JSON.stringify(asked[name.split(".")[0]]) === JSON.stringify(fresh.get(id).asked[name.split(".")[0]]);
    return { ...fresh.get(id), id, answers, pick, changes: Object.fromEntries(Object.entries(changes ?? {}).filter(([name]) => isSame(name))) };
  });
}

const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function retraced(now, from, to) {
  if (from === to) return now;
  if (!isTable(from) || !isTable(to ?? {}) || (to === undefined && from.id)) return to;
  if (!isTable(now)) return now; // removed since
  const entries = Object.keys({ ...now, ...from, ...to }).map((key) => [key, retraced(now[key], from[key], to?.[key])]);
  const left = entries.filter(([, value]) => value !== undefined);
  return to === undefined && !left.length ? undefined : Object.fromEntries(left);
}

// Undoes or redoes one step, and leaves alone whatever else has changed since.
export function retrace(enquiry, from, to) {
  const moved = retraced(enquiry, from, to);
  const order = new Set(moved.order.filter((id) => moved.lines[id]));
  for (const id of enquiry.order) if (moved.lines[id]) order.add(id);
  return { ...moved, order: [...order] };
}
