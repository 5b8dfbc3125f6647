from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.tables.models import Source, Table, TablePart


class Round(TablePart):
    """The team scores a table's sources without seeing each other's numbers."""

    class State(models.TextChoices):
        OPEN = "open"
        REVEALED = "revealed"
        FINISHED = "finished"
        CANCELLED = "cancelled"  # closed before the reveal, so its votes stay hidden for good

    table = models.ForeignKey(Table, models.CASCADE, related_name="rounds")
    number = models.PositiveIntegerField()
    state = models.CharField(max_length=20, choices=State, default=State.OPEN)
    opened_at = models.DateTimeField()
    revealed_at = models.DateTimeField(null=True)
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["table", "number"], name="one_round_per_number"),
            models.UniqueConstraint(fields=["table"], condition=models.Q(closed_at=None), name="one_round_at_a_time"),
        ]

    def __str__(self) -> str:
        return f"Round {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("round", args=[self.pk])


class Scores(models.Model):
    sensitivity = models.FloatField(null=True)
    size = models.FloatField(null=True)

    class Meta:
        abstract = True


class Vote(Scores):
    """Read these through `tally.readable_votes` only, which keeps the round blind."""

    round = models.ForeignKey(Round, models.CASCADE, related_name="votes")
    source = models.ForeignKey(Source, models.CASCADE, related_name="+")
    voter = models.ForeignKey(User, models.PROTECT, related_name="votes")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["round", "source", "voter"], name="one_vote_each")]

    def __str__(self) -> str:
        return f"vote {self.pk}"


class Settlement(Scores):
    """What the team agreed on. The table may be edited afterwards; this stays."""

    round = models.ForeignKey(Round, models.CASCADE, related_name="settlements")
    source = models.ForeignKey(Source, models.CASCADE, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["round", "source"], name="one_settlement_each")]

    def __str__(self) -> str:
        return f"settlement {self.pk}"
