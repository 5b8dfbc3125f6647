from typing import Annotated, Self

from pydantic import Field, model_validator

from analyses.actions.inputs import SubjectChoice
from analyses.core.errors import Refused
from analyses.core.fields import TEXT_LENGTH, Input, Line, Words

Statement = Annotated[str, Words(TEXT_LENGTH, required=True, multiline=True, legible=True)]
Reason = Annotated[str, Words(TEXT_LENGTH, multiline=True, legible=True)]


class FindingText(Input):
    text: Statement


class NewFinding(SubjectChoice, FindingText):
    section: Line = Field(default="", description="A section of the report, in place of another subject.")

    @model_validator(mode="after")
    def _has_one_subject(self) -> Self:
        if self.section and (self.subject_type or self.subject_id):
            raise Refused.because("Give either a section of the report or another subject.", "section")
        return self


class FindingClosure(Input):
    reason: Reason = Field(default="", description="An owner who closes another's finding must give it.")
