from collections.abc import Iterable, Mapping
from typing import Any, Literal, get_args, get_origin

from django import forms
from pydantic.fields import FieldInfo

from analyses.common.forms import ServiceForm, TextField
from analyses.common.model_fields import fields_for, line_of, on_its_line, typed_lines
from analyses.core.errors import Problem, Refused
from analyses.core.evidence.conditions import Wind
from analyses.core.evidence.cycling.thermal import FosterNetwork
from analyses.core.evidence.service.document import OF_A_TABLE
from analyses.core.evidence.settings import Settings
from analyses.core.fields import Input
from analyses.core.typed_numbers import parse_number
from analyses.evidence.forms.curves import CyclingCurvesField

_RARELY_SET = ("knees", "cut_off_cycles", "scatter_diagram", "first_month", "years", "description")
_RARELY_SET_FOR_WAVES = ("damage_covered", "cell_height", "cell_period", "bin_width")
# Settings that are objects, with a field for each of their keys.
_GROUPS: dict[str, type[Input]] = {"wind": Wind, "thermal": FosterNetwork}


def _has_one_value(key: FieldInfo) -> bool:
    return get_origin(key.annotation) is Literal and len(get_args(key.annotation)) == 1


class ScatterDiagramField(forms.Field):
    def __init__(self) -> None:
        hint = "Paste it: periods along the first line, a height at the start of each other line, and hours or shares."
        widget = forms.Textarea(attrs={"rows": 4, "wrap": "off"})
        super().__init__(label="Wave scatter diagram", help_text=hint, required=False, widget=widget)

    def to_python(self, value: Any) -> dict[str, Any] | None:
        if not (lines := typed_lines(value or "")):
            return None
        first, *rest = lines
        try:
            has_corner = len(first) >= max(map(len, rest), default=0)
            periods = [parse_number(cell) for cell in first[has_corner:]]
            rows = [[parse_number(cell, in_percent=True) for cell in cells] for cells in rest]
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None
        occurrences = [[cell or 0.0 for cell in row[1:]] + [0.0] * (len(periods) + 1 - len(row)) for row in rows]
        return {"heights": [row[0] for row in rows], "periods": periods, "occurrences": occurrences}

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        rows = zip(value["heights"], value["occurrences"], strict=True)
        return "\n".join(map(line_of, [["Hs", *value["periods"]], *([height, *row] for height, row in rows)]))


class SettingsForm(ServiceForm):
    name = TextField(label="Name", required=True)
    description = TextField(label="Where the data come from", rows=2, help_text="It goes in the report.")

    measures = {"unit": ("strength", "ultimate_strength", "threshold")}

    def __init__(self, data: Any, *, settings: type[Settings], stored: Mapping[str, Any] | None = None) -> None:
        defaults = {
            name: key.default
            for name, key in settings.model_fields.items()
            if isinstance(key.default, str | int | float | list)
        }
        super().__init__(data, stored=stored, initial={"name": settings.label, **defaults})
        self.kind = defaults["kind"]
        self._keys = {
            name: key
            for name, key in settings.model_fields.items()
            if name not in (*_GROUPS, "scatter_diagram") and not _has_one_value(key)
        }
        self.fields.update(fields_for(self._keys))
        if "curves" in self._keys:
            self.fields["curves"] = CyclingCurvesField()
        self._groups = {name: group for name, group in _GROUPS.items() if name in settings.model_fields}
        for name, group in self._groups.items():
            self.fields.update(fields_for(group.model_fields, f"{name}_"))
        if "scatter_diagram" in settings.model_fields:
            self.fields["scatter_diagram"] = ScatterDiagramField()

    def _is_rare(self, name: str) -> bool:
        if self.kind == "monitoring" and name in (*OF_A_TABLE, "service_life"):
            return True
        return name in (*_RARELY_SET, *_RARELY_SET_FOR_WAVES) or name.startswith("wind_")

    def usual(self) -> list[forms.BoundField]:
        """Lists come first, since they are what a plan is made of."""
        shown = [field for field in self if not self._is_rare(field.name)]
        return sorted(shown, key=lambda field: (field.name != "name", field.widget_type != "textarea"))

    def rare(self) -> list[forms.BoundField]:
        return [field for field in self if self._is_rare(field.name)]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        settings = stored["settings"]
        grouped = {f"{name}_{key}": value for name in _GROUPS for key, value in (settings.get(name) or {}).items()}
        return {**stored, **settings, **grouped}

    def _with_its_cells(self, typed: dict[str, Any] | None) -> dict[str, Any] | None:
        """The size of the cells is not shown, and holds as long as they stay where they were."""
        stored = self._stored.get("settings", {}).get("scatter_diagram")
        is_same = typed and stored and all(typed[key] == stored[key] for key in ("heights", "periods"))
        return stored | typed if is_same else typed

    def values(self) -> dict[str, Any]:
        given = super().values()
        settings = {"kind": self.kind, **{name: given[name] for name in self._keys}}
        for name, group in self._groups.items():
            typed = {key: given[f"{name}_{key}"] for key in group.model_fields}
            settings[name] = {key: value for key, value in typed.items() if value not in (None, [])} or None
        if "scatter_diagram" in given:
            settings["scatter_diagram"] = self._with_its_cells(given["scatter_diagram"])
        return {"name": given["name"], "description": given["description"], "settings": settings}

    def field_for(self, problem: Problem) -> str | None:
        path = [str(step) for step in problem.path if step != "settings"]
        return next((name for name in ("_".join(path[:2]), *path[:1]) if name in self.fields), None)

    def show(self, problems: Iterable[Problem]) -> None:
        super().show(each if {"scatter_diagram", "curves"} & set(each.path) else on_its_line(each) for each in problems)
