"""Numbers as people type them: `0,3`, `30 %`, `1e-3`, `−2`, `12 500`."""

import math
import re
from decimal import Decimal

from analyses.core.errors import Refused, quote

_LONGEST = 60
_SPACES = " \u00a0\u2009\u202f"
_NUMBER = re.compile(
    rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:[{_SPACES}]\d{{3}})+|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d{{1,3}})?", re.ASCII
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d? \d{3}(?!\d)")
_LIST_SEPARATOR = re.compile(r"[;\t\r\n]|, ")


def parse_number(text: str, *, in_percent: bool = False) -> float | None:
    """The number, or None for a blank. With `in_percent` the field counts percent itself, so `5 %` is 5."""
    typed = text.strip()
    if not typed:
        return None
    digits = typed.replace("−", "-").replace("–", "-").removesuffix("%").rstrip()
    if len(digits) > _LONGEST or not _NUMBER.fullmatch(digits):
        raise Refused.because(f"{quote(typed)} is not a number. Type it like 0.3, 0,3, 30 % or 1e-3.")
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise Refused.because(f"{quote(typed)} can be read in two ways. Type {whole} or {decimal}.")
    exact = Decimal("".join(digits.split()).replace(",", "."))
    value = float(exact / 100 if typed.endswith("%") and not in_percent else exact)
    if math.isinf(value) or (exact and not value):
        raise Refused.because(f"{quote(typed)} is too {'large' if value else 'small'} a number.")
    return value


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
