from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.utils import timezone

from analyses.accounts.codes import digest, new_secret
from analyses.accounts.inputs import NewToken
from analyses.accounts.models import Token, User
from analyses.common.errors import Missing
from analyses.core.validation import validate

TOKEN_PREFIX = "vmea_"


def create_token(*, actor: User, values: Mapping[str, Any], by: Token | None = None) -> tuple[Token, str]:
    """The token and its secret, which cannot be shown again. It does not outlive the token that it is made `by`."""
    wanted, secret = validate(NewToken, values), TOKEN_PREFIX + new_secret()
    ends = [timezone.now() + timedelta(days=wanted.days), *([by.expires_at] if by and by.expires_at else [])]
    fields = {"name": wanted.name, "read_only": wanted.read_only, "expires_at": min(ends)}
    return Token.objects.create(user=actor, digest=digest(secret), **fields), secret


def revoke_token(*, actor: User, token_id: int) -> None:
    token = actor.tokens.filter(pk=token_id).first()
    if token is None:
        raise Missing("You have no such token.")
    token.delete()
