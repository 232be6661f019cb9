// The keyboard in the table of lines, as in a spreadsheet.

import { byId } from "./dom.js";
import { listedLines, reveal } from "./table.js";

const CELLS = ".main [data-do=open], .main [data-field]";
const DOWNWARD = { ArrowDown: 1, ArrowUp: -1 };
const RIGHTWARD = { ArrowRight: 1, ArrowLeft: -1 };

function goDown(cell, step) {
  const listed = listedLines();
  const next = listed[listed.indexOf(cell.closest("[data-line]").dataset.line) + step];
  if (next) reveal(next, cell.dataset.field ? `.main [data-field="${cell.dataset.field}"]` : "button");
}

// Within a text the arrows move the caret, up to its end.
function isAtEnd({ selectionStart: start, selectionEnd: end, value }, step) {
  if (start === undefined || end - start === value.length) return true;
  return start === end && start === (step > 0 ? value.length : 0);
}

function goAcross(cell, step) {
  const cells = [...cell.closest("tr").querySelectorAll(CELLS)];
  cells[cells.indexOf(cell) + step]?.focus();
}

byId("table").addEventListener("keydown", (event) => {
  const { key, target, shiftKey } = event;
  if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
  if (key === "Escape") byId("send-offer").focus();
  if (!target.matches(CELLS)) return;
  if (key === "Enter" && target.matches("input")) goDown(target, shiftKey ? -1 : 1);
  else if (DOWNWARD[key] && !shiftKey) goDown(target, DOWNWARD[key]);
  else if (RIGHTWARD[key] && !shiftKey && isAtEnd(target, RIGHTWARD[key])) goAcross(target, RIGHTWARD[key]);
  else return;
  event.preventDefault();
  document.activeElement.select?.();
});
