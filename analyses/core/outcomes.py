"""What the results of all kinds of analysis are made of."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from analyses.core.formatting import BLANK
from analyses.core.wording import MET, NOT_MET


class Outcome(BaseModel):
    """Any part of a result. Null means "cannot be known", never zero."""

    model_config = ConfigDict(frozen=True, serialize_by_alias=True, json_schema_serialization_defaults_required=True)


class Verdict(BaseModel):
    model_config = ConfigDict(frozen=True)

    status: Literal["approved", "not-approved", "incomplete", "no-verdict"]
    sentence: str
    detail: str


STATUS_WORDS = {"approved": "Approved", "not-approved": "Not approved", "incomplete": "Incomplete", "no-verdict": BLANK}
# As pages and reports have them; see `wording.py`.
SHOWN_WORDS = {**STATUS_WORDS, "approved": MET, "not-approved": NOT_MET}
