from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.core.workshop import checklists
from analyses.projects.models import Project
from analyses.projects.records import Record
from analyses.tables.models import Source
from analyses.workshops.inputs import CardContent
from analyses.workshops.models.rooms import Workshop, WorkshopPart

MAX_CARDS = 500


class Card(WorkshopPart, Record):
    """An idea on the board. The fishbone and the P-diagram are other views of the same cards."""

    input_model = CardContent

    workshop = models.ForeignKey(Workshop, models.CASCADE, related_name="cards")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    name = models.CharField(max_length=NAME_LENGTH)
    group = models.CharField(max_length=NAME_LENGTH, blank=True)
    parent = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    factor = models.CharField(max_length=20, null=True)  # noqa: DJ001 (null in the API too)
    source_class = models.CharField(max_length=20, null=True)  # noqa: DJ001
    duplicate_of = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    checklist = models.CharField(max_length=NAME_LENGTH, blank=True, help_text="The key of the checklist it came from.")
    sources = models.ManyToManyField(Source, related_name="cards", help_text="What it has become.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def checked(self, values: Mapping[str, Any]) -> Input:
        content = validate(CardContent, values)
        # Deleted cards count too, so that restoring one cannot close a loop.
        links = self.workshop.cards.values_list("pk", "parent", "duplicate_of")
        above = {pk: (parent, kept) for pk, parent, kept in links}
        for key, target in {"parent": content.parent_id, "duplicate_of": content.duplicate_of_id}.items():
            if target and target not in above:
                raise Refused.because(f"The workshop has no card {target}.", key)
            if target and self.pk in _reached_from(target, above):
                raise Refused.because(
                    "A card cannot go under itself, or under one of its own causes or duplicates.", key
                )
        if (not self.pk or self.deleted_at) and self.workshop.cards.filter(deleted_at=None).count() >= MAX_CARDS:
            raise Refused.because(f"A board holds at most {MAX_CARDS} cards.")
        return content


def _reached_from(start: int, above: Mapping[int, tuple[int | None, int | None]]) -> set[int]:
    reached, waiting = {start}, [start]
    while waiting:
        found = {pk for pk in above[waiting.pop()] if pk and pk not in reached}
        reached |= found
        waiting += found
    return reached


class Checklist(Record):
    """A project's own."""

    input_model = checklists.Checklist

    project = models.ForeignKey(Project, models.CASCADE, related_name="checklists")
    name = models.CharField(max_length=NAME_LENGTH)
    items = models.JSONField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def key(self) -> str:
        return f"own-{self.pk}"

    def assign(self, values: Mapping[str, Any]) -> None:
        content = self.checked(values).model_dump(mode="json")  # by alias, as the items are read back
        self.name, self.items = content["name"], content["items"]
