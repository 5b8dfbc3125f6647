"""Measured histories with their start times, the curve that they are summed on, and what is allowed."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from pydantic import Field

from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.series import Series
from analyses.core.evidence.service.timeline import Span
from analyses.core.evidence.settings import Batch, Condition, Document, Moment
from analyses.core.fields import Between, Input, Positive

MAX_HISTORIES = 10_000
OF_A_TABLE = ("required_distance", "predicted_life", "damage_factor")


class MonitoringSettings(CurveSettings):
    label = "Monitoring"
    advice = "Loads measured in service. Gives the damage used of what a table allows, and the date to inspect by."
    kind: Literal["monitoring"] = "monitoring"
    since: Moment | None = Field(
        default=None,
        title="In service since",
        description="Such as 2026-05-01. Earlier histories do not count. Blank takes the start of the first.",
    )
    gaps: Literal["refused", "as measured", "as predicted", "unloaded"] = Field(
        default="refused",
        title="Time without data is",
        description="It can do damage at the measured mean rate, at the predicted rate, or none.",
    )
    load_factors: Literal["not stated", "to be applied", "in the measurements"] = Field(
        default="not stated",
        title="The table's adjustments of the load are",
        description="A notch that the sensor does not see is to be applied. A correction of the load model is not.",
    )
    service_life: Positive | None = Field(
        default=None,
        title="Years that the table's load is for",
        description="Only where the table does not say: a typed load, or a life in cycles.",
    )
    required_distance: Annotated[float, Between(0, 100)] | None = Field(
        default=None, title="Required distance in life", description="Only without a table: δ_req, on the log scale."
    )
    predicted_life: Positive | None = Field(
        default=None, title="Predicted life in years", description="Only without a table."
    )
    damage_factor: Positive | None = Field(
        default=None, title="Factor on the measured damage", description="Only without a table. Blank is 1."
    )

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        for each in batches:
            Span.of(each.condition.start, each.condition.duration, len(each))  # names what is missing
        timing = {"start", "duration"}
        return {"histories": [{**each.condition.model_dump(include=timing), **each.columns} for each in batches]}


class Measured(Input):
    start: Moment = Field(description="In UTC, unless it has an offset.")
    duration: Positive = Field(description="In seconds.")
    values: Series


class MonitoringDocument(MonitoringSettings, Document):
    histories: list[Measured] = Field(min_length=1, max_length=MAX_HISTORIES)

    def batches(self) -> list[Batch]:
        return [
            Batch({"values": each.values}, Condition(start=each.start, duration=each.duration))
            for each in self.histories
        ]
