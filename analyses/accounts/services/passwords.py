"""Checking, changing and resetting passwords."""

import logging
import threading
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth import authenticate, password_validation
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ValidationError
from django.core.mail import EmailMessage
from django.core.validators import validate_email
from django.db.models import Q
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone

from analyses.accounts.codes import digest
from analyses.accounts.inputs import EmailChange, PasswordChange, Reset, ResetRequest
from analyses.accounts.models import Attempt, User
from analyses.accounts.throttle import trying_password
from analyses.common.errors import Forbidden, Missing, WrongPassword, WrongState
from analyses.core.errors import Problem, Refused
from analyses.core.validation import validate

MAILS_AN_HOUR = 3

logger = logging.getLogger(__name__)


def require_passwords() -> None:
    if settings.OIDC_ONLY:
        raise Forbidden(f"This server takes no passwords. Sign in with {settings.OIDC_NAME}.")


def set_password(user: User, password: str) -> None:
    require_passwords()
    try:
        password_validation.validate_password(password, user)
    except ValidationError as error:
        raise Refused(Problem(message, ("password",)) for message in error.messages) from None
    user.set_password(password)


def checked_email(email: str) -> str:
    try:
        if email:
            validate_email(email)
    except ValidationError:
        raise Refused.because("Give an address such as name@example.org, or none.", "email") from None
    return email


def user_by_password(*, request: HttpRequest, username: str, password: str) -> User:
    require_passwords()
    with trying_password(request, username):
        if (user := authenticate(request, username=username, password=password)) is None:
            raise WrongPassword("The user name or the password is wrong.")
    return user


def _confirm(request: HttpRequest, actor: User, password: str) -> None:
    with trying_password(request, actor.username):
        if not actor.check_password(password):
            raise Refused.because("This is not your current password.", "current_password")


def change_password(*, request: HttpRequest, actor: User, values: Mapping[str, Any]) -> None:
    change = validate(PasswordChange, values)
    _confirm(request, actor, change.current_password)
    set_password(actor, change.password)
    actor.save(update_fields=["password"])


def change_email(*, request: HttpRequest, actor: User, values: Mapping[str, Any]) -> None:
    """It takes the password, since whoever sets the address can reset that."""
    change = validate(EmailChange, values)
    _confirm(request, actor, change.current_password)
    actor.email = checked_email(change.email)
    actor.save(update_fields=["email"])


def reset_path(user: User) -> str:
    """It stops working once the user has a new password, or has signed in."""
    return reverse("reset", args=[f"{user.pk}.{default_token_generator.make_token(user)}"])


def request_reset(*, values: Mapping[str, Any]) -> None:
    """Neither its answer nor its duration tells whether there is such an account."""
    require_passwords()
    if not settings.SENDS_EMAIL:
        raise WrongState("This server sends no e-mail. Ask whoever runs it for a link to reset your password.")
    account, now = validate(ResetRequest, values).account, timezone.now()
    named = Q(username=User.normalize_username(account)) | Q(email__iexact=account)
    for user in User.objects.filter(named, is_active=True).exclude(email=""):
        sent = {"account": digest(f"reset {user.pk}"), "source": "reset"}
        if (
            user.has_usable_password()
            and Attempt.objects.filter(**sent, at__gt=now - timedelta(hours=1)).count() < MAILS_AN_HOUR
        ):
            Attempt.objects.create(**sent, at=now)
            text = (
                f"Someone asked to reset the password of {user.username} in VMEA Web. Choose a new one here:\n\n"
                f"{settings.PUBLIC_URL}{reset_path(user)}\n\n"
                "The link works once, for a day. If you did not ask for it, do nothing."
            )
            message = EmailMessage("Reset your VMEA Web password", text, to=[user.email])
            threading.Thread(target=_send, args=[message], daemon=True).start()


def _send(message: EmailMessage) -> None:
    try:
        message.send()
    except OSError as error:  # smtplib's errors are among these
        logger.error("Cannot send the link to reset a password: %s", error)


def user_to_reset(code: str) -> User:
    pk, _, token = code.partition(".")
    user = User.objects.filter(pk=pk, is_active=True).first() if pk.isdecimal() and len(pk) < 19 else None
    if user is None or not default_token_generator.check_token(user, token):
        raise Missing("This link has been used or has expired. Ask for a new one.")
    return user


def reset_password(*, values: Mapping[str, Any]) -> User:
    """Signs out every browser and revokes every token, in case someone else had the old password."""
    reset = validate(Reset, values)
    set_password(user := user_to_reset(reset.code), reset.password)
    user.tokens.all().delete()
    user.save(update_fields=["password"])
    Attempt.objects.filter(account=digest(user.username)).delete()
    return user
