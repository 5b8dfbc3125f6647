from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.core.fields import NAME_LENGTH
from analyses.core.improvement.effects import (
    Adjustment,
    Alteration,
    Effect,
    Quantity,
    adjusted,
    adjustments_of,
    new_values,
)
from analyses.core.validation import validate
from analyses.improvement.inputs import PlanActionValues, ScenarioValues
from analyses.projects.records import Record
from analyses.tables.models import Table, TablePart
from analyses.tables.sheets import Sheet


def tried_on(sheet: Sheet, effects: list[Effect]) -> tuple[list[Adjustment], Mapping[Quantity, float]]:
    """Refuses effects that the table cannot take, as it stands now."""
    adjustments = adjustments_of(effects, sheet.document, sheet.positions)
    values = new_values(sheet.document, adjustments)
    adjusted(sheet.document, values)
    return adjustments, values


class Proposal(TablePart, Record):
    """Changes to a table that are thought of. They are no part of its document until they are applied."""

    is_in_document = False

    name = models.CharField(max_length=NAME_LENGTH)
    description = models.TextField(blank=True)
    effects = models.JSONField(default=list)
    applied_at = models.DateTimeField(null=True)
    alterations = models.JSONField(default=list, help_text="Each value before and after it was applied.")

    class Meta:
        abstract = True
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def changes_made(self) -> list[str]:
        return [str(Alteration.model_construct(**each)) for each in self.alterations]

    def tried_on(self, sheet: Sheet) -> tuple[list[Adjustment], Mapping[Quantity, float]]:
        effects: list[Any] = self.effects
        return tried_on(sheet, [validate(Effect, effect) for effect in effects])


class Scenario(Proposal):
    input_model = ScenarioValues

    table = models.ForeignKey(Table, models.CASCADE, related_name="scenarios")


class PlanAction(Proposal):
    input_model = PlanActionValues

    table = models.ForeignKey(Table, models.CASCADE, related_name="plan_actions")
    cost = models.FloatField()
    excludes = models.JSONField(default=list)
    plans = models.ManyToManyField(Scenario, related_name="actions", help_text="Applying one of them applies this.")


class Snapshot(TablePart):
    """Where a table stood after a write that moved its τ, its margin or its verdict."""

    class Status(models.TextChoices):
        APPROVED = "approved"
        NOT_APPROVED = "not-approved"
        NO_VERDICT = "no-verdict"

    table = models.ForeignKey(Table, models.CASCADE, related_name="snapshots")
    at = models.DateTimeField()
    cause = models.TextField()
    status = models.CharField(max_length=20, choices=Status)
    total = models.FloatField(help_text="τ")
    spare = models.FloatField(null=True, help_text="δ less the δ that would just pass.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.cause
