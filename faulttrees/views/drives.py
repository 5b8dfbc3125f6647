"""A drive train's own pages."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, stay
from analyses.core.validation import validate
from analyses.core.wording import restated
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept
from analyses.projects.views.projects import edit_page
from faulttrees.contents import load
from faulttrees.core.drive import tables
from faulttrees.core.drive.as_fault_tree import fault_tree_of
from faulttrees.core.drive.component_types import COMPONENT_TYPES
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.report import marks_of_faults
from faulttrees.core.drive.results import DriveFunctionResult
from faulttrees.core.drive.schematic import draw_schematic
from faulttrees.core.drive.symbols import SYMBOLS
from faulttrees.forms.drives import NewTrainForm, TrainCopyForm
from faulttrees.models import Component, DriveFunction, DriveTrain
from faulttrees.services import drives, items
from faulttrees.services.library import take_over_library
from faulttrees.solving import solve
from faulttrees.views.standing import paged, standing
from faulttrees.views.trees import open_psa_download

_KEYS = dict(zip(COMPONENT_TYPES, "mbscegdruwpyvn", strict=True))
_PALETTE = [(name, traits, _KEYS[name], SYMBOLS[name]) for name, traits in COMPONENT_TYPES.items()]


def _findings(request: HttpRequest, function: DriveFunctionResult) -> dict[str, Any]:
    cut_sets = function.all_cut_sets()
    lit = next((each for each in cut_sets if tables.together(each.events) == request.GET.get("lit")), None)
    page = paged(request, "sets", cut_sets)
    return {
        "function": function,
        "chosen": {"function": function.name},
        "figures_grid": tables.figures_grid(function),
        "search": tables.search_in_words(function),
        "cut_sets": page,
        "cut_set_grid": tables.cut_set_grid(list(page), with_contributor=True),
        "lists_all": len(cut_sets) == function.cut_set_count + function.common_cause.added_cut_set_count,
        "marks": function.failed_in(lit) if lit else {},
    }


@require_safe
def train_page(request: HttpRequest, pk: int) -> HttpResponse:
    contents = load(fetch(DriveTrain, pk, actor_of(request)))
    context = standing(contents)
    document, result = context["document"], context["result"]
    marks, nodes = marks_of_faults(result)
    if result.functions:
        chosen = (each for each in result.functions if each.name == request.GET.get("function"))
        context |= _findings(request, next(chosen, result.functions[0]))
        context |= {
            "overview": tables.overview_grid(document, result),
            "trade_offs": list(map(restated, tables.trade_offs_in_words(result))),
        }
    if result.cost:
        context |= {
            "cost_grid": tables.cost_grid(document, result.cost),
            "cost_lead": tables.cost_lead(document, result.cost),
        }
    words = map(tables.function_in_words, document.functions)
    context |= {
        "drawing": draw_schematic(document, context.get("marks") or marks, nodes),
        "palette": _PALETTE,
        "legend": tables.LEGEND,
        "functions": list(zip(contents.items(DriveFunction), words, strict=True)),
        "components": list(zip(contents.items(Component), tables.component_grid(document).rows, strict=True)),
        "data_grid": tables.data_grid(document),
    }
    return render(request, "faulttrees/train.html", context)


@require_http_methods(FORM_METHODS)
def new_train(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), DriveTrain.editor)

    def save(form: NewTrainForm) -> HttpResponse:
        document = validate(DriveTrainDocument, form.values())
        train = items.create_listed_study(DriveTrain, concept=concept, actor=actor_of(request), document=document)
        return go_to(request, train.get_absolute_url())

    form = NewTrainForm(posted(request), initial={"name": concept.name})
    lead = "A cycle is rest, start, action and stop. All probabilities are for one cycle."
    return form_page(request, form, save, title="New drive train", submit="Create", lead=lead)


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int, form: type[ServiceForm], **page: str) -> HttpResponse:
    train = fetch(DriveTrain, pk, actor_of(request), DriveTrain.editor)
    typed = form(posted(request), stored=train.values())
    return edit_page(request, train, typed, items.update_study, template="faulttrees/in_pairs.html", **page)


@require_http_methods(FORM_METHODS)
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    train = fetch(DriveTrain, pk, user := actor_of(request), DriveTrain.editor)

    def save(form: TrainCopyForm) -> HttpResponse:
        return go_to(request, drives.copy_train(train=train, actor=user, values=form.values()).get_absolute_url())

    form = TrainCopyForm(posted(request), concepts=visible(Concept, user).filter(project=train.owning_project))
    lead = "Change the copy, and see both under Compare."
    return form_page(request, form, save, title="Copy the drive train", submit="Copy", lead=lead)


@require_POST
def open_as_tree(request: HttpRequest, pk: int) -> HttpResponse:
    train = fetch(DriveTrain, pk, actor_of(request), DriveTrain.editor)
    tree = drives.open_as_fault_tree(train=train, actor=actor_of(request), values=posted_values(request))
    return go_to(request, tree.get_absolute_url())


@require_POST
def take_over(request: HttpRequest, pk: int) -> HttpResponse:
    train = fetch(DriveTrain, pk, actor_of(request))
    take_over_library(train=train, actor=actor_of(request))
    return stay(request, train.get_absolute_url())


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    found = solve(load(fetch(DriveTrain, pk, actor_of(request)))).evaluation
    return open_psa_download(fault_tree_of(found.document, found.result, request.GET.get("function", "")))
