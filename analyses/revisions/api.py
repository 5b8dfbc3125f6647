from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.common.pages import number_in
from analyses.core.revisions import Frozen
from analyses.jobs.api import accepted
from analyses.jobs.models import Job
from analyses.jobs.serializers import JobSerializer
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.projects.models import Project
from analyses.revisions import views
from analyses.revisions.comparing import differences_from
from analyses.revisions.drafts import Draft
from analyses.revisions.inputs import SignOff
from analyses.revisions.models import Revision
from analyses.revisions.serializers import RevisionDifferences, RevisionDraft, RevisionSerializer
from analyses.revisions.services import sign_off


class Revisions(PartList):
    """A project's signed revisions, the newest first."""

    model = Revision
    serializer_class = RevisionSerializer

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().prefetch_related("preparation__signatures")

    @extend_schema(request=SignOff, responses={201: RevisionSerializer, 202: JobSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Sign and freeze, with you as the approver. A large report gives a job."""
        signed = sign_off(project=self.parent_part(), actor=actor_of(request), values=body(request))
        return accepted(signed) if isinstance(signed, Job) else Response(RevisionSerializer(signed).data, status=201)


class DraftDetail(APIView):
    @extend_schema(parameters=[OpenApiParameter("study", int)], responses=RevisionDraft)
    def get(self, request: Request, pk: int) -> Response:
        """What would be frozen if you signed now."""
        draft = Draft.of(fetch(Project, pk, actor_of(request)), number_in(request.GET, "study"), actor_of(request))
        return Response(
            RevisionDraft(basis=draft.basis, studies=draft.studies, review=draft.review).model_dump(mode="json")
        )


class RevisionDetail(APIView):
    @extend_schema(responses=RevisionSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """It can be neither changed nor deleted."""
        return Response(RevisionSerializer(fetch(Revision, pk, actor_of(request))).data)


class Content(APIView):
    @extend_schema(responses=Frozen)
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its inputs and results. The SHA-256 of these very bytes is its `content_hash`."""
        return views.content(request, pk)


class Pdf(APIView):
    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> HttpResponse:
        """Its report, as it was signed."""
        return views.pdf(request, pk)


class SignedAttachment(APIView):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int, checksum: str) -> HttpResponse:
        """A file as it was signed, even if it has been deleted. Its checksum is in the revision's content."""
        return views.attachment(request, pk, checksum)


class Differences(APIView):
    @extend_schema(
        parameters=[OpenApiParameter("to", int, description="Another revision's number. By default, now.")],
        responses=RevisionDifferences,
    )
    def get(self, request: Request, pk: int) -> Response:
        """What differs in inputs and results."""
        found = differences_from(
            fetch(Revision, pk, actor_of(request)), number_in(request.GET, "to"), actor_of(request)
        )
        return Response(found.model_dump(mode="json"))
