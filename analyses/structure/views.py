from collections import defaultdict
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, stay
from analyses.core.errors import quote
from analyses.core.formatting import counted
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.fmea.models import Worksheet
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept, Project, Study
from analyses.projects.standings import evaluate_project, evaluate_studies
from analyses.projects.views.projects import edit_page
from analyses.structure import forms
from analyses.structure.machines import Machine
from analyses.structure.models import Item, LimitState
from analyses.structure.search import search
from analyses.structure.services import items, places
from analyses.structure.services.concepts import copy_concept
from analyses.structure.standings import matrix_of
from analyses.tables.forms.tables import NewTableForm
from analyses.tables.views.comparison import comparison_context


@require_safe
def structure_page(request: HttpRequest, pk: int) -> HttpResponse:
    machine = Machine(project := fetch(Project, pk, actor_of(request)))
    placed: dict[str, list[Study]] = defaultdict(list)
    for study in visible(Study, actor_of(request)).filter(concept__project=project).select_related("concept"):
        if study.pk not in machine.companions:
            placed[places.choice_of(machine.place_of(study.pk))].append(study)
    tree = [
        (node, placed[f"item-{pk}"], [(state, placed[f"limit_state-{state.pk}"]) for state in node.limit_states])
        for pk, node in machine.nodes.items()
    ]
    unplaced = [(study, machine.suggestion_for(study)) for study in placed[""]]
    context = {
        "project": project,
        "editable": project.allows[Item.editor],
        "tree": tree,
        "unplaced": unplaced,
        "served": {each.pk: machine.place_of(each.pk).also_serves for group in placed.values() for each in group},
        "suggested": [study.pk for study, branch in unplaced if branch],
        "concept_names": dict(project.concepts.values_list("pk", "name")),
    }
    return render(request, "structure/structure.html", context)


@require_safe
def limit_state_page(request: HttpRequest, pk: int) -> HttpResponse:
    state = fetch(LimitState, pk, actor_of(request))
    machine = Machine(state.project)
    own = [study for study, place in machine.places.items() if place.limit_state == pk]
    placed = visible(Study, actor_of(request)).filter(pk__in=own).select_related("concept")
    studies = sorted(evaluate_studies(placed), key=lambda each: each.study.concept_id)
    matrix = matrix_of(machine, studies)
    [row] = [each for each in matrix.rows if each.limit_state == pk]
    context: dict[str, Any] = {
        "state": state,
        "names": {each.study.pk: each.study.name for each in studies},
        "others_here": [each for each in studies if each.study.pk not in {cell.study for cell in row.cells}],
        "row": row,
        "cells": list(zip(matrix.concepts, row.cells, strict=True)),
    }
    compared = comparison_context(state.project, studies)
    paired = sum(each.is_paired for each in compared["comparisons"])
    # Tables that are set side by side have all of the scorecard's figures there.
    context["scorecard_repeats"] = paired == len(compared["scorecard"].sections)
    return render(request, "structure/limit_state.html", compared | context)


@require_safe
def glance(request: HttpRequest, pk: int) -> HttpResponse:
    """For a project's card on the home page, which asks when it comes into view."""
    project = fetch(Project, pk, actor_of(request))
    studies = evaluate_project(project, actor_of(request))
    waiting = sum(not each.evaluation.standing.is_current for each in studies) * project.allows[Study.editor]
    context = {"project": project, "matrix": matrix_of(Machine(project), studies), "waiting": waiting}
    return render(request, "structure/glance.html", context)


