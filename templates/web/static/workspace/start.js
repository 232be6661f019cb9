// The start page's list of enquiries.

import { deleteEnquiry } from "./database.js";
import { arrange, byId, cloned, keepingFocus, setText } from "./dom.js";
import { allEnquiries, otherTabs } from "./shelf.js";
import { moment, say } from "./words.js";

const list = byId("kept").querySelector("ul");

export async function drawStart() {
  const entries = (await allEnquiries()).map(({ id, name, header, order, updated }) => {
    const entry = byId(`kept-${id}`) ?? cloned("kept-enquiry");
    const customer = String(header.customer ?? "").split("\n")[0];
    const revision = header.revision && say("revision", { revision: header.revision });
    entry.id = `kept-${id}`;
    entry.dataset.id = id;
    Object.assign(entry.querySelector("a"), { href: `/enquiry?id=${id}`, textContent: name || say("untitled") });
    setText(entry.querySelector("span"), [customer, revision, say("lineCount", { count: order.length }), moment(updated)].filter(Boolean).join(" · "));
    return entry;
  });
  keepingFocus(() => {
    arrange(list, entries);
    byId("kept").hidden = !entries.length;
  });
}

list.addEventListener("click", async ({ target }) => {
  const entry = target.closest("li");
  if (!("delete" in target.dataset) || !confirm(say("confirmDelete", { name: entry.querySelector("a").textContent }))) return;
  await deleteEnquiry(entry.dataset.id);
  otherTabs.postMessage(entry.dataset.id);
  await drawStart();
});

otherTabs.addEventListener("message", () => byId("start").hidden || drawStart());
