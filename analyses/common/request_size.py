"""Refuses an oversized request as it arrives. Django would first spool all of it to disk."""

import json
import re
from collections.abc import Awaitable, Callable
from typing import Any

from django.conf import settings

from analyses.common.failures import Failure, too_large
from analyses.core.attachments import MAX_FILE_BYTES
from analyses.core.sheets.streams import MAX_DATA_BYTES
from analyses.core.validation import MAX_DOCUMENT_BYTES

Message = dict[str, Any]
Send = Callable[[Message], Awaitable[None]]

# By paths of the pages or of the API. Any other route takes a document or a file.
LIMITS = {
    # Open to strangers, or about an account: names, codes and passwords.
    r"(setup|sign-in|sign-out|forgotten|reset|account|join|room|invitations)/.*|workshops/join/|healthz|readyz": 64_000,
    # A few names and descriptions, even if each letter takes the twelve bytes of an escaped emoji.
    r"projects/(new/|\d+/(edit/|concepts/(new/)?)?)?|concepts/\d+/(edit/)?": 256_000,
    r"(members|participants|cards|comments|actions|attachments|jobs)/.*": 256_000,
    r"workshops/\d+/(here|me|leave|attendance|events|people|timer|cards|actions|comments)/.*": 256_000,
    r"rounds/\d+/vote/|.*/(restore|delete)/": 256_000,
    # Above a document's size, only for someone who has an account.
    r"evidence/\d+/data/(preview/)?": MAX_DATA_BYTES,
    r"projects/\d+/attachments/(new/)?": MAX_FILE_BYTES + 64_000,  # with the rest of its form
    r"archives/": settings.ARCHIVE_BYTES,
}
_LIMITS = [(re.compile(f"(?:/api/v1)?/(?:{paths})"), limit) for paths, limit in LIMITS.items()]


def limit_of(path: str) -> int:
    return next((limit for paths, limit in _LIMITS if paths.fullmatch(path)), MAX_DOCUMENT_BYTES)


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
        headers, limit, received = dict(scope["headers"]), limit_of(scope["path"]), 0
        if limit > MAX_DOCUMENT_BYTES:
            credentials = (headers.get(name, b"").decode("latin-1") for name in (b"authorization", b"cookie"))
            limit = limit if scope["method"] == "POST" and await self.is_known(*credentials) else MAX_DOCUMENT_BYTES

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
