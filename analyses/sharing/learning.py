"""From a concept's studies and their shared sources to what it should learn next."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q

from analyses.accounts.models import User
from analyses.core.machine.matrix import Analysis, Matrix
from analyses.core.sharing.following import position_of
from analyses.core.sharing.learning import Candidate, Criterion, Learning, what_to_learn
from analyses.projects.access import visible
from analyses.projects.models import Concept, Study
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import Evaluated
from analyses.sharing.chain import states_in
from analyses.sharing.models import SharedSource
from analyses.structure.machines import Machine
from analyses.structure.standings import matrix_of


def _candidates(studies: Sequence[Evaluated]) -> list[Candidate]:
    rows: dict[SharedSource, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for entry in studies:
        for state in states_in(entry):
            rows[state.link.shared][entry.study.pk].append(position_of(state.row, entry.evaluation.document))
    return [Candidate(each.name, each.source_class or "", dict(found), each.pk) for each, found in rows.items()]


def learning_in(concept: int, machine: Machine, matrix: Matrix, studies: Sequence[Evaluated]) -> Learning:
    column = [each.concept for each in matrix.concepts].index(concept)
    analyses, placed = {}, defaultdict(list)
    for entry in studies:
        place = machine.place_of(entry.study.pk)
        if concept in (entry.study.concept_id, *place.also_serves):
            analyses[entry.study.pk] = Analysis(entry.study.pk, entry.evaluation)
            placed[place.limit_state].append(analyses[entry.study.pk])
    criteria = [
        Criterion(row.title, placed[row.limit_state] if row.limit_state else [analyses[cell.study or 0]])
        for row in matrix.rows
        if (cell := row.cells[column]).status != "absent"
    ]
    return what_to_learn(criteria, _candidates([each for each in studies if each.study.pk in analyses]))


def learning_of(concept: Concept, user: User) -> Learning:
    """Only the studies that serve this concept are evaluated."""
    machine = Machine(concept.project)
    serving = [study for study, place in machine.places.items() if concept.pk in place.also_serves]
    found = visible(Study, user).filter(Q(concept=concept) | Q(pk__in=serving)).select_related("concept")
    studies = evaluate_studies(found.order_by("id"))
    return learning_in(concept.pk, machine, matrix_of(machine, studies), studies)
