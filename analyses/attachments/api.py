from typing import Any

import django_filters
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.actions.subjects import with_subjects
from analyses.attachments import services, views
from analyses.attachments.models import Attachment
from analyses.attachments.serializers import AttachmentSerializer
from analyses.common.api.filters import IdFilter
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, flag_in, uploaded
from analyses.common.pages import number_in
from analyses.core.errors import Refused
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView

_OPTIONS = [
    OpenApiParameter("filename", str, description="Needed if the file is the body. Its ending tells a picture."),
    OpenApiParameter("caption", str),
    OpenApiParameter("in_report", bool, default=True),
    OpenApiParameter("subject_type", str, description="As for a finding. By default the whole project."),
    OpenApiParameter("subject_id", int),
]


class AttachmentFilter(RecordFilter):
    study = IdFilter()
    subject_type = django_filters.CharFilter()


class Attachments(PartList):
    """A project's attachments, also those whose subject is deleted."""

    model = Attachment
    serializer_class = AttachmentSerializer
    filterset_class = AttachmentFilter
    parser_classes = FILE_PARSERS

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("study__concept", "file").defer("file__content")

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return with_subjects(super().paginate_queryset(queryset) or ())

    @extend_schema(request=FILE_BODY, parameters=_OPTIONS, responses={201: AttachmentSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Attach a file. A picture is encoded again, so its checksum is not that of what you sent."""
        project = self.parent_part(Attachment.editor)
        content, name = uploaded(request)
        if not name:
            raise Refused.because("Give the file's name.", "filename")
        if misplaced := sorted(set(request.POST) - {"file"}):
            raise Refused.because("Give it in the address, and only the file in the form.", misplaced[0])
        values = {
            "caption": request.GET.get("caption", ""),
            "in_report": flag_in(request, "in_report", default=True),
            "subject_type": request.GET.get("subject_type", ""),
            "subject_id": number_in(request.GET, "subject_id"),
        }
        return self.created(
            services.attach_file(project=project, actor=actor_of(request), name=name, content=content, values=values)
        )


class _AttachmentView(RecordView):
    model = Attachment
    serializer_class = AttachmentSerializer

    def reply(self, record: Any, status: int = 200) -> Response:
        return super().reply(with_subjects([record])[0], status)


class AttachmentDetail(_AttachmentView, RecordDetail):
    pass


class AttachmentRestore(_AttachmentView, RecordRestore):
    pass


class AttachmentFile(APIView):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The file, as a download."""
        return views.file(request, pk)
