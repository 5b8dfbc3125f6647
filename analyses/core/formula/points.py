"""A formula at one point: its value, and its true derivatives by the chain rule."""

import math
from collections.abc import Mapping

import numpy as np

from analyses.core.formula.functions import OPERATIONS
from analyses.core.formula.parser import Formula
from analyses.core.formula.tokens import place_in


class Point:
    """NaN stands for what has no finite value."""

    def __init__(self, formula: Formula, variables: Mapping[str, float]) -> None:
        self.formula = formula
        given = {step: variables[name] for name, step in formula.variables.items()}
        self._values: list[np.float64] = []
        with np.errstate(all="ignore"):
            for index, step in enumerate(formula.steps):
                operands = [self._values[operand] for operand in step.operands]
                value = OPERATIONS[step.operation].apply(*operands) if operands else given.get(index, step.number)
                self._values.append(np.float64(value))
        self.value = _finite(self._values[formula.result])

    def lines(self) -> dict[str, float]:
        return {name: _finite(self._values[step]) for name, step in self.formula.lines.items()}

    def where_undefined(self) -> str:
        first = next(index for index in self.formula.needed() if not np.isfinite(self._values[index]))
        return place_in(self.formula.text, self.formula.steps[first].place)

    def derivatives(self) -> tuple[dict[str, float], list[str]]:
        """By variable; and the places of any kinks, where the branch that holds is used."""
        reached = {self.formula.result: np.float64(1)}
        kinks = []
        with np.errstate(all="ignore"):
            for index in range(self.formula.result, -1, -1):
                step = self.formula.steps[index]
                if index not in reached or not step.operands:
                    continue
                operation = OPERATIONS[step.operation]
                point = [self._values[each] for each in (*step.operands, index)]
                if operation.has_kink(*point):
                    kinks.append(place_in(self.formula.text, step.place))
                for operand, slope in zip(step.operands, operation.slopes(*point), strict=True):
                    if slope is not None:
                        reached[operand] = reached.get(operand, 0) + reached[index] * slope
        slopes = {name: _finite(reached.get(step, 0.0)) for name, step in self.formula.variables.items()}
        return slopes, list(dict.fromkeys(reversed(kinks)))


def _finite(value: float) -> float:
    return float(value) + 0.0 if math.isfinite(value) else math.nan
