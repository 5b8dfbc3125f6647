from django.db import models
from django.urls import reverse

from analyses.accounts.models import User
from analyses.projects.models import Project, Study


class Job(models.Model):
    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"
        CANCELLED = "cancelled"

    ACTIVE = (Status.QUEUED, Status.RUNNING)

    owner = models.ForeignKey(User, models.PROTECT, related_name="jobs")
    project = models.ForeignKey(Project, models.CASCADE, null=True, related_name="jobs")
    study = models.ForeignKey(Study, models.CASCADE, null=True, related_name="jobs")
    is_shared = models.BooleanField(default=False, help_text="All members see it, and it is kept with its study.")
    kind = models.CharField(max_length=30)
    title = models.TextField()
    inputs = models.JSONField()
    basis = models.CharField(max_length=64, blank=True, help_text="Tells whether the inputs have changed since.")
    seed = models.PositiveBigIntegerField(null=True)
    product_version = models.CharField(max_length=40)
    status = models.CharField(max_length=20, choices=Status, default=Status.QUEUED, db_index=True)
    progress = models.FloatField(default=0, help_text="From 0 to 1.")
    seconds = models.FloatField(default=0, help_text="The time that workers have spent on it.")
    error = models.TextField(blank=True)
    result = models.JSONField(null=True)
    file = models.BinaryField(null=True)  # an upload until the job ends, and then what it made
    created_at = models.DateTimeField(auto_now_add=True)
    changed_at = models.DateTimeField(help_text="When a worker last took it up, or it ended.")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def is_active(self) -> bool:
        return self.status in self.ACTIVE

    @property
    def has_file(self) -> bool:
        return self.status == self.Status.DONE and self.result is None

    @property
    def standing(self) -> str:
        if self.status == self.Status.RUNNING:
            return f"{100 * self.progress:.0f} % done" if self.progress else "Working"
        return "Waiting for a worker" if self.is_active else self.status.capitalize()


class Part(models.Model):
    """What one Celery task does. The last part puts the others' outputs together. Parts go when their job ends."""

    class Status(models.TextChoices):
        HELD = "held"
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"

    job = models.ForeignKey(Job, models.CASCADE, related_name="parts")
    number = models.PositiveIntegerField()
    is_last = models.BooleanField()
    weight = models.FloatField(help_text="Its share of the job.")
    status = models.CharField(max_length=20, choices=Status, default=Status.HELD)
    attempts = models.PositiveIntegerField(default=0)
    worker = models.TextField(blank=True)
    progress = models.FloatField(default=0)
    heard_at = models.DateTimeField(null=True, help_text="When it was sent, or its worker's last heartbeat.")
    output = models.BinaryField(null=True)

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return f"part {self.number} of job {self.job_id}"


class Worker(models.Model):
    """One that is running, as its supervisor last reported."""

    name = models.TextField(unique=True)
    heard_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.name
