"""The distributions of a variable. Each is a standard form, moved and stretched."""

import math
from abc import abstractmethod
from typing import Annotated, Any, ClassVar, Literal, Self, Union

import numpy as np
from numpy.random import Generator
from pydantic import Discriminator, Field, Tag, model_validator
from scipy import special

from analyses.core.errors import Refused
from analyses.core.fields import Between, Input, NonNegative, Number, Positive
from analyses.core.formatting import as_given, exact
from analyses.core.formula.arrays import Floats
from analyses.core.validation import variant_tag

_SD = Field(title="Standard deviation")


class Distribution(Input):
    label: ClassVar[str]
    advice: ClassVar[str]

    distribution: str

    @abstractmethod
    def moments(self) -> tuple[float, float]:
        """The mean and the standard deviation."""

    @abstractmethod
    def placement(self) -> tuple[float, float]:
        """The variable is the first plus the second times its standard form."""

    @abstractmethod
    def from_normal(self, z: Floats) -> Floats:
        """The standard form at the same probability as a standard normal value, precise far into both tails."""

    def draw(self, random: Generator, out: Floats) -> None:
        """Samples of the standard form."""
        out[:] = self.from_normal(random.standard_normal(out=out))

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        """The parameters that change for it to have these moments, and keep its form."""
        own_mean, own_sd = self.moments()
        return {name: mean + (value - own_mean) * sd / own_sd for name, value in self.parameters().items()}

    def parameters(self) -> dict[str, float]:
        names = DISTRIBUTIONS[self.distribution].model_fields
        return {name: getattr(self, name) for name in names if name != "distribution"}

    def describe(self) -> str:
        given = (f"{name} {as_given(value, self.moments()[1])}" for name, value in self.parameters().items())
        return f"{self.label} ({', '.join(given)})"


class _ByMoments(Distribution):
    mean: Number = Field(title="Mean")
    sd: NonNegative = _SD

    def moments(self) -> tuple[float, float]:
        return self.mean, self.sd

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        return {"mean": mean, "sd": sd}


class Normal(_ByMoments):
    label = "Normal"
    advice = "Symmetric scatter from many small causes. It can be negative."
    distribution: Literal["normal"]

    def placement(self) -> tuple[float, float]:
        return self.mean, self.sd

    def from_normal(self, z: Floats) -> Floats:
        return z

    def draw(self, random: Generator, out: Floats) -> None:
        random.standard_normal(out=out)


class Lognormal(_ByMoments):
    label = "Lognormal"
    advice = (
        "Always positive, as a strength or a life. Give the variable's own mean and deviation, not its logarithm's."
    )
    distribution: Literal["lognormal"]
    mean: Positive = Field(title="Mean")

    @property
    def _log_sd(self) -> float:
        return math.sqrt(math.log1p((self.sd / self.mean) ** 2))

    def placement(self) -> tuple[float, float]:
        return 0, self.mean / math.hypot(1, self.sd / self.mean)

    def from_normal(self, z: Floats) -> Floats:
        return np.exp(self._log_sd * z)

    def draw(self, random: Generator, out: Floats) -> None:
        np.exp(np.multiply(random.standard_normal(out=out), self._log_sd, out), out)


class Gumbel(_ByMoments):
    label = "Gumbel"
    advice = "The largest of many, such as a year's highest load. Give the variable's own mean and deviation."
    distribution: Literal["gumbel"]

    def placement(self) -> tuple[float, float]:
        scale = self.sd * math.sqrt(6) / math.pi
        return self.mean - np.euler_gamma * scale, -scale

    def from_normal(self, z: Floats) -> Floats:
        """The standard form is the logarithm of an exponential value, and so falls as the variable rises."""
        return np.log(-special.log_ndtr(z))

    def draw(self, random: Generator, out: Floats) -> None:
        np.log(random.standard_exponential(out=out), out)


class _Bounded(Distribution):
    low: Number = Field(title="Low")
    high: Number = Field(title="High")

    @model_validator(mode="after")
    def _low_comes_first(self) -> Self:
        if self.high <= self.low:
            raise Refused.because(f"The high value must be above the low one, {exact(self.low)}.", "high")
        return self

    def placement(self) -> tuple[float, float]:
        return self.low, self.high - self.low


class Uniform(_Bounded):
    label = "Uniform"
    advice = "Any value between two limits is as likely as any other."
    distribution: Literal["uniform"]

    def moments(self) -> tuple[float, float]:
        return (self.low + self.high) / 2, (self.high - self.low) / math.sqrt(12)

    def from_normal(self, z: Floats) -> Floats:
        return special.ndtr(z)

    def draw(self, random: Generator, out: Floats) -> None:
        random.random(out=out)


class Triangular(_Bounded):
    label = "Triangular"
    advice = "Two limits, and a most likely value between them."
    distribution: Literal["triangular"]
    mode: Number = Field(title="Most likely")

    @model_validator(mode="after")
    def _mode_is_between(self) -> Self:
        if not self.low <= self.mode <= self.high:
            raise Refused.because(f"The mode must lie from {exact(self.low)} to {exact(self.high)}.", "mode")
        return self

    @property
    def _peak(self) -> float:
        return (self.mode - self.low) / (self.high - self.low)

    def moments(self) -> tuple[float, float]:
        spread = math.sqrt((1 - self._peak + self._peak**2) / 18)
        return (self.low + self.mode + self.high) / 3, (self.high - self.low) * spread

    def _quantile(self, below: Floats, above: Floats) -> Floats:
        return np.where(below < self._peak, np.sqrt(below * self._peak), 1 - np.sqrt(above * (1 - self._peak)))

    def from_normal(self, z: Floats) -> Floats:
        return self._quantile(special.ndtr(z), special.ndtr(-z))

    def draw(self, random: Generator, out: Floats) -> None:
        out[:] = self._quantile(random.random(out=out), 1 - out)


