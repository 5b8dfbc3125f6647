from functools import cached_property
from typing import Any, ClassVar

from django.db import models
from django.urls import reverse
from pydantic import ValidationError

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.fields import NAME_LENGTH
from analyses.core.revisions import Frozen, hash_of
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart


class _WithoutFiles(models.Manager["Revision"]):
    def get_queryset(self) -> models.QuerySet["Revision"]:
        return super().get_queryset().defer("content", "pdf")


class Revision(ProjectPart):
    """The fields before `content` repeat parts of it, for lists."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="revisions")
    study = models.ForeignKey(Study, models.PROTECT, null=True, related_name="revisions")
    approver = models.ForeignKey(User, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    title = models.CharField(max_length=NAME_LENGTH)
    approver_name = models.CharField(max_length=NAME_LENGTH)
    signed_at = models.DateTimeField()
    summary = models.TextField()
    content = models.TextField(help_text="JSON, kept as the very text that is hashed.")
    content_hash = models.CharField(max_length=64, help_text="SHA-256")
    pdf = models.BinaryField()
    pdf_hash = models.CharField(max_length=64, help_text="SHA-256")

    objects: ClassVar[_WithoutFiles] = _WithoutFiles()

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="revision_numbers_differ")]

    def __str__(self) -> str:
        return f"{self.number}: {self.title}"

    def save(self, *arguments: Any, **options: Any) -> None:
        if not self._state.adding:
            raise WrongState("A signed revision never changes.")
        super().save(*arguments, **options)

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.pk])

    @property
    def is_imported(self) -> bool:
        """Then nothing vouches for it but the archive that it came with."""
        return self.approver.is_from_archive

    def _altered(self, what: str) -> WrongState:
        return WrongState(f"The {what} of revision {self.number} is not what was signed: it does not match its hash.")

    @cached_property
    def frozen(self) -> Frozen:
        try:
            frozen = Frozen.model_validate_json(self.content)
        except ValidationError:
            raise self._altered("content") from None
        repeated = (frozen.number, frozen.title, frozen.approver, frozen.signed_at)
        if hash_of(self.content) != self.content_hash or repeated != (
            self.number,
            self.title,
            self.approver_name,
            self.signed_at,
        ):
            raise self._altered("content")
        return frozen

    def checked_pdf(self) -> bytes:
        if hash_of(content := bytes(self.pdf)) != self.pdf_hash:
            raise self._altered("PDF")
        return content
