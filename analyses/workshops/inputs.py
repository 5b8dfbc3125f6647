from typing import Self

from pydantic import Field, model_validator

from analyses.core.errors import Problem, Refused
from analyses.core.fields import Id, Input, Number, Text
from analyses.core.table.document import MAX_SOURCES
from analyses.core.table.scales import SCORES, score_fault


class SourceScores(Input):
    source: Id
    sensitivity: Number | None = Field(default=None, description="0 to 10. Left out, it stays; null withdraws it.")
    size: Number | None = Field(default=None, description="1 to 10. Left out, it stays; null withdraws it.")

    @model_validator(mode="after")
    def _are_scores(self) -> Self:
        faults = {scale: score_fault(scale, getattr(self, scale)) for scale in SCORES}
        if any(faults.values()):
            raise Refused(Problem(fault, (scale,)) for scale, fault in faults.items() if fault)
        return self


class Ballot(Input):
    votes: list[SourceScores] = Field(max_length=MAX_SOURCES)


class Agreement(SourceScores):
    sensitivity: Number = Field(description="0 to 10.")
    size: Number = Field(description="1 to 10.")
    rationale: Text = Field(default="", description="If given, it replaces the source's rationale.")


class Settling(Input):
    scores: list[Agreement] = Field(default_factory=list, max_length=MAX_SOURCES)
    accept_medians: bool = Field(default=False, description="Settle every other unsettled source at its proposal.")
