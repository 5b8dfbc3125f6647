// Fetches the page again and brings <main> up to date, without a reload.
import { heldRows, morph } from "./morph.js";
import { problem, warn } from "./notices.js";
import { request, writes } from "./requests.js";
import { showStatus } from "./status.js";

const PAUSE_MS = 120;
const RETRY_MS = 2000;
const UNNOTICED_MS = 500;
const SHUT_OUT = ["not_found", "permission_denied"];
export const FINAL_ERRORS = [...SHUT_OUT, "not_authenticated"];
export const page = { morphing: false };
let running = false;
let wanted = false;
let endPause;
let overdue;
// Numbers of events: the newest that was heard and is not yet asked for, and the newest that the page is known to show.
const events = { heard: 0, shown: 0 };

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function refresh() {
  wanted = true;
  return keepFetching();
}

/** For the user's own edit, which should not wait for the pause between two refreshes. */
export function refreshAtOnce() {
  refresh();
  endPause?.();
}

/** The event of one's own edit costs no second fetch, since the first one shows it. */
export function catchUp(number) {
  events.heard = number;
  keepFetching();
}

const isBehind = () => wanted || events.heard > events.shown;

async function keepFetching() {
  if (!isBehind()) return;
  overdue ??= setTimeout(sayUpdating, UNNOTICED_MS);
  if (running) return;
  running = true;
  try {
    while (isBehind()) {
      const milliseconds = await fetchAndShow();
      if (!isBehind()) stopSayingUpdating();
      await Promise.race([pause(milliseconds), new Promise((resolve) => (endPause = resolve))]);
    }
  } finally {
    running = false;
  }
}

function sayUpdating() {
  if (document.querySelector("main:not(.stale) [data-holds]")) {
    document.body.append(Object.assign(document.createElement("p"), { id: "updating", textContent: "Updating the figures…" }));
  }
}

function stopSayingUpdating() {
  overdue = clearTimeout(overdue);
  document.getElementById("updating")?.remove();
}

/** Resolves to how long to wait before the next one. */
async function fetchAndShow() {
  while (writes.pending) await writes.queue;
  wanted = false;
  events.heard = events.shown = 0;
  const writesBefore = writes.started;
  const started = performance.now();
  const { text, error } = await request(location.href, { headers: heldRows() });
  if (error) {
    if (SHUT_OUT.includes(error.code)) withdraw(error.message);
    else markStale(`What you see may be out of date. ${error.message}`);
    wanted ||= !FINAL_ERRORS.includes(error.code);
    return RETRY_MS;
  }
  // A copy from before the user's own write would put the old value back.
  if (writes.started !== writesBefore) {
    wanted = true;
    return 0;
  }
  show(new DOMParser().parseFromString(text, "text/html"));
  // A busy server answers slowly, and is then asked less often.
  return Math.min(Math.max(PAUSE_MS, performance.now() - started), RETRY_MS);
}

function markStale(text) {
  stopSayingUpdating();
  document.getElementById("stale")?.remove();
  const message = Object.assign(problem(text), { id: "stale" });
  const main = document.querySelector("main");
  main.classList.add("stale");
  main.before(message);
}

/** The page is no longer this user's to see. What they had typed is their own, and is handed back. */
function withdraw(reason) {
  const typed = [...document.querySelectorAll(":is(main, dialog) [data-typed]")];
  page.morphing = true;
  document.querySelector("main").replaceChildren();
  page.morphing = false;
  document.querySelector("dialog[open]")?.close();
  document.title = "No longer available";
  markStale(reason);
  reportLost(typed.filter((field) => field.value.trim()));
}

function show(fresh) {
  if (!fresh.querySelector("main")) return; // a form that is shown as a page of its own
  document.getElementById("stale")?.remove();
  // Signing in again in another tab renews the token.
  document.querySelector("meta[name=csrf-token]").content = fresh.querySelector("meta[name=csrf-token]").content;
  const focused = document.activeElement;
  const typed = [...document.querySelectorAll("main [data-typed]")];
  page.morphing = true;
  try {
    morph(document.querySelector("main"), fresh.querySelector("main"));
    // With no table to go into, a patch would pass for the whole of one.
    for (const stray of document.querySelectorAll("main [data-patch]")) {
      stray.remove();
      wanted = true;
    }
    if (focused?.isConnected && focused !== document.activeElement) focused.focus({ preventScroll: true });
  } finally {
    page.morphing = false;
  }
  // A page that comes in patches reads the number of the last event before anything else.
  if (document.querySelector("main [data-holds]")) events.shown = Number(document.querySelector("main").dataset.lastEvent);
  reportLost(typed.filter((field) => !field.isConnected && field.value.trim()));
  document.title = fresh.title;
  document.dispatchEvent(new Event("refreshed"));
  showStatus();
}

function reportLost(fields) {
  const lost = fields.map((field) => `${field.ariaLabel ?? field.name}: ${field.value}`);
  if (lost.length) warn(`Not saved, since someone changed or closed what you were editing. You had typed:\n${lost.join("\n")}`);
}

// Marks text that the user has typed. Whoever saves it takes the mark off.
document.addEventListener("input", ({ target }) => target.matches(":is(main, dialog) :is(textarea, [type=text], input.cell)") && target.toggleAttribute("data-typed", true));
