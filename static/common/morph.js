// Brings live elements in line with a fresh copy, and leaves alone what the user is busy with:
// data-dirty marks unsent input, data-keep an element that a script fills, data-local one that a script added.

export function morph(live, fresh) {
  if (live.nodeType !== Node.ELEMENT_NODE) {
    if (live.nodeValue !== fresh.nodeValue) live.nodeValue = fresh.nodeValue;
    return;
  }
  const isControl = live.matches("input, select, textarea");
  if (live.hasAttribute("data-keep") || (isControl && live.closest("[data-dirty]"))) return;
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

function morphChildren(live, fresh) {
  const isLocal = (node) => node.dataset?.local !== undefined;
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
