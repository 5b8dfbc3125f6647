"""What a signed revision holds."""

import json
from typing import Any, Literal

from pydantic import AwareDatetime, BaseModel, Field, JsonValue

from analyses.core.attachments import FrozenAttachment
from analyses.core.fingerprints import digest
from analyses.core.formatting import listed
from analyses.core.kinds import Verdict
from analyses.core.machine.matrix import Matrix
from analyses.core.revisions.review import FrozenReview
from analyses.core.standing import Prospect, ResultProvenance, ResultStanding, ShownVerdict, StandingReason, State


class FrozenStudy(BaseModel):
    id: int
    kind: str
    concept: str
    name: str
    subtitle: str
    verdict: Verdict
    figures: list[tuple[str, str]]
    warnings: list[str]
    inputs: dict[str, JsonValue]
    rests_on: dict[str, str] = Field(description="The evidence behind each row or nominal value that has any.")
    result: dict[str, JsonValue]
    standing: State | None = Field(default=None, description="Null in a revision of version 0.1.0, which had none.")
    standing_reasons: list[StandingReason] = []
    prospect: Prospect | None = None
    provenance: ResultProvenance | None = None
    library: dict[str, str] = Field(
        default={}, description="The entry, version and origin behind each value that has any."
    )
    verified_by: dict[str, str] = Field(default={}, description="In an FMEA: what verifies each row, and its verdict.")

    @property
    def shown(self) -> ShownVerdict:
        return ResultStanding(tuple(self.standing_reasons), self.prospect).show(self.verdict)

    @property
    def sentence_for_api(self) -> str:
        return ResultStanding(tuple(self.standing_reasons), self.prospect).sentence_for_api(self.verdict)

    @property
    def title(self) -> str:
        return f"{self.name if self.name == self.concept else f'{self.concept}: {self.name}'} ({self.subtitle})"


class Frozen(BaseModel):
    """A revision's content. Its hash is the SHA-256 of this, as JSON text."""

    format: Literal[1] = 1
    project: int
    number: int
    title: str
    statement: str
    scope: str
    approver: str
    signed_at: AwareDatetime
    product_version: str
    studies: list[FrozenStudy]
    matrix: Matrix | None = Field(
        default=None, description="Where the concepts stood, for a whole project of some size."
    )
    acknowledged: bool = Field(default=False, description="The approver confirmed knowing what was not current.")
    review: FrozenReview | None = Field(default=None, description="Null in a revision of version 0.1.0.")
    is_prepared: bool = Field(
        default=False, description="`approver` prepared it. Those who check and release it sign this same content."
    )
    attachments: list[FrozenAttachment] = []
    composition: dict[str, str] = Field(default={}, description="How the team had composed the report, in words.")
    label: str = Field(default="", description="The team's own name for the revision, such as B.")

    @property
    def reservation(self) -> str:
        """What was signed although it was not current."""
        if not (titles := [each.title for each in self.studies if each.standing_reasons]):
            return ""
        knew = "acknowledged this" if self.acknowledged else "signed through the API without acknowledging this"
        return f"{listed(titles, 10)}. The {'preparer' if self.is_prepared else 'approver'} {knew}."


def as_text(content: Any) -> str:
    return json.dumps(content, ensure_ascii=False, indent=1, allow_nan=False)


def hash_of(content: str | bytes) -> str:
    return digest(content)
