from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.core.fields import NAME_LENGTH, Input
from analyses.core.validation import validate
from analyses.fmea.models import Worksheet
from analyses.live.models import Channel
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart, Record
from analyses.tables.models import Table
from analyses.workshops.inputs import WorkshopSettings

# An open page reports every 25 seconds.
PRESENT_FOR = timedelta(seconds=70)


class Workshop(Record):
    input_model = WorkshopSettings

    project = models.ForeignKey(Project, models.CASCADE, related_name="workshops")
    channel = models.OneToOneField(Channel, models.PROTECT, related_name="+")
    name = models.CharField(max_length=NAME_LENGTH)
    leader = models.ForeignKey(User, models.PROTECT, related_name="+")
    tables = models.ManyToManyField(Table, related_name="workshops")
    worksheet = models.ForeignKey(Worksheet, models.SET_NULL, null=True, related_name="+")
    step = models.PositiveSmallIntegerField(default=1)
    showing = models.CharField(max_length=20)
    locked = models.BooleanField(default=False)
    # Kept readable, unlike other codes, since the projector shows it all day.
    code = models.CharField(max_length=9, unique=True)
    code_expires_at = models.DateTimeField()
    timer_ends_at = models.DateTimeField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("workshop", args=[self.pk])

    def live_tables(self) -> models.QuerySet[Table]:
        return self.tables.filter(deleted_at=None, concept__deleted_at=None).select_related("concept")

    @property
    def code_works(self) -> bool:
        return not self.ended_at and self.code_expires_at > timezone.now()

    def checked(self, values: Mapping[str, Any]) -> Input:
        settings = validate(WorkshopSettings, values)
        chosen = settings.worksheet_id
        if chosen and not Worksheet.objects.filter(pk=chosen, concept__project=self.project).exists():
            raise Refused.because(f"The project has no worksheet {chosen}.", "worksheet")
        return settings


class WorkshopPart(ProjectPart):
    lineage = ("workshop", "project")

    workshop_id: int

    class Meta:
        abstract = True


class Participant(WorkshopPart):
    workshop = models.ForeignKey(Workshop, models.CASCADE, related_name="participants")
    user = models.ForeignKey(User, models.PROTECT, related_name="participations")
    discipline = models.CharField(max_length=60, blank=True)
    is_guest = models.BooleanField(default=False, help_text="Admitted by the code, and not by a role in the project.")
    votes = models.BooleanField(default=True)
    removed = models.BooleanField(default=False)
    joined_at = models.DateTimeField(auto_now_add=True)
    seen_at = models.DateTimeField()
    left_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["workshop", "user"], name="one_seat_each")]

    def __str__(self) -> str:
        return str(self.user)

    @property
    def is_present(self) -> bool:
        return not self.removed and not self.left_at and timezone.now() - self.seen_at < PRESENT_FOR


class FailedJoin(models.Model):
    """A wrong code. Kept in the database, so that the throttle holds over all web processes."""

    network = models.CharField(max_length=60)
    at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"wrong code from {self.network}"
