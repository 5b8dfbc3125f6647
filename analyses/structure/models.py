from collections.abc import Mapping
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.machine.document import MAX_DEPTH, MAX_ITEMS, MAX_LIMIT_STATES, MachineItem, MachineLimitState
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode
from analyses.projects.models import Concept, Project, Study
from analyses.projects.records import ProjectPart, Record


class Item(Record):
    """A part of the machine. It belongs to the project, so that concepts are compared on the same questions."""

    input_model = MachineItem

    project = models.ForeignKey(Project, models.CASCADE, related_name="items")
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="children")
    name = models.CharField(max_length=NAME_LENGTH)
    description = models.TextField(blank=True)
    absent_from = models.JSONField(default=list)
    readiness = models.PositiveSmallIntegerField(null=True)
    readiness_aim = models.PositiveSmallIntegerField(null=True)
    performance = models.PositiveSmallIntegerField(null=True)
    performance_aim = models.PositiveSmallIntegerField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('structure', args=[self.project_id])}#item-{self.pk}"

    def stored(self) -> dict[str, Any]:
        return {name: getattr(self, "parent_id" if name == "parent" else name) for name in MachineItem.model_fields}

    def assign(self, values: Mapping[str, Any]) -> None:
        for name, value in self.checked(values):
            setattr(self, "parent_id" if name == "parent" else name, value)

    def checked(self, values: Mapping[str, Any]) -> Input:
        item, live = validate(MachineItem, values), self.project.items.filter(deleted_at=None)
        require_room(Item, self.project, beside=self)
        self._check_parent(item.parent, dict(live.values_list("pk", "parent")))
        if any(
            name.casefold() == item.name.casefold()
            for name in live.filter(parent=item.parent).exclude(pk=self.pk).values_list("name", flat=True)
        ):
            raise Refused.because(f"There is an item {quote(item.name)} in that place already.", "name")
        if unknown := set(item.absent_from) - set(self.project.concepts.values_list("pk", flat=True)):
            raise Refused.because(f"The project has no concept {min(unknown)}.", "absent_from")
        return item.model_copy(update={"absent_from": sorted(set(item.absent_from))})

    def _check_parent(self, parent: int | None, parents: Mapping[int, int | None]) -> None:
        for _ in range(MAX_DEPTH):
            if parent is None:
                return
            if parent == self.pk:
                raise Refused.because("An item cannot lie inside itself, or inside one of its own parts.", "parent")
            if parent not in parents:
                raise Refused.because("The project has no such item to put it in. Restore that first.", "parent")
            parent = parents[parent]
        raise Refused.because(f"Items may lie at most {MAX_DEPTH} deep.", "parent")


class LimitState(Record):
    input_model = MachineLimitState

    project = models.ForeignKey(Project, models.CASCADE, related_name="limit_states")
    item = models.ForeignKey(Item, models.CASCADE, related_name="limit_states")
    name = models.CharField(max_length=NAME_LENGTH)
    limit_class = models.CharField(max_length=3)
    period_h = models.FloatField(null=True)
    description = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("limitstate", args=[self.pk])

    def stored(self) -> dict[str, Any]:
        return {name: getattr(self, "item_id" if name == "item" else name) for name in MachineLimitState.model_fields}

    def assign(self, values: Mapping[str, Any]) -> None:
        for name, value in self.checked(values):
            setattr(self, "item_id" if name == "item" else name, value)

    def checked(self, values: Mapping[str, Any]) -> Input:
        state = validate(MachineLimitState, values)
        if not (item := self.project.items.filter(pk=state.item, deleted_at=None).first()):
            raise Refused.because("The project has no such item. If it is deleted, restore that first.", "item")
        require_room(LimitState, self.project, beside=self)
        others = item.limit_states.filter(deleted_at=None).exclude(pk=self.pk)
        if any(other.name.casefold() == state.name.casefold() for other in others):
            raise Refused.because(f"{quote(item.name)} has a limit state {quote(state.name)} already.", "name")
        return state


def require_room(model: type[Item | LimitState], project: Project, beside: Record | None = None) -> None:
    """Refuses more than a project may hold. `beside` counts too, though it may be new or deleted."""
    most = MAX_ITEMS if model is Item else MAX_LIMIT_STATES
    live = model.objects.filter(project=project, deleted_at=None)
    count = live.exclude(pk=beside.pk).count() + 1 if beside else live.count()
    if count > most:
        raise Refused.because(f"A project has at most {most:,} {model._meta.verbose_name_plural}.")


class Placement(ProjectPart):
    """A study's place. One on something that is deleted counts as none."""

    lineage = ("study", "concept", "project")
    is_in_document = False

    study = models.OneToOneField(Study, models.CASCADE, related_name="placement")
    item = models.ForeignKey(Item, models.CASCADE, null=True, related_name="placements")
    limit_state = models.ForeignKey(LimitState, models.CASCADE, null=True, related_name="placements")
    also_serves = models.ManyToManyField(Concept, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"The place of {self.study}"


class Verification(ProjectPart):
    """What verifies a failure mode. It outlasts the deletion of either, so that restoring loses nothing."""

    lineage = ("failure_mode", "worksheet", "concept", "project")
    is_in_document = False

    failure_mode = models.OneToOneField(FailureMode, models.CASCADE, related_name="verification")
    limit_state = models.ForeignKey(LimitState, models.CASCADE, null=True, related_name="verifications")
    study = models.ForeignKey(Study, models.CASCADE, null=True, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"What verifies {self.failure_mode}"
