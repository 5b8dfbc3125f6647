"""Numbers that a file holds as text. What its other numbers show settles whether `1,234` is a thousand or one."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from analyses.core.errors import Refused, quote
from analyses.core.sheets.cells import Cell

DecimalMark = Literal["point", "comma"]

_MARKS: dict[DecimalMark, tuple[str, str]] = {"point": (".", ","), "comma": (",", ".")}  # decimal, thousands
_DASHES = ("-", "")  # a cell that says "nothing here"
_FORMS = {
    name: re.compile(
        rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:[ '’{thousands}]\d{{3}})+|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+)"
        r"(?:[eE][+-]?\d{1,3})?",
        re.ASCII,
    )
    for name, (decimal, thousands) in _MARKS.items()
}


@lru_cache(maxsize=4096)
def _tidy(text: str) -> tuple[str, bool]:
    """The digits, and whether a percent sign stood by them."""
    # Superscripts are kept, or 10² would read as 102.
    plain = "".join(
        letter if letter in "²³¹" or "⁰" <= letter <= "₉" else unicodedata.normalize("NFKC", letter)
        for letter in text[:80]
    )
    plain = re.sub("[−–—‒]", "-", plain.replace("\u200b", "").replace("\ufeff", "")).strip().removeprefix("'")
    if plain.startswith('="') and plain.endswith('"'):
        plain = plain[2:-1]
    return plain.removesuffix("%").strip(), plain.endswith("%")


def _readings(digits: str) -> dict[DecimalMark, Decimal]:
    return {
        name: Decimal(re.sub(f"[ '’{thousands}]", "", digits).replace(decimal, "."))
        for name, (decimal, thousands) in _MARKS.items()
        if len(digits) <= 60 and _FORMS[name].fullmatch(digits)
    }


def is_number(cell: Cell) -> bool:
    return cell.number is not None or bool(cell.text and _readings(_tidy(cell.text)[0]))


def is_blank(cell: Cell) -> bool:
    return cell.number is None and _tidy(cell.text) in ((dash, False) for dash in _DASHES)


def has_percent_sign(cell: Cell) -> bool:
    return cell.is_percent or _tidy(cell.text)[1]


@dataclass(frozen=True)
class Figure:
    value: float
    step: float  # of its last digit, to judge a rounded result by
    has_doubtful_thousands: bool = False  # its mark could also have been a decimal one


@dataclass(frozen=True)
class NumberReader:
    mark: DecimalMark | None
    point_is_usual: bool = True  # 1.234 then needs nothing to settle it

    @classmethod
    def judging_by(cls, cells: Iterable[Cell], delimiter: str) -> "NumberReader":
        marks: set[DecimalMark] = set()
        for cell in cells:
            if cell.text and len(readings := _readings(_tidy(cell.text)[0])) == 1:
                marks |= readings.keys()
        # Semicolons are what Excel writes where the decimal mark is a comma.
        return cls(marks.pop() if len(marks) == 1 else None, point_is_usual=not marks and delimiter != ";")

    def read(self, cell: Cell, *, in_percent: bool = False) -> Figure | None:
        """None for a blank. `in_percent` is for a column whose heading says so."""
        if cell.fault:
            raise Refused.because(f"This is {cell.fault}.")
        if is_blank(cell):
            return None
        if cell.number is None:
            digits, is_percent = _tidy(cell.text)
            exact, had_two_readings = self._settle(cell.text.strip(), _readings(digits))
        else:
            exact, is_percent, had_two_readings = Decimal(repr(cell.number).removesuffix(".0")), False, False
        if is_percent or (in_percent and not cell.is_percent):
            exact = exact.scaleb(-2)
        if math.isinf(value := float(exact)) or (exact and not value):
            raise Refused.because(f"{quote(cell.shown)} is too {'large' if value else 'small'} a number.")
        return Figure(value, 10.0 ** min(int(exact.as_tuple().exponent), 300), had_two_readings)

    def _settle(self, text: str, readings: dict[DecimalMark, Decimal]) -> tuple[Decimal, bool]:
        if not readings:
            raise Refused.because(f"{quote(text)} is not a number.")
        if len(set(readings.values())) == 1:
            return next(iter(readings.values())), False
        if mark := self.mark or ("point" if self.point_is_usual and "." in text else None):
            return readings[mark], readings[mark] == max(readings.values(), key=abs)
        small, large = sorted(readings.values(), key=abs)
        raise Refused.because(
            f"{quote(text)} can be {small} or {large}, and nothing in the file settles it. Choose the decimal mark."
        )
