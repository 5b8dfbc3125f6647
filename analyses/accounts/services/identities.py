"""Accounts of people who sign in through an OpenID Connect provider."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Any

from django.db import transaction

from analyses.accounts.models import Identity, User
from analyses.common.errors import Forbidden, WrongState
from analyses.core.errors import printable
from analyses.core.fields import NAME_LENGTH


def _free_username(claims: Mapping[str, Any]) -> str:
    given = str(claims.get("preferred_username") or claims.get("email") or "")
    stem = re.sub(r"[^\w.@+-]", "", User.normalize_username(given))[:140] or "user"
    names = (stem + (f"-{number}" if number > 1 else "") for number in count(1))
    return next(name for name in names if not User.objects.filter(username=name).exists())


@transaction.atomic
def user_by_identity(*, claims: Mapping[str, Any], connect_to: User | None = None) -> User:
    """A stranger gets a new account. An existing one is never matched by name or address, which a provider may let
    anyone claim: its user connects it while signed in."""
    key = {"issuer": claims["iss"], "subject": claims["sub"]}
    if identity := Identity.objects.filter(**key).select_related("user").first():
        if connect_to and identity.user != connect_to:
            raise WrongState(f"That identity already belongs to the account {identity.user.username}.")
        if not identity.user.is_active:
            raise Forbidden("This account is disabled.")
        return identity.user
    name = printable(str(claims.get("name") or ""), NAME_LENGTH - 1)
    user = connect_to or User.objects.create_user(_free_username(claims), name=name)
    return Identity.objects.create(user=user, **key).user
