from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.fmea.verification import Traceability, traceability_of
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.structure.inputs import TableForMode, Verifier
from analyses.structure.services import verifications
from analyses.structure.verification import trace_project, trace_worksheets
from analyses.tables.serializers import StoredTableSerializer


class OfProject(APIView):
    @extend_schema(responses=Traceability)
    def get(self, request: Request, pk: int) -> Response:
        """Each failure mode of the project, what verifies it, and the verdict now."""
        traces = trace_project(fetch(Project, pk, actor_of(request)), actor_of(request))
        return Response(traceability_of(traces).model_dump(mode="json"))


class OfWorksheet(APIView):
    @extend_schema(responses=Traceability)
    def get(self, request: Request, pk: int) -> Response:
        """Each row, what verifies it, and the verdict now."""
        traces = trace_worksheets(fetch(Worksheet, pk, actor_of(request)).owning_project, [pk])
        return Response(traceability_of(traces).model_dump(mode="json"))


class OfMode(APIView):
    @extend_schema(responses=Verifier)
    def get(self, request: Request, pk: int) -> Response:
        """The limit state or study that verifies the row."""
        return Response(verifications.verifier_of(fetch(FailureMode, pk, actor_of(request))).model_dump())

    @extend_schema(request=Verifier, responses=Verifier)
    def put(self, request: Request, pk: int) -> Response:
        """Say what verifies the row. An empty object takes the link away."""
        mode = fetch(FailureMode, pk, actor_of(request))
        return Response(verifications.verify(mode=mode, actor=actor_of(request), values=body(request)).model_dump())


class TableOfMode(APIView):
    @extend_schema(request=TableForMode, responses={201: StoredTableSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a table on the row's limit state. Item and limit state are made if the row has none."""
        mode = fetch(FailureMode, pk, actor_of(request))
        table = verifications.make_table(mode=mode, actor=actor_of(request), values=body(request))
        return Response(StoredTableSerializer(table).data, status=201)
