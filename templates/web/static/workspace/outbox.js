// Edits on their way to the register. Each has a copy in local storage until the server has taken it, so that closing
// the page loses none. The server counts an edit once, however often it is sent.

import { identity } from "./edits.js";
import { ask } from "./server.js";

const UNSENT = "regulator-configurator.unsent/";
const MOST_AT_ONCE = 200;
const TABLES = ["header", "lines", "extras", "files", "drafts", "clashes"];

const writer = identity();
const keyOf = (edit) => `${UNSENT}${edit.writer}/${String(edit.serial).padStart(9, "0")}`;

export let waiting = [];
// Once one has no copy, no later one gets any: the server would take it and then pass over the first.
export let areCopied = true;
let serial = 0;

function differences(before, after) {
  const keys = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key]);
  return [before, after].map((whole) => Object.fromEntries(keys.map((key) => [key, whole[key]])));
}

// The parts that changed, as they were and as they became.
export function editBetween(before, after) {
  const [base, mine] = differences(before, after);
  for (const name of TABLES.filter((each) => each in mine)) [base[name], mine[name]] = differences(base[name] ?? {}, mine[name] ?? {});
  return { enquiry: after.id, writer, serial: ++serial, base, mine };
}

export function queue(edit) {
  areCopied ||= !waiting.length;
  waiting = [...waiting, edit];
  try {
    if (areCopied) localStorage.setItem(keyOf(edit), JSON.stringify(edit));
  } catch {
    areCopied = false;
  }
}

export const send = (edits) => ask(`kept/${edits[0].enquiry}/edits`, { edits });

async function sendFirst(edits) {
  const alike = edits.filter(({ enquiry }) => enquiry === edits[0].enquiry).slice(0, MOST_AT_ONCE);
  const taken = async (batch) => ({ batch, ...(await send(batch)) });
  const answer = await taken(alike).catch((error) => (error.status === 413 ? taken(alike.slice(0, 1)) : Promise.reject(error)));
  forget(answer.batch);
  return answer;
}

export const sendNext = () => sendFirst(waiting);

export function forget(edits) {
  waiting = waiting.filter((edit) => !edits.includes(edit));
  for (const key of copies().filter((each) => edits.some((edit) => keyOf(edit) === each))) localStorage.removeItem(key);
}

function copies() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(UNSENT)).toSorted();
  } catch {
    return [];
  }
}

// Those of pages that were closed. Edits to an enquiry that this register lacks wait for the one that has it.
export async function sendLeftovers() {
  const left = copies().map((key) => JSON.parse(localStorage.getItem(key))).filter(Boolean);
  for (let edits of Map.groupBy(left, (edit) => edit.enquiry).values()) {
    try {
      while (edits.length) edits = edits.slice((await sendFirst(edits)).batch.length);
    } catch (error) {
      if (error.status !== 404) throw error;
    }
  }
}
