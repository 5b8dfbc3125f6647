"""A project's library of failure data."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.exchange.differences import ImportChange
from analyses.core.fingerprints import digest
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from faulttrees.core.drive.library import MAX_ENTRIES, DriveLibraryEntry
from faulttrees.core.drive.library_changes import changes_to
from faulttrees.models import Component, DriveTrain, LibraryEntry
from faulttrees.origins import outdated_components, taken_over


def _store(journal: Journal, values: Mapping[str, Any]) -> LibraryEntry:
    entry = LibraryEntry(project=journal.project)
    entry.assign(values)
    entry.save()
    journal.created(entry)
    return entry


def _require_room(count: int) -> None:
    if count > MAX_ENTRIES:
        raise Refused.because(f"A library holds at most {MAX_ENTRIES:,} entries, and this would make {count:,}.")


def add_entry(*, project: Project, actor: User, values: Mapping[str, Any]) -> LibraryEntry:
    with writing(project, actor, LibraryEntry.editor) as (project, journal):
        _require_room(project.library.filter(deleted_at=None).count() + 1)
        return _store(journal, values)


def import_changes(project: Project, entries: Sequence[DriveLibraryEntry]) -> tuple[list[ImportChange], str]:
    """With a basis, for importing nothing but those."""
    changes = list(changes_to({name: each.entry() for name, each in LibraryEntry.by_name(project).items()}, entries))
    return changes, digest(repr(changes))


def import_entries(
    *, project: Project, actor: User, entries: Sequence[DriveLibraryEntry], basis: str | None = None
) -> tuple[int, int]:
    """An entry replaces the one of its name. Gives how many were added, and how many changed."""
    with writing(project, actor, LibraryEntry.editor) as (project, journal):
        if basis not in (None, import_changes(project, entries)[1]):
            raise WrongState("The library has changed since the preview, so nothing is imported. Preview it again.")
        known = LibraryEntry.by_name(project)
        new = [each for each in entries if each.name not in known]
        changed = [each for each in entries if each.name in known and each != known[each.name].entry()]
        _require_room(len(known) + len(new))
        for entry in new:
            _store(journal, entry.model_dump())
        for entry in changed:
            journal.update(known[entry.name], entry.model_dump())
    return len(new), len(changed)


def update_entry(
    *, record: LibraryEntry, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> LibraryEntry:
    """Components follow a new name at once, and new figures only when someone takes them over."""
    with writing(record, actor, record.editor) as (entry, journal):
        old_name = entry.name
        journal.update(entry, values, precondition)
        if entry.name != old_name:
            for component in Component.objects.filter(
                study__concept__project=journal.project, content__library=old_name
            ):
                journal.update(component, {"library": entry.name})
    return entry


def take_over_library(*, train: DriveTrain, actor: User) -> None:
    with writing(train, actor, train.editor) as (train, journal):
        for component, entry in outdated_components([train.pk]):
            journal.update(component, taken_over(component, entry))
