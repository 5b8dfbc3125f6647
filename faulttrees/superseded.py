"""Basic events whose table has become history."""

from collections.abc import Iterator, Sequence

from analyses.core.errors import quote
from analyses.core.standing import StandingReason
from analyses.projects.models import Study
from analyses.projects.studies import Evaluated
from analyses.structure.levels import Levels
from analyses.structure.machines import Machine


def superseded_tables(trees: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    links = [
        (entry.study, each)
        for entry in trees
        for each in entry.dependences
        if isinstance(each.on, Study) and each.on.kind == "table"
    ]
    levels = {project: Levels(Machine(project)) for project in {each.on.concept.project for _, each in links}}
    for tree, link in links:
        if higher := levels[link.on.concept.project].above(link.on.pk, tree.concept_id):
            sentence = (
                f"{link.subject}: its table {quote(link.on.name)} is superseded by the {higher[0].level} table "
                f"{quote(higher[0].name)}. Check that one by sampling, and link the event to it."
            )
            yield tree.pk, StandingReason(standing="stale", sentence=sentence, page=higher[0].get_absolute_url())
