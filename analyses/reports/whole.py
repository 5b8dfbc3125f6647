"""The reports on a whole project and on one study, from their parts."""

from collections.abc import Sequence
from dataclasses import replace

from django.db.models import Q

from analyses.accounts.models import User
from analyses.actions.report import actions_in
from analyses.core.blocks import Block, Heading, Report
from analyses.core.formatting import counted, listed
from analyses.core.machine.matrix import Matrix
from analyses.core.machine.report import matrix_grids
from analyses.core.revisions.review import finding_blocks
from analyses.projects.access import visible
from analyses.projects.models import Change, Concept, Project, Study
from analyses.projects.studies import STUDY_KINDS, Evaluated, scorecard
from analyses.reports.arrangement import Arrangement
from analyses.reports.attached import attached_blocks
from analyses.reports.chapters import chapters_of
from analyses.reports.composition import Composition
from analyses.reports.layout.chapters import Chapter, Section
from analyses.reports.layout.conclusion import WHOLE_MATRIX, is_too_long, open_blocks, standing_blocks, verdict_blocks
from analyses.reports.layout.outline import assemble, parts_of
from analyses.reports.open_matters import open_matters
from analyses.reports.system import description_blocks, left_out_blocks, people_blocks, structure_blocks
from analyses.review.findings import frozen_findings
from analyses.sharing.report import learning_blocks, shared_source_blocks
from analyses.structure.machines import Machine
from analyses.structure.standings import telling_matrix
from analyses.structure.verification import trace_studies
from analyses.workshops.models import Workshop
from analyses.workshops.report import workshop_minutes


def study_report(study: Study, studies: Sequence[Evaluated], reader: User, closing: Sequence[Block]) -> Report:
    """`studies` are it, and those that it rests on."""
    project, ids = study.owning_project, [each.study.pk for each in studies]
    composition, traces = Composition(project), trace_studies(project, studies)
    made = _with_attachments(chapters_of(project, studies, traces, is_of_one_study=True), composition)
    own, *behind = made.values()
    machine = Machine(project)
    if (place := machine.place_of(study.pk)).limit_state:
        own = replace(own, provenance=[("Limit state", machine.title_of(place)), *own.provenance])
    findings, own_traces = frozen_findings(project, ids), [each for each in traces if each.worksheet == study.pk]
    about_it = Workshop.objects.filter(Q(tables=study.pk) | Q(rounds__worksheet=study.pk))
    workshops = visible(Workshop, reader).filter(pk__in=about_it.values("pk"))
    rooms = {each.pk for each in workshops}
    actions = [each for each in actions_in(project) if each.study_id == study.pk or each.workshop_id in rooms]
    matters = open_matters([own, *behind], findings, actions, own_traces)
    return assemble(
        title=study.name,
        subtitle=f"Design report · {project} · {study.concept}",
        chapters=[own, *behind],
        conclusion=[*own.verdict(), *open_blocks(matters)],
        body=[
            *_chapter("The system", description_blocks(project, [study.concept])),
            Heading(own.title, 1, own.key),
            *own.body(),
            *parts_of({"What it rests on": [Section(behind)]}),
        ],
        appendices=[
            *finding_blocks(findings),
            *closing,
            *(block for workshop in workshops for block in workshop_minutes(workshop, reader, study.pk)),
            *people_blocks(project, Change.objects.filter(study_id=study.pk)),
        ],
        cover=composition.cover(is_whole=False),
    )


def project_report(project: Project, studies: Sequence[Evaluated], reader: User, closing: Sequence[Block]) -> Report:
    composition, machine, traces = Composition(project), Machine(project), trace_studies(project, studies)
    concepts, matrix = list(visible(Concept, reader).filter(project=project)), telling_matrix(machine, studies)
    arrangement = Arrangement(
        machine,
        concepts,
        studies,
        _with_attachments(chapters_of(project, studies, traces), composition),
        composition.study_extents,
        composition.concept_extents,
        {pk: attached_blocks(composition.attached_to("limit state", pk)) for pk in machine.limit_states},
    )
    chapters, left_out = list(arrangement.chapters.values()), arrangement.with_extent("left-out")
    findings, comparison = frozen_findings(project), _comparison(studies, machine)
    system = [
        *description_blocks(project, concepts),
        *structure_blocks(machine, concepts),
        *attached_blocks(composition.attached_in(None)),
        *_whole_matrix(matrix),
        *shared_source_blocks(studies),
        *left_out_blocks(left_out, composition.parts_left_out),
    ]
    without = composition.template.parts_left_out
    compared = [] if "comparison" in without else _chapter("Concept comparison", comparison)
    workshops = [] if "minutes" in without else list(visible(Workshop, reader).filter(project=project))
    return assemble(
        title=project.name,
        subtitle="Design report",
        chapters=arrangement.with_extent("automatic", "full", "brief"),
        conclusion=[
            *(standing_blocks(matrix) if matrix else ()),
            *(() if matrix and matrix.rows else verdict_blocks(chapters, comparison)),
            *open_blocks(open_matters(chapters, findings, actions_in(project), traces, left_out)),
        ],
        body=[
            *composition.own_chapters("before"),
            *_chapter("The system", system),
            *(() if machine.limit_states else compared),
            *parts_of(arrangement.main_parts()),
            *composition.own_chapters("after"),
            *composition.references(),
        ],
        appendices=[
            *finding_blocks(findings),
            *closing,
            *parts_of(arrangement.rejected_parts()),
            *(compared if machine.limit_states else ()),
            *(() if "learning" in without else learning_blocks(project, studies)),
            *composition.own_chapters("appendix"),
            *(block for workshop in workshops for block in workshop_minutes(workshop, reader)),
            *(() if "people" in without else people_blocks(project, project.changes.all())),
        ],
        cover=replace(composition.cover(is_whole=True), facts=_cover_facts(concepts, studies, machine)),
    )


def _chapter(title: str, blocks: Sequence[Block]) -> list[Block]:
    return [Heading(title, 1), *blocks] if blocks else []


def _with_attachments(chapters: dict[int, Chapter], composition: Composition) -> dict[int, Chapter]:
    return {pk: replace(each, attached=attached_blocks(composition.attached_in(pk))) for pk, each in chapters.items()}


def _comparison(studies: Sequence[Evaluated], machine: Machine) -> list[Block]:
    """Tables on a limit state are compared in the matrix and the scorecard, and need no third table."""
    rest = [each for each in studies if each.study.kind != "table" or not machine.place_of(each.study.pk).limit_state]
    return [*scorecard(studies).blocks(), *(each for kind in STUDY_KINDS.values() for each in kind.compare(rest))]


def _cover_facts(concepts: Sequence[Concept], studies: Sequence[Evaluated], machine: Machine) -> list[tuple[str, str]]:
    counts = [counted(len(concepts), "concept"), counted(len(studies), "analysis", "analyses")]
    counts[1:1] = [counted(len(machine.limit_states), "limit state")] if machine.limit_states else []
    selected = [("Selected concept", each.name) for each in concepts if each.decision == "selected"]
    return [("Covers", listed(counts)), *selected]


def _whole_matrix(matrix: Matrix | None) -> list[Block]:
    if not matrix or not is_too_long(matrix):
        return []
    return [*matrix_grids(matrix, "Utilisation and verdict of every limit state", WHOLE_MATRIX)]
