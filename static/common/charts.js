// Draws each figure[data-figure]. Plotly is fetched only by pages that have one.
const CONFIG = { responsive: true, displaylogo: false, showSendToCloud: false, modeBarButtons: [["toImage"]], showTips: false };
const darkness = matchMedia("(prefers-color-scheme: dark)");
const drawn = new Map(); // plot → what it shows
let loading;

function loadPlotly() {
  loading ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: document.querySelector("meta[name=plotly]").content });
    script.onload = () => resolve(true);
    script.onerror = () => {
      loading = undefined;
      resolve(false);
    };
    document.head.append(script);
  });
  return loading;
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

export async function drawCharts() {
  if (!document.querySelector("[data-figure]") || !(await loadPlotly())) return;
  for (const plot of drawn.keys()) {
    if (!plot.isConnected && drawn.delete(plot)) Plotly.purge(plot);
  }
  for (const figure of document.querySelectorAll("[data-figure]")) {
    const plot = figure.querySelector(".plot");
    const wanted = darkness.matches + figure.dataset.figure;
    if (drawn.get(plot) === wanted) continue;
    drawn.set(plot, wanted);
    const { data, layout } = JSON.parse(figure.dataset.figure);
    plot.style.minHeight = plot.style.height = `${layout.height + legendRoom(plot, data, layout)}px`;
    Plotly.react(plot, data, themed({ ...layout, height: undefined }), CONFIG);
  }
}

darkness.addEventListener("change", drawCharts);
