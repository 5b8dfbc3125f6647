from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import IdFilter
from analyses.common.api.messages import body, if_match
from analyses.common.api.schema import IF_MATCH
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.workshops import inputs, services
from analyses.workshops.models import Round, Vote
from analyses.workshops.serializers import (
    ProgressSerializer,
    RoundSerializer,
    RoundStateSerializer,
    TallySerializer,
    VoteSerializer,
)
from analyses.workshops.tally import progress_of, readable_votes, tally_round


def _state(request: Request, round: Round, status: int = 200) -> Response:
    state = {**RoundSerializer(round).data, "progress": ProgressSerializer(progress_of(round), many=True).data}
    if not round.revealed_at:
        return Response({**state, "results": None}, status=status)
    tallies = tally_round(round, actor_of(request), list(round.table.live_sources()))
    return Response({**state, "results": TallySerializer(tallies, many=True).data}, status=status)


def _round(request: Request, pk: int) -> Round:
    return fetch(Round, pk, actor_of(request))


class RoundFilter(django_filters.FilterSet):  # type: ignore[misc]
    state = django_filters.ChoiceFilter(choices=Round.State.choices)


class Rounds(PartList):
    """A table's rounds."""

    model = Round
    serializer_class = RoundSerializer
    filterset_class = RoundFilter

    @extend_schema(responses={201: RoundStateSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Open a blind round on a basic table."""
        return _state(request, services.open_round(table=self.parent_part(), actor=actor_of(request)), 201)


class RoundDetail(APIView):
    @extend_schema(responses=RoundStateSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Who has voted, and after the reveal each source's spread."""
        return _state(request, _round(request, pk))


class VoteFilter(django_filters.FilterSet):  # type: ignore[misc]
    source = IdFilter()
    voter = IdFilter()


class Votes(ListAPIView[Any]):
    """Your own votes; after the reveal, everyone's."""

    queryset = Vote.objects.none()
    serializer_class = VoteSerializer
    filterset_class = VoteFilter

    def get_queryset(self) -> QuerySet[Vote]:
        return readable_votes(_round(self.request, self.kwargs["pk"]), actor_of(self.request))

    @extend_schema(request=inputs.Ballot, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Vote, or change your vote, on any number of sources."""
        services.cast_votes(round=_round(request, pk), actor=actor_of(request), values=body(request))
        return Response(status=204)


class Reveal(APIView):
    @extend_schema(responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """End the voting and show everyone's scores."""
        return _state(request, services.reveal_round(round=_round(request, pk), actor=actor_of(request)))


class Settle(APIView):
    @extend_schema(request=inputs.Settling, responses=RoundStateSerializer, parameters=[IF_MATCH])
    def post(self, request: Request, pk: int) -> Response:
        """Write agreed scores into the table. `If-Match` takes the table's ETag."""
        round = services.settle_scores(
            round=_round(request, pk), actor=actor_of(request), values=body(request), precondition=if_match(request)
        )
        return _state(request, round)


class Close(APIView):
    @extend_schema(responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Finish a revealed round, or cancel an open one."""
        return _state(request, services.close_round(round=_round(request, pk), actor=actor_of(request)))
