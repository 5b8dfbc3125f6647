"""A drive train and its result as grids and sentences, for pages, the terminal and the report."""

from collections.abc import Sequence

from analyses.core.blocks import Column, Grid, Row
from analyses.core.errors import quote
from analyses.core.formatting import (
    BLANK,
    amount,
    as_input,
    exact,
    exact_percent,
    listed,
    percent,
    probability,
    significant,
)
from faulttrees.core.drive.component_types import MODES, PHASES
from faulttrees.core.drive.costs import COST_PARTS
from faulttrees.core.drive.document import FIGURES, DriveFunction, DriveTrainDocument, ModeData
from faulttrees.core.drive.faults import quoted
from faulttrees.core.drive.results import (
    DriveCutSet,
    DriveEffect,
    DriveFigures,
    DriveFunctionResult,
    DriveTrainResult,
    LifeCycleCost,
)

PART_TITLES = {"carry-load": "Carrying the load", "execute-motion": "Executing the motion"}
FIGURE_TITLES = {
    "rest": "At rest (per\u00a0h)",
    "start": "Per start",
    "action": "In action (per\u00a0h)",
    "stop": "Per stop",
    "repair": "Repair\u00a0(h)",
}
LEGEND = (
    "P is the probability of failure in one cycle, and U the share of the time that the function is down. "
    "The bounds are those at 5, 50 and 95 %, from the standard deviations of the data."
)


def _numbers(*titles: str, width: float = 1) -> list[Column]:
    return [Column(title, width, numeric=True) for title in titles]


def chance(value: float, digits: int = 3) -> str:
    return probability(value, digits)


def chance_for_api(value: float) -> str:
    """As the API's figures and sentences have it: all small ones with a power of ten."""
    return significant(value) if value >= 0.1 or not value else f"{value:.2e}".replace("e-0", "e-").replace("-", "−")


def at_least(value: float, *, is_complete: bool) -> str:
    return chance(value) if is_complete else f"≥\u00a0{chance(value)}"


def bounds(values: Sequence[float] | None) -> str:
    return " / ".join(chance(value, 2) for value in values) if values and values[0] < values[-1] else BLANK


def money(value: float) -> str:
    """Three significant digits, written out."""
    return f"{float(f'{value:.3g}'):,.0f}" if 1000 <= value < 1e15 else amount(value)


def together(events: Sequence[str] | None) -> str:
    return " · ".join(events) if events else BLANK


def function_in_words(function: DriveFunction) -> str:
    task = "move" if function.motion else "hold"
    phases = listed([phase for phase in PHASES if phase in function.phases])
    return f"The {function.carried_by} {task} the load at {quote(function.load_node)}. Phases that count: {phases}."


def search_in_words(function: DriveFunctionResult) -> str:
    count = (
        f"{function.cut_set_count:,} independent, and {function.common_cause.added_cut_set_count:,} with a common cause"
    )
    if function.is_complete:
        return f"{count}. These are all; the highest order among them is {function.order_reached}."
    return (
        f"{count}. The search stopped at order {function.order_reached}, so the figures are lower bounds. "
        f"What lies beyond adds at most {chance(function.common_cause.neglected_at_most)}."
    )


def overview_grid(document: DriveTrainDocument, result: DriveTrainResult) -> Grid:
    rows = [
        Row(
            [
                found.name,
                *(
                    at_least(getattr(figures, key), is_complete=found.is_complete)
                    for key in ("probability", "unavailability")
                    for figures in (found, found.common_cause)
                ),
                BLANK if (allowed := given.allowed_failure_probability) is None else chance(allowed),
            ]
        )
        for given, found in zip(document.functions, result.functions, strict=True)
    ]
    titles = [f"{figure}{how}" for figure in "PU" for how in (", independent", " with common cause")]
    return Grid([Column("Function", 1.5), *_numbers(*titles, "P allowed")], rows)


def figures_grid(function: DriveFunctionResult) -> Grid:
    def row(title: str, figures: DriveFigures, is_complete: bool) -> Row:
        cells = [at_least(figures.probability, is_complete=is_complete), bounds(figures.probability_bounds)]
        cells += [at_least(figures.unavailability, is_complete=is_complete), bounds(figures.unavailability_bounds)]
        return Row([title, *cells, together(figures.largest_contributor)], "plain" if title in titles else "total")

    titles, parts = PART_TITLES.values(), function.parts if function.parts[1:] else []
    rows = [
        row("With common cause", function.common_cause, function.is_complete),
        *(row(PART_TITLES[part.name], part.common_cause, part.is_complete) for part in parts),
        row("Independent", function, function.is_complete),
        *(row(PART_TITLES[part.name], part, part.is_complete) for part in parts),
    ]
    return Grid([Column("Failures", 1.6), *_figure_columns(), Column("Largest contributor", 1.9)], rows)


