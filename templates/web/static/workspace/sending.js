// Downloads, and the revisions that they make.

import { takeBack } from "../notice.js";
import { answered, answerTo } from "./answers.js";
import { arrange, busy, byId, cloned, setText } from "./dom.js";
import { linesOf } from "./edits.js";
import { withData } from "./files.js";
import { about, enquiry, stored, synchronise } from "./open.js";
import { mark } from "./register.js";
import { ask, Refusal } from "./server.js";
import { reveal } from "./table.js";
import { showFirstFault } from "./terms.js";
import { byWhom, say } from "./words.js";

// A file that a revised one has replaced has no lines.
const filesOf = (sent) => Object.values(sent.files).filter(({ id }) => linesOf(sent).some((line) => line.origin?.file === id));

function save({ name, type, data }) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function toFirstFault(error) {
  showFirstFault();
  throw error;
}

function showPreview({ pictures, pages }) {
  const dialog = byId("preview");
  const images = pictures.map((src, at) => Object.assign(new Image(), { src, alt: say("pageOf", { page: at + 1, pages }) }));
  dialog.querySelector("div").replaceChildren(...images);
  setText(dialog.querySelector("span"), say("range", { first: 1, last: pictures.length, count: pages }));
  dialog.showModal();
}

// It is made from what this page shows. An offer is issued as a revision, and for that the register must have every edit.
async function send(job) {
  const sent = enquiry;
  const { id, touched, header, extras, draft, reprice } = sent;
  const body = { id, touched, header, extras, draft, reprice, lines: linesOf(sent) };
  const files = filesOf(sent);
  if (job === "workbook") {
    for (const file of files) save(await ask(job, { ...body, file: await withData(file) }));
  } else if (job === "preview") {
    showPreview(await ask(job, body).catch(toFirstFault));
  } else if (job === "questions") {
    save(await ask(job, { ...body, file: files.length === 1 ? await withData(files[0]).catch(() => null) : null }));
  } else {
    const isIssued = ["offer/pdf", "offer/html", "offer/xlsx"].includes(job);
    if (isIssued) await stored();
    if (isIssued && Object.keys(enquiry.clashes ?? {}).length) {
      byId("clashes").querySelector("button").focus();
      throw new Refusal(say("settleFirst"));
    }
    if (isIssued) await answered();
    const unconfirmed = isIssued && enquiry.order.find((each) => answerTo(each).has_price_to_confirm);
    if (unconfirmed) {
      reveal(unconfirmed, ".price input");
      throw new Refusal(say("confirmPrice"));
    }
    if (enquiry.touched !== touched) throw new Refusal(say("changedMeanwhile"));
    save(await ask(job, body).catch(toFirstFault));
    if (isIssued) for (const settled of ["settleFirst", "confirmPrice", "changedMeanwhile"]) takeBack(say(settled));
    await synchronise();
  }
}

export function drawRevisions() {
  const [revisions, orders] = byId("revisions").querySelectorAll("ul");
  const last = about.revisions.at(-1);
  byId("revisions").hidden = !last;
  byId("check-order").hidden = !last;
  arrange(revisions, about.revisions.map(drawRevision));
  arrange(orders, about.orders.map(drawOrder));
  byId("changed-since").hidden = !last || about.touched === (enquiry.touched ?? "");
  setText(byId("changed-since"), say("changedSince", { revision: last?.revision }));
  byId("is-deleted").hidden = !about.deleted;
  setText(byId("number"), about.number);
  if (!byId("status").ariaBusy) byId("status").value = about.status;
  for (const button of byId("sending").querySelectorAll("[data-send=workbook]")) button.hidden = !filesOf(enquiry).length;
}

function drawEntry(template, key, address, texts) {
  const id = `${template}-${about.id}-${key}`;
  const entry = byId(id) ?? Object.assign(cloned(template), { id });
  entry.querySelector("a").href = `/api/enquiries/${about.id}/${address}`;
  setText(entry.querySelector("span"), texts.filter(Boolean).join(" · "));
  return entry;
}

function drawRevision({ revision, issued, issued_by: person, total }) {
  return drawEntry("revision", revision, `revisions/${encodeURIComponent(revision)}`, [say("revision", { revision }), byWhom(issued, person), total]);
}

function drawOrder({ id, name, revision, checked, checked_by: person, agrees }) {
  return drawEntry("order", id, `orders/${id}`, [say("orderAgainst", { name, revision }), byWhom(checked, person), say(agrees ? "agrees" : "differs")]);
}

async function savedFile(link) {
  const response = await fetch(`${link.href}?saved=true`).catch(() => null);
  if (!response?.ok) throw new Refusal(say("unanswered"));
  return new File([await response.blob()], `${about.number}.yaml`);
}

function setMark(control, body) {
  return busy(control, async () => {
    await mark(about.id, body);
    await synchronise();
  });
}

byId("status").addEventListener("change", ({ target }) => setMark(target, { status: target.value }));
byId("is-deleted").querySelector("button").addEventListener("click", ({ target }) => setMark(target, { deleted: false }));

// `takeIn` opens a file as an enquiry.
export function listenForSending(takeIn) {
  byId("enquiry").addEventListener("click", ({ target, detail }) => {
    const { send: job, copy } = target.dataset;
    if (!target.closest("#formats > summary") && byId("formats").open) {
      if (byId("formats").contains(target)) byId("formats").firstElementChild.focus();
      byId("formats").open = false;
    }
    if (detail > 1) return;
    if (job) busy(target, () => send(job));
    if (copy !== undefined) busy(target, async () => takeIn(await savedFile(target.closest("li").querySelector("a"))));
  });
}
