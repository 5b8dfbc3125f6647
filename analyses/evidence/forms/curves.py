from typing import Any

from django import forms
from pydantic import BaseModel, Field

from analyses.common.model_fields import LinesField


class _CurvePoint(BaseModel):
    peak: float = Field(title="Peak temperature in °C")
    range: float = Field(title="Range in K")
    cycles: float = Field(title="Cycles to failure")


class CyclingCurvesField(LinesField):
    """A point on each line. Those of one peak temperature make a curve."""

    def __init__(self) -> None:
        super().__init__(_CurvePoint, label="Points of the manufacturer's curves", rows=6)

    def to_python(self, value: Any) -> list[dict[str, Any]]:
        curves: dict[float, list[list[float]]] = {}
        for number, point in enumerate(super().to_python(value), 1):
            if len(point) < len(self.keys):
                raise forms.ValidationError(f"Line {number}: Give a peak temperature, a range and the cycles.")
            curves.setdefault(point["peak"], []).append([point["range"], point["cycles"]])
        return [{"peak": peak, "points": points} for peak, points in curves.items()]

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        points = [(curve["peak"], *point) for curve in value for point in curve["points"]]
        return super().prepare_value([dict(zip(self.keys, point, strict=True)) for point in points])
