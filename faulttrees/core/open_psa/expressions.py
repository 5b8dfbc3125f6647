"""Expressions as numbers and failure data. Arithmetic is worked out; deviates may only be scaled."""

import math
import operator
import re
import statistics
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from analyses.core.errors import quote
from faulttrees.core.failure_data import FROZEN, Z95
from faulttrees.core.open_psa.definitions import Definition, Definitions
from faulttrees.core.open_psa.elements import Element
from faulttrees.core.open_psa.time_formulas import Decay, Form, Power, form_of, model_of

Data = dict[str, Any]

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_PLAIN_UNITS = (None, "bool", "int", "float", "hours", "hours-1", "demands")
_DEEPEST = 150
_OF_ONE = ("acos", "asin", "atan", "cos", "cosh", "exp", "log", "log10", "sin", "sinh", "tan", "tanh", "sqrt")
_FUNCTIONS: dict[str, tuple[int, Callable[..., float]]] = {
    **{name: (1, getattr(math, name)) for name in (*_OF_ONE, "ceil", "floor")},
    "pi": (0, lambda: math.pi),
    "neg": (1, operator.neg),
    "abs": (1, abs),
    "pow": (2, math.pow),
}
_FOLDS: dict[str, Callable[[list[float]], float]] = {
    "add": math.fsum,
    "sub": lambda values: reduce(operator.sub, values),
    "mul": math.prod,
    "div": lambda values: reduce(operator.truediv, values),
    "min": min,
    "max": max,
    "mean": statistics.fmean,
}
_DEVIATES = {f"{name}-deviate": name for name in ("lognormal", "normal", "uniform", "gamma", "beta")}
_BUILT_INS = {"exponential": [2], "GLM": [4], "Weibull": [4], "periodic-test": [4, 5]}


@dataclass(frozen=True)
class Value:
    number: float = 0  # the mean, at the end of the mission
    is_time: bool = False  # it depends on the mission time
    uncertainty: Data | None = None
    model: Data | None = None  # of a built-in, which has no number
    form: Form | None = None  # of its dependence on time

    @property
    def is_plain(self) -> bool:
        return not (self.is_time or self.uncertainty or self.model)


class Expressions:
    def __init__(self, definitions: Definitions, mission_time: float = 8760) -> None:
        self.definitions, self.mission_time = definitions, mission_time
        self._parameters: dict[Definition, Value | None] = {}  # None while it is being worked out
        self._depth = 0

    def failure_data(self, element: Element, scope: str) -> Data:
        """The `model` and the `uncertainty` of an event."""
        value = self.value(element, scope)
        model = value.model or model_of(value.form)
        is_rate = isinstance(form := value.form, Decay) and (form.limit, form.step, form.power) == (1, -1, 1)
        if value.is_time and value.uncertainty and not (is_rate or value.model or isinstance(form, Power)):
            element.refuse("A deviate in a formula of the mission time is supported only as a failure rate.")
        data = {
            "model": model or {"type": "probability", "probability": value.number},
            "uncertainty": value.uncertainty,
        }
        is_frozen = value.is_time and (value.model or not model)
        return data | {"basis": f"{FROZEN} {self.mission_time:g} h."} if is_frozen else data

    def number(self, element: Element, scope: str) -> float:
        if not (value := self.value(element, scope)).is_plain:
            element.refuse(f"<{element.tag}> is not supported here: this place takes a fixed number.")
        return value.number

    def parameter(self, definition: Definition) -> Value:
        if definition not in self._parameters:
            self._parameters[definition] = None
            _refuse_unit(definition.element)
            value = self.value(definition.element.sole(), definition.scope)
            if value.uncertainty and not value.uncertainty.get("shared"):
                value = replace(value, uncertainty={**value.uncertainty, "shared": definition.name})
            self._parameters[definition] = value
        return self._parameters[definition] or definition.element.refuse(
            f"The parameter {quote(definition.name)} is defined by itself, in a loop (a cycle)."
        )

    def value(self, element: Element, scope: str) -> Value:
        self._depth += 1
        if self._depth > _DEEPEST:
            element.refuse(f"Expressions and their parameters may be nested at most {_DEEPEST} deep.")
        try:
            return self._value(element, scope)
        except (ArithmeticError, statistics.StatisticsError) as error:
            element.refuse(f"<{element.tag}> has no value: {error}.")
        finally:
            self._depth -= 1

    def _value(self, element: Element, scope: str) -> Value:
        if element.tag in ("float", "int", "bool", "parameter", "system-mission-time"):
            element.only()
            _refuse_unit(element)
        match element.tag:
            case "float" | "int":
                if not _NUMBER.fullmatch(text := element["value"]) or math.isinf(float(text)):
                    element.refuse(f"Give a number such as 0.001 or 1e-3, not {quote(text)}.")
                return Value(float(text))
            case "bool":
                return Value(float(element.truth()))
            case "system-mission-time":
                return Value(self.mission_time, is_time=True, form=Power(1))
            case "parameter":
                return self.parameter(self.definitions.find(element, scope))
            case tag if tag in _BUILT_INS:
                return self._built_in(element, scope)
            case tag if tag in _DEVIATES:
                counts = [2, 3] if tag == "lognormal-deviate" else [2]
                return _deviate(element, [self.number(each, scope) for each in element.arguments(counts)])
            case tag if tag in _FOLDS or tag in _FUNCTIONS:
                arguments = element.arguments([_FUNCTIONS[tag][0]]) if tag in _FUNCTIONS else element.content
                return _operation(element, [self.value(each, scope) for each in arguments])
        return element.unsupported()

    def _built_in(self, element: Element, scope: str) -> Value:
        *arguments, last = element.arguments(_BUILT_INS[element.tag])
        main_element = arguments.pop(1 if element.tag == "GLM" else 0)
        main, time = self.value(main_element, scope), self.value(last, scope)
        if main.is_time or main.model or time.uncertainty or time.model:
            element.refuse(f"<{element.tag}> is supported with a fixed time or a multiple of the mission time, last.")
        others = [self.number(each, scope) for each in arguments]
        model: Data = {"type": "rate", "rate": main.number}
        if element.tag == "GLM":
            model |= {"on_demand": others[0], "repair_time": 1 / others[1] if others[1] else None}
        elif element.tag == "Weibull":
            model = {"type": "weibull", "scale": main.number, "shape": others[0], "location": others[1]}
        elif element.tag == "periodic-test":
            model |= {"type": "periodic-test", "interval": others[-2], "first_test": others[-1]}
            model |= {"repair_time": 1 / others[0]} if len(others) == 3 else {}
        if isinstance(time.form, Power) and time.form.power == 1:
            return Value(model=model | {"duty": time.form.factor}, uncertainty=main.uncertainty)
        return Value(is_time=time.is_time, model=model | {"exposure": time.number}, uncertainty=main.uncertainty)


