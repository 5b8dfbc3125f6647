"""The design report of a stored study or project."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from django.conf import settings
from django.db.models import Count, Max, Q, QuerySet

from analyses.accounts.models import User
from analyses.actions.report import action_blocks
from analyses.core.blocks import Block, Column, Facts, Grid, Heading, Paragraph, Report, Row
from analyses.core.checks.reading import CHECKS_METHOD
from analyses.core.fmea.verification import verification_blocks
from analyses.core.formatting import BLANK
from analyses.core.kinds import AnyEvaluation
from analyses.core.machine.report import matrix_blocks
from analyses.core.revisions.review import finding_blocks
from analyses.core.table.kind import TABLE
from analyses.fmea.models import FailureMode
from analyses.improvement.report import improvement_sections
from analyses.projects.access import visible
from analyses.projects.citations import Citation, citations_in
from analyses.projects.dependences import dependences_of
from analyses.projects.models import Change, Concept, Project, Study
from analyses.projects.standings import evaluate_project, evaluate_studies
from analyses.projects.studies import STUDY_KINDS, Evaluated, scorecard
from analyses.reports.layout.outline import Chapter, compose_report
from analyses.review.findings import frozen_findings
from analyses.sharing.report import sharing_blocks
from analyses.structure.machines import Machine
from analyses.structure.standings import telling_matrix
from analyses.structure.verification import trace_worksheets
from analyses.tables.models import Source
from analyses.tables.sampled import Sampled, alarms_in, latest_checks, with_checks
from analyses.workshops.models import Comment, Workshop
from analyses.workshops.report import comment_blocks, workshop_minutes

# Each gives blocks for the end of the report on a study or a project.
CLOSING_SECTIONS: list[Callable[[Study | Project], list[Block]]] = [action_blocks]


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
    return entry.evaluation.warning_of(alarms_in(_checks(entry)))


def checked_evaluations(entries: Sequence[Evaluated]) -> list[AnyEvaluation]:
    checked = with_checks([entry.study.pk for entry in entries])
    return [checked_evaluation(each) if each.study.pk in checked else each.evaluation for each in entries]


def _checks(entry: Evaluated) -> list[Sampled]:
    return latest_checks(entry.study.pk, entry.evaluation.document) if entry.study.kind == TABLE.name else []


def _study_report(study: Study, reader: User) -> Report:
    project, studies = study.owning_project, studies_in_report(study, reader)
    about_it = Workshop.objects.filter(Q(tables=study.pk) | Q(rounds__worksheet=study.pk))
    workshops = visible(Workshop, reader).filter(pk__in=about_it.values("pk"))
    return compose_report(
        title=study.name,
        subtitle=f"Design report · {project} · {study.concept}",
        chapters=_chapters(project, studies),
        minutes=[
            *(block for workshop in workshops for block in workshop_minutes(workshop, reader, study.pk)),
            *finding_blocks(frozen_findings(project, [each.study.pk for each in studies])),
            *_closing(study),
        ],
        introduction=_descriptions(project, [study.concept]),
        people=_people(project, Change.objects.filter(study_id=study.pk)),
    )


def _project_report(project: Project, reader: User) -> Report:
    studies = studies_in_report(project, reader)
    workshops = visible(Workshop, reader).filter(project=project)
    return compose_report(
        title=project.name,
        subtitle="Design report",
        chapters=_chapters(project, studies),
        minutes=[
            *sharing_blocks(project, studies),
            *(block for workshop in workshops for block in workshop_minutes(workshop, reader)),
            *finding_blocks(frozen_findings(project)),
            *_closing(project),
        ],
        introduction=_descriptions(project, list(visible(Concept, reader).filter(project=project))),
        comparison=[
            *scorecard(studies).blocks(),
            *(block for kind in STUDY_KINDS.values() for block in kind.compare(studies)),
        ],
        people=_people(project, project.changes.all()),
        standing=matrix_blocks(matrix) if (matrix := telling_matrix(Machine(project), studies)) else (),
    )


def _closing(subject: Study | Project) -> list[Block]:
    return [block for section in CLOSING_SECTIONS for block in section(subject)]


def report_of(subject: Study | Project, reader: User) -> Report:
    return _study_report(subject, reader) if isinstance(subject, Study) else _project_report(subject, reader)


def render(report: Report) -> bytes:
    from analyses.reports.layout.pdf import render_pdf  # few processes need it

    return render_pdf(report, version=settings.VERSION)


def render_as(report: Report, file: str) -> bytes:
    """`file` is "pdf" or "docx"."""
    if file == "pdf":
        return render(report)
    from analyses.reports.layout.word.document import render_docx

    return render_docx(report, version=settings.VERSION)


def _descriptions(project: Project, concepts: Sequence[Concept]) -> list[Block]:
    blocks: list[Block] = [Paragraph(project.description)] if project.description else []
    described = [(concept.name, concept.description) for concept in concepts if concept.description]
    return [*blocks, Facts(described)] if described else blocks


def _chapters(project: Project, entries: Sequence[Evaluated]) -> list[Chapter]:
    """What a chapter needs is fetched for all at once, or at least whether it has any."""
    ids = [entry.study.pk for entry in entries]
    changes = Change.objects.filter(study_id__in=ids).order_by().values("study_id")
    last_changed = dict(changes.annotate(last=Max("at")).values_list("study_id", "last"))
    promoted_from = Study.objects.filter(pk__in={entry.study.parent_id for entry in entries}).select_related("concept")
    parents = {each.study.pk: each.headline for each in evaluate_studies(list(promoted_from))}
    comments = Comment.objects.filter(source__table__in=ids)
    commented, checked = set(comments.values_list("source__table", flat=True)), with_checks(ids)
    improvements = improvement_sections({entry.study.pk: entry.evaluation.standing for entry in entries})
    origins, citations = _origins(ids), citations_in(project)

    def chapter(entry: Evaluated) -> Chapter:
        study = entry.study
        changed = f", last worked on {last:%Y-%m-%d %H:%M} UTC" if (last := last_changed.get(study.pk)) else ""
        provenance = [("Version", f"{study.version}{changed}")]
        if parent := parents.get(study.parent_id or 0):
            provenance.append(("Promoted from", f"{parent.name} ({parent.subtitle})"))
        checks = _checks(entry) if study.pk in checked else []
        appendix = [
            *_dependences(entry),
            *_citations(citations[study.pk]),
            *(block for each in checks for block in each.reading.report(each.provenance)),
            *improvements.get(study.pk, ()),
            *(verification_blocks(trace_worksheets(project, [study.pk])) if study.kind == "fmea" else ()),
            *origins.get(study.pk, ()),
            *(comment_blocks(comments.filter(source__table=study.pk)) if study.pk in commented else ()),
        ]
        evaluation = entry.evaluation.warning_of(alarms_in(checks))
        return Chapter(evaluation, study.concept.name, provenance, appendix, CHECKS_METHOD if checks else ())

    return [chapter(entry) for entry in entries]


def _dependences(entry: Evaluated) -> list[Block]:
    rows = [Row([each.subject, each.on.name, each.basis, "no" if each.doubt else "yes"]) for each in entry.dependences]
    columns = [Column("Value", 3), Column("From", 3), Column("Basis", 5), Column("Agrees")]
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


def _people(project: Project, changes: QuerySet[Change]) -> list[Block]:
    """Every member, and anyone who edited before they left. Guests and voters are in each workshop's attendance."""
    edits = changes.filter(study__isnull=False, actor__is_guest=False).exclude(
        subject_type__in=("comment", "finding", "action")
    )
    work = edits.order_by().values("actor").annotate(edits=Count("pk"), last=Max("at"))
    by_user = {row["actor"]: row for row in work}
    roles = dict(project.memberships.values_list("user", "role"))
    rows = []
    for user in User.objects.filter(pk__in=by_user.keys() | roles.keys()).order_by("name", "pk"):
        done = by_user.get(user.pk)
        figures = [f"{done['edits']:,}", f"{done['last']:%Y-%m-%d}"] if done else [BLANK] * 2
        rows.append(Row([str(user), roles.get(user.pk, "former member"), *figures]))
    numbers = [Column(title, 1.5, numeric=True) for title in ("Changes made", "Last change")]
    return [Grid([Column("Name", 3), Column("Role", 2), *numbers], rows)]
