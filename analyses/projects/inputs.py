from typing import Literal

from pydantic import Field

from analyses.accounts.inputs import Code, NewAccount
from analyses.core.fields import Input, Name, Text


class NameAndDescription(Input):
    name: Name
    description: Text = ""


class RoleChoice(Input):
    role: Literal["viewer", "scorer", "facilitator", "owner"]


class Acceptance(Input):
    code: Code = Field(description="The last part of the invitation's link.")


class SignUp(NewAccount, Acceptance):
    pass