def _refuse_unit(element: Element) -> None:
    if (unit := element.attributes.get("unit")) not in _PLAIN_UNITS:
        element.refuse(f"The unit {quote(unit or '')} is not supported. Give times in hours, and rates per hour.")


def _operation(element: Element, values: list[Value]) -> Value:
    if not values and element.tag in _FOLDS:
        element.refuse(f"<{element.tag}> is empty.")
    uncertain = [value for value in values if value.uncertainty or value.model]
    form = _form(element.tag, values)
    if uncertain:
        scales = element.tag == "mul" or (element.tag == "div" and uncertain[0] is values[0])
        is_rate = uncertain[0].is_time and form is not None and element.tag != "pow"
        is_beta = (uncertain[0].uncertainty or {}).get("distribution") == "beta"
        if len(uncertain) > 1 or not (scales or is_rate) or uncertain[0].model or is_beta or _scales_a_decay(values):
            element.refuse(f"<{element.tag}> of a built-in or a deviate is not supported.")
    numbers = [value.number for value in values]
    try:
        number = _FOLDS[element.tag](numbers) if element.tag in _FOLDS else _FUNCTIONS[element.tag][1](*numbers)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        element.refuse(f"<{element.tag}> has no finite value for these numbers.")
    uncertainty = uncertain[0].uncertainty if uncertain else None
    return Value(float(number), any(value.is_time for value in values), uncertainty, form=form)


def _form(operation: str, values: list[Value]) -> Form | None:
    return form_of(operation, [value.form if value.is_time else value.number for value in values])


def _scales_a_decay(values: list[Value]) -> bool:
    """A deviate that does so is no failure rate."""
    return any(isinstance(value.form, Decay) and not value.uncertainty for value in values)


def _deviate(element: Element, numbers: list[float]) -> Value:
    name, (first, second, *level) = _DEVIATES[element.tag], numbers
    is_log_form = name == "lognormal" and not level
    if second < 0 or (first < 0 and not is_log_form) or (name == "uniform" and second < first):
        element.refuse(f"<{element.tag}> has a number below zero, or its limits the wrong way round.")
    if is_log_form:
        uncertainty = {"distribution": name, "error_factor": math.exp(Z95 * second)}
        return Value(math.exp(first + second**2 / 2), uncertainty=uncertainty)
    if name == "lognormal":
        if not 0.5 < level[0] < 1:
            element.refuse("The level of an error factor lies between 0.5 and 1.")
        error_factor = second ** (Z95 / statistics.NormalDist().inv_cdf(level[0]))
        return Value(first, uncertainty={"distribution": name, "error_factor": error_factor})
    if name == "uniform":
        mean, sd = (first + second) / 2, (second - first) / math.sqrt(12)
    elif name == "gamma":
        mean, sd = first * second, math.sqrt(first) * second
    elif name == "beta":
        mean, sd = first / (first + second), math.sqrt(first * second / (first + second + 1)) / (first + second)
    else:
        mean, sd = first, second
    return Value(mean, uncertainty={"distribution": name, "relative_sd": sd / mean})
