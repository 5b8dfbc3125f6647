"""What an export adds under its table, and an import reads back: settings, correlations, and figures to skip."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from analyses.core.sheets.cells import BLANK, Cell, Sheet

SETTINGS = ("Setting", "Value")
CORRELATIONS = ("Correlated source", "With", "Correlation")
FIGURES = ("Figure", "Value")
FORMAT = "Format"
OWN_FORMAT = "VMEA Web 1"

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def escaped(text: str) -> str:
    """For CSV, where only a leading apostrophe keeps a spreadsheet from running text as a formula."""
    return f"'{text}" if text.startswith((*_FORMULA_STARTS, "'")) else text


def unescaped(text: str, *, always: bool) -> str:
    return text[1:] if text.startswith("'") and (always or text[1:].startswith(_FORMULA_STARTS)) else text


class CorrelationRow(NamedTuple):
    row: int
    names: list[Cell]
    rho: Cell
    numbers: list[Cell]  # that a workbook keeps of the two sources, and that outlast a new name


def _correlation_row(sheet: Sheet, row: int, columns: list[int]) -> CorrelationRow:
    """A workbook leaves empty columns before the correlation, and one typed there counts too."""
    first, second, last = columns
    typed = (cell for column in range(last, second, -1)[:10] if (cell := sheet.cell(row, column)))
    names, numbers = ([sheet.cell(row, column) for column in pair] for pair in ((first, second), (last + 2, last + 3)))
    return CorrelationRow(row, names, next(typed, BLANK), numbers)


@dataclass
class Sections:
    sheet: Sheet
    starts: list[int] = field(default_factory=list)
    settings: dict[str, tuple[int, Cell]] = field(default_factory=dict)  # by label in lower case: row and value
    correlations: list[CorrelationRow] | None = None

    @classmethod
    def of(cls, sheet: Sheet) -> "Sections":
        found, current, previous = cls(sheet), None, 0
        columns: list[int] = []
        for row in sorted(sheet.rows):
            cells = [sheet.rows[row][column] for column in sorted(sheet.rows[row])[:3]]
            texts = tuple(cell.shown for cell in cells)
            # The first section follows an empty row, which no row of an exported table does, unless someone fills it.
            may_start = row > previous + 1 or current or sheet.cell(row + 1, min(sheet.rows[row])).shown == "Name"
            if may_start and texts in (SETTINGS, CORRELATIONS, FIGURES):
                current, columns = texts, sorted(sheet.rows[row])[:3]
                found.starts.append(row)
                found.correlations = [] if texts == CORRELATIONS else found.correlations
            elif current == SETTINGS:
                found.settings[texts[0].casefold()] = row, cells[1] if len(cells) > 1 else Cell()
            elif current == CORRELATIONS and found.correlations is not None:
                found.correlations.append(_correlation_row(sheet, row, columns))
            previous = row
        return found

    @property
    def is_own(self) -> bool:
        return self.text(FORMAT) == OWN_FORMAT

    def text(self, label: str) -> str:
        return self.text_of(self.settings.get(label.casefold(), (0, Cell()))[1])

    def text_of(self, cell: Cell) -> str:
        return unescaped(cell.shown, always=True) if self.sheet.delimiter else cell.shown

    def first_row_after(self, row: int) -> float:
        return next((start for start in self.starts if start > row), float("inf"))

    def cells(self) -> Iterator[Cell]:
        """Those that may show which decimal mark the file uses."""
        if "z" in self.settings:
            yield self.settings["z"][1]
        yield from (each.rho for each in self.correlations or ())
