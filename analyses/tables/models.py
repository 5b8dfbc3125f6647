from collections.abc import Mapping
from typing import Any

from django.db import models

from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, UNIT_LENGTH, Input
from analyses.core.table import document
from analyses.core.table.scales import NEXT_LEVEL
from analyses.core.validation import validate
from analyses.projects.models import Study
from analyses.projects.records import ProjectPart, Record


class Table(Study):
    input_model = document.TableHeader

    level = models.CharField(max_length=20)
    target_variable = models.CharField(max_length=NAME_LENGTH, blank=True)
    description = models.TextField(blank=True)
    target = models.JSONField(null=True)
    requirement = models.JSONField(default=dict)
    improvements = models.TextField(blank=True)
    credit = models.TextField(blank=True)

    @property
    def next_level(self) -> str | None:
        return NEXT_LEVEL.get(self.level)

    def live_sources(self) -> models.QuerySet["Source"]:
        return self.sources.filter(deleted_at=None)

    def checked(self, values: Mapping[str, Any]) -> Input:
        if self.level and values.get("level") != self.level:
            raise Refused.because("A table keeps its level. Promote it to get one at the next level.", "level")
        return super().checked(values)


class TablePart(ProjectPart):
    lineage = ("table", "concept", "project")

    table_id: int

    class Meta:
        abstract = True

    @property
    def owning_study_id(self) -> int:
        return self.table_id


class Source(TablePart, Record):
    input_model = document.Source

    table = models.ForeignKey(Table, models.CASCADE, related_name="sources")
    position = models.PositiveBigIntegerField()
    name = models.CharField(max_length=NAME_LENGTH)
    group = models.CharField(max_length=NAME_LENGTH, blank=True)
    source_class = models.CharField(max_length=20, null=True)  # noqa: DJ001 (null in documents too)
    sensitivity = models.FloatField(null=True)
    size = models.JSONField(null=True)
    unit = models.CharField(max_length=UNIT_LENGTH, blank=True)
    t = models.FloatField(null=True)
    rationale = models.TextField(blank=True)
    # The level, sensitivity and size that the source had when its table was promoted.
    hint = models.JSONField(null=True)

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.name

    def checked(self, values: Mapping[str, Any]) -> Input:
        source = validate(document.Source, values)
        if problems := list(source.problems_at(self.table.level)):
            raise Refused(problems)
        return source


class Correlation(models.Model):
    """It lies dormant while one of its sources is deleted, and comes back with it."""

    table = models.ForeignKey(Table, models.CASCADE, related_name="correlations")
    first = models.ForeignKey(Source, models.CASCADE, related_name="+")
    second = models.ForeignKey(Source, models.CASCADE, related_name="+")
    rho = models.FloatField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"ρ = {self.rho}"