def _figure_columns() -> list[Column]:
    return [each for name in "PU" for each in (*_numbers(name, width=1.1), *_numbers(f"Bounds of {name}", width=2.9))]


def cut_set_grid(cut_sets: Sequence[DriveCutSet], *, with_bounds: bool = True, with_contributor: bool = False) -> Grid:
    with_contributor = with_contributor and any(each.events[1:] for each in cut_sets)
    rows = []
    for each in cut_sets:
        figures = [chance(each.probability), bounds(each.probability_bounds)]
        figures += [chance(each.unavailability), bounds(each.unavailability_bounds)]
        cells = [together(each.events), *figures[:: 1 if with_bounds else 2], percent(each.share)]
        rows.append(Row(cells + [each.largest_contributor if each.events[1:] else ""] * with_contributor))
    columns = [Column("Cut set", 3), *_figure_columns()[:: 1 if with_bounds else 2], *_numbers("Share")]
    return Grid(columns + [Column("Largest contributor", 2)] * with_contributor, rows)


def _effects(effects: Sequence[DriveEffect]) -> str:
    return listed(
        [
            f"{quote(each.function)} ({chance_for_api(each.without_it)} without it, "
            f"{chance_for_api(each.with_it)} with it)"
            for each in effects
        ]
    )


def trade_offs_in_words(result: DriveTrainResult) -> list[str]:
    alike: dict[str, list[str]] = {}
    for each in result.trade_offs:
        alike.setdefault(f"helps {_effects(each.helps)}, but harms {_effects(each.harms)}.", []).append(each.component)
    return [f"{'Each of ' * bool(names[1:])}{quoted(names)} {effects}" for effects, names in alike.items()]


def total_cost(cost: LifeCycleCost) -> str:
    return "≥\u00a0" * cost.is_lower_bound + money(cost.total)


def cost_title(document: DriveTrainDocument) -> str:
    return "Life-cycle cost" + f" ({document.costs.currency})" * bool(document.costs.currency)


def cost_lead(document: DriveTrainDocument, cost: LifeCycleCost) -> str:
    return (
        f"Present values over {exact(document.costs.service_life_years)} years, at a real rate of "
        f"{exact_percent(document.costs.real_rate)}, with {amount(cost.cycles_per_year)} cycles a year."
    )


def cost_grid(document: DriveTrainDocument, cost: LifeCycleCost) -> Grid:
    rows = [Row([title, money(getattr(cost, key))]) for key, title in COST_PARTS.items()]
    return Grid([Column("Part"), *_numbers(cost_title(document))], [*rows, Row(["Total", total_cost(cost)], "total")])


def cost_input_grids(document: DriveTrainDocument) -> list[Grid]:
    """What was given, with every digit."""

    def grid(titles: Sequence[str], given: Sequence[tuple[str, *tuple[float | None, ...]]]) -> Grid:
        rows = [
            Row([name, *(BLANK if value is None else f"{value:,.15g}" for value in values)])
            for name, *values in given
            if any(value is not None for value in values)
        ]
        return Grid([Column(titles[0], 1.5), *_numbers(*titles[1:])], rows)

    costs = document.costs
    prices = [(each.name, each.investment, each.maintenance_per_year, None) for each in document.components]
    besides = ("Besides the components", costs.investment, costs.maintenance_per_year, costs.operation_per_year)
    losses = [(each.name, each.cost_per_failure, each.cost_per_hour_down) for each in document.functions]
    grids = [
        grid(["Given for", "Investment", "Maintenance per year", "Operation per year"], [*prices, besides]),
        grid(["Given for", "Cost per failure", "Cost per hour down"], losses),
    ]
    return [each for each in grids if each.rows]


def _datum(value: float) -> str:
    return as_input(value)


def data_cells(data: ModeData) -> list[str]:
    pairs = map(data.mean_and_sd, FIGURES)
    return [_datum(mean) + f" ±\u00a0{_datum(sd)}" * bool(sd) if mean else BLANK for mean, sd in pairs]


def data_grid(document: DriveTrainDocument) -> Grid:
    rows = [
        Row([each.name, mode, *data_cells(data)])
        for each in document.components
        for mode in MODES
        if (data := each.data(mode))
    ]
    return Grid([Column("Component", 1.3), Column("Mode", 0.6), *_numbers(*FIGURE_TITLES.values(), width=1.1)], rows)


def component_grid(document: DriveTrainDocument) -> Grid:
    rows = [
        Row(
            [
                each.name,
                each.traits.title + f", ratio {exact(each.ratio or 1)}" * each.traits.has_ratio,
                ", ".join(each.nodes),
                each.group or BLANK,
                ": ".join(filter(None, [each.library, each.source])) or BLANK,
            ]
        )
        for each in document.components
    ]
    columns = [
        Column("Component", 1.3),
        Column("Type", 1.3),
        Column("Nodes", 1.3),
        Column("Group"),
        Column("Source", 3),
    ]
    return Grid(columns, rows)
