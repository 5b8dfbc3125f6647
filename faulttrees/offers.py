"""From what another study offers to a basic event's data."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from analyses.core.failure_offers import CurveOffer, FailureOffer, NoOffer, PeriodOffer, WeibullOffer
from analyses.projects.models import Study
from analyses.projects.studies import failure_offers_of
from analyses.structure.machines import Machine
from faulttrees.core.failure_data import FailureCurve, FailureModel, FixedProbability, PeriodProbability, WeibullLife
from faulttrees.core.years import years_of

NO_PERIOD = "states no period for its probability. Give its limit state one, or type it with the link."

_EVEN_STEPS = 100


def offers_of(studies: Iterable[Study]) -> dict[int, FailureOffer]:
    """A probability whose study states no period has that of the limit state that the study is placed on."""
    by_id = {study.pk: study for study in studies}
    offers, machines = failure_offers_of(by_id.values()), dict[int, Machine]()
    for pk, offer in offers.items():
        if isinstance(offer, PeriodOffer):
            project = by_id[pk].concept.project
            machine = machines.setdefault(project.pk, Machine(project))
            if state := machine.limit_states.get(machine.place_of(pk).limit_state or 0):
                wears_out = offer.wears_out or state.limit_class == "FLS"
                offers[pk] = replace(offer, hours=offer.hours or state.period_h, wears_out=wears_out)
    return offers


@dataclass(frozen=True)
class Taking:
    """How an event takes an offer."""

    mission_time: float
    over_time: bool = False  # a whole curve, and not only its value at the end of the mission
    period: float | None = None  # typed, for an offer that has none
    constant_rate: bool = False

    def model_of(self, offer: FailureOffer) -> FailureModel | NoOffer:
        match offer:
            case PeriodOffer():
                return self._within_period(offer)
            case CurveOffer() if self.over_time and self.mission_time:
                times = self._times()
                return FailureCurve(
                    times=times, probabilities=np.maximum.accumulate(offer.probabilities(times)).tolist()
                )
            case CurveOffer():
                return FixedProbability(probability=offer.probabilities([self.mission_time])[0])
            case WeibullOffer():
                return WeibullLife(shape=offer.shape, scale=offer.scale, location=offer.location)
            case NoOffer():
                return offer

    def _within_period(self, offer: PeriodOffer) -> PeriodProbability | NoOffer:
        if not (period := offer.hours or self.period):
            return NoOffer(NO_PERIOD)
        marks: dict[str, Any] = {"wears_out": offer.wears_out, "assumed_tails": offer.assumed_tails}
        return PeriodProbability(
            probability=offer.probability, period=period, constant_rate=self.constant_rate, **marks
        )

    def _times(self) -> list[float]:
        """Those at which a tree is evaluated, so that its figures need no interpolation."""
        even = np.linspace(0, self.mission_time, _EVEN_STEPS + 1).tolist()
        return sorted({*even, *(float(time) for year in years_of(self.mission_time) for time in year)})
