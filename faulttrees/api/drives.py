"""What only drive trains have."""

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, versioned
from analyses.common.errors import WrongState
from analyses.projects.access import fetch
from analyses.projects.api.base import RecordView
from analyses.projects.models import Project
from analyses.projects.standings import evaluate_project
from faulttrees.api.studies import serializer_of
from faulttrees.api.trees import FaultTreeSerializer
from faulttrees.choices import choice_among, choices_among
from faulttrees.core.drive.choosing import DriveChoice
from faulttrees.inputs import NodeRenaming, TrainCopy, TreeOfFunction
from faulttrees.models import DriveTrain
from faulttrees.services import drives
from faulttrees.services.library import take_over_library
from faulttrees.views.drives import export

DriveTrainSerializer = serializer_of(DriveTrain, "concept")


class _TrainView(RecordView):
    model = DriveTrain
    serializer_class = DriveTrainSerializer


class Copy(_TrainView):
    @extend_schema(request=TrainCopy, responses={201: DriveTrainSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Copy it within its project."""
        return self.reply(drives.copy_train(train=self.record(), actor=actor_of(request), values=body(request)), 201)


class RenameNode(_TrainView):
    @extend_schema(request=NodeRenaming)
    def post(self, request: Request, pk: int) -> Response:
        """Rename a node in every component and function, or join it to another."""
        drives.rename_node(train=self.record(), actor=actor_of(request), values=body(request))
        return self.reply(self.record())


class TakeOverLibrary(_TrainView):
    @extend_schema(request=None)
    def post(self, request: Request, pk: int) -> Response:
        """Give every component that names a library entry that entry's present figures."""
        take_over_library(train=self.record(), actor=actor_of(request))
        return self.reply(self.record())


class OpenAsTree(_TrainView):
    @extend_schema(request=TreeOfFunction, responses={201: FaultTreeSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Store the cut sets of one function as a fault tree."""
        train = fetch(DriveTrain, pk, actor_of(request), DriveTrain.editor)
        tree = drives.open_as_fault_tree(train=train, actor=actor_of(request), values=body(request))
        return versioned(request, FaultTreeSerializer(tree).data, tree.version, status=201)


class OpenPsaExport(APIView):
    @extend_schema(
        parameters=[OpenApiParameter("function", description="By default, a tree for each.")],
        responses={(200, "application/xml"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its cut sets as fault trees in Open-PSA."""
        return export(request, pk)


class Choice(APIView):
    @extend_schema(
        parameters=[OpenApiParameter("place", description="Only the trains there, such as “Deck / Hoist”.")],
        responses=DriveChoice,
    )
    def get(self, request: Request, pk: int) -> Response:
        """The project's drive trains side by side, and the cheapest that meets the requirements."""
        project = fetch(Project, pk, user := actor_of(request))
        studies, place = evaluate_project(project, user), request.query_params.get("place")
        if place is None:
            choice = choice_among(studies)
        else:
            choice = next((each for each in choices_among(studies) if each.place == place), None)
        if not choice:
            raise WrongState(f"It takes two drive trains {'at that place ' if place else ''}to choose between.")
        return Response(choice.model_dump(mode="json"))
