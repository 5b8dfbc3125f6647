// Listens for the project's events. They carry no values: the page just fetches itself again.
import { refresh } from "./refresh.js";
import { showStatus } from "./status.js";

const RETRY_MS = 3000;
// The server ends each stream after a while, and the browser is back within a second.
const GRACE_MS = 1800;

export function listen() {
  const main = document.querySelector("main[data-events]");
  if (!main) return;
  let lastEvent = main.dataset.lastEvent;
  let stream, retry, doubt;

  function connect() {
    stream?.close();
    clearTimeout(retry);
    // Six open streams would block the browser, so hidden tabs hold none, and catch up when shown.
    if (document.hidden) return;
    stream = new EventSource(`${main.dataset.events}?after=${lastEvent}`);
    stream.onopen = () => {
      clearTimeout(doubt);
      doubt = undefined;
      showStatus({ connection: "live" });
      if (main.classList.contains("stale")) refresh();
    };
    stream.onmessage = (message) => {
      lastEvent = message.lastEventId;
      if (JSON.parse(message.data).kind !== "voted" || "followsVotes" in main.dataset) refresh();
    };
    stream.onerror = () => {
      doubt ??= setTimeout(() => showStatus({ connection: "lost" }), GRACE_MS);
      if (stream.readyState !== EventSource.CLOSED) return;
      refresh(); // says why, if access has ended
      retry = setTimeout(connect, RETRY_MS);
    };
  }

  document.addEventListener("visibilitychange", connect);
  window.addEventListener("online", connect);
  window.addEventListener("pagehide", () => stream?.close());
  window.addEventListener("pageshow", (event) => event.persisted && connect());
  connect();
}
