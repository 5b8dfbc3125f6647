"""A result for the terminal and the report."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from analyses.core.blocks import Block, Bullets, Facts, Figure, Grid, Heading, Paragraph
from analyses.core.charts import PALETTE, Axis, Plot, Trace
from analyses.core.formatting import counted, listed, probability
from analyses.core.kinds import Headline
from faulttrees.core import tables
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drawings.event_trees import event_tree_sheets
from faulttrees.core.drawings.fault_trees import fault_tree_sheets
from faulttrees.core.results import Curve, CutSet, FaultTreeResult, TreeResult, Yearly
from faulttrees.core.structure import top_gates
from faulttrees.core.verdict import between, hours

_ROWS_IN_A_TERMINAL, _ROWS_IN_A_REPORT = 10, 30
_MOST_TREES_IN_FULL = 20
_MOST_EVENTS = 2_000
_MOST_FIGURES = 6
_MOST_FIGURES_FOR_A_YEAR = 3


def _probability(tree: TreeResult) -> str:
    if tree.enclosure:
        return f"bounds only: {between(tree.enclosure.lower, tree.enclosure.upper)}"
    return "not found" if tree.probability is None else probability(tree.probability)


def headline(document: FaultTreeDocument, result: FaultTreeResult) -> Headline:
    subjects = [document.top] if document.top else top_gates(document)
    target = [("Top event", listed(subjects))] if subjects else []
    if document.event_trees:
        target.append(
            ("Initiating event", listed([tree.initiating_event or tree.name for tree in document.event_trees]))
        )
    target.append(("Mission time", hours(document.mission_time)))
    if document.requirement is not None:
        target.append(("Highest probability allowed", probability(document.requirement)))
    target += [("Description", document.description)] * bool(document.description)
    figures = [(f"Probability of {tree.name}", _probability(tree)) for tree in result.trees]
    if len(result.trees) == 1 or document.top:
        figures = [pair for tree in result.trees[:1] for pair in tree_facts(result, tree)]
    figures += [
        (f"{end.name}, per year", probability(end.frequency)) for end in result.end_states if end.frequency is not None
    ]
    subtitle = "Event tree" if document.event_trees and not document.gates else "Fault tree"
    most = _MOST_FIGURES + (_MOST_FIGURES_FOR_A_YEAR if any(tree.per_year for tree in result.trees) else 0)
    return Headline(document.name, subtitle, result.verdict, target, figures[:most], result.warnings)


def compared_figures(document: FaultTreeDocument, result: FaultTreeResult) -> list[tuple[str, str]]:
    """Every top event and end state, since any of them may be the one that fails."""
    figures = [("Mission time", hours(document.mission_time))]
    if document.requirement is not None:
        figures.append(("Highest probability allowed", probability(document.requirement)))
    for tree in result.trees:
        if len(result.trees) == 1 or tree.name == document.top:
            figures += tree_facts(result, tree)
            continue
        figures.append((f"Probability of {tree.name}", _probability(tree)))
        if (curve := tree.over_time) and curve.peak_time < result.mission_time:
            figures.append((f"Peak of {tree.name}", probability(curve.peak)))
    figures += [
        (f"{end.name}, per year", probability(end.frequency)) for end in result.end_states if end.frequency is not None
    ]
    for each in (each for each in result.sequences if each.frequency is None):
        found = "not found" if each.probability is None else probability(each.probability)
        figures.append((f"{each.name}, in {each.event_tree}", found))
    return figures


def _year_facts(year: Yearly) -> list[tuple[str, str]]:
    facts = [("Per year, on average", probability(year.mean))] if year.mean is not None else []
    if year.first is not None:
        facts.append(("After the first year", probability(year.first)))
    if year.worst is not None and year.worst_year != 1:
        facts.append(("In the worst year", f"{probability(year.worst)} (year {year.worst_year})"))
    return facts


def tree_facts(result: FaultTreeResult, tree: TreeResult) -> list[tuple[str, str]]:
    facts = [("Top probability", _probability(tree))]
    if (curve := tree.over_time) and curve.peak_time < result.mission_time:
        facts.append(("Peak during the mission", f"{probability(curve.peak)} after {hours(curve.peak_time)}"))
    facts += _year_facts(tree.per_year) if tree.per_year else []
    if tree.uncertainty:
        facts.append(("Bounds: 5 / 50 / 95 %", tables.bounds(tree.uncertainty)))
    if tree.cut_set_count is not None:
        limited = f" up to order {result.max_order}, of {tables.count(tree.cut_set_count_of_any_order)}"
        facts.append(("Minimal cut sets", tables.count(tree.cut_set_count) + limited * bool(result.max_order)))
    return [*facts, ("Single points of failure", f"{len(tree.single_points):,}")]


def _listing(
    result: FaultTreeResult, tree: TreeResult, most: int, lay_out: Callable[[list[CutSet]], Block]
) -> list[Block]:
    if tree.cut_set_count is None:
        return [lay_out(tree.single_points[:most])] if tree.single_points else []
    shown, notes = tree.cut_sets[:most], []
    if result.cut_off:
        reaching = f"{len(tree.cut_sets):,}" if tree.lists_every_cut_set else f"more than {len(tree.cut_sets):,}"
        notes.append(f"Cut sets that reach the cut-off of {probability(result.cut_off)}: {reaching}.")
    if 0 < len(shown) < tree.cut_set_count:
        notes.append(f"The {counted(len(shown), 'shortest cut set' if result.missing else 'most probable cut set')}:")
    return [*([Paragraph(" ".join(notes))] if notes else []), *([lay_out(shown)] if shown else [])]


def summary(document: FaultTreeDocument, result: FaultTreeResult) -> list[Block]:
    blocks: list[Block] = [Paragraph("\n".join(result.missing))] if result.missing[1:] else []
    for tree in result.trees:
        blocks += [
            Facts([("Top event", tree.name), *tree_facts(result, tree)]),
            *_listing(result, tree, _ROWS_IN_A_TERMINAL, tables.cut_set_lines),
        ]
        blocks += [tables.importance_grid(tree.importance[:_ROWS_IN_A_TERMINAL])] if tree.importance else []
    return [*blocks, tables.sequence_grid(result)] if result.sequences else blocks


def time_chart(curve: Curve, allowed: float | None = None) -> Plot:
    traces = [Trace("Top event", curve.times, curve.probabilities, PALETTE[0])]
    if allowed is not None and allowed <= 3 * curve.peak:
        traces.append(Trace("Allowed", [0, curve.times[-1]], [allowed] * 2, PALETTE[2], "dashed"))
    caption = "The probability that the top event is present at each time."
    return Plot("over-time", "Over the mission", caption, Axis("Hours"), Axis("Probability"), traces)


def _named(blocks: Sequence[Block], caption: str) -> list[Block]:
    return [replace(each, caption=caption) if isinstance(each, Grid) else each for each in blocks]


def _tree_report(document: FaultTreeDocument, result: FaultTreeResult, tree: TreeResult) -> list[Block]:
    facts = tree_facts(result, tree)
    if tree.single_points:
        facts[-1] = facts[-1][0], f"{facts[-1][1]}: {listed([each.events[0] for each in tree.single_points], most=50)}"
    if tree.uncertainty:
        options = document.options
        facts.append(
            (
                "Mean of the samples",
                f"{probability(tree.uncertainty.mean)} ({options.samples:,} samples, seed {options.seed})",
            )
        )
    blocks: list[Block] = [Heading(f"Top event: {tree.name}"), Facts(facts)]
    if tree.over_time:
        blocks.append(
            Figure(time_chart(tree.over_time, document.requirement if document.top in (None, tree.name) else None))
        )
    blocks += _named(tables.order_grids(tree), f"Cut sets of “{tree.name}” by order")
    blocks += _named(_listing(result, tree, _ROWS_IN_A_REPORT, tables.cut_set_grid), f"Cut sets of “{tree.name}”")
    if rows := tree.importance[:_ROWS_IN_A_REPORT]:
        which = f"the {len(rows)} most critical of {len(tree.importance):,}" if tree.importance[len(rows) :] else "the"
        blocks += _named([tables.importance_grid(rows)], f"The importance of {which} events")
    return blocks


def _drawings(document: FaultTreeDocument, result: FaultTreeResult) -> list[Block]:
    found = {each.name: each for each in result.event_trees}
    sets = [event_tree_sheets(tree, found.get(tree.name)) for tree in document.event_trees]
    blocks: list[Block] = []
    for drawings, is_whole in [*sets, fault_tree_sheets(document, result.probabilities)]:
        blocks += map(Figure, drawings)
        if not is_whole:
            blocks.append(
                Paragraph(f"The drawing stops after {len(drawings)} sheets. The figures cover the whole model.")
            )
    if any(result.probabilities.get(gate.name, 0) is None for gate in document.gates):
        blocks.insert(0, Paragraph("A gate shows a dash where its own probability would have taken long to find."))
    return [Heading("Drawings"), *blocks] if blocks else []


def report(document: FaultTreeDocument, result: FaultTreeResult) -> list[Block]:
    blocks: list[Block] = [Heading("What is missing"), Bullets(result.missing)] if result.missing else []
    for tree in result.trees[:_MOST_TREES_IN_FULL]:
        blocks += _tree_report(document, result, tree)
    if others := result.trees[_MOST_TREES_IN_FULL:]:
        blocks += [Heading("Further top events"), Facts([(tree.name, _probability(tree)) for tree in others])]
    if result.sequences:
        blocks += [Heading("End states"), tables.sequence_grid(result)]
    blocks += _drawings(document, result)
    if document.events:
        blocks += [Heading("Failure data"), tables.event_grid(document.events[:_MOST_EVENTS], result)]
    if left_out := document.events[_MOST_EVENTS:]:
        blocks.append(Paragraph(f"The document holds {counted(len(left_out), 'more event')}."))
    if document.house_events:
        blocks.append(
            Facts([(house.name, f"house event, {'on' if house.state else 'off'}") for house in document.house_events])
        )
    return [*blocks, Heading("Common causes"), tables.group_grid(document)] if document.common_cause_groups else blocks


METHOD: list[Block] = [
    Heading("Fault trees and event trees"),
    Paragraph(
        "Probabilities come from binary decision diagrams and are exact: an event that several gates or branches share "
        "counts once, and limits on the cut sets change no probability. A tree that is too hard gets bounds, which are "
        "labelled as such. A requirement is held against the highest probability during the mission, with the data at "
        "their means. It is looked for at 101 even steps, and just before and after each periodic test."
    ),
    Paragraph(
        "A minimal cut set is a least set of failures that brings about the top event while everything else works. Its "
        "probability is the product of those failures alone. With P the top probability, and P₁ and P₀ the same with "
        "an event held failed and held working: Birnbaum is P₁ − P₀; criticality is (P − P₀)/P; risk achievement worth "
        "(RAW) is P₁/P; risk reduction worth (RRW) is P/P₀. Fussell–Vesely is the sum over the minimal cut sets that "
        "hold the event, divided by the sum over all of them. Under a negation, a failure can lower P."
    ),
    Bullets(
        [
            "Events are independent, except within a common-cause group (CC in the drawings). A group's data give each "
            "member's total, and a member's name in a cut set stands for its independent part. Alpha factors are for "
            "tests that are not staggered; a phi factor is the share of each single combination of its size.",
            "With repair or tests, the result is an unavailability: the probability of being down at that time. The "
            "probability of having been down at any time before is higher.",
            "A probability for a period counts only in a mission of that length, unless a constant rate is assumed. "
            "The average per year is the constant yearly probability that gives the mission's. That of the worst year "
            "is given survival until then. Neither is stated where anything is repaired.",
            "The order in which events occur is not modelled, nor are spares that wait without ageing.",
            "The bounds from sampling cover the uncertainty given for the data, and not what the model leaves out.",
        ]
    ),
]
