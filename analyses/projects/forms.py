from collections.abc import Sequence
from typing import Any

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.projects.roles import Role


class ProjectForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="The part or system you are designing.")
    description = TextField(label="Description", rows=3, help_text="The decision to be made. It appears in the report.")


class ConceptForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="One of the rival designs, such as “Steel wire”.")
    description = TextField(label="Description", rows=3)


class RoleForm(ServiceForm):
    def __init__(self, data: Any, *, roles: Sequence[Role], role: str) -> None:
        super().__init__(data, stored={"role": role})
        self.fields["role"] = explained_choice("Role", {role.value: role.meaning for role in roles})
