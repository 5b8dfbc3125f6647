import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import FlagFilter
from analyses.common.api.messages import body
from analyses.notices.inbox import notices_of, wants_email
from analyses.notices.inputs import NewWebhook, NoticeSettings, NoticesRead, NoticeState, WebhookState
from analyses.notices.models import Delivery, Notice, Webhook
from analyses.notices.serializers import (
    AddedWebhookSerializer,
    NoticeSerializer,
    WebhookDeliverySerializer,
    WebhookSerializer,
)
from analyses.notices.services import reading, webhooks
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.projects.roles import Role


class NoticeFilter(django_filters.FilterSet):  # type: ignore[misc]
    read = extend_schema_field(bool)(FlagFilter(field_name="is_read"))


class Notices(ListAPIView[Notice]):
    """Your notices from the projects that you are in, the newest first."""

    serializer_class = NoticeSerializer
    filterset_class = NoticeFilter

    def get_queryset(self) -> QuerySet[Notice]:
        if getattr(self, "swagger_fake_view", False):
            return Notice.objects.none()
        return notices_of(actor_of(self.request))


class NoticeDetail(APIView):
    @extend_schema(request=NoticeState, responses=NoticeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Mark it as read or unread."""
        notice = reading.mark_notice(pk=pk, actor=actor_of(request), values=body(request))
        return Response(NoticeSerializer(notice).data)


class ReadNotices(APIView):
    @extend_schema(request=NoticesRead, responses={204: None})
    def post(self, request: Request) -> Response:
        """Mark your notices as read."""
        reading.mark_all_read(actor=actor_of(request), values=body(request))
        return Response(status=204)


class Settings(APIView):
    @extend_schema(responses=NoticeSettings)
    def get(self, request: Request) -> Response:
        """How you are told."""
        return Response({"by_email": wants_email(actor_of(request))})

    @extend_schema(request=NoticeSettings, responses=NoticeSettings)
    def patch(self, request: Request) -> Response:
        """Stop or resume the e-mails."""
        reading.change_settings(actor=actor_of(request), values=body(request))
        return self.get(request)


def _webhook(request: Request, pk: int) -> Webhook:
    return fetch(Webhook, pk, actor_of(request), Role.OWNER)


class Webhooks(PartList):
    """A project's webhooks. Only owners see them."""

    model = Webhook
    reader = Role.OWNER
    serializer_class = WebhookSerializer

    @extend_schema(request=NewWebhook, responses={201: AddedWebhookSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Add one. Keep its secret, which no other reply holds."""
        webhook = webhooks.add_webhook(project=self.parent_part(), actor=actor_of(request), values=body(request))
        return Response(AddedWebhookSerializer(webhook).data, status=201)


class WebhookDetail(APIView):
    @extend_schema(responses=WebhookSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """Read it, without its secret."""
        return Response(WebhookSerializer(_webhook(request, pk)).data)

    @extend_schema(request=WebhookState, responses=WebhookSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Switch it off or on. For another address or secret, add a new one."""
        webhook = webhooks.switch_webhook(webhook=_webhook(request, pk), actor=actor_of(request), values=body(request))
        return Response(WebhookSerializer(webhook).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Remove it for good, with its log."""
        webhooks.remove_webhook(webhook=_webhook(request, pk), actor=actor_of(request))
        return Response(status=204)


class WebhookTest(APIView):
    @extend_schema(request=None, responses={202: WebhookDeliverySerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Queue an event of the type `webhook.test`."""
        delivery = webhooks.send_test(webhook=_webhook(request, pk), actor=actor_of(request))
        return Response(WebhookDeliverySerializer(delivery).data, status=202)


class Deliveries(ListAPIView[Delivery]):
    """A webhook's log, the newest first."""

    serializer_class = WebhookDeliverySerializer

    def get_queryset(self) -> QuerySet[Delivery]:
        if getattr(self, "swagger_fake_view", False):
            return Delivery.objects.none()
        return _webhook(self.request, self.kwargs["pk"]).deliveries.select_related("news__project")


class DeliveryRetry(APIView):
    @extend_schema(request=None, responses={202: WebhookDeliverySerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Queue a delivery that has ended once more, under the same id."""
        actor = actor_of(request)
        delivery = webhooks.send_again(delivery=fetch(Delivery, pk, actor, Role.OWNER), actor=actor)
        return Response(WebhookDeliverySerializer(delivery).data, status=202)
