"""On SQLite, the votes that are waiting share one commit.

SQLite takes one writer at a time, so more threads would only wait for each other, and each for the disk. Here one
thread answers the waiting requests in turn, inside one transaction, and their replies leave once it has committed.
"""

import asyncio
import io
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from django.db import DatabaseError, connection, transaction
from django.http import HttpResponseBase

from vmea_web.serving.responding import Responder

# Every other writer waits for a batch.
MOST_IN_A_BATCH = 16

Request = tuple[Any, bytes]  # its ASGI scope and its body


class Batches:
    def __init__(self, responder: Responder) -> None:
        self._responder = responder
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="votes")
        self._waiting: list[tuple[Request, asyncio.Future[HttpResponseBase]]] = []
        self._working: asyncio.Task[None] | None = None

    async def answer(self, request: Request) -> HttpResponseBase:
        """It never waits for company: a batch is what arrived during the one before."""
        reply: asyncio.Future[HttpResponseBase] = asyncio.get_running_loop().create_future()
        self._waiting.append((request, reply))
        if self._working is None or self._working.done():
            self._working = asyncio.create_task(self._work())
        return await reply

    async def _work(self) -> None:
        while batch := self._waiting[:MOST_IN_A_BATCH]:
            del self._waiting[: len(batch)]
            answering = self._thread.submit(respond_together, self._responder, [request for request, _ in batch])
            with suppress(Exception):  # each request raises it below
                await asyncio.wrap_future(answering)
            for place, (_, reply) in enumerate(batch):
                if reply.cancelled():
                    continue
                if error := answering.exception():
                    reply.set_exception(error)
                else:
                    reply.set_result(answering.result()[place])


def respond_together(responder: Responder, requests: Sequence[Request]) -> list[HttpResponseBase]:
    """If the shared transaction fails, its replies are dropped, and each request is answered on its own."""
    if len(requests) > 1 and (responses := _committed_together(responder, requests)):
        for response in responses:
            response.close()
        return responses
    return [responder.respond(scope, io.BytesIO(body)) for scope, body in requests]


def _committed_together(responder: Responder, requests: Sequence[Request]) -> list[HttpResponseBase] | None:
    """A service's own transaction becomes a savepoint, so a refusal undoes only its own request."""
    responses = []
    with suppress(DatabaseError):
        with transaction.atomic():
            connection.clean_savepoints()  # the same names again, which SQLite need not parse anew
            for scope, body in requests:
                responses.append(responder.run(scope, io.BytesIO(body)))
                # After a fault such as a full disk, SQLite may have dropped the whole transaction.
                if responses[-1].status_code >= 500 or transaction.get_rollback():
                    transaction.set_rollback(True)
                    return None
        return responses
    return None
