"""The checks put into tables and charts, the same for the page, the report and the terminal."""

import math
from dataclasses import dataclass

import numpy as np

from analyses.core.blocks import Block, Bullets, Callout, Column, Figure, Grid, Heading, Paragraph, Row
from analyses.core.charts import GREY, PALETTE, Bars, Chart, Curve, Densities, Mark, Series
from analyses.core.checks.options import CHECKS, Check
from analyses.core.checks.results import CheckResults, Interval, MonteCarloResult, RareEventResult, SobolIndex
from analyses.core.formatting import percent, probability, significant, to_the_error
from analyses.core.wording import restated

_SOURCES_DRAWN = 12


@dataclass(frozen=True)
class CheckReading:
    check: Check
    is_alarming: bool
    sentence: str
    detail: str
    grid: Grid | None
    note: str
    chart: Chart | None

    @property
    def title(self) -> str:
        return CHECKS[self.check]

    @property
    def status(self) -> str:
        return "incomplete" if self.is_alarming else "no-verdict"

    def summary(self) -> list[Block]:
        return [Paragraph(f"{self.sentence}\n{self.detail}"), *filter(None, [self.grid]), Paragraph(self.note)]

    def report(self, provenance: str = "") -> list[Block]:
        figures: list[Block | None] = [self.grid, Figure(self.chart) if self.chart else None]
        note = Paragraph(f"{self.note} {provenance}".strip(), quiet=True)
        callout = Callout(self.status, restated(self.sentence), self.detail)
        return [Heading(self.title), callout, *filter(None, figures), note]


def readings_of(results: CheckResults) -> list[CheckReading]:
    readings = [_monte_carlo(results.monte_carlo)] if results.monte_carlo else []
    readings += [_rare_event(results.rare_event)] if results.rare_event else []
    if run := results.sobol_run:
        indices = sorted(results.sobol or [], key=lambda index: -index.total)
        grid, chart = (_sobol_grid(indices), _sobol_chart(indices)) if indices else (None, None)
        note = f"Intervals hold with 95 % confidence. Seed {run.seed}."
        readings.append(CheckReading("sobol", bool(run.outside_domain), run.sentence, run.detail, grid, note, chart))
    return readings


def alarms_of(results: CheckResults) -> list[str]:
    """What a reader of the verdict must know."""
    found = results.monte_carlo
    if found and (found.verdict_changes or not found.linearisation_holds):
        return [f"By the Monte Carlo check: {found.sentence}"]
    if found and found.outside_domain:
        return [f"In the Monte Carlo check, the formula has no value at {found.outside_domain:,} samples."]
    return []


def _monte_carlo(result: MonteCarloResult) -> CheckReading:
    def row(label: str, value: float, error: float, linear: float | None) -> Row:
        return Row([label, to_the_error(value, error), f"± {significant(error, 2)}", to_the_error(linear, error)])

    rows = [
        row("Mean", result.mean, result.mean_error, result.linear_mean),
        row("Standard deviation", result.sd, result.sd_error, result.linear_sd),
        *(row(f"{100 * q.probability:g} % quantile", q.value, q.error, q.linear) for q in result.quantiles),
    ]
    width = max(quantile.bin_error for quantile in result.quantiles)
    note = f"{result.samples:,} samples, seed {result.seed}. Errors are one standard error; "
    note += f"the histogram's bins can move a quantile by {significant(width, 2)} at most."
    if (interval := result.failure_interval95) and result.failure_probability:
        if result.failure_probability_is_bound:
            rows.append(
                Row(["Probability of failure, none seen", f"below {probability(interval[1])}", "", ""], "total")
            )
        else:
            rows.append(Row(["Probability of failure", probability(result.failure_probability), "", ""], "total"))
            limits = zip(("Its lower limit", "Its upper limit"), interval, strict=True)
            rows += [Row([label, probability(limit), "", ""]) for label, limit in limits]
        note += " The probability rests on the assumed distributions, and its limits hold with 95 % confidence."
    columns = [Column("Figure", 2), *(Column(title, 1.5, numeric=True) for title in ("Sampled", "Error", "Linear"))]
    is_alarming = bool(alarms_of(CheckResults(monte_carlo=result)))
    return CheckReading(
        "monte-carlo", is_alarming, result.sentence, result.detail, Grid(columns, rows), note, _histogram(result)
    )


