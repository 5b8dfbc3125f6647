"""A table's charts: where the variance comes from, and how the margin is spent."""

import math
from itertools import accumulate

import numpy as np

from analyses.core.charts import (
    GREY,
    PALETTE,
    Bars,
    Chart,
    Curve,
    Densities,
    Mark,
    NoChart,
    Pareto,
    Part,
    Pie,
    Series,
    Span,
    log_ticks,
)
from analyses.core.formatting import significant
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import subtotals
from analyses.core.table.results import TableResult, Totals
from analyses.core.table.sides import SIDE_RULE, SIDES
from analyses.core.table.target import FormulaTarget, LifeTarget

PARETO_BARS = 15
MOST_GROUPS = 10

_BLUE, _AMBER, _RED, _PURPLE = PALETTE[:4]
# Beyond this τ a density in physical units spans more powers of ten than can be drawn.
_WIDEST_DRAWN = 10


def table_charts(document: TableDocument, result: TableResult) -> list[Chart]:
    charts = [*share_charts(result), _by_class(result), _limit_state(document, result)]
    return [chart for chart in [*charts, _load_and_strength(document, result)] if chart]


def leading_charts(charts: list[Chart]) -> list[Chart]:
    """Those of a table's charts that its page shows at once: where to improve, and how near failure is."""
    drawn = {chart.key: chart for chart in charts if not isinstance(chart, NoChart)}
    margin = [drawn[key] for key in ("load-strength", "limit-state", "classes") if key in drawn]
    return [drawn["pareto"], *margin[:1]] if "pareto" in drawn else []


def ranked(result: TableResult) -> list[tuple[int, float]]:
    """Position and share of each source that has one, the largest effect first."""
    shares = [(position, source.share) for position, source in enumerate(result.sources) if source.share is not None]
    return sorted(shares, key=lambda item: -abs(item[1]))


def source_colours(result: TableResult) -> list[str]:
    """Leading sources get a colour each, by their place in the table where it is free; the rest are grey."""
    if len(result.sources) <= len(PALETTE):
        return list(PALETTE[: len(result.sources)])
    colours = [GREY] * len(result.sources)
    free = list(PALETTE)
    for position, _ in ranked(result)[: len(PALETTE)]:
        own = PALETTE[position % len(PALETTE)]
        colours[position] = free.pop(free.index(own) if own in free else -1)
    return colours


def _parts(result: TableResult, shares: list[tuple[int, float]], colours: list[str], most: int) -> list[Part]:
    named, rest = (shares, []) if len(shares) <= most + 1 else (shares[:most], shares[most:])
    parts = [Part(result.sources[position].label, share, colours[position]) for position, share in named]
    parts.sort(key=lambda part: -part.share)
    if rest:
        parts.append(Part(f"{len(rest):,} other sources", math.fsum(share for _, share in rest), GREY))
    return parts


def share_charts(result: TableResult) -> list[Chart]:
    shares = ranked(result)
    if not shares:
        return []
    so_far = "" if result.complete else f" Only the {len(shares)} of {len(result.sources)} sources judged so far count."
    title, colours = "Shares of the variance", source_colours(result)
    if any(share < 0 for _, share in shares):
        pie: Chart = NoChart("pie", title, "Correlations make a share negative, which a pie cannot show.")
    else:
        pie = Pie("pie", title, f"Each source's part of τ².{so_far}", _parts(result, shares, colours, len(PALETTE)))
    bars = _parts(result, shares, colours, PARETO_BARS)
    caption = f"The largest first. The line adds them up.{so_far}"
    return [pie, Pareto("pareto", "Pareto chart", caption, bars, list(accumulate(bar.share for bar in bars)))]


def _by_class(result: TableResult) -> Chart | None:
    if not result.complete or not (result.scatter or result.knowledge):
        return None
    groups = result.groups if len(result.groups) > 1 else []
    caption = "Subtotals of τ. Lack of knowledge can be reduced by tests and better models; scatter cannot."
    if len(groups) > MOST_GROUPS:
        groups = sorted(groups, key=lambda group: -(group.total or 0))[:MOST_GROUPS]
        caption += f" The {MOST_GROUPS} largest groups are shown."
    rows: list[Totals] = [*groups, result]

    def series(name: str, values: list[float | None], colour: str) -> Series:
        return Series(name, values, [significant(value) for value in values], colour)

    return Bars(
        "classes",
        "Scatter against lack of knowledge",
        caption,
        axis="Uncertainty τ",
        categories=[*(group.name or "No group" for group in groups), "All sources"],
        series=[
            series("Scatter", [row.scatter for row in rows], _BLUE),
            series("Lack of knowledge", [row.knowledge for row in rows], _AMBER),
        ],
    )


