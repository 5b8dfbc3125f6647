"""A tooth-root study in words, for the page, the command line and the report."""

from analyses.core.blocks import Block, Bullets, Column, Facts, Figure, Grid, Heading, Paragraph, Row
from analyses.core.charts import Chart
from analyses.core.formatting import BLANK, rounded_up, significant
from analyses.core.kinds import DocumentKind, Headline
from analyses.core.table.kind import TABLE, compared_figures
from analyses.core.table.reading import key_figures
from analyses.core.table.verdict import against_required, utilisation_of
from gears.core.sources import NO_RATING, NO_RATING_BLOCK, RACK_STUDY
from gears.core.tooth.document import GEARINGS, ToothDocument, ToothInputs
from gears.core.tooth.evaluation import ToothResult, evaluate_tooth, table_to_sample
from gears.core.tooth.quantities import MOUNTINGS, QUANTITIES, Key
from gears.core.tooth.rows import table_of
from gears.core.tooth.sizing import margin_curves

SUBTITLE = "Tooth root"
FORMULAS = {"Load": "σ = F·Kv·Ko·Km/(b·m·J)", "Strength": "σe = σe′ times the factors"}


def stress_figures(result: ToothResult) -> list[tuple[str, str, str]]:
    """Label, value and a line of help for each."""
    return [
        ("Load", f"{significant(result.load)}\u00a0MPa", "The bending stress at the root."),
        ("Strength", f"{significant(result.strength)}\u00a0MPa", "The tooth's median endurance limit."),
    ]


def sizing_figures(result: ToothResult) -> list[tuple[str, str, str]]:
    if not (sizing := result.just_passes):
        return []

    def least(size: float | None) -> str:
        return f"{significant(rounded_up(size))}\u00a0mm" if size else BLANK

    standard = f" The next standard one is {sizing.standard_module_mm:g} mm." if sizing.standard_module_mm else ""
    passes = "meets the VMEA's margin" if result.code_check else "just passes"  # a code's values are typed
    return [
        (f"Face width that {passes}", least(sizing.face_width_mm), "With the present module."),
        (f"Module that {passes}", least(sizing.module_mm), f"With the present face width.{standard}"),
    ]


def sizing_charts(document: ToothDocument, result: ToothResult) -> list[Chart]:
    return [curve.chart() for curve in margin_curves(document, table_of(document), result)]


def _origin(inputs: ToothInputs, key: Key) -> str:
    if key == "force" and inputs.torque:
        return f"From the torque, at a pitch diameter of {inputs.pitch_diameter_mm:g} mm."
    if key == "velocity":
        speed = f"From {inputs.speed_rpm:g} rpm. " if inputs.speed_rpm is not None else ""
        return f"{speed}It gives Kv = {significant(inputs.dynamic_factor)}."
    if key == "load_distribution" and inputs.mounting:
        return MOUNTINGS[inputs.mounting][1]
    return "From the contact length." if key == "load_distribution" and inputs.contact_length_percent else ""


def _standing(document: ToothDocument, key: Key) -> str:
    if key in document.deleted_rows:
        return "Its row is deleted from the table."
    is_judged_anew = document.changed_rows.get(key, {}).keys() & {"size", "sensitivity", "t", "variable"}
    return "Its row has been changed in the table." if is_judged_anew else ""


def stress_grid(document: ToothDocument, result: ToothResult) -> Grid:
    """Each quantity under the stress that it belongs to."""
    own = {source.name: source for source in result.sources[: len(result.sources) - len(document.sources)]}
    rows = []
    for group, stress in (("Load", result.load), ("Strength", result.strength)):
        rows.append(Row([group, significant(stress), "MPa", "", FORMULAS[group]], "group"))
        for key, value in document.nominals().items():
            if (quantity := QUANTITIES[key]).group == group:
                uncertainty = significant(own[key].uncertainty) if key in own else BLANK
                note = f"{_origin(document, key)} {_standing(document, key)}".strip()
                rows.append(Row([quantity.label, f"{value:,.6g}", quantity.unit, uncertainty, note]))
    numbers = [Column("Value", 1.5, numeric=True), Column("Unit"), Column("Uncertainty τ", 1.6, numeric=True)]
    return Grid([Column("Quantity", 3), *numbers, Column("Remark", 5)], rows)


def _pairs(figures: list[tuple[str, str, str]]) -> list[tuple[str, str]]:
    return [(label, value) for label, value, _ in figures]


def _headline(document: ToothDocument, result: ToothResult) -> Headline:
    table = TABLE.headline(table_of(document), result)
    target = [("Target variable", f"Bending stress at the tooth root of a {GEARINGS[document.gearing].lower()}")]
    target += [("Description", document.description)] if document.description else []
    figures = _pairs([*stress_figures(result), *key_figures(result), *sizing_figures(result)])
    return Headline(document.name, SUBTITLE, result.verdict, target + table.target[1:], figures, result.warnings)


def _compared(document: ToothDocument, result: ToothResult) -> list[tuple[str, str]]:
    return [*_pairs(stress_figures(result)), *compared_figures(result)]


def _summary(document: ToothDocument, result: ToothResult) -> list[Block]:
    figures = Facts(_pairs([*stress_figures(result), *sizing_figures(result)]))
    return [*TABLE.run(table_of(document)).summary(), figures, NO_RATING_BLOCK]


def report_without_table(document: ToothDocument, result: ToothResult) -> list[Block]:
    blocks: list[Block] = [Paragraph(NO_RATING, quiet=True), Heading("The two stresses"), stress_grid(document, result)]
    if figures := sizing_figures(result):
        sizes = Facts([(label, f"{value}. {meaning}") for label, value, meaning in figures])
        blocks += [Heading("The tooth that just passes"), sizes, *map(Figure, sizing_charts(document, result))]
    return blocks


def _report(document: ToothDocument, result: ToothResult) -> list[Block]:
    return [*report_without_table(document, result), *TABLE.run(table_of(document)).report()]


TOOTH_METHOD: list[Block] = [
    Heading("Tooth-root bending"),
    Paragraph(
        "The load is σ = F·Kv·Ko·Km/(b·m·J), with Kv = (6 + |V|)/6. The strength is the rotating-beam endurance limit "
        "times factors for the type of load, size, surface, temperature and other effects. The reliability factor "
        "stays at 1, and the material's scatter is a row of the table instead. From a contact length a, "
        "Km = exp(2.72 − 0.523 ln a). Both stresses are products, so a relative size has the sensitivity +1 or −1; "
        "the velocity's is −1/(6 + V) per m/s. A check by sampling uses the formula itself."
    ),
    NO_RATING_BLOCK,
    Bullets(
        [
            "Only bending fatigue at the root of one wheel is covered: no pitting, scuffing, wear or rim failure.",
            "When the face width or the module is solved for, the force, J, Km and the size factor are held. "
            "Look them up again for the new tooth.",
        ]
    ),
    Paragraph(f"The formulas and factors are those of {RACK_STUDY}.", quiet=True),
]

GEAR_TOOTH = DocumentKind(
    name="gear-tooth",
    document=ToothDocument,
    result=ToothResult,
    evaluate=evaluate_tooth,
    headline=_headline,
    summary=_summary,
    report=_report,
    method=[*TOOTH_METHOD, *TABLE.method],
    to_sample=table_to_sample,
    compared=_compared,
    has_requirement=lambda document: True,
    utilisation=utilisation_of,
    against=against_required,
)
