from typing import Any

from drf_spectacular.utils import extend_schema_field
from pydantic import BaseModel, Field, RootModel
from rest_framework import serializers

from analyses.common.plotly import plotly_figure
from analyses.core.charts import Chart
from analyses.core.scorecard import Scorecard
from analyses.core.standing import ShownVerdict, State
from analyses.core.table.scales import CLASSES, LEVELS, Level
from analyses.core.table.sides import SIDES
from analyses.core.table.sizes import Size
from analyses.core.table.target import Requirement, Target
from analyses.core.table.variables import SHAPES, AnyVariable
from analyses.projects.serializers import RECORD_FIELDS
from analyses.tables.models import Source, Table


class StoredTarget(RootModel[Target]):
    pass


class StoredSize(RootModel[Size]):
    pass


class StoredVariable(RootModel[AnyVariable]):
    pass


class Hint(BaseModel):
    """What the source had in the table that this one was promoted from."""

    level: Level
    sensitivity: float | None
    size: float | None


def described(model: Any, *, allow_null: bool = True) -> Any:
    """Stored JSON, whose shape a pydantic model describes."""
    return extend_schema_field(model)(type("Field", (serializers.JSONField,), {}))(allow_null=allow_null)


class StoredTableSerializer(serializers.ModelSerializer[Table]):
    project = serializers.IntegerField(source="concept.project_id")
    level = serializers.ChoiceField(list(LEVELS))
    target = described(StoredTarget)
    requirement = described(Requirement, allow_null=False)

    class Meta:
        model = Table
        fields = [*RECORD_FIELDS, "project", "concept", "parent", *Table.input_model.model_fields]


class StoredSourceSerializer(serializers.ModelSerializer[Source]):
    size = described(StoredSize)
    variable = described(StoredVariable)
    shape = serializers.ChoiceField(list(SHAPES), allow_null=True)
    side = serializers.ChoiceField(list(SIDES), allow_null=True)
    hint = described(Hint)

    class Meta:
        model = Source
        fields = [
            *RECORD_FIELDS,
            "table",
            "name",
            "group",
            "sensitivity",
            "size",
            "unit",
            "t",
            "rationale",
            "variable",
            "shape",
            "side",
            "hint",
            "origin",
        ]

    def get_fields(self) -> dict[str, Any]:
        source_class = serializers.ChoiceField(list(CLASSES), source="source_class", allow_null=True)
        return {**super().get_fields(), "class": source_class}


class WrittenSerializer(serializers.Serializer[object]):
    created = StoredSourceSerializer(many=True)
    updated = StoredSourceSerializer(many=True)
    deleted = serializers.ListField(child=serializers.IntegerField())


class ChartFigure(BaseModel):
    key: str
    title: str
    caption: str
    figure: dict[str, Any] | None = Field(description="For Plotly; null where the caption says why there is none.")

    @classmethod
    def of(cls, chart: Chart) -> "ChartFigure":
        return cls(key=chart.key, title=chart.title, caption=chart.caption, figure=plotly_figure(chart))


class Charts(BaseModel):
    charts: list[ChartFigure]


class ComparedTable(BaseModel):
    table: int
    concept: str
    total: float | None
    variance: float | None
    status: str = Field(description="On the values that it holds. Rely on it only if the standing is current.")
    standing: State
    shown: ShownVerdict


class LevelComparison(BaseModel):
    """A level has one for each target that two or more concepts have a table for."""

    level: Level
    subject: str = Field(description="Its target variable, or else its name. Blank if the level has no other tables.")
    most_robust: int | None = Field(description="A table's id; null where the sentence says why there is none.")
    sentence: str
    detail: str
    tables: list[ComparedTable]
    chart: ChartFigure | None


class Comparisons(BaseModel):
    scorecard: Scorecard
    levels: list[LevelComparison]
