"""The one place where querysets are narrowed to what a user may see."""

from typing import TypeVar, cast

from django.db.models import F, QuerySet

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, Missing
from analyses.projects.records import ProjectPart, Record
from analyses.projects.roles import Role

Part = TypeVar("Part", bound=ProjectPart)


def _prefixes(model: type[ProjectPart]) -> list[str]:
    """The lookup prefix of the model itself, then of each ancestor up to the project."""
    return ["".join(f"{step}__" for step in model.lineage[:depth]) for depth in range(len(model.lineage) + 1)]


def visible(model: type[Part], user: User, *, deleted: bool = False) -> QuerySet[Part]:
    """The live parts, or the deleted ones, in the user's projects. What lies under something deleted is hidden."""
    prefixes = _prefixes(model)
    conditions: dict[str, object] = {f"{prefix}deleted_at": None for prefix in prefixes[1:]}
    if issubclass(model, Record):
        conditions["deleted_at__isnull"] = not deleted
    mine = model._default_manager.filter(**conditions, **{f"{prefixes[-1]}memberships__user": user})
    return cast("QuerySet[Part]", mine.annotate(user_role=F(f"{prefixes[-1]}memberships__role")))


def fetch(model: type[Part], pk: int, user: User, role: Role = Role.VIEWER, *, deleted: bool = False) -> Part:
    """One part with its ancestors, if the user has at least this role."""
    parts = visible(model, user, deleted=deleted).select_related(f"{_prefixes(model)[-1]}channel")
    part = parts.filter(id=pk).first()
    if part is None:
        noun = model._meta.verbose_name
        if deleted:
            raise Missing(f"There is no such {noun} to restore in your projects.")
        raise Missing(f"There is no such {noun} in your projects. It may have been deleted.")
    if not Role(part.user_role).covers(role):
        raise Forbidden(f"This takes the {role} role, and yours is {part.user_role}. An owner can change that.")
    ancestor: ProjectPart = part
    for step in model.lineage:
        ancestor = getattr(ancestor, step)
        ancestor.user_role = part.user_role
    return part
