from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.core.fields import UNIT_LENGTH
from analyses.core.fmea.document import RATINGS
from analyses.fmea.models import FailureMode, Worksheet
from analyses.tables.models import Source
from analyses.workshops.models.rooms import Workshop, WorkshopPart

RATING_LEVEL = "fmea"  # the level of a round on a worksheet
SCALES = ("sensitivity", "mean", "size", *RATINGS)  # all that a vote can hold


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
    worksheet = models.ForeignKey(
        Worksheet, models.CASCADE, null=True, related_name="rounds", help_text="Null in a round on tables."
    )
    admits_new = models.BooleanField(default=False, help_text="A row that is added while the round runs joins it.")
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

    @property
    def subject_noun(self) -> str:
        if self.worksheet is None:
            return "source"
        return "failure mode" if self.worksheet.layout == "fmea" else "risk"

    def live_questions(self) -> "QuestionSet":
        return Question.objects.live().filter(round=self)


class QuestionSet(models.QuerySet["Question"]):
    def live(self) -> "QuestionSet":
        paths = ["source", "source__table", "source__table__concept"]
        paths += ["failure_mode", "failure_mode__worksheet", "failure_mode__worksheet__concept"]
        return self.filter(**{f"{path}__deleted_at": None for path in paths})


class Question(models.Model):
    """One source or failure mode in one round. The same source of several concepts shares a line."""

    class Kind(models.TextChoices):
        SOURCE = "source"
        VARIABLE = "variable"
        EXPONENTIAL = "exponential"  # a variable whose mean is its standard deviation too
        FAILURE_MODE = "failure_mode"
        RISK = "risk"

    round = models.ForeignKey(Round, models.CASCADE, related_name="questions")
    kind = models.CharField(max_length=20, choices=Kind, default=Kind.SOURCE)
    source = models.ForeignKey(Source, models.CASCADE, null=True, related_name="questions")
    failure_mode = models.ForeignKey(FailureMode, models.CASCADE, null=True, related_name="questions")
    line = models.PositiveIntegerField()
    unit = models.CharField(
        max_length=UNIT_LENGTH, blank=True, help_text="Of its size votes: the source's, at the opening."
    )
    revealed_at = models.DateTimeField(null=True)
    # What the team agreed on: each scale, and a rationale. The table may be edited afterwards; this stays.
    settled = models.JSONField(null=True)

    objects = QuestionSet.as_manager()

    class Meta:
        ordering = ["line", "id"]
        constraints = [
            models.UniqueConstraint(fields=["round", "source"], name="one_question_per_source"),
            models.UniqueConstraint(fields=["round", "failure_mode"], name="one_question_per_failure_mode"),
        ]

    def __str__(self) -> str:
        return f"question {self.pk}"

    @property
    def scales(self) -> tuple[str, ...]:
        return ASKED[self.kind]

    @property
    def is_relative(self) -> bool:
        """A source's size without a unit is voted and shown in percent."""
        return self.kind == self.Kind.SOURCE and self.unit in ("", "%")


# The scales of each kind of question. A variable's size is its standard deviation.
ASKED: dict[str, tuple[str, ...]] = {
    Question.Kind.SOURCE: ("sensitivity", "size"),
    Question.Kind.VARIABLE: ("mean", "size"),
    Question.Kind.EXPONENTIAL: ("mean",),
    Question.Kind.FAILURE_MODE: RATINGS,
    Question.Kind.RISK: RATINGS[:2],
}


class Vote(models.Model):
    """Show these through `tally.py` only, which keeps rounds blind and voters anonymous."""

    question = models.ForeignKey(Question, models.CASCADE, related_name="votes", db_index=False)
    # Null for an anonymous vote that came from an archive.
    voter = models.ForeignKey(User, models.PROTECT, null=True, related_name="votes")
    # Copied at the reveal. If it followed later edits, comparing the spreads before and after would unmask a voter.
    discipline = models.CharField(max_length=60, blank=True)
    sensitivity = models.FloatField(null=True)
    mean = models.FloatField(null=True)
    size = models.FloatField(null=True)
    severity = models.FloatField(null=True)
    occurrence = models.FloatField(null=True)
    detection = models.FloatField(null=True)
    size_range = models.JSONField(null=True, help_text="The range that the size was worked out from, if any.")
    abstains = models.BooleanField(default=False)
    reason = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["question", "voter"], name="one_vote_each")]

    def __str__(self) -> str:
        return f"vote {self.pk}"
