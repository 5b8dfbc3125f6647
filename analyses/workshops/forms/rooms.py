from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.fmea.models import Worksheet
from analyses.projects.models import Concept
from analyses.tables.models import Source, Table
from analyses.workshops.models import Workshop
from analyses.workshops.models.rounds import ASKED
from analyses.workshops.services.questions import is_voted_on
from analyses.workshops.subjects import kind_of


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


def _workshop(workshops: Iterable[Workshop]) -> forms.Field:
    options = [*((each.pk, each.name) for each in workshops), ("", "A new one, for members only")]
    return forms.TypedChoiceField(
        label="In the workshop", choices=options, coerce=int, empty_value=None, required=False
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


class _MannerForm(ServiceForm):
    """What every round is asked, whatever it is about."""

    pace = explained_choice(
        "Pace",
        {
            "own_pace": "Everyone goes through all of them, now or over days.",
            "paced": "One at a time, as you move on.",
        },
    )
    anonymous = forms.BooleanField(label="Anonymous: no vote is ever shown with a name", required=False)

    def __init__(self, data: Any, workshop: str) -> None:
        super().__init__(data, initial={"pace": "own_pace", "workshop": workshop, "sources": "all"})

    def offer(self, label: str, count: int, unjudged: list[int], workshops: Sequence[Workshop]) -> None:
        self.unjudged = unjudged
        if 0 < len(unjudged) < count:
            self.fields["sources"] = explained_choice(
                label, {"all": "", "unjudged": f"Only those that have a blank: {len(unjudged)}."}
            )
        if workshops:
            self.fields["workshop"] = _workshop(workshops)

    def chosen(self) -> list[int] | None:
        return self.unjudged if self.cleaned_data.get("sources") == "unjudged" else None

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        manner = {"paced": given["pace"] == "paced", "anonymous": given["anonymous"], "admits_new": True}
        return {**manner, "workshop": given.get("workshop")}


def _has_a_blank(source: Source) -> bool:
    return not source.variable.get("distribution") if source.variable else None in (source.sensitivity, source.size)


class RoundForm(_MannerForm):
    def __init__(
        self,
        data: Any,
        *,
        table: Table,
        rivals: Mapping[Concept, Sequence[Table]],
        workshops: Sequence[Workshop],
        workshop: str,
    ) -> None:
        super().__init__(data, workshop)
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
        sources = list(filter(is_voted_on, table.live_sources()))
        self.offer("Sources", len(sources), [source.pk for source in sources if _has_a_blank(source)], workshops)

    def values(self) -> dict[str, Any]:
        beside: dict[str, Any] = {"tables": [], "concepts": []}
        for kind, _, pk in (choice.partition(":") for choice in self.cleaned_data.get("beside", [])):
            beside[kind].append(int(pk))
        return {**super().values(), **beside, "sources": self.chosen(), "variables": True}


class RatingRoundForm(_MannerForm):
    def __init__(self, data: Any, *, worksheet: Worksheet, workshops: Sequence[Workshop], workshop: str) -> None:
        super().__init__(data, workshop)
        modes = list(worksheet.live_modes())
        unrated = [mode.pk for mode in modes if any(getattr(mode, name) is None for name in ASKED[kind_of(mode)])]
        self.offer("Rows", len(modes), unrated, workshops)

    def values(self) -> dict[str, Any]:
        return {**super().values(), "failure_modes": self.chosen()}
