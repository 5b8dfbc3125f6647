// Buttons with data-post and forms with data-async, which save without leaving the page.
import { complain, notify, problem } from "./notices.js";
import { refresh } from "./refresh.js";
import { reasons, write } from "./requests.js";

const edits = new WeakMap(); // for each form, the names of the fields that wait to be saved, with a count of changes

function follow({ headers }) {
  if (headers.has("HX-Redirect")) return location.assign(headers.get("HX-Redirect"));
  const { notice, undo } = JSON.parse(headers.get("HX-Trigger")).saved;
  if (notice) notify(notice, undo ? { Undo: () => post(undo) } : {});
  refresh();
}

function post(address, fields = {}, button = null) {
  write(address, () => fields, (reply) => {
    if (button && !reply.headers?.has("HX-Redirect")) button.ariaDisabled = null;
    if (reply.error) return complain(reasons(reply.error));
    if (button?.matches("[data-closes]")) button.closest("dialog")?.close();
    follow(reply);
  });
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-post]");
  if (!button || button.ariaDisabled) return;
  button.ariaDisabled = "true";
  post(button.dataset.post, button.name ? { [button.name]: button.value } : {}, button);
});

function fieldsToSend(form) {
  const isWanted = ([name]) => !form.matches("[data-autosave]") || form.elements[name].type === "hidden" || edits.get(form)?.has(name);
  return [...new FormData(form)].filter(isWanted);
}

function release(form) {
  edits.delete(form);
  form.removeAttribute("data-dirty");
  form.removeAttribute("data-unsaved");
}

function clearProblem(form) {
  form.querySelector("[data-local]")?.remove();
}

function submit(form) {
  const fields = fieldsToSend(form);
  const sent = JSON.stringify([...(edits.get(form) ?? [])]);
  // Emptied at once, so that the next entry can be typed while this one is on its way.
  const cleared = form.elements[form.dataset.clears];
  const typed = cleared?.value;
  if (cleared) cleared.value = "";
  form.toggleAttribute("data-unsaved", true);
  write(form.action, () => fields, (reply) => {
    clearProblem(form);
    if (reply.error) {
      if (cleared && !cleared.value) cleared.value = typed;
      return showRefusal(form, reply.error);
    }
    form.removeAttribute("data-unsaved");
    if (sent === JSON.stringify([...(edits.get(form) ?? [])])) release(form);
    follow(reply);
  });
}

function showRefusal(form, error) {
  if (error.code === "wrong_state" || !form.isConnected) {
    release(form);
    notify(reasons(error));
    return refresh();
  }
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
  const choices = { invalid: {}, conflict: { "Keep theirs": keepTheirs, "Use mine": useMine } };
  if (error.code === "invalid") form.removeAttribute("data-unsaved");
  form.append(problem(`Not saved. ${reasons(error)}`, choices[error.code] ?? { "Try again": () => submit(form) }));
}

document.addEventListener("input", ({ target }) => {
  const form = target.closest("form[data-async]");
  if (!form) return;
  const counts = edits.get(form) ?? new Map();
  edits.set(form, counts.set(target.name, (counts.get(target.name) ?? 0) + 1));
  form.toggleAttribute("data-dirty", true);
  if (form.matches("[data-autosave]")) submit(form);
  else if (form.matches("[data-clears]")) clearProblem(form);
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-async]")) return;
  event.preventDefault();
  submit(event.target);
});

window.addEventListener("online", () => document.querySelectorAll("form[data-autosave][data-unsaved]").forEach(submit));
