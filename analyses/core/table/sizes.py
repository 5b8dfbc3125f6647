"""The ways to a size. A row keeps its method and inputs, so that a reader sees where the number came from."""

import math
import statistics
from abc import abstractmethod
from functools import lru_cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self, Union

import numpy as np
from pydantic import Discriminator, Field, Tag, model_validator
from scipy import special

from analyses.core.errors import Refused
from analyses.core.fields import Between, Input, NonNegative, Number, Positive
from analyses.core.formatting import exact
from analyses.core.validation import variant_tag

MAX_SAMPLE_VALUES = 10_000


def t_correction(degrees_of_freedom: float) -> float:
    """t = t₀.₉₇₅/z₀.₉₇₅: widens a standard deviation that was estimated from few data."""
    return float(special.stdtrit(degrees_of_freedom, 0.975) / special.ndtri(0.975))


def is_t_of_a_sample(t: float) -> bool:
    """Whether it is the t of some number of values, to more digits than anyone types."""
    corrections = special.stdtrit(np.arange(1, MAX_SAMPLE_VALUES), 0.975) / special.ndtri(0.975)
    return bool(np.isclose(corrections, t, rtol=1e-13, atol=0).any())


class Tests(Input):
    """The tests that a size rests on."""

    count: int
    parameters: int = Field(default=1, description="How many were fitted.")
    worth: float = Field(default=1, description="The degrees of freedom that each test adds.")
    is_of_mean: bool = Field(default=False, description="The size falls as 1/√n.")

    def t(self) -> float:
        return t_correction(max(self.count * self.worth - self.parameters, 1))

    def of_the_mean(self) -> "Tests":
        return self.model_copy(update={"is_of_mean": True})


class SizeMethod(Input):
    label: ClassVar[str]
    advice: ClassVar[str]  # when to use it
    formula: ClassVar[str]

    method: str

    @abstractmethod
    def standard_deviation(self) -> float:
        """s"""

    def t(self) -> float:
        return 1.0

    @property
    def is_relative(self) -> bool:
        """Whether the size is a share of the nominal value, and so has no unit."""
        return isinstance(self, LogRange | PercentError | Peak | WeibullShape | ReliabilityFactors)

    def basis(self) -> str:
        """The method, its inputs and its formula, in one line."""
        inputs = [
            f"{(field.title or name).lower()} {'; '.join(map(exact, value if isinstance(value, list) else [value]))}"
            for name, field in type(self).model_fields.items()
            if isinstance(value := getattr(self, name), float | list)
        ]
        return f"{self.label}: {', '.join(inputs)}. s = {self.formula}."


class _Interval(SizeMethod):
    low: Number = Field(title="Low")
    high: Number = Field(title="High")

    @model_validator(mode="after")
    def _low_comes_first(self) -> Self:
        if self.high < self.low:
            raise Refused.because(f"The high value must be at least the low one, {exact(self.low)}.", "high")
        return self


class Range(_Interval):
    label = "Range"
    advice = "Any value between two limits is as likely as any other."
    formula = "(high − low)/√12"
    method: Literal["range"]

    def standard_deviation(self) -> float:
        return (self.high - self.low) / math.sqrt(12)


class ExtremeRange(_Interval):
    label = "Extreme range"
    advice = "Most values lie near the middle, and each limit is passed about once in 1,000."
    formula = "(high − low)/6"
    method: Literal["extreme-range"]

    def standard_deviation(self) -> float:
        return (self.high - self.low) / 6


class LogRange(_Interval):
    label = "Range of a factor"
    advice = "A factor lies somewhere between two values. Gives a relative size."
    formula = "ln(high/low)/√12"
    method: Literal["log-range"]
    low: Positive = Field(title="Low")
    high: Positive = Field(title="High")

    def standard_deviation(self) -> float:
        return math.log(self.high / self.low) / math.sqrt(12)


class Tolerance(SizeMethod):
    label = "Tolerance"
    advice = "The drawing allows ± d, and parts use all of it."
    formula = "d/√3"
    method: Literal["tolerance"]
    plus_minus: NonNegative = Field(title="Plus or minus")

    def standard_deviation(self) -> float:
        return self.plus_minus / math.sqrt(3)


class PercentError(SizeMethod):
    label = "Largest error"
    advice = "The worst error you think possible, either way, in percent. Gives a relative size."
    formula = "percent/(100·√3)"
    method: Literal["percent-error"]
    percent: NonNegative = Field(title="Percent")

    def standard_deviation(self) -> float:
        return self.percent / (100 * math.sqrt(3))


class Peak(SizeMethod):
    label = "Peak value"
    advice = "You know the nominal value and a peak that is passed once in 1,000. Gives a relative size."
    formula = "(peak − nominal)/(3·nominal)"
    method: Literal["peak"]
    nominal: Positive = Field(title="Nominal")
    peak: Positive = Field(title="Peak")

    @model_validator(mode="after")
    def _peak_is_highest(self) -> Self:
        if self.peak < self.nominal:
            raise Refused.because(f"The peak must be at least the nominal value, {exact(self.nominal)}.", "peak")
        return self

    def standard_deviation(self) -> float:
        return (self.peak - self.nominal) / (3 * self.nominal)


