"""The readers of one quantity each: a number in its unit, a moment, or how a test ended."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.fields import LARGEST
from analyses.core.formula.arrays import Floats
from analyses.core.sheets import run_outs
from analyses.core.sheets.blocks import Block, Fields, NotPlain
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.data_layout import DataColumn, Wanted, refuse_unit_in, without_mark
from analyses.core.sheets.data_roles import CLOCK
from analyses.core.sheets.dates import DAY, DateReader, clock_seconds, lacks_hours, seconds_of_days
from analyses.core.sheets.heading_units import understood
from analyses.core.sheets.missing import is_fill_value, is_missing
from analyses.core.sheets.numbers import NumberReader, has_percent_sign
from analyses.core.sheets.streams import cell_in

_SECONDS_IN = {"hour": (3600, 24), "minute": (60, 60), "second": (1, 61)}  # with the most there can be
# A date as one number: the range that tells which kind it is, the number of 1970, and the seconds in a step.
DAY_NUMBERS = {
    "a spreadsheet's days": (10_000, 80_000, 25_569, DAY),
    "MATLAB's days": (690_000, 770_000, 719_529, DAY),
    "seconds since 1970": (1e8, 4e9, 0, 1),
    "milliseconds since 1970": (1e11, 4e12, 0, 1e-3),
}


def day_numbers_in(column: DataColumn) -> str:
    numbers = column.numbers or [0]
    return next(
        (name for name, (low, high, *_) in DAY_NUMBERS.items() if low <= min(numbers) <= max(numbers) < high), ""
    )


class ValueReader:
    def __init__(self, wanted: Wanted, column: DataColumn) -> None:
        self.wanted, self.column = wanted, column
        self.plain_columns: list[int] = []  # whose numbers `read_plain` is given

    def read(self, fields: Fields) -> float | None:
        raise NotImplementedError

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        """All at once, with NaN for what is missing. Raises ValueError unless every field is in the plainest form."""
        raise NotPlain


class Numbers(ValueReader):
    """As they are written. Their unit is applied later, once the codes for missing values are out."""

    def __init__(self, wanted: Wanted, column: DataColumn, numbers: NumberReader, *, is_marked: bool = False) -> None:
        super().__init__(wanted, column)
        self.numbers, self.is_marked, self.plain_columns = numbers, is_marked, [column.index]

    def read(self, fields: Fields) -> float | None:
        cell = cell_in(fields, self.column.index)
        if is_missing(cell.shown):
            return None
        try:
            figure = self.numbers.read(replace(cell, text=without_mark(cell.text)) if self.is_marked else cell)
        except Refused:
            refuse_unit_in(cell)
            raise
        if figure is None or is_fill_value(value := figure.value):
            return None
        if abs(value) > LARGEST or (self.wanted.is_positive and value <= 0):
            raise Refused.because(
                f"Give a number {'above 0' if value <= 0 else 'below 1e18'}, not {quote(cell.shown)}."
            )
        if self.wanted.holds in ("count", "tally") and (value < 0 or value % 1):
            raise Refused.because(f"A count is a whole number from 0, not {quote(cell.shown)}.")
        is_percent = self.wanted.unit and has_percent_sign(cell) and units.are_same(self.wanted.unit, "%")
        return float(f"{100 * value:.15g}") if is_percent else value

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        values = numbers[self.column.index]
        if self.wanted.is_positive or self.wanted.holds in ("count", "tally") or (np.abs(values) > LARGEST).any():
            raise NotPlain
        return values


class Clocks(ValueReader):
    def read(self, fields: Fields) -> float | None:
        cell = cell_in(fields, self.column.index)
        return None if is_missing(cell.shown) else _time_of_day(cell, in_digits=False)

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        return np.array([_time_of_day(Cell(text), in_digits=False) for text in block.texts(self.column.index)])


def _time_of_day(cell: Cell, *, in_digits: bool = True) -> float:
    text = cell.moment[11:] or cell.shown
    if in_digits and re.fullmatch(r"\d{1,4}", text):
        text = f"{text:0>4}"[:2] + ":" + f"{text:0>4}"[2:]
    if (seconds := clock_seconds(text.removesuffix("Z"))) is None or (in_digits and lacks_hours(text)):
        raise Refused.because(f"{quote(cell.shown)} is no time of day. Write it like 18:00.")
    return seconds


class Moments(ValueReader):
    """Seconds since 1970, from one column or from several."""

    def __init__(
        self, wanted: Wanted, column: DataColumn, parts: Mapping[str, DataColumn], numbers: NumberReader
    ) -> None:
        super().__init__(wanted, column)
        self.numbers, self.dates, self.clock = numbers, DateReader(None), parts.get(CLOCK)
        self.parts = {role: part.index for role, part in parts.items() if role != CLOCK}
        self.day_numbers = "" if column.is_dated or "year" in parts else day_numbers_in(column)
        if self.day_numbers:
            self.parts["number"] = column.index
        self.plain_columns = list(self.parts.values())
        self.is_text = not {"year", "number"} & self.parts.keys()

    def date_text(self, fields: Fields) -> str:
        cell = cell_in(fields, self.column.index)
        return (cell.moment[:10] if self.clock else cell.moment) or cell.shown

    def _of_parts(self, parts: Mapping[str, Floats]) -> Floats | float:
        seconds: Floats | float = 0.0
        if "number" in parts:
            *_, start, step = DAY_NUMBERS[self.day_numbers]
            seconds = np.round((parts["number"] - start) * step, 3)
        elif "year" in parts:
            ones, is_of_year = np.ones_like(parts["year"]), "day_of_year" in parts and "day" not in parts
            month, day = (ones, parts["day_of_year"]) if is_of_year else (parts.get(k, ones) for k in ("month", "day"))
            seconds = seconds_of_days(parts["year"], month, day, are_of_the_year=is_of_year)
        for role, (length, most) in _SECONDS_IN.items():
            if role in parts:
                seconds = seconds + np.where((parts[role] >= 0) & (parts[role] <= most), parts[role] * length, np.nan)
        return seconds

    def read(self, fields: Fields) -> float | None:
        if is_missing(cell_in(fields, self.column.index).shown):
            return None
        figures = {role: self.numbers.read(cell_in(fields, at)) for role, at in self.parts.items()}
        parts = {role: np.array(figure.value if figure else np.nan) for role, figure in figures.items()}
        if math.isnan(seconds := float(self._of_parts(parts))):
            written = " ".join(cell_in(fields, at).shown for at in self.parts.values())
            raise Refused.because(f"There is no such date or time as {quote(written)}.")
        if self.clock and (clock := cell_in(fields, self.clock.index)):
            seconds += _time_of_day(clock)
        return seconds + (self.dates.read(self.date_text(fields)) if self.is_text else 0)

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        seconds = self._of_parts({role: numbers[at] for role, at in self.parts.items()})
        if self.is_text:
            seconds = seconds + self.dates.read_all(block.texts(self.column.index))
        if self.clock:
            seconds = seconds + np.array([_time_of_day(Cell(text)) for text in block.texts(self.clock.index)])
        if np.isnan(seconds).any():
            raise NotPlain
        return np.asarray(seconds)


class RunOuts(ValueReader):
    """From a column of codes, from lives written as ">2e6", or from both."""

    def __init__(
        self, wanted: Wanted, marks: DataColumn | None, lives: DataColumn | None, codes: dict[str, str]
    ) -> None:
        column = marks or lives
        assert column
        super().__init__(wanted, column)
        self.marks, self.lives, self.codes = marks, lives, codes

    def read(self, fields: Fields) -> float | None:
        life = cell_in(fields, self.lives.index).shown if self.lives else ""
        if without_mark(life) != life or not self.marks:
            return without_mark(life) != life
        cell = cell_in(fields, self.marks.index)
        if meaning := self.codes.get(run_outs.code_of(cell.shown)):
            return meaning == run_outs.RUN_OUT
        return run_outs.is_run_out(self.marks.heading.casefold(), cell)

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        if self.marks or not self.lives:
            raise NotPlain
        return np.zeros(len(numbers[self.lives.index]))


class RowUnits(ValueReader):
    """The position of each row's unit among `labels`."""

    def __init__(self, column: DataColumn, wanted_unit: str) -> None:
        super().__init__(Wanted("unit", "Unit"), column)
        self.wanted_unit, self.labels = wanted_unit, dict[str, int]()

    def read(self, fields: Fields) -> float | None:
        label = cell_in(fields, self.column.index).shown
        return self._position(label) if label else None

    def _position(self, label: str) -> int:
        if label not in self.labels:
            units.factor(understood(label, self.wanted_unit), self.wanted_unit or next(iter(self.labels), ""))
        return self.labels.setdefault(label, len(self.labels))

    def read_plain(self, block: Block, numbers: Mapping[int, Floats]) -> Floats:
        if not all(labels := block.texts(self.column.index)):
            raise NotPlain
        return np.array(list(map(self._position, labels)), float)
