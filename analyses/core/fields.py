"""The kinds of value that documents are made of, each with a message that says what is allowed."""

import json
import re
import unicodedata
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from analyses.core.errors import printable, quote

# Wide enough for any engineering unit, narrow enough that no product of squares overflows.
LARGEST = 1e18
SMALLEST = 1e-18

_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Input(BaseModel):
    """Anything that comes from outside. An unknown key is refused, since it is usually a typing error."""

    model_config = ConfigDict(extra="forbid", strict=True, frozen=True, serialize_by_alias=True)


def describe(value: object) -> str:
    if isinstance(value, str):
        return f"the text {quote(value)}"
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    return printable(json.dumps(value, default=str).removesuffix(".0"))


@dataclass(frozen=True)
class Between:
    """A finite number from `low` to `high`."""

    low: float
    high: float
    allowed: str = ""

    def check(self, value: object) -> float:
        # NaN fails every comparison, so it is refused here too.
        if isinstance(value, int | float) and not isinstance(value, bool) and self.low <= value <= self.high:
            return float(value) + 0.0  # adding zero turns −0 into 0
        allowed = self.allowed or f"a number from {self.low:g} to {self.high:g}"
        raise ValueError(f"Give {allowed}, not {describe(value)}.")

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "number", "minimum": self.low, "maximum": self.high}


@dataclass(frozen=True)
class Whole:
    """A whole number, which may be written as 1e6."""

    low: int
    high: int

    def check(self, value: object) -> int:
        allowed = f"a whole number from {self.low:,} to {self.high:,}"
        if not (number := Between(self.low, self.high, allowed).check(value)).is_integer():
            raise ValueError(f"Give {allowed}, not {describe(value)}.")
        return int(number)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.low, "maximum": self.high}


def _is_invisible(letter: str) -> bool:
    blank_letters = "\u115f\u1160\u2800\u3164\uffa0"
    return letter.isspace() or letter in blank_letters or unicodedata.category(letter) in ("Cf", "Mn")


@dataclass(frozen=True)
class Words:
    """Text of limited length. Composed and trimmed, so that names which look alike are alike."""

    limit: int
    required: bool = False
    multiline: bool = False
    legible: bool = False  # text that shows nothing counts as empty

    def check(self, value: object) -> str:
        if not isinstance(value, str):
            raise ValueError(f"Give text, not {describe(value)}.")
        text = value.replace("\r\n", "\n").strip()
        if len(text) <= 4 * self.limit:
            text = unicodedata.normalize("NFC", text if self.multiline else " ".join(text.split()))
        if len(text) > self.limit:
            raise ValueError(f"Use at most {self.limit:,} characters; this has {len(text):,}.")
        if found := _CONTROL_CHARACTER.search(text):
            raise ValueError(f"Remove the control character U+{ord(found.group()):04X}.")
        if self.legible and all(map(_is_invisible, text)):
            text = ""
        if self.required and not text:
            raise ValueError("This cannot be empty.")
        return text

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "string", "minLength": int(self.required), "maxLength": self.limit}


NAME_LENGTH = 200
UNIT_LENGTH = 20
TEXT_LENGTH = 5000

Name = Annotated[str, Words(NAME_LENGTH, required=True)]
Line = Annotated[str, Words(NAME_LENGTH)]
Unit = Annotated[str, Words(UNIT_LENGTH)]
Text = Annotated[str, Words(TEXT_LENGTH, multiline=True)]

Id = Annotated[int, Field(ge=1, le=2**63 - 1)]
Number = Annotated[float, Between(-LARGEST, LARGEST, "a number from −1e18 to 1e18")]
NonNegative = Annotated[float, Between(0, LARGEST, "a number of 0 or more (at most 1e18)")]
Positive = Annotated[float, Between(SMALLEST, LARGEST, "a number above 0 (from 1e-18 to 1e18)")]
