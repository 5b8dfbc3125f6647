from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.common.model_fields import fields_for
from analyses.core.errors import Problem, Refused, printable
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.fingerprints import digest
from analyses.core.formatting import exact
from analyses.core.validation import validate
from analyses.evidence.inputs import RunSheet
from analyses.evidence.services.uploads import MAX_FILES, BroughtData


class ConditionForm(ServiceForm):
    """With the fields of a load history's condition that its weighting uses."""

    def add_condition(self, settings: Settings, has_site: bool = False) -> None:
        weighting = ["weight"]
        if has_site or getattr(settings, "wind", None) or getattr(settings, "scatter_diagram", None):
            weighting = ["wind_speed"] if getattr(settings, "wind", None) else ["wave_height", "wave_period"]
        self._condition = ["name", "duration", *weighting] if settings.has_conditions else []
        if settings.kind == "monitoring":
            self._condition = ["start", "duration"]
        self.fields.update(fields_for({name: Condition.model_fields[name] for name in self._condition}, "condition_"))
        for name in ("condition_wave_height", "condition_wave_period") if has_site else ():
            field = self.fields[name]
            field.help_text = "Blank takes it from the run's name, in the name of the file or the condition."

    def condition(self) -> dict[str, Any]:
        return {name: self.cleaned_data[f"condition_{name}"] for name in self._condition}

    def named(self, prefix: str) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(prefix)]

    def condition_fields(self) -> list[forms.BoundField]:
        return self.named("condition_")

    def field_for(self, problem: Problem) -> str | None:
        name = "_".join(map(str, problem.path[-2:]))
        return name if name in self.fields else super().field_for(problem)


class FileConditionForm(ConditionForm):
    """A row of the grid for many files."""

    @classmethod
    def for_each(
        cls, data: Any, names: Sequence[str], settings: Settings, *, has_site: bool = False
    ) -> list[ConditionForm]:
        """By name, so that what is typed stays with its file when others are chosen."""
        made: list[ConditionForm] = [cls(data, prefix=f"file-{digest(name)[:12]}") for name in names]
        for form in made:
            form.add_condition(settings, has_site)
        return made


@dataclass(frozen=True)
class BroughtFile:
    name: str
    read: Callable[[], bytes]


def brought_files(data: Any, files: Any) -> list[BroughtFile]:
    """The chosen files, or else the pasted cells. Each is read only when its turn comes."""

    def whole(file: Any) -> bytes:
        file.seek(0)
        return bytes(file.read())

    chosen, pasted = files.getlist("file") if files else [], data.get("pasted", "")
    if bool(chosen) == bool(pasted.strip()):
        raise Refused.because("Choose a file or paste cells, and not both.")
    brought = [BroughtFile(printable(file.name, 190), partial(whole, file)) for file in chosen]
    if len({each.name for each in brought}) < len(brought):
        raise Refused.because("Two of the files have the same name. Rename one, or add them one at a time.")
    return brought or [BroughtFile("", pasted.encode)]


class _Files(forms.FileInput):
    allow_multiple_selected = True


class DataForm(ConditionForm):
    file = forms.Field(
        label="File",
        required=False,
        help_text=f"One or up to {MAX_FILES}: text or .mat, 120 MB in all; xlsx, xls or ods, 5 MB each.",
        widget=_Files(attrs={"hx-preserve": True}),  # so that they stay chosen after a refusal
    )
    pasted = forms.CharField(
        label="Or paste cells",
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 3, "wrap": "off", "spellcheck": "false"}),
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

    def __init__(self, data: Any, files: Any, *, settings: Settings, has_site: bool = False) -> None:
        super().__init__(data, files=files)
        self.settings, self.wanted, self.has_site = settings, settings.columns(), has_site
        self.add_condition(settings, has_site)

    def deliveries(self) -> list[BroughtData]:
        given, files = self.cleaned_data, brought_files(self.data, self.files)
        forms = (
            FileConditionForm.for_each(self.data, [each.name for each in files], self.settings, has_site=self.has_site)
            if files[1:]
            else [self]
        )
        problems = [
            Problem(f"{file.name}, {form[name].label}: {errors[0]}")
            for file, form in zip(files, forms, strict=True)
            for name, errors in form.errors.items()
        ]
        if problems:
            raise Refused(problems)
        shared = {"replace": given["replace"], "repeats": given["repeats"] or "refuse"}
        return [
            BroughtData(file.read, {**shared, "name": file.name, "condition": form.condition()})
            for file, form in zip(files, forms, strict=True)
        ]


class DatasetForm(ConditionForm):
    name = TextField(label="Name", required=True)

    def __init__(self, data: Any, *, settings: Settings, stored: Mapping[str, Any], has_site: bool = False) -> None:
        super().__init__(data, stored=stored)
        self.add_condition(settings, has_site)

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {**stored, **{f"condition_{name}": value for name, value in stored["condition"].items()}}

    def values(self) -> dict[str, Any]:
        return {"name": self.cleaned_data["name"], "condition": {**self.seen.get("condition", {}), **self.condition()}}


class ResponsesForm(ServiceForm):
    """A field for each planned run, and for each other run that has a response."""

    def __init__(self, data: Any, *, settings: Settings, stored: RunSheet) -> None:
        super().__init__(data, stored=stored.model_dump())
        self.outside_units = {"the responses": settings.unit}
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
