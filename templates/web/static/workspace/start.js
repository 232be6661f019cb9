// The start page's list of enquiries.

import { notice } from "../notice.js";
import { arrange, busy, byId, cloned, keepingFocus, setText, showRefusal } from "./dom.js";
import { mark, titleOf } from "./register.js";
import { request } from "./server.js";
import { byWhom, money, say } from "./words.js";

const TYPING_PAUSE = 200; // ms
const list = byId("kept").querySelector("tbody");
const [words, status] = [byId("search"), byId("with-status")];
let page = 1;
let latest;
let timer;

export async function drawStart() {
  const asked = request("/api/enquiries", { query: { q: words.value, status: status.value, page } }).catch(showRefusal);
  latest = asked;
  const found = await asked;
  if (!found || asked !== latest) return;
  keepingFocus(() => {
    arrange(list, found.enquiries.map(drawEntry));
    list.parentElement.hidden = !found.enquiries.length;
    byId("none-kept").hidden = found.enquiries.length > 0;
    byId("newer").hidden = page === 1;
    byId("older").hidden = !found.more;
  });
}

function drawEntry(about) {
  const entry = byId(`kept-${about.id}`) ?? cloned("kept-enquiry");
  const show = (part, text) => setText(entry.querySelector(part), text);
  entry.id = `kept-${about.id}`;
  entry.dataset.id = about.id;
  entry.querySelector("a").href = `/enquiry?id=${about.id}`;
  show("a", titleOf(about));
  show(".count", say("lineCount", { count: about.line_count }));
  show(".reference", [...new Set([about.number, about.reference].filter(Boolean))].join(" · "));
  show(".total", money(about.total, about.currency));
  show(".verdict", status.querySelector(`[value=${about.status}]`).text);
  entry.querySelector(".verdict").className = `verdict ${about.status}`;
  show(".updated", byWhom(about.updated, about.updated_by));
  for (const button of entry.querySelectorAll("button")) button.hidden = (button.value === "delete") === Boolean(about.deleted);
  return entry;
}

function turnTo(next, pause = 0) {
  page = next;
  clearTimeout(timer);
  timer = setTimeout(drawStart, pause);
}

async function setDeleted(id, deleted) {
  const about = await mark(id, { deleted });
  const told = byId("just-deleted");
  keepingFocus(() => (told.hidden = !deleted));
  told.dataset.id = id;
  setText(told.querySelector("span"), say("deleted", { name: titleOf(about) }));
  if (!deleted) notice(say("restored", { name: titleOf(about) }));
  await drawStart();
}

byId("kept").addEventListener("click", ({ target, detail }) => {
  const id = target.closest("[data-id]")?.dataset.id;
  if (id && target.matches("button") && detail < 2) busy(target, () => setDeleted(id, target.value === "delete"));
});

words.addEventListener("input", () => turnTo(1, TYPING_PAUSE));
status.addEventListener("change", () => turnTo(1));
byId("newer").addEventListener("click", () => turnTo(page - 1));
byId("older").addEventListener("click", () => turnTo(page + 1));
window.addEventListener("focus", () => byId("start").hidden || drawStart());
