"""A shared source: one fact about an uncertainty, however many tables it enters."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.fields import Between, Input, Name, Text, Unit, Whole
from analyses.core.formatting import significant
from analyses.core.table.scales import SourceClass
from analyses.core.table.sizes import Size, SizeMethod

RELATIVE_UNITS = ("", "-", "%")


class SharedFact(Input):
    """Each table keeps its own sensitivity. A score is never converted, so it stands beside the size."""

    name: Name
    source_class: SourceClass | None = Field(default=None, alias="class")
    size: Size | None = Field(default=None, description="For enhanced and probabilistic tables.")
    unit: Unit = Field(default="", description="Blank for a relative size, where 0.05 is 5 %.")
    t: Annotated[float, Between(1, 1000, "a t-correction from 1 to 1000")] | None = None
    score: Annotated[int, Whole(1, 10)] | None = Field(default=None, description="The size in basic tables.")
    basis: Text = Field(default="", description="Where the size comes from.")

    @model_validator(mode="after")
    def _relative_sizes_have_no_unit(self) -> Self:
        if isinstance(self.size, SizeMethod) and self.size.is_relative and self.unit not in RELATIVE_UNITS:
            raise Refused.because(f"This method gives a relative size, which cannot be in {quote(self.unit)}.", "unit")
        return self

    @property
    def deviation(self) -> float | None:
        """s"""
        return self.size.standard_deviation() if isinstance(self.size, SizeMethod) else self.size

    @property
    def correction(self) -> float:
        """t. A typed one wins over the method's."""
        return self.t or (self.size.t() if isinstance(self.size, SizeMethod) else 1.0)

    def summary(self) -> str:
        parts = [] if self.deviation is None else [size_in_words(self.deviation, self.unit, self.correction)]
        return ", ".join([*parts, *([f"score {self.score}"] if self.score else [])]) or "no size yet"


def size_in_words(size: float, unit: str, t: float) -> str:
    words = f"s = {significant(size)} {unit}".strip()
    return words if t == 1 else f"{words}, t = {significant(t)}"
