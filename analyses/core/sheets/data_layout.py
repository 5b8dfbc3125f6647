"""Where a file's data begin, and which column holds what."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Literal

from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.sheets.cells import Cell, column_letter, column_number
from analyses.core.sheets.dates import clock_seconds, is_date
from analyses.core.sheets.numbers import is_number
from analyses.core.sheets.run_outs import marks_run_outs
from analyses.core.sheets.streams import Stream, cell_in

NO_COLUMN = "none"
MISSING = re.compile(r"[-+]?nan|n/?a|#n/a|null|missing|[-–—]?", re.IGNORECASE)

_ROWS_LOOKED_AT = 500
_COUNTER = re.compile(r"^(#|no\.?|nr\.?|id|index|run|test|sample|number|year|season|winter)$|specimen|\b(no|nr|id)\b")
_SCALED = re.compile(r"[x×*·] ?10|10 ?[\^³⁶]|\b1e\d|thousand|million|\bkcycles|\b(log|lg|ln)(10)?\b|\b1,?000")
_UNIT = re.compile(r"\s*[(\[].*")


@dataclass(frozen=True)
class Wanted:
    key: str
    title: str
    headings: str = ""  # a pattern, beside the title itself
    holds: Literal["number", "date", "time", "run-out"] = "number"
    is_required: bool = True
    is_positive: bool = False
    blanks: Literal["refused", "left-out", "gaps"] = "refused"

    def is_called(self, heading: str) -> bool:
        return self.title.casefold() in (heading.casefold(), _UNIT.sub("", heading).casefold())

    def fits(self, heading: str) -> bool:
        return self.is_called(heading) or bool(
            self.headings and re.search(self.headings, _UNIT.sub("", heading).casefold())
        )


def holds_a_date(cell: Cell) -> bool:
    return bool(cell.moment) or is_date(cell.text)


def holds_a_clock(cell: Cell) -> bool:
    return cell.moment.startswith("1899") or clock_seconds(cell.text) is not None


def _is_datum(cell: Cell) -> bool:
    if not cell:
        return False
    is_known = is_number(Cell(cell.text.lstrip(" >≥"))) or holds_a_date(cell) or holds_a_clock(cell)
    return (
        is_known
        or cell.number is not None
        or bool(cell.fault or (MISSING.fullmatch(cell.shown) and len(cell.shown) > 1))
    )


@dataclass(frozen=True)
class DataColumn:
    index: int  # from 0
    heading: str
    cells: list[Cell]  # the first ones

    def __str__(self) -> str:
        return column_letter(self.index + 1) + (f" ({quote(self.heading)})" if self.heading else "")

    def mostly(self, test: Callable[[Cell], bool]) -> bool:
        filled = list(filter(None, self.cells))
        return 2 * sum(map(test, filled)) > len(filled)

    def steps(self) -> list[float]:
        try:
            numbers = [float(cell.shown.replace(",", ".")) for cell in self.cells if cell]
        except ValueError:
            return []
        return [later - earlier for earlier, later in pairwise(numbers)]


def _split(rows: list[tuple[int, list[Cell]]], wanted: Sequence[Wanted]) -> tuple[list[list[Cell]], int]:
    """The rows of headings, and where the data start. Lines such as "Rate, 50" may come before both."""
    starts, headings = [], list[list[Cell]]()
    for position, (_, cells) in enumerate(rows):
        if not any(map(_is_datum, cells)):
            headings.append(cells)
            continue
        is_headed = any(each.fits(cell.shown) for each in wanted for row in headings[-2:] for cell in row)
        if is_headed or (headings and all(map(_is_datum, filter(None, cells)))):
            return headings, position
        starts.append((headings, position))
        if all(map(_is_datum, filter(None, cells))):
            break
        headings = []
    if not starts:
        raise Refused.because("There are no numbers in it." if rows else "The file is empty.")
    return starts[0]


def find_columns(stream: Stream, wanted: Sequence[Wanted]) -> tuple[int, list[DataColumn]]:
    """The number of the first row of data, and every column."""
    rows = [
        (number, [cell_in(fields, at) for at in range(len(fields[:200]))])
        for number, fields in islice(stream.rows(), _ROWS_LOOKED_AT)
    ]
    rows = [(number, cells) for number, cells in rows if any(cells)]
    above, start = _split(rows, wanted)
    body = [cells for _, cells in rows[start:]]
    width = max(map(len, [*body, *above[-1:]]))
    # A lone cell further up is a title. The last row may hold only units.
    headings = [row for row in above[-2:] if row is above[-1] or sum(map(bool, row)) > 1]
    return rows[start][0], [
        DataColumn(
            at, " ".join(filter(None, (cell_in(row, at).shown for row in headings))), [cell_in(row, at) for row in body]
        )
        for at in range(width)
    ]


def _chosen(
    wanted: Sequence[Wanted], columns: list[DataColumn], letters: Mapping[str, str]
) -> dict[str, DataColumn | None]:
    by_key, found = {each.key: each for each in wanted}, dict[str, DataColumn | None]()
    for key, letter in letters.items():
        if key not in by_key:
            raise Refused.because(
                f"There is nothing called {quote(key)} to read. Choose from {listed(list(by_key))}.", "columns"
            )
        if letter.casefold() == NO_COLUMN and not by_key[key].is_required:
            found[key] = None
        elif re.fullmatch("[A-Za-z]{1,2}", letter) and column_number(letter.upper()) <= len(columns):
            found[key] = columns[column_number(letter.upper()) - 1]
        else:
            last = column_letter(len(columns))
            raise Refused.because(
                f"{by_key[key].title}: give a column's letter from A to {last}, not {quote(letter)}.", "columns"
            )
    return found


def _candidates(each: Wanted, free: list[DataColumn]) -> list[DataColumn]:
    if each.holds == "run-out":
        return [column for column in free if marks_run_outs(column.heading.casefold(), column.cells)][:1]
    if each.holds != "number" and (
        dated := [column for column in free if column.mostly(holds_a_date) or column.mostly(holds_a_clock)]
    ):
        return dated[:1]
    numeric = [column for column in free if column.mostly(_is_datum) or not any(column.cells)]
    named = [column for column in numeric if each.is_called(column.heading)]
    return named or [column for column in numeric if each.fits(column.heading) and any(column.cells)]


def _ambiguous(title: str, columns: list[DataColumn]) -> Refused:
    has = f"It could be {listed(list(map(str, columns)))}." if columns else "No column is left for it."
    return Refused.because(f"Which column holds {title}? {has} Say which, or give it that heading.", "columns")


def assign_columns(
    wanted: Sequence[Wanted], columns: list[DataColumn], letters: Mapping[str, str]
) -> dict[str, DataColumn]:
    """By the user's choice, then by heading, then by order where nothing else is possible."""
    found = _chosen(wanted, columns, letters)
    for each in sorted(wanted, key=lambda each: (each.holds == "number", bool(each.headings))):
        candidates = [] if each.key in found else _candidates(each, [c for c in columns if c not in found.values()])
        if len(candidates) > 1:
            raise _ambiguous(quote(each.title), candidates)
        if candidates and _SCALED.search(candidates[0].heading.casefold()) and each.headings:
            raise Refused.because(
                f"Column {candidates[0]} seems scaled. Give plain numbers, or choose it to take them as they are.",
                "columns",
            )
        if candidates:
            found[each.key] = candidates[0]
    lacking = [each for each in wanted if each.is_required and each.key not in found]
    free = [
        column
        for column in columns
        if column not in found.values()
        and column.mostly(_is_datum)
        and not _COUNTER.search(column.heading.casefold())
        and not column.mostly(holds_a_date)
        and not column.mostly(holds_a_clock)
    ]
    if lacking and len(free) == len(lacking) + 1 and not free[0].heading and (steps := free[0].steps()):
        times = [each for each in wanted if each.holds == "time" and each.key not in found]
        if set(steps) == {1}:
            free.pop(0)  # it counts rows or years
        elif times and min(steps) > 0:
            found[times[0].key] = free.pop(0)
    if lacking and len(free) != len(lacking):
        raise _ambiguous(listed([quote(each.title) for each in lacking]), free if len(free) > len(lacking) else [])
    found |= {each.key: column for each, column in zip(lacking, free, strict=False)}
    return {each.key: column for each in wanted if (column := found.get(each.key))}
