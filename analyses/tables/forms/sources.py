from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import NumberField, NumberListField, ServiceForm, TextField, explained_choice
from analyses.core.errors import Problem
from analyses.core.table.scales import CLASSES
from analyses.core.table.sides import SIDES
from analyses.core.table.sizes import SIZE_METHODS
from analyses.core.table.variables import SHAPES


def _group() -> TextField:
    return TextField(label="Group", help_text="Such as Load or Strength. Each group gets a subtotal.")


def rationale_field() -> TextField:
    return TextField(
        label="Rationale", rows=3, help_text="Why these values, and on what evidence. It goes in the report."
    )


class NewSourcesForm(ServiceForm):
    names = TextField(label="Sources", rows=8, required=True, help_text="One on each line.")
    group = _group()

    def values(self) -> dict[str, Any]:
        lines = [line for line in self.cleaned_data["names"].splitlines() if line.strip()]
        return {"create": [{"name": line, "group": self.cleaned_data["group"]} for line in lines]}

    def field_for(self, problem: Problem) -> str | None:
        return super().field_for(problem) or "names"


class GroupForm(ServiceForm):
    name = TextField(label="Name", help_text="The name of another group merges the two.")


class SourceForm(ServiceForm):
    name = TextField(label="Name", required=True)
    group = _group()
    source_class = explained_choice("Class", CLASSES, blank="Counts in the total only.")
    side = explained_choice(
        "Side",
        SIDES,
        blank="Load if its group's name says so, or else if its sensitivity is negative.",
        labels={"strength": "Strength", "load": "Load", "both": "Both", "": "By the rule"},
    )
    rationale = rationale_field()

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {**stored, "source_class": stored["class"] or "", "side": stored["side"] or ""}

    def values(self) -> dict[str, Any]:
        values = super().values()
        return {"class": values.pop("source_class") or None, **values, "side": values["side"] or None}


class SensitivityForm(ServiceForm):
    sensitivity = NumberField(
        label="Sensitivity c",
        help_text="How much the target changes when the source does. The sign matters only for correlated sources.",
    )
    rationale = rationale_field()


def _method_inputs() -> dict[str, forms.Field]:
    """One field for each input that any method takes."""
    fields: dict[str, forms.Field] = {}
    for method in SIZE_METHODS.values():
        for name, field in method.model_fields.items():
            if field.annotation is bool:
                fields[name] = forms.BooleanField(label=field.title, required=False)
            elif field.annotation is float:
                fields[name] = NumberField(label=field.title, required=True, in_percent=name == "percent")
            elif name != "method":
                fields[name] = NumberListField(label=field.title)
    return fields


class SizeForm(ServiceForm):
    method = forms.ChoiceField(
        label="Way to the size",
        choices=[("number", "Standard deviation"), *((name, method.label) for name, method in SIZE_METHODS.items())],
    )
    number = NumberField(label="Size s", help_text="Such as 0.1, or 10 %.")
    unit = TextField(label="Unit", help_text="Leave it blank for a relative size.")
    t = NumberField(label="t-correction", help_text="Widens a size from few data. Blank takes the method's own.")
    sampled_as = forms.ChoiceField(
        label="Shape in a Monte Carlo check",
        choices=[("", "That of the method: uniform for limits, and mostly normal"), *SHAPES.items()],
        required=False,
    )
    rationale = rationale_field()

    measures = {"unit": ("method", "number", *_method_inputs())}
    applies_when = {
        "number": ("method", ["number"]),
        **{
            name: ("method", [key for key, method in SIZE_METHODS.items() if name in method.model_fields])
            for name in _method_inputs()
        },
    }

    def __init__(self, data: Any, *, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.fields.update(_method_inputs())

    def inputs(self) -> list[forms.BoundField]:
        return [self[name] for name in self.applies_when]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        size = stored["size"]
        method = size if isinstance(size, dict) else {"method": "number", "number": size}
        return {**stored, "sampled_as": stored["shape"], "shape": None, **method}

    def values(self) -> dict[str, Any]:
        given = super().values()
        method = SIZE_METHODS.get(given["method"])
        size = {name: given[name] for name in method.model_fields} if method else given["number"]
        return {
            "size": size,
            "shape": given["sampled_as"] or None,
            **{name: given[name] for name in ("unit", "t", "rationale")},
        }

    def field_for(self, problem: Problem) -> str | None:
        if problem.path == ("size",) and self.cleaned_data.get("method") == "number":
            return "number"
        return super().field_for(problem)
