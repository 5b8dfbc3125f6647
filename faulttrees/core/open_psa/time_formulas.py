"""Arithmetic on the mission time. Where it spells out a failure model, it becomes that model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True)
class Power:
    """factor · t^power"""

    factor: float
    power: float = 1


@dataclass(frozen=True)
class Decay:
    """limit + step · exp(−rate · t^power)"""

    limit: float
    step: float
    rate: float
    power: float


Form = Power | Decay


def form_of(operation: str, operands: Sequence[Form | float | None]) -> Form | None:
    """None, also as an operand, is any other function of the time."""
    varying = [(place, each) for place, each in enumerate(operands) if not isinstance(each, int | float)]
    numbers = [each for each in operands if isinstance(each, int | float)]
    if len(varying) != 1 or (form := varying[0][1]) is None:
        return None
    is_first = varying[0][0] == 0
    match operation, form:
        case "neg", _:
            return _scaled(form, -1)
        case "mul", _:
            return _scaled(form, math.prod(numbers))
        case "div", _ if is_first:
            return _scaled(form, 1 / math.prod(numbers))
        case "pow", Power(factor, power) if is_first and factor > 0:
            return Power(factor ** numbers[0], power * numbers[0])
        case "exp", Power(factor, power) if factor <= 0 < power:
            return Decay(0, 1, -factor, power)
        case "add", Decay():
            return replace(form, limit=form.limit + math.fsum(numbers))
        case "sub", Decay() if is_first:
            return replace(form, limit=form.limit - math.fsum(numbers))
        case "sub", Decay():
            return replace(form, limit=numbers[0] - math.fsum(numbers[1:]) - form.limit, step=-form.step)
    return None


def _scaled(form: Form, by: float) -> Form:
    if isinstance(form, Power):
        return replace(form, factor=form.factor * by)
    return replace(form, limit=form.limit * by, step=form.step * by)


def model_of(form: Form | None) -> dict[str, Any] | None:
    if not isinstance(form, Decay) or not (0 < form.limit <= 1 and 0 <= (start := form.limit + form.step) <= 1):
        return None
    if form.power == 1:
        repair_rate = (1 - form.limit) * form.rate
        repair_time = 1 / repair_rate if repair_rate else None
        return {"type": "rate", "rate": form.limit * form.rate, "on_demand": start, "repair_time": repair_time}
    if form.limit == 1 and start == 0 and form.rate and form.power >= 0.1:
        return {"type": "weibull", "shape": form.power, "scale": form.rate ** (-1 / form.power)}
    return None
