"""Runs a request, from first middleware to last, on the calling thread.

Django's own ASGI handler starts a thread and a database connection for every request, and changes threads around each
middleware. That cost more than the work of a vote.
"""

from typing import IO, Any

from django.core import signals
from django.core.handlers.asgi import ASGIHandler, get_script_prefix
from django.http import HttpResponseBase
from django.urls import set_script_prefix


class Responder(ASGIHandler):
    def __init__(self) -> None:
        self.load_middleware(is_async=False)

    def respond(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        signals.request_started.send(sender=type(self), scope=scope)
        response = self.run(scope, body)
        # Gives the database connection back. So a streamed body must be an async generator, which this leaves open.
        response.close()
        return response

    def run(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        """Leaves the database connection as it is, for a caller that holds a transaction."""
        set_script_prefix(get_script_prefix(scope))
        request, refusal = self.create_request(scope, body)
        response: Any = self.get_response(request) if request else refusal
        if response.streaming:
            response.listener = request.user  # type: ignore[union-attr]
        return response  # type: ignore[no-any-return]
