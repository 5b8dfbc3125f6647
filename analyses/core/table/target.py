"""What a design must withstand, and how much margin is asked of it."""

import math
from abc import abstractmethod
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.fields import LARGEST, SMALLEST, Between, Input, Positive, Text, Unit, Words
from analyses.core.formatting import amount, as_input
from analyses.core.formula.parser import MAX_LENGTH, Formula, parse_formula
from analyses.core.table.adjustments import MAX_ADJUSTMENTS, NominalAdjustment
from analyses.core.table.codes import Code
from analyses.core.table.scales import CONSEQUENCES, EXTRA_DISTANCES, Consequence, Edition, Likelihood
from analyses.core.validation import variant_tag


class _Target(Input):
    capacity_name: ClassVar[str]
    demand_name: ClassVar[str]

    unit: Unit = ""

    @property
    @abstractmethod
    def capacity(self) -> float: ...

    @property
    @abstractmethod
    def demand(self) -> float: ...

    @property
    def distance(self) -> float:
        """δ = ln(capacity / demand)"""
        return math.log(self.capacity / self.demand)

    def describe(self) -> str:
        return f"{self._in_words(self.capacity_name)}, {self._in_words(self.demand_name)}"

    def _in_words(self, name: str) -> str:
        key, unit = name.replace(" ", "_"), f"\u00a0{self.unit}" if self.unit else ""
        given = as_input(getattr(self, key)) + unit
        if not self.adjustments_of(key):
            return f"{name} {given}"
        return f"{name} {amount(self.nominal(key))}{unit} (adjusted from {given})"

    def adjustments_of(self, key: str) -> list[NominalAdjustment]:
        return [each for each in getattr(self, "adjustments", ()) if each.nominal == key]

    def _log_adjustment(self, key: str) -> float:
        return math.fsum(each.logarithm for each in self.adjustments_of(key))

    def nominal(self, key: str) -> float:
        """The value under this key, which is the calculated one, times its adjustments."""
        return float(getattr(self, key) * math.exp(self._log_adjustment(key)))

    @model_validator(mode="after")
    def _adjustments_fit(self) -> Self:
        own = [name.replace(" ", "_") for name in (self.capacity_name, self.demand_name)]
        names: set[str] = set()
        for position, each in enumerate(getattr(self, "adjustments", ())):
            place = "adjustments", position
            if each.name in names:
                raise Refused.because(f"There is already an adjustment called {quote(each.name)}.", *place, "name")
            if each.on not in own and "life" not in own:
                raise Refused.because("This table has no life. Adjust its strength or its load.", *place, "on")
            if each.on not in own and not each.exponent:
                message = f"Give the S-N exponent, which turns a factor on the {each.on} into one on the life."
                raise Refused.because(message, *place, "exponent")
            if each.on in own and each.exponent:
                message = "An exponent is only for a factor on the load or strength behind a life. Clear it."
                raise Refused.because(message, *place, "exponent")
            names.add(each.name)
        for key in own if names else ():
            if not math.log(SMALLEST) <= math.log(getattr(self, key)) + self._log_adjustment(key) <= math.log(LARGEST):
                raise Refused.because("The adjusted values must lie between 1e-18 and 1e18.", "adjustments")
        return self


class LoadStrengthTarget(_Target):
    capacity_name = "strength"
    demand_name = "load"

    type: Literal["load-strength"]
    strength: Positive
    load: Positive
    rationale: Text = ""
    adjustments: list[NominalAdjustment] = Field(default_factory=list, max_length=MAX_ADJUSTMENTS)

    @property
    def capacity(self) -> float:
        return self.nominal("strength")

    @property
    def demand(self) -> float:
        return self.nominal("load")


class LifeTarget(_Target):
    capacity_name = "life"
    demand_name = "required life"

    type: Literal["life"]
    life: Positive
    required_life: Positive
    rationale: Text = ""
    adjustments: list[NominalAdjustment] = Field(default_factory=list, max_length=MAX_ADJUSTMENTS)

    @property
    def capacity(self) -> float:
        return self.nominal("life")

    @property
    def demand(self) -> float:
        return self.nominal("required_life")


