"""The one shape of an error, as JSON for programs and as a page for people."""

from collections.abc import Sequence
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from analyses.common.errors import Conflict, Declined
from analyses.core.errors import Problem, Refused


@dataclass(frozen=True)
class Failure:
    status: int
    code: str
    message: str
    problems: Sequence[Problem] = ()
    current: dict[str, Any] | None = None

    @classmethod
    def of(cls, error: Refused | Declined) -> "Failure":
        if isinstance(error, Refused):
            return cls(400, "invalid", str(error), error.problems)
        current = error.current if isinstance(error, Conflict) else None
        return cls(error.status, error.code, str(error), error.problems, current)

    def body(self) -> dict[str, Any]:
        problems = [{"path": problem.pointer, "message": problem.message} for problem in self.problems]
        error = {"code": self.code, "message": self.message, "problems": problems}
        return {"error": error if self.current is None else {**error, "current": self.current}}

    def respond(self, request: HttpRequest) -> HttpResponse:
        if request.path.startswith("/api/") or from_script(request):
            return JsonResponse(self.body(), status=self.status)
        # Rendered without the request, so that it also works when the database is what failed.
        context = {"title": HTTPStatus(self.status).phrase.capitalize(), "message": self.message}
        return HttpResponse(render_to_string("common/failure.html", context), status=self.status)


def from_script(request: HttpRequest) -> bool:
    """Sent by a page's own script rather than by navigation."""
    return request.headers.get("HX-Request") == "true"


def too_large(limit: int) -> Failure:
    return Failure(413, "too_large", f"A request may hold at most {limit / 1e6:g} MB. Nothing was changed.")


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(settings.DATA_UPLOAD_MAX_MEMORY_SIZE).respond(request)
    if isinstance(exception, DisallowedHost):
        message = "This server does not answer to that host name. Add the name to VMEA_ALLOWED_HOSTS."
        return Failure(400, "invalid", message).respond(request)
    return Failure(400, "invalid", "The request could not be read.").respond(request)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return Failure(404, "not_found", "There is nothing at this address.").respond(request)


def server_error(request: HttpRequest) -> HttpResponse:
    return Failure(500, "server_error", "The server failed. Its log has the details.").respond(request)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "This page is out of date, or cookies are blocked. Reload it and try again."
    return Failure(403, "permission_denied", message).respond(request)