def _bell(mean: float, deviation: float) -> tuple[list[float], list[float]]:
    steps = np.linspace(-4, 4, 81)
    return (mean + deviation * steps).tolist(), np.exp(-(steps**2) / 2).tolist()


def _limit_state(document: TableDocument, result: TableResult) -> Chart | None:
    safety, target = result.safety, document.target
    if not (safety and target and result.total) or safety.extra_distance is None:
        return None
    extra, required = safety.extra_distance, safety.required_extra_distance
    return Densities(
        "limit-state",
        "The limit state and its distances",
        "The design fails left of 0. The nominal distance δ must hold both δS and the required extra distance.",
        axis=f"The formula's value{f', {target.unit}' if target.unit else ''}"
        if isinstance(target, FormulaTarget)
        else f"ln({target.capacity_name}) − ln({target.demand_name})",
        curves=[Curve("Limit state", *_bell(safety.distance, result.total), GREY)],
        spans=[
            Span(f"δ = {significant(safety.distance)}", 0, safety.distance, 1.08, _PURPLE),
            Span(f"δS = {significant(safety.statistical_distance)}", extra, safety.distance, 0.72, _BLUE),
            Span(f"Extra = {significant(extra)}", 0, extra, 0.5, _AMBER),
            Span(f"Required extra = {significant(required)}", 0, required, 0.28, _RED),
        ],
        marks=[Mark("Failure", 0)],
        log_ticks=[],
    )


def _life_and_required(target: LifeTarget, total: float) -> Chart | None:
    """The required life is a fixed number, so every source, on either side, widens the life."""
    if total > _WIDEST_DRAWN:
        return None
    x, y = _bell(math.log(target.capacity), total)
    life = Curve(f"Life, τ = {significant(total)}", [math.exp(value) for value in x], y, _BLUE)
    return Densities(
        "load-strength",
        "Required life against life",
        "The required life is fixed. The design fails where the life falls left of the line.",
        axis=f"{target.unit}, logarithmic scale" if target.unit else "Logarithmic scale",
        curves=[life],
        spans=[],
        marks=[Mark(f"Required life, {significant(target.demand)}", target.demand)],
        log_ticks=log_ticks(min(life.x[0], target.demand), max(life.x[-1], target.demand)),
    )


def _load_and_strength(document: TableDocument, result: TableResult) -> Chart | None:
    target = document.target
    if not (target and result.total) or isinstance(target, FormulaTarget):
        return None
    if isinstance(target, LifeTarget):
        return _life_and_required(target, result.total)
    title, rule = f"{target.demand_name.capitalize()} against {target.capacity_name}", SIDE_RULE
    members = ([at for at, source in enumerate(result.sources) if source.side == side] for side in SIDES)
    strength, load, both = (side.variance or 0 for side in subtotals(document, *members))
    on_load, on_strength = math.sqrt(load + both / 2), math.sqrt(strength + both / 2)
    if not (on_load and on_strength):
        return NoChart("load-strength", title, f"This chart needs sources on both sides. {rule}")
    if max(on_load, on_strength) > _WIDEST_DRAWN:
        return None

    def curve(name: str, nominal: float, deviation: float, colour: str) -> Curve:
        x, y = _bell(math.log(nominal), deviation)
        peak = min(on_load, on_strength) / deviation
        name = f"{name.capitalize()}, τ = {significant(deviation)}"
        return Curve(name, [math.exp(value) for value in x], [peak * value for value in y], colour)

    curves = [
        curve(target.demand_name, target.demand, on_load, _AMBER),
        curve(target.capacity_name, target.capacity, on_strength, _BLUE),
    ]
    return Densities(
        "load-strength",
        title,
        f"Each side alone. {rule}",
        axis=f"{target.unit}, logarithmic scale" if target.unit else "Logarithmic scale",
        curves=curves,
        spans=[],
        marks=[],
        log_ticks=log_ticks(min(curve.x[0] for curve in curves), max(curve.x[-1] for curve in curves)),
    )
