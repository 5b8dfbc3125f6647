"""Lets the pages of tables and projects show rounds, which their own code knows nothing of."""

from django import template
from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.projects.access import visible
from analyses.projects.models import Project
from analyses.tables.models import Table
from analyses.workshops.models import Round

register = template.Library()


@register.simple_tag
def running_rounds(project: Project, user: User) -> QuerySet[Round]:
    rounds = visible(Round, user).filter(table__concept__project=project, closed_at=None)
    return rounds.select_related("table__concept")


@register.simple_tag
def past_rounds(table: Table) -> QuerySet[Round]:
    return table.rounds.filter(state=Round.State.FINISHED)
