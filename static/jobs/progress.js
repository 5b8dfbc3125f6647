// Moves the bar of each job on the page, and brings the page up to date when one ends.
import { pause, refresh } from "../common/refresh.js";
import { request } from "../common/requests.js";

const POLL_MS = 500;
let watching = false;

async function update(job) {
  const { text, error } = await request(job.dataset.job);
  if (error) return pause(4 * POLL_MS);
  const { active, progress, standing } = JSON.parse(text);
  if (progress) job.querySelector("progress").value = progress;
  job.querySelector("output").textContent = standing;
  if (!active) await refresh();
}

export async function watchJobs() {
  if (watching) return;
  watching = true;
  while (document.querySelector("[data-job]")) {
    await pause(POLL_MS);
    if (!document.hidden) await Promise.all([...document.querySelectorAll("[data-job]")].map(update));
  }
  watching = false;
}
