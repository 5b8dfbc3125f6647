// Sorting and filtering are the server's. This keeps a row that is being worked in where it is, until the next arranging.
const MOST_STAYING = 200;
const staying = new Map(); // a row's id → its line

function writeAddress() {
  const address = new URL(location.href);
  const pairs = [...staying].slice(-MOST_STAYING).map(([row, line]) => `${row}.${line}`);
  if (pairs.length) address.searchParams.set("stay", pairs.join("_"));
  else address.searchParams.delete("stay");
  history.replaceState(history.state, "", address);
}

document.addEventListener("focusin", ({ target }) => {
  const row = target.closest?.("[data-arranged] tr[data-save]");
  const id = row?.id.replace("mode-", "");
  if (!row || staying.has(id)) return;
  staying.set(id, [...row.parentElement.querySelectorAll(":scope > [data-bundle]")].indexOf(row));
  writeAddress();
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("#arranging [data-submits]")) target.form.requestSubmit();
});

if (new URLSearchParams(location.search).has("stay")) writeAddress();
