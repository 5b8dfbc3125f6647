// Dragging a node of a schematic onto another offers to join them.
const nodeAt = ({ clientX, clientY }) => document.elementFromPoint(clientX, clientY)?.closest("#canvas [data-kind=node]");
let dragged;

function aimAt(target) {
  for (const node of document.querySelectorAll("#canvas [data-kind=node]")) node.classList.toggle("pending", node === target && node !== dragged);
}

document.addEventListener("pointerdown", (event) => {
  dragged = document.getElementById("join") && nodeAt(event);
  dragged?.dispatchEvent(new MouseEvent("click", { bubbles: true })); // selects it
});

document.addEventListener("pointermove", (event) => dragged && aimAt(nodeAt(event)));

document.addEventListener("pointerup", (event) => {
  const target = dragged && nodeAt(event);
  if (target && target !== dragged) {
    const link = document.getElementById("join");
    const address = new URL(link.href);
    address.searchParams.set("to", target.dataset.name);
    link.href = address;
    link.click();
  }
  aimAt((dragged = null));
});
