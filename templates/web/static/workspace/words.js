// The scripts' texts, which the page brings in its own language.

const words = JSON.parse(document.getElementById("words").textContent);

export const language = document.documentElement.lang;
export const MOST_LINES = words.mostLines;

export const figure = (count) => count.toLocaleString(language);

export function say(name, values = {}) {
  return words[name].replace(/\{(\w+)\}/g, (_, slot) => (typeof values[slot] === "number" ? figure(values[slot]) : values[slot]));
}

export function moment(time) {
  return new Date(time).toLocaleString(language === "en" ? navigator.language : language, { dateStyle: "medium", timeStyle: "short" });
}
