from pydantic import Field

from analyses.core.fields import Id, Input, Name


class Destination(Input):
    table: Id | None = Field(
        default=None, description="Left out, a new basic table with the failure mode as its target."
    )


class WorksheetCopy(Input):
    concept: Id
    name: Name | None = Field(default=None, description="By default the original's.")
