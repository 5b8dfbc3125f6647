from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.common.model_fields import fields_for
from analyses.core.errors import Problem, printable
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.formatting import exact
from analyses.core.validation import validate
from analyses.evidence.inputs import RunSheet


class ConditionForm(ServiceForm):
    """With the fields of a load history's condition that its weighting uses."""

    def add_condition(self, settings: Settings) -> None:
        weighting = ["weight"]
        if getattr(settings, "wind", None) or getattr(settings, "scatter_diagram", None):
            weighting = ["wind_speed"] if getattr(settings, "wind", None) else ["wave_height", "wave_period"]
        self._condition = ["name", "duration", *weighting] if settings.kind == "load-history" else []
        self.fields.update(fields_for({name: Condition.model_fields[name] for name in self._condition}, "condition_"))

    def condition(self) -> dict[str, Any]:
        return {name: self.cleaned_data[f"condition_{name}"] for name in self._condition}

    def named(self, prefix: str) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(prefix)]

    def condition_fields(self) -> list[forms.BoundField]:
        return self.named("condition_")

    def field_for(self, problem: Problem) -> str | None:
        name = "_".join(map(str, problem.path[-2:]))
        return name if name in self.fields else super().field_for(problem)


class DataForm(ConditionForm):
    file = forms.FileField(
        label="File",
        required=False,
        help_text="CSV or text of up to 120 MB; xlsx, xls or ods of up to 5 MB.",
        widget=forms.FileInput(attrs={"hx-preserve": True}),  # so that it stays chosen after a refusal
    )
    pasted = forms.CharField(
        label="Or paste cells",
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 5, "wrap": "off", "spellcheck": "false"}),
    )
    replace = forms.BooleanField(label="Replace all the data that are there", required=False)
    repeats = forms.ChoiceField(
        label="If they repeat rows that are there",
        required=False,
        choices=[
            ("refuse", "Ask me"),
            ("update", "They are an update, and take the place of those data"),
            ("add", "They are new measurements, to add"),
        ],
    )
    choice_sheet = TextField(label="Sheet")
    choice_decimal = forms.ChoiceField(
        label="Decimal mark", required=False, choices=[("", "From the file"), ("point", "Point"), ("comma", "Comma")]
    )
    choice_date_order = forms.ChoiceField(
        label="Dates",
        required=False,
        choices=[("", "From the file"), ("day-first", "Day first"), ("month-first", "Month first")],
    )

    def __init__(self, data: Any, files: Any, *, settings: Settings) -> None:
        super().__init__(data, files=files)
        self.wanted = settings.columns()
        self.add_condition(settings)
        for number, column in enumerate(self.wanted):
            self.fields[f"choice_{number}"] = TextField(label=f"Column of {column.title}")
        if all(column.holds not in ("date", "time") for column in self.wanted):
            del self.fields["choice_date_order"]

    def choice_fields(self) -> list[forms.BoundField]:
        return self.named("choice_")

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if bool(given.get("file")) == bool(given["pasted"].strip()) and "file" not in self.errors:
            self.add_error(None, "Choose a file or paste cells, and not both.")
        return given

    def content(self) -> bytes:
        file = self.cleaned_data["file"]
        return bytes(file.read() if file else self.cleaned_data["pasted"].encode())

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        letters = {
            column.key: letter for number, column in enumerate(self.wanted) if (letter := given[f"choice_{number}"])
        }
        choices = {name: given.get(f"choice_{name}") or None for name in ("sheet", "decimal", "date_order")}
        return {
            "name": printable(given["file"].name, 190) if given["file"] else "",
            "replace": given["replace"],
            "repeats": given["repeats"] or "refuse",
            "condition": self.condition(),
            "choices": {**choices, "columns": letters},
        }


class DatasetForm(ConditionForm):
    name = TextField(label="Name", required=True)

    def __init__(self, data: Any, *, settings: Settings, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.add_condition(settings)

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {**stored, **{f"condition_{name}": value for name, value in stored["condition"].items()}}

    def values(self) -> dict[str, Any]:
        return {"name": self.cleaned_data["name"], "condition": {**self.seen.get("condition", {}), **self.condition()}}


class ResponsesForm(ServiceForm):
    """A field for each planned run, and for each other run that has a response."""

    def __init__(self, data: Any, *, settings: Settings, stored: RunSheet) -> None:
        super().__init__(data, stored=stored.model_dump())
        # The runs stay those that were shown, whatever has been added since.
        self.shown = validate(RunSheet, self.seen) if self.seen else stored
        is_one_step, nominals = settings.kind == "outside-runs", self.shown.runs[0].inputs if self.shown.runs else []
        for number, run in enumerate(self.shown.runs):
            inputs = [
                f"{name} {exact(value)}"
                for name, value, nominal in zip(self.shown.names, run.inputs, nominals, strict=False)
                if value != nominal or not is_one_step
            ]
            self.fields[f"run_{number}"] = NumberField(label=f"Run {number + 1}: {', '.join(inputs) or 'all nominal'}")

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {f"run_{number}": run["response"] for number, run in enumerate(stored["runs"])}

    def values(self) -> dict[str, Any]:
        runs = [
            {"inputs": run.inputs, "response": self.cleaned_data[f"run_{number}"]}
            for number, run in enumerate(self.shown.runs)
        ]
        return {"names": self.shown.names, "runs": runs}
