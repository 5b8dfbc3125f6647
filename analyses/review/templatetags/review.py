from collections import Counter
from typing import Any

from django import template
from django.db.models import Q

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.actions.subjects import type_of, with_subjects
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart
from analyses.projects.roles import Role
from analyses.review.findings import findings_in, open_findings
from analyses.review.models import Finding

register = template.Library()
_MOST_SHOWN = 5


@register.simple_tag
def is_reviewed(project: Project) -> bool:
    """Until a project has a reviewer or a finding, its pages say next to nothing of either."""
    reviewed = Q(pk__in=project.findings.values("project"))
    reviewed |= Q(pk__in=project.memberships.filter(role=Role.REVIEWER).values("project"))
    return Project.objects.filter(reviewed, pk=project.pk).exists()


@register.simple_tag
def open_count(project: Project) -> int:
    return open_findings().filter(project=project).count()


@register.simple_tag
def open_counts(holder: Project | Study) -> Counter[tuple[str, int]]:
    """For `open_on`, so that a list of rows takes one query."""
    found = open_findings().filter(project=holder) if isinstance(holder, Project) else _open_in(holder)
    return Counter(found.values_list("subject_type", "subject_id"))


@register.filter
def open_on(counts: Counter[tuple[str, int]], subject: ProjectPart) -> int:
    return counts[type_of(subject), subject.pk] if counts else 0


def _open_in(study: Study) -> Any:
    return open_findings().filter(study=study.pk)


@register.inclusion_tag("review/open.html")
def open_findings_of(holder: Project | Study) -> dict[str, Any]:
    found = findings_in(holder.owning_project).filter(state__in=Finding.OPEN)
    findings = list(found if isinstance(holder, Project) else found.filter(study=holder.pk))
    return {"findings": with_subjects(findings[:_MOST_SHOWN]), "count": len(findings), "project": holder.owning_project}


@register.inclusion_tag("review/remarks.html", takes_context=True)
def remarks_on(context: template.Context, subject: ProjectPart) -> dict[str, Any]:
    """The findings and actions on one row or limit state, and the way to add to them."""
    project, about = subject.owning_project, {"subject_type": type_of(subject), "subject_id": subject.pk}
    return {
        **about,
        "project": project,
        "user": context["user"],
        "findings": findings_in(project).filter(**about),
        "actions": Action.objects.listed().filter(project=project, **about),
    }


@register.simple_tag
def findings_for(project: Project, user: User) -> dict[str, int]:
    """What waits for this user: their own findings that are answered, and others' that the team has yet to answer."""
    found = list(open_findings().filter(project=project).values_list("author", "state"))
    unanswered = sum(author != user.pk and state == "open" for author, state in found)
    return {"answered": found.count((user.pk, "answered")), "unanswered": unanswered * project.allows[Role.FACILITATOR]}


@register.filter
def total(counts: Counter[tuple[str, int]]) -> int:
    return counts.total()
