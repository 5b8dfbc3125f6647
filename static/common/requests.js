// Writes go out one at a time, in the order they were made.
import { showStatus } from "./status.js";

const TIMEOUT_MS = 45000;
export const UNREACHABLE = "The server cannot be reached.";
export const writes = { started: 0, pending: 0, queue: Promise.resolve() };

export function errorIn(text, status) {
  try {
    return JSON.parse(text).error;
  } catch {
    return { code: "failed", message: `The server answered with error ${status}.`, problems: [] };
  }
}

/** Resolves to { text, headers }, or to { error } in the API's shape. */
export async function request(address, options = {}) {
  const headers = { "HX-Request": "true", "X-CSRFToken": document.querySelector("meta[name=csrf-token]").content };
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS), ...options, headers: { ...headers, ...options.headers } });
    const text = await response.text();
    return response.ok ? { text, headers: response.headers } : { error: errorIn(text, response.status) };
  } catch {
    return { error: { code: "unreachable", message: UNREACHABLE, problems: [] } };
  }
}

/** `fields` is called when the write's turn comes, and `handle` gets the reply before the next one starts. */
export function write(address, fields, handle) {
  writes.started += 1;
  showStatus({ saving: ++writes.pending });
  writes.queue = writes.queue
    .then(() => request(address, { method: "POST", body: new URLSearchParams(fields()) }))
    .then(handle)
    .catch(reportError)
    .finally(() => showStatus({ saving: --writes.pending }));
}

export function reasons(error) {
  return error.problems.length ? error.problems.map((problem) => problem.message).join(" ") : error.message;
}
