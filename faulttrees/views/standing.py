"""What the pages of all studies here share."""

from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest

from analyses.projects.standings import assess
from analyses.projects.studies import Evaluated
from faulttrees.contents import Contents
from faulttrees.solving import ANALYSIS_JOB, solve

ITEMS_ON_A_PAGE = 100


def paged(request: HttpRequest, name: str, rows: list[Any], length: int = 15) -> Page[Any]:
    return Paginator(rows, length).get_page(request.GET.get(name))


def standing(contents: Contents) -> dict[str, Any]:
    """For the top of the page."""
    study, solved = contents.study, solve(contents)
    [assessed] = assess([Evaluated(study, solved.evaluation)])
    return {
        "project": study.owning_project,
        "study": study,
        "editable": study.allows[study.editor],
        "document": contents.document,
        "solved": solved,
        "result": assessed.evaluation.result,
        "headline": assessed.headline,
        "dependences": assessed.dependences,
        "jobs": study.jobs.filter(kind=ANALYSIS_JOB).defer("inputs", "result")[:1],
    }
