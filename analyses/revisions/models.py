from functools import cached_property
from typing import Any, ClassVar

from django.db import models
from django.urls import reverse
from pydantic import ValidationError

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.fields import NAME_LENGTH
from analyses.core.revisions import Frozen, hash_of
from analyses.core.revisions.review import FrozenReview
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart
from analyses.revisions.inputs import LABEL_LENGTH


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
    label = models.CharField(max_length=LABEL_LENGTH, blank=True, default="", help_text="The team's own, such as B.")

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

    @cached_property
    def signatures(self) -> list["Signature"]:
        """Those who prepared, checked and released it. None, if it was signed in one step."""
        return list(self.preparation.signatures.all()) if hasattr(self, "preparation") else []

    @cached_property
    def frozen(self) -> Frozen:
        frozen = _checked_content(self)
        signers = [(frozen.approver, frozen.signed_at)]
        if frozen.is_prepared or self.signatures:
            steps = [(each.step, each.content_hash) for each in self.signatures]
            recorded = [(each.signer_name, each.signed_at) for each in self.signatures]
            if steps != [(step, self.content_hash) for step in Step] or recorded[:1] != signers:
                raise _altered("content", self)
            signers = recorded
        if signers[-1] != (self.approver_name, self.signed_at) or frozen.label != self.label:
            raise _altered("content", self)
        return frozen

    @property
    def review(self) -> FrozenReview | None:
        """As it stood at the last signature."""
        if self.signatures:
            return FrozenReview.model_validate(self.preparation.review_at_release or {})
        return self.frozen.review

    def checked_pdf(self) -> bytes:
        return _checked_pdf(self)


class Step(models.TextChoices):
    PREPARED = "prepared", "Prepared by"
    CHECKED = "checked", "Checked by"
    RELEASED = "released", "Released by"


class _Preparations(models.Manager["Preparation"]):
    def get_queryset(self) -> models.QuerySet["Preparation"]:
        return super().get_queryset().defer("content", "pdf")

    def pending(self) -> models.QuerySet["Preparation"]:
        return self.filter(state__in=[Step.PREPARED, Step.CHECKED])


class Preparation(ProjectPart):
    """A revision on its way through three signatures. It keeps content and PDF until it is released or sent back."""

    WITHDRAWN = "withdrawn"

    project = models.ForeignKey(Project, models.CASCADE, related_name="preparations")
    study = models.ForeignKey(Study, models.PROTECT, null=True, related_name="+")
    revision = models.OneToOneField(Revision, models.CASCADE, null=True, related_name="preparation")
    number = models.PositiveIntegerField()
    title = models.CharField(max_length=NAME_LENGTH)
    summary = models.TextField()
    state = models.CharField(max_length=20, choices=[(each, each) for each in (*Step.values, WITHDRAWN)])
    basis = models.CharField(max_length=64, help_text="Of the inputs and results that were frozen.")
    content = models.TextField(blank=True)
    content_hash = models.CharField(max_length=64, help_text="SHA-256")
    pdf = models.BinaryField()
    pdf_hash = models.CharField(max_length=64, help_text="SHA-256")
    review_at_release = models.JSONField(null=True)
    withdrawal = models.TextField(blank=True, help_text="Who sent it back, and why.")

    objects: ClassVar[_Preparations] = _Preparations()

    class Meta:
        ordering = ["-id"]
        verbose_name = "prepared revision"
        constraints = [
            models.UniqueConstraint(
                fields=["project"], condition=models.Q(state__in=["prepared", "checked"]), name="one_pending_revision"
            )
        ]

    def __str__(self) -> str:
        return f"{self.number}: {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("revisions", args=[self.project_id])

    @property
    def next_step(self) -> str:
        return {"prepared": "checked", "checked": "released"}.get(self.state, "")

    def _require_files(self) -> None:
        if not self.next_step:
            raise WrongState(f"Revision {self.number} has been {self.state}, and is no longer in preparation.")

    @cached_property
    def frozen(self) -> Frozen:
        self._require_files()
        return _checked_content(self)

    @property
    def studies(self) -> list[int] | None:
        """The ids of those that it covers; none for the whole project."""
        return [each.id for each in self.frozen.studies] if self.study_id else None

    def checked_pdf(self) -> bytes:
        self._require_files()
        return _checked_pdf(self)


class Signature(ProjectPart):
    lineage = ("preparation", "project")

    preparation = models.ForeignKey(Preparation, models.CASCADE, related_name="signatures")
    step = models.CharField(max_length=20, choices=Step)
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    signer_name = models.CharField(max_length=NAME_LENGTH)
    signed_at = models.DateTimeField()
    statement = models.TextField(blank=True)
    content_hash = models.CharField(max_length=64, help_text="SHA-256 of what was signed.")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["preparation", "step"], name="one_signature_per_step")]

    def __str__(self) -> str:
        return f"{self.get_step_display()} {self.signer_name}"


# Each completes "the requirement that".
REQUIREMENTS = {
    "three_signers": "three different people prepare, check and release a revision",
    "closed_findings": "no finding is open",
}


class SignOffRules(ProjectPart):
    """A project without any asks for nothing."""

    project = models.OneToOneField(Project, models.CASCADE, related_name="+")
    three_signers = models.BooleanField(default=False)
    closed_findings = models.BooleanField(default=False)
    waivers = models.JSONField(default=dict, help_text="By requirement: who switched it off, and when.")

    class Meta:
        verbose_name_plural = "sign-off rules"

    def __str__(self) -> str:
        return f"The sign-off rules of {self.project}"

    def values(self) -> dict[str, bool]:
        return {name: getattr(self, name) for name in REQUIREMENTS}

    @property
    def requirements(self) -> list[str]:
        return [words for name, words in REQUIREMENTS.items() if getattr(self, name)]


def _altered(what: str, signed: Revision | Preparation) -> WrongState:
    return WrongState(f"The {what} of revision {signed.number} is not what was signed: it does not match its hash.")


def _checked_content(signed: Revision | Preparation) -> Frozen:
    try:
        frozen = Frozen.model_validate_json(signed.content)
    except ValidationError:
        raise _altered("content", signed) from None
    if hash_of(signed.content) != signed.content_hash or (frozen.number, frozen.title) != (signed.number, signed.title):
        raise _altered("content", signed)
    return frozen


def _checked_pdf(signed: Revision | Preparation) -> bytes:
    if hash_of(content := bytes(signed.pdf)) != signed.pdf_hash:
        raise _altered("PDF", signed)
    return content
