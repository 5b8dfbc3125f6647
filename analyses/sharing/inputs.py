from pydantic import Field

from analyses.core.fields import Id, Input, Line, Name

MOST_AT_ONCE = 1000


class Sharing(Input):
    name: Name | None = Field(default=None, description="By default the row's.")
    sources: list[Id] = Field(default_factory=list, max_length=MOST_AT_ONCE, description="Other rows that follow it.")


class SharedUse(Input):
    sources: list[Id] = Field(default_factory=list, max_length=MOST_AT_ONCE, description="Rows that are to follow it.")
    tables: list[Id] = Field(default_factory=list, max_length=MOST_AT_ONCE, description="Each gets a new row.")


class SharedAcceptance(Input):
    bases: list[Line] = Field(min_length=1, max_length=5000, description="The review's `basis` of each table.")


class RowChoice(Input):
    basis: Line = Field(description="The review's `basis` of the row.")


class EvidenceChoice(Input):
    evidence: Id
    offer: str = Field(max_length=1000, description="The key of one of its rows that has a size.")
