// The preview of a file, which is fetched again after each correction.

// A long record is text, and its start tells how it is read. The server hashes less than this.
const LONG_FILE = 5_000_000;
const START = 400_000;

// Some fields of a preview do not change how the file is read. Enter in a reading's name must not import.
document.addEventListener("change", (event) => event.target.closest("[data-no-correction]") && event.stopPropagation(), true);
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target.name !== "reading_name") return;
  event.preventDefault();
  event.target.form.querySelector("[name=keep]").click();
});

// A preview of many files needs the start of the first, and the names of the others.
document.addEventListener("htmx:configRequest", ({ detail: { target, formData } }) => {
  if (!target?.matches("[data-start-only]")) return;
  const files = formData.getAll("file").filter((file) => file.name);
  formData.delete("file");
  files.forEach((file, place) => {
    const isCut = !place && file.size > LONG_FILE && !/\.mat$/i.test(file.name);
    formData.append("file", place ? new Blob(["-"]) : file.slice(0, isCut ? START : file.size), file.name);
    if (isCut) formData.set("is_cut", "yes");
  });
});
