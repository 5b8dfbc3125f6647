from collections.abc import Mapping
from datetime import date
from typing import Any, ClassVar

from django.db import models
from django.db.models import F, Q
from django.urls import reverse
from django.utils import timezone

from analyses.accounts.models import User
from analyses.actions.inputs import ActionValues
from analyses.actions.subjects import Attached
from analyses.core.fields import NAME_LENGTH
from analyses.projects.models import Project
from analyses.projects.records import Record


class ActionQuerySet(models.QuerySet["Action"]):
    def with_their_places(self) -> "ActionQuerySet":
        """Without those whose workshop is deleted, or whose words are no longer where they were written."""
        held = Q(place="") | Q(is_withdrawn=False, study__deleted_at=None, study__concept__deleted_at=None)
        return self.filter(held, workshop__deleted_at=None)

    def listed(self) -> "ActionQuerySet":
        """As the register has them: the open ones first, by their dates."""
        found = self.with_their_places().filter(deleted_at=None).select_related("study__concept", "workshop")
        rank = models.Case(models.When(state="open", then=0), models.When(state="proposed", then=1), default=2)
        return found.order_by(rank, F("due").asc(nulls_last=True), "id")

    def overdue(self) -> "ActionQuerySet":
        return self.filter(state=Action.State.OPEN, due__lt=timezone.localdate())


class Action(Attached, Record):
    """Something that is to be done. With a `place`, its words are written elsewhere; see `places.py`."""

    class State(models.TextChoices):
        PROPOSED = "proposed"
        OPEN = "open"
        DONE = "done"
        DROPPED = "dropped"

    class Place(models.TextChoices):
        REGISTER = ""
        FMEA = "fmea", "its row of the FMEA"
        IMPROVEMENTS = "improvements", "the table's chosen improvements"
        PLAN = "plan", "the table's “Way to approval”"

    input_model = ActionValues

    project = models.ForeignKey(Project, models.CASCADE, related_name="actions")
    workshop = models.ForeignKey("workshops.Workshop", models.CASCADE, null=True, related_name="actions")
    name = models.CharField(max_length=NAME_LENGTH)
    owner = models.CharField(max_length=NAME_LENGTH, blank=True)
    assignee = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    due = models.DateField(null=True)
    state = models.CharField(max_length=20, choices=State, default=State.OPEN.value)
    outcome = models.TextField(blank=True, default="")
    closed_at = models.DateTimeField(null=True)
    closed_by = models.CharField(max_length=NAME_LENGTH, blank=True, default="")
    place = models.CharField(max_length=20, choices=Place, blank=True, default="")
    wording = models.TextField(blank=True, default="", help_text="All its words at its place. A name is shorter.")
    is_withdrawn = models.BooleanField(default=False, help_text="Its words have gone from its place, for now.")

    objects: ClassVar[Any] = ActionQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["subject_type", "subject_id"], name="actions_by_subject")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('register', args=[self.project_id])}#action-{self.pk}"

    def stored(self) -> dict[str, Any]:
        return {**super().stored(), "due": self.due and str(self.due)}

    def assign(self, values: Mapping[str, Any]) -> None:
        super().assign(values)
        self.due = date.fromisoformat(str(self.due)) if self.due else None

    @property
    def text(self) -> str:
        return self.wording or self.name

    @property
    def done(self) -> bool:
        """Nothing is left to do: it is done, or dropped."""
        return self.state in (self.State.DONE, self.State.DROPPED)

    @property
    def is_overdue(self) -> bool:
        return self.state == self.State.OPEN and self.due is not None and self.due < timezone.localdate()

    @property
    def standing(self) -> str:
        return "Overdue" if self.is_overdue else self.state.capitalize()

    @property
    def tone(self) -> str:
        """The class of its badge."""
        return "bad" if self.is_overdue else "good" if self.state == self.State.DONE else ""

    @property
    def assignment(self) -> str:
        date_due = f"by {self.due.day} {self.due:%b %Y}" if self.due else ""
        return ", ".join(filter(None, [self.owner, date_due]))

    @property
    def closure(self) -> str:
        """Who closed it, when, and with what."""
        by = f" by {self.closed_by}" if self.closed_by else ""
        on = f" on {self.closed_at:%Y-%m-%d}" if self.closed_at else ""
        return f"{self.state.capitalize()}{by}{on}. {self.outcome}".strip() if self.done else ""
