// A message at the foot of the window. An error stays until it is dismissed, or another error takes its place.

const box = document.getElementById("notice");
const alarm = document.getElementById("alarm");
let timer;

export function notice(text, isError = false) {
  if (isError) {
    alarm.querySelector("span").textContent = text;
    alarm.hidden = !text;
    return;
  }
  box.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => (box.textContent = ""), 5000);
}

alarm.querySelector("button").addEventListener("click", () => {
  alarm.hidden = true;
  document.getElementById("main").focus({ preventScroll: true });
});

// Clears this error, and no other that has come since.
export function takeBack(text) {
  if (alarm.querySelector("span").textContent === text) notice("", true);
}
