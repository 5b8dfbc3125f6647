// Brings live elements in line with a fresh copy, and leaves alone what the user is busy with:
// data-dirty marks unsent input, data-keep an element that a script fills, data-local one that a script added.

export function morph(live, fresh) {
  if (live.nodeType !== Node.ELEMENT_NODE) {
    if (live.nodeValue !== fresh.nodeValue) live.nodeValue = fresh.nodeValue;
    return;
  }
  const isControl = live.matches("input, select, textarea");
  if (live.hasAttribute("data-keep") || (isControl && live.closest("[data-dirty]"))) return;
  if (fresh.hasAttribute("data-patch")) return patchRows(live, fresh);
  if (live.isEqualNode(fresh) && !isControl && !live.querySelector("[type=radio]")) return;
  const { value, checked } = fresh;
  copyAttributes(live, fresh);
  morphChildren(live, fresh);
  if (live.type === "radio") live.checked = checked;
  else if (isControl) showValue(live, value);
}

function showValue(control, value) {
  const focused = control === document.activeElement;
  const wanted = focused ? (control.dataset.full ?? value) : value;
  if (control.value === wanted) return;
  control.value = wanted;
  if (focused) control.select?.();
}

const OWNED_BY_THE_PAGE = new Set(["open", "data-dirty", "data-unsaved", "data-typed", "data-unqueued"]);

function copyAttributes(live, fresh) {
  for (const { name } of [...live.attributes]) {
    if (!fresh.hasAttribute(name) && !OWNED_BY_THE_PAGE.has(name)) live.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (live.getAttribute(name) !== value) live.setAttribute(name, value);
  }
}

function keyOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  return `${node.nodeName}#${node.getAttribute("id") ?? ""}#${node.getAttribute("name") ?? ""}`;
}

const isLocal = (node) => node.dataset?.local !== undefined;

function morphChildren(live, fresh) {
  const candidates = new Map();
  for (const node of [...live.childNodes].reverse().filter((node) => !isLocal(node))) {
    if (!candidates.has(keyOf(node))) candidates.set(keyOf(node), []);
    candidates.get(keyOf(node)).push(node);
  }
  const pairs = [...fresh.childNodes].map((node) => [candidates.get(keyOf(node))?.pop(), node]);
  for (const unused of candidates.values()) unused.forEach((node) => node.remove());

  let cursor = live.firstChild;
  for (const [match, node] of pairs) {
    while (cursor && isLocal(cursor)) cursor = cursor.nextSibling;
    if (match === cursor) cursor = cursor.nextSibling;
    else live.insertBefore(match ?? node, cursor);
    if (match) morph(match, node);
  }
}

// A long table comes as a patch: see analyses/common/patches.py.
const touched = new Set(); // rows that may differ from what the server sent for them

export const askAgainFor = (row) => touched.add(row);

/** The header that tells the server which rows it need not send. */
export function heldRows() {
  const holds = document.querySelector("main [data-holds]")?.dataset.holds;
  for (const row of touched) if (!row.isConnected) touched.delete(row);
  const unsure = new Set([...touched].map((row) => row.dataset.bundle));
  return holds ? { "X-Rows-Held": holds.split(" ").filter((entry) => !unsure.has(entry.split(":")[0])).join(" ") } : {};
}

function patchRows(body, patch) {
  const added = new Map();
  for (const fresh of [...patch.rows]) {
    const row = document.getElementById(fresh.id);
    touched.delete(row);
    if (row) morph(row, fresh);
    else added.set(fresh.id, fresh);
  }
  if (patch.dataset.patch) arrange(body, patch.dataset.patch.split(" ").map((id) => added.get(id) ?? document.getElementById(id)));
  if (patch.dataset.lastCells) showLastCells(body, patch.dataset.lastCells.split("|"));
  body.dataset.holds = patch.dataset.holds;
}

function arrange(body, rows) {
  const wanted = new Set(rows);
  for (const row of [...body.rows]) if (!wanted.has(row) && !isLocal(row)) row.remove();
  let cursor = body.firstElementChild;
  for (const row of rows) {
    while (cursor && isLocal(cursor)) cursor = cursor.nextElementSibling;
    if (row === cursor) cursor = cursor.nextElementSibling;
    else body.insertBefore(row, cursor);
  }
}

function showLastCells(body, texts) {
  body.querySelectorAll(":scope > [data-bundle]").forEach(({ lastElementChild: cell }, index) => {
    if (cell.textContent !== texts[index]) cell.textContent = texts[index];
  });
}
