"""What each page of a study shows at its top."""

from typing import Any

from analyses.projects.studies import dependences_of, doubts_in
from faulttrees.contents import Contents
from faulttrees.solving import ANALYSIS_JOB, solve


def standing(contents: Contents) -> dict[str, Any]:
    study, solved = contents.study, solve(contents)
    dependences = dependences_of([study.pk])
    return {
        "project": study.owning_project,
        "study": study,
        "editable": study.allows[study.editor],
        "document": contents.document,
        "solved": solved,
        "result": solved.evaluation.warning_of(doubts_in(dependences)).result,
        "dependences": dependences,
        "jobs": study.jobs.filter(kind=ANALYSIS_JOB).defer("inputs", "result")[:1],
    }
