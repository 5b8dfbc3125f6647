"""A formula on blocks of samples. It works in a few reused rows, which then stay in the processor's cache."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from analyses.core.formula.functions import OPERATIONS
from analyses.core.formula.parser import Formula

Floats = NDArray[np.float64]

# A general power costs as much as twenty multiplications.
_CHEAP_POWERS: dict[float, np.ufunc] = {2: np.square, 0.5: np.sqrt, -1: np.reciprocal}
_MULTIPLIED_POWERS = range(3, 9)


def _multiplied(base: Floats, out: Floats, *, times: int) -> None:
    np.square(base, out)
    for _ in range(times - 2):
        np.multiply(out, base, out)


class Program:
    """`inputs` gives each variable's row among the first `first_free` rows, which are left as they are."""

    def __init__(self, formula: Formula, inputs: Mapping[str, int], first_free: int) -> None:
        steps, needed = formula.steps, formula.needed()
        # A row is an int, and a constant a float.
        places: dict[int, int | float] = {index: steps[index].number for index in needed}
        places |= {step: inputs[name] for name, step in formula.variables.items()}
        last_use = {operand: index for index in needed for operand in steps[index].operands}
        self.row_count = first_free
        self._calls: list[tuple[Callable[..., Any], list[int | float]]] = []
        free: list[int] = []
        for index in (index for index in needed if steps[index].operands):
            step = steps[index]
            function: Callable[..., Any] = OPERATIONS[step.operation].apply
            operands = [places[operand] for operand in step.operands]
            spent = [
                int(places[each]) for each in set(step.operands) if last_use[each] == index and steps[each].operands
            ]
            if function is np.power and isinstance(exponent := operands[1], float):
                if exponent in _CHEAP_POWERS:
                    function, operands = _CHEAP_POWERS[exponent], operands[:1]
                elif exponent in _MULTIPLIED_POWERS:
                    function, operands = partial(_multiplied, times=int(exponent)), operands[:1]
            free = [*free, *spent] if isinstance(function, np.ufunc) else [*spent, *(free or [self._new_row()])]
            places[index] = free.pop() if free else self._new_row()
            self._calls.append((function, [*operands, places[index]]))
        self.result_row = int(places[formula.result]) if self._calls else self._new_row()
        if not self._calls:
            self._calls.append((np.positive, [places[formula.result], self.result_row]))

    def _new_row(self) -> int:
        self.row_count += 1
        return self.row_count - 1

    def bound_to(self, rows: Floats) -> list[Callable[[], object]]:
        """Calls that, made in order, leave the value in `result_row`."""
        calls: list[Callable[[], object]] = []
        for function, places in self._calls:
            *operands, out = (rows[place] if isinstance(place, int) else place for place in places)
            calls.append(partial(function, *operands, out=out))
        return calls
