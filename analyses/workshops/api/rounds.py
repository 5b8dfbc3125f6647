from dataclasses import asdict
from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.common.api.messages import body
from analyses.common.pages import number_in
from analyses.core.workshop.disagreement import RESAMPLES, SEED
from analyses.fmea.models import Worksheet
from analyses.projects.access import fetch
from analyses.tables.models import Table
from analyses.workshops import inputs, serializers
from analyses.workshops.access import Seat, reach
from analyses.workshops.api.base import SeatList, SeatView
from analyses.workshops.insights import Insight, insights_of
from analyses.workshops.models import Round
from analyses.workshops.serializers import RoundSerializer, RoundStateSerializer, VoteSerializer
from analyses.workshops.services import rounds, voting
from analyses.workshops.tally import progress_of, readable_votes, tally


def _state(request: Request, round: Round, status: int = 200) -> Response:
    tallies = tally(round, actor_of(request))
    state = {
        **RoundSerializer(round).data,
        "questions": serializers.QuestionSerializer(tallies, many=True).data,
        "progress": serializers.ProgressSerializer(progress_of(round), many=True).data,
        "results": serializers.QuestionResultSerializer([t for t in tallies if t.question.revealed_at], many=True).data,
    }
    return Response(state, status=status)


class RoundFilter(django_filters.FilterSet):  # type: ignore[misc]
    state = django_filters.ChoiceFilter(choices=Round.State.choices)


class TableRounds(ListAPIView[Any]):
    """The rounds that a table has been in."""

    queryset = Round.objects.none()
    serializer_class = RoundSerializer
    filterset_class = RoundFilter

    def get_queryset(self) -> QuerySet[Round]:
        table = fetch(Table, self.kwargs["pk"], actor_of(self.request))
        return Round.objects.filter(questions__source__table=table, workshop__deleted_at=None).distinct()

    @extend_schema(request=inputs.NewRound, responses={201: RoundStateSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Open a blind round."""
        table = fetch(Table, pk, actor_of(request))
        return _state(request, rounds.open_round(table=table, actor=actor_of(request), values=body(request)), 201)


class WorksheetRounds(ListAPIView[Any]):
    """The rounds that an FMEA or a risk register has been in."""

    queryset = Round.objects.none()
    serializer_class = RoundSerializer
    filterset_class = RoundFilter

    def get_queryset(self) -> QuerySet[Round]:
        return fetch(Worksheet, self.kwargs["pk"], actor_of(self.request)).rounds.filter(workshop__deleted_at=None)

    @extend_schema(request=inputs.NewRatingRound, responses={201: RoundStateSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Open a blind round on its ratings."""
        worksheet, actor = fetch(Worksheet, pk, actor_of(request)), actor_of(request)
        return _state(request, rounds.open_rating_round(worksheet=worksheet, actor=actor, values=body(request)), 201)


class WorkshopRounds(SeatList):
    """A workshop's rounds."""

    model = Round
    serializer_class = RoundSerializer
    filterset_class = RoundFilter

    def parts(self, seat: Seat) -> QuerySet[Any]:
        return seat.workshop.rounds.all()


@admits_guests
class RoundView(APIView):
    def round(self) -> Round:
        round: Round = reach(Round, self.kwargs["pk"], actor_of(self.request))[0]
        return round

    def act(self, service: Any, request: Request, status: int = 200) -> Response:
        return _state(request, service(round=self.round(), actor=actor_of(request), values=body(request)), status)


class RoundDetail(RoundView):
    @extend_schema(responses=RoundStateSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Its sources, who has voted, and the spread of each source that is revealed."""
        return _state(request, self.round())


class Votes(RoundView, ListAPIView[Any]):
    serializer_class = VoteSerializer
    filter_backends = []

    @extend_schema(
        parameters=[
            OpenApiParameter("source", int),
            OpenApiParameter("failure_mode", int),
            OpenApiParameter("voter", int, description="A user's id."),
        ]
    )
    def get(self, request: Request, *arguments: Any, **options: Any) -> Response:
        """Your own votes, and everyone's on the sources that are revealed."""
        return self.list(request)

    def get_queryset(self) -> Any:
        # Filtered after names are taken off, so that asking by voter finds nothing anonymous.
        source, mode, voter = (number_in(self.request.GET, name) for name in ("source", "failure_mode", "voter"))
        return [
            vote
            for vote in readable_votes(self.round(), actor_of(self.request))
            if source in (None, vote.source)
            and mode in (None, vote.failure_mode)
            and (voter is None or (vote.voter and vote.voter.pk == voter))
        ]

    @extend_schema(request=inputs.Ballot, responses={204: None})
    def post(self, request: Request, pk: int) -> Response:
        """Vote, abstain, give a reason, or change any of these, on any number of sources."""
        voting.cast_votes(round=pk, actor=actor_of(request), values=body(request))
        return Response(status=204)


class Move(RoundView):
    @extend_schema(request=inputs.LineChoice, responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Take the phones and the projector to a source."""
        return self.act(rounds.move_to, request)


class Reveal(RoundView):
    @extend_schema(request=inputs.Revealing, responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """End the voting on one source or all, and show the votes."""
        return self.act(rounds.reveal_round, request)


class Settle(RoundView):
    @extend_schema(request=inputs.Settling, responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Write agreed values into the tables. Accepting medians spares a source that was edited after the reveal."""
        return self.act(voting.settle_scores, request)


class Again(RoundView):
    @extend_schema(request=inputs.LineChoice, responses={201: RoundStateSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Open a new round on one revealed source."""
        return self.act(rounds.vote_again, request, 201)


class Close(RoundView):
    @extend_schema(responses=RoundStateSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Finish the round. Votes that are not revealed stay hidden for good."""
        return _state(request, rounds.close_round(round=self.round(), actor=actor_of(request)))


def _level(insight: Insight) -> serializers.LevelDisagreement:
    def about_source(entry: Any) -> dict[str, Any]:
        return {**asdict(entry), "source": insight.source_id(entry.table, entry.position), "name": entry.label}

    found = insight.disagreement
    return serializers.LevelDisagreement.model_validate(
        {
            **asdict(found),
            "level": insight.level,
            "discuss_first": list(map(about_source, found.discuss_first)),
            "leads": list(map(about_source, found.leads)),
        }
    )


class Disagreement(SeatView):
    @extend_schema(responses=serializers.Disagreements)
    def get(self, request: Request, pk: int) -> Response:
        """What to discuss first, and what resampling the voters gives, from each source's latest revealed votes."""
        levels = list(map(_level, insights_of(self.seat().workshop)))
        return Response(serializers.Disagreements(resamples=RESAMPLES, seed=SEED, levels=levels).model_dump())
