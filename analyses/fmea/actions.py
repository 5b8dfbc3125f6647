"""The actions in an FMEA's rows, as the register reads them."""

from collections.abc import Collection, Iterator

from analyses.actions.places import Place, Wording
from analyses.fmea.models import FailureMode


def _wordings(project: int, modes: Collection[int] | None) -> Iterator[Wording]:
    found = FailureMode.objects.filter(worksheet__concept__project=project, deleted_at=None).exclude(action="")
    found = found if modes is None else found.filter(pk__in=modes)
    return (Wording(*row) for row in found.values_list("worksheet", "pk", "name", "action"))


ROWS = Place("failure mode", "failure mode", ["action"], _wordings)
