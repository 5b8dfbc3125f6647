"""One round of the import dialog. The browser sends the file each time, so nothing waits on the server."""

import hashlib
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest

from analyses.common.pages import number_in
from analyses.common.wording import in_words
from analyses.core.errors import Refused
from analyses.core.exchange.files import layouts_of
from analyses.core.exchange.reading import Choices, Reading, RowReading
from analyses.core.table.scales import LEVELS
from analyses.core.validation import MAX_DOCUMENT_BYTES, validate
from analyses.files.services import stored_kinds

_ROWS_SHOWN = 100
_LONG_TEXTS = ("name", "rationale", "function", "effect", "controls", "action")


@dataclass(frozen=True)
class Upload:
    content: bytes
    filename: str
    choices: Choices
    is_previewed: bool  # the form was made for this very file

    @classmethod
    def of(cls, request: HttpRequest) -> "Upload":
        file, pasted = request.FILES.get("file"), request.POST.get("pasted", "")
        if file and pasted.strip():
            raise Refused.because("Give a file or pasted cells, not both. Clear the pasted cells to use the file.")
        if not file and not pasted.strip():
            raise Refused.because("Choose a file, or paste cells from a spreadsheet.")
        content = (
            file.read(MAX_DOCUMENT_BYTES + 1)
            if file
            else f"sep=\t\n{pasted}".encode()
            if "\t" in pasted
            else pasted.encode()
        )
        is_previewed = request.POST.get("digest") == _digest(content)
        choices = _choices(request) if is_previewed else Choices()
        return cls(content, (file.name or "") if file else "Pasted", choices, is_previewed)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _choices(request: HttpRequest) -> Choices:
    """A choice holds only while those that it rests on stay the same."""
    posted = request.POST

    def kept(*names: str) -> bool:
        return all(posted.get(name) == posted.get(f"shown_{name}") for name in names)

    choices: dict[str, Any] = {name: posted.get(name) or None for name in ("sheet", "level", "decimal")}
    if kept("sheet"):
        choices["kind"] = posted.get("kind")
    if kept("sheet", "kind"):
        choices["header_row"] = number_in(posted, "header_row")
    if kept("sheet", "kind", "header_row"):
        choices["columns"] = {
            name.removeprefix("column_"): role for name, role in posted.items() if name.startswith("column_")
        }
    return validate(Choices, choices)


def _understood(row: RowReading) -> str:
    return row.reason or in_words({key: value for key, value in row.values.items() if key not in _LONG_TEXTS})


def preview_context(upload: Upload, reading: Reading) -> dict[str, Any]:
    """Shows the first rows that are read, and every row that is not."""
    read = [row.number for row in reading.rows if row.use == "row"]
    layouts = layouts_of(stored_kinds())
    last_shown = read[:_ROWS_SHOWN][-1] if read else 0
    return {
        "reading": reading,
        "digest": _digest(upload.content),
        "choices": upload.choices,
        "layouts": layouts.items(),
        "roles": layouts[reading.kind].roles.items() if reading.kind in layouts else (),
        "levels": list(LEVELS),
        "rows": [(row, _understood(row)) for row in reading.rows if row.use != "row" or row.number <= last_shown],
        "read_count": len(read),
        "unshown_count": max(len(read) - _ROWS_SHOWN, 0),
        "left_out_count": sum(row.use == "left-out" for row in reading.rows),
    }
