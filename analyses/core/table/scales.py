"""The method's fixed scales: levels, classes, score bands, the fan and the presets.

Figures from Reliability Guidance for Marine Energy Converters (RiaSoR, ed. P. Johannesson, 2016).
"""

from dataclasses import dataclass
from typing import Literal

from analyses.core.formatting import exact

GUIDANCE = "Reliability Guidance for Marine Energy Converters (RiaSoR, ed. P. Johannesson, version 1.0, 2016)"

Level = Literal["basic", "enhanced", "probabilistic"]
LEVELS: dict[Level, str] = {
    "basic": "Scores from 1 to 10, for choosing a concept. Gives no safety factor.",
    "enhanced": "Judged slopes and standard deviations, during design. Gives a first safety factor.",
    "probabilistic": "Values from models and data, in detailed design. Gives the verdict to sign.",
}
NEXT_LEVEL: dict[str, Level] = {"basic": "enhanced", "enhanced": "probabilistic"}

SourceClass = Literal["scatter", "statistical", "model"]
CLASSES: dict[SourceClass, str] = {
    "scatter": "Random by nature. Only a change of design or usage reduces it.",
    "statistical": "Lack of knowledge from having few data. More tests reduce it.",
    "model": "Lack of knowledge from a simplification. A better model reduces it.",
}
KNOWLEDGE_CLASSES = ("statistical", "model")

SCORES = {"sensitivity": range(11), "size": range(1, 11)}


@dataclass(frozen=True)
class Band:
    low: int
    high: int
    name: str
    sensitivity: str
    size: str


BANDS = (
    Band(1, 2, "very low", "hardly any of it reaches the target", "practically constant"),
    Band(3, 4, "low", "the target feels it a little", "varies a little"),
    Band(5, 6, "moderate", "the target follows it", "varies noticeably"),
    Band(7, 8, "high", "it is amplified on its way", "varies widely"),
    Band(9, 10, "very high", "it reaches the target very strongly", "swings very widely"),
)

FAN_SLOPES = (0, 0.1, 0.3, 0.5, 0.7, 1, 1.4, 2, 3, 5, 10)

CUSTOMARY_T = {"2": 6.5, "3": 2.2, "4": 1.6, "5": 1.4, "6": 1.3, "7–10": 1.2, "11–26": 1.1, "more": 1.0}

Edition = Literal["2016", "earlier"]
Likelihood = Literal["unlikely", "normal", "likely"]
Consequence = Literal["minor", "moderate", "large"]
CONSEQUENCES: tuple[Consequence, ...] = ("minor", "moderate", "large")

# The required extra distance δE in terms of load, for each consequence.
EXTRA_DISTANCES: dict[Edition, dict[Likelihood, tuple[float, float, float]]] = {
    "2016": {"unlikely": (0.41, 0.47, 0.59), "normal": (0.59, 0.74, 0.83), "likely": (0.74, 0.83, 0.92)},
    "earlier": {"unlikely": (0.44, 0.50, 0.62), "normal": (0.62, 0.77, 0.83), "likely": (0.77, 0.83, 0.92)},
}


def score_fault(scale: str, value: float | None) -> str | None:
    """What is wrong with a score on the "sensitivity" or "size" scale, if anything. A blank is no fault."""
    scores = SCORES[scale]
    if value is None or value in scores:
        return None
    return f"A {scale} score is a whole number from {scores[0]} to {scores[-1]}, not {exact(value)}."
