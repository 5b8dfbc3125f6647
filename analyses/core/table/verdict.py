"""From the nominal distance and the total uncertainty to safety factors, and to a sentence."""

import math
from collections.abc import Sequence

from analyses.core.formatting import counted, exact, listed, percent, significant, to_the_error, told_apart
from analyses.core.kinds import Verdict
from analyses.core.table.document import TableDocument, TableHeader
from analyses.core.table.linearisation import Linearisation, advice_on_namesakes
from analyses.core.table.results import Safety, SourceResult, TableResult, Totals
from analyses.core.table.target import FormulaTarget, Target

# A design sized to pass exactly must not fail on the last bit of a logarithm.
_ROUNDING = 1e-12


def assess_safety(
    distance: float, uncertainty: float | None, table: TableHeader, strength_share: float | None = None
) -> Safety:
    """`distance` is δ, `uncertainty` is τ, and `strength_share` is of τ². Without τ nothing is approved."""
    requirement = table.requirement
    slack = _ROUNDING * (1 if table.is_logarithmic else abs(distance))

    def factor(of: float) -> float | None:
        return math.exp(of) if table.is_logarithmic and abs(of) < 700 else None

    nominal = Safety(
        distance=distance,
        factor=factor(distance),
        z=requirement.z,
        required_extra_distance=requirement.required_extra_distance,
        required_extra_factor=factor(requirement.required_extra_distance),
        required_index=requirement.required_index,
    )
    if uncertainty is None:
        return nominal
    statistical = requirement.z * uncertainty
    for_index = (requirement.required_index or 0) * uncertainty
    required = max(statistical + nominal.required_extra_distance, for_index)
    if table.is_logarithmic:
        utilisation = factor((required - distance) / requirement.exponent)
    else:
        utilisation = required / distance if distance > 0 else None
    return nominal.model_copy(
        update={
            "index": distance / uncertainty if uncertainty else None,
            "statistical_distance": statistical,
            "statistical_factor": factor(statistical),
            "extra_distance": distance - statistical,
            "extra_factor": factor(distance - statistical),
            "factor_for_required_index": None if requirement.required_index is None else factor(for_index),
            "utilisation": utilisation,
            "implied_strength_factor": None if strength_share is None else factor(strength_share * required),
            "implied_load_factor": None if strength_share is None else factor((1 - strength_share) * required),
            "approved": distance > 0
            and distance - statistical >= nominal.required_extra_distance - slack
            and distance >= for_index - slack,
        }
    )


def pronounce(
    document: TableDocument,
    sources: Sequence[SourceResult],
    whole: Totals,
    safety: Safety | None,
    linear: Linearisation,
) -> Verdict:
    opening = "Not approved" if document.can_fail else "No result yet"
    if linear.obstacle:
        return Verdict(
            status="incomplete", sentence=f"{opening}: {linear.obstacle}.", detail=advice_on_namesakes(document)
        )
    if whole.total is None:
        return _incomplete(sources, opening)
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
            detail=f"The formula's value at the means is {_amount(document.target, linear.distance, whole.total / 10)}."
            if document.target
            else "A verdict needs a nominal strength and load, a life and the life required, or a formula.",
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


def utilisation_of(document: object, result: TableResult) -> float | None:
    """The larger of the VMEA's and the code check's."""
    own = result.safety.utilisation if result.safety else None
    if not (check := result.code_check):
        return own
    if not result.safety:
        return None if check.passes else check.utilisation
    return None if own is None or check.utilisation is None else max(own, check.utilisation)


def against_required(document: object, result: TableResult) -> str:
    """Such as "1.39 against 1.50". Blank where one pair of figures does not tell it all."""
    safety = result.safety if result.code_allows else None
    if not safety or safety.extra_factor is None or safety.required_extra_factor is None or safety.required_index:
        return ""
    return " against ".join(_beside(safety.extra_factor, safety.required_extra_factor)) if safety.distance > 0 else ""


def _beside(value: float, required: float) -> tuple[str, str]:
    return told_apart(required if 0 < required - value <= _ROUNDING * max(required, 1) else value, required)


def _against(name: str, value: float, required: float) -> str:
    shown, wanted = _beside(value, required)
    return f"the {name} is {shown}, and {wanted} is required"


def _grounds(target: Target, safety: Safety) -> str:
    if isinstance(target, FormulaTarget) and target.meaning == "margin":
        left = max(safety.extra_distance or 0, 0) if safety.approved else safety.extra_distance
        grounds = [f"the extra distance is {_amount(target, left)}, and 0 is required"]
    elif safety.extra_factor is None or safety.required_extra_factor is None:
        grounds = [_against("extra distance", safety.extra_distance or 0, safety.required_extra_distance)]
    else:
        grounds = [_against("extra factor", safety.extra_factor, safety.required_extra_factor)]
    if safety.required_index is not None and safety.index is not None:
        grounds.append(_against("Cornell index", safety.index, safety.required_index))
    if safety.distance == 0:
        grounds.insert(0, f"the {target.capacity_name} only equals the {target.demand_name}")
    return "; ".join(grounds)


def _amount(target: Target, value: float | None, error: float = 0) -> str:
    return f"{to_the_error(value, error)}\u00a0{target.unit}".strip()


def _how_the_margin_is_spent(target: Target, safety: Safety) -> str:
    if safety.factor is None:
        return (
            f"The nominal margin is {_amount(target, safety.distance)}. The listed uncertainties call for "
            f"{_amount(target, safety.statistical_distance)} of it (z = {exact(safety.z)})."
        )
    nominal = f"The nominal {target.capacity_name} is {significant(safety.factor)} times the {target.demand_name}."
    if safety.statistical_factor is None or safety.extra_factor is None:
        return f"{nominal} The listed uncertainties call for a factor too large to state."
    return (
        f"{nominal} The listed uncertainties call for a factor of {significant(safety.statistical_factor)} "
        f"(z = {exact(safety.z)}). That leaves a factor of {significant(safety.extra_factor)} for rare events "
        "and for what nobody has thought of."
    )
