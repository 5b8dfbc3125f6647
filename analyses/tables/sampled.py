"""The latest result of each check of a stored table, and whether it still holds."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from analyses.core.checks.options import Check
from analyses.core.checks.reading import CheckReading, alarms_of, readings_of
from analyses.core.checks.results import CheckResults
from analyses.core.checks.work import basis_of
from analyses.core.standing import ResultStanding
from analyses.core.table.document import TableDocument
from analyses.jobs.kinds import standing_of
from analyses.jobs.models import Job

STALE = "Stale: the table has changed since this was run."
STALE_ALARM = "The last Monte Carlo check cast doubt on the linear result, and is stale. Run it again."

# Each may give a table, by its id, the formula that its rows were linearised from.
TRUE_FORMULAS: list[Callable[[int, TableDocument], TableDocument]] = []

_KEYS: dict[Check, tuple[str, ...]] = {
    "monte-carlo": ("monte_carlo", "linearisation_holds"),
    "rare-event": ("rare_event",),
    "sobol": ("sobol_run", "sobol"),
}


@dataclass(frozen=True)
class Sampled:
    check: Check
    job: Job
    results: CheckResults
    is_stale: bool  # the table has changed since
    standing: ResultStanding

    @cached_property
    def reading(self) -> CheckReading:
        [reading] = readings_of(self.results)
        if self.standing.is_current:
            return reading
        sentence = STALE if self.is_stale else f"Stale. {self.standing.reasons[0].sentence}"
        return replace(
            reading, is_alarming=True, sentence=sentence, detail=f"Then: {reading.sentence} {reading.detail}"
        )

    @property
    def provenance(self) -> str:
        job = self.job
        run = f"Run by {job.owner} on {job.created_at:%Y-%m-%d %H:%M} UTC, in VMEA Web {job.product_version}."
        return f"Imported with an archive, and not run here. {run}" if job.owner.is_from_archive else run


def as_sampled(table: int, document: TableDocument) -> TableDocument:
    for with_formula in TRUE_FORMULAS:
        document = with_formula(table, document)
    return document


def with_checks(studies: Iterable[int]) -> set[int]:
    """Those of which `latest_checks` may find any."""
    done = Job.objects.filter(study__in=studies, is_shared=True, status=Job.Status.DONE)
    return set(done.values_list("study", flat=True))


def latest_checks(table: int, document: TableDocument) -> list[Sampled]:
    done = Job.objects.filter(study=table, is_shared=True, status=Job.Status.DONE).select_related("owner")
    found, basis = [], ""
    for check, keys in _KEYS.items():
        if job := done.filter(**{f"result__{keys[0]}__has_key": "sentence"}).defer("inputs", "file").first():
            basis = basis or basis_of(as_sampled(table, document))
            results = CheckResults.model_validate({key: (job.result or {})[key] for key in keys})
            found.append(Sampled(check, job, results, job.basis != basis, standing_of(job, basis)))
    return found


def alarms_in(checks: list[Sampled]) -> list[str]:
    """A check that raised an alarm is not forgotten just because a number has changed since."""
    return [STALE_ALARM if each.is_stale else alarm for each in checks for alarm in alarms_of(each.results)]
