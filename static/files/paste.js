// A block pasted from a spreadsheet opens the import dialog, which shows what it would change.
import { warn } from "../common/notices.js";
import { writes } from "../common/requests.js";

const HEADINGS = { class: "Class", sensitivity: "Sensitivity", size: "Size", t: "t-correction" };
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

/** Bare values fill the rows and columns from the cell they are pasted in, as in a spreadsheet. */
function withNames(cell, lines) {
  const rows = [...cell.closest("tbody").querySelectorAll("tr[data-save]")];
  const targets = rows.slice(rows.indexOf(cell.closest("tr")));
  if (lines.length > targets.length) {
    warn(`The block has ${lines.length} rows, and there are ${targets.length} from this cell down. Add the sources first, or paste their names too.`);
    return null;
  }
  const columns = Object.keys(HEADINGS).slice(Object.keys(HEADINGS).indexOf(cell.name)).slice(0, lines[0].split("\t").length);
  const start = (row) => [row.dataset.group, row.querySelector("[name=name]").dataset.full].map(quoted);
  const body = lines.map((line, index) => [...start(targets[index]), line].join("\t"));
  return [["Group", "Source", ...columns.map((name) => HEADINGS[name])].join("\t"), ...body].join("\n");
}

document.addEventListener("paste", async (event) => {
  const link = document.getElementById("import-into");
  const text = event.clipboardData.getData("text").replace(/\r?\n$/, "");
  const cell = event.target.closest?.(".cell");
  const isBlock = cell ? /[\t\n]/.test(text.trim()) : text.includes("\t");
  if (!link || !isBlock || event.target.closest?.("dialog")) return;
  event.preventDefault();
  event.stopPropagation();
  const lines = text.split(/\r?\n/);
  const startsWithValue = /^\s*([-−+.,\d]+[\de%\s-]*|scatter|statistical|model)?\s*(\t|$)/i.test(lines[0]);
  const block = cell && cell.name !== "name" && startsWithValue ? withNames(cell, lines) : text.includes("\t") ? text : `Source\t\n${text}`;
  if (!block) return;
  await writes.queue;
  await htmx.ajax("GET", link.href, { source: "#dialog", target: "#dialog" });
  const field = document.getElementById("pasted");
  field.value = block;
  htmx.process(field.form);
  field.dispatchEvent(new Event("input"));
}, true);
