"""A result put into words and labelled figures, the same for the page and the report."""

import math

from analyses.core.formatting import BLANK, exact, listed, percent, significant, to_the_error, told_apart
from analyses.core.kinds import Headline
from analyses.core.table.charts import ranked
from analyses.core.table.document import TableDocument
from analyses.core.table.linearisation import linearise
from analyses.core.table.results import Safety, SourceResult, TableResult, Totals
from analyses.core.table.scales import KNOWLEDGE_CLASSES
from analyses.core.table.target import LifeTarget

_DOMINANT_SHARE = 0.8
_MOST_NAMED = 5


def score_text(value: float | None) -> str:
    """Scores and VRPNs are whole numbers, and are shown in full."""
    return BLANK if value is None else f"{value:.0f}"


def class_columns(source: SourceResult) -> tuple[str, str]:
    """What a row shows under "scatter" and under "lack of knowledge"."""
    shown = significant(source.uncertainty)
    return shown if source.source_class == "scatter" else "", shown if source.source_class in KNOWLEDGE_CLASSES else ""


def class_totals(totals: Totals) -> tuple[str, str]:
    """Blank where no source has a class, since two zeros would read as "no uncertainty"."""
    if totals.total and not (totals.scatter or totals.knowledge):
        return BLANK, BLANK
    return significant(totals.scatter), significant(totals.knowledge)


def key_figures(result: TableResult) -> list[tuple[str, str, str]]:
    """Label, value and a line of help for each."""
    check = result.code_check
    code = (
        [("Code check's utilisation", check.figure, "On characteristic values. It passes at 1 or less.")]
        if check
        else []
    )
    return _vmea_figures(result) + code


def design_figures(document: TableDocument, result: TableResult) -> list[tuple[str, str, str]]:
    """The VMEA's margin in the terms of a design code."""
    if not (safety := result.safety) or safety.utilisation is None:
        return []
    used = told_apart(min(safety.utilisation, 1) if safety.approved else safety.utilisation, 1)[0]
    label = "VMEA's utilisation" if result.code_check else "Utilisation"
    figures = [(label, used, "What is required over what there is. It passes at 1 or less.")]
    if safety.implied_strength_factor and safety.implied_load_factor:
        terms = ", in life" if isinstance(document.target, LifeTarget) else ""
        figures += [
            (f"Implied {side} factor", significant(factor), f"The {side} side's part of the required factor{terms}.")
            for side, factor in (("strength", safety.implied_strength_factor), ("load", safety.implied_load_factor))
        ]
    return figures


def _vmea_figures(result: TableResult) -> list[tuple[str, str, str]]:
    if result.level == "basic":
        return [
            ("Total VRPN", score_text(result.variance), "The sum of (sensitivity × size)² over all sources."),
            ("Total τ", significant(result.total), "The square root of the total VRPN. Lower is more robust."),
        ]
    figures = [("Total uncertainty τ", significant(result.total), "The standard deviation of the target.")]
    if safety := result.safety:
        figures.append(
            ("Cornell index β", significant(safety.index), "δ/τ: standard deviations from nominal to failure.")
        )
    elif result.nominal is not None:
        figures.append(
            ("Nominal value", to_the_error(result.nominal, (result.total or 0) / 10), "The formula at the means.")
        )
    if safety and safety.required_extra_factor is None:
        return figures + distances(safety)
    if safety:
        figures += [
            ("Safety factor", significant(safety.factor), "exp(δ): the ratio of the nominal values."),
            ("Statistical factor", significant(safety.statistical_factor), "exp(z·τ): covers the listed sources."),
            ("Extra factor", significant(safety.extra_factor), "What is left: safety factor over statistical factor."),
            (
                "Required extra factor",
                significant(safety.required_extra_factor),
                "What must be left to meet the criterion.",
            ),
        ]
    if safety and safety.required_index is not None:
        needed = significant(safety.factor_for_required_index)
        figures.append(("Factor for the required β", needed, "exp(β·τ): the safety factor that the required β needs."))
    return figures


def distances(safety: Safety) -> list[tuple[str, str, str]]:
    return [
        ("Nominal distance δ", significant(safety.distance), "From the nominal design to failure."),
        ("Statistical distance δS", significant(safety.statistical_distance), "z·τ: covers the listed sources."),
        ("Extra distance", significant(safety.extra_distance), "What is left: δ − δS."),
        ("Required extra distance δE", significant(safety.required_extra_distance), "This governs the verdict."),
    ]


def intermediate_values(document: TableDocument) -> str:
    lines = linearise(document).lines
    return ", ".join(f"{name} = {significant(None if math.isnan(value) else value)}" for name, value in lines.items())


def _target_facts(document: TableDocument, result: TableResult) -> list[tuple[str, str]]:
    facts = [("Target variable", document.target_variable or "not named")]
    if document.target:
        facts.append(("Nominal values", document.target.describe()))
        facts.append(("Their rationale", document.target.rationale))
    if document.can_fail:
        requirement = document.requirement
        facts += [
            ("Statistical margin", f"z = {exact(requirement.z)} standard deviations"),
            ("Required extra margin", requirement.describe_extra() if document.is_logarithmic else ""),
            ("Required Cornell index", exact(requirement.required_index)),
        ]
    if check := result.code_check:
        facts.append(("Code check", ": ".join(filter(None, (check.clause, check.working)))))
    facts += [("Description", document.description), ("Figures from", document.credit)]
    return [(label, value) for label, value in facts if value]


def table_headline(document: TableDocument, result: TableResult) -> Headline:
    return Headline(
        name=document.name,
        subtitle=f"{document.level.capitalize()} VMEA",
        verdict=result.verdict,
        target=_target_facts(document, result),
        figures=[(label, value) for label, value, _ in key_figures(result)],
        warnings=result.warnings,
    )


def findings(result: TableResult) -> list[str]:
    """Where improvement pays, and whether the analysis is mature."""
    if not result.total:
        return []
    leading: list[str] = []
    covered = 0.0
    for position, share in ranked(result):
        if share > 0 and covered < _DOMINANT_SHARE and len(leading) < _MOST_NAMED:
            leading.append(result.sources[position].label)
            covered += share
    verb = "makes" if len(leading) == 1 else "make"
    return [f"{listed(leading)} {verb} up {percent(covered)} of the variance.", _maturity(result)]


def _maturity(result: TableResult) -> str:
    if unclassed := [source.label for source in result.sources if source.source_class is None and source.uncertainty]:
        if not any(source.source_class for source in result.sources):
            return "No source has a class, so scatter cannot be told from lack of knowledge."
        names = listed(unclassed, most=3)
        return f"Without a class: {names}. These count in the total, but neither as scatter nor as lack of knowledge."
    scatter, knowledge = significant(result.scatter), significant(result.knowledge)
    if (result.scatter or 0) > (result.knowledge or 0):
        return (
            f"Scatter ({scatter}) outweighs lack of knowledge ({knowledge}), so the analysis is mature. "
            "More margin has to come from the design or from narrower usage."
        )
    return (
        f"Scatter ({scatter}) does not outweigh lack of knowledge ({knowledge}), "
        "so more tests or better models can still increase the margin."
    )
