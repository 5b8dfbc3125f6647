from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.actions.subjects import Attached
from analyses.core.charts import shortened
from analyses.core.fields import NAME_LENGTH
from analyses.core.revisions.review import STATES_IN_WORDS, FindingState
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart

SECTION = "report section"


class Finding(Attached):
    """An objection or a question. It is never edited or deleted: what happens to it is added as replies."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="findings")
    number = models.PositiveIntegerField()
    text = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=NAME_LENGTH)
    raised_at = models.DateTimeField()
    state: "models.CharField[FindingState, FindingState]" = models.CharField(
        max_length=20, choices=list(STATES_IN_WORDS.items()), default="open"
    )

    OPEN = ("open", "answered")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="finding_numbers_differ")]

    def __str__(self) -> str:
        return f"{self.number}: {shortened(' '.join(self.text.split()), 80)}"

    def get_absolute_url(self) -> str:
        return reverse("finding", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.state in self.OPEN

    @property
    def tone(self) -> str:
        """The class of its badge."""
        return {"open": "bad", "answered": "warn", "closed": "good"}.get(self.state, "")

    def last(self, kind: str) -> "Reply | None":
        return next((each for each in reversed(list(self.replies.all())) if each.kind == kind), None)

    @property
    def exchange(self) -> str:
        """Every reply in order, without the closure that now stands."""
        replies = list(self.replies.all())
        return "\n".join(each.in_words for each in (replies if self.is_open else replies[:-1]))

    @property
    def closure(self) -> str:
        if self.is_open or not (reply := self.last(Reply.Kind.CLOSURE)):
            return ""
        who = f"the owner {reply.author_name}, not by its author," if self.state == "overruled" else reply.author_name
        return f"Closed by {who} on {reply.at:%Y-%m-%d}. {reply.text}".strip()


class Reply(ProjectPart):
    class Kind(models.TextChoices):
        ANSWER = "answer", "answered"
        REMARK = "remark", "remarked on"
        CLOSURE = "closure", "closed"
        REOPENING = "reopening", "reopened"

    lineage = ("finding", "project")

    finding = models.ForeignKey(Finding, models.CASCADE, related_name="replies")
    kind = models.CharField(max_length=20, choices=Kind)
    text = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.CharField(max_length=NAME_LENGTH)
    at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "replies"

    def __str__(self) -> str:
        return f"{self.author_name} {self.get_kind_display()} finding {self.finding}"

    @property
    def in_words(self) -> str:
        step = f" {self.get_kind_display()} it" if self.kind in (self.Kind.CLOSURE, self.Kind.REOPENING) else ""
        return f"{self.author_name}{step}: {self.text}" if self.text else f"{self.author_name}{step}."
