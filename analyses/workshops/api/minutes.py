from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.actions.api import by_done
from analyses.actions.serializers import ActionSerializer
from analyses.common.api.filters import FlagFilter, IdFilter
from analyses.common.api.messages import body
from analyses.projects.api.base import PartList, RecordRestore
from analyses.workshops import inputs
from analyses.workshops.access import Seat
from analyses.workshops.api.base import SeatList, SeatView
from analyses.workshops.models import Action, Comment
from analyses.workshops.serializers import CommentSerializer
from analyses.workshops.services import minutes


class SourceComments(PartList):
    """All comments on a source."""

    model = Comment
    serializer_class = CommentSerializer

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("author")

    @extend_schema(request=inputs.CommentText, responses={201: CommentSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Comment outside any workshop."""
        return self.created(
            minutes.comment_on(source=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class CommentFilter(django_filters.FilterSet):  # type: ignore[misc]
    source = IdFilter()


class WorkshopComments(SeatList):
    """The comments made in this workshop."""

    model = Comment
    serializer_class = CommentSerializer
    filterset_class = CommentFilter

    def parts(self, seat: Seat) -> QuerySet[Any]:
        live = seat.workshop.comments.filter(deleted_at=None, source__in=minutes.sources_in(seat.workshop))
        return live.select_related("author")

    @extend_schema(request=inputs.NewComment, responses={201: CommentSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Comment on a source in one of the workshop's tables."""
        workshop = self.seat().workshop
        return self.reply(
            minutes.comment_in_workshop(workshop=workshop, actor=actor_of(request), values=body(request)), 201
        )


class CommentDetail(SeatView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Delete your own comment, or as a facilitator anyone's."""
        minutes.delete_comment(comment_id=pk, actor=actor_of(request))
        return Response(status=204)


class CommentRestore(RecordRestore):
    model = Comment
    serializer_class = CommentSerializer


class ActionFilter(django_filters.FilterSet):  # type: ignore[misc]
    done = extend_schema_field(bool)(FlagFilter(method=by_done))


class Actions(SeatList):
    """What was decided, the open ones first."""

    model = Action
    serializer_class = ActionSerializer
    filterset_class = ActionFilter

    def parts(self, seat: Seat) -> QuerySet[Any]:
        return Action.objects.listed().filter(workshop=seat.workshop)

    @extend_schema(request=inputs.ActionContent, responses={201: ActionSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add an action."""
        return self.reply(
            minutes.add_action(workshop=self.seat().workshop, actor=actor_of(request), values=body(request)), 201
        )
