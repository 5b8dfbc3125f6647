"""Guests are turned away from every page and API route but those that say otherwise."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request

from analyses.common.errors import Forbidden
from analyses.common.failures import Failure

View = TypeVar("View")

_REFUSAL = "As a guest you reach only the workshop that you joined."


def is_guest(request: HttpRequest) -> bool:
    return bool(getattr(request.user, "is_guest", False))


def admits_guests(view: View) -> View:
    """For a page's function or an API's class, which must then check the guest's seat itself."""
    view.admits_guests = True  # type: ignore[attr-defined]
    return view


class GuestMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: Callable[..., Any], *arguments: Any) -> HttpResponse | None:
        # API views do not ask this middleware for a sign-in either: `SignedIn` guards them.
        if not getattr(view, "login_required", True) or hasattr(view, "admits_guests") or not is_guest(request):
            return None
        return redirect("room-code") if request.path == "/" else Failure.of(Forbidden(_REFUSAL)).respond(request)


class SignedIn(IsAuthenticated):
    message = _REFUSAL

    def has_permission(self, request: Request, view: Any) -> bool:
        return super().has_permission(request, view) and (hasattr(view, "admits_guests") or not is_guest(request))
