"""How far a design stands from approval, as one number."""

import math
from typing import Literal

import numpy as np
from pydantic import Field

from analyses.core.errors import Refused
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Outcome
from analyses.core.table.document import TableDocument, TableHeader
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.table.target import Requirement

Status = Literal["approved", "not-approved", "incomplete", "no-verdict"]


def needed_distance(uncertainty: Floats | float, requirement: Requirement) -> Floats:
    """The δ that just passes."""
    statistical = requirement.z * uncertainty + requirement.required_extra_distance
    return np.asarray(np.maximum(statistical, (requirement.required_index or 0) * uncertainty))


class Standing(Outcome):
    status: Status
    sentence: str
    total: float | None = Field(description="τ")
    spare: float | None = Field(
        description="δ less the δ that would just pass. Negative while the VMEA's margin is not met."
    )

    @classmethod
    def of(cls, table: TableDocument, result: TableResult | None = None) -> "Standing":
        result, spare = result or evaluate_table(table), None
        if result.safety and result.total is not None:
            spare = result.safety.distance - float(needed_distance(result.total, table.requirement))
        return cls(status=result.verdict.status, sentence=result.verdict.sentence, total=result.total, spare=spare)


def margin_title(table: TableHeader) -> str:
    return "Safety factor over that needed" if table.is_logarithmic else "Distance to spare"


def margin(table: TableHeader, spare: float) -> float:
    """As it is shown: on the log scale a factor, which passes from 1; else a distance, which passes from 0."""
    return math.exp(min(max(spare, -600), 600)) if table.is_logarithmic else spare


def require_result(table: TableDocument, *, verdict: bool = False) -> TableResult:
    if table.level == "basic":
        raise Refused.because("Scores give no margin to improve. Promote the table, and give it physical values.")
    if not (result := evaluate_table(table)).complete:
        raise Refused.because(f"Finish the table first. {result.verdict.sentence}")
    if verdict and not result.safety:
        raise Refused.because("The table has no verdict yet. Give it nominal values, or a formula that can fail.")
    return result
