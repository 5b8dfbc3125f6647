"""Extremes from the storms that pass a threshold."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from pydantic import Field

from analyses.core.charts import GREY, PALETTE, Axis, Chart, Plot, Trace
from analyses.core.errors import Refused
from analyses.core.evidence.dated import DatedSeries
from analyses.core.evidence.return_levels import (
    DATE_HEADINGS,
    VALUES,
    Extremes,
    ExtremeSettings,
    ReturnLevel,
    return_level_keys,
)
from analyses.core.evidence.series import Dates, Series
from analyses.core.evidence.settings import Batch, Document, joined
from analyses.core.evidence.tails import fit_excesses, storms_a_year
from analyses.core.fields import NonNegative, Number, Positive
from analyses.core.formatting import counted, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted

METHOD = (
    "Values above the threshold are grouped into storms, and each storm's peak counts once. The excesses are "
    "exponential, or generalised Pareto, by maximum likelihood, and storms come at random. The n-year level is the "
    "1 − 1/n quantile of the annual maximum that follows. The interval allows for the uncertain rate, scale and shape, "
    "and not for the choice of threshold."
)

_FEWEST_PEAKS = {"exponential": 10, "pareto": 20}
_MOST_PEAKS = 10_000
_STORMS_A_YEAR = 3
_HOURS_BETWEEN_STORMS = 48


class PeakSettings(ExtremeSettings):
    label = "Peaks over a threshold"
    advice = "A dated series. Every storm counts, so it makes more of a short record than annual maxima do."
    kind: Literal["threshold-peaks"] = "threshold-peaks"
    threshold: Number | None = Field(
        default=None, title="Threshold", description="Blank leaves about three storms a year."
    )
    separation_hours: NonNegative = Field(
        default=_HOURS_BETWEEN_STORMS, title="Hours between storms", description="Peaks closer than this are one storm."
    )
    excesses: Literal["exponential", "pareto"] = Field(
        default="exponential",
        title="Distribution of the excesses",
        description="The generalised Pareto needs many more storms.",
    )
    years: Positive | None = Field(
        default=None, title="Years observed", description="Blank takes them from the dates, less any gaps."
    )

    def columns(self) -> list[Wanted]:
        return [Wanted("dates", "Date", DATE_HEADINGS, holds="date"), replace(VALUES, unit=self.unit)]

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        return {key: joined(batches, key) for key in ("dates", "values")}


class PeakDocument(PeakSettings, Document):
    values: Series
    dates: Dates

    def batches(self) -> list[Batch]:
        return [Batch({"dates": self.dates, "values": self.values})]


class PeakResult(ReturnLevel):
    kind: Literal["threshold-peaks"] = "threshold-peaks"
    peaks: int
    shape: float = Field(description="ξ; 0 for exponential excesses.")


def _candidates(series: DatedSeries, separation: float, enough: float = np.inf) -> dict[float, Floats]:
    """Thresholds from the top down, each with its storms' peaks, until there are enough or they start to merge."""
    ordered = np.sort(series.values)[::-1]
    levels = np.unique(ordered[np.geomspace(1, len(ordered) - 1, 80).astype(int)])[::-1]
    found: dict[float, Floats] = {}
    most = 0
    for level in levels.tolist():
        peaks = series.values[series.storm_peaks(level, separation)]
        if not 0.8 * most <= len(peaks) <= _MOST_PEAKS and most > 30:
            break
        found[level], most = peaks, max(most, len(peaks))
        if most >= enough:
            break
    return found


def _storms_wanted(years: float, excesses: str) -> float:
    return max(_STORMS_A_YEAR * years, 2 * _FEWEST_PEAKS[excesses])


def _usual_threshold(candidates: dict[float, Floats], wanted: float) -> float:
    return max(candidates, key=lambda level: min(len(candidates[level]), wanted))


def usual_peaks(series: DatedSeries, years: float) -> tuple[float, Floats] | None:
    """The threshold and the peaks that the default settings give. None if they allow no fit."""
    wanted = _storms_wanted(years, "exponential")
    candidates = _candidates(series, 3600 * _HOURS_BETWEEN_STORMS, wanted)
    threshold = _usual_threshold(candidates, wanted)
    peaks = candidates[threshold]
    return (threshold, peaks) if len(peaks) >= _FEWEST_PEAKS["exponential"] and np.ptp(peaks) else None


