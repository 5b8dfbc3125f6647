// Shows one source at a time. All are in the page, so that voting goes on without a network.
import { page as wholePage } from "../common/refresh.js";

let current; // the id of the source that is shown
let named; // the id of the source whose name was last brought into view

const pages = () => [...document.querySelectorAll("[data-pager] > .line")];

function isAnswered(page) {
  return [...page.querySelectorAll("form.ballot")].every((form) => {
    if (form.querySelector("[data-typed]") && form.querySelector("[data-local]")) return false;
    const given = new FormData(form);
    const has = ({ dataset: { vote } }) => given.get(vote) || (vote === "size" && given.get("low") && given.get("high"));
    return given.get("abstains") || [...form.querySelectorAll("fieldset[data-vote]")].every(has);
  });
}

function show() {
  const all = pages();
  if (!all.length) return;
  const shown = all.find((page) => page.id === current) ?? all.find((page) => !isAnswered(page)) ?? all[0];
  current = shown.id;
  for (const page of all) page.classList.toggle("current", page === shown);
  const left = all.filter((page) => !isAnswered(page)).length;
  document.querySelector("[data-pager-place]").textContent = `${all.indexOf(shown) + 1} of ${all.length} · ${left ? `${left} to go` : "all done"}`;
}

document.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-turn]")) return;
  const all = pages();
  const next = all.at((all.findIndex((page) => page.id === current) + Number(target.dataset.turn)) % all.length);
  current = next.id;
  show();
  next.querySelector("h2").focus({ preventScroll: true });
  showItsName();
});

/** A source opens at its name, however far down the one before it was read. */
function showItsName() {
  const shown = [...document.querySelectorAll(".line")].filter((line) => line.offsetParent);
  if (shown.length !== 1 || shown[0].id === named) return;
  if (named && shown[0].getBoundingClientRect().top < 0) shown[0].scrollIntoView();
  named = shown[0].id;
}

document.addEventListener("change", () => wholePage.morphing || show());
document.addEventListener("refreshed", show);
document.addEventListener("answered", show);
document.addEventListener("refreshed", showItsName);
show();
showItsName();
