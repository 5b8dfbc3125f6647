// Buttons with data-post and forms with data-async, which save without leaving the page.
import { complain, notify, problem, warn } from "./notices.js";
import { refresh } from "./refresh.js";
import { reasons, write, writes } from "./requests.js";

const editCounts = new WeakMap(); // tells whether a form was edited again while it was on its way

export function announce({ notice, undo }) {
  if (notice) notify(notice, undo ? { Undo: () => post(undo) } : {});
}

function follow({ headers }) {
  if (headers.has("HX-Redirect")) return location.assign(headers.get("HX-Redirect"));
  announce(JSON.parse(headers.get("HX-Trigger")).saved);
  refresh();
}

/** `values` is JSON. */
export function post(address, values = "{}", button = null) {
  write(address, () => ({ values }), (reply) => {
    if (button && !reply.headers?.has("HX-Redirect")) button.ariaDisabled = null;
    if (reply.error) return complain(reasons(reply.error));
    if (button?.matches("[data-closes]")) button.closest("dialog")?.close();
    button?.closest(".notice")?.remove();
    follow(reply);
  });
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-post]");
  if (!button || button.ariaDisabled) return;
  if (button.matches("[data-saves-first]") && !(await saveTypedForms())) return;
  button.ariaDisabled = "true";
  post(button.dataset.post, button.dataset.values, button);
});

/** Resolves to whether all that was typed into forms is now saved. */
export async function saveTypedForms() {
  const typed = () => [...document.querySelectorAll("form[data-async][data-dirty]:not([data-clears])")];
  await writes.queue;
  typed().forEach(submit);
  await writes.queue;
  typed()[0]?.scrollIntoView({ block: "center" });
  return typed().length === 0;
}

function release(form) {
  for (const element of [form, ...form.elements]) {
    for (const mark of ["data-dirty", "data-unsaved", "data-typed"]) element.removeAttribute(mark);
  }
}

function clearProblem(form) {
  form.querySelector("[data-local]")?.remove();
}

function submit(form) {
  const fields = [...new FormData(form)];
  const edits = editCounts.get(form);
  // Emptied at once, so that the next entry can be typed while this one is on its way.
  const cleared = form.elements[form.dataset.clears];
  const typed = cleared?.value;
  if (cleared) cleared.value = "";
  form.toggleAttribute("data-unsaved", true);
  write(form.action, () => fields, (reply) => {
    clearProblem(form);
    const movedOn = editCounts.get(form) !== edits;
    if (reply.error && cleared && movedOn) return warn(`Not added: ${typed}\n${reasons(reply.error)}`);
    if (reply.error && cleared) cleared.value = typed;
    if (reply.error) return showRefusal(form, reply.error);
    if (!movedOn) release(form);
    follow(reply);
  });
}

function showRefusal(form, error) {
  if (!form.isConnected) return warn(reasons(error));
  const keepTheirs = () => {
    clearProblem(form);
    release(form);
    form.reset();
    refresh();
  };
  const useMine = () => {
    form.elements.seen.value = JSON.stringify({ ...JSON.parse(form.elements.seen.value), ...error.current });
    submit(form);
  };
  const choices = { invalid: {}, wrong_state: {}, conflict: { "Keep theirs": keepTheirs, "Use mine": useMine } };
  if (form.matches("[data-clears]")) form.removeAttribute("data-unsaved");
  form.append(problem(`Not saved. ${reasons(error)}`, choices[error.code] ?? { "Try again": () => submit(form) }));
}

document.addEventListener("input", ({ target }) => {
  const form = target.closest("form[data-async]");
  if (!form) return;
  editCounts.set(form, (editCounts.get(form) ?? 0) + 1);
  form.toggleAttribute("data-dirty", true);
  if (form.matches("[data-clears]")) clearProblem(form);
  else form.toggleAttribute("data-unsaved", true);
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-async]")) return;
  event.preventDefault();
  submit(event.target);
  event.target.elements[event.target.dataset.clears]?.focus(); // ready for the next entry
});

// A pasted list becomes one entry for each line.
document.addEventListener("paste", (event) => {
  const form = event.target.closest?.("form[data-clears]");
  const lines = event.clipboardData.getData("text").split(/\r?\n/).filter((line) => line.trim());
  if (event.target.name !== form?.dataset.clears || !form || lines.length < 2) return;
  event.preventDefault();
  for (const line of lines) {
    event.target.value = line;
    event.target.dispatchEvent(new Event("input", { bubbles: true }));
    submit(form);
  }
});
