"""Fans events out within one process: one reader for each channel, however many listen to it."""

import asyncio
import contextlib
import logging
import math
import time
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from django.conf import settings
from django.db import DatabaseError, close_old_connections
from django.db.models import QuerySet

from analyses.common.prepared import prepared
from analyses.live import waking
from analyses.live.models import Channel, Event

POLL_SECONDS = 5
_KEEP_ALIVE_SECONDS = 15
BATCH = 500
_SENDS_A_SECOND = 1500

Answer = TypeVar("Answer")
Inbox = asyncio.Queue[list[Event] | None]  # empty: still alive; None: stop listening

logger = logging.getLogger(__name__)
_readers = ThreadPoolExecutor(max_workers=2, thread_name_prefix="events")


async def query(read: Callable[[], Answer]) -> Answer:
    """Borrows a database connection for one read; open streams that kept theirs would empty the pool."""

    def read_and_release() -> Answer:
        try:
            return read()
        finally:
            close_old_connections()

    return await asyncio.get_running_loop().run_in_executor(_readers, read_and_release)


@prepared
def events_after(channel_id: int, number: int) -> QuerySet[Event]:
    return Event.objects.filter(channel_id=channel_id, number__gt=number)[:BATCH]


class Pace:
    """Shares out the writes to streams in a process, which cost more than the votes that they tell of.

    A second's worth is free, so a single room does not wait. Past that, events gather and go out in one write.
    """

    def __init__(self, sends_a_second: float) -> None:
        self._sends_a_second = sends_a_second
        self._booked_until = -math.inf

    def book(self, sends: int, now: float) -> float:
        """Gives the seconds to wait before so many sends."""
        self._booked_until = max(self._booked_until, now - 1) + sends / self._sends_a_second
        return max(0, self._booked_until - now)


class _Feed:
    def __init__(self, channel_id: int, pace: Pace) -> None:
        self.channel_id, self._pace = channel_id, pace
        self.inboxes: set[Inbox] = set()
        self.woken = asyncio.Event()
        self.started = asyncio.Event()
        self.task = asyncio.create_task(self._run())

    def deliver(self, events: list[Event] | None) -> None:
        for inbox in self.inboxes:
            inbox.put_nowait(events)

    async def _run(self) -> None:
        try:
            await self._follow()
        except DatabaseError as error:
            logger.warning("Cannot read events, so listeners must reconnect: %s", error)
        finally:
            self.started.set()
            self.deliver(None)

    async def _follow(self) -> None:
        self.number = await query(lambda: Channel.objects.get(pk=self.channel_id).last_number)
        self.started.set()
        delivered_at = time.monotonic()
        while True:
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(POLL_SECONDS):
                    await self.woken.wait()
            if self.woken.is_set():
                await asyncio.sleep(self._pace.book(len(self.inboxes), time.monotonic()))
            self.woken.clear()
            events = await query(lambda: events_after(self.channel_id, self.number))
            if events or time.monotonic() > delivered_at + _KEEP_ALIVE_SECONDS:
                self.number, delivered_at = events[-1].number if events else self.number, time.monotonic()
                self.deliver(events)
            if len(events) == BATCH:
                self.woken.set()


class Hub:
    def __init__(self) -> None:
        self._feeds: dict[int, _Feed] = {}
        self._relay: asyncio.Task[None] | None = None
        self._pace = Pace(_SENDS_A_SECOND)
        waking.local_listeners.append(self.wake)

    def wake(self, channel_id: int) -> None:
        # A feed that is woken already has yet to read, and so will find this event too.
        if (feed := self._feeds.get(channel_id)) and not feed.woken.is_set():
            feed.task.get_loop().call_soon_threadsafe(feed.woken.set)

    def close(self) -> None:
        for feed in self._feeds.values():
            feed.deliver(None)

    @contextlib.asynccontextmanager
    async def listening(self, channel_id: int) -> AsyncIterator[Inbox]:
        """An inbox that gets every event which a query made inside this block could still miss."""
        if settings.REDIS_URL and self._relay is None:
            self._relay = asyncio.create_task(waking.relay_from_redis(self.wake))
        feed = self._feeds.get(channel_id)
        if feed is None or feed.task.done():
            feed = self._feeds[channel_id] = _Feed(channel_id, self._pace)
        inbox: Inbox = asyncio.Queue()
        feed.inboxes.add(inbox)
        try:
            await feed.started.wait()
            yield inbox
        finally:
            feed.inboxes.discard(inbox)
            if not feed.inboxes:
                feed.task.cancel()
                if self._feeds.get(channel_id) is feed:
                    del self._feeds[channel_id]


hub = Hub()
