"""Numbers as people type them: `0,3`, `30 %`, `1e-3`, `−2`, `12 500`."""

import math
import re
from decimal import Decimal

from analyses.core.errors import Refused, quote
from analyses.core.formatting import exact

_LONGEST = 60
_SPACES = " \u00a0\u2009\u202f"
_NUMBER = re.compile(
    rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:[{_SPACES}]\d{{3}})+|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d{{1,3}})?", re.ASCII
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_DOTTED_THOUSANDS = re.compile(r"[+-]?[1-9]\d{1,2}\.000")
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d? \d{3}(?!\d)")
_LIST_SEPARATOR = re.compile(r"[;\t\r\n]|, ")


def parse_number(text: str, *, in_percent: bool = False) -> float | None:
    """The number, or None for a blank. With `in_percent` the field counts percent itself, so `5 %` is 5.

    `1,234` and `70.000` are refused, since either mark may divide thousands, and nobody types 70 that way.
    """
    if _DOTTED_THOUSANDS.fullmatch(digits := text.strip().replace("−", "-").replace("–", "-")):
        raise _two_readings(digits)
    return parse_printed_number(text, in_percent=in_percent)


parse_single_number = parse_number  # its name in release 0.1.0


def parse_printed_number(text: str, *, in_percent: bool = False) -> float | None:
    """For what a program wrote, where `70.000` is 70 to three places."""
    typed = text.strip()
    if not typed:
        return None
    digits = typed.replace("−", "-").replace("–", "-").removesuffix("%").rstrip()
    if len(digits) > _LONGEST or not _NUMBER.fullmatch(digits):
        raise Refused.because(f"{quote(typed)} is not a number. Type it like 0.3, 0,3, 30 % or 1e-3.")
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        raise _two_readings(digits)
    decimal = Decimal("".join(digits.split()).replace(",", "."))
    value = float(decimal / 100 if typed.endswith("%") and not in_percent else decimal)
    if math.isinf(value) or (decimal and not value):
        raise Refused.because(f"{quote(typed)} is too {'large' if value else 'small'} a number.")
    return value


def parse_ratio(text: str) -> float | None:
    """A number, or a quotient such as `47/13` or `100:1`."""
    if len(terms := re.split("[/:]", text)) == 1:
        return parse_number(text)
    above, below = map(parse_number, terms) if len(terms) == 2 else (None, None)
    if above is None or not below:
        raise Refused.because(f"{quote(text.strip())} is not a ratio. Type it like 3.6, 47/13 or 100:1.")
    return float(Decimal(repr(above)) / Decimal(repr(below)))


def _two_readings(digits: str) -> Refused:
    large, small = re.sub("[.,]", "", digits), exact(float(digits.replace(",", ".")))
    return Refused.because(
        f"{quote(digits)} can be read in two ways. Type {large} if it marks thousands, or else {small}."
    )


def parse_numbers(text: str) -> list[float]:
    """A list, divided by line breaks, tabs, semicolons or a comma and a space; failing those, by spaces."""
    joined = text.strip().replace(" %", "%")
    items = [item.strip() for item in (_LIST_SEPARATOR.split(joined) if _LIST_SEPARATOR.search(joined) else [])]
    for item in items:
        if " " in item:
            raise Refused.because(f"{quote(item)} may be one value or several. Put one on each line, without spaces.")
    if not items and (found := _SPACED_THOUSANDS.search(joined)):
        raise Refused.because(f"{quote(found.group())} may be one value or two. Put one on each line, without spaces.")
    return [value for item in items or joined.split(" ") if (value := parse_number(item)) is not None]
