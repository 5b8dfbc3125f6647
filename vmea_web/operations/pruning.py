"""Removes what has served its purpose. Nothing that a user made, and no line of the change log, is among it."""

import sqlite3
from contextlib import closing, suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db.models import F, QuerySet
from django.utils import timezone

from analyses.accounts.models import Attempt, Token
from analyses.files.archive.discarding import discard_abandoned
from analyses.jobs.models import Job, Worker
from analyses.live.models import Event
from analyses.notices.services.sweeping import old_news

_AT_A_TIME = 5000  # so that no writer waits for long


def prune() -> None:
    now = timezone.now()
    before = now - timedelta(days=settings.KEEP_DAYS)
    ended = Job.objects.filter(changed_at__lt=before).exclude(status__in=Job.ACTIVE)
    outdated: list[QuerySet[Any]] = [
        ended.exclude(is_shared=True, status=Job.Status.DONE),
        # A channel's last event stays, to tell a page that has slept for long that it has missed some.
        Event.objects.filter(at__lt=before, number__lt=F("channel__last_number")),
        old_news(),
        Session.objects.filter(expire_date__lt=now),
        Token.objects.filter(expires_at__lt=before),
        Attempt.objects.filter(at__lt=now - timedelta(days=1)),
        Worker.objects.filter(heard_at__lt=now - timedelta(days=1)),
    ]
    for old in outdated:
        while keys := list(old.order_by().values_list("pk", flat=True)[:_AT_A_TIME]):
            old.model._default_manager.filter(pk__in=keys).only("pk").delete()
    discard_abandoned()
    if not settings.REDIS_URL:
        # This transport only marks the messages that it has delivered. It makes its table at the first of them.
        with (
            suppress(sqlite3.OperationalError),
            closing(settings.CELERY_BROKER_TRANSPORT_OPTIONS["creator"]()) as queue,
            queue,
        ):
            queue.execute("DELETE FROM kombu_message WHERE NOT visible")
