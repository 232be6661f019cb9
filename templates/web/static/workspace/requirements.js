// What the customer asks beside the regulators, and its answers. The seller's own are in the header.

import { notice } from "../notice.js";
import { answerTo, startRun } from "./answers.js";
import { arrange, busy, byId, cloned, setText } from "./dom.js";
import { setIn } from "./edits.js";
import { edit, endRun, enquiry } from "./open.js";
import { onLines } from "./points.js";
import { ask } from "./server.js";
import { language, say } from "./words.js";

const MOST_PRESSING_FIRST = ["unread", "none", "excluded", "deviation", "extra", "complies", "ignore"];
const list = byId("requirements").querySelector("ul");
const keeping = byId("keeping");

const rank = ({ answer }) => MOST_PRESSING_FIRST.indexOf(answer);
const givenFor = (kept, text) => kept.header.requirements?.find((each) => each.text === text);

// Each text once, with its lines, their regulators, and the most pressing of their answers.
export function requirements() {
  const found = new Map();
  for (const id of enquiry.order) {
    for (const each of answerTo(id)?.requirements ?? []) {
      const known = found.get(each.text) ?? { ...each, ids: new Set(), regulators: 0 };
      const regulators = known.regulators + (known.ids.has(id) ? 0 : answerTo(id).regulators);
      found.set(each.text, { ...known, ...(rank(each) < rank(known) && each), ids: known.ids.add(id), regulators });
    }
  }
  return [...found.values()];
}

// A row stays in its place when it is answered, so that the next click lands where it was aimed.
export function drawRequirements() {
  const drawn = new Map([...list.children].map((entry) => [entry.dataset.text, entry]));
  const inOrder = requirements().toSorted((one, other) => Boolean(one.topic) - Boolean(other.topic));
  const entries = inOrder.map((each) => drawRequirement(drawn.get(each.text) ?? cloned("requirement"), each));
  arrange(list, entries);
  const unanswered = inOrder.filter(({ answer }) => ["unread", "none"].includes(answer)).length;
  byId("requirements").hidden = !entries.length;
  byId("to-requirements").hidden = !unanswered;
  setText(byId("to-requirements"), say("unansweredCount", { count: unanswered }));
}

function drawRequirement(entry, { text, answer, label, note, ids }) {
  const given = givenFor(enquiry, text);
  const heading = entry.querySelector("[data-label]");
  entry.dataset.text = text;
  entry.className = answer;
  setText(heading, label || heading.dataset[answer]);
  setText(entry.querySelector("q"), text);
  setText(entry.querySelector("i"), given?.answer === answer ? "" : note);
  setText(entry.querySelector(".whose"), ids.size < enquiry.order.length ? onLines([...ids]) : "");
  entry.querySelector(".doing").ariaLabel = text;
  for (const button of entry.querySelectorAll(".doing button")) button.ariaPressed = String(button.value === (given?.answer ?? answer));
  entry.querySelector(".own").hidden = !given?.answer;
  entry.querySelector(".note").hidden = given?.answer === "ignore";
  entry.querySelector(".price").hidden = given?.answer !== "extra";
  entry.querySelector("[data-about]").dataset.about = `price:${text}`;
  for (const box of entry.querySelectorAll("[data-given]")) {
    const value = given?.[box.dataset.given];
    if (box !== document.activeElement) box.value = value?.text ?? value ?? "";
  }
  return entry;
}

// An entry with no answer keeps a requirement open that the server's standard answers would settle.
function withGiven(old, text, fields) {
  const entry = { ...givenFor(old, text), text, ...fields, origin: "workspace" };
  return setIn(old, ["header", "requirements"], [...(old.header.requirements ?? []).filter((each) => each.text !== text), entry]);
}

list.addEventListener("click", ({ target, detail }) => {
  if (!target.matches("button") || detail > 1) return;
  const { text } = target.closest("li").dataset;
  if ("keep" in target.dataset) return startKeeping(text);
  const answer = target.ariaPressed === "true" ? undefined : target.value;
  edit((old) => withGiven(old, text, { answer, not_included: undefined }));
});

list.addEventListener("input", ({ target }) => {
  const [{ text }, name] = [target.closest("li").dataset, target.dataset.given];
  const value = name === "price" ? { text: target.value, language } : target.value;
  edit((old) => withGiven(old, text, { [name]: value, ...(name === "price" && { currency: undefined }) }), `${name}:${text}`);
});

list.addEventListener("focusout", endRun);

function startKeeping(text) {
  keeping.dataset.text = text;
  keeping.querySelector(".refusal").hidden = true;
  byId("keeping-words").value = text.replace(/[.;\s]+$/, "");
  keeping.showModal();
}

keeping.addEventListener("submit", (event) => {
  if (!event.submitter.value) return;
  event.preventDefault();
  const body = { given: givenFor(enquiry, keeping.dataset.text), words: byId("keeping-words").value, currency: enquiry.header.currency || "" };
  const keep = async () => {
    startRun((await ask("standard", body)).run);
    keeping.close();
    notice(say("keptAsStandard"));
  };
  busy(event.submitter, keep, (textContent) => Object.assign(keeping.querySelector(".refusal"), { textContent, hidden: false }));
});
