// On a narrow screen the answer stands below the form, so submitting brings it into view.

import { settled } from "./live.js";

const isNarrow = matchMedia("(max-width: 900px)");

document.getElementById("live").addEventListener("submit", async () => {
  if (!(await settled())) return;
  const fault = document.querySelector("#duty [aria-invalid]");
  if (fault) {
    fault.closest("details")?.setAttribute("open", "");
    fault.focus();
  } else if (isNarrow.matches) {
    const answer = document.getElementById("answer");
    answer.focus({ preventScroll: true });
    answer.scrollIntoView();
  }
});
