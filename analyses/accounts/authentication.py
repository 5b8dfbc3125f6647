from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.db import OperationalError
from django.db.models import Q
from django.http import HttpRequest, parse_cookie
from django.utils import timezone
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from analyses.accounts.codes import digest
from analyses.accounts.models import Token, User
from analyses.common.errors import NotSignedIn
from analyses.common.prepared import prepared

# Noting every single use would turn each read into a write.
_USE_NOTED_EVERY = timedelta(minutes=5)
READ_ONLY = "This token is read-only."

_token = prepared(lambda digest: Token.objects.select_related("user").filter(digest=digest, user__is_active=True))


def actor_of(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise NotSignedIn("Sign in first.")
    return request.user


def token_of(request: Request) -> Token | None:
    return request.auth if isinstance(request.auth, Token) else None


def has_credentials(authorization: str, cookies: str) -> bool:
    """For turning a stranger's or a guest's large upload away before it is read. The view still checks who it is."""
    tokens = Token.objects.filter(digest=digest(authorization.partition(" ")[2].strip()))
    session = SessionStore(parse_cookie(cookies).get(settings.SESSION_COOKIE_NAME))
    accounts = User.objects.filter(is_guest=False)
    return accounts.filter(Q(pk__in=tokens.values("user")) | Q(pk=session.get(SESSION_KEY))).exists()


class TokenAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            return None
        token = next(iter(_token(digest(secret.strip()))), None)
        if token is None:
            raise AuthenticationFailed("This token is unknown or has been revoked.")
        if token.has_expired:
            raise AuthenticationFailed("This token has expired. Make a new one on your account page.")
        if token.read_only and request.method not in SAFE_METHODS:
            raise PermissionDenied(READ_ONLY)
        now = timezone.now()
        if token.last_used_at is None or now - token.last_used_at > _USE_NOTED_EVERY:
            with suppress(OperationalError):  # a full disk must not stop reads
                Token.objects.filter(pk=token.pk).update(last_used_at=now)
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
