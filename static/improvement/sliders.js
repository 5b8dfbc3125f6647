// Keeps the what-if's values in the page's address, and has the server work the page out for them.
import { refresh } from "../common/refresh.js";

document.addEventListener("input", ({ target }) => {
  const slider = target.closest(".slider");
  if (!slider) return;
  const [range, text] = slider.querySelectorAll("input");
  if (target === range) text.value = range.value;
  // An answer that is on its way must not move the control back. The other one follows the server.
  for (const control of target.form.querySelectorAll("input")) control.toggleAttribute("data-dirty", control === target || control.name !== "");
  const values = [...new FormData(target.form)].filter(([, value]) => value.trim());
  history.replaceState(null, "", `?${new URLSearchParams(values)}`);
  refresh();
});

document.addEventListener("submit", (event) => event.target.matches(".sliders") && event.preventDefault());

// The link is that of the last answer, and the address already has what was typed since.
document.addEventListener("click", ({ target }) => target.matches("#keep") && (target.search = location.search), true);
