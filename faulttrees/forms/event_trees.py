"""An event tree's start, its barriers and its paths."""

from collections.abc import Mapping
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField, explained_choice
from analyses.core.errors import Problem
from faulttrees.core import branching


class EventTreeForm(ServiceForm):
    name = TextField(label="Name", required=True)
    initiating_event = TextField(label="Initiating event")
    frequency = NumberField(label="How often it happens (per year)", help_text="Optional. Once in 100 years is 0.01.")


class _BranchingForm(ServiceForm):
    """Its values are worked out from the tree as it is stored, so any change to that meanwhile is a conflict."""

    version = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, data: Any, *, tree: Mapping[str, Any], version: int, **initial: Any) -> None:
        super().__init__(data, initial={**initial, "version": version})
        self.tree = tree

    def field_for(self, problem: Problem) -> str | None:
        return (
            "name"
            if "functional_events" in problem.path[:1] and problem.path[-1] == "name"
            else super().field_for(problem)
        )


class _BarrierForm(_BranchingForm):
    name = TextField(label="Barrier", required=True, help_text="What should work, such as “Gate closes”.")
    source = explained_choice(
        "It fails",
        {
            "probability": "Whatever else has happened.",
            "gate": "Events that several barriers share are treated exactly.",
        },
        labels={"probability": "With a probability", "gate": "When a fault tree's gate or event occurs"},
    )
    probability = NumberField(label="Probability of failure", help_text="From 0 to 1. Blank if not known yet.")
    gate = TextField(
        label="Gate or event", required=True, widget=forms.TextInput({"list": "names", "autocomplete": "off"})
    )

    applies_when = {name: ("source", [name]) for name in ("probability", "gate")}

    def barrier(self) -> dict[str, Any]:
        return {key: self.cleaned_data[key] for key in ("name", "probability", "gate")}


class NewBarrierForm(_BarrierForm):
    branching = explained_choice(
        "Branch on it",
        {
            "all": "It matters whatever came before.",
            "failed": "It is called on only when all before it have failed.",
            "succeeded": "It matters only when all before it have worked.",
            "none": "Choose the paths one by one afterwards.",
        },
        labels={"all": "On every path", "failed": "After failures", "succeeded": "After successes", "none": "Not yet"},
    )

    def values(self) -> dict[str, Any]:
        return dict(branching.with_barrier(self.tree, self.barrier(), self.cleaned_data["branching"]))


class BarrierForm(_BarrierForm):
    delete = forms.BooleanField(
        label="Delete this barrier, and keep the first branch of each of its forks", required=False
    )

    def values(self) -> dict[str, Any]:
        if self.cleaned_data["delete"]:
            return dict(branching.without_barrier(self.tree, self.initial["name"]))
        barrier = {**self.barrier(), "label": self.initial["label"]}
        return dict(branching.with_barrier_changed(self.tree, self.initial["name"], barrier))


class PathForm(_BranchingForm):
    end_state = TextField(
        label="End state",
        help_text="Paths that end in the same state are added up.",
        widget=forms.TextInput({"list": "names", "autocomplete": "off"}),
    )

    def __init__(self, data: Any, *, tree: Mapping[str, Any], version: int, number: int) -> None:
        super().__init__(data, tree=tree, version=version, end_state=tree["paths"][number]["end_state"])
        choices = [
            ("", "Stays as it is"),
            *((f"={name}", f"Branches at {name}") for name in branching.barriers_ahead(tree, number)),
        ]
        choices += [("join", "Loses its last fork, with all that follows it")] * bool(tree["paths"][number]["steps"])
        self.number, self.fields["shape"] = number, forms.ChoiceField(label="The path", choices=choices, required=False)

    def values(self) -> dict[str, Any]:
        shape, end_state = self.cleaned_data["shape"], self.cleaned_data["end_state"]
        changes = branching.with_path_changed(self.tree, self.number, end_state, shape[1:] * shape.startswith("="))
        return dict(branching.without_last_fork({**self.tree, **changes}, self.number) if shape == "join" else changes)
