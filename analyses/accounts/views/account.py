from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.forms import EmailForm, PasswordForm, ProfileForm, TokenForm
from analyses.accounts.inputs import TOKEN_DAYS
from analyses.accounts.services import passwords, tokens, users
from analyses.accounts.views.entering import ways_in
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, render_form, stay


@require_safe
def account(request: HttpRequest) -> HttpResponse:
    user = actor_of(request)
    context = {
        "tokens": user.tokens.all(),
        "sends_email": settings.SENDS_EMAIL,
        "is_connected": user.identities.exists(),
        **ways_in(),
    }
    return render(request, "accounts/account.html", context)


@require_http_methods(FORM_METHODS)
def edit_profile(request: HttpRequest) -> HttpResponse:
    def save(form: ProfileForm) -> HttpResponse:
        users.update_profile(actor=actor_of(request), values=form.values())
        return go_to(request, reverse("account"))

    form = ProfileForm(posted(request), initial={"name": str(request.user)})
    return form_page(request, form, save, title="Change your name")


@require_http_methods(FORM_METHODS)
def change_password(request: HttpRequest) -> HttpResponse:
    def save(form: PasswordForm) -> HttpResponse:
        passwords.change_password(request=request, actor=actor_of(request), values=form.values())
        update_session_auth_hash(request, actor_of(request))
        messages.success(request, "Your password is changed.")
        return go_to(request, reverse("account"))

    return form_page(request, PasswordForm(posted(request)), save, title="Change your password")


@require_http_methods(FORM_METHODS)
def change_email(request: HttpRequest) -> HttpResponse:
    def save(form: EmailForm) -> HttpResponse:
        passwords.change_email(request=request, actor=actor_of(request), values=form.values())
        return go_to(request, reverse("account"))

    form = EmailForm(posted(request), initial={"email": actor_of(request).email})
    return form_page(request, form, save, title="Change your e-mail address")


@require_http_methods(FORM_METHODS)
def new_token(request: HttpRequest) -> HttpResponse:
    def save(form: TokenForm) -> HttpResponse:
        _, secret = tokens.create_token(actor=actor_of(request), values=form.values())
        lead = "Copy it now: it cannot be shown again. Send it as “Authorization: Bearer …”."
        return render_form(
            request, "common/secret.html", title="Your API token", label="Token", lead=lead, secret=secret
        )

    return form_page(
        request,
        TokenForm(posted(request), initial={"days": TOKEN_DAYS}),
        save,
        title="New API token",
        submit="Create token",
    )


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    tokens.revoke_token(actor=actor_of(request), token_id=pk)
    return stay(request, reverse("account"))
