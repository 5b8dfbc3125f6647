from django.db import models

from analyses.core.validation import validate
from analyses.projects.records import ProjectPart
from faulttrees.core.event_figures import EventFigure
from faulttrees.models.drives import LibraryEntry
from faulttrees.models.trees import BasicEvent


class EventData(ProjectPart):
    """A basic event that has a figure from the project's failure data. Typing another figure ends that."""

    lineage = ("event", "study", "concept", "project")

    event = models.OneToOneField(BasicEvent, models.CASCADE, related_name="data")
    entry = models.ForeignKey(LibraryEntry, models.CASCADE, related_name="events")
    is_repaired = models.BooleanField(help_text="The event takes the repair time too.")
    accepted = models.JSONField(help_text="The figure as it was last taken.")

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "event data"

    def __str__(self) -> str:
        return self.event.name

    @property
    def owning_study_id(self) -> int:
        return int(self.event.study_id)

    @property
    def figure(self) -> EventFigure:
        return validate(EventFigure, self.accepted)
