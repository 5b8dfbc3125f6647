from typing import Any

from django import template
from django.db.models import Q

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.actions.places import lines_of
from analyses.projects.models import Project

register = template.Library()


@register.simple_tag
def has_actions(project: Project) -> bool:
    """Whether anyone uses the register. Words in a study that nobody has taken up do not bring its tab."""
    return bool(Action.objects.listed().filter(project=project).exclude(place__gt="", owner="", due=None).exists())


@register.simple_tag
def overdue_count(project: Project) -> int:
    return int(Action.objects.listed().filter(project=project).overdue().count())


@register.simple_tag
def actions_for(project: Project, user: User) -> list[Action]:
    return list(Action.objects.listed().filter(project=project, assignee=user, state=Action.State.OPEN))


@register.simple_tag
def improvements_of(table: Any) -> list[tuple[str, Action | None]]:
    """Each line with its action, which may be that of a table that this one was promoted from."""
    line_of_descent = Q(study=table.pk) | Q(study__children=table.pk) | Q(study__children__children=table.pk)
    found = Action.objects.with_their_places().filter(line_of_descent, place=Action.Place.IMPROVEMENTS)
    actions = {each.wording: each for each in found.order_by("study")}
    return [(line, actions.get(line)) for line in lines_of(table.improvements)]
