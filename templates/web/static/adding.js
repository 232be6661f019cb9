// Lines go from Select and Configure into the current enquiry, or back to the line that they were opened from.

import { notice } from "./notice.js";
import * as database from "./workspace/database.js";
import { busy } from "./workspace/dom.js";
import { addOnce, changeLines, identified, setIn, withChanges } from "./workspace/edits.js";
import { ask, Refusal } from "./workspace/server.js";
import { carryOver, currentEnquiry, editStored, makeCurrent, newEnquiry, otherTabs } from "./workspace/shelf.js";
import { say } from "./workspace/words.js";

export function showCount(enquiry) {
  const basket = document.getElementById("basket");
  basket.textContent = enquiry?.order.length ?? "";
  basket.hidden = !enquiry?.order.length;
}

async function add(fields) {
  await carryOver();
  const lines = identified((await ask("add", { lines: fields })).lines);
  const enquiry = (await currentEnquiry()) ?? (await newEnquiry(say("untitled")));
  const { stored, isChanged } = await editStored(enquiry.id, (old) => addOnce(old, lines), enquiry);
  await makeCurrent(enquiry.id);
  showCount(stored);
  notice(say(isChanged ? "added" : "alreadyThere", { name: enquiry.name }));
}

async function saveToLine(id, lineId, fields) {
  const line = (await database.get("enquiries", id))?.lines[lineId];
  if (!line) throw new Refusal(say("lineGone"));
  const { changes, pick } = await ask("return", { line, fields });
  const { stored } = await editStored(id, (old) => changeLines(old, [lineId], (now) => setIn(withChanges(now, changes), ["pick"], pick)));
  if (!stored?.lines[lineId]) throw new Refusal(say("lineGone"));
  location.assign(`/enquiry?id=${id}#line-${lineId}`);
}

// The button that was clicked may hold the result before the last edit, so the page's answer is awaited first.
async function take(buttonId) {
  const { settled } = await import("./live.js");
  if (!(await settled())) throw new Refusal(say("notAdded"));
  const button = document.getElementById(buttonId);
  if (!button?.dataset.add) throw new Refusal(say("noLongerShown"));
  const fields = JSON.parse(button.dataset.add);
  const asked = new URLSearchParams(location.search);
  const isForLine = asked.get("enquiry") && asked.get("line") && fields.length === 1;
  try {
    await (isForLine ? saveToLine(asked.get("enquiry"), asked.get("line"), fields[0]) : add(fields));
  } catch (error) {
    if (error instanceof Refusal) throw error.isAnswered ? error : new Refusal(say("notAdded"));
    throw new Refusal(say("full"));
  }
}

let adding = Promise.resolve();

document.addEventListener("click", ({ target, detail }) => {
  const button = target.closest("[data-add]");
  if (!button || detail > 1) return;
  const { id } = button;
  adding = adding.then(() => busy(button, () => take(id)));
});

const count = () => currentEnquiry().then(showCount, () => {});
otherTabs.addEventListener("message", count);
window.addEventListener("pageshow", ({ persisted }) => persisted && count());
if (!document.getElementById("workspace") || location.pathname !== "/enquiry") count();
