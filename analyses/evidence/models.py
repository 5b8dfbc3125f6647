import hashlib
import zlib
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np
from django.db import models
from django.db.models.fields.json import KT
from django.db.models.functions import Cast
from django.utils import timezone

from analyses.actions.models import Action
from analyses.core.errors import Refused, quote
from analyses.core.evidence.cycling.document import CyclingSettings
from analyses.core.evidence.histories import HistorySettings
from analyses.core.evidence.intake import fitting_condition
from analyses.core.evidence.kinds import EvidenceHeader
from analyses.core.evidence.service.document import OF_A_TABLE
from analyses.core.evidence.service.timeline import Span, day_of, length_of, time_of
from analyses.core.evidence.settings import Batch, Condition, Settings, moment_at
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.sheets.dates import DAY
from analyses.core.validation import validate
from analyses.evidence.inputs import DatasetTitle
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.tables.models import Source, Table, TablePart

OF_TESTS = ("exponent", "strength")


def _refuse_other_weighting(settings: Settings) -> None:
    if not isinstance(settings, HistorySettings | CyclingSettings):
        raise Refused.because("Only a load history or power cycling can be weighted by a site.")
    if settings.wind or settings.scatter_diagram:
        raise Refused.because(
            "A history is weighted by a site, by the wind or by a typed scatter diagram. Remove one of them first."
        )


def _refuse_typed(settings: Settings, keys: Sequence[str], lead: Study) -> None:
    for key in keys:
        if getattr(settings, key, None) is not None:
            message = f"The {key.replace('_', ' ')} follows {quote(lead.name)}. Leave it blank, or end that link first."
            raise Refused.because(message, "settings", key)


class Evidence(Study):
    input_model = EvidenceHeader

    description = models.TextField(blank=True)
    settings = models.JSONField(default=dict)
    site = models.ForeignKey(
        "self", models.SET_NULL, null=True, related_name="histories", help_text="The sea states that weight a history."
    )
    curve = models.ForeignKey(
        "self", models.SET_NULL, null=True, related_name="+", help_text="The S-N tests that give its curve."
    )
    monitored = models.ForeignKey(
        Table, models.SET_NULL, null=True, related_name="monitors", help_text="The table that gives its allowance."
    )

    class Meta:
        verbose_name_plural = "evidence"

    @property
    def is_monitoring(self) -> bool:
        return bool(self.settings["kind"] == "monitoring")

    @property
    def header(self) -> EvidenceHeader:
        return validate(EvidenceHeader, self.stored())

    def live_datasets(self) -> models.QuerySet["Dataset"]:
        return self.datasets.filter(deleted_at=None)

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        merged = super().merged(stored, changes)
        if isinstance(changes.get("settings"), dict):
            merged["settings"] = stored["settings"] | changes["settings"]
        return merged

    def checked(self, values: Mapping[str, Any]) -> Input:
        header = validate(EvidenceHeader, values)
        if self.pk and header.settings.kind != self.settings["kind"]:
            raise Refused.because("Evidence keeps its kind, since its data depend on it.", "settings", "kind")
        if self.site_id:
            _refuse_other_weighting(header.settings)
        if self.curve:
            _refuse_typed(header.settings, OF_TESTS, self.curve)
        if self.monitored:
            _refuse_typed(header.settings, OF_A_TABLE, self.monitored)
        return header


class _WithoutContent(models.Manager["Dataset"]):
    def get_queryset(self) -> models.QuerySet["Dataset"]:
        return super().get_queryset().defer("content")


