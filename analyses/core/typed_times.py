"""Durations and rates as people type them where hours are wanted: `20 years`, `30 d`, `0.1/year`, `500 FIT`."""

import math
import re

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.typed_numbers import parse_number

_LONGEST = 100
_WITH_UNIT = re.compile(r"(?P<number>.*?[\d.,%])\s*(?P<unit>(?:(?:(?<=\s)1)?/|per\s)?\s*[^\W\d_]+)")


def _parse_in(wanted: str, text: str) -> float | None:
    found = _WITH_UNIT.fullmatch(typed := text.strip()) if len(text) <= _LONGEST else None
    if not found or not units.is_known(found["unit"]):
        return parse_number(text)
    value = (parse_number(found["number"]) or 0) * units.factor(found["unit"], wanted, year_hours=units.HOURS_PER_YEAR)
    if math.isinf(value):
        raise Refused.because(f"{quote(typed)} is too large a number.")
    return float(f"{value:.15g}")


def parse_hours(text: str) -> float | None:
    """A bare number counts hours, and a year has 8760."""
    return _parse_in("h", text)


def parse_hourly_rate(text: str) -> float | None:
    """A bare number counts per hour."""
    return _parse_in("1/h", text)
