"""Combine a table's sources into subtotals, shares and the total uncertainty τ."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from analyses.core.table.cautions import cautions
from analyses.core.table.code_check import check_code, with_code_check
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.linearisation import linearise
from analyses.core.table.results import GroupResult, SourceResult, TableResult, Totals
from analyses.core.table.scales import KNOWLEDGE_CLASSES
from analyses.core.table.sides import ON_STRENGTH, default_side
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.verdict import assess_safety, pronounce

# Correlated terms that cancel leave rounding noise of about this size, relative to the terms.
_CANCELLATION = 1e-14


def size_and_t(source: Source) -> tuple[float | None, float]:
    """s and t. A typed t wins over the method's."""
    if source.variable and (moments := source.variable.moments()):
        return moments[1], source.t or 1.0
    if isinstance(source.size, SizeMethod):
        return source.size.standard_deviation(), source.t or source.size.t()
    return source.size, source.t or 1.0


class _Budget:
    """The signed effects cᵢ·tᵢ·sᵢ of the judged sources, and the variance of any set of them."""

    def __init__(self, document: TableDocument) -> None:
        self.sources = document.sources
        self.sizes = [size_and_t(source) for source in self.sources]
        self.linear = linearise(document)
        self.effects = {
            position: sensitivity * t * size
            for position, (sensitivity, (size, t)) in enumerate(zip(self.linear.sensitivities, self.sizes, strict=True))
            if sensitivity is not None and size is not None
        }
        self.partners: dict[int, list[tuple[int, float]]] = {}
        for first, second, rho in document.pairs():
            self.partners.setdefault(first, []).append((second, rho))
            self.partners.setdefault(second, []).append((first, rho))

    def contributions(self, members: Iterable[int]) -> dict[int, float]:
        """effectᵢ · Σⱼ ρᵢⱼ · effectⱼ, with i and j among the members. These add up to the members' variance."""
        effects = {position: self.effects[position] for position in members}
        if not self.partners:
            return {position: effect * effect for position, effect in effects.items()}
        return {
            position: effect
            * math.fsum([effect, *(rho * effects.get(other, 0) for other, rho in self.partners.get(position, ()))])
            for position, effect in effects.items()
        }

    def variance(self, members: Sequence[int]) -> float:
        variance = math.fsum(self.contributions(members).values())
        noise = _CANCELLATION * math.fsum(self.effects[position] ** 2 for position in members)
        return variance if variance > noise else 0.0

    def totals(self, members: Sequence[int]) -> Totals:
        """Blank unless every member is judged."""
        if not members or any(position not in self.effects for position in members):
            return Totals()
        scatter = [position for position in members if self.sources[position].source_class == "scatter"]
        knowledge = [position for position in members if self.sources[position].source_class in KNOWLEDGE_CLASSES]
        variance = self.variance(members)
        return Totals(
            total=math.sqrt(variance),
            variance=variance,
            scatter=math.sqrt(self.variance(scatter)),
            knowledge=math.sqrt(self.variance(knowledge)),
        )


def subtotal(document: TableDocument, positions: Sequence[int]) -> Totals:
    """The totals of any choice of sources, with the correlations among them."""
    return _Budget(document).totals(positions)


def subtotals(document: TableDocument, *choices: Sequence[int]) -> list[Totals]:
    """As `subtotal`, for several choices, with the table linearised once."""
    budget = _Budget(document)
    return [budget.totals(positions) for positions in choices]


def evaluate_table(document: TableDocument) -> TableResult:
    budget = _Budget(document)
    linear = budget.linear
    whole = Totals() if linear.obstacle else budget.totals(range(len(document.sources)))
    judged = whole if whole.total is not None else budget.totals(list(budget.effects))
    contributions = budget.contributions(budget.effects) if judged.variance else {}
    shares = {position: part / (judged.variance or 1) + 0.0 for position, part in contributions.items()}

    sources = [
        _source_result(budget, position, label, shares.get(position))
        for position, label in enumerate(document.labels())
    ]
    groups = [
        GroupResult(
            name=name,
            share=math.fsum(shares[member] for member in members) if shares.keys() >= set(members) else None,
            **dict(budget.totals(members)),
        )
        for name, members in document.groups().items()
    ]
    on_strength = math.fsum(share * ON_STRENGTH[sources[position].side] for position, share in shares.items())
    code_check = check_code(document)
    safety = (
        assess_safety(linear.distance, whole.total, document, on_strength if shares else None)
        if document.can_fail and linear.distance is not None
        else None
    )
    return TableResult(
        name=document.name,
        level=document.level,
        verdict=with_code_check(pronounce(document, sources, whole, safety, linear), code_check),
        code_check=code_check,
        complete=whole.total is not None,
        so_far=judged if whole.total is None and judged.total is not None else None,
        nominal=linear.distance,
        safety=safety,
        warnings=[*linear.warnings, *cautions(document, sources, whole)],
        groups=groups,
        sources=sources,
        **dict(whole),
    )


def _source_result(budget: _Budget, position: int, label: str, share: float | None) -> SourceResult:
    source, effect = budget.sources[position], budget.effects.get(position)
    sensitivity, (size, t) = budget.linear.sensitivities[position], budget.sizes[position]
    given: dict[Literal["sensitivity", "size"], float | None] = {"sensitivity": sensitivity, "size": size}
    return SourceResult(
        name=source.name,
        label=label,
        group=source.group,
        source_class=source.source_class,
        sensitivity=sensitivity,
        size=size,
        t=t,
        uncertainty=None if effect is None else abs(effect),
        variance=None if effect is None else effect**2,
        share=share,
        missing=[name for name, value in given.items() if value is None],
        side=source.side or default_side(source.group, sensitivity),
    )
