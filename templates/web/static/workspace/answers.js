// The server's answer to each line. One holds only for the very record that was sent, so a late one does no harm.

import { notice, takeBack } from "../notice.js";
import { changed, enquiry } from "./open.js";
import { ask, Refusal, units } from "./server.js";
import { language, say } from "./words.js";

const LINES_AT_ONCE = 16;
const RETRY_PAUSE = 2000; // ms

// The lines on screen are answered first, and the opened one in full.
export const wanted = { shown: [], opened: "" };

const texts = new WeakMap();
const answers = new Map();
let run = document.getElementById("workspace").dataset.run; // a server that starts again may have other prices
let work = null;
let timer;

function textOf(line) {
  if (!texts.has(line)) texts.set(line, JSON.stringify(line));
  return texts.get(line);
}

// A remark or a price of an answer changes no line.
function termsOf({ header: { currency, decimals, requirements }, reprice }) {
  const answered = requirements?.map?.(({ text, answer, origin, not_included }) => ({ text, answer, origin, not_included }));
  return { header: { currency, decimals, requirements: answered }, reprice };
}

let setting = { of: null, text: "" };

function settingText() {
  if (setting.of !== enquiry) setting = { of: enquiry, text: JSON.stringify([run, language, units, termsOf(enquiry)]) };
  return setting.text;
}

// The server's standard answers have changed, so each line is asked about again.
export function startRun(next) {
  run = next;
  setting.of = null;
  changed();
}

// It may be out of date.
export const answerTo = (id) => answers.get(id);

export function isFresh(id) {
  const answer = answers.get(id);
  return Boolean(answer && enquiry.lines[id]) && answer.setting === settingText() && answer.line === textOf(enquiry.lines[id]);
}

function nextLines() {
  const { shown, opened } = wanted;
  if (enquiry.lines[opened] && !(isFresh(opened) && answers.get(opened).isFull)) return [opened];
  const onScreen = shown.filter((id) => enquiry.lines[id] && !isFresh(id));
  return (onScreen.length ? onScreen : enquiry.order.filter((id) => !isFresh(id))).slice(0, LINES_AT_ONCE);
}

async function fetchAnswers(ids, asked) {
  const { opened } = wanted;
  const numbers = ids.map((id) => asked.order.indexOf(id) + 1);
  try {
    const found = await ask("lines", { ...termsOf(asked), lines: ids.map((id) => asked.lines[id]), numbers, opened });
    run = found.run;
    return found.answers.map((answer, at) => ({ ...answer, isFull: ids[at] === opened }));
  } catch (error) {
    if (!error.isAnswered) throw error;
    if (ids.length === 1) return [{ state: "unreadable", amounts: [null], words: "", points: {}, refusal: error.message, isFull: true }];
    const alone = [];
    for (const id of ids) alone.push(...(await fetchAnswers([id], asked)));
    return alone;
  }
}

async function answerAll() {
  for (let ids = enquiry && nextLines(); ids?.length; ids = enquiry && nextLines()) {
    const asked = enquiry;
    const found = await fetchAnswers(ids, asked);
    const text = JSON.stringify([run, language, units, termsOf(asked)]);
    const whole = found.map((answer, at) => ({ ...answer, id: ids[at], line: textOf(asked.lines[ids[at]]), setting: text }));
    setting.of = null;
    for (const answer of whole) answers.set(answer.id, answer);
    for (const fault of ["offline", "signedOut"]) takeBack(say(fault));
    changed();
  }
}

// Resolves once every line has its answer, and is refused if the server cannot be reached.
export function answered() {
  clearTimeout(timer);
  work ??= answerAll().finally(() => (work = null));
  return work;
}

export function answerSoon(pause = 0) {
  if (work) return;
  clearTimeout(timer);
  timer = setTimeout(() => answered().catch(tryLater), pause);
}

function tryLater(error) {
  if (!(error instanceof Refusal)) throw error;
  notice(say(error.status ? "signedOut" : "offline"), true);
  answerSoon(RETRY_PAUSE);
}

// The answer to one line as it is now, without waiting for the rest.
export async function freshAnswer(id) {
  while (enquiry.lines[id] && !(isFresh(id) && (id !== wanted.opened || answers.get(id).isFull))) {
    await Promise.race([answered(), new Promise((resolve) => setTimeout(resolve, 50))]);
  }
  return enquiry.lines[id] && answers.get(id);
}
