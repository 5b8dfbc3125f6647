// Aids inside forms: fields that apply to one choice only, pictures that fill a field, and copying.

export function showApplicableFields() {
  for (const part of document.querySelectorAll("[data-decider]")) {
    const choice = part.closest("form").elements[part.dataset.decider].value;
    part.hidden = !part.dataset.choices.split(" ").includes(choice);
  }
  for (const option of document.querySelectorAll("[data-fills] [data-value]")) {
    option.setAttribute("aria-pressed", magnitude(fieldOf(option).value) === option.dataset.value);
  }
}

const fieldOf = (option) => option.closest("form").elements[option.closest("[data-fills]").dataset.fills];
const magnitude = (text) => text.trim().replace(/^[-−+]/, "").replace(",", ".");

function pick(option) {
  const field = fieldOf(option);
  const sign = /^\s*[-−]/.test(field.value) ? "-" : "";
  field.value = sign + option.dataset.value;
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

async function copy(button) {
  const field = document.getElementById(button.dataset.copy);
  field.select();
  // The clipboard API exists only on HTTPS and on localhost.
  const copied = await (navigator.clipboard?.writeText(field.value).then(() => true, () => false) ?? document.execCommand("copy"));
  button.textContent = copied ? "Copied" : "Press Ctrl+C";
}

document.addEventListener("input", showApplicableFields);

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-value]")) pick(target.closest("[data-value]"));
  if (target.matches("[data-copy]")) copy(target);
});

document.addEventListener("keydown", (event) => {
  if (!event.target.matches("[data-value]") || !["Enter", " "].includes(event.key)) return;
  event.preventDefault();
  pick(event.target);
});
