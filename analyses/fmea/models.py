from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.fmea import document
from analyses.core.validation import validate
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.tables.models import Source


class Worksheet(Study):
    input_model = document.WorksheetHeader

    layout = models.CharField(max_length=20)
    scale = models.PositiveSmallIntegerField()
    description = models.TextField(blank=True)
    own_columns = models.JSONField(default=list)
    severity_scale = models.JSONField(default=list)
    occurrence_scale = models.JSONField(default=list)
    detection_scale = models.JSONField(default=list)
    zones = models.JSONField(default=list)

    def header(self) -> document.WorksheetHeader:
        return validate(document.WorksheetHeader, self.stored())

    def highest(self) -> dict[str, int]:
        return {name: len(getattr(self, f"{name}_scale")) or self.scale for name in document.RATINGS}

    def live_modes(self) -> models.QuerySet["FailureMode"]:
        return self.failure_modes.filter(deleted_at=None)

    def checked(self, values: Mapping[str, Any]) -> Input:
        for name in ("layout", "scale"):
            if self.pk and values.get(name) != getattr(self, name):
                raise Refused.because(f"A worksheet keeps its {name}, since its ratings depend on it.", name)
        return super().checked(values)


class FailureMode(Record):
    lineage = ("worksheet", "concept", "project")
    input_model = document.FailureMode

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="failure_modes")
    identifier = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    item = models.CharField(max_length=NAME_LENGTH, blank=True)
    function = models.TextField(blank=True)
    name = models.CharField(max_length=NAME_LENGTH)
    local_effect = models.TextField(blank=True, default="")
    effect = models.TextField(blank=True)
    cause = models.TextField(blank=True)
    controls = models.TextField(blank=True)
    severity = models.FloatField(null=True)
    occurrence = models.FloatField(null=True)
    detection = models.FloatField(null=True)
    action = models.TextField(blank=True)
    severity_after = models.FloatField(null=True)
    occurrence_after = models.FloatField(null=True)
    detection_after = models.FloatField(null=True)
    own = models.JSONField(default=dict)  # the values of a removed column stay, and come back with it
    sources = models.ManyToManyField(Source, related_name="failure_modes", help_text="What its cause has become.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def owning_study_id(self) -> int:
        return int(self.worksheet_id)

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """Own columns that are not named keep their values."""
        own = {"own": {**stored["own"], **changes["own"]}} if isinstance(changes.get("own"), dict) else {}
        return {**stored, **changes, **own}

    def checked(self, values: Mapping[str, Any]) -> Input:
        mode, sheet = validate(document.FailureMode, values), self.worksheet
        known = [*sheet.own_columns, *self.own]
        if problems := [*mode.problems_in(sheet.layout, sheet.scale, sheet.highest()), *mode.problems_with(known)]:
            raise Refused(problems)
        return mode
