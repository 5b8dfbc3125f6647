"""The charts and tables of life data."""

from collections.abc import Mapping

import numpy as np

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import PALETTE, Axis, Plot, Trace, thinned_ranks
from analyses.core.evidence.lives.distributions import LifeModel, score_of, scores_of
from analyses.core.evidence.lives.document import LifeSettings
from analyses.core.evidence.lives.fitting import Interval, Tally
from analyses.core.evidence.lives.replacement import Replacement, cost_rates
from analyses.core.formatting import BLANK, amount, as_given, percent, significant

MOST_LIVES_LISTED = 200

_BANDS = 25
_PERCENT_TICKS = (1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.1, 1, 3, 10, 25, 50, 90, 99, 99.99)


def probability_plot(
    settings: LifeSettings, tally: Tally, model: LifeModel, intervals: Mapping[float, Interval]
) -> Plot:
    """`intervals` are those of the lives at some scores. A bound has none."""
    failing = np.flatnonzero(tally.failed)
    shown = failing[thinned_ranks(len(failing))] if len(failing) else failing
    scores = scores_of(model.distribution, tally.median_ranks()[shown])
    usual = [score_of(model.distribution, share) for share in (0.02, 0.8)]
    ends = np.array([min([usual[0], *scores]) - 0.2, max([usual[1], *scores]) + 0.2])
    line = np.exp(model.location + model.spread * ends).tolist()
    traces = [Trace("Fit" if intervals else "Lower bound", line, ends.tolist(), PALETTE[1])]
    if len(shown):
        traces.append(Trace("Failures", tally.lives[shown].tolist(), scores.tolist(), PALETTE[0], "points"))
    for score, (low, high) in intervals.items():
        name = "B10" if score else "Scale" if model.distribution == "weibull" else "Median"
        if low and high:
            traces.append(Trace(f"{name}, 95 %", [low, high], [score, score], PALETTE[2], "dashed"))
    marks = ((score_of(model.distribution, each / 100), f"{each:g}") for each in _PERCENT_TICKS)
    axis = Axis("Failed (%)", ticks=[mark for mark in marks if ends[0] <= mark[0] <= ends[1]])
    caption = (
        "The ranks are adjusted for the suspensions. A bend or a step points to more than one failure mode."
        if intervals
        else "With 90 % confidence the true line lies to the right of this one, if the assumed shape holds."
    )
    return Plot("probability", "Probability plot", caption, Axis(settings.axis("Life"), is_log=True), axis, traces)


def cost_plots(settings: LifeSettings, model: LifeModel, best: Replacement | None) -> list[Plot]:
    if not (best and best.age and settings.planned_cost and settings.failure_cost):
        return []
    ages = np.geomspace(best.age / 3, max(model.life_at(0.9), 1.5 * best.age), 100)
    rates = cost_rates(model, settings.planned_cost, settings.failure_cost, ages)
    traces = [
        Trace("Replaced at this age", ages.tolist(), rates.tolist(), PALETTE[0]),
        Trace("Run until failure", ages[[0, -1]].tolist(), [best.cost_rate_without] * 2, PALETTE[1], "dashed"),
        Trace("Best age", [best.age], [best.cost_rate], PALETTE[2], "points"),
    ]
    axes = Axis(settings.axis("Age")), Axis(f"Cost per {settings.unit or 'unit of life'}")
    return [Plot("replacement", "Cost of replacing by age", "In the long run, without discounting.", *axes, traces)]


def _units(count: float) -> str:
    return f"{count:,.0f}" if count else BLANK


def _banded(settings: LifeSettings, tally: Tally) -> tuple[str, Grid]:
    titles = (settings.axis("From"), settings.axis("To"), "Failed", "Suspended")
    parts = (np.array_split(column, _BANDS) for column in (tally.lives, tally.failed, tally.suspended))
    rows = [
        Row([amount(lives[0]), amount(lives[-1]), _units(failed.sum()), _units(suspended.sum())])
        for lives, failed, suspended in zip(*parts, strict=True)
    ]
    title = f"The {len(tally.lives):,} different lives, in bands (the export has each)"
    return title, Grid([Column(each, numeric=True) for each in titles], rows)


def lives_grid(settings: LifeSettings, tally: Tally) -> tuple[str, Grid]:
    if len(tally.lives) > MOST_LIVES_LISTED:
        return _banded(settings, tally)
    titles = (settings.axis("Life"), "Failed", "Suspended", "Adjusted rank", "Median rank")
    columns = (tally.lives, tally.failed, tally.suspended, tally.adjusted_ranks(), tally.median_ranks())
    rows = [
        Row(
            [
                as_given(life),
                _units(failed),
                _units(suspended),
                significant(rank if failed else None),
                percent(share if failed else None),
            ]
        )
        for life, failed, suspended, rank, share in zip(*(column.tolist() for column in columns), strict=True)
    ]
    return "The lives", Grid([Column(each, numeric=True) for each in titles], rows)
