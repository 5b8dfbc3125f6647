from typing import Annotated, Literal

from pydantic import Field

from analyses.core.fields import TEXT_LENGTH, Input, Line, Name, Text, Whole, Words

MAX_VERSIONS = 1000

Readers = Literal["everyone", "members"]
VersionNumber = Annotated[int, Whole(1, MAX_VERSIONS)]
_Statement = Annotated[str, Words(TEXT_LENGTH, required=True, multiline=True)]


class Publication(Input):
    name: Name
    origin: _Statement = Field(description="Where it comes from, in words that its readers may see. Reports cite it.")
    readers: Readers = Field(
        description="`everyone` with an account, or the `members` of this project. An entry's readers never change."
    )
    entry: Line = Field(default="", description="The key of an entry of this project, for a new version of it.")
    note: Text = Field(default="", description="What is new in this version.")
    basis: Line = Field(default="", description="That of a preview. If other content would be published by now, 409.")


class Taking(Input):
    entry: Name = Field(description="Its key.")
    version: VersionNumber | None = Field(default=None, description="By default the latest.")


class NewerVersion(Input):
    version: VersionNumber = Field(description="The one that you reviewed.")
    keep: bool = Field(default=False, description="Keep what the project has, and be told only of later versions.")
    basis: Line = Field(default="", description="That of the link. If the project's copy has changed since, 409.")


class Withdrawal(Input):
    reason: _Statement = Field(description="Projects that took the entry are shown it.")
