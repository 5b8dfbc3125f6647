from datetime import date
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from analyses.core.errors import quote
from analyses.core.fields import Id, Input, Line, Name, Text


def _calendar_day(text: str) -> str:
    try:
        return date.fromisoformat(text).isoformat()
    except ValueError:
        raise ValueError(f"Give a date such as 2027-03-31, not {quote(text)}.") from None


Day = Annotated[str, AfterValidator(_calendar_day), Field(json_schema_extra={"format": "date"})]


class SubjectChoice(Input):
    subject_type: Line = Field(
        default="",
        description="What it is about: item, limit state, concept, study, source, failure mode, basic event, "
        "gearbox part, finding, or another kind of row as the change log calls it. By default the whole project.",
    )
    subject_id: Id | None = None


class ActionValues(Input):
    name: Name = Field(description="What is to be done.")
    owner: Line = Field(default="", description="Who does it. A member's name or username assigns it to that member.")
    due: Day | None = None
    state: Literal["proposed", "open", "done", "dropped"] = "open"
    outcome: Text = Field(default="", description="What closed it.")


class Assignment(Input):
    assignee: Id | None = Field(default=None, description="A member's user id. It sets `owner` too.")
    done: bool = Field(default=False, description="Short for the state `done`, or for `open`.")


class ActionEdit(Assignment, ActionValues):
    pass


class NewAction(SubjectChoice, ActionEdit):
    pass
