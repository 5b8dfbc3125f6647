"""Extremes by Gumbel's distribution of the annual maximum."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from analyses.core.charts import Axis, Chart
from analyses.core.errors import Refused
from analyses.core.evidence.dated import LEAST_COVERAGE, DatedSeries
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
from analyses.core.evidence.tails import fit_gumbel
from analyses.core.fields import Whole
from analyses.core.formatting import counted, listed, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.sheets.dates import DAY

METHOD = (
    "Gumbel's distribution is fitted to the annual maxima by maximum likelihood, and the n-year level is its 1 − 1/n "
    "quantile. The interval comes from fitting 4,000 simulated records of the same length. The years are taken as "
    "alike and independent, so a trend in the climate is not captured."
)

_FEWEST_MAXIMA = 3
_MOST_MAXIMA = 100_000


class AnnualMaximaSettings(ExtremeSettings):
    label = "Annual maxima"
    advice = "The highest value of each year, or a dated series to take them from. Gives an n-year level, by Gumbel."
    kind: Literal["annual-maxima"] = "annual-maxima"
    first_month: Annotated[int, Whole(1, 12)] = Field(
        default=7,
        title="First month of a year",
        description="Summer to summer keeps a winter whole. Use 1 south of the equator.",
    )

    def columns(self) -> list[Wanted]:
        return [
            Wanted("dates", "Date", DATE_HEADINGS, holds="date", is_required=False),
            replace(VALUES, unit=self.unit),
        ]

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        is_dated = any("dates" in batch.columns for batch in batches)
        return {"values": joined(batches, "values"), "dates": joined(batches, "dates") if is_dated else None}


class AnnualMaximaDocument(AnnualMaximaSettings, Document):
    values: Series
    dates: Dates | None = Field(default=None, description="With these, `values` is a series to take the maxima from.")

    def batches(self) -> list[Batch]:
        return [Batch({**({} if self.dates is None else {"dates": self.dates}), "values": self.values})]


class AnnualMaximaResult(ReturnLevel):
    kind: Literal["annual-maxima"] = "annual-maxima"


def _maxima(document: AnnualMaximaDocument) -> tuple[Floats, list[Chart], list[str]]:
    if document.dates is None:
        many = f"Each of the {len(document.values):,} values is taken as one year's maximum. A series needs its dates."
        return document.values, [], [many] if len(document.values) > 300 else []
    series = DatedSeries.of(document.dates, document.values)
    if series.usual_step > 270 * DAY:  # the maxima themselves, each with its date
        positions, partial = np.arange(len(series.values)), list[int]()
    else:
        positions, partial = series.annual_maxima(document.first_month)
    warnings = []
    if partial:
        names = [f"{year}" if document.first_month == 1 else f"{year}/{(year + 1) % 100:02}" for year in partial]
        warnings.append(
            f"Left out, since the data cover less than {100 * LEAST_COVERAGE:.0f} % of them: the years {listed(names)}."
        )
    if len(positions) and series.values[positions].max() < series.values.max():
        warnings.append(
            "The highest value of all lies in a year that is left out. Peaks over a threshold would use it."
        )
    return series.values[positions], [series.plot(positions, "Annual maxima", Axis(document.axis("Value")))], warnings


def evaluate_annual_maxima(document: AnnualMaximaDocument) -> AnnualMaximaResult:
    maxima, charts, warnings = _maxima(document)
    if not _FEWEST_MAXIMA <= len(maxima) <= _MOST_MAXIMA:
        many = "too few" if len(maxima) < _FEWEST_MAXIMA else "too many"
        limits = f"A fit takes from {_FEWEST_MAXIMA} to {_MOST_MAXIMA:,} annual maxima, and should have 20."
        raise Refused.because(
            " ".join([f"There are {many} years: {counted(len(maxima), 'value')}.", limits, *warnings]), "values"
        )
    if np.ptp(maxima) == 0:
        raise Refused.because(
            "The maxima are constant, so nothing can be fitted. The sensor may be at its limit.", "values"
        )
    tail = fit_gumbel(maxima)
    shares = (np.arange(len(maxima)) + 0.56) / (len(maxima) + 0.12)  # Gringorten's, which suit Gumbel's distribution
    figures = [
        ("Years", f"{len(maxima):,}", "Each gives one maximum."),
        ("Location", document.amount(significant(tail.location)), "The most likely annual maximum."),
        (
            "Scale",
            document.amount(significant(tail.scale)),
            "The level rises by 2.3 times this for ten times the period.",
        ),
    ]
    extremes = Extremes(
        tail, "Gumbel's distribution", len(maxima), np.sort(maxima), 1 / (1 - shares), figures, charts, warnings
    )
    return AnnualMaximaResult(**return_level_keys(document, document.name, extremes))
