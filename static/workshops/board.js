// Dragging a card to a column groups it, and onto another card asks what the two have to do with each other.
// The card's own dialog does the same by keyboard or on a phone.
import { notify } from "../common/notices.js";
import { post } from "../common/saving.js";

let dragged;

document.addEventListener("dragstart", (event) => {
  dragged = event.target.closest?.("[data-place]");
  if (dragged) event.dataTransfer.setData("text/plain", dragged.querySelector(".name").textContent);
});
document.addEventListener("dragend", () => (dragged = null));
document.addEventListener("dragover", (event) => dragged && event.target.closest("[data-group]") && event.preventDefault());

document.addEventListener("drop", (event) => {
  const column = event.target.closest("[data-group]");
  if (!dragged || !column) return;
  event.preventDefault();
  const address = dragged.dataset.place;
  const place = (values) => post(address, JSON.stringify(values));
  const other = event.target.closest("[data-card]");
  if (other === dragged) return;
  const regroup = () => place({ group: column.dataset.group, parent: null });
  if (!other) return regroup();
  const card = Number(other.dataset.card);
  notify(`Is it the same as “${other.querySelector(".name").textContent}”, or a cause of it?`, {
    Merge: () => place({ duplicate_of: card }),
    "A cause": () => place({ parent: card }),
    "Only the same group": regroup,
  });
});
