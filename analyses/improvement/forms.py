from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.core.errors import Problem, Refused, quote
from analyses.core.formatting import significant
from analyses.core.improvement.effects import MAX_EFFECTS, Effect, Quantity, adjustments_of, nominals_of
from analyses.core.validation import validate
from analyses.improvement.models import PlanAction
from analyses.tables.sheets import Sheet

_BLANK_LINES = 2


def key_of(sheet: Sheet, quantity: Quantity) -> str:
    """What forms and addresses call it. It outlasts a change in the order of the rows."""
    return quantity.what if quantity.row < 0 else f"{quantity.what}-{sheet.sources[quantity.row].pk}"


def quantities_of(sheet: Sheet) -> dict[str, Quantity]:
    """Nominal values, then sizes by falling share."""
    rows = sorted(enumerate(sheet.result.sources), key=lambda entry: -(entry[1].share or 0))
    given = sheet.document.sources
    sizes = [
        Quantity("size", row)
        for row, _ in rows
        if getattr(given[row].variable, "distribution", "") not in ("constant", "exponential")
    ]
    return {key_of(sheet, each): each for each in (*nominals_of(sheet.document), *sizes)}


def effect_at(key: str) -> dict[str, Any]:
    what, _, source = key.partition("-")
    return {"what": what, "source": int(source) if source else None}


class ScenarioForm(ServiceForm):
    name = TextField(label="Name", required=True)
    description = TextField(label="Description", rows=2, help_text="What would have to be done for it to come true.")


class PlanActionForm(ServiceForm):
    name = TextField(
        label="Action", required=True, help_text="Such as a thicker rod, more tests, or a survey of the site."
    )
    cost = NumberField(label="Cost", required=True, help_text="In the same unit for all actions.")
    description = TextField(label="Why it would have this effect", rows=2)

    def __init__(
        self, data: Any, *, sheet: Sheet, others: Iterable[PlanAction], stored: Mapping[str, Any] | None = None
    ) -> None:
        self.sheet = sheet
        super().__init__(data, stored=stored)
        labels, target = sheet.document.labels(), sheet.document.target
        self.outside_units = {quote(sheet.labels[each.pk]): each.unit for each in sheet.sources} | {
            "the nominal values": target.unit if target else ""
        }
        names = [
            (key, f"{each.name_in(sheet.document, labels)} (now {significant(each.value_in(sheet.document))})")
            for key, each in quantities_of(sheet).items()
        ]
        sent = sum(f"how_{line}" in data for line in range(MAX_EFFECTS)) if data else 0
        self.line_count = sent or len((stored or {}).get("effects", ())) + _BLANK_LINES
        for line in range(self.line_count):
            self.fields[f"what_{line}"] = forms.ChoiceField(
                label=f"Effect {line + 1} on", choices=[("", "Nothing"), *names], required=False
            )
            self.fields[f"how_{line}"] = forms.ChoiceField(
                label="It", choices=[("to", "becomes"), ("factor", "is multiplied by")]
            )
            self.fields[f"value_{line}"] = NumberField(label=f"Value {line + 1}")
        if choices := [(other.pk, other.name) for other in others]:
            widget = forms.CheckboxSelectMultiple
            self.fields["excludes"] = forms.TypedMultipleChoiceField(
                label="It cannot be combined with", choices=choices, coerce=int, required=False, widget=widget
            )

    def lines(self) -> list[list[forms.BoundField]]:
        return [[self[f"{name}_{line}"] for name in ("what", "how", "value")] for line in range(self.line_count)]

    def deciders_of(self, name: str) -> list[str]:
        """Lines move up when one is removed, so each field of a line rests on all the choices."""
        choices = [f"{kind}_{line}" for kind in ("what", "how") for line in range(self.line_count)]
        return choices if name.startswith(("what_", "how_", "value_")) else []

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        initial = dict(stored)
        for line, effect in enumerate(stored["effects"]):
            how = "to" if effect["factor"] is None else "factor"
            key = f"{effect['what']}-{effect['source']}" if effect["source"] else effect["what"]
            initial |= {f"what_{line}": key, f"how_{line}": how, f"value_{line}": effect[how]}
            with suppress(Refused):  # shown as it is stored, to be given again
                [found] = adjustments_of([validate(Effect, effect)], self.sheet.document, self.sheet.positions)
                initial[f"value_{line}"] = getattr(found, how)
        return initial

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        for line in range(self.line_count):
            if f"value_{line}" in given and bool(given.get(f"what_{line}")) != (given[f"value_{line}"] is not None):
                self.add_error(f"value_{line}", "An effect needs both what it acts on, and a value.")
        if not any(given.get(f"what_{line}") for line in range(self.line_count)):
            self.add_error(None, "Give the action at least one effect.")
        return given

    def values(self) -> dict[str, Any]:
        given = super().values()
        effects = [
            {**effect_at(key), "to": None, "factor": None, given[f"how_{line}"]: given[f"value_{line}"]}
            for line in range(self.line_count)
            if (key := given[f"what_{line}"])
        ]
        return {
            **{name: given[name] for name in ("name", "cost", "description")},
            "effects": effects,
            "excludes": sorted(given.get("excludes", [])),
        }

    def field_for(self, problem: Problem) -> str | None:
        return None if "effects" in problem.path else super().field_for(problem)