@require_safe
def search_page(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")
    return render(request, "structure/search.html", {"query": query, "found": search(query, actor_of(request))})


def _done(request: HttpRequest, project: Project, **said: str) -> HttpResponse:
    return stay(request, reverse("structure", args=[project.pk]), **said)


@require_http_methods(FORM_METHODS)
def new_items(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Item.editor)

    def save(form: forms.OutlineForm) -> HttpResponse:
        items.add_outline(project=project, actor=actor_of(request), values=form.values())
        return _done(request, project)

    worksheets = visible(Worksheet, actor_of(request)).filter(concept__project=project).select_related("concept")
    return form_page(
        request, forms.OutlineForm(posted(request), worksheets=worksheets), save, title="Add items", submit="Add"
    )


@require_http_methods(FORM_METHODS)
def new_limit_state(request: HttpRequest, pk: int) -> HttpResponse:
    item = fetch(Item, pk, actor_of(request), Item.editor)

    def save(form: forms.LimitStateForm) -> HttpResponse:
        items.add_part(LimitState, project=item.project, actor=actor_of(request), values=form.values())
        return _done(request, item.project)

    form = forms.LimitStateForm(
        posted(request), machine=Machine(item.project), initial={"item": pk, "limit_class": "ULS"}
    )
    return form_page(request, form, save, title="New limit state", submit="Add")


@require_http_methods(FORM_METHODS)
def new_table(request: HttpRequest, pk: int, concept_id: int) -> HttpResponse:
    state, concept = (
        fetch(LimitState, pk, actor_of(request), Study.editor),
        fetch(Concept, concept_id, actor_of(request)),
    )

    if concept.project_id != state.project_id:
        raise Missing("The project has no such concept.")

    def save(form: NewTableForm) -> HttpResponse:
        document = validate(TableDocument, form.values())
        table = places.create_placed(state=state, concept=concept, actor=actor_of(request), document=document)
        return go_to(request, table.get_absolute_url())

    form = NewTableForm(posted(request), initial={"name": f"{state.item}, {state}", "level": "enhanced"})
    return form_page(request, form, save, title=f"New table for {quote(concept.name)}", submit="Create table")


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int, model: type[Item | LimitState], form: Any) -> HttpResponse:
    part = fetch(model, pk, actor_of(request), model.editor)
    return edit_page(request, part, form(posted(request), machine=Machine(part.project), stored=part.values()))


@require_POST
def delete(request: HttpRequest, pk: int, model: type[Item | LimitState]) -> HttpResponse:
    part = fetch(model, pk, actor_of(request))
    items.delete_part(record=part, actor=actor_of(request))
    undo = reverse(f"{model._meta.model_name}-restore", args=[pk])
    return _done(request, part.project, notice=f"{quote(part.name)} is deleted.", undo=undo)


@require_http_methods(FORM_METHODS)
def place(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(Study, pk, actor_of(request), Study.editor)
    machine = Machine(study.owning_project)

    def save(form: forms.PlaceForm) -> HttpResponse:
        places.place_study(study=study, actor=actor_of(request), values=form.wanted(), precondition=form.precondition())
        return _done(request, machine.project)

    stored = {"place": places.choice_of(machine.place_of(pk)), "also_serves": machine.place_of(pk).also_serves}
    form = forms.PlaceForm(posted(request), machine=machine, study=study, stored=stored)
    return form_page(request, form, save, title=f"Place {quote(study.name)}")


@require_POST
def accept_suggestions(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    count = places.accept_suggestions(project=project, actor=actor_of(request), values=posted_values(request))
    return _done(request, project, notice=f"Placed {counted(count, 'study', 'studies')}.")


@require_http_methods(FORM_METHODS)
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Concept.editor)

    def save(form: forms.ConceptCopyForm) -> HttpResponse:
        copy_concept(concept=concept, actor=actor_of(request), values=form.values())
        return go_to(request, concept.project.get_absolute_url())

    lead = "Every analysis is copied with its place and its links. Evidence stays where it is, and serves both. "
    lead += "Votes, comments, scenarios and plans stay with the original."
    return form_page(
        request,
        forms.ConceptCopyForm(posted(request)),
        save,
        title=f"Copy {quote(concept.name)}",
        submit="Copy",
        lead=lead,
    )
