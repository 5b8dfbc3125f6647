"""Routes that go by a seat in a workshop, and so are open to its guests."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.utils import extend_schema
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.workshops.access import Need, Seat, enter, reach


@admits_guests
class SeatView(GenericAPIView[Any]):
    """The id in the address is a workshop's."""

    filter_backends: Any = []

    def seat(self, need: Need = "read") -> Seat:
        return enter(self.kwargs["pk"], actor_of(self.request), need)

    def reply(self, record: Any, status: int = 200) -> Response:
        return versioned(self.request, self.get_serializer(record).data, record.version, status)


class SeatList(SeatView, ListAPIView[Any]):
    model: ClassVar[Any]
    filter_backends = [DjangoFilterBackend]

    def get_queryset(self) -> QuerySet[Any]:
        if getattr(self, "swagger_fake_view", False):
            return self.model._default_manager.none()  # type: ignore[no-any-return]
        return self.parts(self.seat())

    def parts(self, seat: Seat) -> QuerySet[Any]:
        raise NotImplementedError


class PartDetail(SeatView):
    """The id in the address is a card's."""

    model: ClassVar[Any]
    update: ClassVar[Any]
    destroy: ClassVar[Any]

    @property
    def input_model(self) -> Any:
        return self.model.input_model

    def part(self) -> Any:
        return reach(self.model, self.kwargs["pk"], actor_of(self.request))[0]

    def get(self, request: Request, pk: int) -> Response:
        """Read it. The ETag is its version."""
        return self.reply(self.part())

    @extend_schema(parameters=[IF_MATCH])
    def patch(self, request: Request, pk: int) -> Response:
        """Change the keys that you send."""
        record, actor = self.part(), actor_of(request)
        return self.reply(self.update(record=record, actor=actor, values=body(request), precondition=if_match(request)))

    @extend_schema(parameters=[IF_MATCH])
    def delete(self, request: Request, pk: int) -> Response:
        """Delete it. A facilitator can restore it."""
        self.destroy(record=self.part(), actor=actor_of(request), precondition=if_match(request))
        return Response(status=204)
