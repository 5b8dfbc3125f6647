"""A record of sea states that is fit to describe a site, or the reason that it is not."""

import calendar
import math
from dataclasses import dataclass

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.sea.document import SeaDocument
from analyses.core.evidence.series import iso_dates
from analyses.core.formatting import counted, listed, percent, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import DAY, YEAR

BREAKING = 1 / 7  # the steepness that no sea passes
HIGHEST, LONGEST = 25.0, 40.0  # m and s, both well above anything measured

_GRAVITY = 9.81
_MONTH_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_LACKING, _THIN = 1 / 3, 0.7  # of the states a day in a well covered month
_FEWEST_YEARS = 20
_PARTS, _FEWEST_STEPS = 10, 200  # in which the step between dates is compared
_LONGEST_STILL = 3 * DAY


@dataclass(frozen=True)
class SeaRecord:
    seconds: Floats  # ascending
    heights: Floats
    periods: Floats
    duration: float  # d, of one state, in seconds
    warnings: list[str]

    @property
    def years(self) -> float:
        """Those observed, without the gaps."""
        return len(self.heights) * self.duration / YEAR

    @property
    def span(self) -> str:
        return f"from {_date(self.seconds[0])[:10]} to {_date(self.seconds[-1])[:10]}"


def steepness(heights: Floats | float, periods: Floats | float) -> Floats:
    """The height over the length of a wave in deep water."""
    return np.asarray(2 * math.pi / _GRAVITY * np.divide(heights, np.square(periods)))


def _date(seconds: float) -> str:
    return iso_dates(np.array([seconds]))[0].replace("T", " ").removesuffix(":00")


def _in_order(document: SeaDocument) -> tuple[Floats, Floats, Floats]:
    dates, heights, periods = document.dates, document.heights, document.periods
    if not len(dates) == len(heights) == len(periods):
        raise Refused.because(
            f"There are {len(dates):,} dates, {len(heights):,} heights and {len(periods):,} periods. "
            "Give all three for each state.",
            "dates",
        )
    if len(dates) < 2:
        raise Refused.because("A record needs a year of sea states or more.", "dates")
    steps = np.diff(dates)
    if (steps < 0).sum() > (steps > 0).sum():  # the newest comes first
        dates, heights, periods, steps = dates[::-1], heights[::-1], periods[::-1], -steps[::-1]
    back = np.flatnonzero(steps < 0)
    ordered = np.sort(dates) if len(back) else dates
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    # One a year is what the end of summer time does to a local clock.
    if len(repeated) > math.ceil((ordered[-1] - ordered[0]) / YEAR):
        raise Refused.because(
            f"{counted(len(repeated), 'date')} stand twice, the first being {_date(repeated[0])}. Remove data that "
            "were added twice or are of another place, or give the time of day.",
            "dates",
        )
    if len(back):
        raise Refused.because(
            f"The dates are out of order in {counted(len(back), 'place')}: {_date(dates[back[0] + 1])} follows "
            f"{_date(dates[back[0]])}. Check whether day and month are mixed up, and sort the rows by date.",
            "dates",
        )
    return dates, heights, periods


def _check_steepness(heights: Floats, periods: Floats) -> list[str]:
    breaking = float((steepness(heights, periods) > BREAKING).mean())
    if breaking <= 0.05:
        doubt = f"{percent(breaking)} of the states are steeper than waves can be. Check the columns and their units."
        return [doubt] if breaking > 0.002 else []
    found = f"{percent(breaking)} of the states are steeper than waves can be"
    if np.median(heights) < LONGEST and (steepness(periods, heights) > BREAKING).mean() < min(breaking, 0.05):
        raise Refused.because(f"Height and period seem swapped: {found}. Exchange the two columns.", "heights")
    raise Refused.because(f"{found}. The heights must be in metres and the periods in seconds.", "heights")


def _refuse_impossible(dates: Floats, values: Floats, is_wrong: np.ndarray, key: str, unit: str) -> None:
    if is_wrong.any():
        first = int(is_wrong.argmax())
        raise Refused.because(
            f"No sea has a {key[:-1]} of {significant(values[first])} {unit}, as on {_date(dates[first])} "
            f"({counted(int(is_wrong.sum()), 'such state')}). If it is a code for a missing value, leave those out.",
            key,
        )


def _check_length(record: SeaRecord) -> list[str]:
    span, years = float(record.seconds[-1] - record.seconds[0]) + record.duration, record.years
    if span < 364 * DAY or years < 0.8:
        raise Refused.because(
            f"The record is shorter than a year: it holds {significant(years * YEAR / DAY)} days, {record.span}. "
            "A site's waves need every season. Add data.",
            "dates",
        )
    if record.duration > DAY / 2:
        raise Refused.because(
            f"The usual step between dates is {significant(record.duration / 3600)} hours, and a sea state lasts only "
            "a few. Daily means or maxima do not describe it. Give states at most 12 hours apart.",
            "dates",
        )
    warnings = []
    if round(years, 1) < _FEWEST_YEARS:
        warnings.append(
            f"The record covers only {significant(years)} years. Below {_FEWEST_YEARS}, one storm more or less moves "
            "the contours far."
        )
    if span / YEAR > 1.1 * years:
        warnings.append(f"Gaps make up {percent(1 - years * YEAR / span)} of the record, and may have hidden storms.")
    return warnings


