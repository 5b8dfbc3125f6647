from typing import Annotated

from pydantic import Field

from analyses.core.fields import Input, Name, Words

Username = Annotated[str, Words(150, required=True)]
Password = Annotated[str, Field(min_length=1, max_length=500)]
Code = Annotated[str, Words(100, required=True)]


class Profile(Input):
    name: Name


class NewAccount(Profile):
    username: Username
    password: Password


class Setup(NewAccount):
    code: Code = Field(description="The last part of the link that `vmea serve` printed.")


class NewToken(Input):
    name: Name


class SignIn(Input):
    username: Username
    password: Password
    token_name: Name = "API sign-in"


class PasswordChange(Input):
    current_password: Password
    password: Password
