"""What a report says of each stored study, beyond what its own document gives."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Max

from analyses.core.blocks import Block, Column, Grid, Heading, Ref, Row
from analyses.core.checks.reading import CHECKS_METHOD
from analyses.core.fmea.verification import ModeTrace, verification_blocks
from analyses.core.table.kind import TABLE
from analyses.evidence.report import data_sections
from analyses.improvement.report import improvement_sections
from analyses.projects.citations import Citation, citations_in
from analyses.projects.models import Change, Project, Study
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import Evaluated
from analyses.reports.dropped import DroppedActions
from analyses.reports.layout.chapters import Chapter
from analyses.tables.models import Source
from analyses.tables.sampled import Sampled, alarms_in, latest_checks, with_checks
from analyses.workshops.models import Comment
from analyses.workshops.report import comment_blocks


def key_of(study: int) -> str:
    return f"study-{study}"


def checks_of(entry: Evaluated) -> list[Sampled]:
    return latest_checks(entry.study.pk, entry.evaluation.document) if entry.study.kind == TABLE.name else []


def chapters_of(
    project: Project, entries: Sequence[Evaluated], traces: Sequence[ModeTrace], *, is_of_one_study: bool = False
) -> dict[int, Chapter]:
    """By study. What a chapter needs is fetched for all at once, or at least whether it has any."""
    ids = [entry.study.pk for entry in entries]
    changes = Change.objects.filter(study_id__in=ids).order_by().values("study_id")
    last_changed = dict(changes.annotate(last=Max("at")).values_list("study_id", "last"))
    promoted_from = Study.objects.filter(pk__in={entry.study.parent_id for entry in entries}).select_related("concept")
    parents = {each.study.pk: each.headline for each in evaluate_studies(list(promoted_from))}
    comments = Comment.objects.filter(source__table__in=ids)
    commented, checked = set(comments.values_list("source__table", flat=True)), with_checks(ids)
    standings = {entry.study.pk: entry.evaluation.standing for entry in entries}
    improvements = improvement_sections(standings, is_short=not is_of_one_study)
    origins, citations, data = _origins(ids), citations_in(project), data_sections(entries)
    dropped = DroppedActions(project)
    evidence = {entry.study.pk: _evidence_behind(entry) for entry in entries}

    def chapter(entry: Evaluated) -> Chapter:
        study = entry.study
        changed = f", last worked on {last:%Y-%m-%d %H:%M} UTC" if (last := last_changed.get(study.pk)) else ""
        provenance = [("Version", f"{study.version}{changed}")]
        if parent := parents.get(study.parent_id or 0):
            provenance.append(("Promoted from", f"{parent.name} ({parent.subtitle})"))
        checks = checks_of(entry) if study.pk in checked else []
        appendix = [
            *data.get(study.pk, ()),
            *_dependences(entry),
            *_citations(citations[study.pk]),
            *(block for each in checks for block in each.reading.report(each.provenance)),
            *improvements.get(study.pk, ()),
            *verification_blocks([each for each in traces if each.worksheet == study.pk], evidence, key_of),
            *origins.get(study.pk, ()),
            *(comment_blocks(comments.filter(source__table=study.pk)) if study.pk in commented else ()),
        ]
        evaluation, method = dropped.marked_in(entry).warning_of(alarms_in(checks)), CHECKS_METHOD if checks else ()
        return Chapter(evaluation, study.concept.name, provenance, appendix, method, key_of(study.pk))

    return {entry.study.pk: chapter(entry) for entry in entries}


def _evidence_behind(entry: Evaluated) -> list[str]:
    return list(dict.fromkeys(each.on.name for each in entry.dependences if isinstance(each.on, Study)))


def _dependences(entry: Evaluated) -> list[Block]:
    rows = [
        Row(
            [each.subject, each.on.name, each.basis, "no" if each.doubt else "yes", ""],
            see=Ref(key_of(each.on.pk) if isinstance(each.on, Study) else "shared-sources", ""),
        )
        for each in entry.dependences
    ]
    columns = [Column("Value", 3), Column("From", 2.6), Column("Basis", 7), Column("Agrees", 1.1), Column("See", 1.8)]
    return [Heading("What it rests on"), Grid(columns, rows)] if rows else []


def _citations(cited: Sequence[Citation]) -> list[Block]:
    rows = [Row([each.subject, each.entry, each.origin]) for each in cited]
    columns = [Column("Value", 2), Column("Entry", 3), Column("Origin", 4)]
    return [Heading("Library entries used"), Grid(columns, rows)] if rows else []


def _origins(studies: Sequence[int]) -> dict[int, list[Block]]:
    rows = defaultdict(list)
    for source in Source.objects.filter(table__in=studies, deleted_at=None).exclude(origin=""):
        rows[source.table_id].append(Row([source.name, source.origin]))
    columns = [Column("Source"), Column("Origin", 2)]
    return {table: [Heading("Where the sources came from"), Grid(columns, own)] for table, own in rows.items()}
