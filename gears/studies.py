"""Tooth roots and gearboxes as kinds of study, and as parts of an archive."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.db.models import F

from analyses.core.failure_offers import FailureOffer
from analyses.core.kinds import Evaluation
from analyses.files.archive.format import Part
from analyses.projects.models import Project
from analyses.projects.studies import FailureOffers, ImportOver, StudyKind
from gears.core.gearbox import evaluation
from gears.core.gearbox.document import GROUPS, GearboxDocument
from gears.core.gearbox.kind import GEARBOX
from gears.core.gearbox.results import GearboxResult
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.evaluation import ToothResult
from gears.core.tooth.kind import GEAR_TOOTH, report_without_table
from gears.core.tooth.quantities import Key
from gears.models import Gearbox, GearboxPart, GeneratedRow, ToothStudy
from gears.services.gearboxes import create_gearbox, merge_file, store_merge
from gears.services.teeth import create_tooth_study
from gears.teeth import load_teeth
from gears.trees import load_trees

# In a project, the table has a chapter of its own.
_STORED_TOOTH = replace(GEAR_TOOTH, report=report_without_table)


def _tooth_evaluations(ids: Sequence[int]) -> dict[int, Evaluation[ToothDocument, ToothResult]]:
    teeth = load_teeth(ToothStudy.objects.filter(pk__in=ids).select_related("linked_table"))
    return {tooth.study.pk: _STORED_TOOTH.run(tooth.document) for tooth in teeth}


def _gearbox_evaluations(ids: Sequence[int]) -> dict[int, Evaluation[GearboxDocument, GearboxResult]]:
    return {tree.gearbox.pk: GEARBOX.run(tree.document) for tree in load_trees(Gearbox.objects.filter(pk__in=ids))}


def _tables_of_teeth(project: Project) -> dict[int, int]:
    return dict(ToothStudy.objects.filter(concept__project=project, deleted_at=None).values_list("pk", "linked_table"))


def _gearbox_offers(ids: Sequence[int]) -> dict[int, FailureOffer]:
    trees = load_trees(Gearbox.objects.filter(pk__in=ids))
    return {tree.gearbox.pk: evaluation.Gearbox(tree.document).offer() for tree in trees}


TOOTH_STUDY = StudyKind(
    GEAR_TOOTH.name,
    [GEAR_TOOTH],
    _tooth_evaluations,
    create_tooth_study,
    "gear-tooth-new",
    "New tooth-root study",
    companions=_tables_of_teeth,
)
GEARBOX_STUDY = StudyKind(
    GEARBOX.name,
    [GEARBOX],
    _gearbox_evaluations,
    create_gearbox,
    "gearbox-new",
    "New gearbox",
    row_model=GearboxPart,
    failure_offers=FailureOffers("Gearboxes", _gearbox_offers, ties_its_takers=False),
    import_over=ImportOver("gearbox", "parts", merge_file, store_merge),
)


def _tooth_faults(project: Project) -> Iterator[str]:
    if GeneratedRow.objects.filter(study__concept__project=project).exclude(source__table=F("study__linked_table")):
        yield "A tooth-root study names a row of another table."
    if ToothStudy.objects.filter(concept__project=project).exclude(linked_table__level="probabilistic"):
        yield "The table of a tooth-root study is not probabilistic."


def _part_faults(project: Project) -> Iterator[str]:
    members = GearboxPart.objects.filter(gearbox__concept__project=project).exclude(parent=None)
    if members.exclude(parent__gearbox=F("gearbox"), parent__element__in=GROUPS):
        yield "A part names a parent that is no group of its own gearbox."
    inner = dict(members.values_list("pk", "parent"))
    while inner and (outermost := [pk for pk, parent in inner.items() if parent not in inner]):
        for pk in outermost:
            del inner[pk]
    if inner:
        yield "Some groups lie inside each other."


ARCHIVED = {
    "tooth_studies": Part(ToothStudy, "concept__project"),
    "generated_rows": Part(GeneratedRow, "study__concept__project", shapes={"key": Key}, faults=_tooth_faults),
    "gearboxes": Part(Gearbox, "concept__project"),
    "gearbox_parts": Part(GearboxPart, "gearbox__concept__project", faults=_part_faults),
}
