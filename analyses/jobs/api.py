import django_filters
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import IdFilter
from analyses.common.downloads import REPORT_TYPES
from analyses.jobs import views
from analyses.jobs.access import fetch_job, visible_jobs
from analyses.jobs.models import Job
from analyses.jobs.serializers import JobSerializer, JobSummarySerializer
from analyses.jobs.services.requests import cancel_job


def accepted(job: Job) -> Response:
    data = JobSerializer(job).data
    return Response(data, status=202, headers={"Location": data["url"]})


class JobFilter(django_filters.FilterSet):  # type: ignore[misc]
    project = IdFilter()
    study = IdFilter()
    status = django_filters.ChoiceFilter(choices=Job.Status.choices)


class Jobs(ListAPIView[Job]):
    """Your own jobs, and the checks in your projects; the newest first."""

    serializer_class = JobSummarySerializer
    filterset_class = JobFilter

    def get_queryset(self) -> QuerySet[Job]:
        return Job.objects.none() if getattr(self, "swagger_fake_view", False) else visible_jobs(actor_of(self.request))


class JobDetail(APIView):
    @extend_schema(responses=JobSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Its progress, and in the end its result."""
        return Response(JobSerializer(fetch_job(pk, actor_of(request))).data)


class JobInputs(APIView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request, pk: int) -> Response:
        """What it was given, as that stood when it started."""
        return Response(fetch_job(pk, actor_of(request)).inputs)


class JobFile(APIView):
    @extend_schema(responses={(200, kind): OpenApiTypes.BINARY for kind in REPORT_TYPES.values()})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The report that it made."""
        return views.job_file(request, pk)


class Cancel(APIView):
    @extend_schema(responses=JobSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Stop your own job, or as a facilitator any check in the project."""
        job = cancel_job(job=fetch_job(pk, actor_of(request)), actor=actor_of(request))
        return Response(JobSerializer(job).data)
