"""A part list's lives, each in the unit that its cell, a column of units, a row of units or its heading gives."""

import re
from typing import Any

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.exchange.accounting import label_of
from analyses.core.exchange.body import Body
from analyses.core.exchange.fmea_ratings import says_nothing
from analyses.core.exchange.headings import plain
from analyses.core.exchange.reading import Choices, ColumnReading
from analyses.core.fields import LARGEST
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import is_blank, is_number
from gears.core.gearbox.list_columns import LIVES
from gears.core.gearbox.list_units import LifeUnit, life_unit, split_heading

_UNLIMITED = re.compile(r"∞|inf|infinite|infinity|unlimited|unendlich", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(?P<number>[-+\d.,' ]*\d(?:[eE][-+]?\d+)?)\s*(?P<unit>[^\W\d_].*)")
_RATE = re.compile(r"[(\[](?P<unit>.+?)[)\]]|(?:per |/ ?)(?P<time>\w+)$")
_USUAL_UNITS = {"cycles_per_hour": "1/h", "speed_rpm": "rpm"}
_ADVICE = "Give a time such as h or years, or cycles or revolutions."


def number_and_unit(cell: Cell) -> tuple[Cell, str]:
    """From "6 years". A cell without a unit of life comes back as it is."""
    found = None if cell.fault or is_number(cell) else _WITH_UNIT.fullmatch(cell.shown[:100])
    return (Cell(text=found["number"]), found["unit"]) if found and life_unit(found["unit"]) else (cell, "")


def is_not_given(cell: Cell) -> bool:
    """Such as "n/a", "TBD" or "?"."""
    return bool(plain(cell.shown) or cell.shown == "?") and says_nothing(cell)


def _bare(label: str) -> str:
    return "" if label in ("-", "–", "[-]") else label.strip("[]() ")


def is_row_of_units(body: Body, row: int) -> bool:
    has_name = plain(body.cell(row, "name").shown) not in ("", "unit", "units", "einheit", "enhet")
    lives = [cell for role in LIVES if (cell := body.cell(row, role))]
    return row == body.rows[0] and not has_name and bool(lives) and not any(map(is_number, lives))


class Lives:
    def __init__(self, body: Body, choices: Choices) -> None:
        self.body, self.chosen = body, choices.units
        self.uses_speed = False
        self._unstated: dict[str, ColumnReading] = {}
        self._converted: dict[str, LifeUnit] = {}
        units_row = body.rows[0] if body.rows and is_row_of_units(body, body.rows[0]) else 0
        for column in body.columns:
            if column.role in (*LIVES, *_USUAL_UNITS):
                under = _bare(body.sheet.cell(units_row, column.number).shown)
                column.unit = self.chosen.get(column.letter) or under or self._in_heading(column)
            if column.role in LIVES and column.unit and not life_unit(column.unit):
                body.refuse(
                    units_row or body.header.bottom, column, f"{units.describe(column.unit)} is no life. {_ADVICE}"
                )

    @staticmethod
    def _in_heading(column: ColumnReading) -> str:
        if column.role in _USUAL_UNITS:
            found = _RATE.search(column.heading)
            return _bare(found["unit"] or f"1/{found['time']}") if found else _USUAL_UNITS[column.role]
        says_hours = re.search(r"\bl ?(10|n)m? ?h\b|\bh[fh]?att\b", column.heading.casefold())
        return split_heading(column.heading)[1] or ("h" if says_hours else "cycles" * (column.role == "life_cycles"))

    def per_hour(self, row: int, role: str) -> float | None:
        """Load cycles or revolutions."""
        if is_not_given(self.body.cell(row, role)):
            return None
        if not (column := self.body.column(role)) or (value := self.body.number(row, role)) is None:
            return None
        label = re.sub(r"(?i)^(cycles|revs?|r|u|tr)(?= ?/)", "1", column.unit or "1/h")
        try:
            return value * units.factor(
                "1/min" if label.casefold() == "rpm" else label, "1/h", year_hours=units.HOURS_PER_YEAR
            )
        except Refused as refusal:
            self.body.refuse(self.body.header.bottom, column, str(refusal))
            return None

    def _label(self, row: int, column: ColumnReading, in_cell: str) -> str:
        """Of several columns of units, a life has the next one to its right."""
        columns = [each for each in self.body.columns if each.role == "unit"]
        beside = next((each for each in columns if each.number > column.number), columns[-1] if columns else None)
        in_column = _bare(self.body.shown_cell(row, beside).shown) if beside else ""
        rival = in_cell or ("" if column.letter in self.chosen else column.unit)
        if in_column and rival and life_unit(in_column) != life_unit(rival):
            raise Refused.because(f"It is in {quote(rival)}, but the column of units says {quote(in_column)}.")
        if label := in_cell or in_column or column.unit:
            return label
        if beside and beside.is_filled:
            raise Refused.because(f"It has no unit, though other rows have. {_ADVICE}")
        if re.fullmatch(r"l ?10", plain(column.heading)):
            raise Refused.because("L10 may count hours or millions of revolutions. Give the column its unit.")
        self._unstated[column.letter] = column
        return "h"

    def read(self, row: int, role: str) -> dict[str, Any]:
        """As a part's `life_h` or `life_cycles`; empty for a blank."""
        column, cell = self.body.column(role), self.body.cell(row, role)
        if not column or is_blank(cell := cell or self.body.shown_cell(row, column)):
            return {}
        if is_not_given(cell):
            self.body.warn(row, column, f"{quote(cell.shown)} is read as a blank, and not as an unlimited life.")
            return {}
        if _UNLIMITED.fullmatch(cell.shown):
            return {"life_cycles" if role == "life_cycles" else "life_h": LARGEST}
        try:
            return self._life(row, column, cell)
        except Refused as refusal:
            self.body.refuse(row, column, str(refusal))
            return {}

    def _life(self, row: int, column: ColumnReading, cell: Cell) -> dict[str, Any]:
        """Rating programs cut long lives off, as in ">1000000". The bound is on the safe side."""
        is_bound = cell.shown.startswith((">", "≥"))
        number, in_cell = number_and_unit(Cell(text=cell.shown.lstrip(">≥= ")) if is_bound else cell)
        if not (figure := self.body.numbers.read(number)):
            return {}
        if not (unit := life_unit(label := self._label(row, column, in_cell))):
            if label == column.unit:
                return {}  # refused at its heading
            raise Refused.because(f"{units.describe(label)} is no life. {_ADVICE}")
        if is_bound or figure.has_doubtful_thousands:
            why = "which is on the safe side" if is_bound else "with a thousands mark"
            self.body.warn(row, column, f"{quote(cell.shown)} is read as {figure.value:,.10g}, {why}.")
        value = figure.value if unit.size == 1 else float(f"{figure.value * unit.size:.15g}")
        if unit.size != 1:
            self._converted[label] = unit
        if unit.counts != "revolutions":
            return {"life_h" if unit.counts == "hours" else "life_cycles": value}
        self.uses_speed = True
        if not (speed := self.per_hour(row, "speed_rpm")):
            raise Refused.because(f"A life in {quote(label)} needs the part's speed, in a column “Speed (rpm)”.")
        return {"life_h": value / abs(speed)}

    def mention(self) -> None:
        reading = self.body.reading
        reading.notes += [f"1 {label} is {each.size:,.10g} {each.counts}." for label, each in self._converted.items()]
        reading.warnings += [
            f"Column {label_of(each)} has no unit, and is read in hours." for each in self._unstated.values()
        ]
