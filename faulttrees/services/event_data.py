"""Giving basic events figures from the project's failure data."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused, quote
from analyses.core.fingerprints import digest
from analyses.core.validation import validate
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Study
from faulttrees.core.event_figures import PER, figure_of
from faulttrees.event_data import Following, event_of, outdated_events
from faulttrees.inputs import EventDataChoice, EventDataRenewal
from faulttrees.models import BasicEvent, EventData, FaultTree, LibraryEntry
from faulttrees.published import event_counterparts, takes_figure_from_study
from faulttrees.services.items import require_whole, update_item


def give_figure(*, event: BasicEvent, actor: User, values: Mapping[str, Any]) -> BasicEvent:
    with writing(event, actor, event.editor) as (event, journal):
        choice = validate(EventDataChoice, values)
        entry = LibraryEntry.objects.filter(project=journal.project, deleted_at=None, pk=choice.entry).first()
        if not entry:
            raise Refused.because(f"The project has no failure data {choice.entry}.", "entry")
        if not (figure := figure_of(entry.entry(), choice.mode, choice.phase, is_repaired=choice.is_repaired)):
            raise Refused.because(f"{quote(entry.name)} has no figure for {choice.mode} {PER[choice.phase]}.", "phase")
        if obstacle := takes_figure_from_study(event):
            raise Refused.because(obstacle)
        changes = figure.for_event(event_of(event), entry.name)
        if "rate" in changes["model"] and not figure.repair:
            changes["model"]["repair_time"] = None
        taken = {"entry": entry, "is_repaired": choice.is_repaired, "accepted": figure.model_dump()}
        EventData.objects.update_or_create(event=event, defaults=taken)
        journal.log(event, f"took the failure data {quote(entry.name)} into", new={"figure": figure.in_words})
        journal.revise(event)
        return update_item(record=event, actor=actor, values=changes)


def basis_of(outdated: Sequence[Following]) -> str:
    return digest(repr([(each.data.pk, each.offered) for each in outdated]))


def take_over_figures(*, tree: FaultTree, actor: User, values: Mapping[str, Any]) -> None:
    """All at once, since the members of a common-cause group must agree. A figure that is gone stays as typed."""
    with writing(tree, actor, tree.editor) as (tree, journal):
        outdated = outdated_events(tree.pk)
        if validate(EventDataRenewal, values).basis not in ("", basis_of(outdated)):
            raise WrongState("The failure data have changed since you looked. Review them again.")
        for each in outdated:
            data, offered = each.data, each.offered
            journal.revise(data)
            if offered and (changes := each.renewed()):
                journal.update(data.event, changes)
                data.accepted = offered.model_dump()
                data.save(update_fields=["accepted"])
            else:
                journal.log(data.event, "kept, as a typed one, the figure of")
                data.delete()
        require_whole(tree)


def relink_event_data(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    for original, copy in ((original, copy) for original, copy in pairs if original.kind == "fault-tree"):
        counterparts = event_counterparts(original, copy)
        for data in EventData.objects.filter(event__study=original.pk, event__deleted_at=None):
            data.pk, data.event_id = None, counterparts[data.event_id]
            data.save(force_insert=True)
