// Small aids for changing the page without disturbing its user.

import { notice } from "../notice.js";
import { Refusal } from "./server.js";

export const byId = (id) => document.getElementById(id);
export const cloned = (id) => byId(id).content.firstElementChild.cloneNode(true);

export function parsed(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  return holder.content;
}

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

// What is being typed, an answer not yet given and what the user has unfolded all stay as they are.
export function morph(element, fresh, morphStyle = "outerHTML", isTyping = true) {
  const keeps = (name, node, change) => (name === "open" ? change === "remove" : ["value", "checked"].includes(name) && node.matches("[data-draft]"));
  Idiomorph.morph(element, fresh, {
    morphStyle,
    ignoreActiveValue: isTyping && document.activeElement.matches("input[type=text], textarea"),
    callbacks: { beforeAttributeUpdated: (...how) => !keeps(...how) },
  });
}

// Makes `parent` hold these elements after its `fixed` first ones, moving as few as it can.
export function arrange(parent, elements, fixed = 0) {
  const wanted = new Set(elements);
  for (const child of [...parent.children].slice(fixed)) if (!wanted.has(child)) child.remove();
  elements.forEach((element, at) => {
    if (parent.children[fixed + at] !== element) parent.insertBefore(element, parent.children[fixed + at] ?? null);
  });
}

// If what has the focus goes, the focus moves to the nearest thing that stays.
export function keepingFocus(change) {
  const active = document.activeElement;
  const group = active.closest("[data-line], #extras > li, .entries > li, #kept tr");
  const near = [group, group?.nextElementSibling, group?.previousElementSibling];
  const section = active.closest("section");
  change();
  if (active === document.body || (document.activeElement !== document.body && document.activeElement.checkVisibility())) return;
  const firsts = near.map((each) => each?.querySelector("button, a"));
  const target = [active, byId(active.id), ...firsts, section, byId("lines"), byId("main")].find((each) => each?.checkVisibility());
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

export function showRefusal(error, show = (text) => notice(text, true)) {
  if (!(error instanceof Refusal)) throw error;
  show(error.message);
}

// Runs what a control asks for, once at a time, and shows a refusal.
export async function busy(control, work, show) {
  if (control.ariaBusy) return;
  control.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    showRefusal(error, show);
  } finally {
    control.ariaBusy = null;
  }
}
