"""A drive train's settings, functions and nodes."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import (
    HoursField,
    NumberField,
    PercentField,
    ServiceForm,
    TextField,
    explained_choice,
)
from analyses.projects.models import Concept
from faulttrees.core.drive.component_types import PHASES
from faulttrees.core.drive.document import DriveCosts, DriveTrainDocument


class NewTrainForm(ServiceForm):
    name = TextField(label="Name", required=True)
    rest_h = HoursField(label="Hours at rest in a cycle", required=True, help_text="Or with a unit, such as 30 days.")
    action_h = HoursField(label="Hours in action in a cycle", required=True)


class TrainSettingsForm(NewTrainForm):
    beta = NumberField(label="Common-cause share β", required=True, help_text="Within a group. 0.1 is usual.")
    max_order = NumberField(label="Highest order", required=True, help_text="The most failures in a cut set.")
    samples = NumberField(label="Samples", required=True, help_text="For the bounds.")
    seed = NumberField(label="Seed", required=True)
    description = TextField(label="Description", rows=2)
    credit = TextField(label="Figures from", rows=1)


class CostsForm(ServiceForm):
    service_life_years = NumberField(label="Service life (years)", help_text="There is no cost without it.")
    real_rate = PercentField(
        label="Real rate (%)", required=True, help_text="Interest less inflation and growth, such as 5."
    )
    currency = TextField(label="Currency")
    cycles_per_year = NumberField(label="Cycles per year", help_text="Blank: as many as a year holds.")
    investment = NumberField(label="Investment", help_text="Besides that of the components.")
    operation_per_year = NumberField(label="Operation per year")
    maintenance_per_year = NumberField(label="Maintenance per year", help_text="Besides that of the components.")

    measures = {"currency": ("investment", "operation_per_year", "maintenance_per_year")}

    def __init__(self, data: Any, *, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored={"costs": stored["costs"]})

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return dict(stored["costs"])

    def values(self) -> dict[str, Any]:
        return {"costs": {key: self.cleaned_data[key] for key in DriveCosts.model_fields}}


def _node_choice(label: str, nodes: Iterable[str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=[(node, node) for node in dict.fromkeys(nodes) if node])


class FunctionForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="Concepts are compared by it.")
    carried_by = explained_choice(
        "The load is carried by", {"brakes": "Or valves, as in holding.", "motors": "As in closing or opening."}
    )
    motion = forms.BooleanField(label="The load must also move", required=False)
    phases = forms.MultipleChoiceField(
        label="A failure counts during",
        choices=[(phase, phase.capitalize()) for phase in PHASES],
        widget=forms.CheckboxSelectMultiple,
    )
    allowed_failure_probability = NumberField(label="Allowed failure probability", help_text="Per cycle, such as 1e-3.")
    cost_per_failure = NumberField(label="Cost per failure")
    cost_per_hour_down = NumberField(label="Cost per hour down")

    def __init__(self, data: Any, *, document: DriveTrainDocument, **options: Any) -> None:
        super().__init__(data, **options)
        self.outside_units = {"the costs": document.costs.currency}
        self.fields["load_node"] = _node_choice("The load is at", [*document.nodes(), self.initial["load_node"]])


class NodeNameForm(ServiceForm):
    to = TextField(label="Name", required=True, help_text="If another node has this name, the two are joined.")


class JoinForm(ServiceForm):
    def __init__(self, data: Any, *, others: Iterable[str], chosen: str) -> None:
        super().__init__(data, initial={"to": chosen})
        self.fields["to"] = _node_choice("Join it to", others)


class TrainCopyForm(ServiceForm):
    name = TextField(label="Name", required=True)
    concept = forms.TypedChoiceField(label="Copy to", coerce=int, empty_value=None, required=False)

    def __init__(self, data: Any, *, concepts: Iterable[Concept]) -> None:
        super().__init__(data)
        choices = [("", "A new concept of that name"), *((each.pk, each.name) for each in concepts)]
        self.fields["concept"].choices = choices  # type: ignore[attr-defined]
