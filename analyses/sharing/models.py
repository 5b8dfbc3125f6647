from collections.abc import Mapping
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH, UNIT_LENGTH, Input
from analyses.core.sharing.document import SharedFact
from analyses.core.validation import validate
from analyses.evidence.models import Evidence
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart, Record
from analyses.tables.models import Source


class SharedSource(Record):
    """A source of uncertainty that rows of the project's tables follow."""

    input_model = SharedFact
    in_unit = ("size",)

    project = models.ForeignKey(Project, models.CASCADE, related_name="shared_sources")
    name = models.CharField(max_length=NAME_LENGTH)
    source_class = models.CharField(max_length=20, null=True)  # noqa: DJ001 (null in documents too)
    size = models.JSONField(null=True)
    unit = models.CharField(max_length=UNIT_LENGTH, blank=True)
    t = models.FloatField(null=True)
    score = models.PositiveSmallIntegerField(null=True)
    basis = models.TextField(blank=True)
    evidence = models.ForeignKey(Evidence, models.SET_NULL, null=True, related_name="shared_sources")
    offer = models.TextField(blank=True, help_text="Which of the evidence's values gives the size.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("sharedsource", args=[self.pk])

    @property
    def fact(self) -> SharedFact:
        return validate(SharedFact, self.stored())

    def checked(self, values: Mapping[str, Any]) -> Input:
        fact = validate(SharedFact, values)
        others = self.project.shared_sources.filter(deleted_at=None).exclude(pk=self.pk)
        if any(name.casefold() == fact.name.casefold() for name in others.values_list("name", flat=True)):
            raise Refused.because(f"The project has a shared source {quote(fact.name)} already.", "name")
        return fact


class SharedRow(ProjectPart):
    """A table's row that follows a shared source. It lies dormant while the row or its table is deleted."""

    lineage = ("source", "table", "concept", "project")

    source = models.OneToOneField(Source, models.CASCADE, related_name="sharing")
    shared = models.ForeignKey(SharedSource, models.CASCADE, related_name="rows")
    accepted = models.JSONField(default=dict, help_text="What the row held when the two last agreed.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.source)

    @property
    def owning_study_id(self) -> int:
        return int(self.source.table_id)
