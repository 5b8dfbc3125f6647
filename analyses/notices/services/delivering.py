"""Sends events to webhooks, and tries again with growing pauses."""

import json
import socket
import ssl
from datetime import timedelta
from http.client import HTTPException
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from analyses.core.errors import Refused
from analyses.live.models import Event
from analyses.live.services import publish
from analyses.notices import posting
from analyses.notices.models import Delivery, News, Webhook

RETRIES = [timedelta(minutes=minutes) for minutes in (0.25, 1, 5, 30, 120, 300, 960)]
CLAIM = timedelta(minutes=2)
REST = timedelta(minutes=1)  # for a silent receiver's other deliveries, each of which would hold the worker as long

TEST_TYPE = "webhook.test"

_GONE = 410


def deliveries_due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(next_at__lte=timezone.now()).order_by("next_at", "pk")


def event_of(news: News) -> dict[str, Any]:
    """The body of a delivery."""
    return {
        "type": news.type,
        "timestamp": news.at.isoformat(),
        "data": {
            "project": {"id": news.project_id, "name": news.project.name},
            "subject": {"type": news.subject_type, "id": news.subject_id},
            "title": news.title,
            "detail": news.detail,
            "url": f"{settings.PUBLIC_URL}{news.page}",
            **news.data,
        },
    }


def obstacle_to(webhook: Webhook) -> str:
    """Why it may not send now, if so."""
    if webhook.project.deleted_at:
        return "The project is deleted."
    if not webhook.has_keeper:
        return f"{webhook.keeper}, who switched it on, is no longer an owner of the project."
    try:
        posting.allowed_destination(webhook.url)
    except Refused as refusal:
        return refusal.problems[0].message
    return "" if webhook.active else "It is switched off."


def _failure_in_words(error: Exception) -> str:
    """In our own words, since an error's text can repeat what the other end sent."""
    match error:
        case TimeoutError():
            return f"No reply within {posting.SECONDS} s."
        case ssl.SSLCertVerificationError():
            return "The host's certificate is not trusted."
        case ssl.SSLError():
            return "The host does not speak TLS as expected."
        case socket.gaierror() | UnicodeError():
            return "The host's name was not found."
        case OSError():
            return "The connection was refused or broken."
    return "The reply was not HTTP."


def _attempt(delivery: Delivery) -> tuple[int | None, str]:
    webhook, body = delivery.webhook, json.dumps(event_of(delivery.news)).encode()
    try:
        status = posting.post(webhook.url, secret=webhook.secret, message_id=delivery.message_id, body=body)
    except (OSError, HTTPException, UnicodeError) as error:
        return None, _failure_in_words(error)
    if status == _GONE:
        return status, f"The reply was {status}, so the webhook is switched off."
    return status, f"The reply was {status}{', and redirects are not followed' if 300 <= status < 400 else ''}."


def deliver(pk: int) -> None:
    """A worker that dies after sending sends again, under the same id."""
    now = timezone.now()
    if not deliveries_due().filter(pk=pk).update(next_at=now + CLAIM):
        return
    claimed = Delivery.objects.filter(pk=pk, next_at=now + CLAIM)
    if not (delivery := claimed.select_related("webhook__project", "webhook__keeper", "news__project").first()):
        return
    obstacle = obstacle_to(delivery.webhook)
    status, outcome = (None, f"Not sent. {obstacle}") if obstacle else _attempt(delivery)
    attempts = [*delivery.attempts, {"at": now.isoformat(), "status": status, "outcome": outcome}]
    if status and 200 <= status < 300:
        state, next_at = Delivery.State.DELIVERED, None
    elif obstacle or status == _GONE or len(attempts) > len(RETRIES):
        state, next_at = Delivery.State.FAILED, None
    else:
        state, next_at = Delivery.State.WAITING, timezone.now() + RETRIES[len(attempts) - 1]
    with transaction.atomic():
        claimed.update(state=state, next_at=next_at, attempts=attempts)
        if delivery.news.type == TEST_TYPE:  # its sender is looking at the log
            publish(channel_id=delivery.webhook.project.channel_id, kind=Event.Kind.CHANGED)
    if status == _GONE:
        Webhook.objects.filter(pk=delivery.webhook_id).update(active=False)
    if status is None and not obstacle:
        deliveries_due().filter(webhook=delivery.webhook_id).update(next_at=timezone.now() + REST)
