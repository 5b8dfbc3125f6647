from typing import Literal

from pydantic import Field

from analyses.core.fields import Id, Input, Line, Name
from analyses.core.table.correlations import MAX_CORRELATIONS, Correlation
from analyses.core.table.document import MAX_SOURCES, Source
from analyses.core.validation import partial


class SourceUpdate(partial(Source)):  # type: ignore[misc]
    id: Id
    version: Id | None = Field(default=None, description="If given, the batch fails with 412 unless it is current.")


class SourceBatch(Input):
    """Applied in the order delete, update, create; all or nothing."""

    create: list[Source] = Field(default_factory=list, max_length=MAX_SOURCES)
    update: list[SourceUpdate] = Field(default_factory=list, max_length=MAX_SOURCES)
    delete: list[Id] = Field(default_factory=list, max_length=MAX_SOURCES)


class Move(Input):
    direction: Literal["up", "down"] = Field(description="One step, within its group.")


class GroupRenaming(Input):
    old: Line
    name: Line


class Correlations(Input):
    correlations: list[Correlation] = Field(max_length=MAX_CORRELATIONS)


class Promotion(Input):
    name: Name | None = Field(default=None, description="By default the name of the table promoted.")


class Copy(Promotion):
    concept: Id = Field(description="In any project where you may edit tables.")
    judgements: bool = Field(default=True, description="False leaves out sensitivities, sizes and their rationales.")


class ShownCorrelations(Correlations):
    """What a form showed."""

    labels: dict[str, str] = {}
