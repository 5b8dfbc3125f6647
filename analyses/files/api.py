from functools import partial
from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, LARGE_FILE_PARSERS, flag_in, uploaded, uploaded_file
from analyses.core.exchange.exports import CONTENT_TYPES, TEMPLATES
from analyses.core.exchange.matching import Merged
from analyses.core.exchange.reading import Reading
from analyses.files import services, views
from analyses.files.archive.format import archive_schema
from analyses.files.archive.restoring import restore_archive
from analyses.files.choices import CHOICES
from analyses.files.serializers import ImportReport
from analyses.projects.access import fetch
from analyses.projects.models import Concept, Study
from analyses.projects.serializers import ProjectSerializer
from analyses.readings.queries import PREVIEW, SAVED, read_as_asked
from analyses.readings.serializers import ReadingReport

_EXTENSION = OpenApiParameter("extension", location=OpenApiParameter.PATH, enum=list(CONTENT_TYPES))
_FILE = {
    (200, content_type.partition(";")[0]): OpenApiTypes.OBJECT if extension == "json" else OpenApiTypes.BINARY
    for extension, content_type in CONTENT_TYPES.items()
}


def _report(reading: Reading, pk: int | None = None, merge: Merged | None = None) -> dict[str, Any]:
    document = merge.document if merge else reading.document
    found = {
        "id": pk,
        "content": document.model_dump(mode="json", exclude_none=True) if document else None,
        "differences": merge.differences if merge else [],
    }
    return ImportReport.model_validate({**dict(ReadingReport.of(reading)), **found}).model_dump(mode="json")


class FileView(APIView):
    parser_classes = FILE_PARSERS


class ImportStudy(FileView):
    @extend_schema(
        request=FILE_BODY, parameters=[*CHOICES, *SAVED, PREVIEW], responses={200: ImportReport, 201: ImportReport}
    )
    def post(self, request: Request, pk: int) -> Response:
        """Make a table or a worksheet from xlsx, xls, ods, CSV, tab-separated text or JSON."""
        concept = fetch(Concept, pk, actor_of(request), Study.editor)
        reading = read_as_asked(request, concept.project, partial(services.read_for, None, *uploaded(request)))
        if flag_in(request, "preview"):
            return Response(_report(reading))
        study = services.import_study(concept=concept, actor=actor_of(request), reading=reading)
        return Response(_report(reading, study.pk), status=201)


class ImportOver(FileView):
    model: type[Study] = Study

    @extend_schema(
        request=FILE_BODY,
        parameters=[*CHOICES, *SAVED, PREVIEW, IF_MATCH, OpenApiParameter("remove_missing", bool, default=True)],
        responses=ImportReport,
    )
    def post(self, request: Request, pk: int) -> Response:
        """Bring it in line with a file. Preview it first, and send the preview's ETag as `If-Match`."""
        study = fetch(self.model, pk, actor_of(request), self.model.editor)
        reading = read_as_asked(request, study.owning_project, partial(services.read_for, study, *uploaded(request)))
        removes = flag_in(request, "remove_missing", default=True)
        if flag_in(request, "preview"):
            merge = services.merged_with(study, reading, remove_missing=removes) if reading.document else None
        else:
            merge = services.import_into(
                study=study,
                actor=actor_of(request),
                reading=reading,
                remove_missing=removes,
                precondition=if_match(request),
            )
            study.refresh_from_db(fields=["version"])
        return versioned(request, _report(reading, pk, merge), study.version)


class Export(APIView):
    model: type[Study] = Study

    @extend_schema(parameters=[_EXTENSION], responses=_FILE)
    def get(self, request: Request, pk: int, extension: str) -> HttpResponse:
        """As a file that imports again without loss. The workbook has live formulas."""
        return views.export_study(request, pk, extension, self.model)


class Template(APIView):
    @extend_schema(
        parameters=[_EXTENSION, OpenApiParameter("key", location=OpenApiParameter.PATH, enum=list(TEMPLATES))],
        responses=_FILE,
    )
    def get(self, request: Request, key: str, extension: str) -> HttpResponse:
        """An empty sheet to fill in."""
        return views.empty_template(request, key, extension)


class Archive(APIView):
    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The whole project, less unrevealed votes and the identities of anonymous voters."""
        return views.download_archive(request, pk)


class Restore(APIView):
    parser_classes = LARGE_FILE_PARSERS

    @extend_schema(request=FILE_BODY, responses={201: ProjectSerializer})
    def post(self, request: Request) -> Response:
        """Make a project from an archive, with you as its owner."""
        with uploaded_file(request) as file:
            project = restore_archive(content=file, actor=actor_of(request))
        return Response(ProjectSerializer(project).data, status=201)


class ArchiveSchema(APIView):
    permission_classes = []

    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        """The JSON Schema of `project.json` in an archive."""
        return Response(archive_schema())
