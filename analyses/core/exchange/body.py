"""The rows under a header, read cell by cell with every fault placed."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from pydantic import BaseModel

from analyses.core.errors import Problem, Refused, quote
from analyses.core.exchange.headings import MAX_COLUMNS, Header, plain
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading, RowReading
from analyses.core.exchange.sections import Sections, unescaped
from analyses.core.formatting import listed
from analyses.core.sheets.cells import BLANK, Cell, Sheet, column_letter
from analyses.core.sheets.numbers import Figure, NumberReader, has_percent_sign, is_blank, is_number
from analyses.core.validation import validate

Document = TypeVar("Document", bound=BaseModel)

MAX_ROWS = 20_000
_SAMPLE_ROWS = 300
_MOST_PROBLEMS = 200


def _says_percent(heading: str) -> bool:
    """True of "Size (%)". The unit "%/%" cancels out, and "t (95 %)" names a confidence."""
    signs = re.findall(r"(\d?)\s*(?:%|percent)", heading, re.IGNORECASE)
    return signs == [""]


class Body:
    def __init__(self, sheet: Sheet, header: Header, sections: Sections, reading: Reading) -> None:
        self.sheet, self.header, self.sections, self.reading = sheet, header, sections, reading
        self.rows = [row for row in sorted(sheet.rows) if header.bottom < row < sections.first_row_after(header.bottom)]
        if len(self.rows) > MAX_ROWS:
            raise Refused.because(f"A sheet may have at most {MAX_ROWS:,} filled rows under its headings.")
        used = sorted({*header.headings, *(column for row in self.rows for column in sheet.rows[row])})
        if len(used) > MAX_COLUMNS:
            raise Refused.because(f"A table may have at most {MAX_COLUMNS} columns.")
        headings = {column: heading.text for column, heading in header.headings.items()}
        self.columns = [
            ColumnReading(
                column,
                column_letter(column),
                headings.get(column, ""),
                in_percent=_says_percent(headings.get(column, "")),
                is_filled=any(column in sheet.rows[row] for row in self.rows),
            )
            for column in used
        ]
        self.numbers = NumberReader(None)
        self._by_role: dict[str, list[ColumnReading]] = {}
        self._rewritten: dict[tuple[int, int], tuple[str, str]] = {}  # what the cell showed, and its unit

    def rewrite(self, row: int, column: ColumnReading, cell: Cell, unit: str) -> None:
        """For a number that was written with more, such as its unit. The preview shows it as it was."""
        self._rewritten[row, column.number] = self.sheet.cell(row, column.number).shown, unit
        self.sheet.rows[row][column.number] = cell

    def unit_of(self, row: int, column: ColumnReading) -> str:
        return self._rewritten.get((row, column.number), ("", ""))[1]

    def meaning(self, column: ColumnReading) -> str | None:
        return heading.meaning if (heading := self.header.headings.get(column.number)) else None

    def band(self, column: ColumnReading) -> str:
        return heading.band if (heading := self.header.headings.get(column.number)) else ""

    def sample(self, column: ColumnReading) -> list[Cell]:
        rows = (row for row in self.rows[:_SAMPLE_ROWS] if not self.repeats_header(row))
        return [cell for row in rows if (cell := self.sheet.cell(row, column.number))]

    def holds_text(self, column: ColumnReading) -> bool:
        cells = [cell for cell in self.sample(column) if not cell.fault]
        return sum(not is_number(cell) for cell in cells) > len(cells) / 2

    def repeats_header(self, row: int) -> bool:
        def words(number: int) -> list[str]:
            return [cell.shown.casefold() for cell in self.sheet.rows.get(number, {}).values()]

        return len(self.sheet.rows[row]) > 1 and words(row) in (words(self.header.top), words(self.header.bottom))

    def settle_columns(
        self, choices: Choices, roles: Mapping[str, str], numeric: Collection[str], repeatable: Collection[str]
    ) -> None:
        """Applies the user's corrections, and refuses two columns in one role."""
        by_letter = {column.letter: column for column in self.columns}
        for letter, role in choices.columns.items():
            if letter not in by_letter or role not in roles:
                raise Refused.because(
                    f"Give a column among {listed(list(by_letter), 30)}, and a role among: {', '.join(roles)}.",
                    "columns",
                    letter[:9],
                )
            by_letter[letter].role = role
        for column in self.columns:
            self._by_role.setdefault(column.role, []).append(column)
        for role, found in self._by_role.items():
            if len(found) > 1 and role not in (IGNORED, *repeatable):
                names = listed([f"{column.letter} ({quote(column.heading)})" for column in found])
                self.refuse(
                    self.header.bottom or 1,
                    None,
                    f"Columns {names} all read as {quote(roles[role])}. Keep one of them.",
                )
        cells = (
            self.sheet.cell(row, column.number)
            for column in self.columns
            if column.role in numeric
            for row in self.rows
        )
        judged = NumberReader.judging_by([*cells, *self.sections.cells()], self.sheet.delimiter)
        self.numbers = NumberReader(choices.decimal) if choices.decimal else judged
        self.reading.columns, self.reading.roles = self.columns, dict(roles)

    def settle_codes(
        self,
        role: str,
        rows: list[int],
        choices: Choices,
        meanings: Mapping[str, str],
        recognise: Callable[[str], str | None],
    ) -> None:
        """What each word in a column of codes means: as the user says, or else as it is recognised."""
        if not (column := self.column(role)):
            return
        chosen = choices.codes.get(column.letter, {})
        if not set(chosen.values()) <= {"", *meanings}:
            raise Refused.because(f"Give a meaning among: {', '.join(meanings)}.", "codes", column.letter)
        codes = dict.fromkeys(self.text(row, role) for row in rows if not is_blank(self.shown_cell(row, column)))
        column.codes = {code: chosen.get(code) or recognise(code) or "" for code in codes}
        column.meanings = dict(meanings)

    def column(self, role: str) -> ColumnReading | None:
        return next(iter(self._by_role.get(role, ())), None)

    def cell(self, row: int, role: str) -> Cell:
        return self.sheet.cell(row, column.number) if (column := self.column(role)) else BLANK

    @cached_property
    def _merged_down(self) -> dict[tuple[int, int], int]:
        """For a cell that is merged with those above it, the row that holds their content."""
        tops: dict[tuple[int, int], int] = {}
        for top, left, bottom, _ in self.sheet.merges:
            if top > self.header.bottom and len(tops) < 10 * MAX_ROWS:
                tops |= {(row, left): top for row in range(top + 1, min(bottom, top + MAX_ROWS) + 1)}
        return tops

    def shown_cell(self, row: int, column: ColumnReading) -> Cell:
        """As the reader of the sheet sees it: a merged cell holds for all its rows."""
        return self.sheet.cell(self._merged_down.get((row, column.number), row), column.number)

    def text(self, row: int, role: str, joint: str = "\n") -> str:
        parts = []
        for column in self._by_role.get(role, ()):
            cell = self.shown_cell(row, column)
            if cell.fault and role == "name" and not self.sections.is_own:
                self.refuse(row, column, f"This is {cell.fault}.")
            parts.append(unescaped(cell.shown, always=self.sections.is_own) if self.sheet.delimiter else cell.shown)
        return joint.join(filter(None, parts))

    def figure(self, row: int, role: str, *, quietly: bool = False) -> Figure | None:
        if not (column := self.column(role)):
            return None
        cell = self.shown_cell(row, column)
        try:
            figure = column.scaled(self.numbers.read(cell, in_percent=column.in_percent))
        except Refused as refusal:
            if not quietly:
                self.refuse(row, column, str(refusal))
            return None
        if figure and figure.has_doubtful_thousands and not quietly:
            self.warn(row, column, f"{quote(cell.shown)} is read as {figure.value:g}, with a thousands mark.")
        return figure

    def number(self, row: int, role: str) -> float | None:
        return figure.value if (figure := self.figure(row, role)) else None

    def _place(self, row: int, column: ColumnReading | None) -> str:
        place = self.sheet.place(row, column.number, column.heading) if column else self.sheet.place(row)
        return place[0].upper() + place[1:]

    def refuse(self, row: int, column: ColumnReading | None, message: str) -> None:
        problem = Problem(f"{self._place(row, column)}: {message}")
        if len(self.reading.problems) < _MOST_PROBLEMS and problem not in self.reading.problems:
            self.reading.problems.append(problem)

    def warn(self, row: int, column: ColumnReading | None, message: str) -> None:
        self.reading.warnings.append(f"{self._place(row, column)}: {message}")

    def record(self, row: int, use: Any, reason: str = "", values: dict[str, Any] | None = None) -> RowReading:
        places = [(row, column.number) for column in self.columns]
        cells = [self._rewritten[at][0] if at in self._rewritten else self.sheet.cell(*at).shown for at in places]
        self.reading.rows.append(RowReading(row, cells, use, reason, values or {}))
        if use == "row":
            self._check_row(row)
        return self.reading.rows[-1]

    def _check_row(self, row: int) -> None:
        if row in self.sheet.hidden_rows:
            self.warn(row, None, "This row is hidden in the sheet, and counts all the same.")
        if row in self.sheet.struck_rows:
            self.warn(row, None, "This row is struck through in the sheet, and counts all the same.")
        last = max(self.header.headings, default=10**6)
        beyond = [cell for column, cell in self.sheet.rows[row].items() if column > last]
        is_aside = bool(beyond) and not is_number(beyond[0]) and not self.sheet.cell(row, last + 1)  # a labelled figure
        if self.sheet.delimiter == "," and not self.sections.is_own and not is_aside and any(map(is_number, beyond)):
            self.refuse(row, None, "It has more cells than there are headings. A decimal comma needs quotation marks.")

    def mention_columns(self, inputs: Collection[str], choices: Choices | None = None) -> None:
        """Says which inputs are read in percent or scaled. `choices` is not used; callers of 0.1.0 pass it."""
        rows = [row.number for row in self.reading.rows if row.use == "row"][:_SAMPLE_ROWS]
        for column in self.columns:
            cells = [cell for row in rows if is_number(cell := self.sheet.cell(row, column.number))]
            label = f"Column {column.letter}" + (f" ({quote(column.heading)})" if column.heading else "")
            if column.role in inputs and column.in_percent and not all(map(has_percent_sign, cells)):
                self.reading.notes.append(f"{label} is read in percent, as its heading says.")
            if column.role != IGNORED and column.power:
                self.reading.notes.append(f"{label} is multiplied by {10.0**column.power:g}, as its heading says.")

    def titles(self) -> Iterator[str]:
        """Lists the rows above the header as left out, and gives their first texts."""
        for row in sorted(row for row in self.sheet.rows if row < self.header.top):
            self.record(row, "left-out", "It stands above the headings.")
            first = self.sheet.rows[row][min(self.sheet.rows[row])]
            if not first.fault and plain(first.shown):
                yield first.shown

    def finish(
        self, model: type[Document], data: Mapping[str, Any], key: str, rows: list[RowReading]
    ) -> Document | None:
        """The document; what it refuses is traced back to its cell."""
        try:
            document = validate(model, data)
        except Refused as refusal:
            for problem in refusal.problems:
                match problem.path:
                    case (str(name), int(index), str(role), *_) if name == key:
                        self.refuse(rows[index].number, self.column(role), problem.message)
                    case ("correlations", int(index), *_) if pairs := self.sections.correlations:
                        if all(pairs[index].names) and pairs[index].rho:  # else it is refused already
                            self.refuse(pairs[index].row, None, problem.message)
                    case _:
                        self.reading.problems.append(Problem(str(problem)))
            return None
        self.reading.document = None if self.reading.problems else document
        return self.reading.document  # type: ignore[no-any-return]
