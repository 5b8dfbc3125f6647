import uuid
from urllib.parse import urlsplit

from django.db import models
from django.urls import reverse
from django.utils import timezone

from analyses.accounts.models import User
from analyses.notices.messages import TOPICS
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart
from analyses.projects.roles import Role


class Watch(models.Model):
    """How far a project has been told of."""

    project = models.OneToOneField(Project, models.CASCADE, related_name="watch")
    last_event = models.PositiveBigIntegerField(default=0)
    last_change = models.PositiveBigIntegerField(default=0)
    verdicts = models.JSONField(default=dict, help_text="As they were shown, by study id.")
    version = models.CharField(max_length=50, blank=True, help_text="Of the product that calculated them.")
    day = models.DateField(null=True, help_text="Of the last look.")
    has_past = models.BooleanField(default=False, help_text="What the first look finds due is not news.")
    not_before = models.DateTimeField(default=timezone.now, help_text="Ahead while a worker has claimed it.")

    def __str__(self) -> str:
        return f"watch on project {self.project_id}"


class ToldOnce(models.Model):
    """The key of a message that is not repeated. It outlives the news."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="+", db_index=False)
    key = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "key"], name="told_only_once")]

    def __str__(self) -> str:
        return self.key


class Sweep(models.Model):
    """One row, which keeps the servers from queueing a sweep while another is on its way."""

    not_before = models.DateTimeField()

    def __str__(self) -> str:
        return "the sweep for notices"


class News(models.Model):
    """A message as it was told. People get it as notices, and webhooks as deliveries."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    type = models.CharField(max_length=50)
    title = models.TextField()
    detail = models.TextField(blank=True)
    page = models.TextField()
    subject_type = models.CharField(max_length=30, blank=True)
    subject_id = models.PositiveBigIntegerField(null=True)
    data = models.JSONField(default=dict)
    at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        verbose_name_plural = "news"

    def __str__(self) -> str:
        return self.title


class Notice(models.Model):
    """Read these through `inbox.py` only, which checks that their user still has access."""

    news = models.ForeignKey(News, models.CASCADE, related_name="notices")
    user = models.ForeignKey(User, models.CASCADE, related_name="+", db_index=False)
    is_read = models.BooleanField(default=False)
    awaits_mail = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["user", "is_read"], name="notices_by_user"),
            models.Index(fields=["user"], condition=models.Q(awaits_mail=True), name="notices_to_mail"),
        ]

    def __str__(self) -> str:
        return f"notice {self.pk}"


class Mailbox(models.Model):
    """A user without one gets e-mail."""

    user = models.OneToOneField(User, models.CASCADE, related_name="mailbox")
    by_email = models.BooleanField(default=True)
    not_before = models.DateTimeField(default=timezone.now, help_text="Ahead during a sending, and after a failed one.")

    def __str__(self) -> str:
        return f"mailbox of user {self.user_id}"


class Webhook(ProjectPart):
    project = models.ForeignKey(Project, models.CASCADE, related_name="webhooks")
    url = models.TextField()
    secret = models.CharField(max_length=100)
    topics = models.JSONField(default=list, help_text="Empty means all.")
    active = models.BooleanField(default=True)
    keeper = models.ForeignKey(User, models.PROTECT, related_name="+", help_text="It sends while they are an owner.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        """Only the host, since the history is no place for a path that may hold a key."""
        return urlsplit(self.url).netloc

    def get_absolute_url(self) -> str:
        return reverse("webhook", args=[self.pk])

    def wants(self, news: News) -> bool:
        return not self.topics or news.type.partition(".")[0] in self.topics

    @property
    def topics_in_words(self) -> str:
        return "; ".join(TOPICS.get(each, each) for each in self.topics) or "All events"

    @property
    def has_keeper(self) -> bool:
        owners = self.project.memberships.filter(role=Role.OWNER, user__is_active=True)
        return owners.filter(user=self.keeper_id).exists()


class Delivery(ProjectPart):
    class State(models.TextChoices):
        WAITING = "waiting"
        DELIVERED = "delivered"
        FAILED = "failed"

    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries")
    news = models.ForeignKey(News, models.CASCADE, related_name="+")
    key = models.UUIDField(default=uuid.uuid4)
    state = models.CharField(max_length=20, choices=State, default=State.WAITING.value)
    attempts = models.JSONField(default=list, help_text="Each has its time, the reply's status and the outcome.")
    next_at = models.DateTimeField(null=True, default=timezone.now, db_index=True, help_text="Null once it has ended.")

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "deliveries"

    def __str__(self) -> str:
        return self.message_id

    @property
    def message_id(self) -> str:
        return f"msg_{self.key.hex}"

    @property
    def tone(self) -> str:
        """The class of its badge."""
        return {"delivered": "good", "failed": "bad"}.get(self.state, "warn" if self.attempts else "")
