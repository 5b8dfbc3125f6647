"""Every operation of a formula: its value on arrays, and its partial derivatives at a point."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

Slopes = tuple[Any, ...]


@dataclass(frozen=True)
class Operation:
    apply: np.ufunc
    # From the operands and then the value. None marks an operand that does not reach the value there.
    slopes: Callable[..., Slopes]
    has_kink: Callable[..., bool] = lambda *point: False


def _are_tied(a: float, b: float, value: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-12)


def _is_step(a: float, value: float) -> bool:
    return bool(a == np.round(a))


def _power_slopes(base: float, exponent: float, value: float) -> Slopes:
    by_base = exponent * np.power(base, exponent - 1) if exponent else 0.0
    return by_base, 0.0 if base == 0 < exponent else value * np.log(base)


OPERATORS = {
    "+": Operation(np.add, lambda a, b, y: (1, 1)),
    "-": Operation(np.subtract, lambda a, b, y: (1, -1)),
    "*": Operation(np.multiply, lambda a, b, y: (b, a)),
    "/": Operation(np.divide, lambda a, b, y: (1 / b, -y / b)),
    "^": Operation(np.power, _power_slopes),
    "negate": Operation(np.negative, lambda a, y: (-1,)),
}

_LN = Operation(np.log, lambda a, y: (1 / a,))
FUNCTIONS = {
    "sqrt": Operation(np.sqrt, lambda a, y: (0.5 / y,)),
    "exp": Operation(np.exp, lambda a, y: (y,)),
    "ln": _LN,
    "log": _LN,
    "log10": Operation(np.log10, lambda a, y: (1 / (a * math.log(10)),)),
    "log2": Operation(np.log2, lambda a, y: (1 / (a * math.log(2)),)),
    "abs": Operation(np.abs, lambda a, y: (-1 if a < 0 else 1,), lambda a, y: a == 0),
    "min": Operation(np.minimum, lambda a, b, y: (1, None) if a <= b else (None, 1), _are_tied),
    "max": Operation(np.maximum, lambda a, b, y: (1, None) if a >= b else (None, 1), _are_tied),
    "sin": Operation(np.sin, lambda a, y: (np.cos(a),)),
    "cos": Operation(np.cos, lambda a, y: (-np.sin(a),)),
    "tan": Operation(np.tan, lambda a, y: (1 + y * y,)),
    "asin": Operation(np.arcsin, lambda a, y: (1 / np.sqrt(1 - a * a),)),
    "acos": Operation(np.arccos, lambda a, y: (-1 / np.sqrt(1 - a * a),)),
    "atan": Operation(np.arctan, lambda a, y: (1 / (1 + a * a),)),
    "atan2": Operation(np.arctan2, lambda a, b, y: (b / (a * a + b * b), -a / (a * a + b * b))),
    "sinh": Operation(np.sinh, lambda a, y: (np.cosh(a),)),
    "cosh": Operation(np.cosh, lambda a, y: (np.sinh(a),)),
    "tanh": Operation(np.tanh, lambda a, y: (1 / np.cosh(a) ** 2,)),
    "radians": Operation(np.radians, lambda a, y: (math.pi / 180,)),
    "degrees": Operation(np.degrees, lambda a, y: (180 / math.pi,)),
    "hypot": Operation(np.hypot, lambda a, b, y: (a / y, b / y)),
    "pow": OPERATORS["^"],
    "erf": Operation(special.erf, lambda a, y: (2 / math.sqrt(math.pi) * np.exp(-a * a),)),
    "gamma": Operation(special.gamma, lambda a, y: (y * special.digamma(a),)),
    "sign": Operation(np.sign, lambda a, y: (0,), lambda a, y: a == 0),
    "floor": Operation(np.floor, lambda a, y: (0,), _is_step),
    "ceil": Operation(np.ceil, lambda a, y: (0,), _is_step),
}
OF_ANY_NUMBER = ("min", "max")
OPERATIONS = OPERATORS | FUNCTIONS

# Spreadsheets and programming languages disagree on these.
DOUBTFUL = {
    "log": "log is taken as the natural logarithm, not of base 10 as in Excel. Write ln or log10 to be sure.",
    "atan2": "atan2 takes y and then x. Excel has them the other way round.",
    **dict.fromkeys(
        ("sign", "floor", "ceil"), "sign, floor and ceil have no slope, so a derivative misses their effect."
    ),
}
