"""The rules that services keep one write at a time, applied to a whole restored project."""

from typing import Any

from django.db.models import F, Q, QuerySet

from analyses.common.errors import WrongState
from analyses.core.checks.options import CheckOptions
from analyses.core.checks.reading import readings_of
from analyses.core.checks.results import CheckResults
from analyses.core.errors import Refused, quote
from analyses.core.table.scales import SCORES
from analyses.core.validation import validate
from analyses.evidence.models import Dataset, Link
from analyses.files.archive.format import PARTS
from analyses.jobs.models import Job
from analyses.projects.models import Project, Study
from analyses.projects.records import Record
from analyses.projects.studies import STUDY_KINDS
from analyses.tables.models import Correlation
from analyses.workshops.models import Question, Vote
from analyses.workshops.models.rounds import RATING_LEVEL, SCALES
from analyses.workshops.subjects import kind_of, steps_of


def check_project(project: Project) -> None:
    for name, part in PARTS.items():
        if issubclass(part.model, Record) and part.model is not Study:
            records: Any = part.model._default_manager.filter(**{part.to_project: project.pk})
            for record in records.select_related(*part.model.lineage[:1]) if part.model.lineage else records:
                _check_record(name, record)
        for fault in part.faults(project):
            raise Refused.because(fault, name)
    _check_links(project)
    _check_questions(project)
    _check_results(project.jobs.all())
    _check_hashes(project)
    studies = dict(Study.objects.filter(concept__project=project).values_list("pk", "kind"))
    found = {
        pk: name
        for name, kind in STUDY_KINDS.items()
        for pk in kind.evaluations([pk for pk in studies if studies[pk] == name])
    }
    if found != studies:
        raise Refused.because("Each study needs a row of its own kind, such as a table.", "studies")


def _check_results(jobs: QuerySet[Job]) -> None:
    for job in jobs:
        try:
            validate(CheckOptions, job.inputs["options"])
            readings_of(CheckResults.model_validate(job.result))
        except (ValueError, TypeError, LookupError, ArithmeticError):
            raise Refused.because(f"{quote(job.title)} has inputs or a result that cannot be read.", "checks") from None


def _check_hashes(project: Project) -> None:
    for dataset in Dataset.objects.filter(evidence__concept__project=project).iterator():
        dataset.batch()
    try:
        for revision in project.revisions.iterator():
            revision.frozen, revision.checked_pdf()
        for preparation in project.preparations.pending():
            preparation.frozen, preparation.checked_pdf()
    except WrongState as alteration:
        raise Refused.because(str(alteration), "revisions") from None


def _check_record(name: str, record: Any) -> None:
    try:
        # What is deleted may clash with what has come since; that is checked when someone restores it.
        record.values() if record.deleted_at else record.checked(record.stored())
    except Refused as refusal:
        raise Refused.because(f"{quote(str(record))}: {refusal.problems[0]}", name) from None


def _check_links(project: Project) -> None:
    pairs = Correlation.objects.filter(table__concept__project=project)
    questions = Question.objects.filter(round__workshop__project=project)
    scores = Vote.objects.filter(question__in=questions.filter(round__level="basic"))
    faults = {
        "A correlation names a source of another table.": pairs.exclude(
            first__table=F("table"), second__table=F("table")
        ),
        "A link names a source of another table, or neither a source nor a nominal value.": Link.objects.filter(
            table__concept__project=project
        ).exclude(Q(source__table=F("table"), nominal="") | Q(source=None) & ~Q(nominal="")),
        "A check names no table.": project.jobs.exclude(study__kind="table"),
        "A round names a source of another level.": questions.exclude(source=None).exclude(
            source__table__level=F("round__level")
        ),
        **{
            f"A vote has a {scale} that is no score.": scores.exclude(
                Q(**{f"{scale}__in": allowed}) | Q(**{scale: None})
            )
            for scale, allowed in SCORES.items()
        },
    }
    for message, found in faults.items():
        if found.exists():
            raise Refused.because(message)


def _check_questions(project: Project) -> None:
    questions = Question.objects.filter(round__workshop__project=project)
    for question in questions.select_related("round__worksheet", "failure_mode__worksheet").prefetch_related("votes"):
        if not _fits_its_round(question):
            raise Refused.because("A question does not fit its round, or names no row.", "questions")
        if question.settled and question.settled.keys() != {*question.scales, "rationale"}:
            raise Refused.because("A question is settled on other scales than it asks for.", "questions")
        steps = {scale: steps_of(question.round, scale) for scale in question.scales}
        given = {(scale, getattr(vote, scale)) for vote in question.votes.all() for scale in SCALES}
        for scale, value in given:
            if value is not None and (scale not in steps or value not in (steps[scale] or [value])):
                raise Refused.because(f"A vote has a {scale} that its question does not take.", "votes")


def _fits_its_round(question: Question) -> bool:
    round, mode = question.round, question.failure_mode
    if mode:
        is_its_row = round.worksheet_id == mode.worksheet_id and not question.source_id
        return is_its_row and round.level == RATING_LEVEL and question.kind == kind_of(mode)
    variables = [] if round.takes_scores else [Question.Kind.VARIABLE, Question.Kind.EXPONENTIAL]
    return bool(question.source_id) and not round.worksheet_id and question.kind in [Question.Kind.SOURCE, *variables]
