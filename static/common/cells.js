// Editing a table in place. A cell shows three digits, and all of them while it has the focus.
import { askAgainFor } from "./morph.js";
import { problem } from "./notices.js";
import { page, refreshAtOnce } from "./refresh.js";
import { reasons, write } from "./requests.js";
import { showStatus } from "./status.js";

// For each cell: `seen` and `unit`, its stored value and its row's unit when the user entered it; `sent`, the text last
// sent; `message`, a row.
const states = new WeakMap();

function stateOf(cell) {
  if (!states.has(cell)) states.set(cell, { seen: cell.dataset.seen, unit: cell.closest("tr").dataset.unit });
  return states.get(cell);
}

function on(type, handle) {
  document.addEventListener(type, (event) => {
    if (event.target.matches?.(".cell") && !page.morphing) handle(event.target, event);
  });
}

function clearMessage(cell) {
  stateOf(cell).message?.remove();
  cell.removeAttribute("aria-invalid");
}

function showMessage(cell, text, actions) {
  const row = Object.assign(document.createElement("tr"), { className: "message" });
  row.dataset.local = "";
  row.dataset.about = cell.closest("tr").id;
  Object.assign(row.insertCell(), { colSpan: cell.closest("tr").cells.length }).append(problem(text, actions));
  cell.setAttribute("aria-invalid", "true");
  cell.closest("tr").after(row);
  stateOf(cell).message = row;
}

function release(cell) {
  askAgainFor(cell.closest("tr")); // refreshes have passed the cell by while it was being edited
  clearMessage(cell);
  for (const mark of ["data-dirty", "data-unsaved", "data-typed"]) cell.removeAttribute(mark);
  stateOf(cell).sent = undefined;
}

function revert(cell, stored) {
  release(cell);
  if (stored !== undefined) adopt(cell, stored);
  cell.value = cell.dataset.full;
  if (cell === document.activeElement) cell.select?.();
  showStatus();
  refreshAtOnce();
}

function adopt(cell, stored) {
  stateOf(cell).seen = cell.dataset.seen = JSON.stringify(stored);
  cell.dataset.full = typeof stored === "object" ? "" : stored;
  // Until the refresh brings the rounded form. This sets only the default: typed text stays.
  if (cell.tagName === "INPUT") cell.defaultValue = cell.dataset.full;
}

function commit(cell) {
  if (cell.matches("[data-dirty]") && cell.value !== stateOf(cell).sent) send(cell);
}

function send(cell) {
  const state = stateOf(cell);
  const value = (state.sent = cell.value);
  const unit = () => (state.unit === undefined ? "" : `, "unit": ${JSON.stringify(state.unit)}`);
  const fields = () => ({ field: cell.name, value, seen: `{"${cell.name}": ${state.seen}${unit()}}` });
  write(cell.closest("tr").dataset.save, fields, ({ text, error }) => {
    clearMessage(cell);
    if (error) return showRefusal(cell, error);
    adopt(cell, JSON.parse(text).stored);
    if (cell.value === value) release(cell);
    refreshAtOnce();
  });
}

function showRefusal(cell, error) {
  const theirs = error.current?.[cell.name];
  const useMine = () => {
    if (theirs !== undefined) stateOf(cell).seen = JSON.stringify(theirs);
    stateOf(cell).unit = error.current?.unit ?? stateOf(cell).unit;
    send(cell);
  };
  const undo = { "Take it back": () => revert(cell) };
  const mine = error.current?.unit === undefined ? "Use mine" : "Use mine, in the new unit";
  const choices = { invalid: undo, conflict: { "Keep theirs": () => revert(cell, theirs), [mine]: useMine } };
  showMessage(cell, `Not saved. ${reasons(error)}`, choices[error.code] ?? { "Try again": () => send(cell), ...undo });
}

function neighbour(cell, key) {
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const line = [...cell.closest("tr").querySelectorAll(".cell")];
    return line[line.indexOf(cell) + (key === "ArrowLeft" ? -1 : 1)];
  }
  const step = key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling";
  for (let row = cell.closest("tr")[step]; row; row = row[step]) {
    const found = row.querySelector(`.cell[name=${cell.name}]`);
    if (found) return found;
  }
}

function leavesCell(cell, key) {
  if (key === "ArrowUp" || key === "ArrowDown") return true;
  if (key !== "ArrowLeft" && key !== "ArrowRight") return false;
  if (cell.tagName === "SELECT") return true;
  const allSelected = cell.selectionStart === 0 && cell.selectionEnd === cell.value.length;
  const atEdge = key === "ArrowLeft" ? cell.selectionEnd === 0 : cell.selectionStart === cell.value.length;
  return allSelected || atEdge;
}

on("focusin", (cell) => {
  if (cell.matches("[data-dirty]")) return;
  Object.assign(stateOf(cell), { seen: cell.dataset.seen, unit: cell.closest("tr").dataset.unit });
  if (cell.value !== cell.dataset.full) cell.value = cell.dataset.full;
  cell.select?.();
});

on("input", (cell) => {
  cell.toggleAttribute("data-dirty", true);
  cell.toggleAttribute("data-unsaved", true);
  if (cell.tagName === "SELECT") commit(cell);
});

on("focusout", (cell) => {
  commit(cell);
  if (cell.matches("input:not([data-dirty])")) cell.value = cell.defaultValue;
});

on("keydown", (cell, event) => {
  if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") return revert(cell);
  if (event.key === "F2") return cell.setSelectionRange?.(cell.value.length, cell.value.length);
  const key = event.key === "Enter" ? (event.shiftKey ? "ArrowUp" : "ArrowDown") : event.shiftKey ? "" : event.key;
  if (!leavesCell(cell, key)) return;
  event.preventDefault();
  commit(cell);
  const next = neighbour(cell, key);
  if (next) next.focus();
  else cell.select?.(); // at the table's edge, what is typed next replaces the value too
});

// A text field would join a pasted column into one line, and "1", "250" would read as 1 250.
on("paste", (cell, event) => {
  if (cell.tagName === "TEXTAREA" || !/[\t\n]/.test(event.clipboardData.getData("text").trim())) return;
  event.preventDefault();
  clearMessage(cell);
  showMessage(cell, "Paste one value at a time.", { OK: () => revert(cell) });
});

document.addEventListener("refreshed", () => {
  for (const message of document.querySelectorAll("tr.message")) {
    const row = document.getElementById(message.dataset.about);
    if (!row) message.remove();
    else if (!message.contains(document.activeElement) && row.nextElementSibling !== message) row.after(message);
  }
});
