"""A basic event's figures from the project's failure data."""

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.outcomes import Outcome
from analyses.projects.access import fetch
from faulttrees.core.event_figures import EventFigure
from faulttrees.event_data import followings, outdated_events
from faulttrees.inputs import EventDataChoice, EventDataRenewal
from faulttrees.models import BasicEvent, EventData, FaultTree
from faulttrees.services import event_data


class FollowedFigure(Outcome):
    event: int
    entry: int
    taken: EventFigure
    offered: EventFigure | None


class TreeFailureData(Outcome):
    events: list[FollowedFigure]
    basis: str


def _reply(tree: int) -> Response:
    events = [
        FollowedFigure(event=each.data.event_id, entry=each.data.entry_id, taken=each.data.figure, offered=each.offered)
        for each in followings(EventData.objects.filter(event__study=tree))
    ]
    basis = event_data.basis_of(outdated_events(tree))
    return Response(TreeFailureData(events=events, basis=basis).model_dump(mode="json"))


class EventFigures(APIView):
    @extend_schema(request=EventDataChoice, responses=TreeFailureData)
    def put(self, request: Request, pk: int) -> Response:
        """Give the event one figure of the project's failure data. It follows that until another is typed."""
        event = fetch(BasicEvent, pk, actor_of(request), BasicEvent.editor)
        return _reply(event_data.give_figure(event=event, actor=actor_of(request), values=body(request)).study_id)


class TreeFigures(APIView):
    @extend_schema(responses=TreeFailureData)
    def get(self, request: Request, pk: int) -> Response:
        """The events that follow failure data, each with the figure that it took and the one that is given now."""
        return _reply(fetch(FaultTree, pk, actor_of(request)).pk)

    @extend_schema(request=EventDataRenewal, responses=TreeFailureData)
    def post(self, request: Request, pk: int) -> Response:
        """Take over the figures that have changed."""
        tree = fetch(FaultTree, pk, actor_of(request), FaultTree.editor)
        event_data.take_over_figures(tree=tree, actor=actor_of(request), values=body(request))
        return _reply(pk)
