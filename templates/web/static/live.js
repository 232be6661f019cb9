// The live form. The server renders every state; this file asks for it and morphs it into the page.
// The form gets a "shown" event after each answer.

import { notice } from "./notice.js";

const TYPING_PAUSE = 200; // ms
const RETRY_PAUSE = 2000;
const form = document.querySelector("form[data-live]");
const foldedByHand = new WeakSet();

let latest = Promise.resolve(true);
let underWay;
let isBehind = false;
let ownError = "";
let shownQuery = location.search;
let lastPicked = "";
let lastTyped = "";

// True once the page shows the answer to everything typed. False if the server did not answer.
export async function settled() {
  if (isBehind && !underWay) ask(typedAddress);
  let awaited;
  while (awaited !== latest) await (awaited = latest);
  return !isBehind;
}

function typedAddress() {
  const url = new URL(form.getAttribute("action"), location);
  url.search = new URLSearchParams(new FormData(form));
  if (lastPicked) url.searchParams.set("keep", lastPicked);
  if (lastTyped) url.searchParams.set("edited", lastTyped);
  return url;
}

// Asking cancels the answer under way, so an answer that arrives always reflects all that was typed.
function ask(address, pause = 0) {
  underWay?.abort();
  const asking = new AbortController();
  underWay = asking;
  isBehind = true;
  form.classList.add("waiting");
  latest = new Promise((resolve) => setTimeout(resolve, pause))
    .then(() => fetchAndShow(address(), address === typedAddress, asking.signal))
    .catch(() => {
      if (asking.signal.aborted) return;
      complain(document.body.dataset.offline);
      setTimeout(() => isBehind && !underWay && ask(address), RETRY_PAUSE);
    })
    .finally(() => {
      if (underWay !== asking) return;
      underWay = null;
      form.classList.remove("waiting");
    });
}

async function fetchAndShow(url, isTyped, signal) {
  for (const picker of document.querySelectorAll("[data-setting]")) {
    const shown = picker.querySelector("[selected]") ?? picker.options[0];
    url.searchParams.set(picker.dataset.setting, shown.value);
  }
  const response = await fetch(url, { signal, headers: { "Live-Update": "1" }, cache: "no-store" });
  const text = await response.text();
  signal.throwIfAborted();
  const address = response.headers.get("Live-Address");
  if (!address) return complain(JSON.parse(text).detail);
  remember(address);
  show(text, isTyped && !response.redirected);
  isBehind = false;
  complain("");
  form.dispatchEvent(new Event("shown", { bubbles: true }));
}

// Takes back only its own error: another one may have come since.
function complain(text) {
  if (text || (ownError && document.querySelector("#alarm span").textContent === ownError)) notice(text, true);
  ownError = text;
}

function remember(address) {
  const url = new URL(address, location);
  const current = new URL(location);
  for (const setting of ["lang", "units"]) {
    if (current.searchParams.has(setting)) url.searchParams.set(setting, current.searchParams.get(setting));
  }
  const sorted = ({ searchParams }) => String([...searchParams].sort());
  if (sorted(url) !== sorted(current)) history.pushState(null, "", url);
  shownQuery = location.search;
}

// Morphing keeps the elements, and with them focus, the caret and what the user has unfolded.
function show(html, keepsTyping) {
  const around = [];
  for (let each = document.activeElement; form.contains(each); each = each.parentElement) around.push(each.id);
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  Idiomorph.morph(form, [...fresh.content.children], {
    morphStyle: "innerHTML",
    ignoreActiveValue: keepsTyping && document.activeElement.matches("input[type=text], textarea"),
    callbacks: { beforeAttributeUpdated: (name, element, change) => name !== "open" || (change !== "remove" && !foldedByHand.has(element)) },
  });
  if (around.length && !form.contains(document.activeElement)) focusNearest(around);
}

function focusNearest(ids) {
  for (const id of ids.filter(Boolean)) {
    const element = document.getElementById(id);
    if (!element?.getClientRects().length) continue;
    if (element.tabIndex < 0) element.tabIndex = -1;
    element.focus({ preventScroll: true });
    if (document.activeElement === element) return;
  }
}

form?.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  const isTyping = target.matches("input[type=text], textarea");
  lastPicked = target.type === "radio" ? target.name : "";
  if ("shown" in target.dataset) lastTyped = target.name;
  ask(typedAddress, isTyping ? TYPING_PAUSE : 0);
});

// A box is left alone while it is typed in. After that it shows its own part of a range, with the unit in the picker.
form?.addEventListener("focusout", ({ target }) => {
  if (!isBehind && document.hasFocus() && "shown" in target.dataset) target.value = target.dataset.shown;
});

form?.addEventListener("submit", (event) => {
  event.preventDefault();
  ask(typedAddress);
});

form?.addEventListener("click", async (event) => {
  if (event.target.closest("summary")) foldedByHand.add(event.target.closest("details"));
  const link = event.target.closest("a[href]");
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
  if (!link || !isPlain || link.target || link.hasAttribute("download") || link.hash) return;
  if (link.pathname === form.getAttribute("action")) {
    event.preventDefault();
    lastPicked = lastTyped = "";
    const url = new URL(link.href);
    ask(() => url);
  } else if (isBehind && link.id) {
    // The link still holds the state before the last edit.
    event.preventDefault();
    const { id } = link;
    if (await settled()) document.getElementById(id)?.click();
  }
});

if (form) {
  // On a slow line, the user may have been quicker than this script.
  const isTouched = (box) => (box.type === "radio" ? box.checked && !box.defaultChecked : box.type === "text" && box.value !== box.defaultValue);
  const isFresh = performance.getEntriesByType("navigation")[0]?.type !== "back_forward"; // on Back, a browser fills the form itself
  if (isFresh) [...form.elements].findLast(isTouched)?.dispatchEvent(new Event("input", { bubbles: true }));
  document.addEventListener("leaving", ({ detail }) => detail.push(settled()));
  window.addEventListener("online", settled);
  window.addEventListener("popstate", () => {
    if (location.search === shownQuery) return;
    lastPicked = lastTyped = "";
    ask(() => new URL(form.getAttribute("action") + location.search, location));
  });
}
