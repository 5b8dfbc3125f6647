"""The age at which it is cheapest to replace a unit that still works."""

import math

import numpy as np
from pydantic import Field

from analyses.core.evidence.lives.distributions import LifeModel, scores_of
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Outcome

_LEAST_SAVING = 1e-6
_SHARES_TRIED = np.concatenate([np.geomspace(1e-40, 0.01, 200), 1 - np.geomspace(0.98, 1e-9, 400)])


class Replacement(Outcome):
    age: float | None = Field(description="Null if no age pays.")
    cost_rate: float = Field(description="For each unit of life, at that age or else when units run until they fail.")
    cost_rate_without: float = Field(description="When units run until they fail.")
    reason: str = Field(default="", description="Why no age pays.")


def cost_rates(model: LifeModel, planned_cost: float, failure_cost: float, ages: Floats) -> Floats:
    """(c_p·R(T) + c_f·(1 − R(T))) / ∫₀ᵀ R dt."""
    return (planned_cost + (failure_cost - planned_cost) * model.failed_by(ages)) / model.service_until(ages)


@np.errstate(all="ignore")
def best_replacement(model: LifeModel, planned_cost: float, failure_cost: float) -> Replacement:
    from scipy import optimize

    without = failure_cost / model.mean

    def none_pays(reason: str) -> Replacement:
        sentence = f"No age for replacement pays, since {reason}."
        return Replacement(age=None, cost_rate=without, cost_rate_without=without, reason=sentence)

    if model.distribution == "weibull" and model.spread >= 1:
        return none_pays("the shape is 1 or less: an old unit is as good as a new one, or better")
    if planned_cost >= failure_cost:
        return none_pays("a failure costs no more than a planned replacement")
    # First on a grid, since a lognormal life's costs can fall again beyond their best age.
    logs = model.location + model.spread * scores_of(model.distribution, _SHARES_TRIED)
    rates = cost_rates(model, planned_cost, failure_cost, np.exp(logs))
    best = int(np.argmin(np.nan_to_num(rates, nan=np.inf)))
    if not rates[best] < without * (1 - _LEAST_SAVING):
        return none_pays("running until failure costs least")
    found = optimize.minimize_scalar(
        lambda log_age: float(cost_rates(model, planned_cost, failure_cost, np.exp([log_age]))[0]),
        bounds=(logs[max(best - 1, 0)], logs[min(best + 1, len(logs) - 1)]),
        method="bounded",
        options={"xatol": 1e-8},
    )
    return Replacement(age=math.exp(found.x), cost_rate=float(found.fun), cost_rate_without=without)
