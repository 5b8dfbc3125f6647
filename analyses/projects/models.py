from collections.abc import Mapping
from typing import Any

from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.live.models import Channel
from analyses.projects.inputs import ConceptValues, NameAndDescription
from analyses.projects.records import ProjectPart, Record
from analyses.projects.roles import Role


class Project(Record):
    lineage = ()
    input_model = NameAndDescription
    editor = Role.OWNER

    name = models.CharField(max_length=NAME_LENGTH)
    description = models.TextField(blank=True)
    channel = models.OneToOneField(Channel, models.PROTECT)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])


class Concept(Record):
    """One of the rival designs."""

    input_model = ConceptValues

    project = models.ForeignKey(Project, models.CASCADE, related_name="concepts")
    name = models.CharField(max_length=NAME_LENGTH)
    description = models.TextField(blank=True)
    decision = models.CharField(max_length=20, default="candidate")
    reason = models.TextField(blank=True, default="")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "name"], condition=models.Q(deleted_at=None), name="concept_names_differ"
            )
        ]

    def __str__(self) -> str:
        return self.name

    def checked(self, values: Mapping[str, Any]) -> Input:
        concept = validate(ConceptValues, values)
        if self.project.concepts.filter(name=concept.name, deleted_at=None).exclude(pk=self.pk).exists():
            raise Refused.because(f"The project already has a concept called {quote(concept.name)}.", "name")
        return concept


class Study(Record):
    """An analysis of a concept. Each kind extends this model; see `studies.py`.

    Its version counts every change to its document, those to its rows included.
    """

    lineage = ("concept", "project")

    concept = models.ForeignKey(Concept, models.CASCADE, related_name="studies")
    kind = models.CharField(max_length=30)
    name = models.CharField(max_length=NAME_LENGTH)
    parent = models.ForeignKey("self", models.SET_NULL, null=True, related_name="children")
    carried_doubts = models.JSONField(
        default=list, help_text="Those of its original, for a copy. See `services/doubts.py`."
    )
    cut_links = models.JSONField(
        default=list, help_text="Of a copy: the values that followed something in its original."
    )

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "studies"

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        """Each kind names its page after itself."""
        return reverse(self.kind, args=[self.pk])

    @property
    def owning_study_id(self) -> int:
        return self.id

    @property
    def noun(self) -> str:
        return self.kind


class Invitation(ProjectPart):
    """A link that any number of people can join by, until it expires or is revoked."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="invitations")
    role = models.CharField(max_length=20, choices=Role)
    digest = models.CharField(max_length=64, unique=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"link for {self.role}s"


class Membership(ProjectPart):
    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)
    invitation = models.ForeignKey(Invitation, models.SET_NULL, null=True, related_name="memberships")

    class Meta:
        ordering = ["id"]
        verbose_name = "member"
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_role_per_member")]

    def __str__(self) -> str:
        return str(self.user)


class Change(ProjectPart):
    """One line of the change log. Names are copied in, so that it reads as it did at the time."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="changes")
    study = models.ForeignKey(Study, models.CASCADE, null=True, related_name="changes")
    at = models.DateTimeField()
    actor = models.ForeignKey(User, models.PROTECT, related_name="changes")
    actor_name = models.CharField(max_length=NAME_LENGTH)
    action = models.TextField()
    subject_type = models.CharField(max_length=30)
    subject_id = models.PositiveBigIntegerField()
    subject_name = models.TextField()
    field = models.TextField(blank=True)
    old = models.JSONField(null=True)
    new = models.JSONField(null=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["subject_type", "subject_id"])]

    def __str__(self) -> str:
        return f"{self.actor_name} {self.action} {self.subject_name}"

    @classmethod
    def about(cls, part: ProjectPart) -> models.QuerySet["Change"]:
        return cls.objects.filter(subject_type=part.noun, subject_id=part.pk)
