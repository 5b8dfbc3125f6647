from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.core.fields import UNIT_LENGTH
from analyses.tables.models import Source
from analyses.workshops.models.rooms import Workshop, WorkshopPart


class Round(WorkshopPart):
    """The team judges sources without seeing each other's numbers."""

    class State(models.TextChoices):
        OPEN = "open"  # some source is not revealed yet
        REVEALED = "revealed"
        FINISHED = "finished"
        CANCELLED = "cancelled"  # closed with nothing revealed

    workshop = models.ForeignKey(Workshop, models.CASCADE, related_name="rounds")
    number = models.PositiveIntegerField()
    level = models.CharField(max_length=20)
    state = models.CharField(max_length=20, choices=State, default=State.OPEN)
    paced = models.BooleanField()
    anonymous = models.BooleanField()
    line = models.PositiveIntegerField(default=1, help_text="The source that the room is at.")
    opened_at = models.DateTimeField()
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["workshop", "number"], name="one_round_per_number")]

    def __str__(self) -> str:
        return f"Round {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("round", args=[self.pk])

    @property
    def takes_scores(self) -> bool:
        return self.level == "basic"

    def live_questions(self) -> "QuestionSet":
        return Question.objects.live().filter(round=self)


class QuestionSet(models.QuerySet["Question"]):
    def live(self) -> "QuestionSet":
        return self.filter(
            source__deleted_at=None, source__table__deleted_at=None, source__table__concept__deleted_at=None
        )


class Question(models.Model):
    """One source in one round. The same source of several concepts shares a line."""

    round = models.ForeignKey(Round, models.CASCADE, related_name="questions")
    source = models.ForeignKey(Source, models.CASCADE, related_name="questions")
    line = models.PositiveIntegerField()
    unit = models.CharField(
        max_length=UNIT_LENGTH, blank=True, help_text="Of its size votes: the source's, at the opening."
    )
    revealed_at = models.DateTimeField(null=True)
    # What the team agreed on: sensitivity, size and rationale. The table may be edited afterwards; this stays.
    settled = models.JSONField(null=True)

    objects = QuestionSet.as_manager()

    class Meta:
        ordering = ["line", "id"]
        constraints = [models.UniqueConstraint(fields=["round", "source"], name="one_question_per_source")]

    def __str__(self) -> str:
        return f"question {self.pk}"

    @property
    def is_relative(self) -> bool:
        """A size without a unit is voted and shown in percent."""
        return self.unit in ("", "%")

    @property
    def has_lost_its_unit(self) -> bool:
        return self.source.table.level != "basic" and self.unit.strip("%") != self.source.unit.strip("%")


class Vote(models.Model):
    """Show these through `tally.py` only, which keeps rounds blind and voters anonymous."""

    question = models.ForeignKey(Question, models.CASCADE, related_name="votes", db_index=False)
    # Null for an anonymous vote that came from an archive.
    voter = models.ForeignKey(User, models.PROTECT, null=True, related_name="votes")
    # Copied at the reveal. If it followed later edits, comparing the spreads before and after would unmask a voter.
    discipline = models.CharField(max_length=60, blank=True)
    sensitivity = models.FloatField(null=True)
    size = models.FloatField(null=True)
    size_range = models.JSONField(null=True, help_text="The range that the size was worked out from, if any.")
    abstains = models.BooleanField(default=False)
    reason = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["question", "voter"], name="one_vote_each")]

    def __str__(self) -> str:
        return f"vote {self.pk}"
