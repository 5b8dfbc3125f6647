"""Refuses an oversized request as it arrives. Django would first spool all of it to disk."""

import json
import re
from collections.abc import Awaitable, Callable
from typing import Any

from django.conf import settings

from analyses.common.failures import too_large
from analyses.core.sheets.streams import MAX_DATA_BYTES

Message = dict[str, Any]


class LimitRequestSize:
    def __init__(self, application: Callable[..., Awaitable[None]]) -> None:
        self.application = application

    async def __call__(
        self, scope: Message, receive: Callable[[], Awaitable[Message]], send: Callable[[Message], Awaitable[None]]
    ) -> None:
        is_data = re.fullmatch(settings.DATA_ROUTES, scope["path"])
        limit = MAX_DATA_BYTES if is_data else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            return message if received <= limit else {"type": "http.disconnect"}

        declared = int(dict(scope["headers"]).get(b"content-length", 0))
        if declared <= limit:
            await self.application(scope, receive_within_limit, send)
        if max(declared, received) > limit:
            body = json.dumps(too_large(limit).body()).encode()
            headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
            await send({"type": "http.response.start", "status": 413, "headers": headers})
            await send({"type": "http.response.body", "body": body})
