from django import template

from analyses.projects.models import Project

register = template.Library()


@register.simple_tag
def has_shared_sources(project: Project) -> bool:
    return project.shared_sources.filter(deleted_at=None).exists()
