from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django import forms

from analyses.common.forms import NumberField, ServiceForm, TextField
from analyses.core.evidence.findings import RowOffer
from analyses.core.sharing.following import held_in_words
from analyses.core.table import document
from analyses.core.table.scales import CLASSES
from analyses.core.table.sizes import SIZE_METHODS
from analyses.core.validation import validate
from analyses.evidence.findings import findings_of
from analyses.evidence.models import Evidence
from analyses.sharing.models import SharedSource
from analyses.tables.forms.sources import SizeForm
from analyses.tables.models import Source, Table

_KEEPS = "A row with another size keeps it until you have seen the effect and accepted."


def _ticks(label: str, choices: list[tuple[int, str]], **options: Any) -> forms.TypedMultipleChoiceField:
    widget = forms.CheckboxSelectMultiple if choices else forms.MultipleHiddenInput
    return forms.TypedMultipleChoiceField(
        label=label, choices=choices, coerce=int, required=False, widget=widget, **options
    )


def _row_choices(rows: Iterable[Source]) -> list[tuple[int, str]]:
    def held(row: Source) -> str:
        return held_in_words(validate(document.Source, row.stored()), row.table.level)

    return [(row.pk, " · ".join(filter(None, [row.table.full_name, row.group, held(row)]))) for row in rows]


class SharedSourceForm(SizeForm):
    name = TextField(label="Name", required=True)
    source_class = forms.ChoiceField(
        label="Class", choices=[("", "Each table's own"), *((name, name) for name in CLASSES)], required=False
    )
    score = NumberField(label="Score in basic tables", help_text="From 1 to 10. It is never converted to a size.")
    basis = TextField(label="Basis", rows=3, help_text="Where the size comes from, such as a test report.")

    def __init__(self, data: Any, *, stored: Mapping[str, Any]) -> None:
        super().__init__(data, stored=stored)
        del self.fields["sampled_as"], self.fields["rationale"]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {**super().initial_from({**stored, "shape": None}), "source_class": stored["class"]}

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        method = SIZE_METHODS.get(given["method"])
        return {
            "size": {name: given[name] for name in method.model_fields} if method else given["number"],
            "class": given["source_class"] or None,
            **{name: given[name] for name in ("name", "unit", "t", "score", "basis")},
        }


class ShareForm(ServiceForm):
    """Makes a shared source of a row, or lets the row follow one that exists."""

    name = TextField(label="Name of the shared source")

    def __init__(self, data: Any, *, source: Source, existing: Sequence[SharedSource], rows: Sequence[Source]) -> None:
        same = next((each.pk for each in existing if each.name.casefold() == source.name.casefold()), "new")
        super().__init__(data, initial={"name": source.name, "shared": same, "sources": [each.pk for each in rows]})
        if existing:
            choices = [(each.pk, f"{each.name} ({each.fact.summary()})") for each in existing]
            self.fields["shared"] = forms.ChoiceField(
                label="Share it as",
                choices=[("new", "A new shared source, with this row's size"), *choices],
                required=False,
            )
            vars(self)["applies_when"] = {"name": ("shared", ["new", ""])}
        self.fields["sources"] = _ticks("Also link these rows of the same name", _row_choices(rows), help_text=_KEEPS)
        self.order_fields(["shared"])


class UseSharedForm(ServiceForm):
    def __init__(self, data: Any, *, rows: Sequence[Source], tables: Iterable[Table]) -> None:
        super().__init__(data)
        self.fields["sources"] = _ticks("Link these rows of the same name", _row_choices(rows), help_text=_KEEPS)
        self.fields["tables"] = _ticks(
            "Add it as a new row to",
            [(each.pk, each.full_name) for each in tables],
            help_text="Then give the row its sensitivity in each table.",
        )


class SharedEvidenceForm(ServiceForm):
    def __init__(self, data: Any, *, evidence: Sequence[Evidence]) -> None:
        super().__init__(data)
        findings = findings_of(evidence)
        self.choices = [
            (f"{each.pk}:{offer.key}", f"{each.name}: {offer.name} ({offer.describe()})")
            for each in evidence
            for offer in findings[each.pk].offers.values()
            if isinstance(offer, RowOffer) and offer.size is not None
        ]
        self.fields["offer"] = forms.ChoiceField(label="Size to follow", choices=self.choices, widget=forms.RadioSelect)

    def values(self) -> dict[str, Any]:
        evidence, _, offer = self.cleaned_data["offer"].partition(":")
        return {"evidence": int(evidence), "offer": offer}
