// Nobody can scroll a projector. Each pane shrinks its content until it fits, or else pages through it.
const SIZES = [1, 0.9, 0.8, 0.7, 0.6];
const SMALLEST_WHEN_PAGED = 0.8;
const TURN_MS = 12000;
const WHOLE = "tbody tr, li, p, h2, h3, svg, .spreads, .chart"; // each of these is seen uncut on some page
const root = document.documentElement.style; // a refresh would take a style off anything inside <main>
let turn = 0;
let turning;

const panes = () => [...document.querySelectorAll("[data-pane]")];
const fitsAcross = (pane) => pane.scrollWidth <= pane.clientWidth + 1;
const fits = (pane) => fitsAcross(pane) && pane.scrollHeight <= pane.clientHeight + 1;

function shrink(pane) {
  const at = (size, holds) => (root.setProperty(`--${pane.dataset.pane}-size`, size), holds(pane));
  if (SIZES.some((size) => at(size, fits))) return;
  SIZES.filter((size) => size <= SMALLEST_WHEN_PAGED).some((size) => at(size, fitsAcross));
}

/** Where each page starts, given where things start and end. A page opens with the first thing that the last one cut. */
function starts(spans, room, length, covered = 0) {
  const found = [0];
  for (let at = 0; at + room < length - 1; found.push(at)) {
    const cut = spans.filter(([start, end]) => start - covered > at + 1 && start < at + room && end > at + room);
    at = Math.floor(Math.min(at + room, ...cut.map(([start]) => start)) - covered);
  }
  return found;
}

function pagesOf(pane) {
  pane.scrollTo(0, 0);
  const { top, left } = pane.getBoundingClientRect();
  const boxes = (selector) => [...pane.querySelectorAll(selector)].map((each) => each.getBoundingClientRect());
  const header = Math.min(boxes("thead")[0]?.height ?? 0, pane.clientHeight / 2); // it stays at the top
  const down = starts(boxes(WHOLE).map((box) => [box.top - top, box.bottom - top]), pane.clientHeight, pane.scrollHeight, header);
  const across = starts(boxes("thead th").map((box) => [box.left - left, box.right - left]), pane.clientWidth, pane.scrollWidth);
  return down.flatMap((y) => across.map((x) => [x, y]));
}

function show() {
  const counts = panes().map((pane) => {
    shrink(pane);
    const pages = pagesOf(pane);
    const place = ((turn % pages.length) + pages.length) % pages.length;
    pane.scrollTo(...pages[place]);
    return pages.length > 1 ? `Page ${place + 1} of ${pages.length}` : "";
  });
  const label = document.getElementById("page");
  if (label) label.textContent = counts[0];
}

function turnBy(pages) {
  turn += pages;
  show();
}

document.addEventListener("keydown", ({ key }) => {
  const pages = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 }[key];
  if (!pages) return;
  turning = clearInterval(turning); // whoever turns by hand wants the page to stay
  turnBy(pages);
});

let subject;
function showAfresh() {
  const now = document.getElementById("stage")?.dataset.subject;
  if (now !== subject) {
    [subject, turn] = [now, 0];
    clearInterval(turning);
    turning = setInterval(turnBy, TURN_MS, 1);
  }
  show();
}

document.addEventListener("refreshed", showAfresh);
window.addEventListener("resize", show);
// People arrive, and charts are drawn, without a refresh of the page.
const growth = new ResizeObserver(() => requestAnimationFrame(show));
for (const pane of panes()) growth.observe(pane.firstElementChild);
showAfresh();
