"""How much each event matters to a top event."""

import math
from collections.abc import Mapping, Sequence

from faulttrees.core.kernel.conditionals import Conditional
from faulttrees.core.model import Model
from faulttrees.core.results import Importance, Ratio


def _ratio(numerator: float, denominator: float) -> Ratio:
    if denominator and math.isfinite(ratio := numerator / denominator):
        return ratio
    return "infinite" if numerator else None


def importance_of(
    model: Model,
    causes: Sequence[int],
    top: float,
    conditionals: Mapping[int, Conditional],
    shares: Mapping[int, float] | None,
) -> list[Importance]:
    rows = []
    for cause, probability in zip(causes, model.probabilities[list(causes)].tolist(), strict=True):
        if_working, if_failed, slope = conditionals.get(cause, Conditional(top, top, 0.0))
        criticality = _ratio(probability * slope, top)
        rows.append(
            Importance(
                name=model.causes[cause].name,
                probability=probability,
                birnbaum=slope,
                criticality=min(criticality, 1) if isinstance(criticality, float) else None,
                fussell_vesely=None if shares is None else shares.get(cause, 0),
                risk_achievement_worth=_ratio(if_failed, top),
                risk_reduction_worth=_ratio(top, if_working),
            )
        )
    return sorted(rows, key=lambda row: (-(row.criticality or 0), -row.birnbaum))
