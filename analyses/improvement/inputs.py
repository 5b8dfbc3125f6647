from typing import Annotated

from pydantic import Field

from analyses.core.fields import Between, Id, Input, Name, Text
from analyses.core.improvement.cheapest import MAX_ACTIONS
from analyses.core.improvement.effects import MAX_EFFECTS, Effect


class WhatIf(Input):
    effects: list[Effect] = Field(default_factory=list, max_length=MAX_EFFECTS)


class ScenarioValues(Input):
    name: Name
    description: Text = ""
    effects: list[Effect] = Field(min_length=1, max_length=MAX_EFFECTS)


class PlanActionValues(ScenarioValues):
    cost: Annotated[float, Between(0, 1e12)] = Field(description="In any one unit, such as euros or days.")
    excludes: list[Id] = Field(default_factory=list, max_length=MAX_ACTIONS, description="Other actions of the table.")
