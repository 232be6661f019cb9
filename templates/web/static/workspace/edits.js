// What can be done to an enquiry. Each edit gives a new enquiry, or the same one if there is nothing to do.

import { Refusal } from "./server.js";
import { MOST_LINES, say } from "./words.js";

export function identity() {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const blankEnquiry = (id = identity()) => ({ id, name: "", header: {}, extras: {}, files: {}, lines: {}, order: [] });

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
function notYetThere(lines, there) {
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

// `saved_as` is the revision that the next one is compared with, until the register has issued one.
export function withSavedHeader(enquiry, { header, extras, issued }) {
  const byId = Object.fromEntries(identified(extras).map((extra) => [`x${extra.id}`, extra]));
  return { ...enquiry, header, extras: byId, saved_as: issued ? { revision: header.revision || "0", issued } : undefined };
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
    const read = byPlace.get(line.origin.place);
    return read && (read.quoted || !line.quoted) ? { ...read, id, changes, answers, pick } : line; // a file has no quoted price
  };
  const taken = new Set([...own.map((line) => line.origin.place), ...Object.keys(file.removed ?? {})]);
  const fresh = notYetThere(lines.filter((line) => !taken.has(line.origin.place)), others);
  const kept = without(setIn(enquiry, ["files", file.id], file), new Set(lost.map((line) => line.id)));
  return addLines(changeLines(kept, own.map((line) => line.id), renew), fresh);
}

// Each row of the comparison puts its `lines` in the place of its `ids`. A new line follows the one before it in the file.
export function reviseLines(enquiry, file, rows, declined) {
  let revised = setIn(enquiry, ["files", file.id], file);
  let last;
  for (const row of rows) {
    if (declined.has(row)) {
      for (const { origin } of row.lines) revised = setIn(revised, ["files", file.id, "removed", origin.place], true);
    } else {
      const at = row.ids.length ? revised.order.indexOf(row.ids[0]) : revised.order.indexOf(last) + 1;
      revised = row.lines.reduce((sofar, line, count) => moveLine(addLines(sofar, [line]), line.id, at + count), row.ids.reduce(removeLine, revised));
      for (const { origin } of row.lines) revised = setIn(revised, ["files", file.id, "removed", origin.place], undefined);
    }
    last = (declined.has(row) ? row.ids.at(-1) : row.lines.at(-1)?.id) ?? last;
  }
  return revised;
}

export const byText = (requirements) => Object.fromEntries((requirements ?? []).map((each) => [each.text, each]));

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
  let moved = retraced(enquiry, from, to);
  if (from.header.requirements !== to.header.requirements) {
    const answers = retraced(...[enquiry, from, to].map(({ header }) => byText(header.requirements)));
    moved = setIn(moved, ["header", "requirements"], Object.values(answers));
  }
  const order = new Set(moved.order.filter((id) => moved.lines[id]));
  for (const id of Object.keys(moved.lines)) order.add(id);
  return { ...moved, order: [...order] };
}
