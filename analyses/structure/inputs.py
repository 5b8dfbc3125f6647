from typing import Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Id, Input, Name
from analyses.core.machine.document import LimitClass
from analyses.core.table.scales import Level


class Place(Input):
    item: Id | None = Field(default=None, description="For a study of a whole item, such as an FMEA.")
    limit_state: Id | None = None
    also_serves: list[Id] = Field(default_factory=list, max_length=200, description="Concepts beside its own.")

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.item and self.limit_state:
            raise Refused.because("Give an item or a limit state. A limit state has its item already.", "item")
        return self


class Outline(Input):
    text: str = Field(default="", max_length=400_000, description="An indented list.")
    worksheet: Id | None = Field(default=None, description="An FMEA whose items are added.")


class SuggestionChoice(Input):
    studies: list[Id] | None = Field(default=None, max_length=5000, description="By default all that have one.")


class ConceptCopy(Input):
    name: Name


class Verifier(Input):
    """What verifies a failure mode. With neither, nothing does."""

    limit_state: Id | None = None
    study: Id | None = Field(default=None, description="One that holds for the worksheet's concept.")

    @model_validator(mode="after")
    def _only_one(self) -> Self:
        if self.limit_state and self.study:
            raise Refused.because("Give a limit state or a study, not both.", "study")
        return self


class TableForMode(Input):
    level: Level = "enhanced"
    limit_class: LimitClass | None = Field(default=None, description="Of a new limit state; by default from its words.")
