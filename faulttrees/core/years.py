"""A top event's probability for a year, beside that for a longer mission."""

import math

import numpy as np

from analyses.core.units import HOURS_PER_YEAR
from faulttrees.core.failure_data import FailureModel, FailureRate, PeriodicTest, PeriodProbability
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.model import Model
from faulttrees.core.over_time import changes_with_time, probabilities_at
from faulttrees.core.results import Yearly
from faulttrees.core.structure import has_negation

MOST_YEARS = 200


def years_of(mission_time: float) -> list[tuple[float, float]]:
    """The start and end of each year. The last ends with the mission; of too many, only the first is given."""
    if (count := math.ceil(mission_time / HOURS_PER_YEAR)) > MOST_YEARS:
        return [(0, HOURS_PER_YEAR)]
    ends = [min(HOURS_PER_YEAR * (year + 1.0), mission_time) for year in range(count)]
    return [(max(end - HOURS_PER_YEAR, 0), end) for end in ends]


def _is_repaired(model: FailureModel) -> bool:
    return isinstance(model, PeriodicTest) or (isinstance(model, FailureRate) and model.repair_time is not None)


def yearly_of(model: Model, name: str, diagram: Diagram, top: float, budget: Budget) -> Yearly | None:
    """None for a mission of at most a year, and where no figure has a time to it."""
    causes, mission = [model.causes[index] for index in diagram.events], model.document.mission_time
    periods = [cause.model for cause in causes if isinstance(cause.model, PeriodProbability)]
    if mission <= HOURS_PER_YEAR or not (periods or any(map(changes_with_time, causes))):
        return None
    is_lasting = not any(_is_repaired(cause.model) for cause in causes) and not has_negation(model.document, name)
    mean = -math.expm1(math.log1p(-top) * HOURS_PER_YEAR / mission) + 0.0 if is_lasting and top < 1 else None
    if any(each.wears_out or not each.constant_rate for each in periods):
        return Yearly(mean=mean)
    years = np.array(years_of(mission), float)
    before, after = probabilities_at(model, diagram, years.ravel(), budget).reshape(-1, 2).T
    if not is_lasting or years[-1, 1] < mission:
        return Yearly(mean=mean, first=float(after[0]))
    before[0] = 0  # what has failed from the start counts in the first year
    given_survival = np.divide(after - before, 1 - before, out=np.ones(len(years)), where=before < 1)
    worst = int(np.flatnonzero(given_survival >= given_survival.max() * (1 - 1e-9))[0])
    return Yearly(mean=mean, first=float(after[0]), worst=float(given_survival[worst]), worst_year=worst + 1)
