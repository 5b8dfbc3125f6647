"""Coming into a room by its code or link, and coming back."""

import secrets

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_http_methods

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import is_guest
from analyses.common.pages import FORM_METHODS, form_page, posted
from analyses.core.errors import Refused, quote
from analyses.workshops.access import may_enter
from analyses.workshops.forms.rooms import CodeForm, GuestForm
from analyses.workshops.models import Workshop
from analyses.workshops.services import attendance

# Set with the form and cleared by joining. While it lasts, a browser that never got the reply gets the same seat.
_TICKET_COOKIE = "vmea_joining"
_TICKET_SECONDS = 3600
_CODES_USED = "room_codes"  # in the session: the workshop of each code, which a renewal does not take away


def _address(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))


def _joined(request: HttpRequest) -> QuerySet[Workshop]:
    live = Workshop.objects.filter(deleted_at=None, project__deleted_at=None)
    return live.filter(participants__user=request.user.pk or 0, participants__removed=False)


def _enter(request: HttpRequest, workshop: Workshop) -> HttpResponse:
    request.session[_CODES_USED] = {**request.session.get(_CODES_USED, {}), workshop.code: workshop.pk}
    return redirect("room", workshop.pk)


def _way_back(request: HttpRequest, code: str) -> HttpResponse | None:
    """For someone who has joined, whether or not the code still works. That is no guess, so it is not throttled."""
    printed = attendance.as_printed(code)
    known = Q(code=printed) | Q(pk=request.session.get(_CODES_USED, {}).get(printed, 0))
    workshop = _joined(request).filter(known).first()
    if workshop is None or not may_enter(workshop.pk, actor_of(request)):
        return None
    return _enter(request, workshop)


@login_not_required
@require_http_methods(FORM_METHODS)
def enter_code(request: HttpRequest) -> HttpResponse:
    def save(form: CodeForm) -> HttpResponse:
        code = form.values()["code"]
        return _way_back(request, code) or redirect(
            "room-join", attendance.find_workshop(code=code, address=_address(request)).code
        )

    joined = _joined(request).filter(ended_at=None)
    page = {"title": "Join a workshop", "submit": "Continue", "template": "workshops/code.html"}
    return form_page(request, CodeForm(posted(request)), save, joined=joined, **page)


@csrf_exempt
@login_not_required
@require_http_methods(FORM_METHODS)
def join(request: HttpRequest, code: str) -> HttpResponse:
    """Joining renews the CSRF token, so a second tap on Join has an old one. It only needs to be shown the way."""
    return _way_back(request, code) or _join(request, code)


@csrf_protect
def _join(request: HttpRequest, code: str) -> HttpResponse:
    try:
        workshop = attendance.find_workshop(code=code, address=_address(request))
    except Refused:
        own = list(_joined(request).filter(ended_at=None)) if is_guest(request) else []
        if len(own) != 1:
            raise
        messages.info(request, f"That link no longer works. You are still in {quote(own[0].name)}.")
        return redirect("room", own[0].pk)
    user = actor_of(request) if request.user.is_authenticated else None
    ticket = request.get_signed_cookie(_TICKET_COOKIE, default="", max_age=_TICKET_SECONDS) or ""

    def save(form: GuestForm) -> HttpResponse:
        values = {"code": code, "name": "Member", **form.values()}
        participant = attendance.join_workshop(actor=user, address=_address(request), values=values, ticket=ticket)
        if user is None:
            login(request, participant.user)
        return _enter(request, workshop)

    form = GuestForm(posted(request))
    if user:
        del form.fields["name"]
    lead = f"You join as {user}." if user else "You need no account. Your name and discipline go in the minutes."
    response = form_page(request, form, save, title=f"Join {quote(workshop.name)}", submit="Join", lead=lead)
    if request.user.is_authenticated:
        response.delete_cookie(_TICKET_COOKIE)
    else:
        kept = ticket or secrets.token_urlsafe()
        response.set_signed_cookie(
            _TICKET_COOKIE, kept, max_age=_TICKET_SECONDS, httponly=True, samesite="Lax", secure=request.is_secure()
        )
    return response
