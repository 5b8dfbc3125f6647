// A link with data-dialog opens its form in the dialog, where htmx submits it.
import { complain } from "./notices.js";
import { refresh } from "./refresh.js";
import { errorIn, UNREACHABLE, writes } from "./requests.js";
import { announce, saveTypedForms } from "./saving.js";

const dialog = document.getElementById("dialog");
let onward; // the address of a dialog that waits for this one to be saved
let opener; // the link that opened the dialog, or its menu

function open(address) {
  htmx.ajax("GET", address, { source: dialog, target: dialog }).catch(() => {}); // reported below
}

// By name, since a form that is refused comes back as new elements.
const typedFields = new Set();
const editedForm = () => typedFields.size > 0 && dialog.open && dialog.querySelector("form[hx-post]:not([inert])");
dialog.addEventListener("input", ({ target }) => typedFields.add(target.name));

document.addEventListener("click", async (event) => {
  if (event.target.closest("[data-close]")) dialog.close();
  const link = event.target.closest("a[data-dialog]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (!dialog.open) opener = link.closest("details.menu")?.querySelector("summary") ?? link;
  if (link.matches("[data-saves-first]") && !(await saveTypedForms())) return;
  await writes.queue; // the form must show a cell that was left a moment ago
  if (!editedForm()) return open(link.href);
  // The next dialog takes this one's place, and would take what was typed with it.
  onward = link.href;
  editedForm().requestSubmit();
});

dialog.addEventListener("htmx:afterRequest", () => (onward = undefined));

window.addEventListener("beforeunload", (event) => editedForm() && event.preventDefault());

dialog.addEventListener("htmx:afterSwap", (event) => {
  if (event.target !== dialog) return;
  if (!dialog.querySelector(".problem")) typedFields.clear();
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
  const typed = [...dialog.querySelectorAll("textarea")].some((field) => typedFields.has(field.name) && field.value.trim() && field.id !== "pasted");
  if (!typed || dialog.querySelector(":scope > .problem")) return;
  event.preventDefault();
  complain("What you typed is not saved. Press Escape again to discard it.");
});

dialog.addEventListener("saved", ({ detail }) => {
  typedFields.clear();
  announce(onward && !detail.notice ? { notice: "Your changes are saved." } : detail);
  if (onward) open(onward);
  else dialog.close();
});
dialog.addEventListener("close", () => {
  if (!dialog.open) {
    dialog.replaceChildren();
    typedFields.clear();
    returnFocus();
  }
  refresh();
});

/** The browser cannot give it back to a link in a menu that has closed, or to one that the refresh takes away. */
function returnFocus() {
  const places = [opener, ...surroundings(opener)];
  opener = undefined;
  const restore = () => {
    const place = places.find((element) => element?.checkVisibility?.() ?? element?.offsetParent);
    if (!place || (document.activeElement !== document.body && !dialog.contains(document.activeElement))) return;
    if (place.tabIndex < 0) place.tabIndex = -1;
    place.focus({ preventScroll: true });
  };
  restore();
  document.addEventListener("refreshed", restore, { once: true });
}

/** The nearest first: links of the rows beside it, then what encloses it. */
function surroundings(element) {
  const row = element?.closest("tr, li");
  const found = [row?.nextElementSibling, row?.previousElementSibling].map((beside) => beside?.querySelector("a[href], button"));
  for (let parent = element; (parent = parent?.parentElement?.closest("main, main [id]")); ) found.push(parent);
  return found;
}

document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => complain(errorIn(xhr.responseText, xhr.status).message));
document.addEventListener("htmx:sendError", () => complain(UNREACHABLE));
