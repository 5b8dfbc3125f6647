"""The result of a stored study: from its last job if that still holds, else at once if the study is small."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pydantic import ValidationError

from analyses.core.fingerprints import digest
from analyses.core.kinds import AnyEvaluation, DocumentKind, Evaluation
from analyses.core.work import Work
from analyses.jobs.kinds import standing_of
from analyses.jobs.models import Job
from faulttrees.contents import Contents
from faulttrees.core.fingerprint import basis_of

ANALYSIS_JOB = "analysis"
NOT_ANALYSED = "Not analysed yet: it is too large to be solved as you go. Start its analysis."


@dataclass(frozen=True)
class Solver:
    kind: DocumentKind[Any, Any]
    at_once: Callable[[Any], Any]  # the whole result, or None if that would take long
    without_figures: Callable[[Any, str], Any]  # a result that says only this
    work: Callable[[Any], Work[Any]]

    def preview(self, document: Any) -> AnyEvaluation:
        return Evaluation(self.kind, document, self.quickly(document) or self.without_figures(document, NOT_ANALYSED))

    def quickly(self, document: Any) -> Any:
        return _quickly(self.kind.name, _Keyed(digest(document.model_dump_json()), document))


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
        for job in done.select_related("owner").defer("inputs").order_by("id")
        if bases[job.study_id or 0] == job.basis
    }
    return {each.study.pk: _solved(each, jobs.get(each.study.pk)) for each in studies}


def solve(contents: Contents) -> Solved:
    return solve_all([contents])[contents.study.pk]


def _solved(contents: Contents, job: Job | None) -> Solved:
    """Another version's result is shown only where none can be had at once, and then as stale."""
    solver, document = SOLVERS[contents.study.kind], contents.document
    if job and ((standing := standing_of(job, job.basis)).is_current or solver.quickly(document) is None):
        with suppress(ValidationError):  # another version's may have another shape
            result = solver.kind.result.model_validate({**(job.result or {}), "name": document.name})
            return Solved(Evaluation(solver.kind, document, result, standing), job, needs_job=not standing.is_current)
    return Solved(solver.preview(document), needs_job=solver.quickly(document) is None)
