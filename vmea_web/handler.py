"""Runs each request, from first middleware to last, on one thread of a fixed pool.

Django's own ASGI handler starts a thread and a database connection for every request, and changes threads around each
middleware. That cost more than the work of a vote. Only the bodies of event streams run on the event loop.
"""

import asyncio
import contextlib
from concurrent.futures import ThreadPoolExecutor
from typing import IO, Any

from django.conf import settings
from django.core import signals
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler, get_script_prefix
from django.http import HttpResponseBase
from django.urls import set_script_prefix

from analyses.common.failures import outage
from analyses.common.request_size import send_failure


class PooledHandler(ASGIHandler):
    def __init__(self) -> None:
        self.load_middleware(is_async=False)
        self._threads = ThreadPoolExecutor(settings.REQUEST_THREADS, thread_name_prefix="request")

    async def handle(self, scope: Any, receive: Any, send: Any) -> None:
        with contextlib.suppress(RequestAborted):
            try:
                body = await self.read_body(receive)  # a large one goes to disk
            except OSError as error:
                if not (failure := outage(error)):
                    raise
                await send_failure(send, failure)
                return
            with body:
                response = await asyncio.get_running_loop().run_in_executor(self._threads, self._respond, scope, body)
            if response.streaming:
                await self._stream_until_disconnected(response, receive, send)
            else:
                await self.send_response(response, send)

    def _respond(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        set_script_prefix(get_script_prefix(scope))
        signals.request_started.send(sender=type(self), scope=scope)
        request, refusal = self.create_request(scope, body)
        response: Any = self.get_response(request) if request else refusal
        # Gives the database connection back. So a streamed body must be an async generator, which this leaves open.
        response.close()
        return response  # type: ignore[no-any-return]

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
