"""Long lists of numbers and dates in a document, held as arrays."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from analyses.core.errors import Refused
from analyses.core.fields import LARGEST, describe
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import DateReader

MAX_VALUES = 10_000_000


def first_unfit(values: Floats) -> int | None:
    """The position of the first NaN, or number past the limit."""
    if not len(values) or (values.min() >= -LARGEST and values.max() <= LARGEST):
        return None
    return int(np.argmin(np.abs(values) <= LARGEST))


def iso_dates(seconds: Floats) -> list[str]:
    moments = np.round(seconds * 1000).astype("datetime64[ms]")
    return [text.removesuffix(".000").removesuffix("T00:00:00") for text in np.datetime_as_string(moments).tolist()]


def _numbers(given: list[Any]) -> Floats:
    if set(map(type, given)) <= {float}:
        return np.array(given, float)
    for position, item in enumerate(given):
        if item is None:
            raise Refused.because("There is a gap here. Fill it, or leave it out.", position)
        if type(item) not in (int, float) or abs(item) > LARGEST:
            raise Refused.because(f"Give a number from −1e18 to 1e18, not {describe(item)}.", position)
    return np.array(given, float)


def _seconds(given: list[Any]) -> Floats:
    for position, item in enumerate(given):
        if not isinstance(item, str):
            raise Refused.because(f"Give a date such as 2026-12-31, not {describe(item)}.", position)
    return DateReader.judging_by(given).read_all(given)


@dataclass(frozen=True)
class _Array:
    holds_dates: bool = False

    def check(self, given: object) -> Floats:
        if not isinstance(given, list | np.ndarray):
            raise ValueError(f"Give a list, not {describe(given)}.")
        if len(given) > MAX_VALUES:
            raise ValueError(f"Give at most {MAX_VALUES:,} values, not {len(given):,}.")
        values = (_seconds if self.holds_dates else _numbers)(given) if isinstance(given, list) else given
        if (position := first_unfit(values)) is not None:
            fault = "NaN, a gap" if np.isnan(values[position]) else "infinite, or past 1e18"
            raise Refused.because(f"This value is {fault}. Mend it, or leave it out.", position)
        return values

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        written = core_schema.plain_serializer_function_ser_schema(iso_dates if self.holds_dates else np.ndarray.tolist)
        return core_schema.no_info_plain_validator_function(self.check, serialization=written)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "array", "items": {"type": "string" if self.holds_dates else "number"}}


@dataclass(frozen=True)
class _Pairs:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.any_schema(serialization=core_schema.plain_serializer_function_ser_schema(np.ndarray.tolist))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "array", "items": {"type": "array", "items": {"type": "number"}}}


Series = Annotated[Floats, _Array()]
Dates = Annotated[Floats, _Array(holds_dates=True)]  # in seconds since 1970, UTC
Pairs = Annotated[Floats, _Pairs()]
