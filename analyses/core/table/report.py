"""A table's section of the design report."""

from analyses.core.blocks import Block, Bullets, Code, Column, Facts, Figure, Grid, Heading, Paragraph, Row
from analyses.core.formatting import BLANK, as_input, exact, percent, significant
from analyses.core.table.charts import leading_charts, table_charts
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.reading import (
    class_columns,
    class_totals,
    design_figures,
    findings,
    intermediate_values,
    key_figures,
    score_text,
)
from analyses.core.table.results import SourceResult, TableResult, Totals
from analyses.core.table.scales import GUIDANCE
from analyses.core.table.sides import SIDE_RULE
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.target import FormulaTarget
from analyses.core.table.working import margin_grid


def table_summary(document: TableDocument, result: TableResult) -> list[Block]:
    figures = [*key_figures(result), *design_figures(document, result)]
    return [_sheet(document, result), Facts([(label, value) for label, value, _ in figures])]


def table_report(document: TableDocument, result: TableResult) -> list[Block]:
    if not document.sources:
        return [Paragraph("No source of uncertainty is listed.")]
    blocks = [*formula_blocks(document), *_adjustments(document)]
    if result.safety and result.complete:
        blocks += [Heading("Margin"), margin_grid(document, result, result.safety)]
    blocks += [Heading("Sources of uncertainty"), _sheet(document, result), *correlation_blocks(document)]
    if charts := leading_charts(table_charts(document, result)):
        blocks += [Heading("Charts"), *map(Figure, charts)]
    if found := findings(result):
        blocks += [Paragraph(" ".join(found))]
    if document.improvements:
        blocks += [Heading("Improvements chosen"), Paragraph(document.improvements)]
    return [*blocks, Heading("The basis of each number"), _basis(document, result)]


def _adjustments(document: TableDocument) -> list[Block]:
    columns = [Column("Adjustment", 3), Column("Factor", 2.5), Column("Reason", 6)]
    rows = [Row([each.name, each.describe(), each.reason]) for each in document.adjustments]
    return [Heading("Adjustments of the nominal values"), Grid(columns, rows)] if rows else []


def formula_blocks(document: TableDocument) -> list[Block]:
    if not isinstance(document.target, FormulaTarget):
        return []
    blocks: list[Block] = [Heading("Formula"), Code(document.target.formula)]
    values = intermediate_values(document)
    return [*blocks, Paragraph(f"At the means: {values}.", quiet=True)] if values else blocks


def _sheet(document: TableDocument, result: TableResult) -> Grid:
    basic = result.level == "basic"
    titles = ["Sensitivity", "Size", "τ", "VRPN"] if basic else ["c", "t", "s", "Scatter", "Lack of knowledge", "τ"]
    columns = [Column("Source", 3.4), Column("Class", 1.15), *(Column(title, numeric=True) for title in titles)]

    def source_row(source: SourceResult) -> Row:
        if basic:
            numbers = [*map(score_text, (source.sensitivity, source.size, source.uncertainty, source.variance))]
        else:
            inputs = map(significant, (source.sensitivity, source.t, source.size))
            numbers = [*inputs, *class_columns(source), significant(source.uncertainty)]
        return Row([source.name, source.source_class or "", *numbers, percent(source.share)])

    def sums(name: str, totals: Totals, share: float | None) -> list[str]:
        if basic:
            return [name, "", "", "", significant(totals.total), score_text(totals.variance), percent(share)]
        return [name, *[""] * 4, *class_totals(totals), significant(totals.total), percent(share)]

    rows = []
    for group, members in zip(result.groups, document.groups().values(), strict=True):
        if group.name or len(result.groups) > 1:
            rows.append(Row(sums(group.name or "No group", group, group.share), "group"))
        rows += [source_row(result.sources[position]) for position in members]
    if result.so_far:
        rows.append(Row(sums("So far, without the blanks", result.so_far, None), "total"))
    rows.append(Row(sums("Total", result, 1 if result.total else None), "total"))
    return Grid([*columns, Column("Share" if result.complete else "Share so far", numeric=True)], rows)


