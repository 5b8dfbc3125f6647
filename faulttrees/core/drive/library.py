"""An entry in a project's library of failure data."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import TEXT_LENGTH, Input, Name, Words
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES, TypeName
from faulttrees.core.drive.document import ModeData

MAX_ENTRIES = 1000


class DriveLibraryEntry(Input):
    name: Name
    type: TypeName
    broken: ModeData | None = None
    blocked: ModeData | None = None
    source: Annotated[str, Words(TEXT_LENGTH, required=True, multiline=True)] = Field(
        description="Where the figures come from."
    )

    @model_validator(mode="after")
    def _has_modes_of_its_type(self) -> Self:
        traits = COMPONENT_TYPES[self.type]
        for mode in MODES:
            if getattr(self, mode) and mode not in traits.modes:
                raise Refused.because(f"A {traits.title.lower()} cannot be {mode} in this method.", mode)
        if not self.broken and not self.blocked:
            raise Refused.because(f"Give failure data for {' or '.join(traits.modes)}.", traits.modes[0])
        return self

    def for_component(self) -> dict[str, Any]:
        """The keys of a component that takes its data from this entry."""
        return self.model_dump(exclude={"name"}) | {"library": self.name}
