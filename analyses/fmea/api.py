from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, versioned
from analyses.core.fmea import document
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.validation import validate
from analyses.fmea import inputs, services
from analyses.fmea.documents import document_of
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.serializers import StoredFailureModeSerializer, StoredWorksheetSerializer
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.standings import evaluate_study
from analyses.tables.serializers import StoredSourceSerializer


class Worksheets(PartList):
    """A concept's FMEA worksheets and risk registers."""

    model = Worksheet
    serializer_class = StoredWorksheetSerializer
    filterset_class = RecordFilter

    @extend_schema(request=document.WorksheetDocument, responses={201: StoredWorksheetSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a worksheet from a document, which may already hold rows."""
        concept = self.parent_part(Worksheet.editor)
        given = validate(document.WorksheetDocument, body(request))
        return self.created(services.create_worksheet(concept=concept, actor=actor_of(request), document=given))


class WorksheetView(RecordView):
    model = Worksheet
    serializer_class = StoredWorksheetSerializer


class WorksheetDetail(WorksheetView, RecordDetail):
    update = staticmethod(services.update_worksheet)


class WorksheetRestore(WorksheetView, RecordRestore):
    pass


class Document(WorksheetView):
    @extend_schema(responses=document.WorksheetDocument)
    def get(self, request: Request, pk: int) -> Response:
        """The whole worksheet as a document."""
        worksheet = self.record()
        content = document_of(worksheet, worksheet.live_modes()).model_dump(mode="json", exclude_none=True)
        return versioned(request, content, worksheet.version)


class Result(WorksheetView):
    @extend_schema(responses=stored(WorksheetResult))
    def get(self, request: Request, pk: int) -> Response:
        """RPN and criticality before and after action, what to look at first, and the matrix."""
        worksheet = self.record()
        return versioned(request, with_standing(evaluate_study(worksheet)), worksheet.version)


class CopyOfWorksheet(WorksheetView):
    @extend_schema(request=inputs.WorksheetCopy, responses={201: StoredWorksheetSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Copy it to a concept. Rows keep their IDs, and within the project what verifies them."""
        copy = services.copy_worksheet(worksheet=self.record(), actor=actor_of(request), values=body(request))
        return Response(StoredWorksheetSerializer(copy).data, status=201)


class Identifiers(WorksheetView):
    @extend_schema(request=None, responses=StoredWorksheetSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Give an ID to each row that was stored without one."""
        worksheet = services.give_identifiers(worksheet=self.record(), actor=actor_of(request))
        return Response(StoredWorksheetSerializer(worksheet).data)


class SharedScales(WorksheetView):
    @extend_schema(request=None, responses=StoredWorksheetSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Give its scales and zones to the project's other worksheets whose ratings run as far."""
        services.share_scales(worksheet=(worksheet := self.record()), actor=actor_of(request))
        return Response(StoredWorksheetSerializer(worksheet).data)


class FailureModes(PartList):
    """A worksheet's rows."""

    model = FailureMode
    serializer_class = StoredFailureModeSerializer
    filterset_class = RecordFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().prefetch_related("sources")

    @extend_schema(request=document.FailureMode, responses={201: StoredFailureModeSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add a row."""
        worksheet = self.parent_part()
        return self.created(
            services.add_failure_mode(worksheet=worksheet, actor=actor_of(request), values=body(request))
        )


class FailureModeView(RecordView):
    model = FailureMode
    serializer_class = StoredFailureModeSerializer


class FailureModeDetail(FailureModeView, RecordDetail):
    update = staticmethod(services.update_failure_mode)


class FailureModeRestore(FailureModeView, RecordRestore):
    restore = staticmethod(services.restore_failure_mode)


class MakeSource(FailureModeView):
    @extend_schema(request=inputs.Destination, responses={201: StoredSourceSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make the row's cause a source in a table. A source of that name which is already there gets linked."""
        source = services.make_source(mode=self.record(), actor=actor_of(request), values=body(request))
        return Response(StoredSourceSerializer(source).data, status=201)
