"""Data that hold only for a stated time, and whether they fit a mission."""

import math

from analyses.core.formatting import counted, significant
from analyses.core.units import HOURS_PER_YEAR
from faulttrees.core.failure_data import FailureCurve, FailureModel, PeriodProbability

_LEAP_DAYS = 1e-3  # a year of 365.25 days is one of 365


def are_same_period(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_LEAP_DAYS)


def duration(hours: float) -> str:
    """In years from one year on."""
    years = hours / HOURS_PER_YEAR
    if years < 1:
        return f"{hours:,.0f} h" if hours >= 100 else f"{hours:.3g} h"
    return counted(round(years), "year") if are_same_period(years, round(years)) else f"{significant(years, 4)} years"


def period_gap(model: FailureModel | None, mission_time: float) -> str:
    """Why the data give no probability for this mission. It follows the event's name in a sentence."""
    if isinstance(model, FailureCurve) and mission_time > model.times[-1]:
        return f"has a curve that ends after {duration(model.times[-1])}, and the mission is {duration(mission_time)}"
    if not isinstance(model, PeriodProbability) or are_same_period(model.period, mission_time):
        return ""
    mismatch = f"has a probability for {duration(model.period)}, and the mission is {duration(mission_time)}"
    if model.wears_out and mission_time > model.period:
        return f"{mismatch}. Wear and fatigue speed up with age, so it needs an analysis for the whole mission"
    return "" if model.constant_rate else f"{mismatch}. Make the two the same, or assume a constant rate for it"
