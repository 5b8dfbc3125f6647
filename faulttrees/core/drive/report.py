"""A drive train's result for the terminal and the report."""

from analyses.core.blocks import Block, Bullets, Figure, Heading, Paragraph
from analyses.core.formatting import counted, exact, listed
from analyses.core.kinds import Headline
from analyses.core.wording import restated
from faulttrees.core.drive import tables
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.results import DriveTrainResult
from faulttrees.core.drive.schematic import schematic_sheets

_ROWS_IN_A_TERMINAL, _ROWS_IN_A_REPORT = 10, 30


def key_figures(document: DriveTrainDocument, result: DriveTrainResult) -> list[tuple[str, str]]:
    figures = [
        (
            f"Failure probability: {each.name}",
            "≥\u00a0" * (not each.is_complete) + tables.chance_for_api(each.common_cause.probability),
        )
        for each in result.functions
    ]
    return [*figures, (tables.cost_title(document), tables.total_cost(result.cost))] if result.cost else figures


def headline(document: DriveTrainDocument, result: DriveTrainResult) -> Headline:
    target = [
        ("Functions", listed([each.name for each in document.functions]) or "None yet"),
        ("Cycle", f"{exact(document.rest_h)} h at rest, and {exact(document.action_h)} h in action"),
        ("Description", document.description),
        ("Figures from", document.credit),
    ]
    given = [each for each in target if each[1]]
    return Headline(document.name, "Drive train", result.verdict, given, key_figures(document, result), result.warnings)


def marks_of_faults(result: DriveTrainResult) -> tuple[dict[str, str], set[str]]:
    """The components and the nodes to light on the schematic."""
    components = {name: "check" for fault in result.faults for name in fault.components}
    return components, {node for fault in result.faults for node in fault.nodes}


def summary(document: DriveTrainDocument, result: DriveTrainResult) -> list[Block]:
    blocks: list[Block] = [tables.overview_grid(document, result)] if result.functions else []
    for function in result.functions:
        blocks.append(Paragraph(f"Cut sets of {function.name}: {tables.search_in_words(function)}"))
        if shown := function.all_cut_sets()[:_ROWS_IN_A_TERMINAL]:
            blocks.append(tables.cut_set_grid(shown, with_bounds=False))
    blocks += map(Paragraph, tables.trade_offs_in_words(result))
    return [*blocks, tables.cost_grid(document, result.cost)] if result.cost else blocks


def report(document: DriveTrainDocument, result: DriveTrainResult) -> list[Block]:
    blocks: list[Block] = [*map(Figure, schematic_sheets(document, *marks_of_faults(result)))]
    if result.functions:
        sampling = (
            f" They rest on {document.samples:,} samples, with seed {document.seed}. β is {exact(document.beta)}."
        )
        blocks += [tables.overview_grid(document, result), Paragraph(tables.LEGEND + sampling, quiet=True)]
    if result.trade_offs:
        blocks += [
            Heading("Parts that help and harm"),
            Bullets(list(map(restated, tables.trade_offs_in_words(result)))),
        ]
    for given, function in zip(document.functions, result.functions, strict=False):
        blocks += [Heading(f"Function: {function.name}"), Paragraph(tables.function_in_words(given))]
        blocks += [tables.figures_grid(function), Paragraph(f"Cut sets: {tables.search_in_words(function)}")]
        shown = function.all_cut_sets()[:_ROWS_IN_A_REPORT]
        if len(shown) < function.cut_set_count + function.common_cause.added_cut_set_count:
            blocks.append(Paragraph(f"The {counted(len(shown), 'most probable cut set')}:", quiet=True))
        blocks += [tables.cut_set_grid(shown)] if shown else []
    if cost := result.cost:
        lead = Paragraph(tables.cost_lead(document, cost), quiet=True)
        blocks += [Heading("Life-cycle cost"), lead, tables.cost_grid(document, cost)]
        blocks += tables.cost_input_grids(document)
    if document.components:
        blocks += [Heading("Components"), tables.component_grid(document)]
    if (data := tables.data_grid(document)).rows:
        blocks += [Heading("Failure data"), Paragraph("Means and standard deviations.", quiet=True), data]
    return blocks


METHOD: list[Block] = [
    Heading("Drive trains"),
    Paragraph(
        "A drive carries a load, and may have to move it. Each component adds equations between the displacements of "
        "its nodes. A broken one bears no force, and a blocked one allows no motion. A cut set is a least set of such "
        "failures that leaves the equations without a solution. They are solved in exact arithmetic."
    ),
    Paragraph(
        "A failure's probability p in one cycle comes from its rates at rest and in action, and its probabilities at "
        "start and stop, in the phases that count for the function. A failure at rest lies unseen for half the rest. "
        "P is the exact probability that any cut set occurs, and U is the sum over the cut sets. A group's common "
        "cause has the probability β/(1 − β) · p, and counts as one failure. Verdicts and costs include common causes."
    ),
    Paragraph(
        "The life-cycle cost is the investment, and the present value of operation, maintenance, failures and "
        "downtime. The best concept is the cheapest that meets the requirements, and not the most reliable."
    ),
    Bullets(
        [
            "Strength is not modelled: any one motor or brake that remains is taken to carry the whole load.",
            "Where the search stopped at the highest order, the figures are lower bounds, and are marked ≥.",
            "The bounds sample each figure as lognormal. Components with the same data are high or low together, "
            "in one train and between concepts.",
            "Controls, power supply and structure count only if their failures are in a component's data.",
        ]
    ),
]
