"""The only way out for a webhook: a signed POST to a host that the installation allows."""

import base64
import hmac
import http.client
import re
import secrets
import socket
import ssl
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from django.conf import settings

from analyses.core.errors import Refused, quote

SECONDS = 5  # for connecting, sending and the reply's headers together

_SECRET_PREFIX = "whsec_"
# So narrow that no two parsers can disagree on the host: no user, no backslash, no space, nothing outside ASCII.
_ADDRESS = re.compile(
    r"(?i:https?)://([A-Za-z0-9_.-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?([/?][A-Za-z0-9._~!$&'()*+,;=:@%/?-]*)?"
)


@dataclass(frozen=True)
class Destination:
    is_secure: bool
    host: str
    port: int
    target: str  # the path and the query


def _parsed(url: str) -> Destination:
    with suppress(ValueError):
        if _ADDRESS.fullmatch(url) and (parts := urlsplit(url)).port != 0:
            is_secure, query = parts.scheme == "https", f"?{parts.query}" if parts.query else ""
            port = parts.port or (443 if is_secure else 80)
            return Destination(is_secure, parts.hostname or "", port, (parts.path or "/") + query)
    raise Refused.because(
        "Give an address such as https://host/path, without a user name, a fragment, spaces or accented letters.", "url"
    )


def allowed_destination(url: str) -> Destination:
    """Decided by the text alone: no name is looked up."""
    destination = _parsed(url)
    host = f"[{destination.host}]" if ":" in destination.host else destination.host
    if not {host, f"{host}:{destination.port}"} & set(settings.WEBHOOK_HOSTS):
        place = quote(f"{host}:{destination.port}")
        raise Refused.because(
            f"This server allows no webhooks to {place}. Whoever runs it can add that to VMEA_WEBHOOK_HOSTS.", "url"
        )
    return destination


def new_secret() -> str:
    return _SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()


def signature(secret: str, message_id: str, timestamp: int, body: bytes) -> str:
    """By Standard Webhooks, version 1."""
    key = base64.b64decode(secret.removeprefix(_SECRET_PREFIX))
    digest = hmac.digest(key, f"{message_id}.{timestamp}.".encode() + body, "sha256")
    return f"v1,{base64.b64encode(digest).decode()}"


def _connection_to(destination: Destination) -> http.client.HTTPConnection:
    """`http.client` follows no redirect and takes no proxy from the environment, so it reaches this host alone."""
    if destination.is_secure:
        context = ssl.create_default_context()
        return http.client.HTTPSConnection(destination.host, destination.port, timeout=SECONDS, context=context)
    return http.client.HTTPConnection(destination.host, destination.port, timeout=SECONDS)


def post(url: str, *, secret: str, message_id: str, body: bytes) -> int:
    """Gives the reply's status. Its body is never read."""
    destination, timestamp = allowed_destination(url), int(time.time())
    headers = {
        "Content-Type": "application/json",
        "User-Agent": f"VMEA-Web/{settings.VERSION}",
        "webhook-id": message_id,
        "webhook-timestamp": str(timestamp),
        "webhook-signature": signature(secret, message_id, timestamp, body),
    }
    connection, is_late = _connection_to(destination), threading.Event()

    def hang_up() -> None:
        """A socket's own timeout starts again with each byte."""
        is_late.set()
        if line := connection.sock:
            with suppress(OSError):
                line.shutdown(socket.SHUT_RDWR)

    (timer := threading.Timer(SECONDS, hang_up)).start()
    try:
        connection.connect()
        if not is_late.is_set():
            connection.request("POST", destination.target, body, headers)
            with connection.getresponse() as reply:
                if not is_late.is_set():  # headers that were cut off read as whole
                    return reply.status
    except (OSError, http.client.HTTPException):
        if not is_late.is_set():
            raise
    finally:
        timer.cancel()
        connection.close()
    raise TimeoutError
