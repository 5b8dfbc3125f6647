// A link with data-dialog opens its form in the dialog, where htmx submits it.
import { complain, notify } from "./notices.js";
import { refresh } from "./refresh.js";
import { errorIn, UNREACHABLE, writes } from "./requests.js";
import { saveTypedForms } from "./saving.js";

const dialog = document.getElementById("dialog");

document.addEventListener("click", async (event) => {
  if (event.target.closest("[data-close]")) dialog.close();
  const link = event.target.closest("a[data-dialog]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.matches("[data-saves-first]") && !(await saveTypedForms())) return;
  await writes.queue; // the form must show a cell that was left a moment ago
  htmx.ajax("GET", link.href, { source: dialog, target: dialog }).catch(() => {}); // reported below
});

dialog.addEventListener("htmx:afterSwap", (event) => {
  if (event.target !== dialog) return;
  if (!dialog.open) dialog.showModal();
  const wanted = ["[aria-invalid]", "input:is([type=text], [type=password], [type=file]), textarea:not([readonly]), select", ".primary"];
  const shown = wanted.flatMap((selector) => [...dialog.querySelectorAll(selector)]);
  // After the fields that do not apply have been hidden.
  queueMicrotask(() => {
    shown.find((element) => element.offsetParent)?.focus({ preventScroll: true });
    (dialog.querySelector(".problem") ?? dialog.firstElementChild).scrollIntoView({ block: "center" });
  });
});

// The page takes a moment to go, in which a second click would submit the form again.
dialog.addEventListener("htmx:beforeOnLoad", ({ detail: { xhr } }) => {
  dialog.querySelector("form")?.toggleAttribute("inert", xhr.status === 204);
});

dialog.addEventListener("cancel", (event) => {
  const typed = [...dialog.querySelectorAll("textarea")].some((field) => field.value !== field.defaultValue && field.id !== "pasted");
  if (!typed || dialog.querySelector(":scope > .problem")) return;
  event.preventDefault();
  complain("What you typed is not saved. Press Escape again to discard it.");
});

dialog.addEventListener("saved", ({ detail }) => {
  dialog.close();
  if (detail.notice) notify(detail.notice);
});
dialog.addEventListener("close", () => {
  if (!dialog.open) dialog.replaceChildren();
  refresh();
});

document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => complain(errorIn(xhr.responseText, xhr.status).message));
document.addEventListener("htmx:sendError", () => complain(UNREACHABLE));
