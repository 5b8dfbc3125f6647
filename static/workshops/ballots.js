// Each part of a ballot is saved as it changes: first to the outbox, then to the server, until that has answered.
import { showApplicableFields } from "../common/fields.js";
import { problem, warn } from "../common/notices.js";
import { refresh } from "../common/refresh.js";
import { reasons, write } from "../common/requests.js";
import { showStatus } from "../common/status.js";
import * as outbox from "./outbox.js";

const RETRY_MS = 3000;
const queued = new Set();
let retry;

const partOf = (element) => element.closest?.("form.ballot [data-vote]");
const controlsOf = (part) => [...part.querySelectorAll("input, textarea")];

function fieldsOf(part) {
  const { source, unit } = part.closest("form").dataset;
  const fields = { source, unit, [part.dataset.vote]: "" };
  for (const { name, type, checked, value } of controlsOf(part)) {
    if (type === "checkbox") fields[name] = checked ? "on" : "";
    else if (type !== "radio" || checked) fields[name] = value;
  }
  return fields;
}

function fill(part, fields) {
  for (const control of controlsOf(part)) {
    if (control.type === "checkbox") control.checked = fields[control.name] === "on";
    else if (control.type === "radio") control.checked = fields[control.name] === control.value;
    else control.value = fields[control.name] ?? "";
  }
}

function release(part) {
  part.querySelector("[data-local]")?.remove();
  for (const element of [part, ...controlsOf(part)]) {
    for (const mark of ["data-dirty", "data-typed", "data-unqueued"]) element.removeAttribute(mark);
  }
}

/** Abstaining and giving values rule each other out, as do a size and a range. */
function clearRivals(control) {
  const form = control.closest("form");
  const abstains = control.name === "abstains";
  if (control.name === "reason" || (abstains && !control.checked)) return;
  const part = (name) => form.querySelector(`[data-vote=${name}]`);
  const endsAbstention = !abstains && form.elements.abstains.checked;
  for (const rival of (abstains ? ["sensitivity", "size"] : ["abstains"]).map(part)) {
    fill(rival, {});
    release(rival);
    outbox.remove(rival.id, outbox.get(rival.id));
  }
  // The abstention may never have reached the server, which would then still hold the other scale.
  if (endsAbstention) queue(part(control.name === "sensitivity" ? "size" : "sensitivity"));
  const sameScale = { size: ["low", "high"], low: ["size"], high: ["size"] }[control.name] ?? [];
  if (control.type === "text") for (const name of sameScale) form.elements[name].value = "";
}

function queue(part) {
  part.removeAttribute("data-unqueued");
  part.toggleAttribute("data-dirty", true);
  for (const control of controlsOf(part)) control.removeAttribute("data-typed");
  outbox.put(part.id, { address: part.closest("form").action, fields: fieldsOf(part), at: Date.now() });
  flush();
}

function flush() {
  clearTimeout(retry);
  for (const key of outbox.keys().filter((key) => !queued.has(key))) {
    let entry = outbox.get(key);
    queued.add(key);
    // Read again when its turn comes. If another tab has sent it by then, an empty change goes.
    const current = () => (outbox.get(key) ? (entry = outbox.get(key)).fields : { source: entry.fields.source });
    write(entry.address, current, ({ error }) => answered(key, entry, error));
  }
  showStatus({ waiting: outbox.keys().length });
}

function answered(key, entry, error) {
  queued.delete(key);
  const part = document.getElementById(key);
  const isFinal = !error || ["invalid", "wrong_state", "not_found", "permission_denied"].includes(error.code);
  if (isFinal) outbox.remove(key, entry);
  else retry = setTimeout(flush, RETRY_MS);
  part?.querySelector("[data-local]")?.remove();

  const isMistyped = error?.code === "invalid" && part && !error.problems[0]?.path.endsWith("source");
  if (!isFinal) part?.append(problem(`Not saved yet. ${error.message} It is kept on this device, and will be sent.`));
  else if (outbox.get(key)) flush();
  else if (isMistyped) refuse(part, entry, error);
  else if (part && !part.matches("[data-unqueued]")) release(part);

  if (isFinal && error && !isMistyped) {
    warn(error.code === "wrong_state" ? reasons(error) : `A vote of yours was not counted. ${reasons(error)}`);
    refresh();
  }
  showStatus({ waiting: outbox.keys().length });
  document.dispatchEvent(new Event("answered"));
}

/** An earlier value is no longer on the screen, so it must not go on counting. */
function refuse(part, { address, fields: { source } }, error) {
  part.append(problem(`Not counted. ${reasons(error)}`));
  for (const control of controlsOf(part)) control.toggleAttribute("data-typed", true);
  write(address, () => ({ source, [part.dataset.vote]: "" }), () => {});
}

function showWaiting() {
  for (const key of outbox.keys()) {
    const part = document.getElementById(key);
    if (!part || part.matches("[data-dirty]")) continue;
    fill(part, outbox.get(key).fields);
    part.toggleAttribute("data-dirty", true);
  }
  showApplicableFields();
}

document.addEventListener("input", ({ target }) => {
  const part = partOf(target);
  if (!part) return;
  part.toggleAttribute("data-dirty", true);
  part.toggleAttribute("data-unqueued", true);
  clearRivals(target);
});

// Not on each key: half of a typed number must never be counted.
for (const type of ["change", "focusout"]) {
  document.addEventListener(type, ({ target }) => partOf(target)?.matches("[data-unqueued]") && queue(partOf(target)));
}

document.addEventListener("submit", (event) => event.target.matches("form.ballot") && event.preventDefault());
document.addEventListener("visibilitychange", () => document.querySelectorAll("[data-unqueued]").forEach(queue));
document.addEventListener("connected", flush);
document.addEventListener("refreshed", showWaiting);
window.addEventListener("online", flush);
// Another tab has had a vote acknowledged.
window.addEventListener("storage", ({ key, newValue }) => key?.startsWith("vmea-vote") && !newValue && refresh());
showWaiting();
flush();
