"""Parts that help one function and harm another, found by taking each motor, brake and valve out in turn."""

from collections.abc import Iterator, Sequence

from faulttrees.core.drive.document import DriveFunction, DriveTrainDocument
from faulttrees.core.drive.equations import load_paths
from faulttrees.core.drive.events import Draws, Events
from faulttrees.core.drive.results import DriveEffect, DriveFunctionResult, DriveTradeOff
from faulttrees.core.drive.search import Effort, search_function
from faulttrees.core.drive.totals import any_of, neglected_at_most, probability_of
from faulttrees.core.kernel.budget import Budget

_NOTABLE = 1.01
_MOST_STEPS = 30_000_000


def _range(
    document: DriveTrainDocument, function: DriveFunction, effort: Effort, budget: Budget
) -> tuple[float, float]:
    """The probability with common causes, and the most that it can be."""
    events = Events(document, function, Draws())
    found = search_function(document.components, function, document.max_order, effort)
    least = float(any_of((probability_of(part.families, events, budget) for part in found), events)[0])
    return least, least + sum(neglected_at_most(part, events, with_common_cause=True) for part in found)


def trade_offs_in(
    document: DriveTrainDocument, functions: Sequence[DriveFunctionResult], budget: Budget
) -> Iterator[DriveTradeOff]:
    """A part that some function cannot do without is no matter of choice, and is left out."""
    effort = Effort(budget.check, _MOST_STEPS)
    for component in document.components:
        if len(functions) < 2 or not (carries := component.traits.carries):
            continue
        budget.check()
        others = [each for each in document.components if each is not component]
        paths = load_paths(others, carries)
        if not all(paths.holds(each.load_node) for each in document.functions if each.carried_by == carries):
            continue
        without, helps, harms = document.model_copy(update={"components": others}), [], []
        for given, function in zip(document.functions, functions, strict=True):
            (least, most), own = _range(without, given, effort, budget), function.common_cause
            effect = DriveEffect(function=given.name, with_it=own.probability, without_it=least)
            if least > _NOTABLE * (own.probability + own.neglected_at_most):
                helps.append(effect)
            elif own.probability > _NOTABLE * most:
                harms.append(effect)
        if helps and harms:
            yield DriveTradeOff(component=component.name, helps=helps, harms=harms)
