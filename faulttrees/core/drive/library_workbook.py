"""A library of failure data as a workbook."""

from collections.abc import Sequence

from analyses.core.exchange.workbook import SheetWriter
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES
from faulttrees.core.drive.document import FIGURES
from faulttrees.core.drive.library import MAX_ENTRIES, DriveLibraryEntry
from faulttrees.core.drive.library_headings import HEADINGS

_HEADING_ROW = 4
_GUIDE = (
    "One row for each entry and failure mode: broken (it carries no load) or blocked (it does not move). "
    "SD is the standard deviation, in the unit of its figure. An empty figure is 0."
)


def write_library(entries: Sequence[DriveLibraryEntry]) -> bytes:
    """An xlsx that reads back the same. Without entries it is the template."""
    writer = SheetWriter("Failure data")
    writer.put(1, 1, "Failure data for drive trains", "title")
    writer.put(2, 1, _GUIDE, "quiet")
    for column, (role, heading) in enumerate(HEADINGS.items(), 1):
        writer.put(_HEADING_ROW, column, heading, "heading")
        writer.sheet.set_column(column - 1, column - 1, {"name": 30, "source": 70}.get(role, 13))
        if options := {"type": list(COMPONENT_TYPES), "mode": list(MODES)}.get(role):
            cells = _HEADING_ROW, column - 1, _HEADING_ROW + len(MODES) * MAX_ENTRIES, column - 1
            writer.sheet.data_validation(*cells, {"validate": "list", "source": options})
    writer.sheet.set_row(_HEADING_ROW - 1, 32)
    writer.sheet.freeze_panes(_HEADING_ROW, 1)
    rows = [(entry, mode, data) for entry in entries for mode in MODES if (data := getattr(entry, mode))]
    for row, (entry, mode, data) in enumerate(rows, _HEADING_ROW + 1):
        values = {role: value for role, value in data.model_dump().items() if value or role in FIGURES}
        values |= {"name": entry.name, "type": entry.type, "mode": mode, "source": entry.source}
        for column, role in enumerate(HEADINGS, 1):
            writer.put(row, column, values.get(role))
    return writer.close()
