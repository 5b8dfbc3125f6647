"""A gearbox on the command line and in the report."""

from analyses.core.blocks import Block, Bullets, Column, Facts, Figure, Grid, Heading, Paragraph, Row
from analyses.core.formatting import exact, exact_percent
from analyses.core.kinds import DocumentKind, Headline
from gears.core.gearbox import reading
from gears.core.gearbox.charts import AXES, ReliabilityCurves
from gears.core.gearbox.curves import SnCurve
from gears.core.gearbox.diagram import block_diagram
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.elements import ELEMENTS
from gears.core.gearbox.evaluation import Gearbox, evaluate_gearbox
from gears.core.gearbox.part_list import PART_LIST
from gears.core.gearbox.parts import Element
from gears.core.gearbox.results import ElementResult, GearboxResult
from gears.core.gearbox.wording import chance, failure_chance, hours, level
from gears.core.sources import KISSLING, NO_RATING, NO_RATING_BLOCK

SUBTITLE = "Gearbox reliability"


def _figures(document: GearboxDocument, result: GearboxResult) -> list[tuple[str, str]]:
    """In the API's notation; see `core/wording.py`."""
    for_api = {"Failure probability": chance(result.failure_probability)}
    return [(label, for_api.get(label, value)) for label, value, _ in reading.key_figures(document, result)]


def _headline(document: GearboxDocument, result: GearboxResult) -> Headline:
    allowed = document.allowed_failure_probability
    target = [
        ("Target variable", "The time to the first fatigue failure that stops the gearbox"),
        ("Design life", hours(document.design_life_h) if document.design_life_h else ""),
        ("Allowed failure probability", failure_chance(allowed) if allowed else ""),
        ("Description", document.description),
        ("Figures from", document.credit),
    ]
    figures = [*_figures(document, result), *_lives(result)]
    return Headline(
        document.name, SUBTITLE, result.verdict, [each for each in target if each[1]], figures, result.warnings
    )


def _compared(document: GearboxDocument, result: GearboxResult) -> list[tuple[str, str]]:
    life = [("Design life", hours(document.design_life_h))] if document.design_life_h else []
    allowed = document.allowed_failure_probability
    limit = [("Allowed failure probability", chance(allowed))] if allowed else []
    return [*life, *limit, *_figures(document, result), *_lives(result)]


def _lives(result: GearboxResult) -> list[tuple[str, str]]:
    return [(f"Life at {level(each.reliability)}", hours(each.life_h)) for each in result.levels]


def _summary(document: GearboxDocument, result: GearboxResult) -> list[Block]:
    blocks: list[Block] = [reading.parts_grid(document, result)] if result.elements else []
    blocks += [grid for grid in (reading.level_grid(result.levels), reading.needed_grid(result)) if grid.rows]
    blocks += map(Paragraph, reading.changes_in_words(result))
    return [*blocks, *([Facts(figures)] if (figures := _figures(document, result)) else []), NO_RATING_BLOCK]


def _basis(part: Element, outcome: ElementResult) -> str:
    gears = "; ".join(f"{each.gear} (torque × {each.load:g}, speed × {each.speed:g})" for each in part.gears)
    return f"{outcome.basis} Loaded in gear {gears}." if gears else outcome.basis


def curve_in_words(curve: SnCurve) -> str:
    points = "; ".join(f"{point.stress:g} at {point.cycles:.3g} cycles".replace("e+0", "e") for point in curve.points)
    return f"{points.replace('e+', 'e')}; then {'an endurance limit' if curve.endurance_limit else 'the same slope'}."


