"""One part of a gearbox, and the ways to its life."""

from collections import Counter
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from analyses.core.errors import Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, NonNegative, Positive, Text, Whole
from gears.core.gearbox.curves import STANDARD_CURVES
from gears.core.gearbox.elements import ELEMENTS, ElementKind

LIFE_SOURCES = ("life_h", "life_cycles", "bearing", "safety")

Count = Annotated[int, Whole(1, 10_000)]
Ftb = Annotated[float, Between(0, 0.999999, "an f from 0 to below 1")]
WeibullSlope = Annotated[float, Between(0.2, 20, "a shape from 0.2 to 20")]
FailureProbability = Annotated[float, Between(1e-30, 0.999999, "a probability above 0 and below 1, such as 0.01")]


class BearingRating(Input):
    """L10 = (C/P)^p · 10⁶/(60 n) hours."""

    rating: Positive = Field(alias="rating_N", description="C, the basic dynamic load rating.")
    load: Positive = Field(alias="load_N", description="P, the equivalent dynamic load.")
    speed_rpm: Positive


class SafetyOnCurve(Input):
    """A safety factor on stress. Give a slope or a curve; a tooth has ISO 6336's curve by default."""

    factor: Positive
    minimum: Positive = Field(default=1, description="That the rules demand. The life follows from factor/minimum.")
    required_life_h: Positive | None = Field(default=None, description="At which it holds; by default the design life.")
    slope: Annotated[float, Between(1, 200, "a slope k from 1 to 200")] | None = None
    curve: Line = ""

    @model_validator(mode="after")
    def _one_curve(self) -> Self:
        if self.slope and self.curve:
            raise Refused.because("Give a slope or a curve, not both.", "slope")
        return self


class Engagement(Input):
    """A gear in which the part is loaded. Load and speed are relative to those at which its life is rated."""

    gear: Name = Field(title="Gear")
    load: NonNegative = Field(default=1, title="Relative torque")
    speed: NonNegative = Field(default=1, title="Relative speed")


class PartData(Input):
    """With no way to its life, it is not rated yet."""

    identifier: Line = Field(default="", description="Its ID in a part list, by which an import finds it again.")
    count: Count = Field(default=1, description="So many in series.")
    life_h: Positive | None = None
    life_cycles: Positive | None = None
    cycles_per_hour: Positive | None = None
    bearing: BearingRating | None = None
    safety: SafetyOnCurve | None = None
    follows_spectrum: bool = Field(default=False, description="Its rating is for the spectrum's reference load.")
    gears: list[Engagement] = Field(default_factory=list, max_length=50, description="Empty: it is loaded in all.")
    ftb: Ftb | None = Field(default=None, description="f; by default the middle of its range.")
    shape: WeibullSlope | None = Field(default=None, description="b; by default the middle of its range.")
    rated_failure_probability: FailureProbability | None = Field(default=None, description="F₀")
    rationale: Text = ""

    def problems_as(self, kind: ElementKind) -> Iterator[Problem]:
        given, is_bearing = [key for key in LIFE_SOURCES if getattr(self, key)], bool(ELEMENTS[kind].life_exponent)
        if len(given) > 1:
            yield Problem(f"Give one way to the life, not both {given[0]} and {given[1]}.", (given[0],))
        if self.bearing and not is_bearing:
            yield Problem("Only a bearing has a load rating.", ("bearing",))
        if self.safety and not (self.safety.slope or self.safety.curve or kind in STANDARD_CURVES):
            yield Problem("Give the slope k, or name an S-N curve. Only teeth have a default.", ("safety", "slope"))
        if not self.cycles_per_hour and (self.life_cycles or (self.safety and not self.safety.slope)):
            yield Problem("Give the load cycles per hour, to turn cycles into hours.", ("cycles_per_hour",))
        if self.follows_spectrum and given and not (is_bearing or self.safety):
            message = "A typed life does not say how it changes with the load. Give a safety factor on a curve."
            yield Problem(message, ("follows_spectrum",))
        if self.gears and not self.follows_spectrum:
            yield Problem("Only a part that follows the spectrum is loaded by gear.", ("gears",))
        for gear in (gear for gear, count in Counter(each.gear for each in self.gears).items() if count > 1):
            yield Problem(f"The gear {quote(gear)} is listed twice.", ("gears",))


class Element(PartData):
    name: Name
    element: ElementKind
    fitted: bool = Field(
        default=False,
        description="Its f and b are from life data, so their usual ranges do not apply. Only a link stores it.",
        exclude_if=lambda fitted: not fitted,  # so that stored fingerprints hold
    )

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if problems := list(self.problems_as(self.element)):
            raise Refused(problems)
        return self

    @property
    def ranges(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """Of f and of b."""
        _, ftb, shape = self.parameters
        usual = ELEMENTS[self.element]
        return ((ftb, ftb), (shape, shape)) if self.fitted else (usual.ftb, usual.shape)

    @property
    def parameters(self) -> tuple[float, float, float]:
        """F₀, f and b"""
        usual = ELEMENTS[self.element]
        ftb = round(sum(usual.ftb) / 2, 9) if self.ftb is None else self.ftb
        shape = self.shape or round(sum(usual.shape) / 2, 9)
        return self.rated_failure_probability or usual.rated_failure_probability, ftb, shape
