"""Named factors that turn a calculated value into the nominal one."""

import math
from typing import Annotated, Literal

from pydantic import Field

from analyses.core.fields import TEXT_LENGTH, Between, Input, Name, Words
from analyses.core.formatting import exact

MAX_ADJUSTMENTS = 12

Adjusted = Literal["strength", "load", "life", "required_life"]


class NominalAdjustment(Input):
    """A factor on one nominal value, with its reason. On the load or strength behind a life, it takes an exponent."""

    name: Name
    on: Adjusted = Field(description="What the factor multiplies.")
    factor: Annotated[float, Between(1e-6, 1e6, "a factor above 0 (from 1e-6 to 1e6)")]
    exponent: Annotated[float, Between(0.01, 100)] | None = Field(
        default=None, description="The S-N exponent k, which turns a factor on load or strength into one on life."
    )
    reason: Annotated[str, Words(TEXT_LENGTH, required=True, multiline=True)]

    @property
    def nominal(self) -> str:
        """The key of the value that it changes."""
        return "life" if self.exponent else self.on

    @property
    def power(self) -> float:
        """That value is multiplied by the factor to this power."""
        if self.exponent is None:
            return 1
        return -self.exponent if self.on == "load" else self.exponent

    @property
    def logarithm(self) -> float:
        return self.power * math.log(self.factor)

    def describe(self) -> str:
        exponent = f", with k = {exact(self.exponent)}" if self.exponent else ""
        return f"{self.on.replace('_', ' ')} × {exact(self.factor)}{exponent}"
