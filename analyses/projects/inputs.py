from typing import Literal, Self

from pydantic import Field, model_validator

from analyses.accounts.inputs import Code, NewAccount
from analyses.core.errors import Refused
from analyses.core.fields import Input, Name, Text


class NameAndDescription(Input):
    name: Name
    description: Text = ""


class ConceptValues(NameAndDescription):
    decision: Literal["candidate", "selected", "rejected"] = "candidate"
    reason: Text = Field(default="", description="Why it is selected or rejected.")

    @model_validator(mode="after")
    def _has_a_reason(self) -> Self:
        if self.decision != "candidate" and not self.reason:
            raise Refused.because(f"Say why it is {self.decision}. The report gives the reason.", "reason")
        return self


class RoleChoice(Input):
    role: Literal["viewer", "reviewer", "scorer", "facilitator", "owner"]


class Acceptance(Input):
    code: Code = Field(description="The last part of the invitation's link.")


class SignUp(NewAccount, Acceptance):
    pass
