"""The analysis of one top gate. Whatever was found before a limit is reached is kept."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from analyses.core.errors import quote
from faulttrees.core.cut_sets import by_probability, cut_set_of, cut_sets_of
from faulttrees.core.importance import importance_of
from faulttrees.core.kernel.budget import Budget, TooHard
from faulttrees.core.kernel.conditionals import conditionals
from faulttrees.core.kernel.diagram import Diagram, diagram_of
from faulttrees.core.model import Model
from faulttrees.core.over_time import changes_with_time, curve_of
from faulttrees.core.results import TreeResult
from faulttrees.core.sampling import sample, spread_of
from faulttrees.core.years import yearly_of

_STEPS_PER_STEP_OF_BUILDING = 4  # with those for cut sets, importance and the other gates


@contextmanager
def within_limits(subject: str, warnings: list[str]) -> Iterator[None]:
    try:
        yield
    except TooHard as obstacle:
        warnings.append(f"{subject} could not be found within {obstacle}.")


def analyse_tree(model: Model, name: str, most_listed: int, budget: Budget, warnings: list[str]) -> TreeResult:
    singles = model.logic.single_failures(model.literals[name])
    if singles is None:
        warnings.append(f"{quote(name)} occurs while nothing has failed, so its only minimal cut set is the empty one.")
    found: dict[str, Any] = {"single_points": by_probability([cut_set_of(model, [cause]) for cause in singles or []])}
    is_timed = any(changes_with_time(model.causes[cause]) for cause in model.causes_under(name))
    found["changes_with_time"] = is_timed and model.document.mission_time > 0
    with within_limits(f"The exact probability of {quote(name)}", warnings):
        with budget.stage(0.6), budget.foreseeing(_STEPS_PER_STEP_OF_BUILDING):
            diagram = diagram_of(model.logic, [model.literals[name]], budget)
        with budget.holding(diagram.size):
            found |= _figures(model, name, diagram, most_listed, budget, warnings)
    return TreeResult(name=name, **found)


def _figures(
    model: Model, name: str, diagram: Diagram, most_listed: int, budget: Budget, warnings: list[str]
) -> dict[str, Any]:
    values = diagram.values(model.probabilities[diagram.events], budget)
    top, shares = min(float(values[diagram.roots[0] or 0]), 1), None
    found: dict[str, Any] = {"probability": top}
    # The curve comes first, since the verdict rests on it.
    with within_limits(f"The probability of {quote(name)} over time", warnings), budget.stage(0.2):
        found["over_time"] = curve_of(model, diagram, budget)
        found["changes_with_time"] = found["over_time"] is not None
    with within_limits(f"The probability of {quote(name)} for a year", warnings), budget.stage(0.2):
        found["per_year"] = yearly_of(model, name, diagram, top, budget)
    if model.document.options.cut_sets:
        with within_limits(f"The cut sets of {quote(name)}", warnings), budget.stage(0.4):
            cut_sets = cut_sets_of(model, diagram, most_listed, budget)
            shares = cut_sets.shares
            found |= {
                "cut_set_count": sum(each.count for each in cut_sets.by_order),
                "cut_set_count_of_any_order": cut_sets.count_of_any_order,
                "cut_sets_by_order": cut_sets.by_order,
                "cut_sets": cut_sets.listed,
                "lists_every_cut_set": cut_sets.is_whole_list,
            }
    given = conditionals(diagram, values, budget)
    found["importance"] = importance_of(model, model.causes_under(name), top, given, shares)
    with within_limits(f"The uncertainty of {quote(name)}", warnings):
        if samples := sample(model, diagram, budget):
            found["uncertainty"] = spread_of(samples.rows[0])
            warnings += samples.warnings
    return found
