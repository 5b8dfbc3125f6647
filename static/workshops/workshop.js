// What every page of a workshop does.
import { refreshPart } from "../common/live.js";
import { refresh } from "../common/refresh.js";
import { request } from "../common/requests.js";
import "./ballots.js";
import "./board.js";
import "./pager.js";

const PRESENCE_MS = 25000;
let timer = { text: null, endsAt: 0 };

function reportPresence() {
  const address = document.querySelector("main").dataset.here;
  if (address && !document.hidden) request(address, { method: "POST" });
}

// The server sends the seconds that are left, since this device's clock may be wrong.
function showTimer() {
  const face = document.querySelector("[data-seconds]");
  if (!face) return;
  if (timer.text !== face.dataset.seconds) timer = { text: face.dataset.seconds, endsAt: Date.now() + 1000 * face.dataset.seconds };
  const left = Math.max(0, Math.ceil((timer.endsAt - Date.now()) / 1000));
  face.textContent = left ? `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}` : "Time is up";
  face.classList.toggle("warn", left === 0);
}

document.addEventListener("refreshed", showTimer);
document.addEventListener("visibilitychange", () => {
  reportPresence();
  if (!document.hidden) refresh(); // one's own votes may have changed in another tab
});
setInterval(showTimer, 250);
setInterval(() => {
  reportPresence();
  if (!document.hidden) refreshPart(); // nobody announces that their battery has died
}, PRESENCE_MS);
showTimer();
reportPresence();
