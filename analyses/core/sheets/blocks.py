"""A stretch of a file's rows. Plain ones are parsed all at once by numpy, which is what makes a long file quick."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analyses.core.errors import Refused
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.missing import is_missing
from analyses.core.sheets.numbers import NumberReader

Fields = Sequence[str | Cell]
Rows = Iterator[tuple[int, Fields]]

SPACES = " "  # as a delimiter: any run of white space

_BLOCK_BYTES = 50_000
_MOST_QUOTED_LINES = 100
_COMMA_AS_POINT = str.maketrans(",.", ".!")


class NotPlain(ValueError):
    """The block must be read row by row."""


class Block:
    first_row: int

    def __len__(self) -> int:
        raise NotImplementedError

    def rows(self) -> Rows:
        raise NotImplementedError

    def numbers(self, columns: Sequence[int], reader: NumberReader) -> Floats:
        """A row for each column, with NaN for a missing value. Raises ValueError unless every field is plain."""
        raise NotPlain

    def texts(self, column: int) -> list[str]:
        raise NotPlain


@dataclass
class CellBlock(Block):
    held: list[tuple[int, Fields]]
    first_row: int = 1

    def __len__(self) -> int:
        return len(self.held)

    def rows(self) -> Rows:
        return iter(self.held)


@dataclass
class ArrayBlock(Block):
    arrays: list[Floats]
    first_row: int

    def __len__(self) -> int:
        return len(self.arrays[0])

    def rows(self) -> Rows:
        for number, row in enumerate(zip(*self.arrays, strict=True), self.first_row):
            yield number, [Cell(number=float(value)) if math.isfinite(value) else Cell(str(value)) for value in row]

    def numbers(self, columns: Sequence[int], reader: NumberReader) -> Floats:
        return np.array([self.arrays[column] for column in columns], float)


def _number_or_nan(text: str) -> float:
    try:
        return float(text.replace("_", "!"))
    except ValueError:
        if is_missing(text.strip()):
            return math.nan
        raise


@dataclass
class TextBlock(Block):
    text: str
    first_row: int
    delimiter: str

    @cached_property
    def _lines(self) -> list[str]:
        return self.text.removesuffix("\n").split("\n")

    def __len__(self) -> int:
        return sum(1 for _ in self.rows()) if '"' in self.text else len(self._lines)

    def rows(self) -> Rows:
        lines: Iterable[str] = io.StringIO(self.text, newline="")
        if self.delimiter == SPACES:
            lines = (line.replace("\t", " ").strip() for line in lines)
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)
        try:
            yield from enumerate(reader, self.first_row)
        except csv.Error as error:
            row = self.first_row + reader.line_num - 1
            raise Refused.because(f"Row {row} cannot be read ({error}). Check its quotation marks.") from None

    def _load(self, lines: list[str], columns: Sequence[int], **options: object) -> np.ndarray:
        if not lines[0].strip():
            raise NotPlain
        delimiter = None if self.delimiter == SPACES else self.delimiter
        loaded: np.ndarray = np.loadtxt(  # type: ignore[call-overload]
            lines, delimiter=delimiter, usecols=columns, comments=None, quotechar='"', ndmin=2, **options
        )
        if len(loaded) != len(lines):
            raise NotPlain
        return loaded.T

    def numbers(self, columns: Sequence[int], reader: NumberReader) -> Floats:
        lines = self._lines
        if self.delimiter == SPACES and len(self.text.split()) != len(lines) * len(lines[0].split()):
            raise NotPlain  # a blank cell would shift those after it
        if reader.mark == "comma":
            lines = self.text.translate(_COMMA_AS_POINT).removesuffix("\n").split("\n")
        elif not reader.mark and not reader.point_is_usual:
            lines = self.text.replace(".", "!").removesuffix("\n").split("\n")
        try:
            return self._load(lines, columns)
        except ValueError:
            return self._load(lines, columns, converters=_number_or_nan)

    def texts(self, column: int) -> list[str]:
        return list(map(str.strip, self._load(self._lines, [column], dtype=object)[0]))


def text_blocks(packed: bytes, start: int, end: int, delimiter: str) -> Iterator[Block]:
    """`packed` is UTF-8. A block ends with a line, and outside quotation marks."""
    row = 1
    while start < end:
        cut = stop = packed.find(b"\n", start + _BLOCK_BYTES, end) + 1 or end
        for _ in range(_MOST_QUOTED_LINES):
            if packed.count(b'"', start, stop) % 2 == 0:
                cut = stop
                break
            stop = packed.find(b"\n", stop, end) + 1 or end
        block = TextBlock(packed[start:cut].decode(), row, delimiter)
        yield block
        start, row = cut, row + (len(block) if cut < end else 0)
