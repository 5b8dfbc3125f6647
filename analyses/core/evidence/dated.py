"""A dated series: the time that it covers, its annual maxima, and its storms."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace, thinned_keeping_peaks
from analyses.core.errors import Refused
from analyses.core.evidence.series import iso_dates
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import DAY, YEAR

LEAST_COVERAGE = 0.8

Positions = NDArray[np.intp]


@dataclass(frozen=True)
class DatedSeries:
    seconds: Floats  # ascending
    values: Floats

    @classmethod
    def of(cls, seconds: Floats, values: Floats) -> "DatedSeries":
        if len(seconds) != len(values):
            raise Refused.because(f"There are {len(seconds):,} dates for {len(values):,} values.", "dates")
        if len(values) < 2:
            raise Refused.because("A series needs more than one value.", "values")
        order = np.argsort(seconds, kind="stable")
        series = cls(seconds[order], values[order])
        repeated = series.seconds[1:][np.diff(series.seconds) == 0]
        # One a year is what the end of summer time does to a local clock.
        if len(repeated) > np.ptp(seconds) / YEAR * 6 or not np.ptp(seconds):
            raise Refused.because(
                f"{len(repeated):,} dates stand twice, the first being {iso_dates(repeated[:1])[0]}. "
                "Give the time of day in the same column, or remove data that were added twice.",
                "dates",
            )
        return series

    @cached_property
    def usual_step(self) -> float:
        return float(np.median(np.diff(self.seconds)))

    @cached_property
    def _covered(self) -> Floats:
        """The seconds that each value stands for. A much longer step than usual is a gap."""
        steps = np.diff(self.seconds, append=self.seconds[-1] + self.usual_step)
        is_regular = (np.abs(steps - self.usual_step) < self.usual_step / 8).mean() > 0.8
        longest = max((3.5 if is_regular else 10) * self.usual_step, 2 * DAY)  # a weekend off is no gap
        return np.where(steps > longest, self.usual_step, steps)

    @property
    def years(self) -> float:
        return float(self._covered.sum()) / YEAR

    @property
    def years_of_gaps(self) -> float:
        return (float(np.ptp(self.seconds)) + self.usual_step) / YEAR - self.years

    def annual_maxima(self, first_month: int) -> tuple[Positions, list[int]]:
        """The maximum of each year that is covered well enough, and the years that are not."""
        months = self.seconds.astype("datetime64[s]").astype("datetime64[M]").astype(int)
        years, starts = np.unique((months - first_month + 1) // 12, return_index=True)
        bounds = ((years[:, None] + [0, 1]) * 12 + first_month - 1).astype("datetime64[M]").astype("datetime64[s]")
        knots = np.column_stack([self.seconds, self.seconds + self._covered]).ravel()
        so_far = np.repeat(np.cumsum([0, *self._covered]), 2)[1:-1]
        is_whole = np.diff(np.interp(bounds.astype(float), knots, so_far)).ravel() >= LEAST_COVERAGE * YEAR
        return _highest_from(self.values, starts)[is_whole], (years[~is_whole] + 1970).tolist()

    def storm_peaks(self, threshold: float, separation: float) -> Positions:
        """A storm is over when `separation` seconds pass without a value above the threshold."""
        above = np.flatnonzero(self.values > threshold)
        starts = np.flatnonzero(np.diff(self.seconds[above], prepend=-np.inf) > separation)
        return above[_highest_from(self.values[above], starts)] if len(above) else above

    def plot(self, peaks: Positions, name: str, axis: Axis, threshold: float | None = None) -> Plot:
        kept, years = thinned_keeping_peaks(self.values), 1970 + self.seconds / YEAR
        marked = peaks[np.argsort(self.values[peaks])[-1000:]]
        traces = [
            Trace("Series", years[kept].tolist(), self.values[kept].tolist(), GREY, "signal"),
            Trace(name, years[marked].tolist(), self.values[marked].tolist(), PALETTE[0], "points"),
        ]
        if threshold is not None:
            traces.append(Trace("Threshold", [years[0], years[-1]], [threshold] * 2, PALETTE[1], "dashed"))
        first, last = (text[:10] for text in iso_dates(self.seconds[[0, -1]]))
        return Plot(
            "series",
            "The series",
            f"{len(years):,} values, from {first} to {last}.",
            Axis("Year", is_plain=True),
            axis,
            traces,
        )


def _highest_from(values: Floats, starts: Positions) -> Positions:
    """The position of the first highest value in each stretch."""
    highest = np.repeat(np.maximum.reduceat(values, starts), np.diff(starts, append=len(values)))
    candidates = np.flatnonzero(values == highest)
    return candidates[np.searchsorted(candidates, starts)]
