"""The page that sets a project's concepts side by side."""

from collections.abc import Sequence
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from analyses.accounts.authentication import actor_of
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.standings import evaluate_project
from analyses.projects.studies import STUDY_KINDS, Evaluated, arranged, scorecard
from analyses.tables.study import TABLE_STUDY, compare_tables


@require_safe
def comparison(request: HttpRequest, pk: int) -> HttpResponse:
    """A limit state has a page of its own, so here it gets one line. Only the other studies are compared in full."""
    project = fetch(Project, pk, actor_of(request))
    studies = evaluate_project(project, actor_of(request))
    context = comparison_context(project, studies)
    if placed := [each for each in arranged(studies) if each.question]:
        placed_ids = {each.study.pk for each in placed}
        pages = {each.question: each.question_page for each in sorted(placed, key=lambda each: each.question_order)}
        highest = {each.limit_state: each for each in context["comparisons"]}
        context |= {
            "limit_states": [(question, page, highest.get(question)) for question, page in pages.items()],
            "studies": studies,
            "scorecard": scorecard([each for each in studies if each.study.pk not in placed_ids]),
            "comparisons": [each for each in context["comparisons"] if each.limit_state not in pages],
        }
    return render(request, "tables/comparison.html", context)


def comparison_context(project: Project, studies: Sequence[Evaluated]) -> dict[str, Any]:
    others = [(name, kind.compare(studies)) for name, kind in STUDY_KINDS.items() if kind is not TABLE_STUDY]
    return {
        "project": project,
        "scorecard": scorecard(studies),
        "pages": {each.study.pk: each.study.get_absolute_url() for each in studies},
        "comparisons": compare_tables(studies),
        "others": [(name, blocks) for name, blocks in others if blocks],
    }
