from collections import Counter
from typing import Any

from django import template

from analyses.actions.subjects import reference_to, type_of
from analyses.attachments.listing import live_attachments
from analyses.core.formatting import file_size
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart

register = template.Library()
register.filter(file_size)


@register.simple_tag
def attachment_counts(holder: Project | Study) -> Counter[tuple[str, int]]:
    """By subject, so that a list of rows takes one query."""
    found = live_attachments().filter(**{"project" if isinstance(holder, Project) else "study": holder.pk})
    return Counter(found.values_list("subject_type", "subject_id"))


@register.filter
def attached_to(counts: Counter[tuple[str, int]], subject: ProjectPart) -> int:
    return counts[type_of(subject), subject.pk] if counts else 0


@register.inclusion_tag("attachments/section.html")
def attachments_on(subject: ProjectPart) -> dict[str, Any]:
    """Those of one row or limit state. It shows nothing until the project has an attachment."""
    project = subject.owning_project
    found = live_attachments().filter(project=project)
    return {
        "project": project,
        "reference": reference_to(subject),
        "is_in_use": found.exists(),
        "attachments": found.filter(subject_type=type_of(subject), subject_id=subject.pk).with_files(),
    }
