"""The figures, the chart and the grids of monitoring."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.evidence.findings import Display
from analyses.core.evidence.service.document import OF_A_TABLE, MonitoringSettings
from analyses.core.evidence.service.results import MonitoringResult
from analyses.core.evidence.service.timeline import Span, day_of, length_of, seconds_of
from analyses.core.formatting import counted, percent, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import YEAR

_MOST_POINTS = 400
_MOST_MONTHS = 24


def _figures(result: MonitoringResult) -> Iterator[tuple[str, str, str]]:
    if result.inspect_by:
        yield "Inspect by", result.inspect_by, "The day on which the allowance runs out."
    if result.allowed:
        yield "Allowance used", percent(result.used), "The damage over what is allowed."
        yield "Damage allowed", significant(result.allowed), "exp(−δ), for the required distance δ in life."
    yield "Damage so far", significant(result.damage), f"Miner's sum from {result.since} to {result.until}."
    if result.predicted:
        yield "Damage predicted", significant(result.predicted), "By the design, for the same time."
        yield "Measured over predicted", significant(result.ratio), "In the time that is measured."
    yield "Damage in a year", significant(result.rate), "The rate that is taken to go on."
    yield "Time measured", percent(result.coverage), f"In {counted(result.histories, 'history', 'histories')}."


def _course(settings: MonitoringSettings, result: MonitoringResult, times: Floats, damages: Floats) -> Plot:
    kept = np.unique(np.linspace(0, len(times) - 1, _MOST_POINTS).astype(int))
    first, last = float(times[0]), float(times[-1])
    end = max(last, seconds_of(result.inspect_by)) if result.inspect_by else last
    traces = [Trace("Measured", times[kept].tolist(), damages[kept].tolist(), PALETTE[0], "bold")]
    if end > last:
        ahead = [result.damage, result.damage + result.rate * (end - last) / YEAR]
        traces.append(Trace("Forecast", [last, end], ahead, PALETTE[0], "dashed"))
    if life := settings.predicted_life:
        traces.append(Trace("Predicted", [first, end], [0, (end - first) / YEAR / life], GREY))
    if result.allowed:
        traces.append(Trace("Allowed", [first, end], [result.allowed] * 2, PALETTE[2]))
    caption = "Inspect or replace before the damage reaches what is allowed."
    return Plot("damage", "Damage over time", caption, Axis("Date", is_time=True), Axis("Damage"), traces)


def _inputs(settings: MonitoringSettings) -> Grid:
    """Those that a link may have given, which the settings then leave blank."""
    given = ((key, getattr(settings, key)) for key in ("exponent", "strength", *OF_A_TABLE))
    titles = {key: field.title or key for key, field in MonitoringSettings.model_fields.items()}
    rows = [Row([titles[key], significant(value, 4)]) for key, value in given if value is not None]
    return Grid([Column("Input", 3), Column("Value", 2, numeric=True)], rows)


def _periods(spans: Sequence[Span], times: Floats, damages: Floats) -> Grid:
    """By the month in which each history starts, or by the year if there are many."""
    days = [day_of(span.start) for span in spans]
    digits = len("2026-01") if len({day[:7] for day in days}) <= _MOST_MONTHS else len("2026")
    periods = defaultdict(list)
    for day, span in zip(days, spans, strict=True):
        periods[day[:digits]].append(span)
    rows = []
    for name, held in periods.items():
        measured, so_far = sum(span.end - span.start for span in held), np.interp(held[-1].end, times, damages)
        rows.append(Row([name, f"{len(held):,}", length_of(measured), significant(float(so_far))]))
    figures = (Column(title, numeric=True) for title in ("Histories", "Measured", "Damage so far"))
    return Grid([Column("Period"), *figures], rows)


def display_of(
    settings: MonitoringSettings, result: MonitoringResult, spans: Sequence[Span], times: Floats, damages: Floats
) -> Display:
    grids = [("Measurements", _periods(spans, times, damages)), ("What the sum rests on", _inputs(settings))]
    return Display(list(_figures(result)), [_course(settings, result, times, damages)], grids)
