"""What a signed revision holds."""

import hashlib
import json
from typing import Any, Literal

from pydantic import AwareDatetime, BaseModel, Field, JsonValue

from analyses.core.kinds import Verdict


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


def as_text(content: Any) -> str:
    return json.dumps(content, ensure_ascii=False, indent=1, allow_nan=False)


def hash_of(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()
