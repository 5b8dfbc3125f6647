// A link with data-dialog opens its form in the dialog, where htmx submits it.
import { complain } from "./notices.js";
import { refresh } from "./refresh.js";
import { errorIn, UNREACHABLE, writes } from "./requests.js";

const dialog = document.getElementById("dialog");

document.addEventListener("click", async (event) => {
  if (event.target.closest("[data-close]")) dialog.close();
  const link = event.target.closest("a[data-dialog]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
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

dialog.addEventListener("saved", () => dialog.close());
dialog.addEventListener("close", () => {
  if (!dialog.open) dialog.replaceChildren();
  refresh();
});

document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => complain(errorIn(xhr.responseText, xhr.status).message));
document.addEventListener("htmx:sendError", () => complain(UNREACHABLE));