def correlation_blocks(document: TableDocument) -> list[Block]:
    columns = [Column("Source", 5), Column("Source", 5), Column("ρ", numeric=True)]
    rows = [Row([*correlation.between, exact(correlation.rho)]) for correlation in document.correlations]
    return [Heading("Correlations"), Grid(columns, rows)] if rows else []


def _basis(document: TableDocument, result: TableResult) -> Grid:
    rows = [
        Row([outcome.label, _inputs(source, outcome, document.level), source.rationale or BLANK])
        for source, outcome in zip(document.sources, result.sources, strict=True)
    ]
    return Grid([Column("Source", 3), Column("Inputs", 4), Column("Rationale", 5)], rows)


def _inputs(source: Source, outcome: SourceResult, level: str) -> str:
    sensitivity = "missing" if source.sensitivity is None else as_input(source.sensitivity)
    unit = f" Unit: {source.unit}." if source.unit else ""
    if variable := source.variable:
        sensitivity = f"{significant(outcome.sensitivity)}, from {variable.way_to_slope()}"
        size = f"{variable.summary()}.{unit}"
    elif isinstance(source.size, SizeMethod):
        size = source.size.basis() + unit
    elif level == "basic":
        return f"Sensitivity score {sensitivity}, size score {exact(source.size) or 'missing'}."
    else:
        size = "s is missing." if source.size is None else f"s = {f'{as_input(source.size)} {source.unit}'.strip()}."
    if source.t is not None:
        size += f" t = {as_input(source.t)}."
    elif outcome.t != 1:
        size += f" t = {significant(outcome.t)}, from n."
    notes = [f"{label}: {value}." for label, value in (("Shape", source.shape), ("Side", source.side)) if value]
    return " ".join([f"c = {sensitivity}. {size}", *notes])


TABLE_METHOD: list[Block] = [
    Heading("Variation Mode and Effect Analysis"),
    Paragraph(
        "A team names one target variable, lists what makes it uncertain, and judges two things for each source: "
        "its size s, a standard deviation, and the target's sensitivity c to it. A size that rests on few data is "
        "widened by a factor t. The source's uncertainty is τᵢ = |c|·t·s. The squares add up to τ², with the term "
        "2·ρ·(c·t·s)ᵢ·(c·t·s)ⱼ for each correlated pair. A share is a source's part of τ². At the basic level c and s "
        "are scores, and τᵢ² is called the variation risk priority number (VRPN)."
    ),
    Paragraph(
        "The nominal distance δ is the logarithm of strength over load, of life over required life, or a "
        "formula's value at the means of its variables. The listed sources take the statistical distance δS = z·τ. "
        "The criterion is met when what remains, δ − δS, reaches "
        "the required extra distance δE, and the Cornell index β = δ/τ reaches any value required of it. "
        "Each factor is the exponential of its distance."
    ),
    Paragraph(
        "With δreq the larger of z·τ + δE and the required β times τ, the utilisation is exp((δreq − δ)/k), where k is "
        "the S-N exponent, or δreq/δ for a plain margin. The implied strength and load factors split exp(δreq) by each "
        f"side's share of τ², and apply to nominal values. {SIDE_RULE} Where a code check is given, the criterion is "
        "met only if that passes too."
    ),
    Heading("Limits"),
    Bullets(
        [
            "The result covers the listed sources only, and is no better than the judgements behind them.",
            "The target is taken as linear in each source. Strong curvature or interaction is not captured.",
            "The normal distribution is trusted out to about 95–98 % only. "
            "The Cornell index is not a probability of failure, and must not be turned into one.",
            "Scores rank concepts and sources. They give no safety factor, and are never converted to physical values.",
            "Sources are taken as independent unless a correlation is listed.",
            "Figures are shown with three significant digits and calculated with all of them.",
        ]
    ),
    Paragraph(f"The method and its tables follow {GUIDANCE}.", quiet=True),
]
