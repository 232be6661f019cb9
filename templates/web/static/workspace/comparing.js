// A file that comes to an enquiry which has lines: a revised enquiry, or the customer's order.

import { arrange, byId, cloned, setText } from "./dom.js";
import { linesOf, reviseLines, setIn, takeFile, withSender } from "./edits.js";
import { about, attach, edit, enquiry, synchronise } from "./open.js";
import { ask, request } from "./server.js";
import { say } from "./words.js";

const dialog = byId("comparison");

// The value of the button that closes it. Escape gives none.
function answerTo(asking) {
  asking.returnValue = "";
  asking.showModal();
  return new Promise((resolve) => asking.addEventListener("close", () => resolve(asking.returnValue), { once: true }));
}

const listed = (texts) => texts.map((textContent) => Object.assign(document.createElement("li"), { textContent }));

function drawRow({ status, label, name, details, is_proposed: isProposed }) {
  const entry = cloned("compared");
  entry.className = status;
  setText(entry.querySelector("b"), label);
  setText(entry.querySelector("span"), name);
  entry.querySelector("ul").append(...listed(details));
  if (isProposed === undefined) entry.querySelector("input").remove();
  else entry.querySelector("input").checked = isProposed;
  return entry;
}

function showComparison(kind, title, summary, rows, remarks) {
  dialog.dataset.kind = kind;
  setText(dialog.querySelector("h2"), title);
  setText(dialog.querySelector(".summary"), summary);
  arrange(dialog.querySelector(".findings"), rows.map(drawRow));
  arrange(dialog.querySelector(".remarks"), listed(remarks));
  return answerTo(dialog);
}

// "order", "revised", or nothing.
export function whatItIs(name) {
  if (!about.revisions.length) return "revised";
  setText(byId("what-it-is").querySelector("h2"), name);
  return answerTo(byId("what-it-is"));
}

export async function checkOrder(blob) {
  const body = new FormData();
  body.append("file", blob);
  const check = await request(`/api/enquiries/${enquiry.id}/orders`, { method: "POST", body });
  await synchronise();
  const summary = [check.conclusion, check.agrees && say("won")].filter(Boolean).join(" ");
  await showComparison("order", say("orderAgainst", { name: blob.name, revision: check.revision }), summary, check.rows, check.not_compared);
}

// Nothing changes before the seller has seen what would. It gives what to tell them.
export async function takeRevised(file, data, arriving, sender) {
  const there = JSON.stringify(linesOf(enquiry));
  const { rows, remarks } = await ask("compare", { lines: linesOf(enquiry), arriving });
  const differing = rows.filter((row) => row.status !== "same");
  const isUnrelated = !rows.some((row) => row.ids.length && row.lines.length);
  const [was, now] = [enquiry.header.enquiry_reference, sender.enquiry_reference];
  const isRenumbered = Boolean(was && now) && was !== now;
  if (isRenumbered) remarks.push(`${byId("header-enquiry_reference").labels[0].textContent}: ${was} → ${now}`);
  const counts = Object.fromEntries(["changed", "added", "missing", "same"].map((status) => [status, rows.filter((row) => row.status === status).length]));
  if (!isUnrelated && !differing.length && !remarks.length) return say("nothingNew");
  const choice = isUnrelated ? "add" : await showComparison("revised", file.name, say("compared", counts), differing, remarks);
  if (!choice) return "";
  const boxes = dialog.querySelectorAll(".findings input");
  const declined = new Set(isUnrelated ? [] : differing.filter((_, at) => !boxes[at].checked));
  await attach(file.id, data);
  // A colleague has changed a line meanwhile, and what was compared would overwrite that.
  if (choice === "apply" && JSON.stringify(linesOf(enquiry)) !== there) return takeRevised(file, data, arriving, sender);
  const before = enquiry.order.length;
  const revised = (old) => setIn(reviseLines(old, file, rows, declined), ["header", "enquiry_reference"], now || was);
  edit((old) => withSender(choice === "add" ? takeFile(old, file, arriving) : revised(old), sender));
  return choice === "add" ? say("linesAdded", { count: enquiry.order.length - before }) : say("appliedTo", { count: differing.length - declined.size });
}
