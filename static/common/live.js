// Listens for events. They carry no values: the page fetches itself again, or only its list of people.
import { morph } from "./morph.js";
import { catchUp, FINAL_ERRORS, pause, refresh } from "./refresh.js";
import { request } from "./requests.js";
import { showStatus } from "./status.js";

// The server greets a new stream at once and pings it every 20 seconds. Without that, the page polls.
const GREETING_MS = 2500;
const SILENCE_MS = 45000;
const POLL_MS = 2000;
const SHUT_OUT_MS = 6000;
const main = document.querySelector("main");
let lastEvent = Number(main.dataset.lastEvent);
let stream, deadline, polling;

const part = { running: false, wanted: false, askedAt: -Infinity };

export async function refreshPart() {
  Object.assign(part, { wanted: true, askedAt: performance.now() });
  if (part.running) return;
  part.running = true;
  for (let element; part.wanted && (element = document.querySelector("[data-part]")); ) {
    part.wanted = false;
    if (element.closest("details:not([open])")) break;
    const [address, started] = [element.dataset.part, performance.now()];
    const { text } = await request(address);
    const fresh = new DOMParser().parseFromString(text ?? "", "text/html").querySelector("[data-part]");
    if (fresh && element.dataset.part === address) morph(element, fresh);
    // A busy server is asked less often, which leaves it its time for votes.
    await pause(Math.max(element.dataset.pause, 5 * (performance.now() - started)));
  }
  part.running = false;
}

document.addEventListener("toggle", ({ target }) => target.querySelector("[data-part]") && refreshPart(), true);

// The whole page may have been made before the newest vote, and arrived after it.
document.addEventListener("refreshed", () => performance.now() - part.askedAt < 5000 && refreshPart());

function hear({ number, kind, own }) {
  if (number <= lastEvent) return;
  const hasMissedSome = number > lastEvent + 1; // old events are pruned
  lastEvent = number;
  if (own) document.dispatchEvent(new CustomEvent("own-vote", { detail: number }));
  if (!hasMissedSome && (kind === "voted" || kind === "presence")) refreshPart();
  else catchUp(number);
}

function connected() {
  showStatus({ connection: "live" });
  if (main.classList.contains("stale")) refresh();
  document.dispatchEvent(new Event("connected"));
}

async function poll() {
  const own = (polling = {});
  while (polling === own) {
    const { text, error } = await request(`${main.dataset.events}?once&after=${lastEvent}`);
    if (polling !== own) return;
    if (error) showStatus({ connection: "lost" });
    else {
      connected();
      JSON.parse(text).events.forEach(hear);
      if (stream.readyState === EventSource.CLOSED) openStream();
    }
    const isShutOut = FINAL_ERRORS.includes(error?.code);
    if (isShutOut) refresh(); // says why
    await pause(isShutOut ? SHUT_OUT_MS : POLL_MS);
  }
}

function unlessHeardWithin(milliseconds, act) {
  clearTimeout(deadline);
  deadline = setTimeout(act, milliseconds);
}

function openStream() {
  stream = new EventSource(`${main.dataset.events}?after=${lastEvent}`);
  let doubted = false;
  const alive = () => {
    polling = doubted = false;
    unlessHeardWithin(SILENCE_MS, connect);
  };
  stream.addEventListener("ping", () => {
    alive();
    connected();
  });
  stream.onmessage = (message) => {
    alive();
    hear(JSON.parse(message.data));
  };
  stream.onerror = () => {
    if (!polling && !doubted) unlessHeardWithin(stream.readyState === EventSource.CLOSED ? 0 : 1500, poll);
    doubted = true;
  };
}

function connect() {
  stream?.close();
  polling = false;
  clearTimeout(deadline);
  // Six open streams would block the browser, so hidden tabs hold none, and catch up when shown.
  if (document.hidden) return;
  unlessHeardWithin(GREETING_MS, poll);
  openStream();
}

export function listen() {
  if (!main.dataset.events) return;
  document.addEventListener("visibilitychange", connect);
  window.addEventListener("online", connect);
  window.addEventListener("offline", () => showStatus({ connection: "lost" }));
  window.addEventListener("pagehide", () => stream?.close());
  window.addEventListener("pageshow", (event) => event.persisted && connect());
  connect();
}
