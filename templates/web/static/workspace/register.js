// The enquiries that the server keeps, and which of them the other pages add to.

import { ask, request } from "./server.js";
import { say } from "./words.js";

const CURRENT = "regulator-configurator.current";

// Each gives `about`, which is its entry in the list, and its `document`. With `version`, only if that has changed.
export const fetchEnquiry = (id, version = 0) => request(`/enquiry/kept/${encodeURIComponent(id)}`, { query: { version } });
// One that is new gets its number as its reference, and the seller's details from the latest.
export const createEnquiry = (document, files = {}, isNew = true, number = "") => ask("kept", { document, files, is_new: isNew, number });

export const mark = (id, body) => request(`/api/enquiries/${id}`, { method: "PATCH", body });

export function titleOf({ customer, enquiry_reference: reference, name }) {
  return [customer.split("\n")[0], reference, name].filter(Boolean).join(" · ") || say("untitled");
}

export function current() {
  try {
    return JSON.parse(localStorage.getItem(CURRENT)) ?? {};
  } catch {
    return {};
  }
}

export function makeCurrent({ id, order }) {
  try {
    localStorage.setItem(CURRENT, JSON.stringify({ id, count: order.length }));
  } catch {
    // Then Select and Configure start a new enquiry.
  }
  showCount(order.length);
}

export function showCount(count = current().count) {
  Object.assign(document.getElementById("basket"), { textContent: count ?? "", hidden: !count });
}

// Nothing, if it is deleted or the register does not have it.
export async function currentEnquiry() {
  const { id } = current();
  const found = id && (await fetchEnquiry(id).catch((error) => (error.status === 404 ? null : Promise.reject(error))));
  return found && !found.about.deleted ? found : null;
}