def _parses(text: str) -> str:
    parse_formula(text)
    return text


FormulaText = Annotated[str, Words(MAX_LENGTH, required=True, multiline=True), AfterValidator(_parses)]
Meaning = Literal["log-margin", "margin", "quantity"]
MEANINGS: dict[Meaning, str] = {
    "margin": "Such as strength - load, in its own unit. It fails at or below 0, and gives no safety factor.",
    "log-margin": "Such as ln(strength) - ln(load). It fails at or below 0, and gives safety factors.",
    "quantity": "Such as a length or a life. It has an uncertainty, and no verdict.",
}


class FormulaTarget(Input):
    capacity_name: ClassVar[str] = "capacity"
    demand_name: ClassVar[str] = "demand"

    type: Literal["formula"]
    formula: FormulaText
    meaning: Meaning = "margin"
    unit: Unit = ""
    rationale: Text = ""

    @property
    def parsed(self) -> Formula:
        return parse_formula(self.formula)

    def describe(self) -> str:
        if self.meaning == "log-margin":
            return "a margin on the log scale, from the formula"
        return f"a {self.meaning}{f' in {self.unit}' if self.unit else ''}, from the formula"


def _target_variant(target: Any) -> str:
    return variant_tag(f"{target.get('type') if isinstance(target, dict) else getattr(target, 'type', None)}")


Target = Annotated[
    Annotated[LoadStrengthTarget, Tag(variant_tag("load-strength"))]
    | Annotated[LifeTarget, Tag(variant_tag("life"))]
    | Annotated[FormulaTarget, Tag(variant_tag("formula"))],
    Discriminator(
        _target_variant,
        custom_error_type="target_type",
        custom_error_message="Give an object whose type is load-strength, life or formula",
    ),
]


class ExtraPreset(Input):
    """A cell in the guidance's table of extra distances."""

    edition: Edition = "2016"
    likelihood: Likelihood
    consequence: Consequence

    @property
    def distance(self) -> float:
        return EXTRA_DISTANCES[self.edition][self.likelihood][CONSEQUENCES.index(self.consequence)]

    @property
    def factor(self) -> float:
        return math.exp(self.distance)


EXTRA_MARGINS = ("extra_factor", "extra_distance", "extra_preset")


class Requirement(Input):
    """The extra margin is given in at most one of three ways; with none, the extra factor must reach 1."""

    z: Annotated[float, Between(0, 10)] = 1.64
    extra_factor: Annotated[float, Between(1, 1000)] | None = None
    extra_distance: Annotated[float, Between(0, 6.9)] | None = None
    extra_preset: ExtraPreset | None = None
    exponent: Annotated[float, Between(0.01, 100)] = 1.0
    required_index: Annotated[float, Between(0, 20)] | None = None
    code: Code | None = Field(default=None, description="A design code's own check. The table must pass both.")

    @model_validator(mode="after")
    def _one_extra_margin(self) -> Self:
        if [getattr(self, way) for way in EXTRA_MARGINS].count(None) < 2:
            raise Refused.because("Give only one of extra_factor, extra_distance and extra_preset.")
        return self

    @property
    def required_extra_distance(self) -> float:
        """δE, times the S-N exponent"""
        if self.extra_preset:
            return self.exponent * self.extra_preset.distance
        return self.exponent * (self.extra_distance or math.log(self.extra_factor or 1))

    def describe_extra(self) -> str:
        if preset := self.extra_preset:
            basis = (
                f"distance {preset.distance:.2f}, from the {preset.edition} edition of the guidance's table "
                f"(rare harmful events {preset.likelihood}, consequence {preset.consequence})"
            )
        elif self.extra_distance is not None:
            basis = f"distance {as_input(self.extra_distance)}"
        elif self.extra_factor is not None:
            basis = f"factor {as_input(self.extra_factor)}"
        else:
            return "none (factor 1)"
        return basis if self.exponent == 1 else f"{basis}, with the S-N exponent {as_input(self.exponent)}"
