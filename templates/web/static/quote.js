// The quotation lives in this browser's storage. The server keeps nothing, so no other browser can see it.
"use strict";

const STORE = "regulator-configurator.quotation.1";
const page = document.getElementById("quotation");

function kept() {
  try {
    return { quotation: {}, lines: [], ...JSON.parse(localStorage.getItem(STORE)) };
  } catch {
    return { quotation: {}, lines: [] };
  }
}

function change(edit) {
  const state = kept();
  edit(state);
  try {
    localStorage.setItem(STORE, JSON.stringify(state));
  } catch {
    notice(document.body.dataset.full, true);
    return false;
  }
  showCount();
  return true;
}

function showCount() {
  const basket = document.getElementById("basket");
  basket.textContent = kept().lines.length;
  basket.hidden = basket.textContent === "0";
}

function stateForm() {
  const form = new FormData();
  form.set("state", JSON.stringify(kept()));
  return form;
}

function showQuotation() {
  const state = kept();
  for (const field of page.querySelectorAll("[data-header]")) {
    field.value = state.quotation[field.dataset.header] ?? field.querySelector("[selected]")?.value ?? "";
  }
  for (const flag of page.querySelectorAll("[data-flag]")) flag.checked = Boolean(state[flag.dataset.flag]);
  const logo = document.getElementById("logo-shown");
  logo.hidden = !state.quotation.logo;
  if (state.quotation.logo) logo.querySelector("img").src = state.quotation.logo;
  showLines();
}

function showLines(field) {
  document.getElementById("preview").hidden = true;
  refresh(document.getElementById("live"), field);
}

function mayReplace() {
  return !kept().lines.length || confirm(page.dataset.confirm);
}

document.addEventListener("click", ({ target }) => {
  if (target.dataset.add && change((state) => state.lines.push(...JSON.parse(target.dataset.add)))) {
    notice(document.body.dataset.added);
  }
});
window.addEventListener("storage", () => (showCount(), page && showQuotation()));
window.addEventListener("pageshow", () => (showCount(), page && showQuotation()));

page?.addEventListener("htmx:configRequest", ({ detail }) => {
  const state = kept();
  delete state.quotation.logo;
  detail.parameters.state = JSON.stringify(state);
});

page?.addEventListener("input", async ({ target }) => {
  const { header, flag, line, field } = target.dataset;
  if (header) change((state) => (state.quotation[header] = target.value));
  if (flag) change((state) => (state[flag] = target.checked));
  if (field) change((state) => (state.lines[line][field] = target.value));
  if (target.type !== "file") return showLines(target);
  const [file] = target.files;
  if (file && target.id === "logo") {
    const reader = new FileReader();
    reader.onload = () => (change((state) => (state.quotation.logo = reader.result)), showQuotation());
    reader.readAsDataURL(file);
  } else if (file && mayReplace()) {
    const form = new FormData();
    form.set("file", file);
    const opened = await (await post("/quote/open", form))?.json();
    if (opened) change((state) => Object.assign(state, opened, { draft: false, reprice: false }));
    showQuotation();
  }
  target.value = "";
});

page?.addEventListener("click", ({ target }) => {
  if (target.dataset.document) download(target, `/quote/document/${target.dataset.document}`, stateForm());
  if (target.dataset.remove) {
    target.disabled = true; // a second click would remove the next line
    change((state) => state.lines.splice(target.dataset.remove, 1));
    showLines();
  }
  if (target.id === "drop-logo") change((state) => delete state.quotation.logo) && showQuotation();
  if (target.id === "start-anew" && mayReplace()) {
    change((state) => {
      const { seller, logo, terms } = state.quotation;
      Object.assign(state, { quotation: { seller, logo, terms }, lines: [], draft: false, reprice: false });
    });
    showQuotation();
  }
  if (target.id === "show-preview") {
    const form = document.getElementById("preview-form");
    const frame = document.getElementById("preview");
    form.elements.state.value = JSON.stringify(kept());
    frame.hidden = false;
    form.submit();
    frame.scrollIntoView({ behavior: "smooth" });
  }
});
