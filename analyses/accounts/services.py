import secrets
from collections.abc import Mapping
from typing import Any

from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from analyses.accounts.codes import digest, new_secret
from analyses.accounts.inputs import NewAccount, NewToken, PasswordChange, Profile
from analyses.accounts.models import SetupCode, Token, User
from analyses.common.errors import Missing
from analyses.core.errors import Problem, Refused
from analyses.core.validation import validate

TOKEN_PREFIX = "vmea_"


def _set_password(user: User, password: str) -> None:
    try:
        password_validation.validate_password(password, user)
    except ValidationError as error:
        raise Refused(Problem(message, ("password",)) for message in error.messages) from None
    user.set_password(password)


def create_account(*, values: Mapping[str, Any]) -> User:
    """The caller has checked a set-up or invitation code; there is no open registration."""
    account = validate(NewAccount, values)
    user = User(username=User.normalize_username(account.username), name=account.name)
    try:
        User._meta.get_field("username").run_validators(user.username)
    except ValidationError:
        raise Refused.because("Use up to 150 letters, digits and . _ - + @, without spaces.", "username") from None
    _set_password(user, account.password)
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise Refused.because("This user name is taken. Choose another, or sign in.", "username") from None
    return user


def create_guest(*, name: str) -> User:
    # No account can have a colon in its user name.
    return User.objects.create_user(f"guest:{secrets.token_hex(8)}", name=name, is_guest=True)


@transaction.atomic
def renew_setup_code() -> str | None:
    """A new code while there is no account yet. Earlier codes stop working."""
    SetupCode.objects.all().delete()
    if User.objects.exists():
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


def change_password(*, actor: User, values: Mapping[str, Any]) -> None:
    change = validate(PasswordChange, values)
    if not actor.check_password(change.current_password):
        raise Refused.because("This is not your current password.", "current_password")
    _set_password(actor, change.password)
    actor.save(update_fields=["password"])


def create_token(*, actor: User, values: Mapping[str, Any]) -> tuple[Token, str]:
    """The token and its secret, which cannot be shown again."""
    secret = TOKEN_PREFIX + new_secret()
    return Token.objects.create(user=actor, name=validate(NewToken, values).name, digest=digest(secret)), secret


def revoke_token(*, actor: User, token_id: int) -> None:
    token = actor.tokens.filter(pk=token_id).first()
    if token is None:
        raise Missing("You have no such token.")
    token.delete()
