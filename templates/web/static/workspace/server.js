// Requests to the server.

import { language, say } from "./words.js";

export const units = document.querySelector("[data-setting=units] [selected]")?.value ?? "metric";

// An error whose message is for the user. With a `status` of 0, the server could not be reached.
export class Refusal extends Error {
  constructor(message, status = 422) {
    super(message);
    this.status = status;
  }

  // Whether it is about what was asked. If not, the same request may succeed later.
  get isAnswered() {
    return ![0, 401].includes(this.status);
  }
}

export async function request(path, { method = "GET", query, body } = {}) {
  const isJson = body && !(body instanceof FormData);
  const sent = isJson ? { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } : { body };
  const address = `${path}?${new URLSearchParams({ lang: language, units, ...query })}`;
  const response = await fetch(address, { method, cache: "no-store", ...sent }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!answer) throw new Refusal(say("unanswered"), response?.status === 500 ? 500 : 0);
  if (!response.ok) throw new Refusal(response.status === 401 ? say("signedOut") : answer.detail, response.status);
  return answer;
}

export const ask = (job, body) => request(`/enquiry/${job}`, { method: "POST", body });

export function dataUrl(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(new Refusal(say("fileGone"))));
    reader.readAsDataURL(blob);
  });
}
