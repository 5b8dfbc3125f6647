"""The design report of a stored study or project."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from django.conf import settings
from django.db.models import Q

from analyses.accounts.models import User
from analyses.actions.report import action_blocks
from analyses.core.blocks import Block, Cover, Report
from analyses.core.kinds import AnyEvaluation
from analyses.fmea.models import FailureMode
from analyses.projects.access import visible
from analyses.projects.dependences import dependences_of
from analyses.projects.models import Project, Study
from analyses.projects.standings import evaluate_project, evaluate_studies
from analyses.projects.studies import Evaluated
from analyses.reports.chapters import checks_of
from analyses.reports.whole import project_report, study_report
from analyses.tables.sampled import alarms_in, with_checks

# Each gives blocks for the appendices of the report on a study or a project.
CLOSING_SECTIONS: list[Callable[[Study | Project], list[Block]]] = [action_blocks]
COVER_ADDITIONS: list[Callable[[Cover, Study | Project], Cover]] = []


def studies_in_report(subject: Study | Project, reader: User) -> list[Evaluated]:
    """A study comes with those that it rests on, and with the worksheets that its sources came from."""
    if isinstance(subject, Project):
        return evaluate_project(subject, reader)
    causes = visible(FailureMode, reader).filter(sources__table=subject.pk, sources__deleted_at=None)
    bases = _bases_of(subject.pk)
    behind = Q(pk__in=causes.values("worksheet")) | Q(pk__in=bases)
    return evaluate_studies([subject, *visible(Study, reader).filter(behind).select_related("concept")])


def _bases_of(study: int) -> set[int]:
    """Down to the end of each chain."""
    reached, nearest = {study}, {study}
    while nearest:
        nearest = {each.on.pk for each in dependences_of(list(nearest)) if isinstance(each.on, Study)} - reached
        reached |= nearest
    return reached - {study}


def checked_evaluation(entry: Evaluated) -> AnyEvaluation:
    """With the doubts that sampling has raised."""
    return entry.evaluation.warning_of(alarms_in(checks_of(entry)))


def checked_evaluations(entries: Sequence[Evaluated]) -> list[AnyEvaluation]:
    checked = with_checks([entry.study.pk for entry in entries])
    return [checked_evaluation(each) if each.study.pk in checked else each.evaluation for each in entries]


def report_of(subject: Study | Project, reader: User) -> Report:
    studies = studies_in_report(subject, reader)
    closing = [block for section in CLOSING_SECTIONS for block in section(subject)]
    if isinstance(subject, Study):
        report = study_report(subject, studies, reader, closing)
    else:
        report = project_report(subject, studies, reader, closing)
    for addition in COVER_ADDITIONS:
        report = replace(report, cover=report.cover and addition(report.cover, subject))
    return report


def render(report: Report) -> bytes:
    from analyses.reports.layout.pdf import render_pdf  # few processes need it

    return render_pdf(report, version=settings.VERSION)


def render_as(report: Report, file: str) -> bytes:
    """`file` is "pdf" or "docx"."""
    if file == "pdf":
        return render(report)
    from analyses.reports.layout.word.document import render_docx

    return render_docx(report, version=settings.VERSION)
