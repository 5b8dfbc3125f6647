"""The charts and tables of a site's waves."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.evidence.conditions import ScatterDiagram
from analyses.core.evidence.sea.document import SeaSettings
from analyses.core.evidence.sea.joint import FEWEST_IN_A_BIN, Bins, JointModel, cells_of
from analyses.core.evidence.sea.record import LONGEST, SeaRecord
from analyses.core.evidence.sea.results import SeaContour
from analyses.core.evidence.sea.runs import SeaRun
from analyses.core.evidence.sea.spectra import spectrum
from analyses.core.formatting import percent, significant
from analyses.core.sheets.dates import YEAR

_HEIGHT = Axis("Significant wave height (m)")
_SPOTS = 50  # along each axis; one state is drawn in each
_MOST_COLUMNS = 12


def _spread_out(record: SeaRecord) -> np.ndarray:
    """The positions of one state in each small spot that holds any, so that every outlier shows."""
    rows, columns = (cells_of(values, float(values.max()) / _SPOTS) for values in (record.heights, record.periods))
    chosen = np.full((_SPOTS + 1) ** 2, -1)
    chosen[rows * (_SPOTS + 1) + columns] = np.arange(len(rows))
    return chosen[chosen >= 0]


def contour_plot(
    settings: SeaSettings, record: SeaRecord, contours: Sequence[SeaContour], runs: Sequence[SeaRun]
) -> Plot:
    shown = _spread_out(record)
    traces = [Trace("Sea states", record.periods[shown].tolist(), record.heights[shown].tolist(), GREY, "points")]
    for contour, colour in zip(contours, PALETTE, strict=False):
        points = [(height, period) for height, period in contour.points if period < LONGEST]
        name = f"{contour.return_period:g}-year"
        traces.append(Trace(name, [period for _, period in points], [height for height, _ in points], colour))
    longest = [run for run in runs if run.return_period == max(settings.return_periods)]
    periods = [run.peak_period if settings.period == "peak" else run.zero_crossing_period for run in longest]
    traces.append(Trace("Runs", periods, [run.height for run in longest], PALETTE[6], "open"))
    caption = f"By IFORM, over {len(record.heights):,} states. Where states crowd, one is drawn for many."
    return Plot(
        "contours", "Environmental contours", caption, Axis(f"{settings.period_title} (s)"), _HEIGHT, traces, 400
    )


def height_plot(record: SeaRecord, model: JointModel, contours: Sequence[SeaContour]) -> Plot:
    count, a_year = len(record.heights), YEAR / record.duration
    ranks = np.unique(np.geomspace(1, count / 4, 120).astype(int))
    seen = np.sort(record.heights)[-ranks]
    years = np.geomspace(4 / a_year, max(record.years, *(each.return_period for each in contours)), 60)
    peaks = [(each.return_period, each.from_peaks) for each in contours if each.from_peaks]
    traces = [
        Trace("Data", (record.years / ranks).tolist(), seen.tolist(), PALETTE[0], "points"),
        Trace("Weibull", years.tolist(), model.height.passed_by(1 / (years * a_year)).tolist(), PALETTE[1]),
        Trace("From peaks", [years for years, _ in peaks], [level for _, level in peaks], PALETTE[2], "open"),
    ]
    caption = "The points follow the curve if the model fits. The highest often belong to one storm."
    axis = Axis("Years for each state above the height", is_log=True)
    return Plot("heights", "The fit of the heights", caption, axis, _HEIGHT, [each for each in traces if each.x], 400)


def period_plot(settings: SeaSettings, model: JointModel, bins: Bins, top: float) -> Plot:
    heights = np.linspace(bins.centres[0], max(top, bins.centres[-1]), 50)
    low, median, high = (model.period.at(heights, np.array(z)).clip(0, LONGEST).tolist() for z in (-1, 0, 1))
    x, centres = heights.tolist(), bins.centres.tolist()
    spread = np.exp([*(bins.means - bins.deviations), *(bins.means + bins.deviations)]).tolist()
    traces = [
        Trace("Fit ± σ", x + x[::-1], low + high[::-1], GREY, "band"),
        Trace("Fit", x, median, PALETTE[1]),
        Trace("Bins", centres, np.exp(bins.means).tolist(), PALETTE[0], "points"),
        Trace("Bins ± σ", centres * 2, spread, PALETTE[0], "open"),
    ]
    caption = f"Bins with {FEWEST_IN_A_BIN} states or more. Beyond the last, the periods are extrapolated."
    return Plot("periods", "The fit of the periods", caption, _HEIGHT, Axis(f"{settings.period_title} (s)"), traces)


def spectrum_plots(runs: Sequence[SeaRun]) -> Iterator[Plot]:
    """Of the highest run on each contour."""
    tops = {run.return_period: run for run in sorted(runs, key=lambda run: run.height) if run.return_period}
    if not tops:
        return
    frequencies = np.linspace(0.05, 2.5 * 2 * math.pi / min(run.peak_period for run in tops.values()), 200)
    traces = [
        Trace(
            f"{years:g}-year",
            frequencies.tolist(),
            spectrum(frequencies, run.height, run.peak_period, run.peak_enhancement).tolist(),
            colour,
        )
        for (years, run), colour in zip(tops.items(), PALETTE, strict=False)
    ]
    caption = f"{runs[0].spectrum} with γ = {runs[0].peak_enhancement:g}, for the highest run on each contour."
    yield Plot("spectra", "Spectra", caption, Axis("Angular frequency (rad/s)"), Axis("S (m²·s/rad)"), traces)


def _numeric(*titles: str) -> list[Column]:
    return [Column(title, numeric=True) for title in titles]


def contour_grid(contours: Sequence[SeaContour]) -> Grid:
    titles = ("Years", "Height (m)", "95 % interval (m)", "Period (s)", "States above", "Expected", "From peaks (m)")
    rows = [
        Row(
            [
                f"{each.return_period:g}",
                significant(each.height),
                " to ".join(map(significant, each.interval95)),
                significant(each.period),
                f"{each.above:,}",
                significant(each.expected_above, 2),
                significant(each.from_peaks),
            ]
        )
        for each in contours
    ]
    return Grid(_numeric(*titles), rows)


def diagram_grid(settings: SeaSettings, diagram: ScatterDiagram) -> Grid:
    """Neighbouring columns are added up where a page could not hold them all."""
    joined = math.ceil(len(diagram.periods) / _MOST_COLUMNS)
    counts = np.add.reduceat(np.array(diagram.occurrences), np.arange(0, len(diagram.periods), joined), axis=1)

    def between(centre: float, cell: float, cells: int = 1) -> str:
        return f"{round(centre - cell / 2, 3):g}–{round(centre + cell * (cells - 0.5), 3):g}"

    titles = [between(period, settings.cell_period, joined) for period in diagram.periods[::joined]]
    rows = [
        Row([between(height, settings.cell_height), *(f"{count:,.0f}" if count else "" for count in row)])
        for height, row in zip(diagram.heights, counts.tolist(), strict=True)
    ]
    return Grid([Column("Hs (m)", 1.2), *_numeric(*titles)], rows)


def run_grid(runs: Sequence[SeaRun]) -> Grid:
    """Of runs that have one purpose."""
    is_fatigue = runs[0].purpose == "fatigue"
    further = ("Time", "Damage, estimated") if is_fatigue else ("Years",)
    rows = [
        Row(
            [
                run.name,
                *map(significant, (run.height, run.zero_crossing_period, run.peak_period)),
                *([percent(run.share), percent(run.damage_share)] if is_fatigue else [f"{run.return_period:g}"]),
            ]
        )
        for run in runs
    ]
    return Grid([Column("Run", 2.5), *_numeric("Hs (m)", "Tz (s)", "Tp (s)", *further)], rows)
