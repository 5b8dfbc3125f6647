"""Columns of data from any spreadsheet or text: test results, load histories, dated series."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile, islice

import numpy as np
from pydantic import Field

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.fields import LARGEST, Input
from analyses.core.formatting import counted, listed
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.data_layout import (
    MISSING,
    DataColumn,
    Wanted,
    assign_columns,
    find_columns,
    holds_a_clock,
    holds_a_date,
)
from analyses.core.sheets.dates import DateOrder, DateReader, clock_seconds
from analyses.core.sheets.numbers import DecimalMark, NumberReader
from analyses.core.sheets.run_outs import is_run_out
from analyses.core.sheets.streams import Fields, Stream, cell_in, open_stream
from analyses.core.work import Progress, unwatched

MAX_ROWS = 10_000_000

Block = list[tuple[int, Fields]]

_BLOCK_ROWS = 5000
_PLAIN = {"point": re.compile(r"[-+.0-9eE \n]*"), "comma": re.compile(r"[-+,0-9eE \n]*")}
_SUMMARY = re.compile(
    r"(mean|average|avg|median|sum|total|min(imum)?|max(imum)?|st(andar)?d?\.? ?dev\w*|std|sd|count)\b[^\d]*",
    re.IGNORECASE,
)


class ColumnChoices(Input):
    """Whatever is left out is worked out from the file."""

    sheet: str | None = None
    columns: dict[str, str] = Field(default_factory=dict, description="A column's letter, or “none”, for each key.")
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None


@dataclass(frozen=True)
class Columns:
    values: dict[str, Floats]  # flags are 0 or 1, and dates and times are seconds
    first_row: int
    notes: list[str]  # how it was read, and what was left out


def _seconds_in(heading: str) -> float:
    """The length of the unit of time that a heading names last. "a" and "y" are more often a channel than a year."""
    words = [word for word in re.findall(r"[^\W\d_]+", heading.lower()) if word not in ("a", "y", "t", "in")]
    unit = next((word for word in reversed(words) if units.is_time(word)), "s")
    return units.factor(unit, "s")


class _ColumnReader:
    def __init__(self, wanted: Wanted, column: DataColumn, following: list[DataColumn], numbers: NumberReader) -> None:
        self.wanted, self.column, self.numbers, self.dates = wanted, column, numbers, DateReader(None)
        self.is_dated = wanted.holds == "date" or (wanted.holds == "time" and column.mostly(holds_a_date))
        self.clock = next((each for each in following[:1] if self.is_dated and each.mostly(holds_a_clock)), None)
        self.scale = _seconds_in(column.heading) if wanted.holds == "time" else 1

    def date_text(self, fields: Fields) -> str:
        cell = cell_in(fields, self.column.index)
        if not self.clock:
            return cell.moment or cell.shown
        clock = cell_in(fields, self.clock.index)
        return f"{cell.moment[:10] or cell.shown} {clock.moment[11:] or clock.shown}".strip()

    def read(self, fields: Fields) -> float | None:
        cell = cell_in(fields, self.column.index)
        if self.wanted.holds == "run-out":
            return is_run_out(self.column.heading.casefold(), cell)
        if MISSING.fullmatch(cell.shown):
            return None
        if self.is_dated:
            return self.dates.read(self.date_text(fields))
        if self.wanted.holds == "time" and (seconds := clock_seconds(cell.text)) is not None:
            return seconds
        figure = self.numbers.read(replace(cell, text=cell.text.lstrip(" >≥")) if self.wanted.key == "cycles" else cell)
        if figure and (abs(figure.value) > LARGEST or (self.wanted.is_positive and figure.value <= 0)):
            raise Refused.because(
                f"Give a number {'above 0' if figure.value <= 0 else 'below 1e18'}, not {quote(cell.shown)}."
            )
        return figure.value * self.scale if figure else None

    def read_plain(self, block: Block) -> Floats:
        """All at once. Raises unless every field is in the plainest form."""
        texts: list[str] = [fields[self.column.index] for _, fields in block]  # type: ignore[misc]
        if self.is_dated:
            return self.dates.read_all([self.date_text(fields) for _, fields in block] if self.clock else texts)
        mark, joined = self.numbers.mark or ("point" if self.numbers.point_is_usual else ""), "\n".join(texts)
        if self.wanted.is_positive or self.wanted.holds == "run-out" or not _PLAIN[mark].fullmatch(joined):
            raise ValueError
        values = np.array(joined.replace(",", ".").split("\n") if mark == "comma" else texts, float)
        if len(values) != len(block) or np.abs(values).max() > LARGEST:
            raise ValueError
        return np.asarray(values * self.scale)


class _Reader:
    def __init__(self, stream: Stream, readers: list[_ColumnReader], first_row: int) -> None:
        self.stream, self.readers, self.last_row = stream, readers, first_row - 1
        self.left_out: dict[str, list[int]] = {}

    def _refusal(self, number: int, reader: _ColumnReader, message: str) -> Refused:
        place = self.stream.sheet.place(number, reader.column.index + 1, reader.column.heading)
        return Refused.because(f"{place[0].upper()}{place[1:]}: {message}")

    def read(self, block: Block, *, is_last: bool) -> Floats:
        """A row for each column. The last block is always read with care, since sums stand there."""
        if not is_last and block[0][0] == self.last_row + 1:
            try:
                values = np.array([reader.read_plain(block) for reader in self.readers])
            except (ValueError, LookupError, TypeError):
                pass
            else:
                self.last_row = block[-1][0]
                return values
        rows = [row for number, fields in block if (row := self._row(number, fields))]
        return np.array(rows, float).reshape(len(rows), len(self.readers)).T

    def _row(self, number: int, fields: Fields) -> list[float] | None:
        if not any(cell_in(fields, reader.column.index) for reader in self.readers):
            return None
        if any(_SUMMARY.fullmatch(cell_in(fields, at).shown) for at in range(min(len(fields), 3))):
            self.left_out.setdefault("a sum or a mean", []).append(number)
            return None
        values = {}
        for reader in self.readers:
            value = self._value(number, fields, reader)
            if value is None:
                self.left_out.setdefault(f"no {reader.wanted.title.lower()}", []).append(number)
                return None
            values[reader.wanted.key] = value
        self.last_row = number
        return list(values.values())

    def _value(self, number: int, fields: Fields, reader: _ColumnReader) -> float | None:
        try:
            value = reader.read(fields)
        except Refused as refusal:
            raise self._refusal(number, reader, refusal.problems[0].message) from None
        if reader.wanted.blanks == "gaps" and (value is None or number > self.last_row + 1):
            raise self._refusal(
                self.last_row + 1,
                reader,
                "The history has a gap here, blank or NaN, which may hide a peak. Fill it, or add each part alone.",
            )
        if value is None and reader.wanted.blanks == "refused":
            raise self._refusal(number, reader, f"The {reader.wanted.title.lower()} is missing.")
        return value


class _MarkedCycles(_ColumnReader):
    """Run-outs written as ">2e6", beside any column of marks."""

    def __init__(self, wanted: Wanted, cycles: _ColumnReader, marks: _ColumnReader | None) -> None:
        super().__init__(wanted, (marks or cycles).column, [], cycles.numbers)
        self.cycles, self.marks = cycles.column, marks

    def read(self, fields: Fields) -> float | None:
        return cell_in(fields, self.cycles.index).shown.startswith((">", "≥")) or bool(
            self.marks and self.marks.read(fields)
        )


def _readers(
    stream: Stream, wanted: Sequence[Wanted], choices: ColumnChoices
) -> tuple[int, dict[str, _ColumnReader], list[str]]:
    first_row, columns = find_columns(stream, wanted)
    found = assign_columns(wanted, columns, choices.columns)
    cells: list[Cell] = [cell for column in found.values() for cell in column.cells]
    numbers = (
        NumberReader(choices.decimal) if choices.decimal else NumberReader.judging_by(cells, stream.sheet.delimiter)
    )
    readers = {
        each.key: _ColumnReader(each, column, columns[column.index + 1 :], numbers)
        for each in wanted
        if (column := found.get(each.key))
    }
    places = [f"{each.wanted.title} in column {each.column}" for each in readers.values()]
    notes = [f"From row {first_row}: {listed(places, 20)}."]
    for reader in (each for each in readers.values() if each.is_dated):
        is_year_first = re.match(
            r"\d{4}", next((cell.moment or cell.shown for cell in reader.column.cells if cell), "")
        )
        texts = () if is_year_first else (reader.date_text(fields) for _, fields in stream.rows())
        reader.dates = DateReader(choices.date_order) if choices.date_order else DateReader.judging_by(texts)
    for each in (each for each in wanted if each.holds == "run-out" and "cycles" in readers):
        readers[each.key] = _MarkedCycles(each, readers["cycles"], readers.get(each.key))
    return first_row, readers, notes


def _blocks(stream: Stream, first_row: int) -> Iterator[tuple[Block, bool]]:
    rows = dropwhile(lambda row: row[0] < first_row, stream.rows())
    block = list(islice(rows, _BLOCK_ROWS))
    while block:
        following = list(islice(rows, _BLOCK_ROWS))
        yield block, not following
        block = following


def read_columns(
    content: bytes, wanted: Sequence[Wanted], choices: ColumnChoices, progress: Progress = unwatched
) -> Columns:
    if (lines := content.count(b"\n")) > MAX_ROWS + 100:
        raise Refused.because(f"A file of data may hold at most {MAX_ROWS:,} rows.")
    stream = open_stream(
        content, columns=sum(each.is_required for each in wanted), sheet=choices.sheet, decimal=choices.decimal
    )
    first_row, readers, notes = _readers(stream, wanted, choices)
    reader, parts = _Reader(stream, list(readers.values()), first_row), []
    for block, is_last in _blocks(stream, first_row):
        parts.append(reader.read(block, is_last=is_last))
        progress(min(block[-1][0] / (lines + 1), 1))
    for reason, rows in reader.left_out.items():
        which = listed(list(map(str, rows)), 5) if len(rows) <= 5 else f"from row {rows[0]}"
        notes.append(f"Left out, with {reason}: {counted(len(rows), 'row')} ({which}).")
    if not (values := np.concatenate(parts, axis=1)).size:
        raise Refused.because(" ".join(["No row has all its values.", *notes]))
    return Columns(dict(zip(readers, values, strict=True)), first_row, [*stream.notes, *notes])
