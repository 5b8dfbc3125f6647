from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts import services
from analyses.accounts.authentication import actor_of
from analyses.accounts.forms import AccountForm, PasswordForm, ProfileForm, SignInForm, TokenForm
from analyses.accounts.models import User
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, render_form, stay


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm
    extra_context = {"title": "Sign in", "has_accounts": lambda: User.objects.exists()}


@login_not_required
@require_http_methods(FORM_METHODS)
def setup(request: HttpRequest, code: str) -> HttpResponse:
    services.find_setup_code(code)

    def save(form: AccountForm) -> HttpResponse:
        login(request, services.create_first_account(code=code, values=form.values()))
        return redirect("home")

    lead = "Create the first account. Colleagues join later, through links that you make."
    form = AccountForm(posted(request))
    return form_page(request, form, save, title="Welcome to VMEA Web", submit="Create account", lead=lead)


@require_safe
def account(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/account.html", {"tokens": actor_of(request).tokens.all()})


@require_http_methods(FORM_METHODS)
def edit_profile(request: HttpRequest) -> HttpResponse:
    def save(form: ProfileForm) -> HttpResponse:
        services.update_profile(actor=actor_of(request), values=form.values())
        return go_to(request, reverse("account"))

    form = ProfileForm(posted(request), initial={"name": str(request.user)})
    return form_page(request, form, save, title="Change your name")


@require_http_methods(FORM_METHODS)
def change_password(request: HttpRequest) -> HttpResponse:
    def save(form: PasswordForm) -> HttpResponse:
        services.change_password(actor=actor_of(request), values=form.values())
        update_session_auth_hash(request, actor_of(request))
        messages.success(request, "Your password is changed.")
        return go_to(request, reverse("account"))

    return form_page(request, PasswordForm(posted(request)), save, title="Change your password")


@require_http_methods(FORM_METHODS)
def new_token(request: HttpRequest) -> HttpResponse:
    def save(form: TokenForm) -> HttpResponse:
        _, secret = services.create_token(actor=actor_of(request), values=form.values())
        lead = "Copy it now: it cannot be shown again. Send it as “Authorization: Bearer …”."
        return render_form(
            request, "common/secret.html", title="Your API token", label="Token", lead=lead, secret=secret
        )

    return form_page(request, TokenForm(posted(request)), save, title="New API token", submit="Create token")


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    services.revoke_token(actor=actor_of(request), token_id=pk)
    return stay(request, reverse("account"))
