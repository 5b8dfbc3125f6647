from pydantic import Field

from analyses.core.fields import Id, Input, Name, Text


class SignOff(Input):
    title: Name
    statement: Text = Field(default="", description="What the approver vouches for, and any reservations.")
    study: Id | None = Field(
        default=None, description="One analysis, with what it rests on. By default the whole project."
    )
    basis: str | None = Field(
        default=None, description="That of the draft you saw. If anything has changed since, 409."
    )
    acknowledged: bool = Field(
        default=False,
        description="You know that some results are not current. The revision records which, and whether you did.",
    )
