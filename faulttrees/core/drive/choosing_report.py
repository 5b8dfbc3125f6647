"""The choice between drive trains, as blocks for the page, the terminal and the report."""

from dataclasses import replace
from itertools import cycle

from analyses.core.blocks import Block, Bullets, Callout, Column, Figure, Grid, Heading, Paragraph, Row
from analyses.core.charts import GREY, PALETTE, Axis, Bars, Plot, Series, Trace
from analyses.core.formatting import BLANK
from analyses.core.wording import restated
from faulttrees.core.drive import tables
from faulttrees.core.drive.choosing import SAMPLES, ComparedFunction, DriveChoice
from faulttrees.core.drive.costs import COST_PARTS

_MOST_RIVALS = 8  # columns of who beats whom


def choice_blocks(choice: DriveChoice, number: int = 0) -> list[Block]:
    """`number` keeps the charts of several choices on one page apart."""
    title = f"The drive trains compared: {choice.place}" if choice.place else "The drive trains compared"
    unsure = [each.standing for each in choice.concepts if each.standing != "current"]
    status = unsure[0] if unsure else "no-verdict" if choice.best is None else "approved"
    blocks: list[Block] = [Callout(status, choice.sentence, restated(choice.detail), title)]
    if choice.functions:
        note = (
            f"{tables.LEGEND} “Beats” is the probability that the concept in the row fails less often than the one in "
            f"the column, from {SAMPLES:,} samples in which the same data are high or low together."
        )
        if choice.concepts[_MOST_RIVALS:]:
            note += f" Only the first {_MOST_RIVALS} of the {len(choice.concepts)} concepts have such a column."
        blocks.append(Paragraph(note, quiet=True))
    for function in choice.functions:
        blocks += [Heading(f"Function: {function.name}"), _function_grid(choice, function)]
    if trade_offs := [f"{each.label}: {restated(words)}" for each in choice.concepts for words in each.trade_offs]:
        blocks += [Heading("Parts that help and harm"), Bullets(trade_offs)]
    if any(each.cost for each in choice.concepts):
        blocks += [Heading("Life-cycle cost"), _cost_grid(choice)]
    if any(each.cost for each in choice.concepts) and choice.costs_are_comparable:
        charts = [_cost_bars(choice), *(_cost_against(choice, *each) for each in enumerate(choice.functions))]
        blocks += [
            Figure(replace(chart, key=f"{chart.key}-{number}") if number else chart) for chart in charts if chart
        ]
    return blocks


def _beats(share: float | None, converse: float | None) -> str:
    """Sampling never shows a certainty."""
    if share is None or share == converse == 0:
        return BLANK if share is None else "equal"
    return ">\u00a099\u00a0%" if share > 0.99 else "<\u00a01\u00a0%" if share < 0.01 else f"{100 * share:.0f}\u00a0%"


def _function_grid(choice: DriveChoice, function: ComparedFunction) -> Grid:
    rivals, rows = choice.concepts[:_MOST_RIVALS], []
    for position, (concept, found) in enumerate(zip(choice.concepts, function.concepts, strict=True)):
        converses = [each.beats[position] if each else None for each in function.concepts]
        cells = [BLANK] * (4 + len(rivals))
        if found:
            cells = [
                tables.at_least(found.probability, is_complete=found.is_complete),
                tables.bounds(found.probability_bounds),
                BLANK if found.allowed is None else tables.chance(found.allowed),
                tables.at_least(found.unavailability, is_complete=found.is_complete),
                *map(_beats, found.beats[:_MOST_RIVALS], converses),
            ]
        label = concept.label if concept.standing == "current" else f"{concept.label} ({concept.standing})"
        rows.append(Row([label, *cells]))
    widths = {"P": 1.1, "Bounds of P": 2.7, "P allowed": 1.1, "U": 1.1}
    figures = [Column(title, width, numeric=True) for title, width in widths.items()]
    beaten = [Column(f"Beats {each.label}", numeric=True) for each in rivals]
    return Grid([Column("Concept", 1.4), *figures, *beaten], rows)


def _cost_grid(choice: DriveChoice) -> Grid:
    rows = []
    for position, each in enumerate(choice.concepts):
        parts = [tables.money(getattr(each.cost, key)) if each.cost else BLANK for key in COST_PARTS]
        total = f"{tables.total_cost(each.cost)} {each.currency}".strip() if each.cost else BLANK
        style = "total" if position == choice.best else "plain"
        rows.append(Row([each.label, *parts, total, each.shown.words], style))  # type: ignore[arg-type]
    figures = [Column(title, numeric=True) for title in COST_PARTS.values()]
    return Grid([Column("Concept"), *figures, Column("Total", 1.3, numeric=True), Column("Verdict", 1.3)], rows)


def _cost_axis(choice: DriveChoice) -> str:
    currency = next(each.currency for each in choice.concepts if each.cost)
    return "Life-cycle cost" + f" ({currency})" * bool(currency)


def _cost_bars(choice: DriveChoice) -> Bars:
    series = []
    for each, colour in zip(choice.concepts, cycle(PALETTE), strict=False):
        if each.cost:
            values = [getattr(each.cost, key) for key in ("total", *COST_PARTS)]
            series.append(Series(each.label, values, list(map(tables.money, values)), colour))
    categories = ["Total", *COST_PARTS.values()]
    return Bars("drive-costs", "Cost by its parts", "Present values.", _cost_axis(choice), categories, series)


def _cost_against(choice: DriveChoice, number: int, function: ComparedFunction) -> Plot | None:
    traces, costs = [], []
    for each, found, colour in zip(choice.concepts, function.concepts, cycle(PALETTE), strict=False):
        if each.cost and found and found.probability_bounds[0] > 0:
            costs.append(cost := each.cost.total)
            text = f"{each.label}: {tables.chance(found.probability)}, {tables.money(cost)}"
            traces.append(Trace(each.label, found.probability_bounds[::2], [cost] * 2, colour, "background"))
            traces.append(Trace(each.label, [found.probability], [cost], colour, "points", [text]))
    if not traces:
        return None
    for allowed in sorted({each.allowed for each in function.concepts if each and each.allowed}):
        traces.append(Trace("Allowed", [allowed] * 2, [0.97 * min(costs), 1.03 * max(costs)], GREY, "dashed"))
    return Plot(
        f"cost-against-{number}",
        f"Cost against failure: {function.name}",
        "Lower and further left is better. Each line runs from the 5 % bound to the 95 % bound.",
        Axis("Probability of failure per cycle", is_log=True),
        Axis(_cost_axis(choice)),
        traces,
    )
