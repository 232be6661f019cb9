// The scripts' texts, which the page brings in its own language.

const words = JSON.parse(document.getElementById("words").textContent);

export const language = document.documentElement.lang;
export const MOST_LINES = words.mostLines;

export const figure = (count) => count.toLocaleString(language);

const plurals = new Intl.PluralRules(language);

// A text with a count comes as its forms for a few sample counts.
function formFor(forms, count) {
  const alike = Object.keys(forms).find((sample) => plurals.select(Number(sample)) === plurals.select(count));
  return forms[alike] ?? Object.values(forms).at(-1);
}

export function say(name, values = {}) {
  const wording = typeof words[name] === "string" ? words[name] : formFor(words[name], values.count);
  return wording.replace(/\{(\w+)\}/g, (_, slot) => (typeof values[slot] === "number" ? figure(values[slot]) : values[slot]));
}

const usersLanguage = language === "en" ? navigator.language : language;

export function byWhom(time, person) {
  return [new Date(time).toLocaleString(usersLanguage, { dateStyle: "medium", timeStyle: "short" }), person].filter(Boolean).join(", ");
}

// `amount` is a decimal text, and keeps its places.
export function money(amount, currency) {
  if (!amount) return "";
  const places = amount.split(".")[1]?.length ?? 0;
  return `${new Intl.NumberFormat(language, { minimumFractionDigits: places }).format(amount)} ${currency ?? ""}`.trim();
}