class Arcsine(_Bounded):
    label = "Arcsine"
    advice = "Swings between two limits like a sine, and so is most often near them."
    distribution: Literal["arcsine"]

    def moments(self) -> tuple[float, float]:
        return (self.low + self.high) / 2, (self.high - self.low) / math.sqrt(8)

    def from_normal(self, z: Floats) -> Floats:
        return np.square(np.sin(math.pi / 2 * special.ndtr(z)))

    def draw(self, random: Generator, out: Floats) -> None:
        np.square(np.sin(math.pi / 2 * random.random(out=out)), out)


class Weibull(Distribution):
    label = "Weibull"
    advice = "The weakest of many, such as a bearing's life. 63 % lie below the scale."
    distribution: Literal["weibull"]
    shape: Annotated[float, Between(0.1, 1000)] = Field(title="Shape")
    scale: Positive = Field(title="Scale")

    def moments(self) -> tuple[float, float]:
        first, second = (math.lgamma(1 + order / self.shape) for order in (1, 2))
        mean = self.scale * math.exp(first)
        return mean, mean * math.sqrt(math.expm1(second - 2 * first))

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        low, high = 0.1, 1000.0
        for _ in range(70):
            shape = math.sqrt(low * high)
            unit_mean, unit_sd = self.model_copy(update={"shape": shape, "scale": 1}).moments()
            low, high = (shape, high) if unit_sd * mean > sd * unit_mean else (low, shape)
        if not math.isclose(unit_sd * mean, sd * unit_mean, rel_tol=1e-6):
            raise Refused.because("No Weibull distribution has that mean and size.")
        return {"shape": shape, "scale": mean / unit_mean}

    def placement(self) -> tuple[float, float]:
        return 0, self.scale

    def from_normal(self, z: Floats) -> Floats:
        return np.power(-special.log_ndtr(-z), 1 / self.shape)

    def draw(self, random: Generator, out: Floats) -> None:
        np.power(random.standard_exponential(out=out), 1 / self.shape, out)


class Exponential(Distribution):
    label = "Exponential"
    advice = "The time to an event that comes at a constant rate."
    distribution: Literal["exponential"]
    mean: Positive = Field(title="Mean")

    def moments(self) -> tuple[float, float]:
        return self.mean, self.mean

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        if sd != self.mean:
            raise Refused.because("The size of an exponential variable is its mean. Change that instead.")
        return {"mean": mean}

    def placement(self) -> tuple[float, float]:
        return 0, self.mean

    def from_normal(self, z: Floats) -> Floats:
        return -special.log_ndtr(-z)

    def draw(self, random: Generator, out: Floats) -> None:
        random.standard_exponential(out=out)


class Student(Distribution):
    label = "Student's t"
    advice = "A mean from few measurements. Its deviation is the scale times √(dof/(dof − 2))."
    distribution: Literal["student"]
    mean: Number = Field(title="Mean")
    scale: Positive = Field(title="Scale")
    dof: Annotated[
        float, Between(2.001, 1e9, "more than 2 degrees of freedom, since fewer have no standard deviation")
    ] = Field(title="Degrees of freedom")

    def moments(self) -> tuple[float, float]:
        return self.mean, self.scale * math.sqrt(self.dof / (self.dof - 2))

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        return {"mean": mean, "scale": self.scale * (sd / self.moments()[1])}

    def placement(self) -> tuple[float, float]:
        return self.mean, self.scale

    def from_normal(self, z: Floats) -> Floats:
        return np.copysign(special.stdtrit(self.dof, special.ndtr(-np.abs(z))), z)

    def draw(self, random: Generator, out: Floats) -> None:
        out[:] = random.standard_t(self.dof, len(out))


class Constant(Distribution):
    label = "Constant"
    advice = "Known well enough to add no uncertainty."
    distribution: Literal["constant"]
    value: Number = Field(title="Value")

    def moments(self) -> tuple[float, float]:
        return self.value, 0.0

    def moved_to(self, mean: float, sd: float) -> dict[str, Any]:
        if sd:
            raise Refused.because("A constant has no size. Give it a distribution first.")
        return {"value": mean}

    def placement(self) -> tuple[float, float]:
        return self.value, 1

    def from_normal(self, z: Floats) -> Floats:
        return np.zeros_like(z)

    def draw(self, random: Generator, out: Floats) -> None:
        out.fill(0)


DISTRIBUTIONS: dict[str, type[Distribution]] = {
    "normal": Normal,
    "lognormal": Lognormal,
    "uniform": Uniform,
    "triangular": Triangular,
    "weibull": Weibull,
    "gumbel": Gumbel,
    "exponential": Exponential,
    "arcsine": Arcsine,
    "student": Student,
    "constant": Constant,
}


def distributed(base: type[Input], *, is_optional: bool = False) -> Any:
    """The type of an object that has the keys of `base` beside those of any one distribution."""
    variants: dict[str | None, type] = {
        name: type(f"{kind.__name__}{base.__name__}", (kind, base), {"__module__": base.__module__})
        for name, kind in DISTRIBUTIONS.items()
    }
    variants |= {None: base} if is_optional else {}

    def variant(given: Any) -> str:
        found = given.get("distribution") if isinstance(given, dict) else getattr(given, "distribution", None)
        return variant_tag(repr(found))

    return Annotated[
        Union[*(Annotated[kind, Tag(variant_tag(repr(name)))] for name, kind in variants.items())],
        Discriminator(
            variant,
            custom_error_type="distribution",
            custom_error_message=f"Give an object whose distribution is one of: {', '.join(DISTRIBUTIONS)}",
        ),
    ]
