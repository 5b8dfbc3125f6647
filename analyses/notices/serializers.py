from typing import Any

from rest_framework import serializers

from analyses.notices.models import Delivery, Notice, Webhook
from analyses.notices.services.delivering import event_of, obstacle_to


class NoticeSerializer(serializers.ModelSerializer[Notice]):
    project = serializers.IntegerField(source="news.project_id", read_only=True)
    type = serializers.CharField(source="news.type", read_only=True, help_text="Such as `verdict.turned`.")
    title = serializers.CharField(source="news.title", read_only=True)
    detail = serializers.CharField(source="news.detail", read_only=True)
    page = serializers.CharField(source="news.page", read_only=True)
    changed = serializers.DictField(source="news.data", read_only=True, help_text="As a webhook is told.")
    at = serializers.DateTimeField(source="news.at", read_only=True)
    read = serializers.BooleanField(source="is_read", read_only=True)

    class Meta:
        model = Notice
        fields = ["id", "project", "type", "title", "detail", "page", "changed", "at", "read"]


class WebhookSerializer(serializers.ModelSerializer[Webhook]):
    topics = serializers.ListField(child=serializers.CharField(), read_only=True, help_text="Empty means all.")
    obstacle = serializers.SerializerMethodField(help_text="Why it sends nothing now. Empty if it sends.")

    class Meta:
        model = Webhook
        fields = ["id", "project", "url", "topics", "active", "keeper", "obstacle", "created_at"]

    def get_obstacle(self, webhook: Webhook) -> str:
        return obstacle_to(webhook)


class AddedWebhookSerializer(WebhookSerializer):
    secret = serializers.CharField(read_only=True, help_text="It signs each delivery, and is shown only now.")

    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class DeliveryAttemptSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    status = serializers.IntegerField(allow_null=True, help_text="Of the reply. Null if there was none.")
    outcome = serializers.CharField()


class WebhookDeliverySerializer(serializers.ModelSerializer[Delivery]):
    message_id = serializers.CharField(read_only=True, help_text="The header `webhook-id` of every attempt.")
    state = serializers.CharField(read_only=True, help_text="waiting, delivered or failed.")
    attempts = DeliveryAttemptSerializer(many=True, read_only=True)
    event = serializers.SerializerMethodField(help_text="The body.")

    class Meta:
        model = Delivery
        fields = ["id", "webhook", "message_id", "state", "attempts", "next_at", "event"]

    def get_event(self, delivery: Delivery) -> dict[str, Any]:
        return event_of(delivery.news)
