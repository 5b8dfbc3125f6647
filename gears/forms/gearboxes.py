"""A gearbox's settings, its load spectrum and its S-N curves."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import (
    HoursField,
    NumberField,
    NumberListField,
    PercentField,
    ServiceForm,
    TextField,
    times_ten_to,
)
from analyses.common.model_fields import LinesField, on_its_line
from analyses.core.errors import Problem
from gears.core.gearbox.curves import CurvePoint
from gears.core.gearbox.document import LoadBin


class _PercentListField(NumberListField):
    def to_python(self, value: Any) -> list[float]:
        return [times_ten_to(-2, each) for each in super().to_python((value or "").replace("%", ""))]

    def prepare_value(self, value: Any) -> Any:
        return super().prepare_value([times_ten_to(2, each) for each in value] if isinstance(value, list) else value)


class GearboxForm(ServiceForm):
    name = TextField(label="Name", required=True)
    design_life_h = HoursField(label="Design life (h)", help_text="Or such as 20 years, of steady service.")
    allowed_failure_probability = PercentField(
        label="Allowed failure probability (%)", help_text="Within the design life. Leave it blank for no verdict."
    )
    levels = _PercentListField(label="Reliabilities to give the life at (%)", required=False, rows=1)
    description = TextField(label="Description", rows=2, help_text="Where the lives come from. It goes in the report.")


class _LinesForm(ServiceForm):
    def show(self, problems: Iterable[Problem]) -> None:
        super().show(each if each.path[-1:] == ("name",) else on_its_line(each) for each in problems)


class SpectrumForm(_LinesForm):
    bins = LinesField(LoadBin, label="Bins", rows=8)
    reference_torque_Nm = NumberField(label="Reference torque (N·m)")  # noqa: N815 (the document's key)
    reference_speed_rpm = NumberField(label="Reference speed (rpm)")

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return dict(stored["spectrum"] or {})

    def values(self) -> dict[str, Any]:
        given = {name: value for name, value in super().values().items() if value is not None}
        return {"spectrum": given if given["bins"] else None}


class CurveForm(_LinesForm):
    name = TextField(label="Name", required=True)
    points = LinesField(CurvePoint, label="Points", rows=5)
    endurance_limit = forms.BooleanField(label="The last point is an endurance limit", required=False)
    delete = forms.BooleanField(label="Delete this curve", required=False)

    def __init__(self, data: Any, *, curves: list[dict[str, Any]], start: Mapping[str, Any], replaces: str) -> None:
        """`replaces` names the curve that is edited, and is blank for a new one."""
        self.start, self.curves, self.replaces = start, curves, replaces
        super().__init__(data, stored={"curves": curves})
        if not replaces:
            del self.fields["delete"]
        if self._as_opened and self._as_opened.initial == self.initial:
            self.seen["curves"] = curves  # what has become of the other curves is no conflict

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return dict(next((each for each in stored["curves"] if each["name"] == self.replaces), self.start))

    def values(self) -> dict[str, Any]:
        given = super().values()
        own = [] if given.pop("delete", False) else [given]
        kept = [each for curve in self.curves for each in (own if curve["name"] == self.replaces else [curve])]
        return {"curves": kept if self.replaces else [*kept, *own]}

    def field_for(self, problem: Problem) -> str | None:
        return "name" if problem.path == ("curves",) else super().field_for(problem)
