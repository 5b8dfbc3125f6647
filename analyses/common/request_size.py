"""Refuses an oversized request as it arrives. Django would first spool all of it to disk."""

import json
import re
from collections.abc import Awaitable, Callable
from typing import Any

from django.conf import settings

from analyses.common.failures import Failure, too_large
from analyses.core.sheets.streams import MAX_DATA_BYTES

Message = dict[str, Any]
Send = Callable[[Message], Awaitable[None]]


async def send_failure(send: Send, failure: Failure) -> None:
    """For a request that never reaches Django."""
    body = json.dumps(failure.body()).encode()
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": failure.status, "headers": headers})
    await send({"type": "http.response.body", "body": body})


class LimitRequestSize:
    def __init__(
        self, application: Callable[..., Awaitable[None]], is_known: Callable[[str, str], Awaitable[bool]]
    ) -> None:
        """`is_known` tells from the headers Authorization and Cookie whether the sender may use the higher limit."""
        self.application, self.is_known = application, is_known

    async def __call__(self, scope: Message, receive: Callable[[], Awaitable[Message]], send: Send) -> None:
        headers, limit, received = dict(scope["headers"]), settings.DATA_UPLOAD_MAX_MEMORY_SIZE, 0
        if scope["method"] == "POST" and re.fullmatch(settings.DATA_ROUTES, scope["path"]):
            credentials = (headers.get(name, b"").decode("latin-1") for name in (b"authorization", b"cookie"))
            limit = MAX_DATA_BYTES if await self.is_known(*credentials) else limit

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            return message if received <= limit else {"type": "http.disconnect"}

        declared = int(headers.get(b"content-length", 0))
        if declared <= limit:
            await self.application(scope, receive_within_limit, send)
        if max(declared, received) > limit:
            await send_failure(send, too_large(limit))
