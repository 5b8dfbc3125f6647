"""A result's tables, as text that is ready to print."""

from analyses.core.blocks import Column, Grid, Paragraph, Row
from analyses.core.formatting import BLANK, exact, probability, significant
from faulttrees.core.document import BasicEvent, FaultTreeDocument
from faulttrees.core.failure_data import (
    FailureCurve,
    FailureRate,
    FixedProbability,
    PeriodProbability,
    Timed,
    WeibullLife,
)
from faulttrees.core.periods import duration
from faulttrees.core.results import (
    HIGHEST_ORDER_TOLD,
    LARGEST_EXACT_COUNT,
    CutSet,
    FaultTreeResult,
    Importance,
    Ratio,
    SampledSpread,
    TreeResult,
)

COMMON_CAUSE_NAMES = {
    "beta-factor": "Beta factor",
    "mgl": "MGL",
    "alpha-factor": "Alpha factors",
    "phi-factor": "Phi factors",
}


def figure(value: float | None) -> str:
    """Of a probability or a frequency."""
    if value is None:
        return BLANK
    return "−" + probability(-value) if value < 0 else probability(value)


def ratio(value: Ratio) -> str:
    return "∞" if value == "infinite" else significant(value)


def count(value: int | None) -> str:
    if value is None:
        return BLANK
    return f"{value:,}" if value <= LARGEST_EXACT_COUNT else f"about {significant(float(value))}"


def bounds(spread: SampledSpread | None) -> str:
    return " / ".join(map(probability, spread.bounds)) if spread else BLANK


def _numbers(*titles: str, width: float = 1) -> list[Column]:
    return [Column(title, width, numeric=True) for title in titles]


def _events_of(cut_set: CutSet) -> str:
    return (" · ".join(cut_set.events) or "(empty)") + (" (not independent)" if cut_set.is_dependent else "")


def cut_set_grid(cut_sets: list[CutSet]) -> Grid:
    rows = [Row([_events_of(each), str(len(each.events)), figure(each.probability)]) for each in cut_sets]
    return Grid([Column("Cut set", 7), *_numbers("Order", "Probability")], rows)


def cut_set_lines(cut_sets: list[CutSet]) -> Paragraph:
    """For a terminal, whose tables shorten their cells and so would drop events."""
    lines = [f"{figure(each.probability):>11}  {_events_of(each)}" for each in cut_sets]
    return Paragraph("\n".join(["Probability  Cut set", *lines]))


def order_grids(tree: TreeResult) -> list[Grid]:
    """Across the page, so that forty orders do not fill it."""
    cells = [
        (f"{each.order}{'+' * (each.order == HIGHEST_ORDER_TOLD)}", count(each.count))
        for each in tree.cut_sets_by_order
    ]
    across = 8 if all(len(number) <= 9 for _, number in cells) else 4
    cells += [("", "")] * (-len(cells) % across)
    parts = [zip(*cells[start : start + across], strict=True) for start in range(0, len(cells), across)]
    return [Grid([Column("Order", 0.8), *_numbers(*orders)], [Row(["Cut sets", *counts])]) for orders, counts in parts]


def importance_grid(rows: list[Importance]) -> Grid:
    columns = [Column("Event", 3), *_numbers("Probability", "Birnbaum", "Criticality", "Fussell–Vesely", "RAW", "RRW")]
    return Grid(columns, [Row([row.name, *_measures(row)]) for row in rows])


def _measures(row: Importance) -> list[str]:
    shares = map(figure, (row.probability, row.birnbaum, row.criticality, row.fussell_vesely))
    return [*shares, ratio(row.risk_achievement_worth), ratio(row.risk_reduction_worth)]


def sequence_grid(result: FaultTreeResult) -> Grid:
    is_sampled = any(each.uncertainty for each in result.sequences)
    columns = [Column("End state", 2.5), Column("Event tree", 2.5), *_numbers("Probability", "Per year")]
    rows = [
        Row(
            [
                each.name,
                each.event_tree,
                figure(each.probability),
                figure(each.frequency),
                *[bounds(each.uncertainty)] * is_sampled,
            ]
        )
        for each in result.sequences
    ]
    totals = [each for each in result.end_states if each.frequency is not None and len(result.event_trees) > 1]
    rows += [Row([each.name, "All", "", figure(each.frequency), *[""] * is_sampled], "total") for each in totals]
    return Grid(columns + _numbers("Probability: 5 / 50 / 95 %", width=3) * is_sampled, rows)


def data_of(event: BasicEvent) -> str:
    """In a few words."""
    if (model := event.model) is None:
        return "No data"
    if isinstance(model, FixedProbability):
        parts = [f"Probability {figure(model.probability)}"]
    elif isinstance(model, PeriodProbability):
        parts = [f"Probability {figure(model.probability)} within {duration(model.period)}"]
        parts += ["at an assumed constant rate"] if model.constant_rate else []
        parts += ["resting on the assumed tails"] if model.assumed_tails else []
    elif isinstance(model, FailureCurve):
        parts = [f"A curve that reaches {figure(model.probabilities[-1])} after {duration(model.times[-1])}"]
    elif isinstance(model, WeibullLife):
        parts = [f"Weibull, shape {significant(model.shape)}, scale {significant(model.scale)} h"]
        parts += [f"failure-free for {significant(model.location)} h"] * bool(model.location)
    else:
        parts = [f"Rate {figure(model.rate)} per hour"]
        if isinstance(model, FailureRate):
            parts += [f"{figure(model.on_demand)} on demand"] * bool(model.on_demand)
        else:
            parts.append(
                f"tested every {model.interval:g} h" + f" from {model.first:g} h" * (model.first != model.interval)
            )
        parts += [f"repaired in {model.repair_time:g} h"] if model.repair_time else []
    if isinstance(model, Timed):
        parts += [f"exposed for {model.exposure:g} h"] if model.exposure is not None else []
        parts += [f"duty {model.duty:g}"] * (model.duty != 1)
    if given := event.uncertainty:
        measure = (
            f"error factor {given.error_factor:.3g}" if given.error_factor else f"relative deviation {given.spread:.3g}"
        )
        parts.append(f"{given.distribution} with {measure}" + f" (shared: {given.shared})" * bool(given.shared))
    return ", ".join(parts)


def event_grid(events: list[BasicEvent], result: FaultTreeResult) -> Grid:
    has_bases = any(each.basis for each in events)
    rows = [
        Row(
            [
                ": ".join(filter(None, [each.name, each.label])),
                data_of(each),
                *[each.basis] * has_bases,
                figure(result.probabilities.get(each.name)),
            ]
        )
        for each in events
    ]
    words = [Column("Data", 3), Column("Basis", 2)] if has_bases else [Column("Data", 5)]
    return Grid([Column("Event", 3), *words, *_numbers("Probability")], rows)


def group_grid(document: FaultTreeDocument) -> Grid:
    rows = [
        Row(
            [
                group.name,
                ", ".join(group.members),
                COMMON_CAUSE_NAMES[group.model],
                ", ".join(map(exact, group.factors)),
            ]
        )
        for group in document.common_cause_groups
    ]
    return Grid(
        [Column("Common-cause group", 2), Column("Members", 4), Column("Model", 1.5), Column("Factors", 2)], rows
    )
