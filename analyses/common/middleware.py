import logging
from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from analyses.common.errors import Declined, NotSignedIn
from analyses.common.failures import Failure, from_script, outage
from analyses.core.errors import Refused

# Plotly needs inline styles, and a blob or data address to save a chart as a picture.
_CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)

logger = logging.getLogger(__name__)


class PolicyHeadersMiddleware(MiddlewareMixin):
    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        response.headers.setdefault("Content-Security-Policy", _CONTENT_POLICY)
        # A figure must never come from a cache, least of all after the Back button.
        response.headers.setdefault("Cache-Control", "no-store")
        return response


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        # A script would follow the redirect, and could take the sign-in page for a successful save.
        if from_script(request):
            return Failure.of(NotSignedIn("You are signed out. Sign in, in another tab, and try again.")).respond(
                request
            )
        return super().handle_no_permission(request, view_func)


class FailureMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Refused | Declined):
            return Failure.of(exception).respond(request)
        if failure := outage(exception):
            logger.error("%s %s", failure.message, exception)
        return failure.respond(request) if failure else None
