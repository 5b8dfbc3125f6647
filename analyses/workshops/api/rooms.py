from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import READ_ONLY, actor_of, token_of
from analyses.accounts.services.tokens import create_token
from analyses.common.api.messages import body, if_match
from analyses.common.api.schema import IF_MATCH
from analyses.common.errors import Forbidden
from analyses.live.models import Event
from analyses.projects.api.base import PartList, RecordFilter, RecordRestore
from analyses.projects.api.projects import EventFilter
from analyses.projects.serializers import EventSerializer
from analyses.workshops import inputs
from analyses.workshops.access import Seat, reach
from analyses.workshops.api.base import SeatList, SeatView
from analyses.workshops.models import Participant, Workshop
from analyses.workshops.serializers import CodeSerializer, JoinedSerializer, ParticipantSerializer, WorkshopSerializer
from analyses.workshops.services import attendance, rooms


class Workshops(PartList):
    """A project's workshops."""

    model = Workshop
    serializer_class = WorkshopSerializer
    filterset_class = RecordFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("leader").prefetch_related("tables")

    @extend_schema(request=inputs.NewWorkshop, responses={201: WorkshopSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a workshop, with you as its facilitator."""
        return self.created(
            rooms.create_workshop(project=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class WorkshopView(SeatView):
    serializer_class = WorkshopSerializer

    def act(self, service: Any, request: Request) -> Response:
        return self.reply(service(workshop=self.seat("lead").workshop, actor=actor_of(request), values=body(request)))


class WorkshopDetail(WorkshopView):
    input_model = inputs.WorkshopSettings

    def get(self, request: Request, pk: int) -> Response:
        """Read it. The ETag is its version."""
        return self.reply(self.seat().workshop)

    @extend_schema(parameters=[IF_MATCH])
    def patch(self, request: Request, pk: int) -> Response:
        """Rename it, lock it, move the agenda on, or choose what the projector shows."""
        workshop, actor = self.seat().workshop, actor_of(request)
        return self.reply(
            rooms.update_workshop(workshop=workshop, actor=actor, values=body(request), precondition=if_match(request))
        )

    @extend_schema(parameters=[IF_MATCH])
    def delete(self, request: Request, pk: int) -> Response:
        """Delete it. It can be restored."""
        rooms.delete_workshop(
            workshop=self.seat("lead").workshop, actor=actor_of(request), precondition=if_match(request)
        )
        return Response(status=204)


class WorkshopRestore(RecordRestore):
    model = Workshop
    serializer_class = WorkshopSerializer


class Tables(WorkshopView):
    @extend_schema(request=inputs.TableChoice)
    def put(self, request: Request, pk: int) -> Response:
        """Choose the workshop's tables. Those that have been in one of its rounds stay."""
        return self.act(rooms.choose_tables, request)


class Timer(WorkshopView):
    @extend_schema(request=inputs.Timer)
    def post(self, request: Request, pk: int) -> Response:
        """Start or stop the timer."""
        return self.act(rooms.set_timer, request)


class HandOver(WorkshopView):
    @extend_schema(request=inputs.HandOver)
    def post(self, request: Request, pk: int) -> Response:
        """Let another participant lead. They must be at least a scorer in the project."""
        return self.act(rooms.hand_over, request)


class End(WorkshopView):
    def post(self, request: Request, pk: int) -> Response:
        """End the workshop. Its code stops working, and only its actions can still change."""
        return self.reply(rooms.end_workshop(workshop=self.seat().workshop, actor=actor_of(request)))


class Reopen(WorkshopView):
    def post(self, request: Request, pk: int) -> Response:
        """Undo the ending."""
        return self.reply(rooms.reopen_workshop(workshop=self.seat().workshop, actor=actor_of(request)))


class Code(WorkshopView):
    serializer_class = CodeSerializer  # type: ignore[assignment]

    def get(self, request: Request, pk: int) -> Response:
        """The code and link that guests join by."""
        if (token := token_of(request)) and token.read_only:  # whoever has the code can join, and vote
            raise Forbidden(READ_ONLY)
        return self.reply(self.seat("lead").workshop)

    @extend_schema(request=inputs.Renewal)
    def post(self, request: Request, pk: int) -> Response:
        """Replace them. Everyone who has joined stays."""
        return self.act(rooms.renew_code, request)


class Join(APIView):
    permission_classes = []

    @extend_schema(request=inputs.Joining, responses={201: JoinedSerializer})
    def post(self, request: Request) -> Response:
        """Join by code. Without a token you join as a new guest, and get one. Wrong codes are throttled."""
        actor = actor_of(request) if request.user.is_authenticated else None
        participant = attendance.join_workshop(
            actor=actor, address=request.META.get("REMOTE_ADDR", ""), values=body(request)
        )
        token = None if actor else create_token(actor=participant.user, values={"name": "Guest"})[1]
        return Response(JoinedSerializer({"participant": participant, "token": token}).data, status=201)


class Participants(SeatList):
    """Everyone who has joined."""

    model = Participant
    serializer_class = ParticipantSerializer

    def parts(self, seat: Seat) -> QuerySet[Any]:
        return seat.workshop.participants.select_related("user")


class Attendance(SeatView):
    serializer_class = ParticipantSerializer

    @extend_schema(request=inputs.Attendance)
    def post(self, request: Request, pk: int) -> Response:
        """Say that you are here, which holds for about a minute. Keys that you leave out stay as they are."""
        participant = attendance.attend(workshop=self.seat().workshop, actor=actor_of(request), values=body(request))
        return Response(ParticipantSerializer(participant).data)

    def delete(self, request: Request, pk: int) -> Response:
        """Leave. Your votes stay."""
        attendance.leave(workshop=self.seat().workshop, actor=actor_of(request))
        return Response(status=204)


class ParticipantDetail(APIView):
    @extend_schema(request=inputs.Admission, responses=ParticipantSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Remove someone, which discards their unrevealed votes, or readmit them."""
        participant, seat = reach(Participant, pk, actor_of(request))
        participant = attendance.admit_or_remove(participant=participant, actor=seat.user, values=body(request))
        return Response(ParticipantSerializer(participant).data)


class Events(SeatList):
    """What the room's pages are told, oldest first. An event says that something changed, never to what."""

    model = Event
    serializer_class = EventSerializer
    filterset_class = EventFilter

    def parts(self, seat: Seat) -> QuerySet[Any]:
        return seat.workshop.channel.events.all()
