from typing import Annotated

from pydantic import Field

from analyses.core.fields import NAME_LENGTH, TEXT_LENGTH, Id, Input, Name, Text, Words

LABEL_LENGTH = 12


class SignOff(Input):
    title: Annotated[str, Words(NAME_LENGTH, required=True, legible=True)]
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
    label: Annotated[str, Words(LABEL_LENGTH, legible=True)] = Field(
        default="", description="Your own name for the revision, such as B. The report gives it beside the number."
    )


class SignOffRequirements(Input):
    three_signers: bool = Field(default=False, description="Three different people prepare, check and release.")
    closed_findings: bool = Field(default=False, description="Nothing is signed off or released over an open finding.")


class StepSigning(Input):
    content_hash: Name = Field(description="That of the prepared revision, which is what you sign.")
    statement: Text = Field(default="", description="What you vouch for, and any reservations.")
    basis: str | None = Field(default=None, description="The preparation's. If the open findings have changed, 409.")


class SendingBack(Input):
    reason: Annotated[str, Words(TEXT_LENGTH, required=True, multiline=True, legible=True)]
