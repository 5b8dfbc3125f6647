import secrets
from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from analyses.accounts.codes import digest, new_secret
from analyses.accounts.inputs import NewAccount, Profile
from analyses.accounts.models import SetupCode, User
from analyses.accounts.services.passwords import checked_email, set_password
from analyses.common.errors import Missing
from analyses.core.errors import Refused
from analyses.core.validation import validate


def create_account(*, values: Mapping[str, Any]) -> User:
    """The caller has checked a set-up or invitation code; there is no open registration."""
    account = validate(NewAccount, values)
    user = User(
        username=User.normalize_username(account.username), name=account.name, email=checked_email(account.email)
    )
    try:
        User._meta.get_field("username").run_validators(user.username)
    except ValidationError:
        raise Refused.because("Use up to 150 letters, digits and . _ - + @, without spaces.", "username") from None
    set_password(user, account.password)
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise Refused.because("This user name is taken. Choose another, or sign in.", "username") from None
    return user


def create_guest(*, name: str, ticket: str = "") -> User:
    """A secret `ticket` that is given again gives the same guest, so that a repeated request makes no second one."""
    # No account can have a colon in its user name.
    username = f"guest:{digest(ticket)[:32] if ticket else secrets.token_hex(8)}"
    return User.objects.filter(username=username).first() or User.objects.create_user(
        username, name=name, is_guest=True
    )


@transaction.atomic
def renew_setup_code() -> str | None:
    """A new code while there is no account yet. Earlier codes stop working."""
    SetupCode.objects.all().delete()
    if User.objects.exists() or settings.OIDC_ONLY:
        return None
    code = new_secret()
    SetupCode.objects.create(digest=digest(code))
    return code


def find_setup_code(code: str) -> SetupCode:
    found = SetupCode.objects.filter(digest=digest(code)).first()
    if found is None or User.objects.exists():
        raise Missing("This set-up link has been used or replaced. Sign in, or use the link that was printed last.")
    return found


@transaction.atomic
def create_first_account(*, code: str, values: Mapping[str, Any]) -> User:
    deleted, _ = find_setup_code(code).delete()
    if not deleted:
        raise Missing("This set-up link has just been used.")
    return create_account(values=values)


def update_profile(*, actor: User, values: Mapping[str, Any]) -> None:
    actor.name = validate(Profile, {"name": str(actor), **values}).name
    actor.save(update_fields=["name"])
