"""Sampling a stored table, as a job."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.core.checks.options import CHECKS, CheckOptions
from analyses.core.checks.results import CheckResults
from analyses.core.checks.work import basis_of, checks_of
from analyses.core.errors import Refused
from analyses.core.formatting import listed
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.core.work import Work
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.journal import writing
from analyses.tables.models import Table
from analyses.tables.sampled import as_sampled
from analyses.tables.sheets import load_sheet


def _work(job: Job) -> Work[CheckResults]:
    return checks_of(validate(TableDocument, job.inputs["table"]), validate(CheckOptions, job.inputs["options"]))


def _to_sample(table: Table) -> TableDocument:
    return as_sampled(table.pk, load_sheet(table).document)


def _current_basis(job: Job) -> str:
    return basis_of(_to_sample(Table.objects.get(pk=job.study_id or 0)))


CHECK = JobKind("check", _work, _current_basis)


def start_checks(*, table: Table, actor: User, values: Mapping[str, Any]) -> Job:
    with writing(table, actor, Table.editor) as (table, journal):
        options, document = validate(CheckOptions, values), _to_sample(table)
        if not options.checks:
            raise Refused.because("Choose at least one check.", "checks")
        inputs = {"options": options.model_dump(mode="json"), "table": document.model_dump(mode="json")}
        journal.log(table, "started a check of", new=inputs["options"])
        job = Job(owner=actor, project=journal.project, study=table, is_shared=True, kind=CHECK.name, inputs=inputs)
        job.title = f"{listed([title for check, title in CHECKS.items() if check in options.checks])}: {table}"
        job.basis, job.seed = basis_of(document), options.seed
        return start_job(job)