def _histogram(result: MonteCarloResult) -> Chart | None:
    edges, densities = np.array(result.histogram.edges), np.array(result.histogram.densities)
    if not edges.size:
        return None
    outline = [("Samples", np.repeat(edges, 2), np.pad(np.repeat(densities, 2), 1), PALETTE[0])]
    if result.linear_sd and result.linear_mean is not None:
        steps = np.linspace(-4, 4, 81)
        bell = np.exp(-(steps**2) / 2) / (result.linear_sd * math.sqrt(2 * math.pi))
        outline.append(("The VMEA's normal curve", result.linear_mean + result.linear_sd * steps, bell, PALETTE[1]))
    # A normal curve that is far too narrow runs off the top, instead of flattening the histogram.
    peak = min(max(y.max() for _, _, y, _ in outline), 3 * densities.max())
    is_near = result.failures is not None and 2 * edges[0] - edges[-1] < 0 < 2 * edges[-1] - edges[0]
    return Densities(
        "histogram",
        "The sampled target",
        "Where the histogram departs from the curve, the linear result misleads.",
        axis="Value of the target",
        curves=[
            Curve(name, x.tolist(), (y / peak).tolist(), colour, name == "Samples") for name, x, y, colour in outline
        ],
        spans=[],
        marks=[Mark("Failure", 0)] if is_near else [],
        log_ticks=[],
    )


def _rare_event(result: RareEventResult) -> CheckReading:
    note = f"{result.evaluations:,} samples in up to {result.levels} levels, seed {result.seed}."
    is_alarming = not result.converged or bool(result.outside_domain_share)
    return CheckReading("rare-event", is_alarming, result.sentence, result.detail, None, note, None)


def _sobol_grid(indices: list[SobolIndex]) -> Grid:
    def cells(value: float, interval: Interval) -> list[str]:
        return [percent(value), f"{100 * interval[0]:.1f}–{100 * interval[1]:.1f}"]

    titles = ("VMEA share", "First order", "Interval", "Total", "Interval")
    rows = [
        Row(
            [
                each.name,
                percent(each.share),
                *cells(each.first, each.first_interval95),
                *cells(each.total, each.total_interval95),
            ]
        )
        for each in indices
    ]
    return Grid([Column("Source", 2.5), *(Column(title, numeric=True) for title in titles)], rows)


def _sobol_chart(indices: list[SobolIndex]) -> Chart:
    drawn = indices[:_SOURCES_DRAWN]

    def series(name: str, key: str, colour: str) -> Series:
        shares = [getattr(index, key) for index in drawn]
        return Series(
            name, [None if share is None else 100 * share for share in shares], list(map(percent, shares)), colour
        )

    return Bars(
        "sobol",
        "Sobol indices beside the VMEA's shares",
        "First order is a source's effect alone. Total adds its interactions with the others.",
        axis="Share of the variance, %",
        categories=[index.name for index in drawn],
        series=[
            series("VMEA", "share", GREY),
            series("First order", "first", PALETTE[0]),
            series("Total", "total", PALETTE[3]),
        ],
    )


CHECKS_METHOD: list[Block] = [
    Heading("Checks by sampling"),
    Bullets(
        [
            "The sampled target is the formula, or else δ, plus c·X for each judged row. X has the mean 0, the "
            "standard deviation t·s, and the row's shape. A t on a variable widens it about its mean.",
            "Correlated rows are joined by a Gaussian copula: ρ is the correlation of their normal scores. For normal "
            "rows that is the ordinary correlation, which is what the linear result takes it for.",
            "The verdict is tested by putting the sampled quantile at Φ(−z) in the place of δ − z·τ, and the sampled "
            "mean over the standard deviation in the place of β.",
            "Rare events are found by subset simulation. It can miss a narrow way to failure that "
            "the target's slope does not lead to.",
            "Every probability rests on the assumed distributions, and a small one on their far tails.",
        ]
    ),
]
