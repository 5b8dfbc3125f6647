from collections.abc import Sequence
from typing import Any

from django import template

from analyses.projects.models import Project, Study
from analyses.projects.studies import Evaluated
from analyses.structure.machines import Machine
from analyses.structure.models import Placement
from analyses.structure.standings import telling_matrix

register = template.Library()


@register.simple_tag
def has_structure(project: Project) -> bool:
    return project.items.filter(deleted_at=None).exists()


@register.simple_tag
def standing_of(project: Project, studies: Sequence[Evaluated]) -> dict[str, Any]:
    if not (matrix := telling_matrix(machine := Machine(project), studies)):
        return {"shown": ()}
    by_id = {each.study.pk: each.study for each in studies}
    rows = [
        (row, [(cell, cell.study and by_id[cell.study].get_absolute_url()) for cell in row.cells])
        for row in matrix.rows
    ]
    # A card is left out only for a study that is reached through its limit state.
    shown = {study for study, place in machine.places.items() if place.limit_state}
    return {"concepts": matrix.concepts, "rows": rows, "shown": shown, "has_limit_states": bool(machine.limit_states)}


@register.inclusion_tag("structure/whereabouts.html")
def whereabouts(study: Study) -> dict[str, Any]:
    """The concepts that a study holds for, and its limit state."""
    place = Placement.objects.filter(study=study.pk).select_related("limit_state__item").first()
    served = place.also_serves.filter(deleted_at=None) if place else ()
    state = place.limit_state if place else None
    return {"concepts": [study.concept, *served], "state": state if state and not state.deleted_at else None}
