"""The rows of a file of data, read into arrays. What is no datum is left out by name, or refused with its place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from analyses.core.errors import Refused, quote
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.blocks import SPACES, Block, Fields
from analyses.core.sheets.data_layout import DataColumn, Layout, is_datum
from analyses.core.sheets.data_values import RowUnits, RunOuts, ValueReader
from analyses.core.sheets.missing import is_missing
from analyses.core.sheets.numbers import NumberReader
from analyses.core.sheets.streams import Stream, cell_in, refuse_too_many
from analyses.core.work import Progress

GAP = "The history has a gap here, blank or {}, which may hide a peak. Fill it, or add each part alone."

_ROWS_NAMED = 50
_SUMMARY = re.compile(
    r"(mean|average|avg|median|sum|total|min(imum)?|max(imum)?|st(andar)?d?\.? ?dev\w*|std|sd|count|variance|cov"
    r"|mittel(wert)?|summe|summa|standardabw\w*|medel(värde)?|moyenne|somme|[ée]cart.type|m[ée]dia|promedio|suma|soma)"
    r"\b[^\d]*|(?:[xy][\u0304\u0305]|ȳ|x.?bar\b|∑)[^\d]*",
    re.IGNORECASE,
)
# These may also name a specimen or a group, so the rest of their column decides.
_SYMBOL = re.compile(
    r"(?:[snmμσνø⌀v]|s[²2x]|σ[²2]|s\.d\.|c\.?v\.?|rsd|sem?|mw|mv|var|stabw|stdav|range|spannweite|anzahl|antal)"
    r" ?(?:[:=%]|[(\[].*[)\]])?",
    re.IGNORECASE,
)
_WORDS = re.compile(r"[^\W\d_]|[`#%!/*=<\[_-]+(?:[^\d.,]|$)")


def is_summary(label: str) -> bool:
    return bool(_SUMMARY.fullmatch(label))


def _summary_symbols(column: DataColumn) -> set[str]:
    """Such as "s" and "n" under the numbers of the specimens, but not under A, B and C."""
    labels = {cell.shown for cell in column.cells if cell}
    symbols = set(filter(_SYMBOL.fullmatch, labels))
    others = labels - symbols
    is_lettered = any(len(label) <= 2 and label.isalpha() and not is_summary(label) for label in others)
    if any(map(is_summary, others)) and is_lettered:
        first = next(at for at, cell in enumerate(column.cells) if is_summary(cell.shown))
        return symbols - {cell.shown for cell in column.cells[:first]}
    return symbols if not is_lettered and not _SYMBOL.fullmatch(column.cells[0].shown) else set()


@dataclass
class LeftOut:
    count: int = 0
    rows: list[int] = field(default_factory=list)  # the first ones

    def add(self, rows: list[int]) -> None:
        self.count += len(rows)
        self.rows += rows[: _ROWS_NAMED - len(self.rows)]


class RowReader:
    def __init__(self, stream: Stream, layout: Layout, readers: list[ValueReader], numbers: NumberReader) -> None:
        self.stream, self.layout, self.readers, self.numbers = stream, layout, readers, numbers
        self.last_row = layout.first_row - 1
        self.left_out: dict[str, LeftOut] = {}
        self.closing: tuple[int, str] | None = None  # the first line of words under the data
        self.is_cut_short = False
        self._not_closing: Refused | None = None  # what is wrong with that line, if data follow it
        self._figures = [each for each in readers if not isinstance(each, RunOuts | RowUnits)]
        self._worded = {each.column.index for each in readers if isinstance(each, RowUnits)}
        read = {each.column.index for each in readers}
        first = max(each.column.index for each in self._figures)
        labelling = [each for each in layout.columns[: min(first, 3)] if each.index not in read and each.cells]
        self._symbols = {column.index: _summary_symbols(column) for column in labelling}
        self._numbered = [column.index for column in labelling if column.is_numeric]
        self._is_summing = False  # the row before was a sum or a mean
        self._headings = [[cell.shown for cell in cells if cell] for cells in layout.above]

    def refusal(self, number: int, reader: ValueReader, message: str) -> Refused:
        place = self.stream.sheet.place(number, reader.column.index + 1, reader.column.heading)
        return Refused.because(f"{place[0].upper()}{place[1:]}: {message}")

    def _blocks(self) -> Iterator[tuple[Block, bool]]:
        """Each with whether it is near the end, where sums stand."""
        held: list[Block] = []
        for block in self.stream.blocks():
            held.append(block)
            if len(held) > 2:
                yield held.pop(0), False
        yield from ((block, True) for block in held)

    def read(self, progress: Progress, most_rows: int | None) -> list[Floats]:
        """An array for each reader."""
        room = self.stream.length if most_rows is None else min(most_rows, self.stream.length)
        arrays, count = [np.empty(room) for _ in self.readers], 0
        for block, is_last in self._blocks():
            part = None if is_last else self._plain(block)
            if part is None:
                part = self._with_care(block, room - count + 1)
            self.is_cut_short, part = part.shape[1] > room - count, part[:, : room - count]
            for array, values in zip(arrays, part, strict=True):
                array[count : count + len(values)] = values
            count += part.shape[1]
            progress(min(self.last_row / (self.stream.length + 1), 1))
            if self.is_cut_short:
                break
        refuse_too_many(count)
        return [array[:count] for array in arrays]

    def _leave_out(self, reason: str, *rows: int) -> None:
        self.left_out.setdefault(reason, LeftOut()).add(list(rows))

    def _plain(self, block: Block) -> Floats | None:
        has_gaps = any(reader.wanted.blanks == "gaps" for reader in self.readers)
        if (
            self.closing
            or block.first_row < self.layout.first_row
            or (has_gaps and block.first_row > self.last_row + 1)
        ):
            return None
        columns = sorted({at for reader in self.readers for at in reader.plain_columns})
        try:
            numbers = dict(zip(columns, block.numbers(columns, self.numbers), strict=True))
            values = np.array([reader.read_plain(block, numbers) for reader in self.readers])
        except ValueError:
            return None
        is_blank = np.isnan(values)
        lacking = [at for at, blanks in enumerate(is_blank) if blanks.any()]
        if any(self.readers[at].wanted.blanks != "left-out" for at in lacking):
            return None
        for at in lacking:
            rows = block.first_row + np.flatnonzero(is_blank[at] & ~is_blank[:at].any(axis=0))
            self._leave_out(f"no {self.readers[at].wanted.title.lower()}", *rows.tolist())
        self.last_row = block.first_row + values.shape[1] - 1
        return values[:, ~is_blank.any(axis=0)] if lacking else values

    def _with_care(self, block: Block, most: int) -> Floats:
        rows: list[list[float]] = []
        for number, fields in block.rows():
            if number >= self.layout.first_row and (row := self._row(number, fields)):
                rows.append(row)
                if len(rows) >= most:
                    break
        return np.array(rows, float).reshape(len(rows), len(self.readers)).T

    def _is_header_again(self, texts: list[str], fields: Fields) -> bool:
        if self.stream.header.has_segments:
            return not texts or bool(_WORDS.match(cell_in(fields, 0).shown))
        return texts in self._headings or bool(texts and re.match(r"#(?![\dN])(?![A-Z/0]+[!?])|//", texts[0]))

    def _is_words(self, texts: list[str], fields: Fields) -> bool:
        cells = [cell_in(fields, reader.column.index) for reader in self._figures]
        if not _WORDS.match(texts[0]) or is_missing(texts[0].strip("-") or "x"):
            return False
        if self.stream.sheet.delimiter == SPACES and len(fields) != len(self.layout.rows[0][1]):
            return True
        worded = [cell for cell in cells if _WORDS.match(cell.shown) and not is_missing(cell.shown) and not cell.fault]
        starts_in_figures = self.layout.columns[0].is_numeric and texts[0] == cell_in(fields, 0).shown
        if worded:
            return worded[0].shown == texts[0] or not any(map(is_datum, cells))
        return not any(cells) and (starts_in_figures or len(texts) == 1)

    def _has_symbol(self, fields: Fields) -> bool:
        for at, symbols in self._symbols.items():
            label = cell_in(fields, at).shown
            is_past_those_seen = not self.layout.is_whole and (self._is_summing or at in self._numbered)
            if label in symbols or (is_past_those_seen and _SYMBOL.fullmatch(label)):
                return True
        return False

    def _row(self, number: int, fields: Fields) -> list[float] | None:
        texts = [text for each in fields if (text := each.strip() if isinstance(each, str) else each.shown)]
        if self._is_header_again(texts, fields):
            self.last_row += number == self.last_row + 1
            if texts:
                self._leave_out("headings or a comment", number)
            return None
        if not texts:
            return None
        labels = (cell_in(fields, at).shown for at in range(min(len(fields), 3)) if at not in self._worded)
        self._is_summing = any(map(is_summary, labels)) or self._has_symbol(fields)
        if self._is_summing:
            self._leave_out("a sum or a mean", number)
            return None
        is_blank = not any(cell_in(fields, reader.column.index) for reader in self._figures)
        if self._is_words(texts, fields) and not is_blank:
            if not self.closing:
                self.closing = number, " ".join(texts)
                self._not_closing = self.refusal(number, self._figures[0], f"{quote(' '.join(texts))} is not a number.")
            return None
        if is_blank:
            self._leave_out(f"no {self._figures[-1].wanted.title.lower()}", number)
            return None
        if self._not_closing:
            raise self._not_closing
        return self._values(number, fields)

    def _values(self, number: int, fields: Fields) -> list[float] | None:
        if self.stream.sheet.delimiter == SPACES and len(fields) < (width := len(self.layout.rows[0][1])):
            raise Refused.because(
                f"Row {number} has {len(fields)} of {width} values, and spaces do not tell which are missing. "
                "Write NaN for each, or remove the row."
            )
        values = []
        for reader in self.readers:
            if (value := self._value(number, fields, reader)) is None:
                self._leave_out(f"no {reader.wanted.title.lower()}", number)
                return None
            values.append(value)
        self.last_row = number
        return values

    def _value(self, number: int, fields: Fields, reader: ValueReader) -> float | None:
        try:
            value = reader.read(fields)
        except Refused as refusal:
            raise self.refusal(number, reader, refusal.problems[0].message) from None
        if reader.wanted.blanks == "gaps" and (value is None or number > self.last_row + 1):
            written = cell_in(fields, reader.column.index).shown if value is None else ""
            raise self.refusal(self.last_row + 1, reader, GAP.format(written[:20] or "NaN"))
        if value is None and reader.wanted.blanks == "refused":
            raise self.refusal(number, reader, f"The {reader.wanted.title.lower()} is missing.")
        return value
