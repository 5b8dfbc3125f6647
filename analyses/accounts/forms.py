from typing import Any

from django import forms
from django.conf import settings

from analyses.common.forms import NumberField, ServiceForm, TextField


def _password(label: str, autocomplete: str, hint: str = "") -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": autocomplete}, render_value=True)
    return forms.CharField(label=label, strip=False, widget=widget, help_text=hint)


_PASSWORD_HINT = "At least 8 characters, and not a common one."


class ProfileForm(ServiceForm):
    name = TextField(label="Your name", required=True, help_text="As colleagues and reports will show it.")


def _username(hint: str = "") -> TextField:
    widget = forms.TextInput(attrs={"autocomplete": "username", "autocapitalize": "none", "autofocus": not hint})
    return TextField(label="User name", required=True, help_text=hint, widget=widget)


def _email() -> TextField:
    return TextField(label="E-mail address", help_text="Optional. It is used only to reset a forgotten password.")


class AccountForm(ProfileForm):
    username = _username("What you sign in with.")
    password = _password("Password", "new-password", _PASSWORD_HINT)
    email = _email()

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        if not settings.SENDS_EMAIL:
            del self.fields["email"]


class SignInForm(ServiceForm):
    username = _username()
    password = forms.CharField(
        label="Password", strip=False, widget=forms.PasswordInput(attrs={"autocomplete": "current-password"})
    )


class PasswordForm(ServiceForm):
    current_password = _password("Current password", "current-password")
    password = _password("New password", "new-password", _PASSWORD_HINT)


class EmailForm(ServiceForm):
    email = _email()
    current_password = _password("Current password", "current-password")


class ResetRequestForm(ServiceForm):
    account = TextField(label="User name or e-mail address", required=True)


class ResetForm(ServiceForm):
    password = _password("New password", "new-password", _PASSWORD_HINT)


class TokenForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="What will use it, so that you know which to revoke.")
    days = NumberField(label="Days until it expires", required=True)
    read_only = forms.BooleanField(label="Read-only: it can change nothing", required=False)
