"""The result of a stored study: from its last job if that still holds, else at once if the study is small."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from analyses.core.kinds import AnyEvaluation, DocumentKind, Evaluation
from analyses.core.work import Work
from analyses.jobs.models import Job
from faulttrees.contents import Contents

ANALYSIS_JOB = "analysis"
NOT_ANALYSED = "Not analysed yet: it is too large to be solved as you go. Start its analysis."

_WORDS = ("description", "credit", "label", "basis", "source", "library")


@dataclass(frozen=True)
class Solver:
    kind: DocumentKind[Any, Any]
    at_once: Callable[[Any], Any]  # the whole result, or None if that would take long
    without_figures: Callable[[Any, str], Any]  # a result that says only this
    work: Callable[[Any], Work[Any]]

    def preview(self, document: Any) -> AnyEvaluation:
        return Evaluation(self.kind, document, self.quickly(document) or self.without_figures(document, NOT_ANALYSED))

    def quickly(self, document: Any) -> Any:
        return _quickly(self.kind.name, _Keyed(_digest(document.model_dump_json()), document))


SOLVERS: dict[str, Solver] = {}


@dataclass(frozen=True)
class _Keyed:
    digest: str
    document: Any

    def __hash__(self) -> int:
        return hash(self.digest)


@lru_cache(maxsize=64)
def _quickly(kind: str, keyed: _Keyed) -> Any:
    """Every page that lists the study asks."""
    return SOLVERS[kind].at_once(keyed.document)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def basis_of(document: Any, also_without: Mapping[str, Any] | None = None) -> str:
    """Changes with anything that the result rests on, and not with the words around it."""

    def bare(value: Any) -> Any:
        if isinstance(value, list):
            return [{key: item for key, item in each.items() if key not in _WORDS} for each in value]
        return value

    content = document.model_dump(
        mode="json", exclude={**dict.fromkeys(("name", *_WORDS), True), **(also_without or {})}
    )
    return _digest(json.dumps({key: bare(value) for key, value in content.items()}, sort_keys=True))


@dataclass(frozen=True)
class Solved:
    evaluation: AnyEvaluation
    job: Job | None = None  # that the result is from
    needs_job: bool = False


def solve_all(studies: Sequence[Contents]) -> dict[int, Solved]:
    bases = {each.study.pk: basis_of(each.document) for each in studies}
    done = Job.objects.filter(study__in=bases, kind=ANALYSIS_JOB, status=Job.Status.DONE, basis__in=bases.values())
    jobs = {
        job.study_id: job
        for job in done.select_related("owner").defer("inputs")
        if bases[job.study_id or 0] == job.basis
    }
    return {each.study.pk: _solved(each, jobs.get(each.study.pk)) for each in studies}


def solve(contents: Contents) -> Solved:
    return solve_all([contents])[contents.study.pk]


def _solved(contents: Contents, job: Job | None) -> Solved:
    solver, document = SOLVERS[contents.study.kind], contents.document
    if job:
        result = solver.kind.result.model_validate({**(job.result or {}), "name": document.name})
        return Solved(Evaluation(solver.kind, document, result), job)
    return Solved(solver.preview(document), needs_job=solver.quickly(document) is None)
