"""Whether fault trees still agree with the drive trains they were made from, and components with the library."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from django.conf import settings
from django.db.models import F

from analyses.core.errors import quote
from analyses.core.formatting import exact
from analyses.projects.dependences import Dependence
from analyses.projects.models import Change
from faulttrees.contents import load_all
from faulttrees.core.drive.data_gaps import data_cautions
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.fingerprint import basis_of
from faulttrees.models import Component, DriveTrain, FaultTree, LibraryEntry

_PRICES = {"investment", "maintenance_per_year", "cost_per_failure", "cost_per_hour_down"}
_NO_BEARING_ON_A_TREE = {
    **dict.fromkeys(("costs", "samples", "seed"), True),
    **{section: {"__all__": _PRICES} for section in ("components", "functions")},
}


def basis_of_cut_sets(document: DriveTrainDocument) -> str:
    return basis_of(document, _NO_BEARING_ON_A_TREE)


def origin_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    trees = list(FaultTree.objects.filter(pk__in=ids).exclude(origin=None).select_related("origin__concept"))
    trains = load_all(DriveTrain.objects.filter(pk__in=[tree.origin_id for tree in trees]))
    bases = {each.study.pk: basis_of_cut_sets(each.document) for each in trains}
    cycles = {each.study.pk: each.document.cycle_h for each in trains}
    gaps = {each.study.pk: list(data_cautions(each.document)) for each in trains}
    for tree, origin in ((tree, tree.origin) for tree in trees if tree.origin):
        doubt, is_unfit = "", False
        if origin.deleted_at or origin.concept.deleted_at:
            doubt = f"made from {quote(origin.name)}, which is deleted."
        elif bases.get(origin.pk) != tree.origin_basis:
            doubt = f"made from {quote(origin.name)}, which has changed since. Open that as a fault tree again."
        elif is_unfit := not math.isclose(tree.content["mission_time"], cycles[origin.pk]):
            doubt = (
                f"its probabilities are for one cycle of {quote(origin.name)}, {exact(cycles[origin.pk])} h, "
                f"and not for its mission time of {exact(tree.content['mission_time'])} h."
            )
        elif tree.origin_version not in ("", settings.VERSION):
            doubt = (
                f"made from an analysis of {quote(origin.name)} by VMEA Web {tree.origin_version}, and this is "
                f"{settings.VERSION}. Open that as a fault tree again."
            )
        analysed = f", as VMEA Web {tree.origin_version} found them" if tree.origin_version else ""
        basis = f"Made from the cut sets of this drive train{analysed}."
        cautions = [f"In {quote(origin.name)}: {gap}" for gap in gaps.get(origin.pk, ())]
        yield Dependence(tree.pk, None, "The tree", origin, basis, doubt, is_unfit=is_unfit, cautions=cautions)


def _entries_of(project: int) -> dict[str, LibraryEntry]:
    """By name: the live entry, or else the one that was deleted last."""
    entries = LibraryEntry.objects.filter(project=project).order_by(F("deleted_at").asc(nulls_last=True))
    return {each.name: each for each in entries}


def _has_changed(entry: LibraryEntry, component: Component) -> bool:
    """An entry that was never of the component's type is only a namesake."""
    if entry.content["type"] != component.content["type"]:
        return component.content["type"] in Change.about(entry).filter(field="type").values_list("old", flat=True)
    return any(component.content[key] != value for key, value in entry.content.items())


def outdated_components(ids: Sequence[int]) -> Iterator[tuple[Component, LibraryEntry]]:
    """Those whose entry last gave other figures. Deleting an entry does not take back what it said."""
    found = Component.objects.filter(study__in=ids, deleted_at=None).select_related("study__concept")
    components = [each for each in found if each.content["library"]]
    libraries = {pk: _entries_of(pk) for pk in {each.study.concept.project_id for each in components}}
    for component in components:
        entry = libraries[component.study.concept.project_id].get(component.content["library"])
        if entry and _has_changed(entry, component):
            yield component, entry


def taken_over(component: Component, entry: LibraryEntry) -> dict[str, Any]:
    """An entry that has become one of another type has no figures for it, so its own become typed ones."""
    return entry.entry().for_component() if entry.content["type"] == component.content["type"] else {"library": ""}


def library_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for component, entry in outdated_components(ids):
        news = "now has other figures or another source."
        if entry.content["type"] != component.content["type"]:
            news = "is now of another type. Check the component's figures: taking over keeps them, as typed ones."
        elif entry.deleted_at:
            news = "had other figures or another source when it was deleted. Take those over, or type your own."
        doubt = f"the library's {quote(entry.name)} {news}"
        yield Dependence(component.study_id, component.pk, component.name, entry, "Copied from the library.", doubt)
