from dataclasses import dataclass, field
from decimal import Decimal

from analyses.core.errors import Refused, quote
from analyses.core.formatting import exact

MAX_CELLS = 300_000


@dataclass(frozen=True, slots=True)
class Cell:
    """Holds text, a number, or a fault: something that a spreadsheet shows, and that is neither."""

    text: str = ""
    number: float | None = None
    fault: str = ""
    is_percent: bool = False  # by its format, so 5 % is the number 0.05
    is_bold: bool = False
    moment: str = ""  # of a date or time, in ISO 8601; a time alone lies in 1899

    def __bool__(self) -> bool:
        return bool(self.shown)

    @property
    def shown(self) -> str:
        if self.number is None:
            return self.text.strip()
        return f"{100 * self.number:.12g} %" if self.is_percent else exact(self.number)


BLANK = Cell()
NO_STORED_VALUE = Cell(
    "=…", fault="a formula without a stored value. Open the file in a spreadsheet program, and save it"
)


def error_cell(code: str) -> Cell:
    return Cell(code or "#ERROR", fault=f"the error {quote(code)}. Mend the formula")


def date_cell(shown: str, moment: str) -> Cell:
    return Cell(
        shown,
        fault=f"a date or time, {shown}. Spreadsheets make one of 3-4 or 1.5; format it as a number, and retype it",
        moment=moment,
    )


def drawn_percent(number: float, *, is_bold: bool) -> Cell:
    """The cell holds 30, and its format draws a percent sign after it. The reader of the sheet sees 30 %."""
    return Cell(number=float(Decimal(repr(number)).scaleb(-2)), is_percent=True, is_bold=is_bold)


def column_letter(column: int) -> str:
    """Columns and rows count from 1, as on the screen."""
    return column_letter((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))


@dataclass
class Sheet:
    """Only cells that hold something are kept, so that one far-off cell costs nothing."""

    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, left, bottom, right
    hidden_rows: set[int] = field(default_factory=set)
    struck_rows: set[int] = field(default_factory=set)  # with a filled cell that is struck through
    is_hidden: bool = False
    delimiter: str = ""  # of a text file

    def cell(self, row: int, column: int) -> Cell:
        return self.rows.get(row, {}).get(column, BLANK)

    def place(self, row: int, column: int | None = None, heading: str = "") -> str:
        parts = [f"sheet {quote(self.name)}"] if self.name else []
        parts.append(f"row {row}")
        if column:
            parts.append(f"column {column_letter(column)}" + (f" ({quote(heading)})" if heading else ""))
        return ", ".join(parts)


@dataclass
class Book:
    sheets: list[Sheet] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # on how the file was decoded
    cell_count: int = 0

    def add_sheet(self, name: str, *, is_hidden: bool = False) -> Sheet:
        self.count(100)
        self.sheets.append(Sheet(name, is_hidden=is_hidden))
        return self.sheets[-1]

    def put(self, sheet: Sheet, row: int, column: int, cell: Cell) -> None:
        if cell:
            self.count(1)
            sheet.rows.setdefault(row, {})[column] = cell

    def count(self, cells: int) -> None:
        self.cell_count += cells
        if self.cell_count > MAX_CELLS:
            raise Refused.because(
                f"A file may hold at most {MAX_CELLS:,} filled cells. Copy the table to a file of its own."
            )
