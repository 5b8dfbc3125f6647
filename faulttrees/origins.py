"""Whether fault trees still agree with the drive trains they were made from, and components with the library."""

import math
from collections.abc import Iterator, Sequence

from analyses.core.errors import quote
from analyses.core.formatting import exact
from analyses.projects.dependences import Dependence
from faulttrees.contents import load_all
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
        basis = "Made from the cut sets of this drive train."
        yield Dependence(tree.pk, None, "The tree", origin, basis, doubt, is_unfit=is_unfit)


def outdated_components(ids: Sequence[int]) -> Iterator[tuple[Component, LibraryEntry]]:
    """Those whose entry now gives other figures. One whose entry is gone keeps its own, and its source."""
    found = Component.objects.filter(study__in=ids, deleted_at=None).select_related("study__concept")
    components = [each for each in found if each.content["library"]]
    libraries = {pk: LibraryEntry.by_name(pk) for pk in {each.study.concept.project_id for each in components}}
    for component in components:
        entry = libraries[component.study.concept.project_id].get(component.content["library"])
        is_its_type = entry and entry.content["type"] == component.content["type"]
        if entry and is_its_type and any(component.content[key] != value for key, value in entry.content.items()):
            yield component, entry


def library_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for component, entry in outdated_components(ids):
        doubt = f"the library's {quote(entry.name)} now has other figures or another source."
        yield Dependence(component.study_id, component.pk, component.name, entry, "Copied from the library.", doubt)
