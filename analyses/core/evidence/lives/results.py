"""What life data give, and what they offer to basic events and gearbox parts."""

from typing import Literal

from pydantic import Field

from analyses.core import units
from analyses.core.errors import quote
from analyses.core.evidence.findings import Finding
from analyses.core.evidence.lives.document import Distribution
from analyses.core.evidence.lives.fitting import Interval
from analyses.core.evidence.lives.replacement import Replacement
from analyses.core.failure_offers import NoOffer, WeibullOffer
from analyses.core.formatting import amount, counted, significant


class LifeResult(Finding):
    kind: Literal["life-data"] = "life-data"
    distribution: Distribution
    unit: str
    failures: int
    suspensions: int
    is_bound: bool = Field(description="The shape is assumed, and every life is a lower bound at 90 % confidence.")
    b10: float = Field(description="The life by which 10 % have failed.")
    shape: float | None = Field(description="b, of a Weibull distribution.")
    scale: float | None = Field(description="η, of a Weibull distribution.")
    median: float
    scatter: float = Field(description="The standard deviation of the logarithm of a life.")
    intervals95: dict[str, Interval] = Field(
        description="By the likelihood ratio, for `b10` and both parameters. An end that the data leave open is null."
    )
    fit_p: float | None
    replacement: Replacement | None = Field(description="Null without costs.")


def weibull_offer(finding: Finding) -> WeibullOffer | NoOffer:
    """In hours. A year has 8,760 of them here, as it has in a mission time."""
    if not isinstance(finding, LifeResult):
        return NoOffer("has no result.")
    if finding.shape is None or finding.scale is None:
        return NoOffer("is a lognormal fit. Set its distribution to Weibull.")
    if not finding.unit:
        return NoOffer("states no unit for its lives. Give it one in its settings, such as h or years.")
    if not units.is_time(finding.unit):
        return NoOffer(f"has its lives in {quote(finding.unit)}, which is no unit of time.")
    hours = units.factor(finding.unit, "h", year_hours=units.HOURS_PER_YEAR)
    data = f"{counted(finding.failures, 'failure')} and {counted(finding.suspensions, 'suspension')}"
    shape, scale = significant(finding.shape), f"{amount(finding.scale * hours)} h"
    scale += "" if hours == 1 else f" ({amount(finding.scale)} {finding.unit})"
    if finding.is_bound:
        basis = f"A lower bound at 90 % confidence from {data}: the scale {scale}, for the assumed shape {shape}."
    else:
        low, high = map(amount, (end and end * hours for end in finding.intervals95["b10"]))
        basis = (
            f"A Weibull fit to {data}: the shape {shape} and the scale {scale}. "
            f"Its 95 % interval for B10, {low} to {high} h, is not passed on."
        )
    return WeibullOffer(finding.shape, finding.scale * hours, basis)
