from typing import Literal, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.evidence.runs import MAX_RUNS
from analyses.core.evidence.settings import Condition
from analyses.core.exchange.reading import Choices
from analyses.core.fields import Id, Input, Line, Name, Number
from analyses.core.sheets.columns import ColumnChoices


class DatasetTitle(Input):
    name: Name
    condition: Condition = Field(
        default=Condition(), description="Only for a load history, power cycling or monitoring."
    )


class Delivery(Input):
    """What comes with new data."""

    name: Line = Field(default="", description="Data that come again under the same name are not added twice.")
    condition: Condition = Field(
        default=Condition(), description="Only for a load history, power cycling or monitoring."
    )
    replace: bool = Field(default=False, description="Delete the data that are there. They can be restored.")
    repeats: Literal["refuse", "update", "add"] = Field(
        default="refuse",
        description="If they hold rows of earlier data again: `update` deletes those data, and `add` counts both.",
    )


class Upload(Delivery):
    choices: ColumnChoices = ColumnChoices()
    corrections: Choices | None = Field(default=None, description="As a preview takes them; in place of `choices`.")


class SheetRun(Input):
    inputs: list[Number]
    response: Number | None = None


class RunSheet(Input):
    """What the form of responses shows."""

    names: list[str]
    runs: list[SheetRun] = Field(max_length=2 * MAX_RUNS)


class Placement(Input):
    """A row's offer without a source becomes a new row."""

    offer: str = Field(max_length=300, description="The `key` of one of the evidence's `rows` or `nominals`.")
    source: Id | None = Field(default=None, description="A row to fill; for a nominal value, a variable.")
    nominal: Literal["strength", "load", "life", "required_life"] | None = None

    @model_validator(mode="after")
    def _goes_to_one_place(self) -> Self:
        if self.source and self.nominal:
            raise Refused.because("Give a source or a nominal value, not both.", "nominal")
        return self


class Use(Input):
    evidence: Id
    placements: list[Placement] = Field(min_length=1, max_length=200)


class EvidenceAcceptance(Input):
    basis: str | None = Field(default=None, description="That of the review you saw. If more has changed since, 409.")
    links: list[Id] | None = Field(default=None, max_length=10_000, description="By default all that can be accepted.")


class SiteChoice(Input):
    site: Id | None = Field(description="Evidence of the kind `sea-states` in the same project, or null for none.")


class Leads(Input):
    """A key that is left out stays as it is, and null ends its link."""

    curve: Id | None = Field(default=None, description="S-N tests in the same project, whose fit is the curve.")
    monitored: Id | None = Field(
        default=None, description="For monitoring: the fatigue table that gives its allowance."
    )
