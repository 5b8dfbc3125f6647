"""The range of an axis, and its ticks."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import UTC, datetime

from analyses.core.charts import Axis, labelled_log_ticks

Tick = tuple[float, str]

_MARGIN = 0.04
_DAY = 86_400
_CLOCK_STEPS = [60 * each for each in (1, 2, 5, 15, 30, 60, 180, 360, 720)] + [_DAY * each for each in (1, 2, 7, 14)]
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600, 1200)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def can_show(value: float | None, axis: Axis) -> bool:
    return value is not None and math.isfinite(value) and (value > 0 or not axis.is_log)


@dataclass(frozen=True)
class Scale:
    """`low` and `high` are logarithms on a logarithmic axis."""

    axis: Axis
    low: float
    high: float

    @classmethod
    def around(cls, values: Iterable[float], axis: Axis, *, from_zero: bool = False) -> "Scale":
        """It holds every value, with a margin."""
        shown = [value for value in values if can_show(value, axis)] or [1.0]
        low, high = min(shown), max(shown)
        if axis.is_log:
            low, high = math.log10(low), math.log10(high)
        elif from_zero:
            low, high = min(low, 0), max(high, 0) if low or high else 1
        if high - low <= 1e-12 * max(abs(low), abs(high), axis.is_log):
            reach = _DAY if axis.is_time else 0.5 if axis.is_log else abs(low) / 10 or 1
            low, high = low - reach, high + reach
        margin = _MARGIN * high - _MARGIN * low
        return cls(axis, low if from_zero and low == 0 else low - margin, high + margin)

    def share(self, value: float) -> float:
        """How far along the axis it lies, from 0 to 1."""
        return ((math.log10(value) if self.axis.is_log else value) - self.low) / (self.high - self.low)

    def ticks(self, length: float, extent: Callable[[str], float]) -> list[Tick]:
        """As many as have room. `extent` is what a label takes along the axis, with the gap to the next."""

        def spaced(ticks: list[Tick]) -> list[Tick]:
            kept: list[Tick] = []
            for at, text in ticks:
                last_end = length * self.share(kept[-1][0]) + extent(kept[-1][1]) / 2 if kept else -math.inf
                kept += [(at, text)] if length * self.share(at) - extent(text) / 2 >= last_end else []
            return kept

        if given := self._inside(self.axis.ticks):
            return spaced(given)
        if self.axis.is_log:
            ends = [10 ** min(max(end, -307), 307) for end in (self.low, self.high)]
            ticks = self._inside(labelled_log_ticks(ends, as_power))
            return next((ticks[::step] for step in (1, 2, 3) if spaced(ticks[::step]) == ticks[::step]), spaced(ticks))
        ticks = []
        for most in range(8, 1, -1):
            ticks = self._inside(self._dates(most) if self.axis.is_time else self._round_numbers(most)) or ticks
            if spaced(ticks) == ticks:
                break
        return spaced(ticks)

    def _inside(self, ticks: list[Tick]) -> list[Tick]:
        return sorted(tick for tick in ticks if can_show(tick[0], self.axis) and 0 <= self.share(tick[0]) <= 1)

    def _round_numbers(self, most: int) -> list[Tick]:
        least = (self.high - self.low) / most
        least = max(least, 1) if self.axis.is_plain and self.high - self.low >= 2 else least
        unit = 10.0 ** math.floor(math.log10(least))
        step = next(lead * unit for lead in (1, 2, 5, 10) if lead * unit >= least * (1 - 1e-9))
        values = [step * count for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
        largest, last_digit = max(abs(self.low), abs(self.high)), math.floor(math.log10(step) + 1e-9)
        if not 1e-3 <= largest < 1e7:
            return [(value, _with_power(value)) for value in values]
        marks = "," if largest >= 1e4 and not self.axis.is_plain else ""
        return [(value, f"{value:{marks}.{max(0, -last_digit)}f}".replace("-", "−")) for value in values]

    def _dates(self, most: int) -> list[Tick]:
        least = (self.high - self.low) / most
        if self.high - self.low < _CLOCK_STEPS[0]:
            middle = (self.low + self.high) / 2
            return [(middle, f"{datetime.fromtimestamp(middle, UTC):%Y-%m-%d %H:%M}")]
        if step := next((each for each in _CLOCK_STEPS if each >= least), 0):
            moments = [step * count for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
            shape = "%Y-%m-%d" if step >= _DAY else "%Y-%m-%d %H:%M"
            return [(at, f"{datetime.fromtimestamp(at, UTC):{shape}}") for at in moments]
        months = next((each for each in _MONTH_STEPS if 31 * _DAY * each >= least), _MONTH_STEPS[-1])
        first, last = (datetime.fromtimestamp(end, UTC).year for end in (self.low, self.high))
        counts = [count for count in range(12 * first, 12 * last + 12) if count % months == 0]
        starts = [datetime(count // 12, count % 12 + 1, 1, tzinfo=UTC) for count in counts]
        return [(start.timestamp(), f"{start:%Y-%m}" if months < 12 else f"{start:%Y}") for start in starts]


def as_power(lead: str, power: int) -> str:
    return f"{lead}10{str(power).translate(_RAISED)}"


def _with_power(value: float) -> str:
    lead, _, power = f"{value:.13e}".partition("e")
    return as_power(f"{float(lead):.14g}×".replace("-", "−"), int(power)) if value else "0"
