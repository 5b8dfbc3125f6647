from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, explained_choice
from analyses.core.errors import Problem
from analyses.core.machine.document import LIMIT_CLASSES
from analyses.core.table.scales import LEVELS
from analyses.projects.models import Study
from analyses.structure.inputs import Place
from analyses.structure.machines import Machine


class VerifierForm(ServiceForm):
    def __init__(
        self, data: Any, *, machine: Machine, studies: Iterable[Study], stored: Mapping[str, Any], stored_title: str
    ) -> None:
        super().__init__(data, stored=stored)
        groups = {
            "Limit states": {
                f"limit_state-{pk}": machine.title_of(Place(limit_state=pk)) for pk in machine.limit_states
            },
            "Studies": {f"study-{each.pk}": each.name for each in studies},
        }
        if stored["verifier"] and not any(stored["verifier"] in each for each in groups.values()):
            groups["Deleted, or of another concept"] = {stored["verifier"]: stored_title}
        self.has_choices = any(groups.values())
        choices: list[tuple[str, Any]] = [(title, list(each.items())) for title, each in groups.items() if each]
        self.fields["verifier"] = forms.ChoiceField(
            label="Verified by",
            choices=[("", "Nothing"), *choices],
            required=False,
            help_text="The row shows its verdict, and has a tick only while that is current and the criterion is met.",
        )

    def wanted(self) -> dict[str, int]:
        kind, _, pk = self.cleaned_data["verifier"].partition("-")
        return {kind: int(pk)} if kind else {}

    def field_for(self, problem: Problem) -> str | None:
        return "verifier"


class TableForModeForm(ServiceForm):
    level = explained_choice("Level", LEVELS)
    limit_class = explained_choice("Kind of failure", LIMIT_CLASSES, labels={name: name for name in LIMIT_CLASSES})

    def __init__(self, data: Any, *, has_limit_state: bool, initial: Mapping[str, Any]) -> None:
        super().__init__(data, initial=initial)
        if has_limit_state:
            del self.fields["limit_class"]
