"""Whether basic events still agree with the failure data that they took their figures from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.projects.dependences import Dependence
from analyses.projects.models import Project
from faulttrees.core import document
from faulttrees.core.drive.library import DriveLibraryEntry
from faulttrees.core.event_figures import EventFigure, figure_of
from faulttrees.models import BasicEvent, EventData


def event_of(record: BasicEvent) -> document.BasicEvent:
    return validate(document.BasicEvent, record.stored())


@dataclass(frozen=True)
class Following:
    data: EventData

    def figure_in(self, entry: DriveLibraryEntry) -> EventFigure | None:
        taken = self.data.figure
        return figure_of(entry, taken.mode, taken.phase, is_repaired=self.data.is_repaired)

    @property
    def offered(self) -> EventFigure | None:
        """Deleting an entry does not take back what it said."""
        return self.figure_in(self.data.entry.entry())

    @property
    def is_outdated(self) -> bool:
        return self.offered != self.data.figure

    def renewed(self) -> dict[str, Any] | None:
        """The event's changes. A repair time that the entry no longer gives goes too."""
        if not (offered := self.offered):
            return None
        changes = offered.for_event(event_of(self.data.event), self.data.entry.name)
        if self.data.figure.repair and not offered.repair:
            changes["model"]["repair_time"] = None
        return changes


def followings(found: QuerySet[EventData]) -> list[Following]:
    live = found.filter(event__deleted_at=None).select_related("event", "entry")
    return [Following(each) for each in live if each.figure.is_in(event_of(each.event))]


def outdated_events(tree: int) -> list[Following]:
    return [each for each in followings(EventData.objects.filter(event__study=tree)) if each.is_outdated]


def data_dependences(ids: Sequence[int]) -> Iterator[Dependence]:
    for each in followings(EventData.objects.filter(event__study__in=ids)):
        event, entry, doubt = each.data.event, each.data.entry, ""
        if each.is_outdated:
            news = "now have other figures or another source." if each.offered else "no longer have that figure."
            doubt = f"the failure data {quote(entry.name)} {news}"
        basis, review = f"Failure data: {each.data.figure.in_words}.", reverse("fault-tree-data", args=[event.study_id])
        yield Dependence(event.study_id, event.pk, event.name, entry, basis, doubt, review if doubt else "")


def data_faults(project: Project) -> Iterator[str]:
    """In a restored archive."""
    for data in EventData.objects.filter(entry__project=project):
        try:
            validate(EventFigure, data.accepted)
        except Refused as refusal:
            yield f"{quote(str(data))}: {refusal.problems[0]}"
