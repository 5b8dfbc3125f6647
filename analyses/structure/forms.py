from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import HoursField, ServiceForm, TextField, explained_choice
from analyses.core.errors import Problem
from analyses.core.machine.document import LIMIT_CLASSES
from analyses.projects.models import Concept, Study
from analyses.structure.machines import Machine

_LEVELS = {"readiness": "TRL", "readiness_aim": "TRL aimed at", "performance": "TPL", "performance_aim": "TPL aimed at"}


def _id_among(label: str, choices: Iterable[tuple[int, str]], blank: str = "") -> forms.TypedChoiceField:
    options: list[tuple[Any, str]] = [*([("", blank)] if blank else []), *choices]
    return forms.TypedChoiceField(label=label, choices=options, coerce=int, empty_value=None, required=not blank)


def _concepts(label: str, concepts: Iterable[Concept], help_text: str) -> forms.TypedMultipleChoiceField:
    choices, widget = [(each.pk, each.name) for each in concepts], forms.CheckboxSelectMultiple
    return forms.TypedMultipleChoiceField(
        label=label, choices=choices, coerce=int, required=False, widget=widget, help_text=help_text
    )


def _items(machine: Machine) -> list[tuple[int, str]]:
    return [(pk, node.title) for pk, node in machine.nodes.items()]


class OutlineForm(ServiceForm):
    text = TextField(
        label="Items and limit states",
        rows=10,
        strip=False,
        help_text="One on each line, with parts indented. Begin a limit state with ULS:, FLS:, SLS: or ALS:.",
    )

    def __init__(self, data: Any, *, worksheets: Iterable[Study]) -> None:
        super().__init__(data)
        self.fields["text"].widget.attrs["placeholder"] = (
            "Mooring\n  Line\n    ULS: Storm\n    FLS: Fatigue\nPower take-off"
        )
        if choices := [(each.pk, f"{each.concept}: {each}") for each in worksheets]:
            self.fields["worksheet"] = _id_among("Also add the items of an FMEA", choices, "None")

    def field_for(self, problem: Problem) -> str | None:
        return super().field_for(problem) or "text"


class ItemForm(ServiceForm):
    name = TextField(label="Name", required=True)
    description = TextField(label="Description", rows=2)

    def __init__(self, data: Any, *, machine: Machine, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        self.fields["parent"] = _id_among("Part of", _items(machine), "The whole machine")
        concepts = machine.project.concepts.filter(deleted_at=None)
        self.fields["absent_from"] = _concepts(
            "Concepts that lack it", concepts, "Its limit states do not apply to them."
        )
        for name, label in _LEVELS.items():
            self.fields[name] = _id_among(label, [(level, f"{level}") for level in range(1, 10)], "–")


class LimitStateForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="Such as “Storm” or “Fatigue”.")
    limit_class = explained_choice("Class", LIMIT_CLASSES, labels={name: name for name in LIMIT_CLASSES})
    description = TextField(label="Description", rows=2, help_text="What must not happen.")
    period_h = HoursField(
        label="Period that it covers (h)",
        help_text="Optional, for fault trees: 1 year if the load is the annual largest, or such as 20 years.",
    )

    def __init__(self, data: Any, *, machine: Machine, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["item"] = _id_among("Item", _items(machine))


class PlaceForm(ServiceForm):
    def __init__(self, data: Any, *, machine: Machine, study: Study, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        choices = [("", "Nowhere")]
        for pk, node in machine.nodes.items():
            choices.append((f"item-{pk}", node.title))
            choices += [(f"limit_state-{each.pk}", f"{node.title}: {each.name}") for each in node.limit_states]
        self.fields["place"] = forms.ChoiceField(label="Item or limit state", choices=choices, required=False)
        if others := machine.project.concepts.filter(deleted_at=None).exclude(pk=study.concept_id):
            self.fields["also_serves"] = _concepts("It also holds for", others, "Where concepts share this very part.")

    def wanted(self) -> dict[str, Any]:
        changes = self.changes()
        if "place" in changes:
            key, _, pk = changes.pop("place").partition("-")
            changes |= {key: int(pk)} if key else {"item": None}
        return changes

    def field_for(self, problem: Problem) -> str | None:
        return super().field_for(problem) or "place"


class ConceptCopyForm(ServiceForm):
    name = TextField(label="Name of the copy", required=True)
