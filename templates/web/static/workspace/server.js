// Requests to the server, which keeps nothing between them.

import { language, say } from "./words.js";

export const units = document.querySelector("[data-setting=units] [selected]")?.value ?? "metric";

// An error whose message is for the user. Without `isAnswered`, the server could not be reached.
export class Refusal extends Error {
  constructor(message, isAnswered = true) {
    super(message);
    this.isAnswered = isAnswered;
  }
}

export async function ask(job, body) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/enquiry/${job}?lang=${language}&units=${units}`, request).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!answer) throw new Refusal(say("unanswered"), response?.status === 500);
  if (!response.ok) throw new Refusal(answer.detail);
  return answer;
}

export function dataUrl(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(new Refusal(say("fileGone"))));
    reader.readAsDataURL(blob);
  });
}
