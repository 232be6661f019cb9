// The header, the extras and the totals. The server adds up, so that the page and the offer round alike.

import { answerTo } from "./answers.js";
import { arrange, busy, byId, cloned, setText } from "./dom.js";
import { identity, setIn } from "./edits.js";
import { about, changed, edit, endRun, enquiry, keepTotal } from "./open.js";
import { titleOf } from "./register.js";
import { requirements } from "./requirements.js";
import { ask, dataUrl } from "./server.js";
import { stateCounts } from "./table.js";
import { language, say } from "./words.js";

const PAUSE = 150; // ms
const RETRY_PAUSE = 2000;
const NOTHING = { rows: [], extras: {}, faults: {}, notes: {} };

let totals = NOTHING;
let totalled = "";
let requested = "";
let logo = { checked: undefined, fault: undefined };
let timer;

// A logo is large, so it is sent only until it has been looked at.
async function fetchTotals(body, text) {
  if (!enquiry) {
    requested = "";
    return;
  }
  const { logo: picture } = enquiry.header;
  const isNew = picture !== logo.checked;
  try {
    const found = await ask("totals", isNew ? { ...body, header: { ...body.header, logo: picture } } : body);
    if (isNew) logo = { checked: picture, fault: found.faults.logo };
    if (text !== requested) return;
    totals = { ...found, faults: { ...found.faults, logo: logo.fault } };
    totalled = text;
    changed();
  } catch {
    if (text === requested) timer = setTimeout(() => fetchTotals(body, text), RETRY_PAUSE);
  }
}

function askForTotals(isWhole) {
  const { logo: picture, superseded: _, ...header } = enquiry.header;
  const amounts = isWhole ? enquiry.order.flatMap((id) => answerTo(id).amounts) : [];
  const all = { regulators: enquiry.order.reduce((sum, id) => sum + (answerTo(id)?.regulators ?? 0), 0) };
  const asked = isWhole ? [all, ...requirements().map(({ text, topic, regulators }) => ({ text, topic, regulators }))] : [];
  const body = { header, extras: enquiry.extras, amounts, asked };
  const text = JSON.stringify([body, isWhole, picture?.length]);
  if (text !== requested) {
    requested = text;
    clearTimeout(timer);
    timer = setTimeout(() => fetchTotals(body, text), PAUSE);
  }
  return isWhole && text === totalled;
}

function fill(box, value) {
  if (box.type === "checkbox") box.checked = Boolean(value);
  else if (box !== document.activeElement || (box.value !== value && box.type !== "date")) box.value = value;
}

export function drawTerms() {
  const counts = stateCounts();
  const count = enquiry.order.length;
  const isCurrent = askForTotals(counts.fresh === count);
  if (isCurrent) keepTotal({ total: totals.total, currency: totals.currency, codes: enquiry.order.map((id) => answerTo(id).words).join(" ") });
  fill(byId("name"), enquiry.name ?? "");
  byId("name").placeholder = titleOf({ ...about, name: enquiry.name ? "" : about.name });
  for (const box of byId("terms").querySelectorAll("[data-header]")) fill(box, String(enquiry.header[box.dataset.header] ?? "").replace(/^false$/, "") || box.dataset.usual || "");
  for (const box of byId("terms").querySelectorAll("[data-flag]")) fill(box, enquiry[box.dataset.flag]);
  const picture = byId("logo-shown").querySelector("img");
  byId("logo-shown").hidden = !enquiry.header.logo;
  if (enquiry.header.logo && picture.getAttribute("src") !== enquiry.header.logo) picture.src = enquiry.header.logo;
  arrange(byId("extras"), Object.entries(enquiry.extras).map(drawExtra));
  drawFaults();
  drawTotals(isCurrent, counts, count);
}

function drawExtra([id, extra]) {
  const entry = byId(`extra-${id}`) ?? cloned("extra");
  entry.id = `extra-${id}`;
  entry.dataset.id = id;
  for (const box of entry.querySelectorAll("[data-extra]")) {
    const value = extra[box.dataset.extra];
    const remark = box.closest(".field").querySelector("small");
    remark.dataset.about = `${id}-${box.dataset.extra}`;
    remark.id = `about-${remark.dataset.about}`;
    box.setAttribute("aria-describedby", remark.id);
    // One that was typed in another language, or that came from a file, is shown as it was understood.
    const asUnderstood = value?.language === language ? undefined : totals.extras[id]?.[box.dataset.extra];
    if (box !== document.activeElement || value?.language === language || box.dataset.extra === "text") fill(box, asUnderstood ?? value?.text ?? String(value ?? ""));
  }
  setText(entry.querySelector(".amount"), totals.extras[id]?.amount ?? "");
  return entry;
}

