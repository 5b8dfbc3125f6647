from typing import Literal, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Id, Input, Line
from analyses.core.typed_numbers import parse_number
from analyses.core.validation import validate
from gears.core.gearbox.document import GearboxDocument, GearboxHeader, LimitedNode
from gears.core.gearbox.elements import ElementKind
from gears.core.gearbox.parts import PartData


class PartValues(PartData):
    """A part, or a group of them, without its members."""

    name: Line = ""
    element: ElementKind | Literal["series", "parallel"]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.element == "series" or self.element == "parallel":
            blank = PartData(count=self.count)
            if given := [key for key in PartData.model_fields if getattr(self, key) != getattr(blank, key)]:
                raise Refused.because("A group has only a name and a count. This belongs to its parts.", given[0])
        elif not self.name:
            raise Refused.because("This cannot be empty.", "name")
        elif problems := list(self.problems_as(self.element)):
            raise Refused(problems)
        return self


class NewPart(Input):
    node: LimitedNode = Field(description="A part, or a group with all its members.")
    parent: Id | None = Field(default=None, description="A group. Without one it is in series with the rest.")


class PartMove(Input):
    direction: Literal["up", "down"] | None = Field(default=None, description="One step, within its group.")
    parent: Id | None = Field(default=None, description="Without a direction: its new group, or null for none.")


class LifeSource(Input):
    study: Id | None = Field(default=None, description="One that gives a Weibull life; null to unlink the part.")


class TableReset(Input):
    rows: bool = Field(default=False, description="Also undo what the team has changed in the study's own rows.")


def with_asked_level(document: GearboxDocument, text: str) -> GearboxDocument:
    """One more reliability, as 0.995 or 99.5 %, that is looked at and not stored."""
    try:
        if (asked := parse_number(text)) is None:
            return document
        [level] = validate(GearboxHeader, {"levels": [parse_number(f"{text} %") if 1 < asked < 100 else asked]}).levels
    except Refused as refusal:
        raise Refused.because(refusal.problems[0].message, "level") from None
    return document.model_copy(update={"levels": sorted({*document.levels, level})})
