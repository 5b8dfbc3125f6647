// The word in the top bar that says whether the page is connected and saved.
const state = { connection: "", saving: 0 };

export function showStatus(changes = {}) {
  Object.assign(state, changes);
  const status = document.getElementById("status");
  if (!status) return;
  const refused = document.querySelector("main [data-local]") !== null;
  const words = { live: "Live", lost: "Reconnecting…", "": "" }[state.connection];
  status.textContent = state.saving ? "Saving…" : refused ? "Not saved" : words;
  status.classList.toggle("trouble", refused || state.connection === "lost");
}
