"""What evaluating a gearbox gives."""

from typing import Literal

from pydantic import Field

from analyses.core.kinds import Outcome, Verdict
from gears.core.gearbox.elements import ElementKind


class ElementResult(Outcome):
    name: str
    element: ElementKind
    basis: str
    rated_failure_probability: float = Field(description="F₀")
    ftb: float
    shape: float
    unlimited: bool = Field(description="Nothing damages it. Its times are then null, and its R is 1.")
    life_h: float | None = Field(default=None, description="H, the rated life.")
    l10_h: float | None = None
    t0_h: float | None = None
    characteristic_h: float | None = Field(default=None, description="T")
    reliability: float | None = Field(default=None, description="Of one such part, at the design life.")
    failure_probability: float | None = None
    gain: float | None = Field(default=None, description="In the system's R at `ranked_at_h`, if it never failed.")
    needed_life_h: float | None = Field(default=None, description="For the requirement; null if it can stay.")


class LevelResult(Outcome):
    reliability: float
    life_h: float | None = Field(description="Of the system; null if it is unlimited.")
    critical: str | None
    critical_life_h: float | None


class CriticalChange(Outcome):
    reliability: float
    failure_probability: float
    life_h: float = Field(description="Of both parts.")
    below: str = Field(description="Critical at lower reliabilities.")
    above: str


class GearboxResult(Outcome):
    kind: Literal["gearbox"] = "gearbox"
    name: str
    verdict: Verdict
    warnings: list[str]
    elements: list[ElementResult]
    reliability: float | None = Field(default=None, description="At the design life.")
    failure_probability: float | None = Field(default=None, description="1 − R, with all its digits.")
    failure_probability_range: tuple[float, float] | None = Field(default=None, description="By the ranges of f and b.")
    failure_free_h: float | None = None
    levels: list[LevelResult] = []
    changes: list[CriticalChange] = []
    ranking: list[int] = Field(default=[], description="Positions in `elements`, by what the system gains.")
    ranked_at_h: float | None = Field(default=None, description="The design life; if nothing fails by then, the L10.")
