from collections.abc import Mapping
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.attachments.models import Attachment
from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.projects.models import Concept, Project, Study
from analyses.projects.records import ProjectPart, Record
from analyses.reports.inputs import EXTENTS, MAX_CHAPTERS, ReportChapterValues, ReportTemplateValues


class ReportTemplate(Record):
    """The cover of a project's report, and the parts that it goes without. It is stored at its first change."""

    input_model = ReportTemplateValues

    project = models.OneToOneField(Project, models.CASCADE, related_name="report_template")
    company = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    document_number = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    logo = models.ForeignKey(Attachment, models.SET_NULL, null=True, related_name="+")
    parts_left_out = models.JSONField(default=list)

    def __str__(self) -> str:
        return "Design report"

    def get_absolute_url(self) -> str:
        return reverse("report-template", args=[self.project_id])

    def stored(self) -> dict[str, Any]:
        return {name: self.serializable_value(name) for name in ReportTemplateValues.model_fields}

    def assign(self, values: Mapping[str, Any]) -> None:
        for name, value in self.checked(values):
            setattr(self, "logo_id" if name == "logo" else name, value)

    def checked(self, values: Mapping[str, Any]) -> Input:
        checked = validate(ReportTemplateValues, values)
        pictures = self.project.attachments.filter(deleted_at=None).exclude(picture_format="")
        if checked.logo not in (None, self.logo_id) and not pictures.filter(pk=checked.logo or 0).exists():
            raise Refused.because("The project has no such picture. Attach the logo to the project first.", "logo")
        return checked


class ReportChapter(Record):
    """A chapter in the team's own words. Its pictures are attached to it."""

    input_model = ReportChapterValues

    project = models.ForeignKey(Project, models.CASCADE, related_name="report_chapters")
    name = models.CharField(max_length=NAME_LENGTH)
    place = models.CharField(max_length=10, default="before")
    position = models.PositiveSmallIntegerField(default=1)
    text = models.TextField(blank=True, default="")
    references = models.TextField(blank=True, default="")

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('report-template', args=[self.project_id])}#chapter-{self.pk}"

    def checked(self, values: Mapping[str, Any]) -> Input:
        if self.project.report_chapters.filter(deleted_at=None).exclude(pk=self.pk).count() >= MAX_CHAPTERS:
            raise Refused.because(f"A report has at most {MAX_CHAPTERS} chapters of your own.")
        return super().checked(values)


class ReportExtent(ProjectPart):
    """How much the report shows of one concept or one study, where that is not automatic."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="report_extents")
    concept = models.OneToOneField(Concept, models.CASCADE, null=True, related_name="+")
    study = models.OneToOneField(Study, models.CASCADE, null=True, related_name="+")
    extent = models.CharField(max_length=10, choices=[pair for pair in EXTENTS.items() if pair[0] != "automatic"])

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_extent_display()

    @property
    def about(self) -> str:
        return f"{self.study.concept}: {self.study}" if self.study else str(self.concept)