class _Values(SizeMethod):
    values: list[Number] = Field(title="Values", min_length=2, max_length=MAX_SAMPLE_VALUES)
    log: bool = Field(default=False, title="Use their logarithms, which gives a relative size")

    @model_validator(mode="after")
    def _logarithms_exist(self) -> Self:
        if self.log and min(self.values) <= 0:
            raise Refused.because(f"Logarithms need values above 0, not {exact(min(self.values))}.", "values")
        return self

    @property
    def is_relative(self) -> bool:
        return self.log

    def standard_deviation(self) -> float:
        return statistics.stdev(map(math.log, self.values) if self.log else self.values)

    def t(self) -> float:
        return t_correction(len(self.values) - 1)

    def basis(self) -> str:
        return f"{super().basis()} n = {len(self.values)}{', on logarithms' if self.log else ''}."


class Sample(_Values):
    label = "Scatter of a sample"
    advice = "You have measured values, and want how much one more would vary."
    formula = "sample standard deviation"
    method: Literal["sample"]


class SampleMean(_Values):
    label = "Mean of a sample"
    advice = "The nominal value is the mean of a few measurements, and so is uncertain itself."
    formula = "sample standard deviation/√n"
    method: Literal["sample-mean"]

    def standard_deviation(self) -> float:
        return super().standard_deviation() / math.sqrt(len(self.values))


class AlternativeModels(_Values):
    label = "Rival models"
    advice = "Several credible models give different answers. Enter each one's answer."
    formula = "sample standard deviation"
    method: Literal["alternative-models"]


class WeibullShape(SizeMethod):
    label = "Weibull shape"
    advice = "Life or strength follows a Weibull distribution of known shape b. Gives a relative size."
    formula = "√(ln Γ(1 + 2/b) − 2 ln Γ(1 + 1/b))"
    method: Literal["weibull-shape"]
    shape: Annotated[float, Between(0.01, 10_000)] = Field(title="Shape")

    def standard_deviation(self) -> float:
        return math.sqrt(math.lgamma(1 + 2 / self.shape) - 2 * math.lgamma(1 + 1 / self.shape))


Reliability = Annotated[float, Between(1e-15, 1 - 1e-15, "a reliability between 0 and 1, such as 0.99")]


class ReliabilityFactors(SizeMethod):
    label = "Reliability factors"
    advice = "A handbook lists a strength factor k for each reliability R, with k = 1 at R = 0.5."
    formula = "the least-squares fit of ln Φ(ln k/s) to ln(1 − R)"
    method: Literal["reliability-factors"]
    factors: list[Positive] = Field(title="Factors", min_length=1, max_length=100)
    reliabilities: list[Reliability] = Field(title="Reliabilities", min_length=1, max_length=100)

    @model_validator(mode="after")
    def _can_be_fitted(self) -> Self:
        if len(self.factors) != len(self.reliabilities):
            raise Refused.because(f"Give one reliability for each of the {len(self.factors)} factors.", "reliabilities")
        for factor, reliability in zip(self.factors, self.reliabilities, strict=True):
            if np.sign(1 - factor) != np.sign(reliability - 0.5):
                raise Refused.because(
                    f"The factor {exact(factor)} cannot belong to the reliability {exact(reliability)}: "
                    "a factor is 1 at 0.5, and below 1 at higher reliabilities. Check the order of both lists.",
                    "factors",
                )
        if set(self.factors) == {1}:
            raise Refused.because("Give at least one factor other than 1.", "factors")
        return self

    def standard_deviation(self) -> float:
        return _fit_reliability_factors(tuple(self.factors), tuple(self.reliabilities))


@lru_cache(maxsize=1024)
def _fit_reliability_factors(factors: tuple[float, ...], reliabilities: tuple[float, ...]) -> float:
    informative = np.array(factors) != 1
    log_factors, survival = np.log(factors)[informative], np.array(reliabilities)[informative]
    # Each pair alone fixes an s, and the best fit lies among those. A grid that closes in cannot be trapped
    # by a local minimum the way a line search can.
    alone = -log_factors / special.ndtri(survival)
    low, high = alone.min(), alone.max()
    for _ in range(8):
        grid = np.geomspace(low, high, 101)
        misfit = ((special.log_ndtr(log_factors / grid[:, None]) - np.log1p(-survival)) ** 2).sum(axis=1)
        best = int(misfit.argmin())
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, 100)]
    return float(grid[best])


SIZE_METHODS: dict[str, type[SizeMethod]] = {
    "range": Range,
    "extreme-range": ExtremeRange,
    "log-range": LogRange,
    "tolerance": Tolerance,
    "percent-error": PercentError,
    "peak": Peak,
    "sample": Sample,
    "sample-mean": SampleMean,
    "alternative-models": AlternativeModels,
    "weibull-shape": WeibullShape,
    "reliability-factors": ReliabilityFactors,
}


def _size_variant(size: Any) -> str:
    if isinstance(size, SizeMethod):
        return variant_tag(size.method)
    return variant_tag(f"{size.get('method')}" if isinstance(size, dict) else "")


if TYPE_CHECKING:
    Size = float | SizeMethod
else:
    _VARIANTS = {"": NonNegative, **SIZE_METHODS}
    Size = Annotated[
        Union[*(Annotated[variant, Tag(variant_tag(name))] for name, variant in _VARIANTS.items())],
        Discriminator(
            _size_variant,
            custom_error_type="size_method",
            custom_error_message=f"Give a number, or an object whose method is one of: {', '.join(SIZE_METHODS)}",
        ),
    ]
