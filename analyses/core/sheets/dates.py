"""Dates as text. Where day and month could be swapped, the other dates settle it, or the user must."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Literal

import numpy as np

from analyses.core.errors import Refused, quote
from analyses.core.formula.arrays import Floats
from analyses.core.units import CALENDAR_YEAR_HOURS

DAY = 86_400
YEAR = CALENDAR_YEAR_HOURS * 3600.0

DateOrder = Literal["day-first", "month-first"]

_MONTHS = [  # how each begins, in English, German, Swedish, French, Spanish and Portuguese
    *("jan|ene", "f[eé][bv]", "m[aä]r|mrz", "a[pvb]r", "ma[yij]", "jun|juin"),
    *("jul|juil", "aug|ao[uû]|ago", "se[pt]", "o[ck]t|out", "nov", "d[eé][cz]|dic"),
]
_ZONE = r" ?(?:Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?"
_TIME = rf"(?:(?:[-T_:]|,? +)(\d\d?)(?:[-:.h]?(\d\d)(?:[-:.]?(\d\d(?:[.,]\d+)?))?)? ?([AP]M)?{_ZONE})?"
_MONTH_NAME = r"[A-ZÄÉÛÇäéûç]{3,10}\.?"
_IN_PARTS = rf"(\d{{1,4}}|{_MONTH_NAME})[-/. ] ?(\d\d?|{_MONTH_NAME})[-/., ] ?(\d{{1,4}})"
_COMPACT = r"((?:18|19|20|21)\d\d)(0[1-9]|1[0-2])([0-3]\d)"
_DATE = re.compile(f"(?:{_IN_PARTS}|{_COMPACT}){_TIME}", re.IGNORECASE | re.ASCII)
_ALL_DIGITS = re.compile(rf"{_COMPACT}(?:[0-2]\d(?:[0-5]\d){{0,2}})?", re.ASCII)
_YEAR_AND_MONTH = re.compile(r"(?:18|19|20|21)\d\d[-/](?:0[1-9]|1[0-2])", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?\d{4}", re.ASCII)
_PLAIN_ISO = re.compile(r"(?:\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)?\n)*+", re.ASCII)
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?([AP]M))?", re.ASCII | re.IGNORECASE)
_STOPWATCH = re.compile(r"(\d{1,4}):([0-5]\d[.,]\d+)", re.ASCII)


def is_date(text: str) -> bool:
    """Eight digits alone count as a number."""
    return not text.strip().isdecimal() and bool(_DATE.fullmatch(text.strip()))


def is_date_in_digits(text: str) -> bool:
    """Such as 2001070100, which could also be a number."""
    return bool(_ALL_DIGITS.fullmatch(text))


def _in_full(text: str) -> str:
    if len(text) > 8 and is_date_in_digits(text):
        return f"{text[:8]}T{text[8:]}"
    return f"{text}-01" if _YEAR_AND_MONTH.fullmatch(text) else text


def seconds_of_days(years: Floats, months: Floats, days: Floats, *, are_of_the_year: bool = False) -> Floats:
    """NaN where there is no such day. A year of two digits lies from 1950 to 2049."""
    years = np.where(years < 50, years + 2000, np.where(years < 100, years + 1900, years))
    is_real = (years >= 1000) & (years < 3000) & (months >= 1) & (months <= 12) & (years % 1 + months % 1 == 0)
    month = np.where(is_real, (years - 1970) * 12 + months - 1, 0).astype(int).astype("datetime64[M]")
    start, end = ((month + more).astype("datetime64[s]").astype(float) for more in (0, 12 if are_of_the_year else 1))
    seconds = start + (days - 1) * DAY
    return np.where(is_real & (seconds >= start) & (seconds < end), seconds, np.nan)


def lacks_hours(text: str) -> bool:
    """Minutes and seconds, as in 00:01.5, which are no time of day."""
    return bool(_STOPWATCH.fullmatch(text.strip()))


def clock_seconds(text: str) -> float | None:
    """Of a time without a date."""
    if found := _STOPWATCH.fullmatch(text.strip()):
        return 60 * int(found[1]) + float(found[2].replace(",", "."))
    if not (found := _CLOCK.fullmatch(text.strip())):
        return None
    hours = int(found[1]) % 12 + 12 * (found[4].upper() == "PM") if found[4] else int(found[1])
    return 3600 * hours + 60 * int(found[2]) + float((found[3] or "0").replace(",", "."))


def _month(text: str) -> int:
    return int(text) if text.isdecimal() else [bool(re.match(each, text.lower())) for each in _MONTHS].index(True) + 1


@dataclass(frozen=True)
class DateReader:
    """Gives seconds since 1970. A time without a zone is taken as UTC."""

    order: DateOrder | None

    @classmethod
    def judging_by(cls, texts: Iterable[str]) -> "DateReader":
        for text in texts:
            if (found := _YEAR_LAST.match(text.strip())) and max(int(found[1]), int(found[2])) > 12:
                return cls("day-first" if int(found[1]) > 12 else "month-first")
        return cls(None)

    def read(self, text: str) -> float:
        if not (found := _DATE.fullmatch(_in_full(text.strip()))):
            raise Refused.because(f"{quote(text)} is no date. Write it like 2026-12-31, or 2026-12-31 18:00.")
        year, month, day = self._sorted(text, *(found.group(1, 2, 3) if found[1] else found.group(4, 5, 6)))
        hour, minute, second, half, zone, zone_minutes = found.groups()[6:]
        hours = int(hour) % 12 + 12 * (half.upper() == "PM") if half else int(hour or 0)
        offset = (60 * abs(int(zone)) + int(zone_minutes or 0)) * (-1 if zone[0] == "-" else 1) if zone else 0
        try:
            moment = datetime(
                int(year), _month(month), int(day), 0 if hours == 24 else hours, int(minute or 0), tzinfo=UTC
            )
            moment += timedelta(days=hours == 24, minutes=-offset, seconds=float((second or "0").replace(",", ".")))
        except (ValueError, OverflowError):
            order = f", read with the {self.order.replace('-', ' ')}" if self.order else ""
            raise Refused.because(f"There is no such date as {quote(text)}{order}.") from None
        return moment.timestamp()

    def _sorted(self, text: str, first: str, second: str, last: str) -> tuple[str, str, str]:
        if len(first) == 4 and first.isdecimal():
            return first, second, last
        if len(last) == 2 and first.isdecimal() and not second.isdecimal():  # 01-Jan-95
            return f"{19 if int(last) >= 50 else 20}{last}", second, first
        if len(last) != 4:
            raise Refused.because(
                f"{quote(text)} has no year of four digits, so its day, month and year could be swapped."
            )
        if first.isdecimal() and second.isdecimal() and not self.order:
            raise Refused.because(
                f"In {quote(text)} day and month could be swapped, and no other date settles it. "
                "Say which comes first, or write the year first."
            )
        is_day_first = self.order == "day-first" if first.isdecimal() and second.isdecimal() else first.isdecimal()
        return (last, second, first) if is_day_first else (last, first, second)

    def read_all(self, texts: Sequence[str]) -> Floats:
        """A refusal's path is the position."""
        if _PLAIN_ISO.fullmatch("\n".join(texts) + "\n"):
            try:
                return np.asarray(np.array(texts, "datetime64[us]").astype(float) / 1e6)
            except ValueError:
                pass  # found and named below
        seconds = np.empty(len(texts))
        for position, text in enumerate(texts):
            try:
                seconds[position] = self.read(text)
            except Refused as refusal:
                raise refusal.under(position) from None
        return seconds
