import hashlib
import zlib
from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np
from django.db import models

from analyses.core.errors import Refused, quote
from analyses.core.evidence.cycling.document import CyclingSettings
from analyses.core.evidence.histories import HistorySettings
from analyses.core.evidence.intake import fitting_condition
from analyses.core.evidence.kinds import EvidenceHeader
from analyses.core.evidence.settings import Batch, Condition, Settings
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.evidence.inputs import DatasetTitle
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.tables.models import Source, Table, TablePart


def _refuse_other_weighting(settings: Settings) -> None:
    if not isinstance(settings, HistorySettings | CyclingSettings):
        raise Refused.because("Only a load history or power cycling can be weighted by a site.")
    if settings.wind or settings.scatter_diagram:
        raise Refused.because(
            "A history is weighted by a site, by the wind or by a typed scatter diagram. Remove one of them first."
        )


class Evidence(Study):
    input_model = EvidenceHeader

    description = models.TextField(blank=True)
    settings = models.JSONField(default=dict)
    site = models.ForeignKey(
        "self", models.SET_NULL, null=True, related_name="histories", help_text="The sea states that weight a history."
    )

    class Meta:
        verbose_name_plural = "evidence"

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
        return title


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
