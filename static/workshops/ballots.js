// Each part of a ballot is saved as it changes: first to the outbox, then to the server, until that has answered.
import { showApplicableFields } from "../common/fields.js";
import { problem, warn } from "../common/notices.js";
import { refresh } from "../common/refresh.js";
import { reasons, write, writes } from "../common/requests.js";
import { showStatus } from "../common/status.js";
import * as outbox from "./outbox.js";

const RETRY_MS = 3000;
const NUMBER_PAUSE_MS = 300;
const REASON_EVERY_MS = 1000;
const RANGE = ["low", "high"];
const STILL_COUNTS = "Any value that you sent before counts until the server has withdrawn it.";
const queued = new Set();
const castHere = new Set(); // the numbers of the events that this page's own votes caused
const refusals = new WeakMap(); // by part: why what it holds does not count
let retry, typing;

const allParts = () => [...document.querySelectorAll("form.ballot [data-vote]")];
const partOf = (element) => element.closest?.("form.ballot [data-vote]");
const controlsOf = (part) => [...part.querySelectorAll("input, textarea")];
const hasCursor = (part) => part.contains(document.activeElement) && document.activeElement.matches("textarea, [type=text]");
const subjectIn = ({ source, failure_mode }) => (source ? { source } : { failure_mode });
const stillHolds = (part, fields) => JSON.stringify(fieldsOf(part)) === JSON.stringify(fields);
const showWhatWaits = () => showStatus({ waiting: outbox.keys().length, typing: Boolean(typing) });

