"""Where a formula adds or compares numbers in unlike units. It converts none, so its value then means nothing.

A constant may be the factor that converts, and so may a variable without a unit. Where one could be, nothing is said.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from analyses.core import units
from analyses.core.formatting import listed
from analyses.core.formula.parser import Formula, Step

_JOINING = ("+", "-", "min", "max", "hypot", "atan2")
_NEAR = 1e-6


@dataclass(frozen=True)
class _Term:
    """Sizes are logarithms, so that a product adds them."""

    names: tuple[str, ...] = ()  # of the variables with a unit
    size: float = 0
    dimensions: Mapping[str, float] = field(default_factory=dict)
    factors: tuple[float, ...] = ()  # the constants
    is_log: bool = False  # it is the logarithm of such a product

    def to_the(self, power: float) -> "_Term":
        dimensions = {name: own * power for name, own in self.dimensions.items()}
        factors = tuple(each * power for each in self.factors)
        return replace(self, size=self.size * power, dimensions=dimensions, factors=factors)

    def times(self, other: "_Term") -> "_Term":
        powers = {
            name: self.dimensions.get(name, 0) + other.dimensions.get(name, 0)
            for name in {*self.dimensions, *other.dimensions}
        }
        return _Term(
            tuple(dict.fromkeys((*self.names, *other.names))),
            self.size + other.size,
            {name: power for name, power in powers.items() if abs(power) > _NEAR},
            tuple(dict.fromkeys((*self.factors, *other.factors))),
            self.is_log or other.is_log,
        )

    @property
    def is_no_pure_number(self) -> bool:
        """Of a ratio that must be one. A constant can carry any dimension, but 1.5 is no factor from kN to MN."""
        if self.dimensions:
            return not self.factors
        could_convert = abs(self.size) / 2
        return abs(self.size) > _NEAR and all(abs(each) < could_convert for each in (*self.factors, sum(self.factors)))


def _constant(value: float) -> _Term:
    return _Term(factors=(math.log(abs(value) or 1),))


class _Walk:
    """None stands for a term whose unit cannot be told."""

    def __init__(self, formula: Formula, labels: Mapping[str, str], means: Mapping[str, float]) -> None:
        self.formula, self.labels, self.means = formula, labels, means
        self.symbols = {at: name for name, at in formula.variables.items()}
        self.terms: dict[int, _Term | None] = {}
        self.clash: tuple[str, ...] = ()
        for at in formula.needed():
            step = formula.steps[at]
            self.terms[at] = self._applied(step) if step.operands else self._given(at)

    def _value(self, at: int) -> float:
        return self.means.get(self.symbols[at], 1) if at in self.symbols else self.formula.steps[at].number

    def _given(self, at: int) -> _Term | None:
        if not (label := self.labels.get(self.symbols.get(at, ""))):
            return _constant(self._value(at))
        if not units.is_known(label):
            return None
        size, dimensions = units.in_base_units(label)
        return _Term((self.symbols[at],), math.log(size), dimensions)

    def check(self, ratio: _Term) -> None:
        if ratio.names[1:] and ratio.is_no_pure_number:
            self.clash = self.clash or ratio.names

    def _applied(self, step: Step) -> _Term | None:
        names = tuple(self.symbols.get(at, "") for at in step.operands)
        if step.operation in _JOINING and not units.are_alike(*(self.labels.get(name, "") for name in names)):
            self.clash = self.clash or names
        terms = [term for at in step.operands if (term := self.terms[at])]
        if len(terms) < len(step.operands):
            return None
        if any(term.is_log for term in terms):
            return self._of_logarithms(step, terms)
        first, last = terms[0], terms[-1]
        match step.operation:
            case "*" | "/":
                return first.times(last.to_the(1 if step.operation == "*" else -1))
            case "^" | "pow" if (exponent := self.formula.steps[step.operands[1]]).operation == "number":
                return first.to_the(exponent.number)
            case "sqrt":
                return first.to_the(0.5)
            case "abs" | "negate":
                return first
            case "ln" | "log":
                return replace(first, is_log=True)
            case operation if operation in _JOINING:
                return self._joined(step, first, last)
        return None

    def _joined(self, step: Step, first: _Term, last: _Term) -> _Term | None:
        measured = first if first.names else last
        if first.names and last.names:
            self.check(first.times(last.to_the(-1)))
        elif not measured.dimensions and any(self.formula.steps[at].operation == "number" for at in step.operands):
            self.check(measured)  # as in R/S - 1
        if step.operation == "atan2" or not measured.names:
            return None
        return replace(measured, factors=first.times(last).factors) if first.names and last.names else measured

    def _of_logarithms(self, step: Step, terms: list[_Term]) -> _Term | None:
        """Their sum is a product, in which a plain term x stands for the factor eˣ."""
        if step.operation == "negate":
            return terms[0].to_the(-1)
        given = list(zip(step.operands, terms, strict=True))
        if step.operation not in ("+", "-") or any(
            not term.is_log and (term.names or self.formula.steps[at].operands) for at, term in given
        ):
            return None
        first, last = (term if term.is_log else _Term(factors=(self._value(at),)) for at, term in given)
        return first.times(last.to_the(1 if step.operation == "+" else -1))


def unit_clash(formula: Formula, labels: Mapping[str, str], means: Mapping[str, float]) -> str:
    """The first one, in a sentence; blank if none is found. `labels` and `means` are by variable."""
    labels = {name: label for name, label in labels.items() if label not in ("", "-", "1", "%")}
    if len(set(labels.values())) < 2:
        return ""
    walk = _Walk(formula, labels, means)
    if (result := walk.terms[formula.result]) and result.is_log and not result.dimensions:
        walk.check(result)
    if not walk.clash:
        return ""
    return (
        f"The formula adds or compares unlike units, and converts none: "
        f"{listed([f'{name} in {labels[name]}' for name in walk.clash])}. "
        "Give them units that agree, or write the factor into the formula."
    )
