"""Lets the pages of tables and projects show rounds and comments, which their own code knows nothing of."""

from django import template
from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.projects.access import visible
from analyses.projects.models import Project
from analyses.tables.models import Source, Table
from analyses.workshops.models import Comment, Round

register = template.Library()


@register.simple_tag
def running_rounds(project: Project, user: User) -> QuerySet[Round]:
    return visible(Round, user).filter(workshop__project=project, closed_at=None).select_related("workshop")


@register.simple_tag
def past_rounds(table: Table) -> QuerySet[Round]:
    finished = Round.objects.filter(state=Round.State.FINISHED, workshop__deleted_at=None).select_related("workshop")
    return finished.filter(questions__source__table=table).distinct()


@register.simple_tag
def comments_on(source: Source) -> QuerySet[Comment]:
    return source.comments.filter(deleted_at=None).select_related("author")
