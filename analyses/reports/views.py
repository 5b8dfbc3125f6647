from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import REPORT_TYPES, report_download
from analyses.core.errors import Refused
from analyses.jobs.api import accepted
from analyses.jobs.models import Job
from analyses.jobs.serializers import JobSerializer
from analyses.projects.access import fetch
from analyses.projects.models import Project, Study
from analyses.reports.jobs import is_large, start_report
from analyses.reports.services import render_as, report_of

_FILE = OpenApiParameter(
    "file", enum=[*REPORT_TYPES], default="pdf", description="docx gives an unsigned copy for Word"
)
_FILES = {(200, kind): OpenApiTypes.BINARY for kind in REPORT_TYPES.values()}


def _file_asked(request: HttpRequest) -> str:
    if (file := request.GET.get("file", "pdf")) not in REPORT_TYPES:
        raise Refused.because("A report comes as pdf or docx.", "file")
    return file


def _report(request: HttpRequest, subject: Study | Project, as_job: Callable[[Job], HttpResponse]) -> HttpResponse:
    reader, file = actor_of(request), _file_asked(request)
    if is_large(subject):
        return as_job(start_report(subject=subject, actor=reader, file=file))
    return report_download(render_as(report_of(subject, reader), file), name=subject.name, file=file)


@require_safe
def report(request: HttpRequest, pk: int, model: type[Study] | type[Project]) -> HttpResponse:
    return _report(request, fetch(model, pk, actor_of(request)), redirect)


class Report(APIView):
    model: type[Study] | type[Project] = Project

    def subject(self) -> Study | Project:
        return fetch(self.model, self.kwargs["pk"], actor_of(self.request))

    @extend_schema(parameters=[_FILE], responses={**_FILES, 202: JobSerializer})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its design report. For more than 500 rows or 10 analyses, a job that makes it."""
        return _report(request, self.subject(), accepted)

    @extend_schema(parameters=[_FILE], responses={202: JobSerializer})
    def post(self, request: Request, pk: int) -> HttpResponse:
        """A job that makes its design report, whatever the size."""
        return accepted(start_report(subject=self.subject(), actor=actor_of(request), file=_file_asked(request)))
