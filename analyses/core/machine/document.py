from typing import Annotated, Literal

from pydantic import Field

from analyses.core.fields import Id, Input, Name, Positive, Text

LimitClass = Literal["ULS", "FLS", "SLS", "ALS"]
LIMIT_CLASSES: dict[LimitClass, str] = {
    "ULS": "Ultimate: the largest load.",
    "FLS": "Fatigue and wear.",
    "SLS": "Serviceability: it holds, and must also do its job.",
    "ALS": "Accidental: a collision, a broken line.",
}
MAX_ITEMS = 2000
MAX_LIMIT_STATES = 2000
MAX_DEPTH = 12

_Level = Annotated[int, Field(ge=1, le=9)]


class MachineItem(Input):
    name: Name
    description: Text = ""
    parent: Id | None = None
    absent_from: list[Id] = Field(default_factory=list, max_length=200, description="The concepts that lack it.")
    readiness: _Level | None = Field(default=None, description="TRL")
    readiness_aim: _Level | None = None
    performance: _Level | None = Field(default=None, description="TPL")
    performance_aim: _Level | None = None


class MachineLimitState(Input):
    name: Name
    item: Id
    limit_class: LimitClass
    description: Text = ""
    period_h: Positive | None = Field(default=None, description="The hours that its probability of failure covers.")
