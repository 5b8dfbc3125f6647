"""A fault tree's own pages."""

from collections import Counter
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.models import Concept
from analyses.projects.views.projects import edit_page
from analyses.review.findings import open_findings
from faulttrees.contents import Contents, load
from faulttrees.core import report, tables
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drawings.fault_trees import MOST_NODES, draw_fault_tree
from faulttrees.core.files import read_model
from faulttrees.core.live import quick_probabilities
from faulttrees.core.open_psa.write import write_open_psa
from faulttrees.core.results import FaultTreeResult, TreeResult
from faulttrees.core.structure import gates_bottom_up, top_gates
from faulttrees.forms.trees import GATE_TYPES, NewTreeForm, SettingsForm
from faulttrees.models import BasicEvent, CauseGroup, EventTree, FaultTree, Gate, HouseEvent
from faulttrees.services import items
from faulttrees.views.standing import ITEMS_ON_A_PAGE, paged, standing

_MOST_TOPS_OFFERED = 30
_MOST_DRAWN_WHOLE, _FIRST_DRAWN, _DRAWN_FOR_EACH_GATE = 100, 36, 8


def tree_context(study: FaultTree) -> tuple[Contents, dict[str, Any]]:
    contents = load(study)
    return contents, {**standing(contents), "event_trees": contents.sections[EventTree.section]}


def _top_above(document: FaultTreeDocument, tops: list[str], gate: str) -> str:
    if gate in tops or len(tops) == 1:
        return gate if gate in tops else tops[0]
    return next(top for top in tops if any(each.name == gate for each in gates_bottom_up(document, [top])))


def _room(document: FaultTreeDocument, asked_for: int) -> int:
    """A large tree would be mostly lines, so it starts with its top, and grows as gates are unfolded."""
    is_small = sum(len(gate.inputs) for gate in document.gates) <= _MOST_DRAWN_WHOLE
    return MOST_NODES if is_small else min(_FIRST_DRAWN + _DRAWN_FOR_EACH_GATE * asked_for, MOST_NODES)


def _results(
    request: HttpRequest, document: FaultTreeDocument, result: FaultTreeResult, tree: TreeResult
) -> dict[str, Any]:
    cut_sets = tree.single_points if tree.cut_set_count is None else tree.cut_sets
    rows = [(" · ".join(each.events) or "(empty)", each, tables.figure(each.probability)) for each in cut_sets]
    importance = paged(request, "events", tree.importance)
    allowed = document.requirement if document.top in (None, tree.name) else None
    return {
        "tree": tree,
        "figures": [(label, value, "") for label, value in report.tree_facts(result, tree)],
        "cut_sets": paged(request, "sets", list(enumerate(rows))),
        "lit": next((result.events_in(each) for words, each, _ in rows if words == request.GET.get("lit")), set()),
        "orders": [(each.order, tables.count(each.count)) for each in tree.cut_sets_by_order],
        "importance": importance,
        "importance_grid": tables.importance_grid(list(importance)),
        "chart": tree.over_time and report.time_chart(tree.over_time, allowed),
    }


def _open_findings(contents: Contents) -> dict[str, int]:
    counts = Counter(open_findings().filter(study=contents.study.pk).values_list("subject_type", "subject_id"))
    return {item.name: counts[item.noun, item.pk] for item in contents.items(Gate, BasicEvent, HouseEvent)}


@require_safe
def tree_page(request: HttpRequest, pk: int) -> HttpResponse:
    contents, context = tree_context(fetch(FaultTree, pk, actor_of(request)))
    document, result = context["document"], context["result"]
    if tops := top_gates(document):
        root = next((gate.name for gate in document.gates if gate.name == request.GET.get("root")), tops[0])
        top = _top_above(document, tops, root)
        for tree in (tree for tree in result.trees if tree.name == top):
            context |= _results(request, document, result, tree)
        drawing = draw_fault_tree(
            document,
            root,
            result.probabilities or quick_probabilities(document),
            folded=request.GET.getlist("fold"),
            lit=context.get("lit", ()),
            reveal=request.GET.getlist("show"),
            skipped=number_in(request.GET, "skipped") or 0,
            most_nodes=_room(document, len(request.GET.getlist("show")) + len(context.get("lit", ()))),
            open_findings=_open_findings(contents),
        )
        context |= {"drawing": drawing, "root": root, "top": top, "tops": tops[:_MOST_TOPS_OFFERED]}
    context["end_states"] = tables.sequence_grid(result)
    return render(request, "faulttrees/tree.html", context)


@require_safe
def lists_page(request: HttpRequest, pk: int) -> HttpResponse:
    contents, context = tree_context(fetch(FaultTree, pk, actor_of(request)))
    document, wanted = contents.document, request.GET.get("q", "").strip().casefold()
    links = {each.part: each for each in sorted(context["dependences"], key=lambda each: bool(each.doubt))}
    describers: dict[Any, Any] = {
        BasicEvent: tables.data_of,
        CauseGroup: lambda row: f"{tables.COMMON_CAUSE_NAMES[row.model]}: {', '.join(row.members)}",
        HouseEvent: lambda row: "On" if row.state else "Off",
        Gate: lambda row: f"{GATE_TYPES[row.type]}; {len(row.inputs):,} in all",
    }
    sections = []
    for model, describe in describers.items():
        pairs = zip(contents.items(model), getattr(document, model.section), strict=True)
        found = [(item, row) for item, row in pairs if wanted in f"{row.name}\n{row.label}".casefold()]
        page = paged(request, model.section, found, ITEMS_ON_A_PAGE)
        rows = [
            (
                item,
                reverse(item.route(), args=[item.pk]),
                describe(row),
                links.get(item.pk) if model is BasicEvent else None,
            )
            for item, row in page
        ]
        new = reverse(model.route("new"), args=[pk])
        sections.append(
            {"key": model.section, "meta": model._meta.verbose_name, "page": page, "rows": rows, "new": new}
        )
    return render(request, "faulttrees/lists.html", {**context, "sections": sections})


@require_http_methods(FORM_METHODS)
def new_tree(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), FaultTree.editor)

    def save(form: NewTreeForm) -> HttpResponse:
        if (files := form.cleaned_data["xml"]) is None:
            document = validate(FaultTreeDocument, form.values())
        else:
            document = validate(FaultTreeDocument, {**dict(read_model(files)), "name": form.cleaned_data["name"]})
        study = items.create_listed_study(FaultTree, concept=concept, actor=actor_of(request), document=document)
        first = None if document.gates else study.eventtree_set.first()
        return go_to(request, reverse("event-tree", args=[first.pk]) if first else study.get_absolute_url())

    form = NewTreeForm(posted(request), files=request.FILES or None, initial={"name": concept.name, "start": "gate"})
    return form_page(request, form, save, title="New fault tree or event tree", submit="Create")


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(FaultTree, pk, actor_of(request), FaultTree.editor)
    form = SettingsForm(posted(request), stored=study.values())
    return edit_page(request, study, form, items.update_study, title="Settings", template="faulttrees/settings.html")


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(FaultTree, pk, actor_of(request))
    return open_psa_download(load(study).document)


def open_psa_download(document: FaultTreeDocument) -> HttpResponse:
    return download(write_open_psa(document), name=document.name, extension="xml", content_type="application/xml")
