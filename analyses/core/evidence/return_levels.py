"""What both ways to an extreme give: the level of a return period, its uncertainty, and its plot."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import Field
from scipy import special

from analyses.core.charts import GREY, PALETTE, Axis, Chart, Plot, Trace, thinned_ranks
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.settings import Exponent, Settings
from analyses.core.evidence.tails import Tail
from analyses.core.fields import Between
from analyses.core.formatting import exact, significant, to_the_error
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted

VALUES = Wanted(
    "values",
    "Value",
    r"value|max|height|^hs|^v?hm0|swh|wvht|speed|level|load|force|peak|höhe|höjd|hauteur|altura|wert$|värde|valeur|valor",
    blanks="left-out",
)
DATE_HEADINGS = r"date|time|day|datum|zeit|^tid|fecha|^data$"

_FEWEST_YEARS = 20


class ExtremeSettings(Settings):
    return_period: Annotated[float, Between(1.01, 1e6)] = Field(default=100, title="Return period in years")
    exponent: Exponent | None = Field(
        default=None, title="S-N exponent k", description="Only for a table with a life target."
    )


class ReturnLevel(Finding):
    return_level: float = Field(description="The 1 − 1/n quantile of the annual maximum.")
    standard_error: float
    interval95: tuple[float, float]
    years: float
    location: float = Field(description="Gumbel's, or the threshold.")
    scale: float
    fit_p: float | None


@dataclass(frozen=True)
class Extremes:
    tail: Tail
    model: str  # as the subject of a sentence
    years: float
    ordered: Floats  # the values that were fitted, ascending
    periods: Floats  # and their return periods, as seen
    figures: list[tuple[str, str, str]]
    charts: list[Chart]
    warnings: list[str]


def _plot(settings: ExtremeSettings, extremes: Extremes, level: float) -> Plot:
    shown = thinned_ranks(len(extremes.ordered))
    shown = shown[extremes.periods[shown] > 1.01]
    longest = 2 * max(settings.return_period, extremes.periods[-1])
    periods = 1 + np.geomspace(max(extremes.periods[0] - 1, 0.01), longest, 60)
    low, high = np.quantile(extremes.tail.plausible_levels(periods), [0.025, 0.975], axis=0)
    traces = [
        Trace(
            "95 % interval",
            [*periods.tolist(), *periods[::-1].tolist()],
            [*low.tolist(), *high[::-1].tolist()],
            GREY,
            "band",
        ),
        Trace("Fit", periods.tolist(), extremes.tail.level(periods).tolist(), PALETTE[1]),
        Trace("Data", extremes.periods[shown].tolist(), extremes.ordered[shown].tolist(), PALETTE[0], "points"),
        Trace(f"{exact(settings.return_period)}-year level", [settings.return_period], [level], PALETTE[2], "open"),
    ]
    axes = Axis("Return period in years", is_log=True), Axis(settings.axis("Level"))
    return Plot("return-levels", "Return levels", "The points follow the curve if the model fits.", *axes, traces)


def return_level_keys(settings: ExtremeSettings, name: str, extremes: Extremes) -> dict[str, Any]:
    """The keys of a `ReturnLevel`."""
    tail, period = extremes.tail, np.array([settings.return_period])
    level, error = tail.level(period).item(), tail.standard_error(settings.return_period)
    low, high = np.quantile(tail.plausible_levels(period), [0.025, 0.975]).tolist()
    # As for a sample, t makes 1.96·t·s reach the end of the interval; here, its longer upper end.
    t = min(max((high - level) / (float(special.ndtri(0.975)) * error), 1), 1000)
    title, of = f"{exact(settings.return_period)}-year level", f"{significant(extremes.years)} years"
    shown, lowest, highest = (settings.amount(to_the_error(each, error / 2)) for each in (level, low, high))
    row = RowOffer(
        key="short-record",
        name=f"{name}: short record",
        basis=f"The standard error of the {title}, from {of}.",
        quantity="load" if level > 0 else "other",
        exponent=settings.exponent,
        size=error / level if level > 0 else error,
        unit="" if level > 0 else settings.unit,
        is_relative=level > 0,
        t=t,
        source_class="statistical",
    )
    distribution: dict[str, str | float] = {"distribution": "normal", "mean": level, "sd": error}
    nominal = NominalOffer(
        key="level",
        name=title,
        basis=f"From {of}.",
        quantity="load",
        unit=settings.unit,
        value=level,
        distribution=distribution,
        includes=row.key,
        covers="return-period",
        years=settings.return_period,
        t=t,
    )
    figures = [
        (title, shown, f"The year's maximum passes it once in {exact(settings.return_period)} years."),
        ("Its standard error", settings.amount(significant(error)), "From the shortness of the record."),
        *extremes.figures,
        tail.check.figure(),
    ]
    short = f"The record covers only {of}. Below {_FEWEST_YEARS}, one storm more or less moves the level far."
    return {
        "name": name,
        "verdict": found(
            f"The {title} is {shown}.", f"With 95 % confidence it lies from {lowest} to {highest}, if the model holds."
        ),
        "warnings": [
            *([short] if round(extremes.years, 1) < _FEWEST_YEARS else []),
            *extremes.warnings,
            *tail.check.warnings(
                extremes.model, "Look for an outlier, such as 999 for a missing value, or two kinds of storm."
            ),
        ],
        "rows": [row],
        "nominals": [nominal],
        "display": Display(figures, [_plot(settings, extremes, level), *extremes.charts]),
        "return_level": level,
        "standard_error": error,
        "interval95": (low, high),
        "years": extremes.years,
        "location": tail.location,
        "scale": tail.scale,
        "fit_p": tail.check.p,
    }
