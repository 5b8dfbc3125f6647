from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.common.model_fields import fields_for
from analyses.core.errors import Problem, printable
from analyses.core.evidence.runs import Run
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.formatting import exact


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
    replace = forms.BooleanField(label="Replace the data that are there", required=False)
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
        super().__init__(data, files=files, initial={"replace": bool(settings.planned_runs())})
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

    version = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, data: Any, *, settings: Settings, made: Sequence[Run], version: int) -> None:
        super().__init__(data, initial={"version": version})
        left, names = list(made), [column.title for column in settings.columns()[:-1]]
        self.runs = settings.planned_runs()
        for number, inputs in enumerate(self.runs):
            if run := next((each for each in left if each.inputs == inputs), None):
                self.initial[f"run_{number}"] = run.response
                left.remove(run)
        self.initial.update({f"run_{number}": run.response for number, run in enumerate(left, len(self.runs))})
        self.runs += [run.inputs for run in left]
        for number, inputs in enumerate(self.runs):
            is_one_step = settings.kind == "outside-runs"
            shown = [
                f"{name} {exact(value)}"
                for name, value, nominal in zip(names, inputs, self.runs[0], strict=True)
                if value != nominal or not is_one_step
            ]
            self.fields[f"run_{number}"] = NumberField(label=f"Run {number + 1}: {', '.join(shown) or 'all nominal'}")

    def values(self) -> dict[str, Any]:
        responses = (self.cleaned_data.get(f"run_{number}") for number in range(len(self.runs)))
        runs = [
            {"inputs": inputs, "response": response}
            for inputs, response in zip(self.runs, responses, strict=True)
            if response is not None
        ]
        return {"name": "Typed responses", "replace": True, "runs": runs}
