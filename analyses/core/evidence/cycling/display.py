"""The charts and tables of power cycling. The tables hold every input, and the cycles by class."""

from collections.abc import Iterator, Sequence

import numpy as np

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import PALETTE, Axis, Plot, Trace, thinned_keeping_peaks
from analyses.core.evidence.cycling.counting import Counted
from analyses.core.evidence.cycling.curves import by_peak
from analyses.core.evidence.cycling.document import CyclingDocument
from analyses.core.formatting import BLANK, amount, as_given, as_input, percent, significant
from analyses.core.formula.arrays import Floats

_CLASSES = 12
_CLASS_WIDTHS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)  # K
_HISTORIES_DRAWN = 2


def _grid(titles: Sequence[str], rows: Sequence[list[str]], *, is_named: bool = False) -> Grid:
    columns = [Column(title, numeric=True) for title in titles]
    return Grid([Column(titles[0], 2), *columns[1:]] if is_named else columns, [Row(cells) for cells in rows])


def _by_range(counted: Sequence[Counted]) -> tuple[float, Floats, Floats, Floats]:
    """The width of a class, and each one's cycles, damage, and peak as weighted by the damage."""
    used = [each for each in counted if each.repeats]
    ranges = np.concatenate([each.cycled.ranges for each in used])
    width = next(width for width in _CLASS_WIDTHS if width * _CLASSES > ranges.max())
    class_of, damages = (ranges / width).astype(int), np.concatenate([each.damages for each in used])
    counts = np.concatenate([each.repeats * each.cycled.counts for each in used])
    peaks = np.concatenate([each.cycled.peaks for each in used])
    cycles, damage, moments = (np.bincount(class_of, each).astype(float) for each in (counts, damages, damages * peaks))
    return width, cycles, damage, moments / np.where(damage > 0, damage, 1)


def _curve_plot(document: CyclingDocument, counted: Sequence[Counted]) -> Plot:
    traces = []
    for number, curve in enumerate(by_peak(document.curves)):
        ranges, cycles = np.array(sorted(curve.points)).T.tolist()
        traces.append(Trace(f"{as_input(curve.peak)} °C", ranges, cycles, PALETTE[(number + 1) % len(PALETTE)]))
    sizes = np.concatenate([each.cycled.ranges for each in counted])
    each_does = np.concatenate([each.cycled.endurance.damage for each in counted])
    damages = np.concatenate([each.damages for each in counted])
    order = np.argsort(sizes)
    # Each point stands for a hundredth of the damage.
    picked = order[np.unique(np.searchsorted(np.cumsum(damages[order]), damages.sum() * np.arange(0.005, 1, 0.01)))]
    traces.append(
        Trace("Damaging cycles", sizes[picked].tolist(), (1 / each_does[picked]).tolist(), PALETTE[0], "open")
    )
    caption = "The points are the cycles that do the damage. Those beyond the curves rest on extrapolation."
    axes = Axis("Range (K)", is_log=True), Axis("Cycles to failure", is_log=True)
    return Plot("curves", "Power-cycling curves", caption, *axes, traces)


def _history_plot(key: str, title: str, axis: str, values: Floats, step: float) -> Plot:
    kept = thinned_keeping_peaks(values)
    trace = Trace(title, (kept * step).tolist(), values[kept].tolist(), PALETTE[0], "signal")
    caption = f"{len(values):,} points{', thinned with their peaks kept' if len(kept) < len(values) else ''}."
    return Plot(key, title, caption, Axis("Seconds"), Axis(axis), [trace])


def charts(document: CyclingDocument, counted: Sequence[Counted]) -> Iterator[Plot]:
    yield _curve_plot(document, counted)
    for number, each in enumerate(sorted(counted, key=lambda each: -each.damage)[:_HISTORIES_DRAWN]):
        name = f": {each.history.name}" if each.history.name else ""
        title = f"Junction temperature{name}"
        yield _history_plot(f"temperature-{number}", title, "Temperature (°C)", each.temperatures, each.step)
        if document.thermal and not number:
            yield _history_plot("losses", f"Losses{name}", "Loss (W)", each.history.values, each.step)


def _class_grid(counted: Sequence[Counted]) -> Grid:
    width, cycles, damages, peaks = _by_range(counted)
    rows = [
        [
            f"{number * width:g} to {(number + 1) * width:g}",
            significant(peaks[number]),
            amount(cycles[number]),
            as_input(float(f"{cycles[number] / damages[number]:.3g}")),
            significant(damages[number]),
            percent(damages[number] / damages.sum()),
        ]
        for number in np.flatnonzero(damages > damages.sum() * 1e-30)
    ]
    return _grid(["Range (K)", "Typical peak (°C)", "Cycles n", "Mean life N", "Damage n/N", "Share"], rows)


def _place(document: CyclingDocument, each: Counted) -> str:
    history = each.history
    if document.wind:
        return as_given(history.wind_speed)
    if document.scatter_diagram:
        return f"{as_given(history.wave_height)}; {as_given(history.wave_period)}"
    return as_given(history.weight) or BLANK


def _condition_grid(document: CyclingDocument, counted: Sequence[Counted]) -> Grid:
    total = sum(each.damage for each in counted)
    place = "Wind speed" if document.wind else "Wave height; period" if document.scatter_diagram else "Weight"
    rows = [
        [
            each.history.name or BLANK,
            _place(document, each),
            f"{len(each.temperatures):,} × {as_given(each.step)}",
            significant(each.temperatures.max()),
            significant(each.cycled.ranges.max(initial=0)),
            percent(each.share),
            percent(each.damage / total),
        ]
        for each in counted
    ]
    titles = ["Condition", place, "Steps (s)", "Hottest (°C)", "Largest range (K)", "Time", "Damage"]
    return _grid(titles, rows, is_named=True)


def _input_grids(document: CyclingDocument) -> Iterator[tuple[str, Grid]]:
    if thermal := document.thermal:
        terms = enumerate(zip(thermal.resistances, thermal.time_constants, strict=True), 1)
        rows = [[f"{number}", as_given(resistance), as_given(seconds)] for number, (resistance, seconds) in terms]
        yield "Foster network", _grid(["Term", "Resistance (K/W)", "Time constant (s)"], rows)
    points = [[curve.peak, *point] for curve in by_peak(document.curves) for point in sorted(curve.points)]
    rows = [[as_given(peak), as_given(size), as_input(cycles)] for peak, size, cycles in points]
    yield "The manufacturer's curves", _grid(["Peak (°C)", "Range (K)", "Cycles to failure"], rows)
    if wind := document.wind:
        cells = [as_given(each) or BLANK for each in (wind.shape, wind.scale, wind.cut_in, wind.cut_out)]
        yield "Wind distribution", _grid(["Weibull shape", "Weibull scale", "Cut-in speed", "Cut-out speed"], [cells])
    if diagram := document.scatter_diagram:
        used = [number for number, column in enumerate(zip(*diagram.occurrences, strict=True)) if any(column)]
        rows = [
            [as_given(height), *(as_input(row[number]) if row[number] else "" for number in used)]
            for height, row in zip(diagram.heights, diagram.occurrences, strict=True)
        ]
        titles = ["Height", *(as_given(diagram.periods[number]) for number in used)]
        yield "Scatter diagram, by wave height and period", _grid(titles, rows)


def grids(document: CyclingDocument, counted: Sequence[Counted]) -> Iterator[tuple[str, Grid]]:
    if len(counted) > 1:
        yield "Conditions", _condition_grid(document, counted)
    yield "Cycles and damage in the record", _class_grid(counted)
    yield from _input_grids(document)
