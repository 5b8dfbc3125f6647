"""What speaks against a stored table's verdict: unlike units, its checks, and a bend that no check has tried."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet

from analyses.core.checks.reading import alarms_of
from analyses.core.checks.results import CheckResults
from analyses.core.checks.verdicts import against_allowed, bend_could_turn, changes_verdict
from analyses.core.errors import quote
from analyses.core.formula.unit_clashes import unit_clash
from analyses.core.standing import StandingReason
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.fingerprint import basis_of
from analyses.core.table.linearisation import variables_of
from analyses.core.table.results import Safety
from analyses.core.table.target import FormulaTarget
from analyses.core.validation import validate
from analyses.jobs.models import Job
from analyses.projects.models import Study
from analyses.projects.studies import Evaluated, companions_of
from analyses.tables.models import Table
from analyses.tables.sampled import STALE_ALARM, as_sampled
from analyses.tables.sheets import load_sheets

_STALE = {
    "monte_carlo": STALE_ALARM,
    "rare_event": "The last rare-event check came to the opposite verdict, and is stale. Run it again.",
}
_BENT = "The formula bends enough to turn the verdict, which rests on its slopes. Run a Monte Carlo check to settle it."


@dataclass(frozen=True)
class _Run:
    """A check that can bear on a verdict."""

    job: Job
    key: str

    @cached_property
    def results(self) -> CheckResults:
        return CheckResults.model_validate({self.key: (self.job.result or {})[self.key]})

    def opposes(self, safety: Safety | None) -> bool | None:
        """None where it cannot tell."""
        if found := self.results.rare_event:
            return changes_verdict(found, safety) if safety else None
        return self.results.monte_carlo.verdict_changes if self.results.monte_carlo else None

    def opposed_then(self) -> bool:
        table = validate(TableDocument, self.job.inputs["table"]) if self.results.rare_event else None
        return bool(self.opposes(evaluate_table(table).safety if table else None))

    def alarm(self, safety: Safety | None) -> str:
        if self.results.rare_event and safety:
            return f"By the rare-event check: {against_allowed(self.results.rare_event, safety)}"
        return alarms_of(self.results)[0]


def bases_of(document: TableDocument) -> set[str]:
    """A promotion has the same figures."""
    return {basis_of(document.model_copy(update={"level": level})) for level in ("enhanced", "probabilistic")}


def sampling_jobs(tables: Sequence[int]) -> QuerySet[Job]:
    """The finished Monte Carlo and rare-event checks in the projects that some tables are in, the newest first."""
    projects = Table.objects.filter(pk__in=tables).values("concept__project")
    done = Job.objects.filter(project__in=projects, is_shared=True, status=Job.Status.DONE).defer("inputs", "file")
    return done.filter(Q(result__monte_carlo__has_key="sentence") | Q(result__rare_event__has_key="sentence"))


class _Checks:
    """Those of the projects that some tables are in."""

    def __init__(self, tables: Sequence[int]) -> None:
        self.generated: dict[int, set[int]] = {}  # by project
        self.runs: dict[int | None, list[_Run]] = defaultdict(list)  # by project, the newest first
        for job in sampling_jobs(tables).select_related("study"):
            self.runs[job.project_id] += [_Run(job, key) for key in _STALE if (job.result or {}).get(key)]

    @cached_property
    def without_formula(self) -> dict[str, str]:
        """By the fingerprint of an overturned table that is sampled with a true formula: that of its copies."""
        runs = [run for each in self.runs.values() for run in each if run.results.rare_event or run.opposes(None)]
        sheets = load_sheets(Table.objects.filter(pk__in={run.job.study_id for run in runs})) if runs else []
        return {basis_of(as_sampled(each.table.pk, each.document)): basis_of(each.document) for each in sheets}

    def _is_generated(self, table: Study) -> bool:
        """Only a table that another study keeps up can have a true formula, which takes a query to find."""
        if (project := table.concept.project_id) not in self.generated:
            self.generated[project] = set(companions_of(table.concept.project).values())
        return table.pk in self.generated[project]

    def of(self, entry: Evaluated) -> tuple[list[_Run], list[_Run]]:
        """Those of its very figures, whichever table they were run on; and its own of other figures."""
        if not self.runs or not (runs := self.runs.get(entry.study.concept.project_id)):
            return [], []
        pk, document, safety = entry.study.pk, entry.evaluation.document, entry.evaluation.result.safety
        is_checked = any(run.job.study_id == pk for run in runs)
        bases = bases_of(as_sampled(pk, document) if is_checked and self._is_generated(entry.study) else document)
        fitting = [
            run
            for run in runs
            if run.job.basis in bases or (run.opposes(safety) and self.without_formula.get(run.job.basis) in bases)
        ]
        return fitting, [run for run in runs if run.job.study_id == pk and run.job.basis not in bases]


def _by_sampling(entry: Evaluated, fitting: Sequence[_Run], outdated: Sequence[_Run]) -> Iterator[StandingReason]:
    """Of each kind, the newest check that can tell decides. One with too few samples settles nothing."""
    document, safety = entry.evaluation.document, entry.evaluation.result.safety
    page = f"{entry.study.get_absolute_url()}#checks"
    telling = {run.key: run for run in reversed(fitting) if run.opposes(safety) is not None}
    for run in (run for run in telling.values() if run.opposes(safety)):
        other = run.job.study if run.job.study_id != entry.study.pk else None
        where = f" It was run on {quote(other.name)}, with the same figures." if other else ""
        yield StandingReason(standing="doubtful", sentence=run.alarm(safety) + where, page=page)
    if telling:
        return
    is_approved = entry.evaluation.result.verdict.status == "approved"
    last = {run.key: run for run in reversed(outdated) if run.key not in {each.key for each in fitting}}
    if stale := [key for key, run in last.items() if run.opposed_then()]:
        yield from (StandingReason(standing="stale", sentence=_STALE[key], page=page) for key in stale)
    elif is_approved and isinstance(document.target, FormulaTarget) and bend_could_turn(document):
        yield StandingReason(standing="doubtful", sentence=_BENT, page=page)


def _of_units(entry: Evaluated) -> Iterator[StandingReason]:
    document = entry.evaluation.document
    if isinstance(document.target, FormulaTarget):
        linked = {each.subject: each.unit for each in entry.dependences}
        labels = {row.variable.symbol: row.unit or linked.get(row.name, "") for row in document.sources if row.variable}
        means = {name: found[0] for name, each in variables_of(document).items() if (found := each.moments())}
        if clash := unit_clash(document.target.parsed, labels, means):
            yield StandingReason(standing="doubtful", sentence=clash, page=entry.study.get_absolute_url())


def objections_to(tables: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    checks = _Checks([entry.study.pk for entry in tables])
    for entry in tables:
        for reason in (*_of_units(entry), *_by_sampling(entry, *checks.of(entry))):
            yield entry.study.pk, reason
