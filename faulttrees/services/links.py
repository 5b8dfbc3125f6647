"""Linking a basic event to a gearbox or a failure mode."""

from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode
from analyses.projects.access import visible
from analyses.projects.journal import writing
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS
from faulttrees.inputs import EventSource
from faulttrees.links import LinkState
from faulttrees.models import BasicEvent, EventLink
from faulttrees.services.items import require_whole


def linkable(project: Project, user: User) -> tuple[QuerySet[Study], QuerySet[FailureMode]]:
    kinds = [name for name, kind in STUDY_KINDS.items() if kind.failure_probability]
    return (
        visible(Study, user).filter(concept__project=project, kind__in=kinds).select_related("concept"),
        visible(FailureMode, user).filter(worksheet__concept__project=project).select_related("worksheet__concept"),
    )


def link_event(*, event: BasicEvent, actor: User, values: Mapping[str, Any]) -> BasicEvent:
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        wanted, (studies, modes) = validate(EventSource, values), linkable(journal.project, actor)
        mode = modes.filter(pk=wanted.failure_mode or 0).first()
        if not (source := mode.worksheet if mode else studies.filter(pk=wanted.study or 0).first()):
            key = "study" if wanted.study else "failure_mode"
            raise Refused.because(f"The project has no such {key.replace('_', ' ')} to link to.", key)
        EventLink.objects.filter(event=event).delete()
        link = EventLink(event=event, source=source, failure_mode=mode)
        if (offer := LinkState(link).offer) is None:
            raise WrongState(f"{quote(source.name)} has no result yet.")
        link.accepted = offer
        link.save()
        if not mode:
            journal.update(event, {"model": {"type": "probability", "probability": offer["probability"]}})
            require_whole(event.study, event)
        journal.log(event, "linked", new={"to": str(mode or source), **offer})
        journal.revise(link)
    return event


def unlink_event(*, event: BasicEvent, actor: User) -> None:
    """The event keeps its figures."""
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        if EventLink.objects.filter(event=event).delete()[0]:
            journal.log(event, "unlinked")
            journal.revise(event)
