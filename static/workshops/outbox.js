// Votes that the server has not acknowledged. They outlive a reload, and all tabs share them.
const PREFIX = `vmea-vote ${document.querySelector("main").dataset.user} `;

function openStore() {
  try {
    localStorage.setItem("vmea-probe", "");
    localStorage.removeItem("vmea-probe");
    return localStorage;
  } catch {
    return {}; // storage is blocked, so votes wait in this page only
  }
}

const store = openStore();

/** A newer entry under the same key replaces the older, so votes cannot overtake each other. */
export function put(key, entry) {
  store[PREFIX + key] = JSON.stringify(entry);
}

export function get(key) {
  return JSON.parse(store[PREFIX + key] ?? "null");
}

export function keys() {
  return Object.keys(store).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
}

/** Unless it has been replaced meanwhile. */
export function remove(key, entry) {
  if (store[PREFIX + key] === JSON.stringify(entry)) delete store[PREFIX + key];
}
