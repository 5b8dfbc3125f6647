"""From the nominal distance and the total uncertainty to safety factors, and to a sentence."""

import math
from collections.abc import Sequence

from analyses.core.formatting import counted, exact, listed, percent, significant, told_apart
from analyses.core.kinds import Verdict
from analyses.core.table.document import TableDocument
from analyses.core.table.results import Safety, SourceResult, Totals
from analyses.core.table.target import Requirement, Target

# A design sized to pass exactly must not fail on the last bit of a logarithm.
_ROUNDING = 1e-12


def _factor(distance: float) -> float | None:
    return math.exp(distance) if abs(distance) < 700 else None


def _reaches(value: float, required: float) -> bool:
    return value >= required - _ROUNDING


def assess_safety(distance: float, uncertainty: float | None, requirement: Requirement) -> Safety:
    """`distance` is δ and `uncertainty` is τ. Without τ nothing is approved."""
    nominal = Safety(
        distance=distance,
        factor=math.exp(distance),
        z=requirement.z,
        required_extra_distance=requirement.required_extra_distance,
        required_extra_factor=math.exp(requirement.required_extra_distance),
        required_index=requirement.required_index,
    )
    if uncertainty is None:
        return nominal
    statistical = requirement.z * uncertainty
    for_index = (requirement.required_index or 0) * uncertainty
    return nominal.model_copy(
        update={
            "index": distance / uncertainty if uncertainty else None,
            "statistical_distance": statistical,
            "statistical_factor": _factor(statistical),
            "extra_distance": distance - statistical,
            "extra_factor": _factor(distance - statistical),
            "factor_for_required_index": None if requirement.required_index is None else _factor(for_index),
            "approved": distance > 0
            and _reaches(distance - statistical, nominal.required_extra_distance)
            and _reaches(distance, for_index),
        }
    )


def pronounce(
    document: TableDocument, sources: Sequence[SourceResult], whole: Totals, safety: Safety | None
) -> Verdict:
    if whole.total is None:
        return _incomplete(sources, "Not approved" if safety else "No result yet")
    if document.level == "basic":
        return Verdict(
            status="no-verdict",
            sentence=f"The total VRPN is {whole.variance:.0f}{_leader(sources)}.",
            detail="Scores rank concepts and sources. They give no safety factor.",
        )
    if safety is None or document.target is None:
        return Verdict(
            status="no-verdict",
            sentence=f"The total uncertainty is {significant(whole.total)}{_leader(sources)}.",
            detail="A verdict needs a nominal strength and load, or a life and the life required.",
        )
    return Verdict(
        status="approved" if safety.approved else "not-approved",
        sentence=f"{'Approved' if safety.approved else 'Not approved'}: {_grounds(document.target, safety)}.",
        detail=_how_the_margin_is_spent(document.target, safety),
    )


def _incomplete(sources: Sequence[SourceResult], opening: str) -> Verdict:
    if not sources:
        return Verdict(status="incomplete", sentence=f"{opening}: no source of uncertainty is listed.", detail="")
    gaps = [f"{source.label} ({', '.join(source.missing)})" for source in sources if source.missing]
    return Verdict(
        status="incomplete",
        sentence=f"{opening}: the table is incomplete, with {len(gaps):,} of {counted(len(sources), 'source')} "
        "still to judge.",
        detail=f"Missing: {listed(gaps, most=6)}.",
    )


def _leader(sources: Sequence[SourceResult]) -> str:
    largest = max(source.share or 0 for source in sources)
    leaders = [source.label for source in sources if source.share and math.isclose(source.share, largest)]
    if not leaders:
        return ""
    if len(leaders) == 1:
        return f", and {leaders[0]} leads with {percent(largest)} of the variance"
    return f", and {listed(leaders, most=3)} lead with {percent(largest)} of the variance each"


def _against(name: str, value: float, required: float) -> str:
    shown, wanted = told_apart(required if 0 < required - value <= _ROUNDING * max(required, 1) else value, required)
    return f"the {name} is {shown}, and {wanted} is required"


def _grounds(target: Target, safety: Safety) -> str:
    if safety.extra_factor is None:
        grounds = [_against("extra distance", safety.extra_distance or 0, safety.required_extra_distance)]
    else:
        grounds = [_against("extra factor", safety.extra_factor, safety.required_extra_factor)]
    if safety.required_index is not None and safety.index is not None:
        grounds.append(_against("Cornell index", safety.index, safety.required_index))
    if safety.distance == 0:
        grounds.insert(0, f"the {target.capacity_name} only equals the {target.demand_name}")
    return "; ".join(grounds)


def _how_the_margin_is_spent(target: Target, safety: Safety) -> str:
    nominal = f"The nominal {target.capacity_name} is {significant(safety.factor)} times the {target.demand_name}."
    if safety.statistical_factor is None or safety.extra_factor is None:
        return f"{nominal} The listed uncertainties call for a factor too large to state."
    return (
        f"{nominal} The listed uncertainties call for a factor of {significant(safety.statistical_factor)} "
        f"(z = {exact(safety.z)}). That leaves a factor of {significant(safety.extra_factor)} for rare events "
        "and for what nobody has thought of."
    )
