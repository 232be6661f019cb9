// Live forms. The server renders every state; this file asks for it and morphs it into the page.
"use strict";

const TYPING_PAUSE = 200; // ms

// Morphing keeps the elements, and with them focus, the caret and what the user has unfolded.
htmx.defineExtension("morph", {
  isInlineSwap: (style) => style === "morph",
  handleSwap(style, target, fragment) {
    if (style !== "morph") return false;
    Idiomorph.morph(target, [...fragment.children], {
      morphStyle: "innerHTML",
      ignoreActiveValue: true,
      callbacks: { beforeAttributeUpdated: (name) => name !== "open" },
    });
    return [target];
  },
});

let noticeTimer;
function notice(text, isError = false) {
  const box = document.getElementById("notice");
  box.textContent = text;
  box.classList.toggle("error", isError);
  clearTimeout(noticeTimer);
  if (!isError) noticeTimer = setTimeout(() => notice(""), 3000);
}

// Any edit cancels the answer under way, so an answer that arrives always reflects all that was typed.
let pause;
let lastPicked = "";
function refresh(asker, field) {
  const isTyping = field?.matches("textarea, input[type=text]");
  lastPicked = field?.type === "radio" ? field.name : "";
  htmx.trigger(asker, "htmx:abort");
  clearTimeout(pause);
  if (isTyping) pause = setTimeout(() => htmx.trigger(asker, "edited"), TYPING_PAUSE);
  else htmx.trigger(asker, "edited");
}

function newSource(field) {
  document.getElementById(field.id === "file" ? "cells" : "file").value = "";
  document.getElementById("live").replaceChildren();
}

document.addEventListener("input", ({ target }) => {
  if (target.dataset.setting) {
    document.cookie = `${target.dataset.setting}=${target.value}; path=/; max-age=31536000; samesite=lax`;
    const url = new URL(location);
    url.searchParams.delete(target.dataset.setting);
    history.replaceState(history.state, "", url);
    location.reload();
  } else if (target.form?.hasAttribute("hx-trigger")) {
    if (target.id === "file" || target.id === "cells") newSource(target);
    if (target.id === "sheet") target.form.querySelectorAll("[name=accepted], [name=header]").forEach((old) => old.remove());
    if (target.id !== "cells" || target.value.trim()) refresh(target.form, target);
  }
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (lastPicked) detail.parameters.keep = lastPicked;
});

async function causeOf(response) {
  const answer = await response.json().catch(() => ({}));
  return answer.detail ?? document.body.dataset.offline;
}

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.xhr.getResponseHeader("content-type")?.includes("json")) return notice("");
  detail.shouldSwap = false;
  notice(JSON.parse(detail.xhr.responseText).detail, true);
});
document.addEventListener("htmx:sendError", () => notice(document.body.dataset.offline, true));

// The answer, or null once its refusal is shown.
async function post(url, body) {
  const response = await fetch(`${url}?lang=${document.documentElement.lang}`, { method: "POST", body }).catch(() => null);
  notice(response?.ok ? "" : response ? await causeOf(response) : document.body.dataset.offline, true);
  return response?.ok ? response : null;
}

async function download(button, url, body) {
  button.setAttribute("aria-busy", "true");
  const response = await post(url, body);
  button.removeAttribute("aria-busy");
  if (!response) return;
  const link = document.createElement("a");
  link.download = response.headers.get("content-disposition").match(/filename="(.+)"/)[1];
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

document.addEventListener("click", ({ target }) => {
  if (target.id === "notice") notice("");
  if (target.dataset.download) download(target, target.dataset.download, new FormData(target.form));
});

if (document.getElementById("drop")) {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    const file = document.getElementById("file");
    file.files = event.dataTransfer.files;
    file.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
