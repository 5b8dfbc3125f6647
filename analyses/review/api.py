from collections.abc import Callable
from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.actions.subjects import with_subjects
from analyses.common.api.filters import FlagFilter, IdFilter
from analyses.common.api.messages import body
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.review import services
from analyses.review.inputs import FindingClosure, FindingText, NewFinding
from analyses.review.models import Finding
from analyses.review.serializers import ReviewFindingSerializer


def _reply(finding: Finding, status: int = 200) -> Response:
    return Response(ReviewFindingSerializer(with_subjects([finding])[0]).data, status=status)


def _after(service: Callable[..., Finding], request: Request, pk: int) -> Response:
    actor = actor_of(request)
    return _reply(service(finding=fetch(Finding, pk, actor), actor=actor, values=body(request)))


def _by_openness(found: QuerySet[Finding], name: str, is_open: bool) -> QuerySet[Finding]:
    return found.filter(state__in=Finding.OPEN) if is_open else found.exclude(state__in=Finding.OPEN)


class FindingFilter(django_filters.FilterSet):  # type: ignore[misc]
    open = extend_schema_field(bool)(FlagFilter(method=_by_openness))
    study = IdFilter()


class Findings(PartList):
    """A project's findings, also those whose subject is deleted."""

    model = Finding
    serializer_class = ReviewFindingSerializer
    filterset_class = FindingFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("study__concept").prefetch_related("replies")

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return with_subjects(super().paginate_queryset(queryset) or ())

    @extend_schema(request=NewFinding, responses={201: ReviewFindingSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Raise a finding."""
        project = self.parent_part()
        return _reply(services.raise_finding(project=project, actor=actor_of(request), values=body(request)), 201)


class FindingDetail(APIView):
    @extend_schema(responses=ReviewFindingSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """It can be neither changed nor deleted."""
        return _reply(fetch(Finding, pk, actor_of(request)))


class FindingReply(APIView):
    @extend_schema(request=FindingText, responses=ReviewFindingSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Answer it, or add to your own."""
        return _after(services.reply_to, request, pk)


class FindingClose(APIView):
    @extend_schema(request=FindingClosure, responses=ReviewFindingSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Close your own, or as an owner anyone's, with a reason."""
        return _after(services.close_finding, request, pk)


class FindingReopen(APIView):
    @extend_schema(request=FindingText, responses=ReviewFindingSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Reopen your own."""
        return _after(services.reopen_finding, request, pk)
