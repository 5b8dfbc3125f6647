from typing import Annotated

from pydantic import Field

from analyses.core.fields import Input, Name, Whole, Words

Username = Annotated[str, Words(150, required=True)]
Password = Annotated[str, Field(min_length=1, max_length=500)]
Code = Annotated[str, Words(100, required=True)]
Email = Annotated[str, Words(254), Field(description="Only for resetting a forgotten password.")]

TOKEN_DAYS = 90


class Profile(Input):
    name: Name


class NewAccount(Profile):
    username: Username
    password: Password
    email: Email = ""


class Setup(NewAccount):
    code: Code = Field(description="The last part of the link that `vmea serve` printed.")


class NewToken(Input):
    name: Name
    days: Annotated[int, Whole(1, 3650)] = Field(default=TOKEN_DAYS, description="Until it expires.")
    read_only: bool = False


class SignIn(Input):
    username: Username
    password: Password
    token_name: Name = "API sign-in"


class PasswordChange(Input):
    current_password: Password
    password: Password


class EmailChange(Input):
    current_password: Password
    email: Email


class ResetRequest(Input):
    account: Annotated[str, Words(254, required=True)] = Field(description="A user name or an e-mail address.")


class Reset(Input):
    code: Code = Field(description="The last part of the link.")
    password: Password
