"""Placing studies on the structure."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Concept, Project, Study
from analyses.projects.studies import create_study
from analyses.structure.inputs import Place, SuggestionChoice
from analyses.structure.machines import Machine
from analyses.structure.models import LimitState, Placement
from analyses.structure.services.items import grow


def place_study(
    *, study: Study, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Place:
    """Keys that are left out stay. The tables that it was promoted from and to move with it."""
    with writing(study, actor, study.editor) as (study, journal):
        machine = Machine(journal.project)
        old = machine.place_of(study.pk)
        moved = {"item": None, "limit_state": None} if values.keys() & {"item", "limit_state"} else {}
        new = validate(Place, {**old.model_dump(), **moved, **values})
        _require_own(new, machine)
        new = new.model_copy(update={"also_serves": sorted(set(new.also_serves) - {study.concept_id})})
        if moved:
            deed = f"placed it on “{machine.title_of(old) or 'nothing'}”"
            refuse_unseen("place", choice_of(old), choice_of(new), precondition, deed=deed)
        if "also_serves" in values:
            deed = "changed the concepts that it serves"
            refuse_unseen("also_serves", old.also_serves, new.also_serves, precondition, deed=deed)
        for relative in _line_of(study):
            if machine.place_of(relative.pk) == old:
                _store(journal, machine, relative, new)
    return new


def create_placed(*, state: LimitState, concept: Concept, actor: User, document: Any) -> Study:
    with writing(concept, actor, Study.editor):
        study = create_study(concept=concept, actor=actor, document=document)
        place_study(study=study, actor=actor, values={"limit_state": state.pk})
    return study


def choice_of(place: Place) -> str:
    """As a form names it."""
    return f"limit_state-{place.limit_state}" if place.limit_state else f"item-{place.item}" if place.item else ""


def _line_of(study: Study) -> list[Study]:
    line = [study]
    for member in line:  # it grows as it goes
        near = [*Study.objects.filter(pk=member.parent_id or 0), *member.children.all()]
        line += [each for each in near if each.pk not in {known.pk for known in line}]
    return line


def _require_own(place: Place, machine: Machine) -> None:
    concepts = machine.project.concepts.filter(deleted_at=None).values_list("pk", flat=True)
    known = {"item": machine.nodes.keys(), "limit_state": machine.limit_states.keys(), "also_serves": set(concepts)}
    for key, given in (
        ("item", [place.item]),
        ("limit_state", [place.limit_state]),
        ("also_serves", place.also_serves),
    ):
        if set(given) - {None, *known[key]}:
            raise Refused.because(
                f"The project has no such {key.replace('also_serves', 'concept').replace('_', ' ')}.", key
            )


def _store(journal: Journal, machine: Machine, study: Study, place: Place) -> None:
    old = machine.place_of(study.pk)
    fields = {"item_id": place.item, "limit_state_id": place.limit_state}
    Placement.objects.update_or_create(study_id=study.pk, defaults=fields)[0].also_serves.set(place.also_serves)
    if choice_of(old) != choice_of(place):
        journal.log(study, "changed", field="place", old=machine.title_of(old), new=machine.title_of(place))
    if old.also_serves != place.also_serves:
        names = dict(journal.project.concepts.values_list("pk", "name"))
        before, after = ([names[pk] for pk in each.also_serves] for each in (old, place))
        journal.log(study, "changed", field="other concepts served", old=before, new=after)


def accept_suggestions(*, project: Project, actor: User, values: Mapping[str, Any]) -> int:
    """Makes the items and limit states that they need. Gives how many studies were placed."""
    with writing(project, actor, Study.editor) as (project, journal):
        chosen, machine = validate(SuggestionChoice, values).studies, Machine(project)
        studies = visible(Study, actor).filter(concept__project=project).select_related("concept")
        if chosen is not None and (studies := studies.filter(pk__in=chosen)).count() < len(set(chosen)):
            raise Refused.because("The project has no such study.", "studies")
        suggested = {study: branch for study in studies if (branch := machine.suggestion_for(study))}
        places, machine = grow(journal, suggested.values()), Machine(project)
        for study, branch in suggested.items():
            served = machine.place_of(study.pk).also_serves
            _store(journal, machine, study, places[branch].model_copy(update={"also_serves": served}))
    return len(suggested)


def inherit_place(journal: Journal, original: Study, successor: Study) -> None:
    """A promotion serves the same concepts. A copy answers the same question for its own."""
    if original.concept.project_id == journal.project.pk and (
        found := Placement.objects.filter(study=original.pk).first()
    ):
        place = Placement.objects.create(
            study_id=successor.pk, item_id=found.item_id, limit_state_id=found.limit_state_id
        )
        if successor.parent_id == original.pk:
            place.also_serves.set(found.also_serves.all())
