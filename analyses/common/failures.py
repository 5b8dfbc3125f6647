"""The one shape of an error, as JSON for programs and as a page for people."""

import errno
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from analyses.common.errors import Conflict, Declined
from analyses.common.logs import REQUEST_ID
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
    size = f"{limit / 1e6:g} MB" if limit >= 1e6 else f"{limit / 1e3:g} kB"
    return Failure(413, "too_large", f"A request to this address may hold at most {size}. Nothing was changed.")


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(settings.DATA_UPLOAD_MAX_MEMORY_SIZE).respond(request)
    if isinstance(exception, DisallowedHost):
        message = "This server does not answer to that host name. Add the name to VMEA_ALLOWED_HOSTS."
        return Failure(400, "invalid", message).respond(request)
    return Failure(400, "invalid", "The request could not be read.").respond(request)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return Failure(404, "not_found", "There is nothing at this address.").respond(request)


def outage(error: BaseException | None) -> Failure | None:
    """For an error that is no fault in the code: the disk is full, or the database does not answer."""
    if is_disk_full(error):
        return Failure(
            507, "disk_full", "The server's disk is full, so this was not saved. All that was saved is intact."
        )
    cause = getattr(error, "__cause__", None)
    is_a_fault = getattr(cause, "sqlite_errorname", "") == "SQLITE_ERROR"  # such as a missing column
    if isinstance(error, OperationalError | InterfaceError) and not is_a_fault:
        message = "The database does not answer. Try again in a moment, and check whether your last change was saved."
        return Failure(503, "unavailable", message)
    return None


def is_disk_full(error: BaseException | None) -> bool:
    cause = getattr(error, "__cause__", None)
    # SQLite reports a file that cannot grow in any of these ways. 53100 is PostgreSQL's code.
    return (
        getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        or getattr(cause, "sqlite_errorname", "") in ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE")
        or getattr(cause, "sqlstate", "") == "53100"
    )


def server_error(request: HttpRequest) -> HttpResponse:
    message = f"The server failed. Its log has the details, under {REQUEST_ID.get()}."
    return (outage(sys.exception()) or Failure(500, "server_error", message)).respond(request)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "This page is out of date, or cookies are blocked. Reload it and try again."
    return Failure(403, "permission_denied", message).respond(request)
