// Fetches the page again and brings <main> up to date, without a reload.
import { morph } from "./morph.js";
import { problem, warn } from "./notices.js";
import { request, writes } from "./requests.js";
import { showStatus } from "./status.js";

const PAUSE_MS = 120;
const RETRY_MS = 2000;
const SHUT_OUT = ["not_found", "permission_denied"];
export const FINAL_ERRORS = [...SHUT_OUT, "not_authenticated"];
export const page = { morphing: false };
let running = false;
let wanted = false;

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export async function refresh() {
  wanted = true;
  if (running) return;
  running = true;
  try {
    while (wanted) {
      wanted = false;
      await pause(await fetchAndShow());
    }
  } finally {
    running = false;
  }
}

/** Resolves to how long to wait before the next one. */
async function fetchAndShow() {
  while (writes.pending) await writes.queue;
  const writesBefore = writes.started;
  const started = performance.now();
  const { text, error } = await request(location.href);
  if (error) {
    if (SHUT_OUT.includes(error.code)) withdraw(error.message);
    else markStale(`What you see may be out of date. ${error.message}`);
    wanted ||= !FINAL_ERRORS.includes(error.code);
    return RETRY_MS;
  }
  // A copy from before the user's own write would put the old value back.
  if (writes.started === writesBefore) show(new DOMParser().parseFromString(text, "text/html"));
  else wanted = true;
  // A busy server answers slowly, and is then asked less often.
  return Math.min(Math.max(PAUSE_MS, performance.now() - started), RETRY_MS);
}

function markStale(text) {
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
    if (focused?.isConnected && focused !== document.activeElement) focused.focus({ preventScroll: true });
  } finally {
    page.morphing = false;
  }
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
