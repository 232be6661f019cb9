// The customer's file beside the lines.

import { byId, keepingFocus, morph, parsed, setText, showRefusal } from "./dom.js";
import { setIn } from "./edits.js";
import { readAnew, remember, rememberedFor, withData } from "./files.js";
import { changed, enquiry } from "./open.js";
import { ask } from "./server.js";
import { say } from "./words.js";

const panel = byId("customer-file");
const view = { isOpen: false, id: "", first: 0, around: null };
let marked = null;
let shown = "";

export function showFile(id, isOpen = true) {
  Object.assign(view, { isOpen, id, first: 0, around: null });
  shown = "";
}

export function drawFile() {
  const files = Object.values(enquiry.files);
  const file = enquiry.files[view.id] ?? files[0];
  const isOpen = view.isOpen && Boolean(file);
  byId("show-file").hidden = !file;
  byId("show-file").ariaExpanded = String(isOpen);
  panel.hidden = !isOpen;
  if (!isOpen) return;
  view.id = file.id;
  const wanted = JSON.stringify([enquiry.id, { ...file, removed: null }, view, files.length]);
  if (wanted === shown) return;
  shown = wanted;
  byId("which-file").replaceChildren(...files.map(({ id, name }) => new Option(name, id, false, id === file.id)));
  drawOffer(file);
  fetchView(file, wanted);
}

async function fetchView(file, wanted) {
  let fresh;
  try {
    fresh = [...parsed((await ask("file", { file: await withData(file), first: view.first, around: view.around })).html).children];
  } catch (error) {
    fresh = [Object.assign(document.createElement("p"), { className: "refusal", textContent: error.message })];
  }
  if (wanted !== shown) return;
  keepingFocus(() => morph(byId("file-view"), fresh, "innerHTML"));
  markRow();
}

async function drawOffer(file) {
  const remembered = await rememberedFor(file.titles).catch(() => null);
  const isKnown = remembered && JSON.stringify(remembered.columns) === JSON.stringify(file.columns);
  const offer = byId("remember");
  keepingFocus(() => (offer.hidden = !Object.keys(file.columns ?? {}).length));
  offer.dataset.known = isKnown ? "yes" : "";
  setText(offer.querySelector("span"), isKnown ? say("remembered", { name: remembered.name }) : say("rememberOffer"));
  setText(offer.querySelector("button"), say(isKnown ? "forget" : "remember"));
}

function markRow() {
  const rows = [...panel.querySelectorAll("[data-row]")];
  const row = marked?.file === view.id && rows.find(({ dataset }) => dataset.sheet === marked.cell[0] && Number(dataset.row) === marked.cell[1]);
  for (const each of rows) each.classList.toggle("marked", each === row);
  const box = byId("cells");
  if (row && (row.offsetTop < box.scrollTop || row.offsetTop > box.scrollTop + box.clientHeight - 40)) box.scrollTop = row.offsetTop - box.clientHeight / 2;
  return Boolean(row);
}

byId("show-file").addEventListener("click", () => {
  showFile(view.id, !view.isOpen);
  changed();
  if (view.isOpen) panel.scrollIntoView({ block: "nearest" });
});

byId("table").addEventListener("focusin", ({ target }) => {
  const origin = enquiry.lines[target.closest("[data-line]")?.dataset.line]?.origin;
  marked = origin?.cell ? origin : null;
  if (!view.isOpen || markRow() || !marked) return;
  Object.assign(view, { id: marked.file, around: marked.cell });
  drawFile();
});

panel.addEventListener("change", async ({ target }) => {
  const { reading, title } = target.dataset;
  if (target.id === "which-file") showFile(target.value);
  if (reading || title) {
    const [path, value] = [reading ? [reading] : ["columns", title], target.value || undefined];
    await readAnew(view.id, (file) => setIn(file, path, value)).catch(showRefusal);
    shown = ""; // a refused setting goes back to what holds
  }
  changed();
});

panel.addEventListener("click", async ({ target }) => {
  if (target.dataset.first) {
    Object.assign(view, { first: Number(target.dataset.first), around: null });
    drawFile();
  } else if (target.matches("#remember button")) {
    const file = enquiry.files[view.id];
    await remember(file.titles, byId("remember").dataset.known ? null : file.columns).catch(showRefusal);
    await drawOffer(file);
  }
});
