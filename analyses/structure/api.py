from typing import Any, ClassVar

from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from pydantic import BaseModel
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.machine.document import MachineItem, MachineLimitState
from analyses.core.machine.matrix import Matrix
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.projects.models import Concept, Project, Study
from analyses.projects.serializers import ConceptSerializer, ValuesSerializer
from analyses.projects.standings import evaluate_project
from analyses.structure import inputs
from analyses.structure.machines import Machine
from analyses.structure.models import Item, LimitState
from analyses.structure.search import Findings, search
from analyses.structure.services import items, places
from analyses.structure.services.concepts import copy_concept
from analyses.structure.standings import matrix_of


class ItemSerializer(ValuesSerializer):
    model = Item
    links = ("project",)


class LimitStateSerializer(ValuesSerializer):
    model = LimitState
    links = ("project",)


class _Parts(PartList):
    model: ClassVar[Any]
    filterset_class = RecordFilter

    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        return self.created(
            items.add_part(self.model, project=self.parent_part(), actor=actor_of(request), values=body(request))
        )


@extend_schema_view(post=extend_schema(request=MachineItem, responses={201: ItemSerializer}))
class Items(_Parts):
    """The parts of the machine, as a tree."""

    model = Item
    serializer_class = ItemSerializer


@extend_schema_view(post=extend_schema(request=MachineLimitState, responses={201: LimitStateSerializer}))
class LimitStates(_Parts):
    """What must not happen to each item."""

    model = LimitState
    serializer_class = LimitStateSerializer


class ItemDetail(RecordDetail):
    model = Item
    serializer_class = ItemSerializer
    destroy = staticmethod(items.delete_part)


class ItemRestore(RecordRestore):
    model = Item
    serializer_class = ItemSerializer


class LimitStateDetail(RecordDetail):
    model = LimitState
    serializer_class = LimitStateSerializer
    destroy = staticmethod(items.delete_part)


class LimitStateRestore(RecordRestore):
    model = LimitState
    serializer_class = LimitStateSerializer


class Outline(APIView):
    @extend_schema(request=inputs.Outline, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Add items and limit states from an indented list, or the items of an FMEA."""
        items.add_outline(project=fetch(Project, pk, actor_of(request)), actor=actor_of(request), values=body(request))
        return Response(status=204)


class Placed(BaseModel):
    placed: int


class Suggestions(APIView):
    @extend_schema(request=inputs.SuggestionChoice, responses=Placed)
    def post(self, request: Request, pk: int) -> Response:
        """Place studies by their names, making the items and limit states that they need."""
        project = fetch(Project, pk, actor_of(request))
        return Response(
            {"placed": places.accept_suggestions(project=project, actor=actor_of(request), values=body(request))}
        )


class PlaceOfStudy(APIView):
    @extend_schema(responses=inputs.Place)
    def get(self, request: Request, pk: int) -> Response:
        """Where a study of any kind stands in the structure."""
        return Response(Machine(fetch(Study, pk, actor_of(request)).owning_project).place_of(pk).model_dump())

    @extend_schema(request=inputs.Place, responses=inputs.Place)
    def patch(self, request: Request, pk: int) -> Response:
        """Move it. The tables that it was promoted from and to move with it."""
        study = fetch(Study, pk, actor_of(request))
        return Response(places.place_study(study=study, actor=actor_of(request), values=body(request)).model_dump())


class Standing(APIView):
    @extend_schema(responses=Matrix)
    def get(self, request: Request, pk: int) -> Response:
        """Limit states by concepts, and whether each concept meets its criteria."""
        project = fetch(Project, pk, actor_of(request))
        return Response(
            matrix_of(Machine(project), evaluate_project(project, actor_of(request))).model_dump(mode="json")
        )


class CopyOfConcept(APIView):
    @extend_schema(request=inputs.ConceptCopy, responses={201: ConceptSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Copy every analysis, with its place and its links. Evidence stays where it is, and serves both."""
        copy = copy_concept(
            concept=fetch(Concept, pk, actor_of(request)), actor=actor_of(request), values=body(request)
        )
        return Response(ConceptSerializer(copy).data, status=201)


class Search(APIView):
    @extend_schema(parameters=[OpenApiParameter("q", description="Words that must all occur.")], responses=Findings)
    def get(self, request: Request) -> Response:
        """Items, limit states, studies, sources and failure modes in all your projects."""
        return Response(search(request.GET.get("q", ""), actor_of(request)).model_dump())
