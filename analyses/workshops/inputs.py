from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from analyses.actions.inputs import ActionEdit, Day
from analyses.core.diagrams.p_diagram import Factor
from analyses.core.errors import Refused
from analyses.core.fields import Between, Id, Input, Line, Name, NonNegative, Number, Text, Words
from analyses.core.fmea.document import MAX_FAILURE_MODES, RATINGS
from analyses.core.table.document import MAX_SOURCES
from analyses.core.table.scales import SourceClass
from analyses.core.table.sizes import Size

MAX_TABLES = 20

Short = Annotated[str, Words(60)]
Remark = Annotated[str, Words(1000, multiline=True)]
Showing = Literal["board", "fishbone", "p-diagram", "worksheet"]
TableIds = Annotated[list[Id], Field(max_length=MAX_TABLES)]


class WorkshopSettings(Input):
    name: Name
    step: Literal[1, 2, 3, 4, 5, 6, 7] = Field(default=1, description="Where the agenda stands, among the seven steps.")
    locked: bool = Field(default=False, description="Nobody new can join by the code.")
    showing: Showing = Field(default="board", description="What the projector shows in step 2.")
    worksheet_id: Id | None = Field(default=None, alias="worksheet", description="The FMEA that it can show.")


class TableChoice(Input):
    tables: TableIds = Field(default_factory=list, description="Guests may learn their sources and results.")


class NewWorkshop(TableChoice):
    name: Name


class Renewal(Input):
    hours: Annotated[float, Between(1, 720, "from 1 to 720 hours")] = 24


class Timer(Input):
    minutes: Annotated[float, Between(0, 240, "from 0 to 240 minutes")] = Field(description="0 stops it.")


class HandOver(Input):
    participant: Id


class Joining(Input):
    code: Annotated[str, Words(100, required=True)]
    name: Annotated[str, Words(60, required=True)]
    discipline: Short = ""


class Attendance(Input):
    discipline: Short = ""
    votes: bool = Field(default=True, description="False for someone who only facilitates or listens.")


class Admission(Input):
    removed: bool


class RoundManner(Input):
    paced: bool = Field(default=False, description="One source at a time, as the facilitator moves on.")
    anonymous: bool = False
    admits_new: bool | None = Field(
        default=None, description="A row that is added while it runs joins it. By default so, unless rows are chosen."
    )


class RoundOptions(RoundManner):
    tables: TableIds = Field(default_factory=list, description="More tables of the same level, side by side.")
    concepts: TableIds = Field(default_factory=list, description="Each gets a copy of the source list, side by side.")
    sources: list[Id] | None = Field(default=None, max_length=MAX_SOURCES, description="By default all of them.")
    variables: bool = Field(default=False, description="Also the formula's variables, unless `sources` says which.")


class NewRound(RoundOptions):
    workshop: Id | None = Field(default=None, description="Left out, a new workshop is made, locked to guests.")


class NewRatingRound(RoundManner):
    workshop: Id | None = Field(default=None, description="Left out, a new workshop is made, locked to guests.")
    failure_modes: list[Id] | None = Field(
        default=None, max_length=MAX_FAILURE_MODES, description="By default all of them."
    )


class LineChoice(Input):
    line: Id = Field(description="A source's number in the round, from 1. Concepts side by side share it.")


class Revealing(Input):
    line: Id | None = Field(default=None, description="By default every source.")
    anonymous: bool = Field(default=False, description="Makes the round anonymous, if nothing is revealed yet.")


class Answer(Input):
    """Values for one question, on the scales that it asks for."""

    source: Id | None = None
    failure_mode: Id | None = Field(default=None, description="Instead of `source`, in a round on a worksheet.")
    mean: Number | None = Field(default=None, description="Of a variable, whose `size` is its standard deviation.")
    severity: Number | None = None
    occurrence: Number | None = None
    detection: Number | None = None

    @model_validator(mode="after")
    def _names_one_row(self) -> Self:
        if (self.source is None) == (self.failure_mode is None):
            raise Refused.because("Name a source, or else a failure mode.", "source")
        return self

    def given(self) -> dict[str, Any]:
        """The keys that were sent, but for the row's."""
        return self.model_dump(exclude_unset=True, exclude={"source", "failure_mode"})

    @property
    def has_values(self) -> bool:
        scales = ("sensitivity", "size", "mean", *RATINGS)
        return any(getattr(self, scale, None) is not None for scale in scales)


class VoteChange(Answer):
    """A key that is left out stays as it was; null withdraws a value."""

    sensitivity: NonNegative | None = Field(default=None, description="A score, or the size of a slope.")
    size: Size | None = Field(default=None, description="A score, a standard deviation, or a `range`.")
    abstains: bool = False
    reason: Remark = ""

    @model_validator(mode="after")
    def _abstains_or_votes(self) -> Self:
        if self.abstains and self.has_values:
            raise Refused.because("Give values or abstain, not both.", "abstains")
        if getattr(self.size, "method", "range") != "range":
            raise Refused.because("Vote with a number or a range.", "size")
        return self


class Ballot(Input):
    votes: list[VoteChange] = Field(max_length=MAX_SOURCES)


class Agreement(Answer):
    """A key that is left out keeps what the table or worksheet has."""

    sensitivity: Number | None = None
    size: NonNegative | None = None
    rationale: Text = ""


class Settling(Input):
    scores: list[Agreement] = Field(default_factory=list, max_length=MAX_SOURCES)
    accept_medians: bool = Field(default=False, description="Settle every other revealed source at its proposal.")


class CardContent(Input):
    name: Name
    group: Line = Field(default="", description="A column on the board, and a bone of the fishbone.")
    parent_id: Id | None = Field(default=None, alias="parent", description="The card that it is a cause of.")
    factor: Factor | None = Field(default=None, description="Its place in the P-diagram.")
    source_class: SourceClass | None = Field(default=None, alias="class")
    duplicate_of_id: Id | None = Field(default=None, alias="duplicate_of", description="Merges it into that card.")


class ChecklistPick(Input):
    checklist: Name = Field(description="Its `key`.")
    name: Name
    group: Line = ""


class CommentText(Input):
    text: Annotated[str, Words(2000, required=True, multiline=True)]


class NewComment(CommentText):
    source: Id


class ActionContent(ActionEdit):
    """A workshop gives each action someone who does it, and a date."""

    due: Day

    @model_validator(mode="after")
    def _is_assigned(self) -> Self:
        if not (self.owner or self.assignee):
            raise Refused.because("Say who does it.", "owner")
        return self
