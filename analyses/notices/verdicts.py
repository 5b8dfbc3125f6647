"""Compares a project's verdicts with those that were last told."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from django.db.models import QuerySet

from analyses.core.errors import quote
from analyses.core.wording import restated
from analyses.notices.messages import Message, members_from
from analyses.projects.models import Change, Project, Study
from analyses.projects.roles import Role
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import Evaluated

Told = dict[str, Any]  # a verdict as it is shown: status, prospect and sentence

_UNDECIDED = {"incomplete", "no-verdict"}
_NOT_CURRENT = {"stale": "has gone stale", "doubtful": "is in doubt"}


def studies_of(project: Project) -> list[Evaluated]:
    studies = Study.objects.filter(concept__project=project, deleted_at=None, concept__deleted_at=None)
    return evaluate_studies(studies.select_related("concept", "parent"))


def as_told(entry: Evaluated) -> Told:
    shown, prospect = entry.headline.shown, entry.evaluation.standing.prospect
    return {"status": shown.status, "prospect": prospect.status if prospect else None, "sentence": shown.sentence}


def _has_turned(before: Told, after: Told) -> bool:
    """A result that stays stale is news again only once it would fail."""
    if before["status"] == after["status"]:
        return bool(after["prospect"] == "not-approved" != before["prospect"])
    return not {before["status"], after["status"]} <= _UNDECIDED


def turned_verdicts(
    project: Project, studies: list[Evaluated], told: Mapping[str, Told], changes: QuerySet[Change]
) -> Iterator[Message]:
    """A study's first verdict is no news. Nor is a turn to the one person who edited it, and so had it before them."""
    editors = defaultdict(set)
    for study, actor in changes.order_by().values_list("study", "actor").distinct():
        editors[study].add(actor)
    members, everyone_who_wrote = members_from(project, Role.VIEWER), set().union(*editors.values())
    for entry in studies:
        before, after = told.get(str(entry.study.pk)), as_told(entry)
        if before and _has_turned(before, after):
            witnesses = editors[entry.study.pk] if len(everyone_who_wrote) == 1 else set()
            yield _message(entry, before, after, members - witnesses)


def _message(entry: Evaluated, before: Told, after: Told, people: set[int]) -> Message:
    study, status = entry.study, after["status"]
    fate = _NOT_CURRENT.get(status) or ("is current again" if before["status"] in _NOT_CURRENT else "has turned")
    reasons = [restated(reason.sentence) for reason in entry.evaluation.standing.reasons]
    cause = [reason for reason in reasons[:1] if reason not in after["sentence"]]
    return Message(
        type=f"verdict.{status if status in _NOT_CURRENT else 'turned'}",
        title=f"The verdict of {quote(study.name)} in {quote(study.concept.name)} {fate}",
        detail="\n".join([after["sentence"], *cause, f"It was: {before['sentence']}"]),
        page=study.get_absolute_url(),
        to=people,
        subject_type="study",
        subject_id=study.pk,
        data={
            "study": {"id": study.pk, "kind": study.kind, "name": study.name, "concept": study.concept_id},
            "before": before,
            "after": after,
            "reasons": reasons,
        },
        replaces=True,
    )
