"""Stored tables' sampled probabilities of failure, for studies of a whole system."""

from collections.abc import Sequence

from django.conf import settings

from analyses.core.checks.failure_probability import offer_of
from analyses.core.checks.results import CheckResults
from analyses.core.failure_offers import FailureOffer, NoOffer
from analyses.jobs.models import Job
from analyses.projects.studies import companions_of
from analyses.tables.models import Table
from analyses.tables.objections import bases_of, sampling_jobs
from analyses.tables.sampled import as_sampled
from analyses.tables.sheets import Sheet, load_sheets


def table_offers(ids: Sequence[int]) -> dict[int, FailureOffer]:
    """Of those that can fail. A check of the same figures counts on any table of the project, so a copy needs none."""
    sheets = load_sheets(Table.objects.filter(pk__in=ids).select_related("concept__project"))
    jobs = list(sampling_jobs(ids))
    projects = {sheet.table.concept.project for sheet in sheets}
    generated = {table for project in projects for table in companions_of(project).values()}
    return {
        sheet.table.pk: _offer(sheet, jobs, is_generated=sheet.table.pk in generated)
        for sheet in sheets
        if sheet.document.can_fail
    }


def _offer(sheet: Sheet, jobs: Sequence[Job], *, is_generated: bool) -> FailureOffer:
    table, document = sheet.table, sheet.document
    bases = bases_of(as_sampled(table.pk, document) if is_generated else document)
    fitting = [job for job in jobs if job.project_id == table.concept.project_id and job.basis in bases]
    current = [job for job in fitting if job.product_version == settings.VERSION]
    if fitting and not current:
        return NoOffer(f"was checked by VMEA Web {fitting[0].product_version}. Run its check again.")
    if not fitting and any(job.study_id == table.pk for job in jobs):
        return NoOffer("has changed since it was checked. Run its check again.")
    results = [{key: (job.result or {}).get(key) for key in ("monte_carlo", "rare_event")} for job in current]
    return offer_of(document, [CheckResults.model_validate(each) for each in results])
