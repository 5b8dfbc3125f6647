import re
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField
from analyses.core.diagrams.p_diagram import FACTORS, NOISE
from analyses.core.errors import Problem
from analyses.core.table.scales import CLASSES
from analyses.workshops.models import Card

_ITEM = re.compile(rf"(?:(?P<group>[^:]*): )?(?P<name>.*?)(?: \((?P<kind>{'|'.join(CLASSES)})\))?")


def _optional(label: str, choices: Iterable[tuple[Any, str]], coerce: Any = str, **options: Any) -> forms.Field:
    return forms.TypedChoiceField(
        label=label, choices=[("", "–"), *choices], coerce=coerce, empty_value=None, required=False, **options
    )


class CardForm(ServiceForm):
    name = TextField(label="Card", required=True)
    group = TextField(
        label="Group",
        help_text="Its column on the board and its bone in the fishbone.",
        widget=forms.TextInput({"list": "groups"}),
    )

    def __init__(self, data: Any, *, stored: Mapping[str, Any], others: Iterable[Card]) -> None:
        super().__init__(data, stored=stored)
        cards = [(card.pk, card.name) for card in others]
        places = [
            (factor, f"Noise: {title.lower()}" if factor in NOISE else title) for factor, title in FACTORS.items()
        ]
        self.fields["parent"] = _optional(
            "It is a cause of", cards, int, help_text="It then follows that card's group."
        )
        self.fields["factor"] = _optional("Place in the P-diagram", places)
        self.fields["class"] = _optional("Class", [(name, name) for name in CLASSES])
        self.fields["duplicate_of"] = _optional(
            "Merge it into", cards, int, help_text="For a duplicate. Clear it to undo the merge."
        )


class ChecklistForm(ServiceForm):
    name = TextField(label="Name", required=True)
    items = TextField(
        label="Items",
        rows=10,
        required=True,
        help_text="One on each line. Group and class are optional: “Load: Marine growth (model)”.",
    )

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        def line(item: Mapping[str, Any]) -> str:
            group = f"{item['group']}: " if item["group"] or ": " in item["name"] else ""
            return f"{group}{item['name']}" + (f" ({item['class']})" if item["class"] else "")

        return {"name": stored["name"], "items": "\n".join(map(line, stored["items"]))}

    def values(self) -> dict[str, Any]:
        lines = [_ITEM.fullmatch(line.strip()) for line in self.cleaned_data["items"].splitlines() if line.strip()]
        items = [{"name": line["name"], "group": line["group"] or "", "class": line["kind"]} for line in lines if line]
        return {"name": self.cleaned_data["name"], "items": items}

    def field_for(self, problem: Problem) -> str | None:
        return "items" if "items" in problem.path else super().field_for(problem)
