from collections.abc import Mapping
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.projects.models import Project
from analyses.projects.records import Record
from faulttrees.core.drive import document
from faulttrees.core.drive.library import DriveLibraryEntry
from faulttrees.inputs import DriveTrainHeader
from faulttrees.models.lists import Item, ListedStudy


class DriveTrain(ListedStudy):
    input_model = DriveTrainHeader
    document_model = document.DriveTrainDocument


class TrainItem(Item):
    study = models.ForeignKey(DriveTrain, models.CASCADE)

    class Meta(Item.Meta):
        abstract = True


class Component(TrainItem):
    input_model, section = document.DriveComponent, "components"


class DriveFunction(TrainItem):
    input_model, section = document.DriveFunction, "functions"

    class Meta(TrainItem.Meta):
        verbose_name = "function"


class LibraryEntry(Record):
    """Components copy its figures, so that a train's result never changes behind its designer's back."""

    input_model = DriveLibraryEntry
    json_field = "content"

    project = models.ForeignKey(Project, models.CASCADE, related_name="library")
    name = models.CharField(max_length=NAME_LENGTH)
    content = models.JSONField(help_text="All of its keys but the name.")

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "library entries"

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("library", args=[self.project_id])

    @classmethod
    def by_name(cls, project: Project | int) -> dict[str, "LibraryEntry"]:
        return {each.name: each for each in cls.objects.filter(project=project, deleted_at=None).order_by("name")}

    def checked(self, values: Mapping[str, Any]) -> Input:
        entry = validate(DriveLibraryEntry, values)
        others = LibraryEntry.objects.filter(project=self.project_id, deleted_at=None).exclude(pk=self.pk)
        if others.filter(name=entry.name).exists():
            raise Refused.because(f"The library already has an entry called {quote(entry.name)}.", "name")
        return entry

    def entry(self) -> DriveLibraryEntry:
        return validate(DriveLibraryEntry, self.stored())