def _refuse_changing_step(dates: Floats, steps: Floats) -> None:
    """A part's step is the lower quartile of its steps, which states that are merely missing leave as it is."""
    cuts = np.searchsorted(dates[:-1], np.linspace(dates[0], dates[-1], _PARTS + 1)[1:-1])
    usual = [float(np.quantile(part, 0.25)) for part in np.split(steps, cuts) if len(part) >= _FEWEST_STEPS]
    if usual and max(usual) > 1.5 * min(usual):
        shortest, longest = (significant(step / 3600) for step in (min(usual), max(usual)))
        raise Refused.because(
            f"The step between dates changes within the record, between {shortest} and {longest} hours. Every state "
            f"counts alike, so the densely logged times would decide. Thin the record to one state in {longest} hours.",
            "dates",
        )


def _check_steps(steps: Floats, duration: float) -> list[str]:
    if (odd := float((np.abs(steps - duration) > duration / 8).mean())) < 0.1:
        return []
    return [
        f"{percent(odd)} of the steps between dates differ from the usual {significant(duration / 3600)} hours. "
        "Every state counts alike, so densely logged times weigh too much. Thin the record to one step."
    ]


def _check_seasons(seconds: Floats) -> list[str]:
    first, last = seconds[[0, -1]].astype("datetime64[s]").astype("datetime64[M]")
    months = np.arange(first, last + 2)
    counts = np.diff(np.searchsorted(seconds, months.astype("datetime64[s]").astype(float)))
    a_day = np.bincount(months[:-1].astype(int) % 12, counts, 12) / _MONTH_DAYS
    coverage = a_day / np.quantile(a_day[a_day > 0], 0.8)  # so a month or two past a whole year are no fault

    def named(is_meant: np.ndarray) -> str:
        return listed([calendar.month_name[month + 1] for month in np.flatnonzero(is_meant).tolist()], 12)

    if (coverage < _LACKING).sum() > 1:
        raise Refused.because(
            f"The record lacks a season: it has few or no states in {named(coverage < _LACKING)}. Without its winters "
            "a site seems calmer than it is, and without its summers rougher. Add those months, or use a hindcast.",
            "dates",
        )
    if (coverage < _THIN).any():
        return [
            f"The seasons are unevenly covered, with as little as {percent(coverage.min())} of the usual states in "
            f"{named(coverage < _THIN)}. If the storms come then, the results are too low."
        ]
    return []


def _check_spikes(record: SeaRecord) -> list[str]:
    top = int(record.heights.argmax())
    around = [at for at in (top - 1, top + 1) if 0 <= at < len(record.heights)]
    if record.heights[top] <= 2 * record.heights[around].max():
        return []
    return [
        f"The highest state, {significant(record.heights[top])} m on {_date(record.seconds[top])}, is over twice as "
        "high as those beside it. If it is a fault of the sensor, remove it: it raises every contour."
    ]


def _check_stuck(record: SeaRecord) -> list[str]:
    """A logger that has lost its sensor repeats the last state."""
    changes = np.flatnonzero((np.diff(record.heights) != 0) | (np.diff(record.periods) != 0)) + 1
    starts = np.concatenate([[0], changes])
    lengths = np.diff(starts, append=len(record.heights))
    is_stuck = lengths * record.duration > _LONGEST_STILL
    if not is_stuck.any():
        return []
    stuck = int(lengths[is_stuck].sum())
    found = (
        f"Height and period stand still for days on end in {counted(stuck, 'state')}, first from "
        f"{_date(record.seconds[starts[is_stuck][0]])}. No sea does that. Leave out what a stuck sensor gave."
    )
    if stuck > 0.05 * len(record.heights):
        raise Refused.because(found, "heights")
    return [found]


def _check_heaps(heights: Floats) -> list[str]:
    """High seas grow rarer with their height, so one that is far more common than those below it was not measured."""
    values, counts = np.unique(heights, return_counts=True)
    is_high = counts.cumsum() > 0.9 * len(heights)
    for at in np.flatnonzero(is_high & (counts >= 10)):
        below = counts[np.searchsorted(values, values[at] - 1) : at]
        if counts[at] > 5 * below.max(initial=1):
            return [
                f"The height {significant(values[at])} m stands in {counts[at]:,} states, far more than those just "
                "below it. If it is a code for a missing value or the sensor's limit, every result is wrong."
            ]
    return []


def checked_record(document: SeaDocument) -> SeaRecord:
    """The states in order of time. Refuses a record that would give a wrong picture of the site."""
    dates, heights, periods = _in_order(document)
    _refuse_impossible(dates, heights, heights < 0, "heights", "m")
    _refuse_impossible(dates, periods, periods < 0, "periods", "s")
    is_repeated, is_blank = np.diff(dates, prepend=-np.inf) == 0, (heights == 0) | (periods == 0)
    warnings = [
        f"Left out, with {reason}: {counted(int(flags.sum()), 'state')}, from {_date(dates[flags.argmax()])}."
        for reason, flags in (("a date that stands twice", is_repeated), ("a height or period of 0", is_blank))
        if flags.any()
    ]
    if is_blank.mean() > 0.2:
        raise Refused.because(f"{percent(is_blank.mean())} of the states have a height or period of 0.", "heights")
    if warnings:
        dates, heights, periods = (each[~(is_repeated | is_blank)] for each in (dates, heights, periods))
    if len(dates) < 2:
        raise Refused.because("A record needs a year of sea states or more.", "dates")
    warnings += [*_check_heaps(heights), *_check_steepness(heights, periods)]
    _refuse_impossible(dates, heights, heights >= HIGHEST, "heights", "m")
    _refuse_impossible(dates, periods, periods >= LONGEST, "periods", "s")
    steps = np.diff(dates)
    _refuse_changing_step(dates, steps)
    record = SeaRecord(dates, heights, periods, float(np.median(steps)), warnings)
    warnings += [*_check_length(record), *_check_seasons(dates)]
    warnings += [*_check_steps(steps, record.duration), *_check_spikes(record), *_check_stuck(record)]
    return record