def _threshold_plot(
    document: PeakDocument, candidates: dict[float, Floats], years: float, threshold: float
) -> list[Chart]:
    usable = {level: peaks for level, peaks in candidates.items() if 10 <= len(peaks) <= 15 * max(years, 5)}
    if len(usable) < 3:
        return []
    counts, scales = np.array([(len(peaks), peaks.mean() - level) for level, peaks in usable.items()]).T
    spans = np.log(counts / years / storms_a_year(np.array([document.return_period])))
    x, levels = list(usable), np.array(list(usable)) + scales * spans
    reach = 1.96 * scales * np.sqrt((1 + spans**2) / counts)
    low, high = (levels - reach).tolist(), (levels + reach).tolist()
    traces = [
        Trace("± 1.96 standard errors", x + x[::-1], low + high[::-1], GREY, "band"),
        Trace("Level", x, levels.tolist(), PALETTE[0]),
        Trace("Chosen", [threshold] * 2, [min(low), max(high)], PALETTE[1], "dashed"),
    ]
    caption = "With exponential excesses. Choose a threshold above which the level stays about the same."
    return [
        Plot(
            "thresholds",
            "The level against the threshold",
            caption,
            Axis(document.axis("Threshold")),
            Axis(document.axis("Level")),
            traces,
        )
    ]


def _refuse_unfit(document: PeakDocument, peaks: Floats, threshold: float, years: float) -> None:
    count, fewest = len(peaks), _FEWEST_PEAKS[document.excesses]
    above = f"{counted(count, 'storm')} above {document.amount(significant(threshold))}"
    if count < fewest:
        raise Refused.because(
            f"There are too few peaks: {above}, and a fit takes {fewest}. Lower the threshold, or add data.",
            "threshold",
        )
    if count > _MOST_PEAKS:
        raise Refused.because(f"There are {above}, and {_MOST_PEAKS:,} is the most. Raise the threshold.", "threshold")
    if np.ptp(peaks) == 0:
        raise Refused.because(
            "All peaks are the same, so nothing can be fitted. The sensor may be at its limit.", "values"
        )
    if count / years <= storms_a_year(np.array([document.return_period])):
        raise Refused.because(
            "Storms are rarer than the return period, so its level lies below the threshold.", "threshold"
        )


def evaluate_peaks(document: PeakDocument) -> PeakResult:
    series, separation = DatedSeries.of(document.dates, document.values), 3600 * document.separation_hours
    if np.ptp(series.values) == 0:
        raise Refused.because("The signal is constant, so it has no peaks. Check the sensor and the column.", "values")
    years, candidates, threshold = document.years or series.years, _candidates(series, separation), document.threshold
    if threshold is None:
        threshold = _usual_threshold(candidates, _storms_wanted(years, document.excesses))
    positions = series.storm_peaks(threshold, separation)
    peaks = np.sort(series.values[positions])
    _refuse_unfit(document, peaks, threshold, years)
    is_pareto = document.excesses == "pareto"
    tail = fit_excesses(peaks - threshold, threshold, years, is_pareto=is_pareto)
    figures = [
        (
            "Threshold",
            document.amount(significant(threshold)),
            "Chosen from the data." if document.threshold is None else "As given.",
        ),
        ("Storms", f"{len(peaks):,}", f"In {significant(years)} years."),
        ("Scale", document.amount(significant(tail.scale)), "Of the excesses."),
        *([("Shape ξ", significant(tail.shape), "Below 0 the peaks have an upper limit.")] if is_pareto else []),
    ]
    charts = [
        *_threshold_plot(document, candidates, years, threshold),
        series.plot(positions, "Peaks", Axis(document.axis("Value")), threshold),
    ]
    gaps = (
        f"The series has gaps of {significant(series.years_of_gaps)} years in all, taken to be as stormy as the rest."
    )
    warnings = [gaps] if not document.years and series.years_of_gaps > 0.02 * years else []
    if not document.years and years < 0.95:
        warnings.append("The record does not cover all seasons, so its rate of storms may not be that of a year.")
    seen = -1 / np.expm1(-(np.arange(len(peaks), 0, -1) - 0.44) / years)
    model = "The generalised Pareto distribution" if is_pareto else "The exponential distribution"
    keys = return_level_keys(
        document, document.name, Extremes(tail, model, years, peaks, seen, figures, charts, warnings)
    )
    return PeakResult(**keys, peaks=len(peaks), shape=tail.shape)
