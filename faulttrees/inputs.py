from typing import Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Id, Input, Line, Name, Positive
from analyses.core.validation import without_keys
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drive.component_types import Mode, Phase
from faulttrees.core.drive.document import DriveTrainDocument, Label

FaultTreeHeader = without_keys(
    FaultTreeDocument,
    "FaultTreeHeader",
    ("kind", "gates", "events", "house_events", "common_cause_groups", "event_trees"),
)
DriveTrainHeader = without_keys(DriveTrainDocument, "DriveTrainHeader", ("kind", "components", "functions"))


class TrainCopy(Input):
    name: Name
    concept: Id | None = Field(default=None, description="By default, a new concept of that name in the same project.")


class TreeOfFunction(Input):
    function: Label


class NodeRenaming(Input):
    node: Label
    to: Label = Field(description="If another node has this name, the two become one.")


class EventSource(Input):
    """Give one of the two. Sending it again accepts what the source says now."""

    study: Id | None = Field(default=None, description="A table with a sampled probability of failure, or a gearbox.")
    failure_mode: Id | None = Field(
        default=None, description="The event keeps its figures: a rating is no probability."
    )
    over_time: bool | None = Field(
        default=None,
        description="Take a gearbox's whole curve, and not only its value at the end. Null leaves it as it is.",
    )
    period: Positive | None = Field(
        default=None, description="The hours that a table's probability covers, if it and its limit state do not say."
    )
    constant_rate: bool | None = Field(
        default=None, description="Assume so, to convert that period to the mission. Null leaves it as it is."
    )

    @model_validator(mode="after")
    def _is_one(self) -> Self:
        if (self.study is None) == (self.failure_mode is None):
            raise Refused.because("Give either a study or a failure mode.", "study")
        return self


class EventDataChoice(Input):
    entry: Id = Field(description="Among the project's `library-entries`.")
    mode: Mode
    phase: Phase = Field(description="`rest` and `action` give a rate per hour, the others a probability per demand.")
    is_repaired: bool = Field(default=False, description="With a rate, take the repair time too.")


class EventDataRenewal(Input):
    basis: Line = Field(default="", description="That of the figures you saw. If others are given by now, 409.")
