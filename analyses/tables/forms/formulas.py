from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.core.checks.options import CHECKS
from analyses.core.errors import Problem
from analyses.core.sampling.distributions import DISTRIBUTIONS
from analyses.core.table.variables import SLOPES
from analyses.tables.forms.sources import rationale_field

_PARAMETERS = {
    name: field.title
    for kind in DISTRIBUTIONS.values()
    for name, field in kind.model_fields.items()
    if name != "distribution"
}
_IN_ORDER = ("value", "mean", "sd", "low", "mode", "high", "shape", "scale", "dof")


class VariableForm(ServiceForm):
    symbol = TextField(
        label="Name in the formula", help_text="Leave it blank for a judged row, which adds to the formula."
    )
    distribution = forms.ChoiceField(
        label="Distribution",
        choices=[*((name, kind.label) for name, kind in DISTRIBUTIONS.items()), ("", "Not judged yet")],
        required=False,
    )
    unit = TextField(label="Unit", help_text="A label. Nothing is converted.")
    t = NumberField(label="t-correction", help_text="Widens it about its mean, for few data.")
    slope = forms.ChoiceField(
        label="Sensitivity from", choices=[(key, way.capitalize()) for key, way in SLOPES.items()]
    )
    first_point = NumberField(label="First value", required=True)
    second_point = NumberField(label="Second value", required=True)
    rationale = rationale_field()

    measures = {"unit": ("distribution", "first_point", "second_point", *_PARAMETERS)}
    applies_when = {
        **dict.fromkeys(("first_point", "second_point"), ("slope", ["two-points"])),
        **{
            name: ("distribution", [key for key, kind in DISTRIBUTIONS.items() if name in kind.model_fields])
            for name in _PARAMETERS
        },
    }

    def __init__(self, data: Any, *, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.fields.update({name: NumberField(label=title, required=True) for name, title in _PARAMETERS.items()})

    def parameters(self) -> list[forms.BoundField]:
        return [self[name] for name in _IN_ORDER]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        variable = stored["variable"] or {}
        points = dict(zip(("first_point", "second_point"), variable.get("points") or (), strict=False))
        return {**stored, "shape": None, "distribution": "normal", **variable, **points}

    def clean(self) -> dict[str, Any]:
        if not self.cleaned_data.get("symbol"):
            self.cleaned_data["distribution"] = ""
        # 10 % of what? Read as 0.1, it would be wrong for any mean but 1.
        if "%" in self.data.get("sd", "") and "sd" in self.cleaned_data and "%" not in self.data.get("mean", ""):
            self.cleaned_data["sd"] = float(f"{self.cleaned_data['sd'] * abs(self.cleaned_data.get('mean') or 0):.15g}")
            if not self.cleaned_data["sd"]:
                self.add_error("sd", "A percentage is taken of the mean, and gives 0 here. Type the deviation itself.")
        return super().clean()

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        values = {name: given[name] for name in ("unit", "t", "rationale")}
        if not given["symbol"]:
            return {**values, "variable": None}
        kind = DISTRIBUTIONS.get(given["distribution"])
        variable = {name: given[name] for name in ("symbol", "slope", *(kind.model_fields if kind else ()))}
        points = [given["first_point"], given["second_point"]] if given["slope"] == "two-points" else None
        return {**values, "variable": {**variable, "points": points}, **dict.fromkeys(("sensitivity", "size", "shape"))}

    def field_for(self, problem: Problem) -> str | None:
        return "second_point" if "points" in problem.path else super().field_for(problem)


class ChecksForm(ServiceForm):
    checks = forms.MultipleChoiceField(
        label="Checks", choices=list(CHECKS.items()), widget=forms.CheckboxSelectMultiple, required=False
    )
    samples = NumberField(
        label="Monte Carlo samples", required=True, help_text="Up to 1e10. A hundred times more gives a digit more."
    )
    coefficient_of_variation = NumberField(
        label="Precision of a rare event", required=True, help_text="Its coefficient of variation, such as 3 %."
    )
    seed = NumberField(label="Seed", required=True, help_text="The same seed gives the same result.")
