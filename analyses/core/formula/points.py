"""A formula at one point: its value, and its true derivatives by the chain rule."""

import math
from collections.abc import Mapping

import numpy as np

from analyses.core.formula.functions import OPERATIONS
from analyses.core.formula.parser import Formula
from analyses.core.formula.tokens import place_in

_ROUNDING = 4 * 2.0**-52  # library functions are good to a few units in the last place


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
        reached, kinks = self._slopes_by_step()
        slopes = {name: _finite(reached.get(step, 0.0)) for name, step in self.formula.variables.items()}
        return slopes, list(dict.fromkeys(reversed(kinks)))

    def rounding(self) -> float:
        """How far rounding may have moved the value: each step's own, times the slope from it to the result."""
        reached, steps = self._slopes_by_step()[0], self.formula.steps
        moves = (abs(float(slope) * float(self._values[at])) for at, slope in reached.items() if steps[at].operands)
        return _ROUNDING * sum(move for move in moves if math.isfinite(move))

    def _slopes_by_step(self) -> tuple[dict[int, np.float64], list[str]]:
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
        return reached, kinks


def rounding_near(formula: Formula, moments: Mapping[str, tuple[float, float]]) -> float:
    """Of values within the variables' scatter. `moments` are each variable's mean and standard deviation."""
    points = ({name: mean + side * sd for name, (mean, sd) in moments.items()} for side in (-1, 1))
    return sum(Point(formula, point).rounding() for point in points)


def _finite(value: float) -> float:
    return float(value) + 0.0 if math.isfinite(value) else math.nan
