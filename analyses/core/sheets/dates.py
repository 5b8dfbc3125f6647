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

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_TIME = r"(?:(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?"
_IN_PARTS = r"(\d{1,4}|[A-Z]{3,9})[-/. ] ?(\d\d?|[A-Z]{3,9})[-/., ] ?(\d{1,4})"
_COMPACT = r"((?:18|19|20|21)\d\d)([01]\d)([0-3]\d)"
_DATE = re.compile(f"(?:{_IN_PARTS}|{_COMPACT}){_TIME}", re.IGNORECASE | re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?\d{4}", re.ASCII)
_PLAIN_ISO = re.compile(r"(?:\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)?\n)*+", re.ASCII)
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?", re.ASCII)


def is_date(text: str) -> bool:
    """Eight digits alone count as a number."""
    return not text.strip().isdecimal() and bool(_DATE.fullmatch(text.strip()))


def clock_seconds(text: str) -> float | None:
    """Of a time without a date."""
    found = _CLOCK.fullmatch(text.strip())
    return 3600 * int(found[1]) + 60 * int(found[2]) + float((found[3] or "0").replace(",", ".")) if found else None


def _month(text: str) -> int:
    return int(text) if text.isdecimal() else _MONTHS.index(text[:3].lower()) + 1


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
        if not (found := _DATE.fullmatch(text.strip())):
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
                return np.asarray(np.array(texts, "datetime64[ms]").astype(float) / 1000)
            except ValueError:
                pass  # found and named below
        seconds = np.empty(len(texts))
        for position, text in enumerate(texts):
            try:
                seconds[position] = self.read(text)
            except Refused as refusal:
                raise refusal.under(position) from None
        return seconds
