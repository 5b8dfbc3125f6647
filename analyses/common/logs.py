"""Each line of the log names the request or the job that it is from, and holds no secret."""

import logging
import re
import time
import uuid
from collections.abc import Callable
from contextvars import ContextVar

from django.http import HttpRequest, HttpResponse

# Never reset: Django logs a failed request after the middleware has returned, and the next request sets it anew.
REQUEST_ID: ContextVar[str] = ContextVar("request_id", default="-")

_SECRETS = re.compile(
    r"""
    (?<=/setup/)[^/\s]+ | (?<=/join/)[^/\s]+ | (?<=/room/)[^/\s]+ | (?<=/reset/)[^/\s]+  # codes in links
    | (?<=://)[^/\s]+(?=@) | (?<=password=)\S+  # in the addresses of other servers
    | \bvmea_[\w-]{32}  # tokens
    """,
    re.VERBOSE,
)

logger = logging.getLogger(__name__)


class Formatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} [{request_id}] {name}: {message}", style="{")

    def format(self, record: logging.LogRecord) -> str:
        record.request_id = REQUEST_ID.get()
        return _SECRETS.sub("…", super().format(record))


class RequestLogMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        given, started = request.headers.get("X-Request-ID", ""), time.perf_counter()
        REQUEST_ID.set(given if re.fullmatch(r"[\w-]{8,64}", given, re.ASCII) else uuid.uuid4().hex[:16])
        response = self.get_response(request)
        response.headers["X-Request-ID"] = REQUEST_ID.get()
        if logger.isEnabledFor(logging.INFO) and request.path not in ("/healthz", "/readyz"):
            # Without the query, which holds a provider's codes. The path stays encoded, and so on one line.
            path, milliseconds = request.get_full_path().partition("?")[0], 1000 * (time.perf_counter() - started)
            logger.info("%s %s %s %.0f ms", request.method, path, response.status_code, milliseconds)
        return response
