from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.workshop import checklists
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore
from analyses.workshops import inputs, serializers
from analyses.workshops.access import Seat, reach
from analyses.workshops.api.base import PartDetail, SeatList, SeatView
from analyses.workshops.board import arrange_cards
from analyses.workshops.models import Card, Checklist
from analyses.workshops.serializers import CardSerializer, StoredChecklistSerializer
from analyses.workshops.services import board


class Cards(SeatList):
    """The cards on the board."""

    model = Card
    serializer_class = CardSerializer

    def parts(self, seat: Seat) -> QuerySet[Any]:
        return seat.workshop.cards.filter(deleted_at=None).select_related("author").prefetch_related("sources")

    @extend_schema(request=inputs.CardContent, responses={201: CardSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add a card."""
        return self.reply(
            board.add_card(workshop=self.seat().workshop, actor=actor_of(request), values=body(request)), 201
        )


class CardDetail(PartDetail):
    model = Card
    serializer_class = CardSerializer
    update = staticmethod(board.update_card)
    destroy = staticmethod(board.delete_card)


class CardRestore(RecordRestore):
    model = Card
    serializer_class = CardSerializer


class MakeSource(SeatView):
    serializer_class = CardSerializer

    @extend_schema(request=inputs.TableChoice)
    def post(self, request: Request, pk: int) -> Response:
        """Make the card a source, by default in the workshop's tables. A source of that name gets linked instead."""
        card, seat = reach(Card, pk, actor_of(request), "lead")
        return self.reply(board.make_source(card=card, actor=seat.user, values=body(request)))


class Diagrams(SeatView):
    @extend_schema(responses=serializers.Diagrams)
    def get(self, request: Request, pk: int) -> Response:
        """The fishbone and the P-diagram, as SVG."""
        cards = arrange_cards(self.seat().workshop)
        drawings = [
            serializers.Diagram(key=d.key, title=d.title, svg=d.svg()) for d in (*cards.fishbones(), cards.p_diagram())
        ]
        return Response(serializers.Diagrams(diagrams=drawings).model_dump())


class WorkshopChecklists(SeatView):
    serializer_class = CardSerializer

    @extend_schema(responses=serializers.Checklists)
    def get(self, request: Request, pk: int) -> Response:
        """The project's own checklists, and the three that come with the product."""
        found = board.checklists_of(self.seat("member").workshop.project)
        return Response(serializers.Checklists(checklists=found).model_dump(mode="json", by_alias=True))

    @extend_schema(request=inputs.ChecklistPick, responses={201: CardSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make an item a source in the workshop's tables. It gets a card, which keeps the link."""
        workshop = self.seat().workshop
        return self.reply(
            board.take_checklist_item(workshop=workshop, actor=actor_of(request), values=body(request)), 201
        )


class ProjectChecklists(PartList):
    """A project's own checklists."""

    model = Checklist
    serializer_class = StoredChecklistSerializer
    filterset_class = RecordFilter

    @extend_schema(request=checklists.Checklist, responses={201: StoredChecklistSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        return self.created(
            board.create_checklist(project=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class ChecklistDetail(RecordDetail):
    model = Checklist
    serializer_class = StoredChecklistSerializer


class ChecklistRestore(RecordRestore):
    model = Checklist
    serializer_class = StoredChecklistSerializer
