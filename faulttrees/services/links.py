"""Linking a basic event to a study that gives a probability of failure, or to a failure mode."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.failure_offers import NoOffer, PeriodOffer
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode
from analyses.projects.access import visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS
from faulttrees.core.periods import are_same_period, duration, period_gap
from faulttrees.inputs import EventSource
from faulttrees.links import LinkState, figures_of, model_in, said_by, taking_of
from faulttrees.models import BasicEvent, EventLink, FaultTree
from faulttrees.offers import offers_of
from faulttrees.services.items import require_whole


def linkable(project: Project, user: User) -> tuple[QuerySet[Study], QuerySet[FailureMode]]:
    kinds = [name for name, kind in STUDY_KINDS.items() if kind.failure_offers]
    return (
        visible(Study, user).filter(concept__project=project, kind__in=kinds).select_related("concept__project"),
        visible(FailureMode, user).filter(worksheet__concept__project=project).select_related("worksheet__concept"),
    )


def source_key(link: EventLink | None) -> str:
    """What a form calls the thing that is linked to."""
    if link is None:
        return ""
    return f"failure_mode-{link.failure_mode_id}" if link.failure_mode_id else f"study-{link.source_id}"


def _refuse_unseen_link(event: BasicEvent, wanted: EventLink | None, precondition: Precondition) -> None:
    stored = EventLink.objects.filter(event=event).first()
    deed = f"linked it to {quote(str(stored.failure_mode or stored.source))}" if stored else "removed the link"
    refuse_unseen("source", source_key(stored), source_key(wanted), precondition, deed=deed)


def link_event(
    *, event: BasicEvent, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> BasicEvent:
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        wanted, (studies, modes) = validate(EventSource, values), linkable(journal.project, actor)
        mode = modes.filter(pk=wanted.failure_mode or 0).first()
        if not (source := mode.worksheet if mode else studies.filter(pk=wanted.study or 0).first()):
            key = "study" if wanted.study else "failure_mode"
            raise Refused.because(f"The project has no such {key.replace('_', ' ')} to link to.", key)
        link = EventLink(event=event, source=source, failure_mode=mode)
        _refuse_unseen_link(event, link, precondition)
        former = EventLink.objects.filter(event=event, source=source).first()
        link.accepted = said_by(mode) if mode else _figures(former or link, source, wanted)
        EventLink.objects.filter(event=event).delete()
        link.save()
        if not mode:
            basis = {"basis": f"From {quote(source.name)}. {LinkState(link).basis}"} if "model" in link.accepted else {}
            journal.update(event, {"model": model_in(link.accepted), **basis}, precondition)
            require_whole(event.study, event)
        told = link.accepted if mode else {key: link.accepted[key] for key in ("probability", "hours")}
        journal.log(event, "linked", new={"to": str(mode or source), **told})
        journal.revise(link)
    return event


def _figures(link: EventLink, source: Study, wanted: EventSource) -> dict[str, Any]:
    """What the source gives now. Choices that are left out stay as the link has them."""
    if (offer := offers_of([source]).get(source.pk)) is None:
        raise Refused.because(f"{quote(source.name)} gives no probability of failure.", "study")
    choices = wanted.model_dump(include={"over_time", "period", "constant_rate"}, exclude_none=True)
    taking, name = replace(taking_of(link), **choices), quote(source.name)
    if isinstance(offer, PeriodOffer) and offer.hours:
        if wanted.period and not are_same_period(wanted.period, offer.hours):
            raise Refused.because(f"{name} covers {duration(offer.hours)}. Leave this blank.", "period")
        taking = replace(taking, period=None)
    if isinstance(model := taking.model_of(offer), NoOffer) and model is not offer:
        raise Refused.because(f"{name} {model.reason}", "period")
    if isinstance(figures := figures_of(offer, taking), NoOffer):
        raise WrongState(f"{name} {figures.reason}")
    if not isinstance(model, NoOffer) and (gap := period_gap(model, taking.mission_time)):
        raise Refused.because(f"{name} {gap}.", "constant_rate")
    return figures


def unlink_event(*, event: BasicEvent, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    """The event keeps its figures."""
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        _refuse_unseen_link(event, None, precondition)
        if EventLink.objects.filter(event=event).delete()[0]:
            journal.log(event, "unlinked")
            journal.revise(event)


def relink_trees(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    """A copy rests on the copy of its source, where there is one. A failure mode stays the original's."""
    copies = {original.pk: copy.pk for original, copy in pairs}
    for tree in FaultTree.objects.filter(pk__in=copies).exclude(origin=None):
        origin = copies.get(tree.origin_id or 0, tree.origin_id)
        FaultTree.objects.filter(pk=copies[tree.pk]).update(
            origin=origin, origin_basis=tree.origin_basis, origin_version=tree.origin_version
        )
    events = {(each.study_id, each.name): each for each in BasicEvent.objects.filter(study__in=copies.values())}
    for link in EventLink.objects.filter(event__study__in=copies, event__deleted_at=None).select_related("event"):
        EventLink.objects.create(
            event=events[copies[link.event.study_id], link.event.name],
            source_id=link.source_id if link.failure_mode_id else copies.get(link.source_id, link.source_id),
            failure_mode_id=link.failure_mode_id,
            accepted=link.accepted,
        )
