// The words in the top bar that say whether the page is connected and saved.
const state = { connection: "", saving: 0, waiting: 0, typing: false };

export function showStatus(changes = {}) {
  Object.assign(state, changes);
  const status = document.getElementById("status");
  if (!status) return;
  const busy = state.saving || state.typing;
  const refused = !busy && (state.waiting > 0 || document.querySelector("main :is([data-local], .settle[data-unsaved])") !== null);
  const connection = { live: "Live", lost: "Offline" }[state.connection];
  const saving = busy ? "saving…" : refused ? "not saved" : "saved";
  status.textContent = connection ? `${connection} · ${saving}` : "";
  status.classList.toggle("trouble", refused || state.connection === "lost");
}
