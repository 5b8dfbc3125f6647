"""A table's margin, step by step, with the numbers put into each formula."""

from analyses.core.blocks import Column, Grid, Row
from analyses.core.formatting import exact, significant
from analyses.core.table.document import TableDocument
from analyses.core.table.reading import design_figures, distances, key_figures
from analyses.core.table.results import Safety, TableResult
from analyses.core.table.target import FormulaTarget

# One more than is shown, so that a step done by hand ends on the figure beside it.
_DIGITS = 4


def margin_grid(document: TableDocument, result: TableResult, safety: Safety) -> Grid:
    """The steps come first, in their order. The figures that follow from them keep their line of help."""
    figures = [*key_figures(result), *design_figures(document, result)]
    total, nominal, statistical, extra, required = figures[0], *distances(safety)
    steps = dict(zip((nominal, total, statistical, extra, required), _steps(document, result, safety), strict=True))
    rows = [Row([label, value, step]) for (label, value, _), step in steps.items()]
    rows += [Row(list(figure)) for figure in dict.fromkeys(figures) if figure not in steps]
    return Grid([Column("Figure", 3), Column("Value", 1, numeric=True), Column("How it is found", 7)], rows)


def _steps(document: TableDocument, result: TableResult, safety: Safety) -> list[str]:
    distance, total, statistical = (
        significant(each, _DIGITS) for each in (safety.distance, result.total, safety.statistical_distance)
    )
    pairs = " + Σ 2·ρ·(c·t·s)ᵢ·(c·t·s)ⱼ" if document.correlations else ""
    return [
        _nominal_distance(document),
        f"τ = √(Σ (c·t·s)²{pairs}), over the sources of uncertainty",
        f"δS = z·τ = {exact(document.requirement.z)} · {total}",
        f"δ − δS = {distance} − {statistical}",
        f"{_required_distance(document)}The extra distance must reach it.",
    ]


def _nominal_distance(document: TableDocument) -> str:
    target = document.target
    if target is None or isinstance(target, FormulaTarget):
        return "δ = the formula at the means of its variables"
    values = f"{significant(target.capacity, _DIGITS)} / {significant(target.demand, _DIGITS)}"
    return f"δ = ln({target.capacity_name} / {target.demand_name}) = ln({values})"


def _required_distance(document: TableDocument) -> str:
    asked = document.requirement
    if not document.is_logarithmic or not asked.required_extra_distance:
        return ""
    distance = asked.extra_preset.distance if asked.extra_preset else asked.extra_distance
    given = exact(distance) if distance else f"ln({exact(asked.extra_factor)})"
    return (
        f"δE = {given}. " if asked.exponent == 1 else f"δE = {exact(asked.exponent)} · {given}, with the S-N exponent. "
    )