function drawFaults() {
  const unplaced = { ...totals.faults };
  for (const remark of byId("enquiry").querySelectorAll("[data-about]")) {
    const fault = totals.faults[remark.dataset.about];
    delete unplaced[remark.dataset.about];
    setText(remark, fault ?? totals.notes[remark.dataset.about] ?? "");
    remark.parentElement.classList.toggle("faulty", Boolean(fault));
    remark.parentElement.querySelector("input, select, textarea").ariaInvalid = fault ? "true" : null;
  }
  const others = Object.entries(unplaced).filter(([name, fault]) => fault && name in enquiry.header);
  const holder = byId("other-faults");
  holder.hidden = !others.length;
  holder.dataset.names = JSON.stringify(others.map(([name]) => name));
  setText(holder.querySelector("span"), others.map(([, fault]) => fault).join(" "));
}

// An out-of-date total is never shown as if it held.
function drawTotals(isCurrent, counts, count) {
  const rows = isCurrent && count ? totals.rows : [];
  if (isCurrent) {
    const cell = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    byId("totals").replaceChildren(...rows.flatMap(([label, value]) => [cell("dt", label), cell("dd", value)]));
  }
  byId("totals").ariaBusy = String(!isCurrent);
  const [label, value] = rows.at(-1) ?? [counts.fresh < count ? say("checking", { done: counts.fresh, count }) : "", ""];
  const notValid = (counts.incomplete ?? 0) + (counts.invalid ?? 0) + (counts.unreadable ?? 0);
  const told = [notValid && say("notValid", { count: notValid }), counts.open && say("notReady", { count: counts.open })];
  const [labelBox, valueBox, toldBox] = byId("total").children;
  setText(labelBox, label);
  setText(valueBox, value);
  setText(toldBox, told.filter(Boolean).join(" · "));
  setText(byId("send-offer"), say(notValid || enquiry.draft ? "downloadDraft" : "downloadOffer"));
}

export function showFirstFault() {
  byId("enquiry").querySelector("#requirements [aria-invalid=true], #foot [aria-invalid=true], #terms [aria-invalid=true], #other-faults:not([hidden]) button")?.focus();
}

const set = (path, value, run) => edit((old) => setIn(old, path, value), run);

byId("terms").addEventListener("input", ({ target }) => {
  const { header, flag } = target.dataset;
  const value = target.type === "checkbox" ? target.checked : target.value;
  if (header || flag) set(header ? ["header", header] : [flag], value || undefined, target.id);
});

byId("header-logo").addEventListener("change", ({ target }) =>
  busy(target, async () => {
    const [file] = target.files;
    if (file) set(["header", "logo"], await dataUrl(file.slice(0, 1.1e6, file.type))); // the server refuses one that is cut
    target.value = "";
  }),
);

byId("drop-logo").addEventListener("click", () => set(["header", "logo"], undefined));

byId("other-faults").querySelector("button").addEventListener("click", () => {
  const names = JSON.parse(byId("other-faults").dataset.names);
  edit((old) => names.reduce((sofar, name) => setIn(sofar, ["header", name], undefined), old));
});

byId("add-extra").addEventListener("click", () => {
  const id = `x${identity()}`; // a key that looks like a number would jump the queue
  set(["extras", id], { id, text: "" });
  byId(`extra-${id}`).querySelector("input").focus();
});

byId("extras").addEventListener("input", ({ target }) => {
  const [{ id }, name] = [target.closest("li").dataset, target.dataset.extra];
  const value = name === "text" ? target.value : { text: target.value, language };
  edit((old) => (old.extras[id] ? setIn(old, ["extras", id, name], value) : old), `${id}-${name}`);
});

byId("extras").addEventListener("click", ({ target, detail }) => {
  if ("removeExtra" in target.dataset && detail < 2) set(["extras", target.closest("li").dataset.id], undefined);
});

for (const id of ["terms", "extras"]) byId(id).addEventListener("focusout", endRun);
