// The Configure page's own buttons. Each acts on the answer to everything typed.

import { settled } from "./live.js";
import { notice } from "./notice.js";
import { keepConfigured } from "./settings.js";

const form = document.getElementById("live");

// Outside a secure context there is no clipboard, so the text is shown to be copied by hand.
async function copy(button) {
  const { id } = button;
  if (!(await settled())) return;
  const fresh = document.getElementById(id);
  if (!fresh) return;
  const text = fresh.dataset.copy ?? new URL(fresh.dataset.copyLink, location).href;
  try {
    await navigator.clipboard.writeText(text);
    notice(fresh.dataset.done);
  } catch {
    prompt(fresh.textContent, text);
  }
}

form.addEventListener("click", ({ target }) => {
  if (target.matches("[data-copy], [data-copy-link]")) copy(target);
  // A click on the value that we chose makes it the user's own, though the radio does not change.
  if (target.matches("input[data-ours]")) target.dispatchEvent(new Event("input", { bubbles: true }));
});

// A link that has done its work is gone, and its option's value takes the focus.
form.addEventListener("shown", () => {
  const focused = document.activeElement;
  if (focused.matches("a, input, summary")) return;
  focused.closest(".option")?.querySelector("input:checked")?.focus({ preventScroll: true });
});

// The link in the menu leads back to what was being configured. That of an enquiry's line is kept with the line.
form.addEventListener("shown", () => new URLSearchParams(location.search).has("line") || keepConfigured(location.search));
