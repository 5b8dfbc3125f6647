"""A fault tree's settings, gates, house events and common-cause groups."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from analyses.common.forms import (
    HoursField,
    NumberField,
    NumberListField,
    ServiceForm,
    TextField,
    explained_choice,
)
from faulttrees.core.document import Options
from faulttrees.core.tables import COMMON_CAUSE_NAMES

GATE_TYPES = {
    "or": "OR: any input",
    "and": "AND: all inputs",
    "atleast": "k of n: at least k inputs",
    "not": "NOT: its one input does not occur",
    "xor": "XOR: exactly one of two inputs",
    "nand": "NAND: not all inputs",
    "nor": "NOR: no input",
}


def label_field() -> TextField:
    return TextField(label="Description", help_text="Optional. It is drawn under the name.")


def gate_type() -> forms.ChoiceField:
    return forms.ChoiceField(label="It occurs with", choices=GATE_TYPES.items())


def votes_field() -> NumberField:
    return NumberField(label="k", required=True, help_text="How many of its inputs must occur.")


class NamesField(TextField):
    def __init__(self, label: str) -> None:
        super().__init__(label=label, rows=4, help_text="By name, one on each line.")

    def clean(self, value: Any) -> Any:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value


class _Files(forms.FileInput):
    allow_multiple_selected = True


class _FilesField(forms.FileField):
    widget = _Files

    def clean(self, data: Any, initial: Any = None) -> list[tuple[str, bytes]]:
        files: list[UploadedFile[bytes]] = data or []
        return [(each.name or "", each.read()) for each in files]


class NewTreeForm(ServiceForm):
    start = explained_choice(
        "Start with",
        {
            "gate": "An unwanted event, and its causes from the top down.",
            "event-tree": "An initiating event, and what the barriers make of it. They may be fault trees.",
            "files": "One model, in one file or several.",
        },
        labels={"gate": "A fault tree", "event-tree": "An event tree", "files": "Open-PSA or Galileo files"},
    )
    name = TextField(label="Name", required=True)
    top = TextField(label="Top event", required=True, help_text="Such as “The gate does not close”.")
    initiating_event = TextField(label="Initiating event", required=True, help_text="Such as “Storm surge”.")
    xml = _FilesField(label="Files", required=False, help_text="XML or dft, up to 5 MB in all.")

    applies_when = {
        "top": ("start", ["gate"]),
        "initiating_event": ("start", ["event-tree"]),
        "xml": ("start", ["files"]),
    }

    def values(self) -> dict[str, Any]:
        given = super().values()
        if given["start"] == "gate":
            return {"name": given["name"], "gates": [{"name": given["top"]}]}
        return {
            "name": given["name"],
            "event_trees": [dict.fromkeys(("name", "initiating_event"), given["initiating_event"])],
        }


class SettingsForm(ServiceForm):
    name = TextField(label="Name", required=True)
    mission_time = HoursField(label="Mission time (h)", required=True, help_text="Or such as 20 years, of 8760 h each.")
    requirement = NumberField(label="Highest probability allowed", help_text="At any time. Blank for no verdict.")
    top = TextField(label="The gate that is judged", help_text="Blank for every top gate.")
    cut_sets = forms.BooleanField(label="Find the minimal cut sets", required=False)
    max_order = NumberField(label="Highest order", help_text="Optional. It changes no probability.")
    cut_off = NumberField(label="Least probability to list", required=True)
    common_cause = forms.BooleanField(label="Apply the common-cause groups", required=False)
    samples = NumberField(label="Samples", required=True, help_text="For the bounds, if data are uncertain.")
    seed = NumberField(label="Seed", required=True)
    description = TextField(label="Description", rows=2)

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {**stored, **stored["options"]}

    def values(self) -> dict[str, Any]:
        given = super().values()
        options = {key: given.pop(key) for key in Options.model_fields}
        return {**given, "top": given["top"] or None, "options": options}


class NewGateForm(ServiceForm):
    name = TextField(label="Name", required=True)
    label = label_field()
    type = gate_type()
    k = votes_field()

    applies_when = {"k": ("type", ["atleast"])}


class GateForm(NewGateForm):
    inputs = NamesField("Inputs")


class HouseForm(ServiceForm):
    name = TextField(label="Name", required=True)
    label = label_field()
    state = forms.BooleanField(label="It is on", required=False)


class CauseGroupForm(ServiceForm):
    name = TextField(label="Name", required=True)
    members = NamesField("Basic events with the same data")
    model = explained_choice(
        "Model",
        {
            "beta-factor": "One factor: the share of failures that take all members at once. 0.1 is usual.",
            "mgl": "β, γ, δ …: one factor fewer than there are members.",
            "alpha-factor": "One for each number of members that fail together, from 1.",
            "phi-factor": "One for each number of members, from 1. They add up to 1.",
        },
        labels=COMMON_CAUSE_NAMES,
    )
    factors = NumberListField(label="Factors", rows=1)


class RemovalForm(ServiceForm):
    def __init__(self, data: Any, *, ways: Mapping[str, tuple[str, str]]) -> None:
        super().__init__(data, initial={"way": next(iter(ways))})
        labels = {key: label for key, (label, _) in ways.items()}
        self.fields["way"] = explained_choice("How", {key: each[1] for key, each in ways.items()}, labels=labels)