function fieldsOf(part) {
  const { subject, id, unit } = part.closest("form").dataset;
  const fields = { [subject]: id, unit, [part.dataset.vote]: "" };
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

function clearProblem(part) {
  refusals.delete(part);
  part.querySelector("[data-local]")?.remove();
  for (const control of controlsOf(part)) control.removeAttribute("data-typed");
}

/** Lets the server's copy show again. Not under the cursor, where "1." would turn into "1" in mid-number. */
function releaseIfSaved(part) {
  if (outbox.get(part.id) || refusals.has(part)) return;
  clearProblem(part);
  part.toggleAttribute("data-dirty", hasCursor(part));
}

/** Abstaining and giving values rule each other out, as do a size and a range. */
function clearRivals(control) {
  const form = control.closest("form");
  const abstains = control.name === "abstains";
  if (control.name === "reason" || (abstains && !control.checked)) return;
  const scales = [...form.querySelectorAll("fieldset[data-vote]")];
  const endsAbstention = !abstains && form.elements.abstains.checked;
  for (const rival of abstains ? scales : [partOf(form.elements.abstains)]) {
    fill(rival, {});
    clearProblem(rival);
    outbox.remove(rival.id, outbox.get(rival.id));
    releaseIfSaved(rival);
  }
  // The abstention may never have reached the server, which would then still hold the other scales.
  if (endsAbstention) [partOf(form.elements.abstains), ...scales].forEach(keep);
  const sameScale = { size: RANGE, low: ["size"], high: ["size"] }[control.name] ?? [];
  if (control.type === "text") for (const name of sameScale) form.elements[name].value = "";
}

function keep(part) {
  refusals.delete(part);
  part.toggleAttribute("data-dirty", true);
  for (const control of controlsOf(part)) control.removeAttribute("data-typed");
  outbox.put(part.id, { address: part.closest("form").action, fields: fieldsOf(part), at: Date.now() });
}

function flush() {
  clearTimeout(retry);
  typing = clearTimeout(typing);
  for (const key of outbox.keys().filter((key) => !queued.has(key))) {
    let entry = outbox.get(key);
    queued.add(key);
    // Read again when its turn comes. If another tab has sent it by then, an empty change goes.
    const current = () => (outbox.get(key) ? (entry = outbox.get(key)).fields : subjectIn(entry.fields));
    write(entry.address, current, (reply) => answered(key, entry, reply));
  }
  showWhatWaits();
}

function noteEvent({ headers }) {
  castHere.add(Number(headers?.get("Event-Number")));
}

function answered(key, entry, { error, headers }) {
  noteEvent({ headers });
  queued.delete(key);
  const part = document.getElementById(key);
  const isFinal = !error || ["invalid", "wrong_state", "not_found", "permission_denied"].includes(error.code);
  if (isFinal) outbox.remove(key, entry);
  else retry = setTimeout(flush, RETRY_MS);
  if (part) clearProblem(part);

  const isMistyped = error?.code === "invalid" && !entry.refusal && !/(source|failure_mode)$/.test(error.problems[0]?.path);
  if (!isFinal) {
    const state = entry.refusal ? `${entry.refusal} ${STILL_COUNTS}` : `${error.message} It is kept on this device, and will be sent.`;
    part?.append(problem(`Not saved yet. ${state}`));
  } else if (outbox.get(key)) typing || flush();
  else if (isMistyped) withdraw(key, entry, reasons(error));
  else if (error) {
    part?.removeAttribute("data-dirty");
    warn(error.code === "wrong_state" ? reasons(error) : `A vote of yours was not counted. ${reasons(error)}`);
    refresh();
  } else if (!part) entry.refusal && warn(`A vote of yours was not counted. ${entry.refusal}`);
  else if (stillHolds(part, entry.typed)) refuse(part, entry.refusal);
  else releaseIfSaved(part);
  showWhatWaits();
  document.dispatchEvent(new Event("answered"));
}

/** An earlier value is no longer on the screen, so it must not go on counting. This waits in the outbox like a vote. */
function withdraw(key, { address, fields, at }, refusal) {
  const scale = Object.keys(fields).find((name) => !["source", "failure_mode", "unit"].includes(name));
  outbox.put(key, { address, fields: { ...subjectIn(fields), [scale]: "" }, at, typed: fields, refusal });
  const part = document.getElementById(key);
  if (part) refuse(part, refusal);
  typing || flush();
}

function refuse(part, refusal) {
  refusals.set(part, refusal);
  for (const control of controlsOf(part)) control.toggleAttribute("data-typed", true);
  showRefusal(part);
}

/** Half a number or half a range is no mistake while the cursor is still in it. */
function showRefusal(part) {
  const { low, high } = fieldsOf(part);
  const isUnfinished = hasCursor(part) && (RANGE.includes(document.activeElement.name) ? Boolean(low || high) : !low && !high);
  const outcome = outbox.get(part.id) ? `${refusals.get(part)} ${STILL_COUNTS}` : `Not counted. ${refusals.get(part)}`;
  const message = problem(isUnfinished ? refusals.get(part) : outcome);
  if (isUnfinished) Object.assign(message, { className: "unfinished", role: "status" });
  const shown = part.querySelector("[data-local]");
  if (!shown) part.append(message);
  else if (!shown.isEqualNode(message)) shown.replaceWith(message);
}

/** After the page has been fetched again: what waits in the outbox, and otherwise what the server has. */
function showVotes() {
  for (const part of allParts().filter((part) => !part.matches("[data-dirty]"))) {
    const waiting = outbox.get(part.id);
    part.toggleAttribute("data-dirty", Boolean(waiting));
    if (waiting) fill(part, waiting.typed ?? waiting.fields);
    else controlsOf(part).forEach(showStored);
  }
  showApplicableFields();
}

function showStored(control) {
  if (control.matches("[type=radio], [type=checkbox]")) control.checked = control.defaultChecked;
  else if (control.value !== control.defaultValue) control.value = control.defaultValue;
}

/** One's own vote has been changed in another tab or on another device. */
function followOwnVotes() {
  for (const part of allParts().filter((part) => !outbox.get(part.id) && !refusals.has(part))) {
    clearProblem(part);
    part.removeAttribute("data-dirty");
  }
  showWhatWaits();
  refresh();
}

document.addEventListener("input", ({ target }) => {
  const part = partOf(target);
  if (!part) return showStatus();
  clearRivals(target);
  keep(part);
  if (target.name === "reason") typing ??= setTimeout(flush, REASON_EVERY_MS);
  else {
    clearTimeout(typing);
    typing = setTimeout(flush, NUMBER_PAUSE_MS);
  }
  showWhatWaits();
});

document.addEventListener("change", ({ target }) => partOf(target) && flush());
document.addEventListener("focusout", ({ target }) => {
  const part = partOf(target);
  // Once the cursor has arrived wherever it is going.
  if (part) setTimeout(() => (refusals.has(part) ? showRefusal(part) : releaseIfSaved(part)));
});

document.addEventListener("submit", (event) => event.target.matches("form.ballot") && event.preventDefault());
document.addEventListener("visibilitychange", flush);
document.addEventListener("connected", () => typing || flush());
document.addEventListener("refreshed", showVotes);
document.addEventListener("own-vote", async ({ detail: number }) => {
  await writes.queue; // the event may overtake the reply
  if (!castHere.delete(number)) followOwnVotes();
});
window.addEventListener("online", flush);
window.addEventListener("storage", ({ key, newValue }) => key?.startsWith("vmea-vote") && !newValue && followOwnVotes());
showVotes();
flush();
