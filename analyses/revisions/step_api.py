"""The API for signing in three steps, and for the rules that may require it."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.common.downloads import download
from analyses.core.revisions import Frozen
from analyses.jobs.api import accepted
from analyses.jobs.models import Job
from analyses.jobs.serializers import JobSerializer
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.projects.models import Project
from analyses.revisions import step_views, steps
from analyses.revisions.inputs import SendingBack, SignOff, SignOffRequirements, StepSigning
from analyses.revisions.models import Preparation
from analyses.revisions.rules import rules_of, set_rules
from analyses.revisions.serializers import PreparationSerializer, RevisionSerializer, SignOffRulesSerializer
from analyses.revisions.services import prepare_revision


def _asked(request: Request, pk: int) -> dict[str, Any]:
    actor = actor_of(request)
    return {"preparation": fetch(Preparation, pk, actor), "actor": actor, "values": body(request)}


class Rules(APIView):
    @extend_schema(responses=SignOffRulesSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """What the project requires of a revision."""
        return Response(SignOffRulesSerializer(rules_of(fetch(Project, pk, actor_of(request)))).data)

    @extend_schema(request=SignOffRequirements, responses=SignOffRulesSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Switch requirements on or off. Later revisions say who switched one off."""
        project = fetch(Project, pk, actor := actor_of(request))
        return Response(SignOffRulesSerializer(set_rules(project=project, actor=actor, values=body(request))).data)


class Preparations(PartList):
    """The revisions that were prepared for a check, the newest first."""

    model = Preparation
    serializer_class = PreparationSerializer

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().prefetch_related("signatures")

    @extend_schema(request=SignOff, responses={201: PreparationSerializer, 202: JobSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Freeze, and sign as its preparer. A large report gives a job."""
        made = prepare_revision(project=self.parent_part(), actor=actor_of(request), values=body(request))
        return accepted(made) if isinstance(made, Job) else Response(PreparationSerializer(made).data, status=201)


class PreparationDetail(APIView):
    @extend_schema(responses=PreparationSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Read it, with its signatures so far."""
        return Response(PreparationSerializer(fetch(Preparation, pk, actor_of(request))).data)


class PreparedContent(APIView):
    @extend_schema(responses=Frozen)
    def get(self, request: Request, pk: int) -> HttpResponse:
        """The very bytes that its revision will hold."""
        preparation = fetch(Preparation, pk, actor_of(request))
        name = f"{preparation.project} revision {preparation.frozen.number} prepared"
        return download(preparation.content, name=name, extension="json", content_type="application/json")


class PreparedPdf(APIView):
    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its report, as it was prepared."""
        return step_views.pdf(request, pk)


class Check(APIView):
    @extend_schema(request=StepSigning, responses=PreparationSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Sign as its checker."""
        return Response(PreparationSerializer(steps.check_revision(**_asked(request, pk))).data)


class Release(APIView):
    @extend_schema(request=StepSigning, responses={201: RevisionSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Sign last, and make it a revision."""
        return Response(RevisionSerializer(steps.release_revision(**_asked(request, pk))).data, status=201)


class Withdraw(APIView):
    @extend_schema(request=SendingBack, responses=PreparationSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Send it back, so that another can be prepared."""
        return Response(PreparationSerializer(steps.withdraw_preparation(**_asked(request, pk))).data)
