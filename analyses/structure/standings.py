"""From a project's studies and their places to the matrix of limit states and concepts."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from analyses.core.formatting import listed
from analyses.core.machine.matrix import (
    ABSENT,
    Analysis,
    ConceptStanding,
    Matrix,
    MatrixRow,
    cell_of,
    has_requirement,
    judge,
)
from analyses.core.pairing import Pairable, pair_up
from analyses.projects.models import Concept
from analyses.projects.studies import Evaluated
from analyses.structure.machines import Machine


def _concepts_of(entry: Evaluated, machine: Machine) -> set[int]:
    return {entry.study.concept_id, *machine.place_of(entry.study.pk).also_serves}


def matrix_of(machine: Machine, studies: Sequence[Evaluated]) -> Matrix:
    concepts = list(machine.project.concepts.filter(deleted_at=None))
    placed, loose = defaultdict(list), []
    for entry in studies:
        if state := machine.place_of(entry.study.pk).limit_state:
            for concept in _concepts_of(entry, machine):
                placed[state, concept].append(Analysis(entry.study.pk, entry.evaluation))
        else:
            loose.append(entry)
    rows = [
        MatrixRow(
            limit_state=state.pk,
            item=node.title,
            short_item=machine.short_titles[node.item.pk],
            name=state.name,
            limit_class=state.limit_class,
            # An analysis counts even where its item is said to be absent, since it may fail.
            cells=[
                ABSENT
                if each.pk in node.absent_from and not placed[state.pk, each.pk]
                else cell_of(placed[state.pk, each.pk])
                for each in concepts
            ],
        )
        for node in machine.nodes.values()
        for state in node.limit_states
    ]
    notes = [_set_aside(each, rows, at, placed, studies) for at, each in enumerate(concepts)]
    rows += _loose_rows(machine, loose, studies, concepts)
    return Matrix(concepts=[_standing(each, rows, at, notes[at]) for at, each in enumerate(concepts)], rows=rows)


def telling_matrix(machine: Machine, studies: Sequence[Evaluated]) -> Matrix | None:
    """None while the studies' own verdicts say it all, as they do for one table in each concept."""
    matrix = matrix_of(machine, studies)
    is_decided = any(each.decision != "candidate" for each in matrix.concepts)
    return matrix if machine.limit_states or matrix.rows[1:] or is_decided else None


def _set_aside(
    concept: Concept,
    rows: Sequence[MatrixRow],
    column: int,
    placed: Mapping[tuple[int, int], Sequence[Analysis]],
    studies: Sequence[Evaluated],
) -> str:
    """A warning where another concept's table governs by its level, while the concept's own best table fails."""
    own = {each.study.pk for each in studies if each.study.concept_id == concept.pk}

    def hides_a_failure(row: MatrixRow) -> bool:
        if row.cells[column].status != "approved" or row.cells[column].study in own:
            return False
        own_analyses = [each for each in placed[row.limit_state or 0, concept.pk] if each.study in own]
        return cell_of(own_analyses).status == "not-approved"

    titles = listed([row.title for row in rows if hides_a_failure(row)], 3)
    return titles and f" For {titles} its own table fails, and another concept's of a higher level governs."


def _standing(concept: Concept, rows: Sequence[MatrixRow], column: int, note: str) -> ConceptStanding:
    status, sentence = judge(rows, column)
    sentence += note
    decided = {"concept": concept.pk, "name": concept.name, "decision": concept.decision, "reason": concept.reason}
    return ConceptStanding.model_validate({**decided, "status": status, "sentence": sentence})


def _loose_rows(
    machine: Machine, loose: Sequence[Evaluated], studies: Sequence[Evaluated], concepts: Sequence[Concept]
) -> Iterator[MatrixRow]:
    """An analysis with a requirement counts, though nobody has placed it. One that was promoted is history."""
    promoted, live = {each.study.parent_id for each in studies}, {each.study.pk for each in studies}
    names = {each.pk: each.name for each in concepts}
    by_kind: dict[str, list[tuple[int, Evaluated, Analysis]]] = defaultdict(list)
    for entry in loose:
        analysis = Analysis(entry.study.pk, entry.evaluation)
        is_kept_by_another = machine.companions.get(entry.study.pk) in live
        if has_requirement(analysis) and entry.study.pk not in promoted and not is_kept_by_another:
            by_kind[entry.study.kind] += [
                (concept, entry, analysis) for concept in sorted(_concepts_of(entry, machine))
            ]
    for found in by_kind.values():
        for group in pair_up(
            [Pairable(names[concept], entry.study.name, entry.subject) for concept, entry, _ in found]
        ):
            cells, first = {found[at][0]: cell_of([found[at][2]]) for at in group}, found[group[0]][1]
            shares_name = len({found[at][1].study.name for at in group}) == 1
            yield MatrixRow(
                limit_state=None,
                item=machine.title_of(machine.place_of(first.study.pk)),
                short_item=machine.short_titles.get(machine.place_of(first.study.pk).item or 0, ""),
                name=first.study.name if shares_name else first.subject or first.headline.subtitle,
                cells=[cells.get(each.pk, ABSENT) for each in concepts],
            )


def _with_question(entry: Evaluated, machine: Machine, order: Mapping[int, int]) -> Evaluated:
    place = machine.place_of(entry.study.pk)
    if not (state := machine.limit_states.get(place.limit_state or 0)):
        return entry
    return replace(
        entry, question=machine.title_of(place), question_page=state.get_absolute_url(), question_order=order[state.pk]
    )


def by_limit_state(studies: Sequence[Evaluated]) -> Sequence[Evaluated]:
    """For comparing: a limit state is the question that its studies answer, in each concept that they serve."""
    if not studies or not (machine := Machine(studies[0].study.owning_project)).places:
        return studies
    names = dict(machine.project.concepts.values_list("pk", "name"))
    order = {state: at for at, state in enumerate(machine.limit_states)}
    return [
        replace(_with_question(entry, machine, order), serves=names[concept])
        for entry in studies
        for concept in sorted(_concepts_of(entry, machine))
    ]
