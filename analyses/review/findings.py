"""Reading findings: for rows, revisions and reports."""

from collections import Counter
from collections.abc import Collection

from django.db.models import Q, QuerySet

from analyses.actions.subjects import with_subjects
from analyses.core.revisions.review import FrozenFinding
from analyses.projects.models import Project, Study
from analyses.review.models import Finding


def open_findings() -> QuerySet[Finding]:
    return Finding.objects.filter(state__in=Finding.OPEN)


def open_on_rows(study: int, subject_type: str) -> Counter[int]:
    """How many findings are open on each row of a study, by the row's id."""
    return Counter(open_findings().filter(study=study, subject_type=subject_type).values_list("subject_id", flat=True))


def findings_in(project: Project, studies: Collection[int] | None = None) -> QuerySet[Finding]:
    """Those of the project, or those that bear on these studies.

    A finding on no study bears on all. One on a table bears on its promotions too, which carry its judgements on.
    """
    found = Finding.objects.filter(project=project).select_related("study__concept")
    if studies is None:
        return found
    earlier_levels = Study.objects.filter(Q(children__in=studies) | Q(children__children__in=studies))
    return found.filter(Q(study__in=studies) | Q(study__in=earlier_levels) | Q(study=None))


def frozen_findings(project: Project, studies: Collection[int] | None = None) -> list[FrozenFinding]:
    return [
        FrozenFinding(
            number=each.number,
            about=each.about,
            text=each.text,
            author=each.author_name,
            raised_on=f"{each.raised_at:%Y-%m-%d}",
            state=each.state,
            answer=each.exchange,
            closure=each.closure,
        )
        for each in with_subjects(findings_in(project, studies).prefetch_related("replies"))
    ]
