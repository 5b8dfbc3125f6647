from collections.abc import Sequence
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.projects.roles import Role


class ProjectForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="The part or system you are designing.")
    description = TextField(label="Description", rows=3, help_text="The decision to be made. It appears in the report.")


class ConceptForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="One of the rival designs, such as “Steel wire”.")
    description = TextField(label="Description", rows=3)


class DecidedConceptForm(ConceptForm):
    decision = forms.ChoiceField(
        label="Decision",
        required=False,
        choices=[(each, each.capitalize()) for each in ("candidate", "selected", "rejected")],
    )
    reason = TextField(label="Reason", rows=2, help_text="Why it is selected or rejected. It appears in the report.")

    def values(self) -> dict[str, Any]:
        return {key: value for key, value in super().values().items() if key in self.data}


class RoleForm(ServiceForm):
    def __init__(self, data: Any, *, roles: Sequence[Role], role: str) -> None:
        super().__init__(data, stored={"role": role})
        self.fields["role"] = explained_choice("Role", {role.value: role.meaning for role in roles})
