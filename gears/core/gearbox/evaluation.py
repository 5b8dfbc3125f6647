"""A gearbox's reliability, its lives and its weakest parts."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from analyses.core.failure_offers import CurveOffer, NoOffer
from gears.core.gearbox.cautions import gearbox_cautions
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.lives import Rater
from gears.core.gearbox.results import CriticalChange, ElementResult, GearboxResult, LevelResult
from gears.core.gearbox.system import System
from gears.core.gearbox.verdict import is_met, obstacle_to, pronounce
from gears.core.gearbox.weakest import critical_at, critical_changes, needed_lives
from gears.core.gearbox.weibull import Weibulls, failure_probability, hazard_at

# Changes of the critical part are sought between these reliabilities, and at any level beyond them.
_SEARCHED_RELIABILITIES = (0.5, 0.999999999)
_L10 = hazard_at(0.9)


def _finite(time: float) -> float | None:
    return float(time) if 0 <= time < math.inf else None


class Gearbox:
    """A document with its parts rated. There is a `system` only if every part has a life."""

    def __init__(self, document: GearboxDocument) -> None:
        self.document, self.elements = document, document.elements()
        self.lives = list(map(Rater(document).life_of, self.elements))
        self.obstacle = obstacle_to(self.elements, self.lives)
        self.parts = Weibulls.of(self.elements, [life.hours or math.nan for life in self.lives])

    @cached_property
    def system(self) -> System | None:
        return System(self.document.system) if self.document.system and not self.obstacle else None

    def failure_probability(self, hours: float) -> float | None:
        if not self.system:
            return None
        return failure_probability(float(self.system.hazard(self.parts.hazard(np.array([hours])))[0]))

    def offer(self) -> CurveOffer | NoOffer:
        """Its probability of failure over time, for a study of the whole machine."""
        if not (system := self.system):
            return NoOffer("has no result.")

        def probabilities(hours: Sequence[float]) -> list[float]:
            return list(map(failure_probability, system.hazard(self.parts.hazard(np.array(hours, float))).tolist()))

        return CurveOffer(probabilities, "By its parts' Weibull lives, running all the time and without repair.")

    def levels(self, reliabilities: Sequence[float]) -> list[LevelResult]:
        hazards = list(map(hazard_at, reliabilities))
        found = []
        lives = self.system.lives(self.parts, hazards) if self.system else []
        for reliability, hazard, life in zip(reliabilities, hazards, lives, strict=False):
            row = critical_at(self.parts, hazard)
            own = _finite(self.parts.life(hazard)[row, 0])
            name = None if own is None else self.elements[row].name
            found.append(LevelResult(reliability=reliability, life_h=_finite(life), critical=name, critical_life_h=own))
        return found

    def result(self) -> GearboxResult:
        figures: dict[str, Any] = {}
        by_element: dict[str, Mapping[int, float]] = {}
        if system := self.system:
            figures = {
                "failure_free_h": _finite(system.failure_free_time(self.parts)),
                "levels": self.levels(self.document.levels),
                "changes": self._changes(),
            }
            for own_figures, own_by_element in (self._at_design_life(system), self._ranked(system)):
                figures, by_element = figures | own_figures, by_element | own_by_element
        result = GearboxResult(
            name=self.document.name,
            verdict=self.obstacle or pronounce(self.document, figures),
            warnings=[],
            elements=self._elements(by_element),
            **figures,
        )
        return result.model_copy(update={"warnings": list(gearbox_cautions(self.document, result))})

    def _at_design_life(self, system: System) -> tuple[dict[str, Any], dict[str, Mapping[int, float]]]:
        time, allowed = self.document.design_life_h, self.document.allowed_failure_probability
        if not time:
            return {}, {}
        hazards = self.parts.hazard(at := np.array([time]))
        own, least, most = map(float, system.hazard(np.hstack([hazards, *self.parts.hazard_range(self.elements, at)])))
        figures = {
            "reliability": math.exp(-own),
            "failure_probability": failure_probability(own),
            "failure_probability_range": (failure_probability(least), failure_probability(most)),
        }
        by_element: dict[str, Mapping[int, float]] = {
            "reliability": dict(enumerate(np.exp(-hazards[:, 0]).tolist())),
            "failure_probability": dict(enumerate(map(failure_probability, hazards[:, 0].tolist()))),
        }
        if allowed and not is_met(failure_probability(own), allowed):
            by_element["needed_life_h"] = needed_lives(system, self.parts, time, -math.log1p(-allowed))
        return figures, by_element

    def _ranked(self, system: System) -> tuple[dict[str, Any], dict[str, Mapping[int, float]]]:
        time = self.document.design_life_h
        if not (time and self.failure_probability(time)):
            [time] = system.lives(self.parts, [_L10])
        if math.isinf(time):
            return {}, {}
        left, gone = system.relief(self.parts.hazard(np.array([time]))[:, 0])
        ranking = [int(row) for row in np.argsort(-gone, kind="stable") if gone[row] > 0]
        gains = np.exp(-left) * -np.expm1(-gone) + 0.0
        return {"ranking": ranking, "ranked_at_h": time}, {"gain": dict(enumerate(gains.tolist()))}

    def _changes(self) -> list[CriticalChange]:
        hazards = list(map(hazard_at, [*_SEARCHED_RELIABILITIES, *self.document.levels]))
        return [
            CriticalChange(
                reliability=math.exp(-hazard),
                failure_probability=failure_probability(hazard),
                life_h=float(self.parts.life(hazard)[above, 0]),
                below=self.elements[below].name,
                above=self.elements[above].name,
            )
            for hazard, below, above in critical_changes(self.parts, max(hazards), min(hazards))
        ]

    def _elements(self, by_element: Mapping[str, Mapping[int, float]]) -> list[ElementResult]:
        times = self.parts.life(np.array([0, _L10, 1])).tolist()
        return [
            ElementResult(
                name=part.name,
                element=part.element,
                basis=life.basis,
                unlimited=life.hours == math.inf,
                life_h=None if life.hours == math.inf else life.hours,
                **dict(zip(("rated_failure_probability", "ftb", "shape"), part.parameters, strict=True)),
                **dict(zip(("t0_h", "l10_h", "characteristic_h"), map(_finite, times[row]), strict=True)),
                **{name: values.get(row) for name, values in by_element.items()},
            )
            for row, (part, life) in enumerate(zip(self.elements, self.lives, strict=True))
        ]


def evaluate_gearbox(document: GearboxDocument) -> GearboxResult:
    return Gearbox(document).result()
