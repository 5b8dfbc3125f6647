"""The life-cycle cost. Yearly costs fall at the end of each year."""

import math
from collections.abc import Iterable, Sequence

from analyses.core.errors import quote
from faulttrees.core.drive.document import HOURS_PER_YEAR, DriveTrainDocument
from faulttrees.core.drive.results import DriveFunctionResult, LifeCycleCost

PRICES = "prices"
COST_PARTS = {
    "investment": "Investment",
    "operation": "Operation",
    "maintenance": "Maintenance",
    "failures": "Failures",
    "downtime": "Downtime",
}


def present_value_factor(rate: float, years: float) -> float:
    return -math.expm1(-years * math.log1p(rate)) / rate if rate else years


def cost_items(document: DriveTrainDocument) -> list[str]:
    """In words, the kinds of cost that it has a figure for."""
    costs, parts = document.costs, document.components
    figures = {
        PRICES: [costs.investment, *(each.investment for each in parts)],
        "the cost of operation": [costs.operation_per_year],
        "the cost of maintenance": [costs.maintenance_per_year, *(each.maintenance_per_year for each in parts)],
    }
    for each in document.functions:
        figures[f"the cost of a failure of {quote(each.name)}"] = [each.cost_per_failure]
        figures[f"the cost of an hour without {quote(each.name)}"] = [each.cost_per_hour_down]
    return [item for item, given in figures.items() if any(figure is not None for figure in given)]


def has_costs(document: DriveTrainDocument) -> bool:
    return bool(cost_items(document))


def unpriced(document: DriveTrainDocument) -> list[str]:
    """The components without an investment, where others have one."""
    names = [each.name for each in document.components if each.investment is None]
    return names if len(names) < len(document.components) else []


def _sum(figures: Iterable[float | None]) -> float:
    return math.fsum(figure or 0 for figure in figures)


def life_cycle_cost(document: DriveTrainDocument, functions: Sequence[DriveFunctionResult]) -> LifeCycleCost | None:
    """With common causes. None without any cost, or without a service life."""
    costs, components = document.costs, document.components
    if costs.service_life_years is None or not has_costs(document):
        return None
    factor = present_value_factor(costs.real_rate, costs.service_life_years)
    cycles = HOURS_PER_YEAR / document.cycle_h if costs.cycles_per_year is None else costs.cycles_per_year
    pairs = list(zip(document.functions, functions, strict=True))
    per_cycle = _sum(found.common_cause.probability * (given.cost_per_failure or 0) for given, found in pairs)
    per_hour = _sum(found.common_cause.unavailability * (given.cost_per_hour_down or 0) for given, found in pairs)
    parts = {
        "investment": _sum([costs.investment, *(each.investment for each in components)]),
        "operation": factor * (costs.operation_per_year or 0),
        "maintenance": factor * _sum([costs.maintenance_per_year, *(each.maintenance_per_year for each in components)]),
        "failures": factor * cycles * per_cycle,
        "downtime": factor * HOURS_PER_YEAR * per_hour,
    }
    return LifeCycleCost(
        **parts,
        total=_sum(parts.values()),
        cycles_per_year=cycles,
        present_value_factor=factor,
        is_lower_bound=any(
            not found.is_complete and (given.cost_per_failure or given.cost_per_hour_down) for given, found in pairs
        ),
    )
