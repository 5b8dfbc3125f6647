import json
import secrets
from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.core.errors import quote
from analyses.core.fields import NAME_LENGTH
from analyses.core.fingerprints import digest
from analyses.core.validation import validate
from analyses.library.registry import ENTRY_KINDS, EntryKind, Supply
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart

READERS = {
    "everyone": "Everyone with an account on this installation",
    "members": "Only the members of the project that published it",
}


def new_key() -> str:
    return secrets.token_hex(16)


class Entry(models.Model):
    """Something that a project has published. Its key is random, so that no other installation has the same."""

    key = models.CharField(max_length=32, unique=True, default=new_key)
    kind = models.CharField(max_length=30)
    project = models.ForeignKey(Project, models.PROTECT, related_name="published")
    readers = models.CharField(max_length=20)
    latest = models.PositiveIntegerField(default=0, help_text="The number of its latest version.")
    withdrawn_at = models.DateTimeField(null=True)
    withdrawal_reason = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        verbose_name = "published entry"
        verbose_name_plural = "published entries"

    def __str__(self) -> str:
        return self.versions.get(number=self.latest).name

    def get_absolute_url(self) -> str:
        return reverse("published-entry", args=[self.key])

    @property
    def readers_in_words(self) -> str:
        return READERS[self.readers]


class Edition(models.Model):
    """What a version says. A project keeps its own copy of all of it."""

    key = models.CharField(max_length=32, db_index=True, help_text="Of the entry.")
    kind = models.CharField(max_length=30)
    number = models.PositiveIntegerField()
    name = models.CharField(max_length=NAME_LENGTH)
    origin = models.TextField()
    publisher = models.CharField(max_length=NAME_LENGTH)
    published_on = models.DateField()
    content = models.JSONField()
    checksum = models.CharField(max_length=64, help_text="The SHA-256 of all the above.")

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @property
    def entry_kind(self) -> EntryKind:
        return ENTRY_KINDS[self.kind]

    @cached_property
    def checked_content(self) -> Any:
        return validate(self.entry_kind.content, self.content)

    @property
    def summary(self) -> str:
        return self.entry_kind.summary(self.checked_content)

    @property
    def facts(self) -> list[tuple[str, str]]:
        return [("Name", self.name), ("Origin", self.origin), *self.entry_kind.facts(self.checked_content)]

    @property
    def title(self) -> str:
        return f"{quote(self.name)}, version {self.number}"

    def edition(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in Edition._meta.fields}

    def own_checksum(self) -> str:
        """Without defaults, so that it holds when a kind gains a field."""
        content = self.checked_content.model_dump(mode="json", exclude_defaults=True)
        return digest(json.dumps({**self.edition(), "content": content, "checksum": ""}, sort_keys=True, default=str))


class Version(Edition):
    entry = models.ForeignKey(Entry, models.CASCADE, related_name="versions")
    note = models.TextField(blank=True, help_text="What is new in it.")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["entry", "number"], name="one_version_per_number")]

    def save(self, *args: Any, **options: Any) -> None:
        if not self._state.adding:
            raise TypeError("A published version never changes.")
        super().save(*args, **options)

    def supply(self) -> Supply:
        def attachment(checksum: str) -> bytes:
            return bytes(self.entry.attachments.get(checksum=checksum).content)

        return Supply(self.name, self.origin, self.checked_content, attachment)


class Attachment(models.Model):
    """Bulky data, which the versions of an entry share."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="attachments")
    checksum = models.CharField(max_length=64)
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["entry", "checksum"], name="one_attachment_per_checksum")]

    def __str__(self) -> str:
        return self.checksum


class LibraryLink(Edition, ProjectPart):
    """A version that a project has taken or published.

    It finds its entry by key and checksum alone, so an archive needs no library, and never meets a wrong entry.
    """

    project = models.ForeignKey(Project, models.CASCADE, related_name="library_links")
    subject_type = models.CharField(max_length=30, help_text="Of its holder, as in the change log.")
    subject_id = models.PositiveBigIntegerField()
    held = models.JSONField(help_text="The holder's content just afterwards, in its own units.")
    is_published = models.BooleanField(default=False, help_text="The version was published from this holder.")
    is_current = models.BooleanField(default=True, help_text="Earlier ones stay, for studies that still rest on them.")
    declined = models.PositiveIntegerField(
        default=0, help_text="The latest version that the project chose not to take."
    )

    class Meta:
        ordering = ["id"]

    @cached_property
    def held_content(self) -> Any:
        return validate(self.entry_kind.content, self.held)
