from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.projects.models import Concept
from analyses.tables.models import Table
from analyses.workshops.models import Workshop


def _discipline() -> TextField:
    return TextField(label="Your discipline", help_text="Such as Design, Loads, Materials or Operations.")


def _tables(tables: Iterable[Table]) -> forms.Field:
    return forms.TypedMultipleChoiceField(
        label="Tables",
        choices=[(table.pk, table.full_name) for table in tables],
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="New sources go into these, and guests may learn their sources and results.",
    )


class NameForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="Guests see it when they join.")


class TablesForm(ServiceForm):
    def __init__(self, data: Any, *, tables: Sequence[Table], **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["tables"] = _tables(tables)


class NewWorkshopForm(NameForm, TablesForm):
    pass


class RenewalForm(ServiceForm):
    hours = forms.TypedChoiceField(
        label="The new code works for",
        choices=[(4, "4 hours"), (24, "a day"), (168, "a week"), (720, "30 days")],
        coerce=int,
        initial=24,
    )


class CodeForm(ServiceForm):
    code = TextField(
        label="Code",
        required=True,
        help_text="Eight letters and digits, from the facilitator or the screen.",
        widget=forms.TextInput(attrs={"autocapitalize": "characters", "autocomplete": "off", "autofocus": True}),
    )


class GuestForm(ServiceForm):
    name = TextField(label="Your name", required=True)
    discipline = _discipline()


class AttendanceForm(ServiceForm):
    discipline = _discipline()
    votes = forms.BooleanField(
        label="I vote in this workshop",
        required=False,
        help_text="Turning it off withdraws your votes that are not revealed yet.",
    )


class RoundForm(ServiceForm):
    pace = explained_choice(
        "Pace",
        {
            "own_pace": "Everyone goes through all sources, now or over days.",
            "paced": "One source at a time, as you move on.",
        },
    )
    anonymous = forms.BooleanField(label="Anonymous: no vote is ever shown with a name", required=False)

    def __init__(
        self,
        data: Any,
        *,
        table: Table,
        rivals: Mapping[Concept, Sequence[Table]],
        workshops: Sequence[Workshop],
        workshop: str,
    ) -> None:
        super().__init__(data, initial={"pace": "own_pace", "workshop": workshop, "sources": "all"})
        choices = [
            choice
            for concept, tables in rivals.items()
            for choice in [(f"tables:{other.pk}", other.full_name) for other in tables]
            or [(f"concepts:{concept.pk}", f"{concept.name} (a new table with the same sources)")]
        ]
        if choices:
            self.fields["beside"] = forms.MultipleChoiceField(
                label="Side by side with", choices=choices, required=False, widget=forms.CheckboxSelectMultiple
            )
        judged = table.live_sources().filter(variable__isnull=True)
        self.unjudged = [source.pk for source in judged if None in (source.sensitivity, source.size)]
        if 0 < len(self.unjudged) < len(judged):
            self.fields["sources"] = explained_choice(
                "Sources", {"all": "", "unjudged": f"Only those that have a blank: {len(self.unjudged)}."}
            )
        if workshops:
            options = [*((each.pk, each.name) for each in workshops), ("", "A new one, for members only")]
            self.fields["workshop"] = forms.TypedChoiceField(
                label="In the workshop", choices=options, coerce=int, empty_value=None, required=False
            )

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        values: dict[str, Any] = {"tables": [], "concepts": []}
        for kind, _, pk in (choice.partition(":") for choice in given.get("beside", [])):
            values[kind].append(int(pk))
        sources = self.unjudged if given.get("sources") == "unjudged" else None
        return {
            **values,
            "sources": sources,
            "paced": given["pace"] == "paced",
            "anonymous": given["anonymous"],
            "workshop": given.get("workshop"),
        }
