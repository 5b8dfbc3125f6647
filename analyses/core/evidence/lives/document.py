"""The lives of units that have failed, or were still working when last seen, as a document."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from analyses.core.errors import Problem, Refused
from analyses.core.evidence.series import MAX_VALUES
from analyses.core.evidence.settings import COUNT, Batch, Document, Exponent, Settings, joined
from analyses.core.fields import LARGEST, SMALLEST, Between, Input, Positive, Unit, describe
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.validation import validate

Distribution = Literal["weibull", "lognormal"]
MAX_COUNT = 10**9

_LIVES = (
    r"life|lives|hours|hrs|days|months|years|cycles|time|\bttf\b|\bage\b|mileage|miles|\bkm\b|lebensdauer|laufzeit"
    r"|stunden|livslängd|drifttid|timmar|durée|heures|vida|horas"
)


class LifeUnit(Input):
    life: Positive
    suspended: bool = Field(default=False, description="It was still working when last seen.")
    count: int = Field(default=1, ge=1, le=MAX_COUNT)


@dataclass(frozen=True, eq=False)
class Lives:
    """A list of `LifeUnit`, held as columns, since a fleet has a great many."""

    life: Floats
    suspended: Floats  # 0 or 1
    count: Floats

    def as_units(self) -> list[dict[str, Any]]:
        rows = zip(self.life.tolist(), self.suspended.tolist(), self.count.tolist(), strict=True)
        return [{"life": life, "suspended": bool(flag), "count": int(count)} for life, flag, count in rows]

    def are_sound(self) -> bool:
        counts_are_whole = (self.count >= 1) & (self.count <= MAX_COUNT) & (self.count == self.count.round())
        return bool(((self.life >= SMALLEST) & (self.life <= LARGEST) & counts_are_whole).all())


def _plainly(units: list[Any]) -> Lives | None:
    """Without making an object of each. None if any needs a closer look."""
    known = set(LifeUnit.model_fields)
    if not set(map(type, units)) <= {dict} or not set().union(*units) <= known:
        return None
    lives = [unit.get("life") for unit in units]
    flags, counts = [unit.get("suspended", False) for unit in units], [unit.get("count", 1) for unit in units]
    for column, types in ((lives, {int, float}), (flags, {bool}), (counts, {int})):
        if not set(map(type, column)) <= types:
            return None
    try:
        return Lives(np.array(lives, float), np.array(flags, float), np.array(counts, float))
    except OverflowError:
        return None


def _one_by_one(units: list[Any]) -> Lives:
    rows = []
    for position, given in enumerate(units):
        try:
            unit = validate(LifeUnit, given)
        except Refused as refusal:
            raise Refused([Problem(each.message, (position, *each.path)) for each in refusal.problems]) from None
        rows.append((unit.life, unit.suspended, unit.count))
    return Lives(*np.array(rows, float).reshape(-1, 3).T)


def _checked(given: object) -> Lives:
    if isinstance(given, Lives):
        return given if given.are_sound() else _one_by_one(given.as_units())
    if not isinstance(given, list):
        raise ValueError(f"Give a list, not {describe(given)}.")
    if len(given) > MAX_VALUES:
        raise ValueError(f"Give at most {MAX_VALUES:,} units, not {len(given):,}.")
    lives = _plainly(given)
    return lives if lives and lives.are_sound() else _one_by_one(given)


class _AsUnits:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        written = core_schema.plain_serializer_function_ser_schema(Lives.as_units)
        return core_schema.no_info_plain_validator_function(_checked, serialization=written)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "array", "items": LifeUnit.model_json_schema()}


class LifeSettings(Settings):
    label = "Life data"
    advice = "Lives from the field or a rig, with the units that still work. Gives a Weibull or lognormal life."
    kind: Literal["life-data"] = "life-data"
    unit: Unit = Field(
        default="",
        title="Unit of the lives",
        description="Such as h, years or cycles. A basic event or a gearbox part needs a unit of time.",
    )
    distribution: Distribution = Field(default="weibull", title="Distribution")
    assumed_shape: Annotated[float, Between(0.1, 50)] | None = Field(
        default=None,
        title="Assumed Weibull shape",
        description="Used while fewer than two units have failed, to give a lower bound.",
    )
    exponent: Exponent | None = Field(
        default=None, title="S-N exponent k", description="Only for a table of load and strength."
    )
    planned_cost: Positive | None = Field(
        default=None, title="Cost of a planned replacement", description="With both costs you get the best age for it."
    )
    failure_cost: Positive | None = Field(
        default=None, title="Cost of a failure", description="In the same currency, with the replacement included."
    )

    @model_validator(mode="after")
    def _has_both_costs_or_none(self) -> Self:
        if (self.planned_cost is None) != (self.failure_cost is None):
            missing = "failure_cost" if self.planned_cost else "planned_cost"
            raise Refused.because("The best age needs both costs: of a planned replacement, and of a failure.", missing)
        return self

    def columns(self) -> list[Wanted]:
        return [
            Wanted("life", "Life", _LIVES, is_positive=True, unit=self.unit, likely_units=("h", "cycles", "km")),
            Wanted("run_out", "Suspended", holds="run-out", is_required=False, marks_on="life"),
            COUNT,
        ]

    def stored_columns(self, read: dict[str, Floats]) -> dict[str, Floats]:
        """A count stays a count, so that a row can stand for a million units."""
        counts = read.get("count", np.ones(len(read["life"])))
        if not counts.any():
            raise Refused.because("Every count is 0, so there are no units.")
        columns = {"life": read["life"], "run_out": read["run_out"], "count": counts}
        return {key: values[counts > 0] for key, values in columns.items()}

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        return {"units": Lives(*(joined(batches, key) for key in ("life", "run_out", "count")))}


class LifeDocument(LifeSettings, Document):
    units: Annotated[Lives, _AsUnits()]

    def batches(self) -> list[Batch]:
        return [Batch({"life": self.units.life, "run_out": self.units.suspended, "count": self.units.count})]
