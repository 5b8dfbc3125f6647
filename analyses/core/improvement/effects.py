"""Changes to a table's sizes and nominal values, tried on a copy."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from analyses.core import units
from analyses.core.checks.experiments import shape_of
from analyses.core.errors import Refused, quote
from analyses.core.fields import Id, Input, Number, Positive, Text, Unit
from analyses.core.formatting import significant, told_apart
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.target import FormulaTarget
from analyses.core.table.variables import with_moments
from analyses.core.validation import validate

MAX_EFFECTS = 100

What = Literal["size", "mean", "strength", "load", "life", "required_life"]
_NOMINALS: dict[str, tuple[What, What]] = {"load-strength": ("strength", "load"), "life": ("life", "required_life")}


@dataclass(frozen=True, order=True)
class Quantity:
    what: What
    row: int = -1  # its position; −1 for a nominal value of the target

    def value_in(self, table: TableDocument) -> float | None:
        """None if the table has no such thing."""
        if self.row < 0:
            return getattr(table.target, self.what, None)
        source = table.sources[self.row]
        if self.what == "size":
            return size_and_t(source)[0]
        return moments[0] if source.variable and (moments := source.variable.moments()) else None

    def unit_in(self, table: TableDocument) -> str:
        return table.sources[self.row].unit if self.row >= 0 else table.target.unit if table.target else ""

    def name_in(self, table: TableDocument, labels: list[str]) -> str:
        """An effect changes the calculated value, and the adjustments then apply to that."""
        is_adjusted = any(each.nominal == self.what for each in table.adjustments)
        return self.name(labels) + (" before adjustments" if is_adjusted else "")

    def name(self, labels: list[str]) -> str:
        return (
            self.what.replace("_", " ").capitalize()
            if self.row < 0
            else f"{self.what.capitalize()} of {labels[self.row]}"
        )


def nominals_of(table: TableDocument) -> list[Quantity]:
    if isinstance(table.target, FormulaTarget):
        return [Quantity("mean", row) for row, source in enumerate(table.sources) if source.variable]
    return [Quantity(what) for what in _NOMINALS[table.target.type]] if table.target else []


class Effect(Input):
    """Give `to` or `factor`."""

    what: What = Field(description="A row's size, a variable's mean, or a nominal value of the target.")
    source: Id | None = Field(default=None, description="The row, for a size or a mean.")
    to: Number | None = None
    factor: Positive | None = None
    unit: Unit | None = Field(default=None, description="Of `to`. By default the table's, when the effect is stored.")

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.to is None) == (self.factor is None):
            raise Refused.because("Give either a new value, `to`, or a `factor`.", "to")
        if (self.what in ("size", "mean")) != (self.source is not None):
            raise Refused.because("Name a source for a size or a mean, and none otherwise.", "source")
        return self


@dataclass(frozen=True)
class Adjustment:
    """An effect whose row has been found."""

    quantity: Quantity
    to: float | None = None
    factor: float = 1


def _in_todays_unit(effect: Effect, quantity: Quantity, table: TableDocument) -> float | None:
    """A size without a unit is relative. Any other value without one is taken to be in the table's."""
    given, wanted = effect.unit, quantity.unit_in(table)
    if effect.to is None or given is None:
        return effect.to
    if is_size := effect.what == "size":
        given, wanted = ("-" if unit in ("", "%") else unit for unit in (given, wanted))
    if not units.are_alike(given, wanted):
        was, now = ("as relative" if unit == "-" else f"in {quote(unit)}" for unit in (given, wanted))
        name = quote(quantity.name(table.labels()))
        raise Refused.because(f"{name} is given {was}, and the table has it {now}. Give the value again.", "effects")
    return effect.to * units.factor(given, wanted) if is_size else units.convert(effect.to, given, wanted)


def with_units(effects: Sequence[Effect], table: TableDocument, rows: Mapping[int, int]) -> list[dict[str, Any]]:
    """As they are stored: each new value with its unit, so that it outlasts a change of the table's."""
    return [
        effect.model_dump()
        | ({"unit": each.quantity.unit_in(table)} if each.to is not None and effect.unit is None else {})
        for effect, each in zip(effects, adjustments_of(effects, table, rows), strict=True)
    ]


