// The workspace: the start page, or the enquiry that the address names.

import { notice } from "../notice.js";
import { answerSoon, freshAnswer, wanted } from "./answers.js";
import { drawClashes } from "./clashes.js";
import { busy, byId, keepingFocus, setText, showRefusal } from "./dom.js";
import { blankEnquiry } from "./edits.js";
import { drawFile, showFile } from "./file-view.js";
import { takeIn } from "./files.js";
import "./keys.js";
import "./lines.js";
import { moveIn } from "./moving.js";
import { about, changed, enquiry, fault, note, onChange, openEnquiry, redo, steps, undo } from "./open.js";
import { drawShared, findSharing } from "./points.js";
import { createEnquiry, currentEnquiry, fetchEnquiry, makeCurrent, titleOf } from "./register.js";
import { drawRequirements } from "./requirements.js";
import { drawRevisions, listenForSending } from "./sending.js";
import { drawStart } from "./start.js";
import { drawTable, reveal, setView } from "./table.js";
import { drawTerms } from "./terms.js";
import { say } from "./words.js";

const WIDE_ENOUGH_FOR_THE_FILE = 2000; // px
const startTitle = document.title;

function draw() {
  if (!enquiry) return;
  keepingFocus(() => {
    const sharing = findSharing();
    drawTable(sharing);
    drawShared(sharing);
    drawRequirements();
    drawTerms();
    drawRevisions();
    drawClashes();
    drawFile();
  });
  byId("unsaved").hidden = !fault;
  setText(byId("unsaved").querySelector("span"), fault);
  byId("undo").ariaDisabled = String(!steps.done.length);
  byId("redo").ariaDisabled = String(!steps.undone.length);
  document.title = `${about.number} ${titleOf(about)} · ${startTitle}`;
  if (document.hasFocus()) makeCurrent(enquiry);
  answerSoon();
}

async function show(opened) {
  await openEnquiry(opened);
  keepingFocus(() => {
    byId("start").hidden = Boolean(opened);
    byId("enquiry").hidden = !opened;
  });
  document.title = startTitle;
  byId("to-workspace").ariaCurrent = opened ? null : "page";
  byId("to-quote").ariaCurrent = opened ? "page" : null;
  if (!opened) return drawStart();
  makeCurrent(enquiry);
  setView({ state: "", words: "" });
  showFile("", innerWidth >= WIDE_ENOUGH_FOR_THE_FILE || !enquiry.order.length);
  showSources(false);
  const id = location.hash.replace("#line-", "");
  wanted.opened = enquiry.lines[id] ? id : "";
  changed();
  if (!wanted.opened) return;
  reveal(id);
  await freshAnswer(id).catch(() => {});
  if (!document.activeElement.matches("input, select, textarea")) reveal(id);
}

async function showNew(opened) {
  history.pushState(null, "", `/enquiry?id=${opened.about.id}`);
  await show(opened);
  scrollTo(0, 0);
  byId("lines").focus({ preventScroll: true });
}

async function followAddress() {
  const id = new URLSearchParams(location.search).get("id");
  if (id && id === enquiry?.id) return;
  const isStart = ["/", "/validate"].includes(location.pathname);
  const found = isStart ? null : await (id ? fetchEnquiry(id) : currentEnquiry()).catch(showRefusal);
  if (found && !id) {
    const url = new URL(location);
    url.pathname = "/enquiry";
    url.searchParams.set("id", found.about.id);
    history.replaceState(history.state, "", url);
  }
  await show(found);
}

function showSources(isShown) {
  keepingFocus(() => (byId("more-sources").hidden = !isShown));
  byId("show-sources").ariaExpanded = String(isShown);
}

// A refusal stays beside the drop zone until the next file is tried. Tells whether all were read.
async function takeFiles(blobs, kind) {
  const box = byId(enquiry ? "more-sources" : "start").querySelector("[data-refusal]");
  const refusals = [];
  box.hidden = true;
  await busy(byId("workspace"), async () => {
    for (const blob of blobs) {
      const taken = await takeIn(blob, showNew, kind).catch((error) => showRefusal(error, (text) => refusals.push(text)));
      if (taken?.needsALook) showFile(taken.id);
    }
    const shown = byId(enquiry ? "more-sources" : "start").querySelector("[data-refusal]");
    showSources(refusals.length > 0);
    Object.assign(shown, { textContent: refusals.join("\n"), hidden: !refusals.length });
    if (refusals.length) shown.focus();
    changed();
  });
  return !refusals.length;
}

async function takeText(box) {
  if (box.value.trim() && (await takeFiles([new File([box.value], say("pasted"))]))) box.value = "";
}

byId("workspace").addEventListener("change", async ({ target }) => {
  if (!("file" in target.dataset)) return;
  await takeFiles([...target.files], target.dataset.file || undefined);
  target.value = "";
});

byId("workspace").addEventListener("click", ({ target }) => target.dataset.read && takeText(byId(target.dataset.read)));

// What is pasted outside a box, or into the empty one, is read at once.
document.addEventListener("paste", (event) => {
  const { target, clipboardData } = event;
  if (target.closest?.("dialog, input, textarea") && !("pasted" in target.dataset && !target.value)) return;
  const box = byId(enquiry ? "more-pasted" : "pasted");
  const text = clipboardData.getData("text/plain");
  event.preventDefault();
  if (text) box.value = text;
  if (text) takeText(box);
  else if (clipboardData.files.length) takeFiles([...clipboardData.files]);
});

document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  takeFiles([...event.dataTransfer.files]);
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!enquiry || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target.closest("input, textarea")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
});

byId("start-empty").addEventListener("click", ({ target }) => busy(target, async () => showNew(await createEnquiry(blankEnquiry()))));
byId("try-sample").addEventListener("click", async (event) => {
  event.preventDefault();
  const sample = await fetch(event.target.href).catch(() => notice(say("unanswered"), true));
  if (sample) takeFiles([new File([await sample.blob()], "sample.txt")]);
});
byId("show-sources").addEventListener("click", () => showSources(byId("more-sources").hidden));
byId("name").addEventListener("input", ({ target: { value } }) => note((old) => ({ ...old, name: value })));
byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
window.addEventListener("popstate", followAddress);
window.addEventListener("pageshow", ({ persisted }) => persisted && !enquiry && drawStart());

onChange(draw);
listenForSending((file) => takeFiles([file], "new"));
await moveIn();
await followAddress();
