"""The exchange with the OpenID Connect provider. Authlib checks state, PKCE, signature, issuer, audience and nonce."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from analyses.common.errors import Forbidden, Missing, Unavailable
from analyses.common.links import public_link

logger = logging.getLogger(__name__)


@cache
def _client(issuer: str, client_id: str, secret: str) -> Any:
    from authlib.integrations.django_client import OAuth  # most servers never need it

    return OAuth().register(
        "company",
        client_id=client_id,
        client_secret=secret or None,
        server_metadata_url=f"{issuer.rstrip('/')}/.well-known/openid-configuration",
        client_kwargs={"scope": "openid profile email", "code_challenge_method": "S256", "default_timeout": 10},
    )


@contextmanager
def _provider() -> Iterator[Any]:
    if not settings.OIDC_ISSUER:
        raise Missing("This server has no company sign-in.")
    from authlib.common.errors import AuthlibBaseError
    from joserfc.errors import JoseError

    try:
        yield _client(settings.OIDC_ISSUER, settings.OIDC_CLIENT_ID, settings.OIDC_CLIENT_SECRET)
    except (AuthlibBaseError, JoseError) as error:
        logger.warning("A company sign-in failed: %r", error)
        raise Forbidden(f"The sign-in with {settings.OIDC_NAME} was refused, or took too long. Try again.") from None
    except OSError as error:  # those of requests are among these
        logger.warning("Cannot reach the OpenID Connect provider: %s", error)
        raise Unavailable(f"The sign-in with {settings.OIDC_NAME} cannot be reached. Try again later.") from None


def send_to_provider(request: HttpRequest) -> HttpResponse:
    with _provider() as provider:
        response: HttpResponse = provider.authorize_redirect(request, public_link(request, reverse("company-return")))
    return response


def claims_from_provider(request: HttpRequest) -> dict[str, Any]:
    with _provider() as provider:
        token = provider.authorize_access_token(request)
        if "id_token" not in token:
            raise Forbidden("The provider sent no ID token. It must allow the scope “openid”.")
        claims = dict(token["userinfo"])
        if "name" not in claims and provider.load_server_metadata().get("userinfo_endpoint"):
            more = provider.userinfo(token=token)
            return {**more, **claims} if more.get("sub") == claims["sub"] else claims
    return claims
