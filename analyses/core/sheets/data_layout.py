"""Where a file's data begin, and what stands over each column."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from typing import Literal

from analyses.core.errors import Refused, quote
from analyses.core.sheets.blocks import SPACES
from analyses.core.sheets.cells import Cell, column_letter
from analyses.core.sheets.dates import clock_seconds, is_date, is_date_in_digits
from analyses.core.sheets.heading_units import is_unit, name_in, understood, unit_in, units_said_in
from analyses.core.sheets.missing import MISSING as MISSING
from analyses.core.sheets.numbers import is_number
from analyses.core.sheets.streams import WIDEST, Stream, cell_in

NO_COLUMN = "none"

_ROWS_LOOKED_AT = 600
_MARKED_ROWS_LOOKED_AT = 10_100  # since the first run-out may be the last specimen
_CELLS_LOOKED_AT = 150_000
_CELLS_JUDGED = 100
_UNIT = re.compile(r"\s*[(\[].*")
_BRACKETED = re.compile(r"[(\[](.*)[)\]]")
_UNITS_LINE = re.compile(r"\W+units? ?[:=]", re.IGNORECASE)
_COMMENT = ("#", "%", "//", "!")

Row = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Wanted:
    key: str
    title: str
    headings: str = ""  # a pattern, beside the title itself
    holds: Literal["number", "date", "time", "run-out", "count", "tally"] = "number"
    is_required: bool = True
    is_positive: bool = False
    blanks: Literal["refused", "left-out", "gaps"] = "refused"
    unit: str | None = None  # to convert it to; "" takes it as it is, and None is for what has no unit
    measure: str = ""  # "range" or "amplitude", if a heading that names the other is to be converted
    marks_on: str = "cycles"  # of a run-out: the column where ">2e6" marks one
    likely_units: tuple[str, ...] = ()  # one of each kind that a bare heading, such as "Hours", may name

    def is_called(self, heading: str) -> bool:
        return self.title.casefold() in (heading.casefold(), _UNIT.sub("", heading).casefold(), name_in(heading))

    def fits(self, heading: str) -> bool:
        return self.is_called(heading) or bool(self.headings and re.search(self.headings, name_in(heading)))


def holds_a_date(cell: Cell) -> bool:
    return bool(cell.moment) or is_date(cell.text)


def holds_a_clock(cell: Cell) -> bool:
    return cell.moment.startswith("1899") or clock_seconds(cell.text) is not None


def without_mark(text: str) -> str:
    """A life that was not ended is written ">2e6" or "1500+"."""
    return text.strip().lstrip(">≥=").removesuffix("+").strip() if text.strip()[:1] != "=" else text.strip()


def is_datum(cell: Cell) -> bool:
    if not cell:
        return False
    if cell.number is not None or cell.fault or is_number(Cell(without_mark(cell.text))):
        return True
    return holds_a_date(cell) or holds_a_clock(cell) or bool(re.fullmatch(r"\d{4}-\d\d", cell.shown))


def has_unit(cell: Cell) -> bool:
    found = re.fullmatch(r"([-+−]?\d[\d .,]*)([^\d .,%].*)", cell.text.strip()[:80])
    return bool(found and is_number(Cell(found[1])) and is_unit(found[2]))


def refuse_unit_in(cell: Cell) -> None:
    if has_unit(cell):
        raise Refused.because(
            f"{quote(cell.shown)} has a unit in the cell, which is not read there. Leave the number alone in each "
            "cell, and put the unit in brackets in the heading, or in a column headed Unit."
        )


def _is_datum_or_missing(cell: Cell) -> bool:
    return is_datum(cell) or (len(cell.shown) > 1 and bool(MISSING.fullmatch(cell.shown)))


@dataclass(frozen=True, eq=False)
class DataColumn:
    index: int  # from 0
    heading: str
    cells: list[Cell]  # the first ones
    stated_unit: str = ""  # in a row of units, or a logger's header

    def __str__(self) -> str:
        return self.letter + (f" ({quote(self.heading)})" if self.heading else "")

    @property
    def letter(self) -> str:
        return column_letter(self.index + 1)

    @cached_property
    def name(self) -> str:
        return name_in(self.heading)

    @cached_property
    def filled(self) -> list[Cell]:
        return list(islice(filter(None, self.cells), _CELLS_JUDGED))

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(_is_datum_or_missing)

    @cached_property
    def is_dated(self) -> bool:
        if self.mostly(lambda cell: is_date_in_digits(cell.shown) or bool(re.fullmatch(r"\d{4}-\d\d", cell.shown))):
            return len(self.filled) > 3 or bool(re.search("dat|time|yyyy|zeit|tid|fecha", self.name))
        return self.mostly(holds_a_date) and not self.is_clock

    @cached_property
    def is_clock(self) -> bool:
        return self.mostly(holds_a_clock)

    def unit(self, wanted: str) -> str:
        return understood(self.stated_unit, wanted) if self.stated_unit else unit_in(self.heading, wanted)

    def mostly(self, test: Callable[[Cell], bool]) -> bool:
        return 2 * sum(map(test, self.filled)) > len(self.filled)

    @cached_property
    def numbers(self) -> list[float]:
        """Roughly, to judge the column by."""
        texts = (cell.shown.replace(",", ".") for cell in self.filled)
        return [float(text) for text in texts if re.fullmatch(r"[-+]?\d*\.?\d+\.?(?:[eE][-+]?\d\d?)?", text, re.ASCII)]

    def steps(self) -> list[float]:
        return [later - earlier for earlier, later in pairwise(self.numbers)]


@dataclass(frozen=True)
class Layout:
    header_row: int  # 0 if there are no headings
    columns: list[DataColumn]
    rows: list[Row]  # the first ones of the data
    above: list[list[Cell]]  # the rows of headings and units
    is_whole: bool  # no row lies beyond `rows`
    units_above: tuple[str, ...] = ()  # that the lines over the headings state, for no column in particular

    @property
    def first_row(self) -> int:
        return self.rows[0][0]


def _width(cells: list[Cell]) -> int:
    return sum(map(bool, cells))


def _is_comment(cells: list[Cell]) -> bool:
    return cells[0].shown.startswith(_COMMENT) and not cells[0].fault and not re.fullmatch(r"#\d+", cells[0].shown)


def _is_words(cells: list[Cell]) -> bool:
    return _is_comment(cells) or not any(map(is_datum, cells))


def _start(rows: list[Row], wanted: Sequence[Wanted], *, is_spaced: bool) -> int:
    """The position of the first row of data. Titles, and lines such as "Rate, 50", may come before the headings."""
    starts, headings = list[int](), list[list[Cell]]()
    usual = sorted(len(cells) for _, cells in rows[-20:])[min(len(rows), 20) // 2] if rows else 0
    for position, (_, cells) in enumerate(rows):
        is_all_data = all(map(_is_datum_or_missing, filter(None, cells)))
        is_prose = is_spaced and not is_all_data and (len(cells) != usual or 2 * sum(map(is_datum, cells)) < usual)
        if _is_words(cells) or is_prose:
            headings.append(cells)
            continue
        following = next((later for _, later in rows[position + 1 : position + 2]), [])
        if following and _is_words(following) and _width(following) > _width(cells) and position + 2 < len(rows):
            headings = []  # a date or a number on a line of its own
            continue
        wide = [row for row in headings[-2:] if _width(row) > 1]
        if is_all_data and (headings or not starts):
            return position
        if not is_spaced and any(each.fits(cell.shown) for each in wanted for row in wide for cell in row):
            return position
        starts.append(position)
        if is_all_data:
            break
        headings = []
    if not starts:
        for cell in (cell for _, cells in rows[-1:] for cell in cells):
            refuse_unit_in(cell)
        raise Refused.because("There are no numbers in it." if rows else "The file is empty.")
    return starts[0]


def _aligned(cells: list[Cell], first: list[Cell]) -> list[Cell]:
    """Where spaces part the columns, they also part "Force (kN)". Nothing if the words cannot be placed."""
    line = " ".join(cell.shown for cell in cells).lstrip("#%/! ")
    apart = re.findall(r"[(\[][^)\]]*[)\]]|[^\s(\[]+", line)
    joined = re.findall(r"[^()\[\]]+?[(\[][^)\]]*[)\]]", line)
    with_units = re.findall(r"[^\s(\[]+(?: ?[(\[][^)\]]*[)\]])?", line)
    for words in (with_units, joined, apart if all(map(_BRACKETED.fullmatch, apart)) else []):
        if len(words) == len(first) - 1 and len(first) > 2 and holds_a_clock(first[1]):
            words.insert(1, "")  # one heading over a date and its time
        if len(words) == len(first):
            return [Cell(word) for word in words]
    return []


def _are_units(cells: list[Cell]) -> bool:
    texts = [cell.shown.lstrip("# ") for cell in cells if cell]
    return 2 * sum(bool(_BRACKETED.fullmatch(text)) or is_unit(text) or text == "-" for text in texts) >= len(texts)


def _headings(above: list[Row], first: list[Cell], *, is_spaced: bool) -> tuple[int, list[list[Cell]], list[Cell]]:
    """The number of the row of names, the rows that make up the names, and the row of units."""
    rows = [(number, cells) for number, cells in above if any(re.search(r"[\w%°]", cell.shown) for cell in cells)][-3:]
    rows = [(number, _aligned(cells, first) if is_spaced else cells) for number, cells in rows]
    while rows and not (rows[-1][1] and _is_words(rows[-1][1])) and len(rows) > 1 and not rows[-1][1]:
        rows.pop()
    units: list[Cell] = []
    if len(rows) > 1 and rows[-2][1] and _are_units(rows[-1][1]) and _width(rows[-2][1]) >= _width(rows[-1][1]):
        units = rows.pop()[1]
    if not rows or not rows[-1][1]:
        return 0, [], units
    # A lone cell further up is a title.
    upper = [cells for _, cells in rows[-2:-1] if _width(cells) > 1 and _is_words(cells) and not _is_comment(cells)]
    is_next_to_it = len(rows) > 1 and rows[-2][0] == rows[-1][0] - 1 and not is_spaced
    return rows[-1][0], [*(upper if is_next_to_it else []), rows[-1][1]], units


def _first_rows(stream: Stream, most: int) -> tuple[list[Row], bool]:
    rows, room = list[Row](), _CELLS_LOOKED_AT
    for seen, (number, fields) in enumerate(stream.rows()):
        if seen >= most or room < 0:
            return rows, False
        if any(cells := [cell_in(fields, at) for at in range(min(len(fields), WIDEST))]):
            rows.append((number, cells))
            room -= len(cells)
    return rows, True


def find_layout(stream: Stream, wanted: Sequence[Wanted], header_row: int | None = None) -> Layout:
    is_marked, is_spaced = any(each.holds == "run-out" for each in wanted), stream.sheet.delimiter == SPACES
    rows, is_whole = _first_rows(stream, _MARKED_ROWS_LOOKED_AT if is_marked else _ROWS_LOOKED_AT)
    own = stream.header if header_row in (None, stream.header.names_row) and stream.header.first_row else None
    if own:
        above, body = [row for row in rows if row[0] == own.names_row], [row for row in rows if row[0] >= own.first_row]
    elif header_row is None:
        start = _start(rows, wanted, is_spaced=is_spaced)
        above, body = rows[:start], rows[start:]
    else:
        above, body = [row for row in rows if row[0] == header_row], [row for row in rows if row[0] > header_row]
        while header_row and body and _is_words(body[0][1]):
            above += [row for row in [body.pop(0)] if len(above) == 1 and _are_units(row[1])]
    if not body:
        raise Refused.because("There are no numbers under its headings.")
    if own:
        number, names, units = own.names_row, [cells for _, cells in above], [Cell(unit) for unit in own.units]
    else:
        named = [row for row in above if not (_is_comment(row[1]) and _UNITS_LINE.match(row[1][0].shown))]
        number, names, units = _headings(named, body[0][1], is_spaced=is_spaced)
    lines = [cells for at, cells in rows if at < body[0][0] and at != number and not own]
    parted = " " if is_spaced else ", "
    said = [unit for cells in lines for unit in units_said_in(parted.join(cell.shown for cell in cells if cell))]
    tabled = [cells for _, cells in body if not _is_words(cells) or not (is_spaced or _width(cells) == 1)]
    tabled = [cells for cells in tabled if not is_spaced or len(cells) == len(body[0][1])]
    tabled = [cells for cells in tabled if not own or not own.has_segments or not cells[0] or is_datum(cells[0])]
    columns = [
        DataColumn(
            at,
            " ".join(filter(None, (cell_in(row, at).shown for row in names))),
            [cell_in(row, at) for row in tabled],
            _BRACKETED.sub(r"\1", cell_in(units, at).shown.lstrip("# ")).strip(" -–"),
        )
        for at in range(max(map(len, [body[0][1], *tabled, *names[-1:]])))
    ]
    return Layout(number, columns, body, [cells for _, cells in above[-3:]], is_whole, tuple(said))


def find_columns(stream: Stream, wanted: Sequence[Wanted]) -> tuple[int, list[DataColumn]]:
    """The number of the first row of data, and every column."""
    layout = find_layout(stream, wanted)
    return layout.first_row, layout.columns


def assign_columns(
    wanted: Sequence[Wanted], columns: list[DataColumn], letters: Mapping[str, str]
) -> dict[str, DataColumn]:
    """`letters` has a column's letter, or "none", for each key that the user chose."""
    from analyses.core.sheets.data_roles import Roles  # which builds on this module

    roles = Roles(wanted, columns)
    roles.choose_by_key(letters)
    roles.assign()
    return {each.key: roles.found[each.key] for each in wanted if each.key in roles.found}
