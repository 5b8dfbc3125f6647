"""Whether the server can do all its work."""

import sqlite3
from contextlib import closing
from typing import Any

import redis
from django.conf import settings
from django.db import DatabaseError, connection

from analyses.jobs.services.workers import running_workers


def database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return False
    return True


def _broker_answers() -> bool:
    try:
        if settings.REDIS_URL:
            with redis.Redis.from_url(settings.REDIS_URL, socket_timeout=1, socket_connect_timeout=1) as client:
                return bool(client.ping())
        with closing(settings.CELERY_BROKER_TRANSPORT_OPTIONS["creator"]()) as queue:
            queue.execute("PRAGMA schema_version")
    except (redis.RedisError, sqlite3.Error):
        return False
    return True


def readiness() -> dict[str, Any]:
    database, broker = database_answers(), _broker_answers()
    workers = running_workers().count() if database else None
    return {"ready": database and broker and bool(workers), "database": database, "broker": broker, "workers": workers}
