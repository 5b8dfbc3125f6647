"""What only fault trees have."""

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, versioned
from analyses.common.api.uploads import FILE_BODY, FILE_PARSERS, uploaded
from analyses.common.errors import Missing
from analyses.projects.access import fetch
from analyses.projects.models import Concept
from faulttrees.api.studies import serializer_of
from faulttrees.core.files import read_model
from faulttrees.inputs import EventSource
from faulttrees.links import states_of
from faulttrees.models import BasicEvent, EventLink, FaultTree
from faulttrees.services import links
from faulttrees.services.items import create_listed_study
from faulttrees.views.trees import export

FaultTreeSerializer = serializer_of(FaultTree, "concept", "origin", "origin_version")


class OpenPsaImport(APIView):
    parser_classes = FILE_PARSERS

    @extend_schema(request=FILE_BODY, responses={201: FaultTreeSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a fault tree from Open-PSA XML or Galileo. For several files, send each as a part `file` of a form."""
        concept = fetch(Concept, pk, actor_of(request), FaultTree.editor)
        files = [(each.name or "", each.read()) for each in request.FILES.getlist("file")]
        if not files:
            content, name = uploaded(request)
            files = [(name or "model.xml", content)]
        study = create_listed_study(FaultTree, concept=concept, actor=actor_of(request), document=read_model(files))
        return versioned(request, FaultTreeSerializer(study).data, study.version, status=201)


class OpenPsaExport(APIView):
    @extend_schema(responses={(200, "application/xml"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The model as one Open-PSA file."""
        return export(request, pk)


class StoredEventLink(BaseModel):
    study: int
    failure_mode: int | None
    basis: str
    doubt: str = Field(description="Why the event no longer agrees with its source; empty while it does.")


class Link(APIView):
    @extend_schema(responses=StoredEventLink)
    def get(self, request: Request, pk: int) -> Response:
        """What the event stands for, and whether it has gone stale."""
        for state in states_of(EventLink.objects.filter(event=fetch(BasicEvent, pk, actor_of(request)))):
            ids = {"study": state.link.source_id, "failure_mode": state.link.failure_mode_id}
            return Response(
                StoredEventLink.model_validate({**ids, "basis": state.basis, "doubt": state.doubt}).model_dump()
            )
        raise Missing("This event is linked to nothing.")

    @extend_schema(request=EventSource, responses=StoredEventLink)
    def put(self, request: Request, pk: int) -> Response:
        """Link it, or accept what its source says now."""
        links.link_event(event=fetch(BasicEvent, pk, actor_of(request)), actor=actor_of(request), values=body(request))
        return self.get(request, pk)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Unlink it. It keeps its figures."""
        links.unlink_event(event=fetch(BasicEvent, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)
