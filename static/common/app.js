// What every page does. Nothing here calculates: figures come from the server, ready to show.
import "../readings/preview.js";
import { watchJobs } from "../jobs/progress.js";
import { drawCharts } from "./charts.js";
import "./dialogs.js";
import { showApplicableFields } from "./fields.js";
import { listen } from "./live.js";
import { expireNotices, warn } from "./notices.js";
import "./saving.js";

function showLocalTimes() {
  for (const time of document.querySelectorAll("time")) {
    time.textContent = new Date(time.dateTime).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  }
}

function enhance() {
  showLocalTimes();
  showApplicableFields();
  drawCharts();
  watchJobs();
}

document.addEventListener("refreshed", enhance);
document.addEventListener("htmx:afterSwap", enhance);

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (event.target.closest("summary")?.parentElement !== menu) menu.open = false;
  }
});

window.addEventListener("beforeunload", (event) => {
  if (document.querySelector("[data-unsaved]")) event.preventDefault();
});

// A page is not "Live · saved" until its own scripts, which run after this one, are there to do the saving.
let isWhole = true;
window.addEventListener("error", ({ target }) => target.type === "module" && (isWhole = false), true);
document.addEventListener("DOMContentLoaded", () => {
  if (isWhole) listen();
  else warn("Part of this page did not load, so what you enter may not be saved. Reload it.");
});

enhance();
expireNotices();
