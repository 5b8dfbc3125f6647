import hashlib
from typing import ClassVar

from django.db import models
from django.urls import reverse

from analyses.actions.subjects import Attached
from analyses.attachments.inputs import AttachmentValues
from analyses.common.errors import WrongState
from analyses.core.fields import NAME_LENGTH
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart, Record


class _WithoutContent(models.Manager["StoredFile"]):
    def get_queryset(self) -> models.QuerySet["StoredFile"]:
        return super().get_queryset().defer("content")


class StoredFile(ProjectPart):
    """The bytes of attachments, once for each project. They never change or go, so a revision keeps only a checksum."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="stored_files")
    checksum = models.CharField(max_length=64, help_text="SHA-256")
    size = models.PositiveIntegerField(help_text="In bytes.")
    content = models.BinaryField()

    objects: ClassVar[_WithoutContent] = _WithoutContent()

    class Meta:
        ordering = ["id"]
        base_manager_name = "objects"
        constraints = [models.UniqueConstraint(fields=["project", "checksum"], name="one_stored_file_per_checksum")]

    def __str__(self) -> str:
        return self.checksum

    def read(self) -> bytes:
        """The content, checked against its checksum. It is not kept, so a list of files takes no memory."""
        content = bytes(StoredFile.objects.values_list("content", flat=True).get(pk=self.pk))
        if (hashlib.sha256(content).hexdigest(), len(content)) != (self.checksum, self.size):
            raise WrongState("An attached file is not what was stored: it does not match its checksum.")
        return content


class AttachmentQuerySet(models.QuerySet["Attachment"]):
    def with_files(self) -> "AttachmentQuerySet":
        """With all that a list shows, and without the bytes."""
        return self.select_related("study__concept", "file").defer("file__content")


class Attachment(Attached, Record):
    """A picture or another file, on the project or on something in it."""

    class Format(models.TextChoices):
        DOWNLOAD = ""
        PNG = "png"
        JPEG = "jpeg"

    input_model = AttachmentValues

    project = models.ForeignKey(Project, models.CASCADE, related_name="attachments")
    file = models.ForeignKey(StoredFile, models.CASCADE, related_name="attachments")
    name = models.CharField(max_length=NAME_LENGTH, help_text="Of the file.")
    picture_format = models.CharField(max_length=10, choices=Format, blank=True, default="")
    caption = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    in_report = models.BooleanField(default=True)
    attached_by = models.CharField(max_length=NAME_LENGTH)
    attached_at = models.DateTimeField()

    objects = AttachmentQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('attachments', args=[self.project_id])}#attachment-{self.pk}"

    @property
    def is_picture(self) -> bool:
        return bool(self.picture_format)

    def read(self) -> bytes:
        return self.file.read()
