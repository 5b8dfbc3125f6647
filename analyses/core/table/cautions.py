"""Input that is allowed, but more often a slip than meant."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from analyses.core import units
from analyses.core.formatting import listed
from analyses.core.sampling.distributions import Constant
from analyses.core.spellings import spelled_alike
from analyses.core.table.codes import FatigueCode, LoadCode
from analyses.core.table.document import TableDocument
from analyses.core.table.results import SourceResult, Totals
from analyses.core.table.sizes import PercentError, SizeMethod
from analyses.core.table.target import FormulaTarget, LifeTarget, LoadStrengthTarget

# On the log scale this is a factor of e² ≈ 7 per standard deviation.
_IMPLAUSIBLE_UNCERTAINTY = 2


def cautions(document: TableDocument, sources: Sequence[SourceResult], whole: Totals) -> Iterator[str]:
    if whole.total == 0:
        yield "The total uncertainty is zero, which no real design has. Check sensitivities, sizes and correlations."
    for names in spelled_alike(document.groups()):
        yield f"The groups {names} have separate subtotals. If they are one group, spell them alike."
    for names in spelled_alike(source.label for source in sources):
        yield f"The sources {names} all count. If they are one source, keep only one."
    if document.level == "basic":
        return
    huge = [source.label for source in sources if (source.uncertainty or 0) >= _IMPLAUSIBLE_UNCERTAINTY]
    if huge and document.is_logarithmic:
        yield (
            f"The uncertainty from {listed(huge, most=3)} is 200 % or more on the log scale. "
            "Check its units. If a size is a percentage, give it as 30 % or 0.3, not as 30."
        )
    rows = zip(document.sources, sources, strict=True)
    if constant := [row.label for given, row in rows if row.size == 0 and not isinstance(given.variable, Constant)]:
        yield f"The size of {listed(constant, most=3)} is zero, so it adds nothing."
    yield from _method_cautions(document, sources)
    if isinstance(document.target, FormulaTarget):
        yield from _formula_cautions(document.target, judged=any(not source.variable for source in document.sources))
        yield from _unit_cautions(document)
    if document.target:
        yield from _requirement_cautions(document, document.target.type)
        yield from _code_cautions(document)


def _method_cautions(document: TableDocument, sources: Sequence[SourceResult]) -> Iterator[str]:
    rows = [(given.size, outcome) for given, outcome in zip(document.sources, sources, strict=True)]
    if tiny := [row.label for size, row in rows if isinstance(size, PercentError) and 0 < size.percent < 1]:
        yield f"The largest error of {listed(tiny, most=3)} is under 1 %. It is counted in percent: give 20 for 20 %."
    # The customary table of t is rounded, by up to 5 %.
    if narrow := [row.label for size, row in rows if isinstance(size, SizeMethod) and row.t < 0.95 * size.t()]:
        yield f"The typed t of {listed(narrow, most=3)} is less than so few values call for. Clear it to get theirs."


def _formula_cautions(target: FormulaTarget, *, judged: bool) -> Iterator[str]:
    operations = {step.operation for step in target.parsed.steps}
    if target.meaning == "log-margin" and not operations & {"ln", "log"}:
        yield "The formula is taken for a margin on the log scale, and has no ln. Otherwise the factors mean nothing."
    if target.meaning != "log-margin" and judged:
        unit = f"in {target.unit}" if target.unit else "in its unit"
        yield f"A judged row adds c·s to the formula {unit}. For a size in percent, c is the amount it is taken of."


def _unit_cautions(document: TableDocument) -> Iterator[str]:
    """A formula takes its variables as plain numbers."""
    by_unit = {source.unit: source.variable.symbol for source in document.sources if source.variable and source.unit}
    for one, other in combinations(by_unit, 2):
        if units.are_alike(one, other) and not units.are_equal(one, other):
            yield (
                f"{by_unit[one]} is in {one} and {by_unit[other]} in {other}, and a formula converts no units. "
                "Give them one unit, unless the formula has the factor."
            )
            return


def _requirement_cautions(document: TableDocument, target_type: str) -> Iterator[str]:
    requirement = document.requirement
    if target_type == "life" and requirement.extra_preset and requirement.exponent == 1:
        yield "The picked extra distance is in terms of load. A life needs more, so give the S-N exponent too."
    if target_type == "load-strength" and requirement.exponent != 1:
        yield "The S-N exponent scales the required extra distance, which is meant for life targets only."
    if requirement.z < 1:
        yield "With z below 1, the statistical factor covers less than 84 % of the listed variation."


def _code_cautions(document: TableDocument) -> Iterator[str]:
    """Characteristic values are typed, so they can be left behind when a nominal value falls."""
    code, target = document.requirement.code, document.target
    if isinstance(code, LoadCode) and isinstance(target, LoadStrengthTarget):
        name, given, nominal = "strength", code.characteristic_strength, target.capacity
    elif isinstance(code, FatigueCode) and isinstance(target, LifeTarget):
        name, given, nominal = "life", code.characteristic_life, target.capacity
    else:
        return
    if given and units.are_alike(code.unit, target.unit) and units.convert(given, code.unit, target.unit) > nominal:
        yield f"The characteristic {name} is above the nominal one, and is usually below it. Check it and its unit."
