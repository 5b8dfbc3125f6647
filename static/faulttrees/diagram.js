// Selecting a part of a drawing by mouse or keyboard. The toolbar's links open the forms; the server draws.
import { refresh } from "../common/refresh.js";

const IDENTITY = ["kind", "name", "parent", "path", "state"];
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const canvas = () => document.getElementById("canvas");
const parts = () => [...(canvas()?.querySelectorAll("[data-kind]") ?? [])];
const partAt = (target) => target.closest("#canvas [data-kind]") ?? target.closest("#canvas [data-caption]")?.previousElementSibling;
let chosen = { name: new URLSearchParams(location.search).get("show") }; // the data of the selected part
let known; // the names that were drawn before the last change
let zoom = 1.15;
let scrolled;

function selected() {
  const likeness = ({ dataset }) => IDENTITY.filter((key) => dataset[key] === chosen[key]).length + 5 * (dataset.name === chosen.name);
  const parent = parts().find(({ dataset }) => chosen.parent && dataset.name === chosen.parent);
  const same = parts().filter(({ dataset }) => dataset.name === chosen.name && (chosen.name || dataset.kind === chosen.kind));
  return same.sort((a, b) => likeness(b) - likeness(a))[0] ?? parent ?? parts()[0];
}

function select(part, scrolls = true) {
  if (!part) return;
  chosen = { ...part.dataset };
  for (const other of parts()) other.classList.toggle("selected", other === part);
  document.getElementById("selection").textContent = chosen.name ?? part.querySelector("title")?.textContent ?? "";
  for (const tool of document.querySelectorAll("#toolbar [data-for]")) {
    tool.hidden = !tool.dataset.for.split(" ").includes(chosen.kind);
    if (!tool.href) continue;
    const address = new URL(tool.href);
    for (const key of IDENTITY) address.searchParams.set(key, chosen[key] ?? "");
    tool.href = address;
  }
  if (scrolls) bringIntoView(part);
}

/** Within the canvas only, so that the page stays where it is. */
function bringIntoView(part) {
  const [own, frame] = [part, canvas()].map((element) => element.getBoundingClientRect());
  const off = (low, high) => (own[low] < frame[low] || own[high] > frame[high] ? (own[low] + own[high] - frame[low] - frame[high]) / 2 : 0);
  canvas().scrollBy(off("left", "right"), off("top", "bottom"));
}

function neighbour(part, [dx, dy]) {
  const centre = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const [x, y] = centre(part);
  const distance = (other) => {
    const [toX, toY] = centre(other);
    const [ahead, aside] = [(toX - x) * dx + (toY - y) * dy, Math.abs((toX - x) * dy + (toY - y) * dx)];
    const isRelated = dy < 0 ? other.dataset.name === part.dataset.parent : dy > 0 && other.dataset.parent === part.dataset.name;
    const isInTree = part.dataset.parent ?? other.dataset.parent;
    return ahead > 8 ? (ahead + 4 * aside) * (isInTree && isRelated ? 1e-6 : 1) : Infinity;
  };
  return parts().map((other) => [distance(other), other]).filter(([far]) => far < Infinity).sort((a, b) => a[0] - b[0])[0]?.[1];
}

/** The view is in the address, so that it outlasts every refresh and can be passed on. */
function show(query) {
  history.replaceState(null, "", `?${query}`);
  refresh();
}

function openFromHere() {
  const query = new URLSearchParams(location.search);
  query.set("root", chosen.name);
  query.set("skipped", chosen.kind === "more" ? chosen.skipped : "");
  query.delete("fold", chosen.name);
  show(query);
}

function fold() {
  const query = new URLSearchParams(location.search);
  if (chosen.state === "open") query.append("fold", chosen.name);
  else if (query.has("fold", chosen.name)) query.delete("fold", chosen.name);
  else if (chosen.state === "folded" && !query.has("show", chosen.name)) query.append("show", chosen.name);
  else return openFromHere(); // there is no room for it here, or it is open elsewhere
  show(query);
}

function setZoom(factor) {
  const whole = (canvas().clientWidth - 28) / parseFloat(canvas().style.getPropertyValue("--width"));
  zoom = Math.min(Math.max(factor === "fit" ? Math.min(whole, 1.15) : zoom * factor, Math.min(whole, 0.2)), 3);
  document.documentElement.style.setProperty("--zoom", zoom);
  bringIntoView(selected());
}

function press(key) {
  const tools = [...document.querySelectorAll("#drawing [data-key]")].filter((tool) => !tool.hidden);
  const tool = tools.find(({ dataset }) => dataset.key === key) ?? (key === "Enter" && tools.find((each) => each.matches("[data-roots]")));
  tool?.click?.();
  return Boolean(tool);
}

document.addEventListener("click", (event) => {
  const { target } = event;
  select(partAt(target), false);
  if (target.closest("[data-folds]")) fold();
  if (target.closest("[data-roots]")) openFromHere();
  if (target.closest("[data-zoom]")) setZoom(target.closest("[data-zoom]").dataset.zoom);
  const link = target.closest("a[data-view]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(new URL(link.href).searchParams);
  document.getElementById(link.dataset.view)?.scrollIntoView({ block: "nearest", behavior: "smooth" });
});

document.addEventListener("dblclick", ({ target }) => partAt(target) && press("Enter"));

document.addEventListener("keydown", (event) => {
  if (event.target !== canvas() || event.ctrlKey || event.metaKey || event.altKey) return;
  const key = { Backspace: "Delete", "=": "+" }[event.key] ?? (event.key.length === 1 ? event.key.toLowerCase() : event.key);
  if (DIRECTIONS[key]) select(neighbour(selected(), DIRECTIONS[key]));
  if (DIRECTIONS[key] || press(key)) event.preventDefault();
});

function afterDrawing() {
  if (!canvas()) return;
  if (scrolled) canvas().scrollTo(...scrolled); // moving the canvas in the page has reset it
  const isFresh = ({ dataset }) => known && dataset.name && !known.has(dataset.name);
  const fresh = parts().filter(isFresh);
  // What was just added to be built on, such as a gate, is where the work goes on.
  const next = fresh.length <= 3 && fresh.findLast(({ dataset }) => canvas().dataset.follows?.split(" ").includes(dataset.kind));
  const isOwn = document.activeElement.closest("#drawing");
  select(next && isOwn ? next : selected(), !known || fresh.length > 0);
  known = new Set(parts().map(({ dataset }) => dataset.name));
}

document.getElementById("dialog").addEventListener("close", () => {
  if (!document.activeElement.closest("main :is(a, button)") || document.activeElement.closest("#toolbar")) canvas()?.focus({ preventScroll: true });
});
document.addEventListener("scroll", ({ target }) => target === canvas() && (scrolled = [target.scrollLeft, target.scrollTop]), true);
document.addEventListener("refreshed", afterDrawing);
afterDrawing();
