"""What the results of all kinds of analysis are made of."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from analyses.core.formatting import BLANK


class Outcome(BaseModel):
    """Any part of a result. Null means "cannot be known", never zero."""

    model_config = ConfigDict(frozen=True, serialize_by_alias=True, json_schema_serialization_defaults_required=True)


class Verdict(BaseModel):
    model_config = ConfigDict(frozen=True)

    status: Literal["approved", "not-approved", "incomplete", "no-verdict"]
    sentence: str
    detail: str


STATUS_WORDS = {"approved": "Approved", "not-approved": "Not approved", "incomplete": "Incomplete", "no-verdict": BLANK}