class Dataset(Record):
    """Data that came in together. Its numbers never change."""

    lineage = ("evidence", "concept", "project")
    input_model = DatasetTitle

    # Until it is stored: the unit of its file, if the evidence had none to convert it to.
    unconverted_unit = ""

    evidence = models.ForeignKey(Evidence, models.CASCADE, related_name="datasets")
    name = models.CharField(max_length=NAME_LENGTH)
    condition = models.JSONField(default=dict)
    columns = models.JSONField(default=list)
    count = models.PositiveIntegerField(help_text="Of rows.")
    content = models.BinaryField(help_text="Little-endian doubles, column after column, packed by zlib.")
    digest = models.CharField(max_length=64, help_text="The SHA-256 of the unpacked content.")
    notes = models.TextField(blank=True, help_text="How the file was read.")
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[_WithoutContent] = _WithoutContent()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def holding(cls, batch: Batch, notes: str = "") -> "Dataset":
        raw = b"".join(column.astype("<f8", copy=False).tobytes() for column in batch.columns.values())
        packed = {"content": zlib.compress(raw, 1), "digest": hashlib.sha256(raw).hexdigest()}
        return cls(
            columns=list(batch.columns), count=len(batch), condition=batch.condition.model_dump(), notes=notes, **packed
        )

    @property
    def owning_study_id(self) -> int:
        return int(self.evidence_id)

    def batch(self) -> Batch:
        size = 8 * self.count * len(self.columns)
        try:
            raw = zlib.decompressobj().decompress(self.content, size + 1)
        except zlib.error:
            raw = b""
        if not size or len(raw) != size or hashlib.sha256(raw).hexdigest() != self.digest:
            raise Refused.because(f"The data {quote(self.name)} are damaged: they do not match their checksum.")
        columns = np.frombuffer(raw, "<f8").reshape(len(self.columns), self.count)
        return Batch(dict(zip(self.columns, columns, strict=True)), validate(Condition, self.condition))

    def checked(self, values: Mapping[str, Any]) -> Input:
        title = validate(DatasetTitle, values)
        fitting_condition(title.condition, self.evidence.header.settings)
        if self.evidence.is_monitoring:
            self._refuse_overlap(Span.of(title.condition.start, title.condition.duration, self.count))
        return title

    def span(self) -> Span:
        """Of monitoring data."""
        return Span.of(self.condition.get("start"), self.condition.get("duration"), self.count)

    def others_during(self, span: Span) -> list["Dataset"]:
        """No two that are stored overlap, so of those that start earlier only the last can reach it."""
        others = (
            self.evidence.live_datasets()
            .exclude(pk=self.pk)
            .alias(start=Cast(KT("condition__start"), models.TextField()))
        )
        start, end = moment_at(span.start), moment_at(span.end)
        near = [*others.filter(start__lt=start).order_by("-start")[:1], *others.filter(start__range=(start, end))]
        return [each for each in near if span.overlap_with(each.span())]

    def _refuse_overlap(self, span: Span) -> None:
        if span.end > timezone.now().timestamp() + DAY:
            message = f"These data end in the future, on {day_of(span.end)}. Check their start and their duration."
            raise Refused.because(message, "condition", "start")
        for other in self.others_during(span):
            raise Refused.because(
                f"These data overlap {quote(other.name)}, from {time_of(other.span().start)}, by "
                f"{length_of(span.overlap_with(other.span()))}, which would count twice. Correct their start or "
                "duration, or add them as an update, in place of those.",
                "condition",
                "start",
            )


class Link(TablePart):
    """A row or a nominal value that follows one of the offers of a piece of evidence."""

    table = models.ForeignKey(Table, models.CASCADE, related_name="links")
    evidence = models.ForeignKey(Evidence, models.CASCADE, related_name="links")
    offer = models.TextField()
    source = models.OneToOneField(Source, models.CASCADE, null=True, related_name="link")
    nominal = models.CharField(max_length=20, blank=True)
    accepted = models.JSONField(help_text="What was last put into the table.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.source) if self.source else f"The nominal {self.nominal.replace('_', ' ')}"


class Inspection(models.Model):
    """The action in the register that holds a monitoring's date. Earlier ones stay there, on record."""

    evidence = models.OneToOneField(Evidence, models.CASCADE, related_name="inspection")
    action = models.ForeignKey(Action, models.CASCADE, related_name="+")
    announced = models.DateField(help_text="The latest date since the team was last told.")
    entered = models.DateField(null=True, help_text="The last date that the data put on the action. Others are typed.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Inspection under {self.evidence}"
