from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.projects.access import fetch
from analyses.projects.models import Project, Study
from analyses.reports import services

_PDF = "application/pdf"


@require_safe
def study_report(request: HttpRequest, pk: int, model: type[Study] = Study) -> HttpResponse:
    study = fetch(model, pk, actor_of(request))
    return download(
        services.study_report(study, actor_of(request)), name=study.name, extension="pdf", content_type=_PDF
    )


@require_safe
def project_report(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    content = services.project_report(project, actor_of(request))
    return download(content, name=project.name, extension="pdf", content_type=_PDF)


class StudyReport(APIView):
    model: type[Study] = Study

    @extend_schema(responses={(200, _PDF): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its design report."""
        return study_report(request, pk, self.model)


class ProjectReport(APIView):
    @extend_schema(responses={(200, _PDF): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The project's design report, with every table and the comparison of concepts."""
        return project_report(request, pk)
