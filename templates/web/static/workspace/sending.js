// Downloads, and the revisions that they make.

import { notice } from "../notice.js";
import { arrange, busy, byId, cloned, setText } from "./dom.js";
import { linesOf, setIn } from "./edits.js";
import { withData } from "./files.js";
import { attach, attachment, edit, enquiry, note } from "./open.js";
import { ask, Refusal } from "./server.js";
import { showFirstFault, totals } from "./terms.js";
import { moment, say } from "./words.js";

const revisionOf = ({ header }) => String(header.revision ?? "").trim() || "0";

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

// It is made from what this page shows, whether or not storage has taken it.
async function send(job) {
  const sent = enquiry;
  const { header, extras, draft, reprice } = sent;
  const body = { header, extras, draft, reprice, lines: linesOf(sent) };
  const files = Object.values(sent.files);
  if (job === "workbook") {
    for (const file of files) save(await ask(job, { ...body, file: await withData(file) }));
  } else if (job === "preview") {
    showPreview(await ask(job, body).catch(toFirstFault));
  } else if (job === "questions") {
    save(await ask(job, { ...body, file: files.length === 1 ? await withData(files[0]).catch(() => null) : null }));
  } else {
    const { sent: record, ...made } = await ask(job, body).catch(toFirstFault);
    save(made);
    if (record && enquiry?.id === sent.id) await keepRevision(sent, made, record);
  }
}

async function keepRevision(sent, made, { issued, saved, total }) {
  const revision = revisionOf(sent);
  const entry = { revision, issued, total, touched: sent.touched, time: Date.now() };
  note((old) => setIn(old, ["revisions", revision], entry));
  if (!(await attach(sent.id, `sent/${revision}`, { made, saved }))) notice(say("full"), true);
}

export function drawRevisions() {
  const entries = Object.values(enquiry.revisions).toSorted((one, other) => (one.time ?? 0) - (other.time ?? 0));
  const current = enquiry.revisions[revisionOf(enquiry)];
  const list = byId("revisions").querySelector("ul");
  byId("revisions").hidden = !entries.length;
  arrange(list, entries.map((entry) => drawRevision(list, entry)));
  byId("changed-since").hidden = !current || current.touched === enquiry.touched;
  setText(byId("changed-since").querySelector("span"), say("changedSince", { revision: revisionOf(enquiry) }));
  for (const button of byId("enquiry").querySelectorAll("[data-revise]")) {
    button.hidden = !current || !totals.next_revision;
    setText(button, say("startRevision", { revision: totals.next_revision }));
  }
  for (const button of byId("sending").querySelectorAll("[data-send=workbook]")) button.hidden = !Object.keys(enquiry.files).length;
}

function drawRevision(list, { revision, time, total }) {
  const entry = [...list.children].find((each) => each.dataset.revision === revision) ?? cloned("revision");
  entry.dataset.revision = revision;
  setText(entry.querySelector("span"), [say("revision", { revision }), time && moment(time), total].filter(Boolean).join(" · "));
  for (const button of entry.querySelectorAll("button")) button.hidden = !time;
  return entry;
}

function startRevision() {
  const { issued } = enquiry.revisions[revisionOf(enquiry)];
  const revision = totals.next_revision;
  edit((old) => setIn({ ...old, header: { ...old.header, revision, superseded: issued } }, ["header", "date"], undefined));
  notice(say("revision", { revision }));
}

// `takeIn` opens a file as an enquiry.
export function listenForSending(takeIn) {
  byId("enquiry").addEventListener("click", ({ target, detail }) => {
    const { send: job, sent: wish, revise } = target.dataset;
    if (!target.closest("#formats > summary") && byId("formats").open) {
      if (byId("formats").contains(target)) byId("formats").firstElementChild.focus();
      byId("formats").open = false;
    }
    if (detail > 1) return;
    if (job) busy(target, () => send(job));
    if (revise !== undefined) startRevision();
    if (!wish) return;
    busy(target, async () => {
      const { revision } = target.closest("li").dataset;
      const kept = await attachment(`sent/${revision}`);
      if (!kept) throw new Refusal(say("fileGone"));
      if (wish === "document") save(kept.made);
      else await takeIn(new File([kept.saved], `${enquiry.name} (${say("revision", { revision })}).yaml`));
    });
  });
}
