"""What a study can say to others of how likely something is to fail. All times are in hours."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class PeriodOffer:
    """One probability, of failing at some time within a period. It does not say when."""

    probability: float
    hours: float | None  # None if the study itself does not state its period
    basis: str  # whole sentences, here and below
    wears_out: bool = False
    assumed_tails: bool = False


@dataclass(frozen=True)
class CurveOffer:
    """The probability of having failed by any time."""

    probabilities: Callable[[Sequence[float]], list[float]]
    basis: str


@dataclass(frozen=True)
class WeibullOffer:
    """A life with F(t) = 1 − exp(−((t − t₀)/η)^b)."""

    shape: float  # b
    scale: float  # η
    basis: str
    location: float = 0  # t₀

    def life_at(self, probability: float) -> float:
        return self.location + self.scale * math.pow(-math.log1p(-probability), 1 / self.shape)


@dataclass(frozen=True)
class NoOffer:
    """A study that could give a figure, and has no sound one now."""

    reason: str  # follows the study's name in a sentence: "has no result."


FailureOffer = PeriodOffer | CurveOffer | WeibullOffer | NoOffer
