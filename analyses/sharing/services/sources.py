"""Making, changing and deleting shared sources. None of it changes a table: those go stale, and are accepted."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.sharing.models import SharedSource
from analyses.sharing.usage import live_rows

MAX_SHARED_SOURCES = 1000


def create_shared_source(*, project: Project, actor: User, values: Mapping[str, Any]) -> SharedSource:
    with writing(project, actor, SharedSource.editor) as (project, journal):
        return store_shared_source(journal, values)


def store_shared_source(journal: Journal, values: Mapping[str, Any]) -> SharedSource:
    """For other services, inside their own write."""
    if journal.project.shared_sources.filter(deleted_at=None).count() >= MAX_SHARED_SOURCES:
        raise Refused.because(f"A project holds at most {MAX_SHARED_SOURCES:,} shared sources.")
    shared = SharedSource(project=journal.project)
    shared.assign(values)
    shared.save()
    journal.created(shared)
    return shared


def update_shared_source(
    *, record: SharedSource, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> SharedSource:
    with writing(record, actor, SharedSource.editor) as (shared, journal):
        change_shared_source(journal, shared, values, precondition)
    return shared


def change_shared_source(
    journal: Journal, shared: SharedSource, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> None:
    """For other services, inside their own write."""
    before = (shared.size, shared.t, shared.unit)
    journal.update(shared, values, precondition)
    if shared.evidence and before != (shared.size, shared.t, shared.unit):
        raise WrongState(
            f"The size of {quote(shared.name)} follows the evidence {quote(shared.evidence.name)}. Unlink that first."
        )


def delete_shared_source(*, record: SharedSource, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with writing(record, actor, SharedSource.editor) as (shared, journal):
        if tables := live_rows().filter(shared=shared).values_list("source__table__name", flat=True):
            users = listed([quote(name) for name in dict.fromkeys(tables)], 3)
            raise WrongState(f"{quote(shared.name)} is used in {users}. Stop sharing it there first.")
        journal.delete(shared, precondition)
