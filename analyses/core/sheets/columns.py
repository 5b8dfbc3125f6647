"""Columns of data from any spreadsheet or text: test results, load histories, dated series."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

import numpy as np
from pydantic import Field

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.fields import Input
from analyses.core.formatting import counted, listed
from analyses.core.formula.arrays import Floats
from analyses.core.sheets import missing, run_outs
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.data_layout import DataColumn, Wanted, find_layout, is_datum
from analyses.core.sheets.data_roles import UNIT, Roles
from analyses.core.sheets.data_rows import GAP, LeftOut, RowReader, is_summary
from analyses.core.sheets.data_units import refuse_unlike, seems_scaled, unit_among, unix_unit, unscale_cycles
from analyses.core.sheets.data_values import Clocks, Moments, Numbers, RowUnits, RunOuts, ValueReader, day_numbers_in
from analyses.core.sheets.dates import DateOrder, DateReader
from analyses.core.sheets.heading_units import measure_in, understood
from analyses.core.sheets.numbers import DecimalMark, NumberReader
from analyses.core.sheets.streams import MAX_ROWS as MAX_ROWS
from analyses.core.sheets.streams import Fields, open_stream
from analyses.core.work import Progress, unwatched

_MOST_CODES = 40
_REVERSALS = re.compile(r"reversal|\b2 ?n_?f?\b")

Block = list[tuple[int, Fields]]  # a released name; the reader itself takes those of `blocks.py`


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


@dataclass
class Understood:
    """What is known of a column that is read, beside its role."""

    unit: str | None = None
    codes: dict[str, str] = field(default_factory=dict)
    meanings: dict[str, str] = field(default_factory=dict)
    stated_codes: dict[str, str] = field(default_factory=dict)  # as the file alone tells them


class DataFile:
    """Opening it finds the columns. Give `roles` the user's choices, and `read`. What was learnt outlasts a refusal."""

    def __init__(
        self, content: bytes, wanted: Sequence[Wanted], choices: ColumnChoices, header_row: int | None = None
    ) -> None:
        required = sum(each.is_required for each in wanted)
        self.wanted, self.choices = wanted, choices
        self.stream = open_stream(content, columns=required, sheet=choices.sheet, decimal=choices.decimal)
        self.layout = find_layout(self.stream, wanted, header_row)
        self.roles = Roles(wanted, self.layout.columns)
        self.units: Mapping[str, str] = {}  # as the user gives them, by letter
        self.codes: Mapping[str, Mapping[str, str]] = {}
        self.understood = {column.letter: Understood() for column in self.layout.columns}
        self.notes, self.warnings = list(self.stream.notes), list(self.stream.warnings)
        self.left_out: dict[str, LeftOut] = {}
        self.is_cut_short = False

    def read(self, progress: Progress = unwatched, most_rows: int | None = None) -> dict[str, Floats]:
        self.roles.assign()
        self._check_letters()
        found, numbers = self.roles.found, self._number_reader()
        places = [f"{title} in column {found[role]}" for role, title in self.roles.titles.items() if role in found]
        self.notes.append(f"From row {self.layout.first_row}: {listed(places, 20)}.")
        readers = {each.key: reader for each in self.wanted if (reader := self._reader(each, numbers))}
        figures = [each for each in readers.values() if isinstance(each, Numbers)]
        of_each_row = self._row_units(figures)
        for reader in figures:
            self._settle_unit(reader.wanted, reader.column, has_own=bool(of_each_row and reader is of_each_row[0]))
        everything = [*readers.values(), *(of_each_row[1:] if of_each_row else ())]
        rows = RowReader(self.stream, self.layout, everything, numbers)
        self.left_out = rows.left_out
        values = dict(zip(everything, rows.read(progress, most_rows), strict=True))
        self.is_cut_short = rows.is_cut_short
        self._note_rows(rows)
        for reader in (each for each in figures if each.wanted.blanks != "refused"):
            if (kept := self._without_codes(reader, values[reader], rows)) is not None:
                values = {each: array[kept] for each, array in values.items()}
        if not len(next(iter(values.values()))):
            raise Refused.because(" ".join(["No row has all its values.", *self.notes, *self.warnings]))
        for reader in figures:
            if of_each_row and reader is of_each_row[0]:
                self._convert_rows(values[reader], reader, of_each_row[1], values[of_each_row[1]])
            self._convert(values[reader], reader.wanted, reader.column)
        return {key: values[reader] for key, reader in readers.items()}

    def _check_letters(self) -> None:
        for what, given in (("units", self.units), ("codes", self.codes)):
            if unknown := [letter for letter in given if letter not in self.understood]:
                last = self.layout.columns[-1].letter
                raise Refused.because(f"Give a column's letter from A to {last}, not {quote(unknown[0])}.", what)

    def _number_reader(self) -> NumberReader:
        if mark := self.choices.decimal or self.stream.header.decimal:
            return NumberReader(mark)
        for columns in (self.roles.found.values(), [each for each in self.layout.columns[:20] if each.is_numeric]):
            cells = [cell for column in columns for cell in column.cells]
            if (reader := NumberReader.judging_by(cells, self.stream.sheet.delimiter)).mark or reader.point_is_usual:
                break
        return reader

    def _reader(self, each: Wanted, numbers: NumberReader) -> ValueReader | None:
        found = self.roles.found
        column = found.get(each.key)
        if each.holds == "run-out" and self.roles.is_tallied:
            return None
        if each.holds == "run-out":
            lives = found.get(each.marks_on)
            return RunOuts(each, column, lives, self._outcomes(column) if column else {}) if column or lives else None
        if each is self.roles.timed:
            parts = {role: part for role, part in found.items() if role in self.roles.further and role != UNIT}
            if (date := column or parts.get("year")) and (each.holds == "date" or date.is_dated or not column):
                return self._moments(Moments(each, date, parts, numbers))
            if parts:
                raise Refused.because("The parts of a date need a column with its year, or with the date.", "columns")
            if column and column.is_clock:
                return Clocks(each, column)
        is_marked = any(other.holds == "run-out" and other.marks_on == each.key for other in self.wanted)
        return Numbers(each, column, numbers, is_marked=is_marked) if column else None

    def _moments(self, reader: Moments) -> Moments:
        first = next((cell.moment or cell.shown for cell in reader.column.filled), "")
        if self.choices.date_order:
            reader.dates = DateReader(self.choices.date_order)
        elif re.match(r"\d\d?[-/. ] ?\d", first) and reader.is_text:
            reader.dates = DateReader.judging_by(reader.date_text(fields) for _, fields in self.stream.rows())
        if re.match(r"\d\d?\W+[^\W\d]{3,}\W+\d\d\b", first):
            self.notes.append("The dates are read as day, month and year, with years from 1950 to 2049.")
        if reader.day_numbers:
            self.notes.append(f"The dates are read as {reader.day_numbers}.")
        return reader

    def _given_codes(self, column: DataColumn, meanings: dict[str, str]) -> dict[str, str]:
        given = {code: meaning for code, meaning in self.codes.get(column.letter, {}).items() if meaning}
        if unknown := [meaning for meaning in given.values() if meaning not in meanings]:
            raise Refused.because(
                f"A code in column {column} can mean {' or '.join(meanings)}, not {quote(unknown[0])}.", "codes"
            )
        return given

    def _outcomes(self, column: DataColumn) -> dict[str, str]:
        known = self.understood[column.letter]
        codes = run_outs.meanings_of(column.heading.casefold(), (cell.shown for cell in self._marks(column)))
        known.meanings, known.codes = run_outs.MEANINGS, dict(islice(codes.items(), _MOST_CODES))
        known.stated_codes = dict(known.codes)
        codes |= {run_outs.code_of(code): each for code, each in self._given_codes(column, known.meanings).items()}
        known.codes = {code: codes[code] for code in known.codes}
        if unknown := [code for code, meaning in codes.items() if not meaning]:
            example = ",".join(f"{code[:20]}={each}" for code, each in zip(unknown, run_outs.MEANINGS, strict=False))
            raise Refused.because(
                f"Column {column} does not tell what {listed(list(map(quote, unknown)))} stands for: a failure, or a "
                f"run-out or suspension. Say which is which, as in {column.letter}:{example}, or the other way round.",
                "codes",
            )
        if len(codes) <= 4:
            self.notes.append(f"In column {column.letter}, {listed([f'{quote(c)} is {m}' for c, m in codes.items()])}.")
        return codes

    def _marks(self, column: DataColumn) -> list[Cell]:
        """Those of the rows that have their figures, so that a line of notes adds no code."""
        read = [self.roles.found[each.key] for each in self.wanted if each.is_required and each.holds == "number"]
        return [
            cell
            for at, cell in enumerate(column.cells)
            if all(is_datum(each.cells[at]) for each in read) and not is_summary(self.layout.columns[0].cells[at].shown)
        ]

    def _row_units(self, figures: list[Numbers]) -> tuple[Numbers, RowUnits] | None:
        """A column of units belongs to the nearest measured column on its left."""
        if UNIT not in self.roles.further or not (column := self.roles.found.get(UNIT)):
            return None
        measured = [each for each in figures if each.wanted.unit is not None or each.wanted.holds == "time"]
        beside = [each for each in measured if each.column.index == column.index - 1 and each.wanted.unit != "cycles"]
        owner = (beside or [each for each in measured if each.wanted.headings] or measured)[0]
        return owner, RowUnits(column, _target(owner.wanted))

    def _settle_unit(self, each: Wanted, column: DataColumn, *, has_own: bool) -> None:
        if each.unit is None and each.holds != "time":
            return
        known, target = self.understood[column.letter], _target(each)
        is_given = column.letter in self.units
        known.unit = unit = "" if has_own else understood(self.units.get(column.letter, ""), target)
        if has_own or is_given:
            refuse_unlike(column, unit, target)
            return
        known.unit = unit = self._stated_unit(each, column)
        refuse_unlike(column, unit, target)
        if unit or not target or target == "cycles":
            return
        days = day_numbers_in(column) if each.holds == "time" else ""
        if days.startswith("MATLAB") or (days.endswith("days") and "dat" in column.name):
            raise Refused.because(
                f"Column {column} may hold {days}, or seconds. Say which, as {column.letter}=days or "
                f"{column.letter}=s.",
                "units",
            )
        self.notes.append(f"Column {column.letter} states no unit, and is taken to be in {target}.")

    def _stated_unit(self, each: Wanted, column: DataColumn) -> str:
        target, is_time = _target(each), each.holds == "time"
        unit = column.unit(target) or next(filter(None, map(column.unit, each.likely_units)), "")
        if target == "cycles" and (unit == "N" or not units.is_known(unit)):
            unit = ""  # N is the symbol of a life
        if not unit and is_time and (unit := unix_unit(column)):
            self.notes.append(f"Column {column.letter} is read as Unix time, in {unit}.")
        is_main = bool(each.headings) and not is_time and target != "cycles"
        return unit or unit_among(self.layout.units_above, column, target, is_main=is_main)

    def said_of(self, column: DataColumn) -> str:
        """The units that the file states outside the heading, as far as they can be this column's."""
        target = next((_target(each) for each in self.wanted if self.roles.found.get(each.key) is column), "")
        above = (understood(label, target) for label in self.layout.units_above)
        return column.stated_unit or ", ".join(label for label in above if units.are_alike(label, target))

    def _note_rows(self, rows: RowReader) -> None:
        for reason, left in rows.left_out.items():
            which = listed(list(map(str, left.rows)), 5) if left.count <= 5 else f"from row {left.rows[0]}"
            self.notes.append(f"Left out, with {reason}: {counted(left.count, 'row')} ({which}).")
        if rows.closing:
            number, text = rows.closing
            self.warnings.append(f"The data end above row {number}, which holds words: {quote(text)}.")
            self.left_out["words under the data"] = LeftOut(1, [number])

    def _without_codes(self, reader: Numbers, values: Floats, rows: RowReader) -> np.ndarray | None:
        """Which rows hold no code for a missing value. None if all are such."""
        column, known = reader.column, self.understood[reader.column.letter]
        is_record = self.roles.is_record or reader.wanted.blanks == "gaps"
        suspects = missing.suspects(values, is_record=is_record)
        suspects += missing.below_zero(values, is_series=self.roles.is_record and reader.wanted.blanks != "gaps")
        codes = {each.code: "missing" if each.is_sure else "" for each in suspects}
        known.stated_codes = {f"{code:.8g}": meaning for code, meaning in codes.items()}
        for text, meaning in self._given_codes(column, missing.MEANINGS).items():
            if figure := NumberReader("comma" if "," in text else "point").read(Cell(text)):
                codes[next((code for code in codes if _same(code, figure.value)), figure.value)] = meaning
        if not codes:
            return None
        known.meanings, known.codes = missing.MEANINGS, {f"{code:.8g}": meaning for code, meaning in codes.items()}
        if unsure := [text for text, meaning in known.codes.items() if not meaning]:
            raise Refused.because(
                f"In column {column}, {unsure[0]} lies apart from the other values, and may be a code for a missing "
                f"one. Say which, as {column.letter}:{unsure[0]}=missing or {column.letter}:{unsure[0]}=value.",
                "codes",
            )
        is_code = np.isin(values, [code for code, meaning in codes.items() if meaning == "missing"])
        if not is_code.any():
            return None
        first = f"{values[is_code.argmax()]:.8g}"
        undo = f"If it is a real value, say so, as {column.letter}:{first}=value."
        if reader.wanted.blanks == "gaps":
            gap = rows.refusal(self.layout.first_row + int(is_code.argmax()), reader, GAP.format(f"the code {first}"))
            raise Refused.because(f"{gap} {undo}", "codes")
        named = listed([text for text, meaning in known.codes.items() if meaning == "missing"])
        self.warnings.append(
            f"In column {column}, {named} stands for a missing value, so {is_code.sum():,} of {len(values):,} rows are "
            f"left out. {undo}"
        )
        skipped = {number for left in self.left_out.values() for number in left.rows}
        numbers = [number for number, _ in self.layout.rows[:100] if number not in skipped]
        coded = [number for number, flag in zip(numbers, is_code, strict=False) if flag]
        self.left_out["a code for a missing value"] = LeftOut(int(is_code.sum()), coded)
        return np.asarray(~is_code)

    def _convert_rows(self, values: Floats, reader: Numbers, row_units: RowUnits, positions: Floats) -> None:
        labels = [understood(label, row_units.wanted_unit) for label in row_units.labels]
        target = self.understood[reader.column.letter].unit = row_units.wanted_unit or labels[0]
        for position, label in enumerate(labels):
            if not units.are_equal(label, target):
                is_in_it = positions == position
                values[is_in_it] = values[is_in_it] * units.factor(label, target) + units.convert(0, label, target)
                self.notes.append(f"Values in {label} are converted to {target}.")

    def _convert(self, values: Floats, each: Wanted, column: DataColumn) -> None:
        unit, target = self.understood[column.letter].unit, _target(each)
        if each.headings and seems_scaled(column):
            if target != "cycles":
                self.warnings.append(f"Column {column} seems scaled, and no scale is applied.")
            elif column.letter not in self.units:
                self.warnings.append(unscale_cycles(values, column))
        if unit and target and not units.are_equal(unit, target):
            values *= units.factor(unit, target)
            values += 0 if each.measure else units.convert(0, unit, target)
            self.notes.append(f"Column {column.letter} is converted from {unit} to {target}.")
        elif unit and not target:
            self.notes.append(f"Column {column.letter} is in {unit}, and is taken as it is.")
        if each.measure and (measure := measure_in(column.heading)) not in ("", each.measure):
            values *= 2 if measure == "amplitude" else 0.5
            done = "doubled" if measure == "amplitude" else "halved"
            self.warnings.append(f"Column {column} holds {measure}s, which are {done} to give {each.measure}s.")
        elif each.measure and re.search(r"max|ober|upper", column.name) and not measure_in(column.heading):
            self.warnings.append(f"Column {column} seems to hold maxima. They are taken as {each.measure}s.")
        if target == "cycles" and _REVERSALS.search(column.heading.casefold()):
            values /= 2
            self.warnings.append(f"Column {column} holds reversals, which are halved to give cycles.")


def _target(each: Wanted) -> str:
    return "s" if each.holds == "time" else each.unit or ""


def _same(one: float, other: float) -> bool:
    return f"{one:.7g}" == f"{other:.7g}"


def read_columns(
    content: bytes, wanted: Sequence[Wanted], choices: ColumnChoices, progress: Progress = unwatched
) -> Columns:
    file = DataFile(content, wanted, choices)
    file.roles.choose_by_key(choices.columns)
    return Columns(file.read(progress), file.layout.first_row, [*file.notes, *file.warnings])
