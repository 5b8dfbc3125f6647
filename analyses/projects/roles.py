from django.db import models


class Role(models.TextChoices):
    """Each role can do all that the ones before it can."""

    VIEWER = "viewer"
    REVIEWER = "reviewer"
    SCORER = "scorer"
    FACILITATOR = "facilitator"
    OWNER = "owner"

    def covers(self, other: "Role") -> bool:
        return list(Role).index(self) >= list(Role).index(other)

    @property
    def meaning(self) -> str:
        return _MEANINGS[self]

    @property
    def may_invite(self) -> list["Role"]:
        return {Role.OWNER: list(Role), Role.FACILITATOR: [Role.VIEWER, Role.SCORER]}.get(self, [])


_MEANINGS = {
    Role.VIEWER: "Reads everything and downloads reports.",
    Role.REVIEWER: "Also raises findings and checks revisions, but neither edits nor votes.",
    Role.SCORER: "Also votes, adds cards and comments, and answers findings.",
    Role.FACILITATOR: "Also edits concepts and tables, runs workshops, and invites scorers and viewers.",
    Role.OWNER: "Also manages the members, and renames or deletes the project.",
}
