from typing import get_args

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from analyses.core.standing import State
from analyses.jobs.kinds import is_stale, standing_of
from analyses.jobs.models import Job


class JobSummarySerializer(serializers.ModelSerializer[Job]):
    url = serializers.SerializerMethodField(help_text="Poll this until the status is done, failed or cancelled.")

    class Meta:
        model = Job
        fields = [
            *("id", "url", "kind", "title", "project", "study", "status", "progress", "error"),
            *("seed", "product_version", "seconds", "created_at", "changed_at"),
        ]

    def get_url(self, job: Job) -> str:
        return reverse("api:job", args=[job.pk])


class JobSerializer(JobSummarySerializer):
    stale = serializers.SerializerMethodField(help_text="It is done, and its inputs have changed since it started.")
    standing = serializers.SerializerMethodField(help_text="Once it is done. Another version's result is stale too.")
    result = serializers.DictField(allow_null=True, read_only=True, help_text="Once it is done, if it makes no file.")
    file = serializers.SerializerMethodField(help_text="Where a finished report is.")

    class Meta(JobSummarySerializer.Meta):
        fields = [*JobSummarySerializer.Meta.fields, "stale", "standing", "result", "file"]

    def get_stale(self, job: Job) -> bool:
        return job.status == Job.Status.DONE and is_stale(job)

    @extend_schema_field(serializers.ChoiceField(get_args(State), allow_null=True))
    def get_standing(self, job: Job) -> State | None:
        return standing_of(job).state if job.status == Job.Status.DONE else None

    def get_file(self, job: Job) -> str | None:
        return reverse("api:job-file", args=[job.pk]) if job.has_file else None
