"""The exact probability that any of a list of cut sets occurs."""

from collections.abc import Collection, Iterable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import diagram_of
from faulttrees.core.kernel.table import Floats
from faulttrees.core.logic.graph import Logic, event_literal


def union_probability(
    cut_sets: Iterable[Collection[str]], probabilities: Mapping[str, ArrayLike], budget: Budget | None = None
) -> Floats:
    """The events are independent. Each has a number or an array, such as of samples; the result has their shape.

    Raises TooHard where the budget does not suffice.
    """
    budget, names = budget or Budget(), list(probabilities)
    logic, literals = Logic(len(names)), {name: event_literal(index) for index, name in enumerate(names)}
    root = logic.any_of([logic.all_of(sorted(literals[name] for name in cut_set)) for cut_set in cut_sets])
    diagram = diagram_of(logic, [root], budget)
    shape = np.broadcast_shapes(*(np.shape(each) for each in probabilities.values()))
    cases = np.empty((len(diagram.events), int(np.prod(shape))))
    for row, event in enumerate(diagram.events):
        cases[row] = np.broadcast_to(probabilities[names[event]], shape).ravel()
    return diagram.probabilities(cases, budget)[0].reshape(shape)  # type: ignore[no-any-return]
