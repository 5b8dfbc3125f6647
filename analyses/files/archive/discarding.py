"""Removes what a restore had stored before it was refused, or before its process died."""

from collections.abc import Collection
from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from analyses.accounts.models import ARCHIVED_PREFIX, User
from analyses.files.archive.format import PARTS
from analyses.live.models import Channel
from analyses.projects.models import Project
from analyses.workshops.models import Workshop

_AT_A_TIME = 200  # so that no writer waits for long
_LONGER_THAN_ANY_RESTORE = timedelta(days=1)


def _unfinished() -> QuerySet[Project]:
    """Any other project has had an owner and an event from its first moment."""
    return Project.objects.filter(memberships=None, channel__last_number=0)


def discard(projects: Collection[int], people: Collection[int] = ()) -> None:
    users = set(people)
    for project, channel in list(_unfinished().filter(pk__in=projects).values_list("pk", "channel")):
        channels = [channel, *Workshop.objects.filter(project=project).values_list("channel", flat=True)]
        for part in reversed(PARTS.values()):
            rows = part.model._default_manager.filter(**{part.to_project: project}).order_by()
            for field in (each for each in part.fields() if each.related_model is User):
                users |= set(rows.exclude(**{field.name: None}).values_list(field.name, flat=True).distinct())
            _delete(part.model._default_manager.all(), list(rows.values_list("pk", flat=True)))
        _delete(Channel.objects.all(), channels)
    _delete(User.objects.filter(username__startswith=ARCHIVED_PREFIX), list(users))


def discard_abandoned() -> None:
    abandoned = _unfinished().filter(created_at__lt=timezone.now() - _LONGER_THAN_ANY_RESTORE)
    discard(list(abandoned.values_list("pk", flat=True)))


def _delete(rows: QuerySet[Any], keys: list[int]) -> None:
    for start in range(0, len(keys), _AT_A_TIME):
        rows.filter(pk__in=keys[start : start + _AT_A_TIME]).delete()