def _inputs(document: GearboxDocument, result: GearboxResult) -> list[Block]:
    lead = "H is the rated life, t₀ the failure-free time, T the characteristic life, and F one part's failure "
    blocks: list[Block] = [Heading("Parts"), Paragraph(f"{lead}probability in the design life.", quiet=True)]
    blocks.append(reading.parts_grid(document, result))
    if rows := [
        Row([part.name, f"{_basis(part, outcome)} {part.rationale}".strip()])
        for part, outcome in zip(document.elements(), result.elements, strict=True)
        if part.rationale or part.follows_spectrum or not part.life_h
    ]:
        columns = [Column("Part"), Column("Basis and rationale", 4)]
        blocks += [Heading("Where the lives come from"), Grid(columns, rows)]
    if spectrum := document.spectrum:
        lead = reading.spectrum_lead(spectrum)
        blocks += [Heading("Load spectrum"), Paragraph(lead, quiet=True), reading.spectrum_grid(spectrum)]
    if document.curves:
        blocks += [Heading("S-N curves"), Facts([(curve.name, curve_in_words(curve)) for curve in document.curves])]
    return blocks


def _report(document: GearboxDocument, result: GearboxResult) -> list[Block]:
    if not document.system:
        return [Paragraph("The gearbox has no parts.")]
    blocks: list[Block] = [Paragraph(NO_RATING, quiet=True), Facts(_figures(document, result))]
    if result.levels:
        changes = Bullets(reading.changes_in_words(result))
        blocks += [Heading("Life and critical part"), reading.level_grid(result.levels), changes]
    if (needed := reading.needed_grid(result)).rows:
        blocks += [Heading("What the weakest parts need"), Paragraph(reading.NEEDED_LEAD, quiet=True), needed]
    if result.ranking:
        lead = Paragraph(reading.ranking_lead(document, result), quiet=True)
        blocks += [Heading("Where most is to be gained"), lead, reading.ranking_grid(result)]
    curves = ReliabilityCurves(Gearbox(document), result)
    charts = [block_diagram(document.system, result), *filter(None, map(curves.chart, AXES))]
    return [*blocks, Heading("Charts"), *map(Figure, charts), *_inputs(document, result)]


def _span(limits: tuple[float, float]) -> str:
    return "–".join(dict.fromkeys(map(exact, limits)))


PARAMETER_GRID = Grid(
    [Column("Part", 2), Column("F₀", numeric=True), Column("By", 4), Column("f", 1.5), Column("b", 1.5)],
    [
        Row(
            [
                each.title,
                exact_percent(each.rated_failure_probability),
                each.standards,
                _span(each.ftb),
                _span(each.shape),
            ]
        )
        for each in ELEMENTS.values()
    ],
)
GEARBOX_METHOD: list[Block] = [
    Heading("Gearbox reliability"),
    Paragraph(
        "Each standard rates a life H at a failure probability F₀ of its own. A three-parameter Weibull distribution "
        "puts the parts on one scale: R(t) = exp(−((t − t₀)/(T − t₀))^b), with R(H) = 1 − F₀ and a failure-free time "
        "t₀ of f times the life at 90 %. Parts in series multiply their R, and redundant branches their 1 − R. All "
        "planets of a stage are in series. The critical part is the single one with the shortest life at a given "
        "reliability. By default f and b are the middle of their ranges. The band takes every part at once to the "
        "best or the worst that its ranges allow."
    ),
    PARAMETER_GRID,
    NO_RATING_BLOCK,
    Bullets(
        [
            "Only fatigue is covered: no wear, scuffing, lubrication failure, overload or fault in manufacture.",
            "Parts fail independently, and a branch keeps its load when a redundant one has failed.",
            "A probability of 0 before t₀ is a property of the model. Very small ones rest on f, which is a judgement.",
            "Over a load spectrum, damage adds up by Miner's rule, and a load under an endurance limit does none.",
        ]
    ),
    Paragraph(f"The method and its ranges follow {KISSLING}.", quiet=True),
]

GEARBOX = DocumentKind(
    name="gearbox",
    document=GearboxDocument,
    result=GearboxResult,
    evaluate=evaluate_gearbox,
    headline=_headline,
    summary=_summary,
    report=_report,
    method=GEARBOX_METHOD,
    layout=PART_LIST,
    has_requirement=lambda document: document.allowed_failure_probability is not None,
    compared=_compared,
)
