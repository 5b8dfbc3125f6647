"""What all things in a project have in common."""

from collections.abc import Mapping
from functools import reduce
from typing import TYPE_CHECKING, Any, ClassVar, cast

from django.db import models

from analyses.core.fields import Input
from analyses.core.validation import validate
from analyses.projects.roles import Role

if TYPE_CHECKING:
    from analyses.projects.models import Project


class ProjectPart(models.Model):
    """Something that only a project's members may see."""

    # The relations that lead up to the project, such as ("concept", "project").
    lineage: ClassVar[tuple[str, ...]] = ("project",)
    # False for what hangs on a study, and leaves its document and version as they are.
    is_in_document: ClassVar[bool] = True
    # Set by `access.visible`: the role of the user it was fetched for.
    user_role: str

    class Meta:
        abstract = True

    @property
    def owning_project(self) -> "Project":
        return cast("Project", reduce(getattr, self.lineage, self))

    @property
    def owning_study_id(self) -> int | None:
        return None

    @property
    def noun(self) -> str:
        return str(self._meta.verbose_name)

    @property
    def allows(self) -> dict[str, bool]:
        """For templates: `table.allows.facilitator`."""
        return {role.value: Role(self.user_role).covers(role) for role in Role}


class Record(ProjectPart):
    """A part that people edit. Its fields answer to `input_model`, and deleting it can be undone."""

    input_model: ClassVar[type[Input]]
    editor: ClassVar[Role] = Role.FACILITATOR
    # For a record without a column for each key: the field that holds all but its name.
    json_field: ClassVar[str] = ""
    # The fields whose numbers are in, or per, its field `unit`.
    in_unit: ClassVar[tuple[str, ...]] = ()

    version = models.PositiveBigIntegerField(default=1)
    deleted_at = models.DateTimeField(null=True)

    class Meta:
        abstract = True

    def stored(self) -> dict[str, Any]:
        if self.json_field:
            return {"name": str(self), **getattr(self, self.json_field)}
        return {field.alias or name: getattr(self, name) for name, field in self.input_model.model_fields.items()}

    def values(self) -> dict[str, Any]:
        """The editable fields in one normal form, whichever database they came from."""
        return validate(self.input_model, self.stored()).model_dump(mode="json")

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        return {**stored, **changes}

    def assign(self, values: Mapping[str, Any]) -> None:
        """Check and take a full set of values."""
        checked = self.checked(values).model_dump(mode="json")
        if self.json_field:
            columns = {"name": checked.pop("name"), self.json_field: checked}
        else:
            columns = {name: checked[field.alias or name] for name, field in self.input_model.model_fields.items()}
        for name, value in columns.items():
            setattr(self, name, value)

    def checked(self, values: Mapping[str, Any]) -> Input:
        return validate(self.input_model, values)
