"""Wakes the listeners of a channel: in this process directly, in others through Redis.

A lost call only delays an event, since listeners also poll the database.
"""

import asyncio
import logging
from collections.abc import Callable
from functools import cache

import redis
import redis.asyncio
from django.conf import settings

_TOPIC = "vmea:wake"
_RETRY_SECONDS = 2

logger = logging.getLogger(__name__)

# Called with a channel's id, from any thread.
local_listeners: list[Callable[[int], None]] = []


@cache
def _redis(url: str) -> redis.Redis:
    return redis.Redis.from_url(url, socket_timeout=0.5, socket_connect_timeout=0.5)


def announce(channel_id: int) -> None:
    for listener in local_listeners:
        listener(channel_id)
    if settings.REDIS_URL:
        try:
            _redis(settings.REDIS_URL).publish(_TOPIC, channel_id)
        except redis.RedisError as error:
            logger.warning("Cannot reach Redis, so other processes will hear of a change late: %s", error)


async def relay_from_redis(wake: Callable[[int], None]) -> None:
    while True:
        try:
            async with redis.asyncio.Redis.from_url(settings.REDIS_URL) as client, client.pubsub() as subscription:
                await subscription.subscribe(_TOPIC)
                while True:
                    if message := await subscription.get_message(ignore_subscribe_messages=True, timeout=30):
                        wake(int(message["data"]))
        except redis.RedisError as error:
            logger.warning("Cannot listen to Redis: %s", error)
            await asyncio.sleep(_RETRY_SECONDS)