def adjustments_of(effects: Iterable[Effect], table: TableDocument, rows: Mapping[int, int]) -> list[Adjustment]:
    """`rows` gives the position of each source by its id."""
    found: dict[Quantity, Adjustment] = {}
    for effect in effects:
        if effect.source and effect.source not in rows:
            raise Refused.because("It changes a source that the table does not have, or that is deleted.", "effects")
        quantity = Quantity(effect.what, rows[effect.source] if effect.source else -1)
        if quantity in found or quantity.value_in(table) is None:
            fault = "is changed twice" if quantity in found else "has no value in the table to change"
            raise Refused.because(f"{quote(quantity.name(table.labels()))} {fault}.", "effects")
        found[quantity] = Adjustment(quantity, _in_todays_unit(effect, quantity, table), effect.factor or 1)
    return list(found.values())


def new_values(table: TableDocument, adjustments: Iterable[Adjustment]) -> dict[Quantity, float]:
    """Factors multiply, and come after a value that is set."""
    values: dict[Quantity, float] = {}
    for each in sorted(adjustments, key=lambda each: each.to is None):
        start = values.get(each.quantity, each.quantity.value_in(table) or 0)
        values[each.quantity] = start * each.factor if each.to is None else each.to
    return values


def row_changes(source: Source, *, size: float | None = None, mean: float | None = None) -> dict[str, Any]:
    """A size from a method becomes a plain number, and keeps the method's t and shape."""
    if source.variable:
        return {"variable": with_moments(source.variable, mean=mean, sd=size)}
    if not isinstance(source.size, SizeMethod):
        return {"size": size}
    t, shape = size_and_t(source)[1], shape_of(source)
    return {"size": size, "t": None if t == 1 else t, "shape": None if shape == "normal" else shape}


def changes_of(
    table: TableDocument, values: Mapping[Quantity, float]
) -> tuple[dict[str, float], dict[int, dict[str, Any]]]:
    """To the target, and to each row by its position."""
    by_row: dict[int, dict[str, float]] = {}
    for quantity, value in values.items():
        by_row.setdefault(quantity.row, {})[quantity.what] = value
    return by_row.pop(-1, {}), {row: row_changes(table.sources[row], **given) for row, given in by_row.items()}


def adjusted(table: TableDocument, values: Mapping[Quantity, float]) -> TableDocument:
    sources, target = list(table.sources), table.target
    for quantity, value in values.items():
        if (value < 0 and quantity.what == "size") or (value <= 0 and quantity.row < 0) or not math.isfinite(value):
            least = "0 or more" if quantity.what == "size" else "above 0"
            raise Refused.because(
                f"{quote(quantity.name(table.labels()))} must be {least}, not {significant(value)}.", "effects"
            )
    nominals, rows = changes_of(table, values)
    for row, changes in rows.items():
        try:
            sources[row] = validate(Source, {**sources[row].model_dump(), **changes})
        except Refused as refusal:
            raise Refused.because(f"{quote(sources[row].name)}: {refusal.problems[0].message}", "effects") from None
    if target and nominals:
        target = validate(type(target), {**target.model_dump(), **nominals})
    return table.model_copy(update={"sources": sources, "target": target})


class Alteration(Input):
    """A value before and after."""

    name: Text
    before: Number
    after: Number

    def __str__(self) -> str:
        if self.before == self.after:
            return f"{self.name} stays at {significant(self.after)}"
        return "{} from {} to {}".format(self.name, *told_apart(self.before, self.after))


def alterations(table: TableDocument, values: Mapping[Quantity, float]) -> list[Alteration]:
    labels = table.labels()
    return [
        Alteration.model_construct(name=each.name_in(table, labels), before=each.value_in(table) or 0, after=value)
        for each, value in values.items()
    ]


def alterations_by_turns(table: TableDocument, turns: Sequence[Sequence[Adjustment]]) -> list[list[Alteration]]:
    """What each of several actions adds to those before it. As in `new_values`, values are set before any factor."""
    labels, values = table.labels(), dict[Quantity, float]()
    found: list[list[Alteration]] = [[] for _ in turns]
    steps = [(turn, each) for turn, adjustments in enumerate(turns) for each in adjustments]
    for turn, each in sorted(steps, key=lambda step: step[1].to is None):
        before = values.get(each.quantity, each.quantity.value_in(table) or 0)
        after = values[each.quantity] = before * each.factor if each.to is None else each.to
        name = each.quantity.name_in(table, labels)
        found[turn].append(Alteration.model_construct(name=name, before=before, after=after))
    return found


def describe(table: TableDocument, values: Mapping[Quantity, float]) -> list[str]:
    return list(map(str, alterations(table, values)))
