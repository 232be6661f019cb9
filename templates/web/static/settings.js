// The menu. The language and the units are cookies, and a switch loads the page again at the same address.

const SWITCHED = "regulator-configurator.switched";
const CONFIGURED = "regulator-configurator.configured";

// With no `query`, the one that this tab has kept.
export function keepConfigured(query) {
  try {
    if (query !== undefined) sessionStorage.setItem(CONFIGURED, query);
    document.getElementById("to-configure").search = sessionStorage.getItem(CONFIGURED) ?? "";
  } catch {
    // The browser allows no storage.
  }
}

keepConfigured();

// A page with unsaved edits listens for "leaving", and adds a promise to `detail`. One that gives false keeps the page.
async function mayLeave() {
  const waits = [];
  document.dispatchEvent(new CustomEvent("leaving", { detail: waits }));
  return !(await Promise.all(waits)).includes(false);
}

for (const picker of document.querySelectorAll("[data-setting]")) {
  const { setting } = picker.dataset;
  const shown = [...picker.options].find((option) => option.defaultSelected) ?? picker.options[0];
  shown.selected = true; // a browser may restore another one on Back
  picker.addEventListener("change", async () => {
    if (!(await mayLeave())) {
      shown.selected = true;
      return;
    }
    document.cookie = `${setting}=${picker.value}; path=/; max-age=31536000; samesite=lax`;
    const url = new URL(location);
    url.searchParams.delete(setting);
    history.replaceState({ ...history.state, [SWITCHED]: setting }, "", url);
    location.reload();
  });
  if (history.state?.[SWITCHED] === setting) {
    history.replaceState({ ...history.state, [SWITCHED]: "" }, "");
    picker.focus({ preventScroll: true });
  }
}
