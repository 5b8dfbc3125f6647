// Draws each figure[data-figure]. Plotly is fetched only by pages that have one.
// Starting it and drawing both hold up the page, so they wait for a pause in the typing. A chart is dimmed meanwhile.
const QUIET_MS = { toStart: 1500, toDraw: 400 };
const CONFIG = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtons: [["toImage"]], showTips: false };
const darkness = matchMedia("(prefers-color-scheme: dark)");
const drawn = new Map(); // plot → what it shows
let typedAt = -Infinity;
let isDrawing = false;

for (const type of ["focusin", "keydown", "input"]) {
  document.addEventListener(type, ({ target }) => target.matches?.(".cell, [data-clears] input") && (typedAt = performance.now()));
}

/** Always lets waiting keys be handled first. */
async function quietFor(milliseconds) {
  do await new Promise((resolve) => setTimeout(resolve, typedAt + milliseconds - performance.now()));
  while (performance.now() < typedAt + milliseconds);
}

function addToHead(tag, properties) {
  return new Promise((resolve) => {
    const handlers = { onload: () => resolve(true), onerror: () => resolve(false) };
    document.head.append(Object.assign(document.createElement(tag), properties, handlers));
  });
}

async function loadPlotly() {
  if (window.Plotly) return true;
  const address = document.querySelector("meta[name=plotly]").content;
  // A script starts as soon as it arrives, so it is fetched first.
  if (!(await addToHead("link", { rel: "preload", as: "script", href: address }))) return false;
  await quietFor(QUIET_MS.toStart);
  return addToHead("script", { src: address });
}

function themed(layout) {
  const style = getComputedStyle(document.body);
  const token = (name) => style.getPropertyValue(name).trim();
  const axis = { gridcolor: token("--line"), zerolinecolor: token("--edge"), tickcolor: token("--edge") };
  return {
    ...layout,
    paper_bgcolor: token("--card"),
    plot_bgcolor: token("--card"),
    font: { family: style.fontFamily, size: 12, color: token("--text") },
    xaxis: { ...axis, ...layout.xaxis },
    yaxis: { ...axis, ...layout.yaxis },
  };
}

/** On a phone, a legend above the plot takes a row for each entry. */
function legendRoom(plot, data, layout) {
  const entries = data.filter((trace) => trace.showlegend !== false).length;
  return plot.clientWidth < 420 && layout.legend?.orientation === "h" ? 19 * Math.max(entries - 5, 0) : 0;
}

const plotOf = (figure) => figure.querySelector(".plot");
const wantedIn = (figure) => darkness.matches + figure.dataset.figure;
const SHOWN = "[data-figure]:not(#more-charts:not([open]) *)";
const figuresBehind = () => [...document.querySelectorAll(SHOWN)].filter((figure) => drawn.get(plotOf(figure)) !== wantedIn(figure));

function draw(figure) {
  const plot = plotOf(figure);
  drawn.set(plot, wantedIn(figure));
  const { data, layout } = JSON.parse(figure.dataset.figure);
  plot.style.minHeight = plot.style.height = `${layout.height + legendRoom(plot, data, layout)}px`;
  Plotly.react(plot, data, themed({ ...layout, height: undefined }), CONFIG);
}

export async function drawCharts() {
  for (const plot of drawn.keys()) {
    if (!plot.isConnected && drawn.delete(plot)) Plotly.purge(plot);
  }
  const behind = figuresBehind().map(plotOf);
  for (const plot of drawn.keys()) plot.classList.toggle("behind", behind.includes(plot));
  if (isDrawing || !behind.length) return;
  isDrawing = true;
  try {
    if (!(await loadPlotly())) return;
    for (;;) {
      await quietFor(QUIET_MS.toDraw);
      const [figure] = figuresBehind();
      if (!figure) return;
      draw(figure);
      plotOf(figure).classList.remove("behind");
    }
  } finally {
    isDrawing = false;
  }
}

darkness.addEventListener("change", drawCharts);
document.addEventListener("toggle", ({ target }) => target.id === "more-charts" && drawCharts(), true);
