"""Slows the guessing of passwords, and locks out neither an office nor an account.

Wrong passwords are counted for one account from one source, so the first try always goes through. A browser that has
signed in before is a source of its own, and so cannot be shut out by someone else on its network.
"""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from analyses.accounts.codes import digest
from analyses.accounts.models import Attempt, User
from analyses.common.errors import Throttled
from analyses.common.networks import network_of

WINDOW = timedelta(minutes=15)
TRIES, TRIES_UNDER_ATTACK = 5, 1
# So many wrong passwords for one account from all sources, or from one source for all accounts, are an attack.
ATTACK_ON_ACCOUNT, ATTACK_FROM_SOURCE = 20, 100

_COOKIE = "vmea_browser"
_COOKIE_LIFE = timedelta(days=365)


def remember_browser(response: HttpResponse, user: User) -> None:
    options = {"max_age": _COOKIE_LIFE, "httponly": True, "samesite": "Lax", "secure": settings.SESSION_COOKIE_SECURE}
    response.set_signed_cookie(_COOKIE, secrets.token_hex(8), salt=user.username, **options)


@contextmanager
def trying_password(request: HttpRequest, username: str) -> Iterator[None]:
    """The try counts as wrong unless the block ends normally. Use it outside any transaction."""
    username = User.normalize_username(username)
    browser = request.get_signed_cookie(_COOKIE, None, salt=username, max_age=_COOKIE_LIFE)
    account, source = digest(username), browser or network_of(request.META.get("REMOTE_ADDR", ""))
    # Stored first, so that guesses which are sent all at once count each other.
    attempt = Attempt.objects.create(account=account, source=source, at=timezone.now())
    recent = Attempt.objects.filter(Q(account=account) | Q(source=source), at__gt=attempt.at - WINDOW)
    counts = recent.aggregate(
        own=Count("pk", filter=Q(account=account, source=source)),
        on_account=Count("pk", filter=Q(account=account)),
        from_source=Count("pk", filter=Q(source=source)),
    )
    is_attack = not browser and (counts["on_account"] > ATTACK_ON_ACCOUNT or counts["from_source"] > ATTACK_FROM_SOURCE)
    if counts["own"] > (TRIES_UNDER_ATTACK if is_attack else TRIES):
        attempt.delete()
        raise Throttled("Too many wrong passwords for this user name from here. Try again in 15 minutes.")
    yield
    Attempt.objects.filter(account=account, source=source).delete()
