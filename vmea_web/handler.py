"""Reads a request's body, has the request answered in its lane, and sends the reply.

The event loop only moves bytes, and holds the event streams.
"""

import asyncio
import contextlib
import io
import logging
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from django.conf import settings
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIRequest
from django.http import HttpResponseBase, parse_cookie

from analyses.common.failures import Failure, outage
from vmea_web.serving.batches import Batches
from vmea_web.serving.lanes import Lane, lane_of
from vmea_web.serving.messages import PIECE_BYTES
from vmea_web.serving.processes import ProcessPool, Unanswered, prepare_forks
from vmea_web.serving.responding import Responder

_STREAMS_OF_A_GUEST = 20
_STREAMS_OF_AN_ACCOUNT = 200
_SLOWEST_BYTES_PER_SECOND = 1000
_TOO_SLOW = Failure(408, "timeout", "The request did not arrive whole in time. Nothing was changed.")
_FORWARDED = ("type", "http_version", "method", "scheme", "path", "root_path", "query_string", "headers")

logger = logging.getLogger(__name__)


class PooledHandler(Responder):
    def __init__(self) -> None:
        prepare_forks()
        super().__init__()
        self._streams: Counter[int] = Counter()
        self._threads = {
            Lane.VOTES: ThreadPoolExecutor(settings.REQUEST_THREADS, thread_name_prefix="votes"),
            Lane.LIVE: ThreadPoolExecutor(settings.LIVE_THREADS, thread_name_prefix="live"),
        }
        self._batches = Batches(self) if "sqlite" in str(settings.DATABASES["default"]["ENGINE"]) else None
        # Any nicer, and other programs on a busy machine would starve them, perhaps while they hold the write lock.
        self._pools = {
            Lane.ROOMS: ProcessPool("rooms", size=3, share=2, niceness=0),
            Lane.PAGES: ProcessPool("pages", size=5, share=3, niceness=3),
            Lane.HEAVY: ProcessPool("heavy", size=3, share=2, niceness=5),
        }

    def close(self) -> None:
        for pool in self._pools.values():
            pool.close()

    async def handle(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            with contextlib.suppress(RequestAborted), SpooledTemporaryFile(PIECE_BYTES) as body:
                lane = lane_of(scope["method"], scope["path"], await _read_into(body, receive))
                if lane in self._pools:
                    await self._answer_in_process(self._pools[lane], scope, body, send)
                elif lane is Lane.VOTES and self._batches:
                    await self.send_response(await self._batches.answer((scope, body.read())), send)
                else:
                    await self._answer_on_thread(self._threads[lane], scope, body, receive, send)
        except TimeoutError:
            await self._fail(_TOO_SLOW, scope, send)
        except Unanswered as error:
            logger.error("%s %s: %s", scope["method"], scope["path"], error.failure.message)
            await self._fail(error.failure, scope, send)
        except OSError as error:
            if not (failure := outage(error)):
                raise
            await self._fail(failure, scope, send)

    async def _fail(self, failure: Failure, scope: Any, send: Any) -> None:
        await self.send_response(failure.respond(ASGIRequest(scope, io.BytesIO())), send)

    async def _answer_in_process(self, pool: ProcessPool, scope: Any, body: IO[bytes], send: Any) -> None:
        forwarded = {key: scope.get(key) for key in (*_FORWARDED, "client", "server")}
        head, content = await pool.answer(_sender(scope), forwarded, body)
        with content:
            await send({"type": "http.response.start", "status": head.status, "headers": head.headers})
            while len(piece := content.read(PIECE_BYTES)) == PIECE_BYTES:
                await send({"type": "http.response.body", "body": piece, "more_body": True})
                await asyncio.sleep(0)  # a quick client never makes `send` wait
            await send({"type": "http.response.body", "body": piece})

    async def _answer_on_thread(
        self, threads: ThreadPoolExecutor, scope: Any, body: IO[bytes], receive: Any, send: Any
    ) -> None:
        response = await asyncio.get_running_loop().run_in_executor(threads, self.respond, scope, body)
        if response.streaming:
            await self._stream_within_limit(response, scope, receive, send)
        else:
            await self.send_response(response, send)

    async def _stream_within_limit(self, response: Any, scope: Any, receive: Any, send: Any) -> None:
        """A page that is refused polls instead."""
        user = response.listener
        limit = _STREAMS_OF_A_GUEST if user.is_guest else _STREAMS_OF_AN_ACCOUNT
        if self._streams[user.pk] >= limit:
            message = f"You have {limit} event streams open. Close one, or poll with `once`."
            await self._fail(Failure(429, "throttled", message), scope, send)
            return
        self._streams[user.pk] += 1
        try:
            await self._stream_until_disconnected(response, receive, send)
        finally:
            self._streams[user.pk] -= 1
            if not self._streams[user.pk]:
                del self._streams[user.pk]

    async def _stream_until_disconnected(self, response: HttpResponseBase, receive: Any, send: Any) -> None:
        tasks = [
            asyncio.create_task(self.listen_for_disconnect(receive)),
            asyncio.create_task(self.send_response(response, send)),
        ]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
        for task in done:
            task.result()


async def _read_into(body: IO[bytes], receive: Any) -> int:
    """Gives its size. It may neither fall silent, nor trickle for ever."""
    clock, size, has_more = asyncio.get_running_loop().time, 0, True
    started = clock()
    while has_more:
        latest = min(clock(), started + size / _SLOWEST_BYTES_PER_SECOND) + settings.SILENCE_SECONDS
        async with asyncio.timeout_at(latest):
            message = await receive()
        if message["type"] == "http.disconnect":
            raise RequestAborted
        size += body.write(message.get("body", b""))
        has_more = message.get("more_body", False)
    body.seek(0)
    return size


def _sender(scope: Any) -> str:
    """Unchecked, and so only for taking turns. What a made-up one asks for is soon refused."""
    headers = {name: value.decode("latin-1") for name, value in scope["headers"]}
    session = parse_cookie(headers.get(b"cookie", "")).get(settings.SESSION_COOKIE_NAME)
    return str(headers.get(b"authorization") or session or (scope.get("client") or [""])[0])
