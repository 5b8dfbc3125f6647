"""What is known of how an event fails. All times are in hours."""

import math
from itertools import pairwise
from statistics import NormalDist
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Between, Input, Line, NonNegative, Positive
from analyses.core.validation import variant_tag

Probability = Annotated[float, Between(0, 1, "a probability from 0 to 1")]

FROZEN = "Worked out from a formula, for a mission of"  # starts the basis of such an event

MAX_POINTS = 500

Z95 = NormalDist().inv_cdf(0.95)


class FixedProbability(Input):
    type: Literal["probability"] = "probability"
    probability: Probability


class Timed(Input):
    duty: Positive = Field(default=1, description="Hours of use for each hour of the mission.")
    exposure: NonNegative | None = Field(default=None, description="Hours of its own, in place of the mission time.")


class FailureRate(Timed):
    type: Literal["rate"] = "rate"
    rate: NonNegative = Field(description="λ, per hour.")
    repair_time: Positive | None = Field(default=None, description="The mean, 1/μ. Without it, nothing is repaired.")
    on_demand: Probability = Field(default=0, description="γ, the probability that it has failed at the start.")


class WeibullLife(Timed):
    type: Literal["weibull"] = "weibull"
    shape: Annotated[float, Between(0.01, 1000)]
    scale: Positive = Field(description="η, counted from the end of the failure-free time.")
    location: NonNegative = Field(default=0, description="t₀, the failure-free time.")


class PeriodicTest(Timed):
    """A failure lies unseen until the next test."""

    type: Literal["periodic-test"] = "periodic-test"
    rate: NonNegative = Field(description="λ, per hour.")
    interval: Positive
    first_test: NonNegative | None = Field(default=None, description="By default after one interval.")
    repair_time: Positive | None = Field(default=None, description="The mean. Without it, repair takes no time.")

    @property
    def first(self) -> float:
        return self.interval if self.first_test is None else self.first_test


class PeriodProbability(Input):
    """The probability of failing at some time within a period. It fits only a mission of that length."""

    type: Literal["period"] = "period"
    probability: Probability
    period: Positive
    constant_rate: bool = Field(default=False, description="Assume so, to convert it to another length of time.")
    wears_out: bool = Field(default=False, description="By wear or fatigue. It is never converted to a longer time.")
    assumed_tails: bool = Field(default=False, description="It was sampled from assumed distributions.")


class FailureCurve(Input):
    """The probability of having failed by each of some times, with straight lines between them."""

    type: Literal["curve"] = "curve"
    times: list[NonNegative] = Field(min_length=2, max_length=MAX_POINTS, description="Rising, from 0.")
    probabilities: list[Probability] = Field(min_length=2, max_length=MAX_POINTS)

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.times[0] or any(later <= earlier for earlier, later in pairwise(self.times)):
            raise Refused.because("The times must start at 0, and rise.", "times")
        if len(self.probabilities) != len(self.times):
            raise Refused.because(f"Give one for each of the {len(self.times):,} times.", "probabilities")
        if self.probabilities != sorted(self.probabilities):
            raise Refused.because("The probability of having failed cannot fall with time.", "probabilities")
        return self


def _variant(given: Any) -> str:
    return variant_tag(str(given.get("type") if isinstance(given, dict) else getattr(given, "type", None)))


FailureModel = Annotated[
    Annotated[FixedProbability, Tag(variant_tag("probability"))]
    | Annotated[FailureRate, Tag(variant_tag("rate"))]
    | Annotated[WeibullLife, Tag(variant_tag("weibull"))]
    | Annotated[PeriodicTest, Tag(variant_tag("periodic-test"))]
    | Annotated[PeriodProbability, Tag(variant_tag("period"))]
    | Annotated[FailureCurve, Tag(variant_tag("curve"))],
    Discriminator(
        _variant,
        custom_error_type="failure_model",
        custom_error_message=(
            "Give an object whose type is one of: probability, rate, weibull, periodic-test, period, curve"
        ),
    ),
]


def main_figure(model: FailureModel) -> float:
    """The figure that an uncertainty is about."""
    if isinstance(model, FixedProbability | PeriodProbability):
        return model.probability
    if isinstance(model, FailureCurve):
        return model.probabilities[-1]
    return model.scale if isinstance(model, WeibullLife) else model.rate


class Uncertainty(Input):
    """Of an event's probability, rate or Weibull scale. The figure that the event gives is the mean."""

    distribution: Literal["lognormal", "normal", "uniform", "gamma", "beta"] = "lognormal"
    error_factor: Annotated[float, Between(1, 1e4)] | None = Field(
        default=None, description="Of a lognormal: its 95th percentile over its median."
    )
    relative_sd: Annotated[float, Between(0, 100)] | None = Field(
        default=None, description="Of any other: the standard deviation over the mean."
    )
    shared: Line = Field(default="", description="Events that give the same name here are high or low together.")

    @model_validator(mode="after")
    def _has_its_own_measure(self) -> Self:
        wanted, other = ("error_factor", "relative_sd")[:: 1 if self.distribution == "lognormal" else -1]
        if getattr(self, wanted) is None:
            raise Refused.because(f"A {self.distribution} uncertainty needs this.", wanted)
        if getattr(self, other) is not None:
            raise Refused.because(f"A {self.distribution} uncertainty takes {wanted} instead.", other)
        if self.distribution == "uniform" and self.spread > 1 / math.sqrt(3) + 1e-12:
            raise Refused.because("Above 0.577, a uniform distribution reaches below zero.", wanted)
        return self

    @property
    def spread(self) -> float:
        """The standard deviation of the logarithm for a lognormal, else the relative one."""
        return math.log(self.error_factor) / Z95 if self.error_factor else self.relative_sd or 0.0


def beta_shapes(mean: float, relative_sd: float) -> tuple[float, float]:
    """α and β. They are positive only if such a distribution exists."""
    if not 0 < mean < 1 or not relative_sd:
        return 0, 0
    total = (1 - mean) / (mean * relative_sd**2) - 1
    return mean * total, (1 - mean) * total
