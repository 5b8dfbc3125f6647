// Messages: passing ones at the foot of the page, and lasting ones beside what they are about.
const LIFETIME_MS = 10000;

function paragraph(className, text, actions) {
  const message = Object.assign(document.createElement("p"), { className, textContent: text });
  for (const [label, act] of Object.entries(actions)) {
    message.append(Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: act }));
  }
  return message;
}

export function notify(text, actions = {}) {
  const notice = paragraph("notice", text, actions);
  notice.addEventListener("click", () => notice.remove());
  document.getElementById("notices").append(notice);
  setTimeout(() => notice.remove(), LIFETIME_MS);
}

/** For what must not be missed by someone who looked away. It stays until it is dismissed. */
export function warn(text) {
  const notice = paragraph("notice", text, { OK: () => notice.remove() });
  document.getElementById("notices").append(notice);
}

export function expireNotices() {
  for (const notice of document.querySelectorAll(".notice")) setTimeout(() => notice.remove(), LIFETIME_MS);
}

/** `actions` maps the label of each button to what it does. */
export function problem(text, actions = {}) {
  const message = paragraph("problem", text, actions);
  message.setAttribute("role", "alert");
  message.dataset.local = "";
  return message;
}

/** An open dialog covers the notices, so it gets the message itself. */
export function complain(text) {
  const dialog = document.querySelector("dialog[open]");
  if (!dialog) return notify(text);
  dialog.querySelector(":scope > .problem")?.remove();
  const message = problem(text);
  dialog.firstElementChild.after(message);
  message.scrollIntoView({ block: "nearest" });
}
