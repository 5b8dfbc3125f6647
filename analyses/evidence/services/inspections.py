"""Keeps the date by which to inspect as an action in the register, and tells the team when it comes nearer."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from django.db.models import Q, QuerySet
from django.utils import timezone

from analyses.actions.models import Action
from analyses.actions.services import change_action, store_action
from analyses.core.errors import Refused, quote
from analyses.core.evidence.service.results import MonitoringResult
from analyses.evidence.findings import findings_of
from analyses.evidence.models import Evidence, Inspection
from analyses.notices.messages import Message
from analyses.notices.services.telling import tell
from analyses.projects.journal import Journal
from analyses.projects.models import Change, Project
from analyses.projects.standings import evaluate_studies

# An action that is closed longer than this before the date was not the inspection that the date asks for.
_IN_TIME = timedelta(days=90)
_LEAST_NEWS = timedelta(days=7)
_DAYS_AHEAD = (7, 30, 90)
_BESIDE_THE_POINT = ("action", "finding", "comment", "attachment")


def _monitors(project: int) -> QuerySet[Evidence]:
    live = Evidence.objects.filter(concept__project=project, deleted_at=None, concept__deleted_at=None)
    return live.exclude(monitored=None).select_related("concept")


def _message(monitor: Evidence, kind: str, title: str, detail: str, due: date | None, once: str = "") -> Message:
    return Message(
        type=f"inspection.{kind}",
        title=title,
        detail=detail,
        page=monitor.get_absolute_url(),
        subject_type="inspection",
        subject_id=monitor.pk,
        data={"evidence": monitor.pk, "table": monitor.monitored_id, "due": due and due.isoformat()},
        once=once,
        replaces=True,
    )


def _is_open(action: Action) -> bool:
    return not (action.done or action.deleted_at)


def _open(journal: Journal, monitor: Evidence, due: date, detail: str) -> None:
    values = {"name": f"Inspect or replace the part under {quote(monitor.name[:120])}", "due": due.isoformat()}
    try:
        action = store_action(journal, values, subject=monitor)
    except Refused:  # a full register must not turn measurements away
        return
    Inspection.objects.update_or_create(evidence=monitor, defaults={"action": action, "announced": due, "entered": due})
    tell(
        journal.project, _message(monitor, "set", f"{quote(monitor.name)} asks for an inspection by {due}", detail, due)
    )


def _is_planned_before(inspection: Inspection, due: date) -> bool:
    """Whether someone has typed a date on the action that is still in time."""
    planned = inspection.action.due
    return bool(planned and inspection.entered and planned != inspection.entered and planned <= due)


def _move(journal: Journal, monitor: Evidence, inspection: Inspection, due: date, detail: str) -> None:
    """Small steps add up, since each is measured from the latest date since the team was last told."""
    if not _is_planned_before(inspection, due):
        change_action(journal, inspection.action, {"due": due.isoformat()})
        inspection.entered = due
    before = inspection.announced
    is_news = before - due >= max(_LEAST_NEWS, (before - timezone.localdate()) / 10)
    if is_news:
        title = f"The inspection under {quote(monitor.name)} has come nearer, from {before} to {due}"
        tell(journal.project, _message(monitor, "nearer", title, detail, due))
    if is_news or due > before:
        inspection.announced = due
    inspection.save(update_fields=["announced", "entered"])


def _follow(journal: Journal, monitor: Evidence, result: MonitoringResult, *, is_current: bool) -> None:
    if not result.inspect_by:
        return
    due, detail = date.fromisoformat(result.inspect_by), result.verdict.detail
    detail += "" if is_current else " Its table is not current, so the date may move again."
    may_put_off = is_current and not result.silent_since  # not on a margin or a sensor that is in doubt
    inspection = Inspection.objects.filter(evidence=monitor).select_related("action").first()
    if inspection is None:
        _open(journal, monitor, due, detail)
    elif not _is_open(action := inspection.action):
        if due - (action.closed_at or action.deleted_at or journal.now).date() > _IN_TIME:
            _open(journal, monitor, due, detail)
    elif may_put_off or not action.due or due < action.due:
        _move(journal, monitor, inspection, due, detail)


def follow_inspections(changes: Sequence[Change]) -> None:
    """After each write. A table that only goes stale moves no date, so its own bases need no watching."""
    touched = {each.study_id for each in changes if each.study_id and each.subject_type not in _BESIDE_THE_POINT}
    concepts = {each.subject_id for each in changes if each.subject_type == "concept"}
    if not (touched or concepts) or not (actor := changes[-1].actor):
        return
    concerned = Q(pk__in=touched) | Q(monitored__in=touched) | Q(curve__in=touched)
    concerned |= Q(monitored__links__evidence__in=touched) | Q(monitored__concept__in=concepts)
    if not (monitors := list(_monitors(changes[-1].project_id).filter(concerned).distinct())):
        return
    journal = Journal(changes[-1].project, actor)
    for monitor, entry in zip(monitors, evaluate_studies(monitors), strict=True):
        if isinstance(result := entry.evaluation.result, MonitoringResult):
            _follow(journal, monitor, result, is_current=entry.evaluation.standing.is_current)
    journal.close()


def coming_inspections(project: Project) -> Iterator[Message]:
    """At 90, 30 and 7 days before the date, and when the data stop giving one. The register tells what is overdue."""
    held = Inspection.objects.filter(evidence__in=_monitors(project.pk)).select_related("action", "evidence")
    inspections = [each for each in held if _is_open(each.action) and each.action.due]
    findings = findings_of(each.evidence for each in inspections)
    for inspection in inspections:
        monitor, action, verdict = inspection.evidence, inspection.action, findings[inspection.evidence_id].verdict
        name, left = quote(monitor.name), (action.due - timezone.localdate()).days if action.due else 0
        if verdict.status == "incomplete":
            title = f"{name} no longer gives a date to inspect by, so its action stays at {action.due}"
            yield _message(monitor, "unknown", title, verdict.sentence, action.due, f"no date {action.pk} {action.due}")
        elif left >= 0 and (ahead := next((days for days in _DAYS_AHEAD if left <= days), None)):
            title = f"The inspection under {name} is due within {ahead} days, by {action.due}"
            yield _message(monitor, "due", title, verdict.detail, action.due, f"inspection {action.pk} in {ahead} days")
