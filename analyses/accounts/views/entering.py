"""The ways in: the first account, a password, the company's sign-in, and a forgotten password."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_GET, require_http_methods

from analyses.accounts import provider
from analyses.accounts.authentication import actor_of
from analyses.accounts.forms import AccountForm, ResetForm, ResetRequestForm, SignInForm
from analyses.accounts.guests import is_guest
from analyses.accounts.models import User
from analyses.accounts.services import passwords, users
from analyses.accounts.services.identities import user_by_identity
from analyses.accounts.throttle import remember_browser
from analyses.common.pages import FORM_METHODS, form_page, posted, render_form


def enter(request: HttpRequest, user: User, onward: str = "/") -> HttpResponse:
    login(request, user)
    remember_browser(response := redirect(onward), user)
    return response


def _onward(request: HttpRequest) -> str:
    address = request.POST.get("next") or request.GET.get("next", "")
    return address if address.startswith("/") and url_has_allowed_host_and_scheme(address, None) else reverse("home")


@login_not_required
@require_http_methods(FORM_METHODS)
def sign_in(request: HttpRequest) -> HttpResponse:
    def save(form: SignInForm) -> HttpResponse:
        return enter(request, passwords.user_by_password(request=request, **form.values()), _onward(request))

    return form_page(
        request,
        SignInForm(posted(request)),
        save,
        title="Sign in",
        submit="Sign in",
        template="accounts/sign_in.html",
        onward=_onward(request),
        has_accounts=User.objects.exists,
        **ways_in(),
    )


def ways_in() -> dict[str, object]:
    return {"company": settings.OIDC_ISSUER and settings.OIDC_NAME, "takes_passwords": not settings.OIDC_ONLY}


@login_not_required
@require_GET
def company_sign_in(request: HttpRequest) -> HttpResponse:
    """With `connect`, the identity is added to the account that is signed in."""
    response = provider.send_to_provider(request)
    connects = "connect" in request.GET and request.user.is_authenticated and not is_guest(request)
    request.session["company"] = {"onward": _onward(request), "connects": connects}
    return response


@login_not_required
@require_GET
def company_return(request: HttpRequest) -> HttpResponse:
    claims, asked = provider.claims_from_provider(request), request.session.pop("company", {})
    user = user_by_identity(claims=claims, connect_to=actor_of(request) if asked.get("connects") else None)
    return enter(request, user, asked.get("onward", "/"))


@login_not_required
@require_http_methods(FORM_METHODS)
def setup(request: HttpRequest, code: str) -> HttpResponse:
    users.find_setup_code(code)

    def save(form: AccountForm) -> HttpResponse:
        return enter(request, users.create_first_account(code=code, values=form.values()))

    lead = "Create the first account. Colleagues join later, through links that you make."
    form = AccountForm(posted(request))
    return form_page(request, form, save, title="Welcome to VMEA Web", submit="Create account", lead=lead)


@login_not_required
@require_http_methods(FORM_METHODS)
def forgotten(request: HttpRequest) -> HttpResponse:
    title = "Forgotten your password?"
    if not settings.SENDS_EMAIL:
        return render_form(request, "accounts/no_email.html", title=title)

    def save(form: ResetRequestForm) -> HttpResponse:
        passwords.request_reset(values=form.values())
        messages.info(request, "If that account has an e-mail address, a link is on its way there.")
        return redirect("sign-in")

    lead = "You get a link by e-mail. If your account has no address, ask whoever runs this server for one."
    return form_page(request, ResetRequestForm(posted(request)), save, title=title, submit="Send the link", lead=lead)


@login_not_required
@require_http_methods(FORM_METHODS)
def reset(request: HttpRequest, code: str) -> HttpResponse:
    lead = f"For {passwords.user_to_reset(code).username}. This signs out other browsers, and revokes your API tokens."

    def save(form: ResetForm) -> HttpResponse:
        return enter(request, passwords.reset_password(values={"code": code, **form.values()}))

    return form_page(request, ResetForm(posted(request)), save, title="Choose a new password", lead=lead)
