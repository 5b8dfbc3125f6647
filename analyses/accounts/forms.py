from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm

from analyses.common.forms import ServiceForm, TextField


def _password(label: str, autocomplete: str, hint: str = "") -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": autocomplete}, render_value=True)
    return forms.CharField(label=label, strip=False, widget=widget, help_text=hint)


_PASSWORD_HINT = "At least 8 characters, and not a common one."


class ProfileForm(ServiceForm):
    name = TextField(label="Your name", required=True, help_text="As colleagues and reports will show it.")


class AccountForm(ProfileForm):
    username = TextField(
        label="User name",
        required=True,
        help_text="What you sign in with.",
        widget=forms.TextInput(attrs={"autocomplete": "username", "autocapitalize": "none"}),
    )
    password = _password("Password", "new-password", _PASSWORD_HINT)


class PasswordForm(ServiceForm):
    current_password = _password("Current password", "current-password")
    password = _password("New password", "new-password", _PASSWORD_HINT)


class TokenForm(ServiceForm):
    name = TextField(label="Name", required=True, help_text="What will use it, so that you know which to revoke.")


class SignInForm(AuthenticationForm):
    error_messages = {**AuthenticationForm.error_messages, "invalid_login": "The user name or the password is wrong."}

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, label_suffix="", **options)
        self.fields["username"].label = "User name"
