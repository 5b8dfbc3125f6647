from django.contrib.auth.views import LogoutView
from django.urls import path

from analyses.accounts import api
from analyses.accounts.guests import admits_guests
from analyses.accounts.views import account, entering

urlpatterns = [
    path("setup/<str:code>/", entering.setup, name="setup"),
    path("sign-in/", entering.sign_in, name="sign-in"),
    path("sign-in/company/", entering.company_sign_in, name="company-sign-in"),
    path("sign-in/company/return/", entering.company_return, name="company-return"),
    path("forgotten/", entering.forgotten, name="forgotten"),
    path("reset/<str:code>/", entering.reset, name="reset"),
    path("sign-out/", admits_guests(LogoutView.as_view()), name="sign-out"),
    path("account/", account.account, name="account"),
    path("account/name/", account.edit_profile, name="account-name"),
    path("account/password/", account.change_password, name="account-password"),
    path("account/email/", account.change_email, name="account-email"),
    path("account/tokens/new/", account.new_token, name="token-new"),
    path("account/tokens/<int:pk>/revoke/", account.revoke_token, name="token-revoke"),
]

api_urlpatterns = [
    path("setup/", api.Setup.as_view(), name="setup"),
    path("sign-in/", api.SignIn.as_view(), name="sign-in"),
    path("forgotten/", api.Forgotten.as_view(), name="forgotten"),
    path("reset/", api.Reset.as_view(), name="reset"),
    path("account/", api.Account.as_view(), name="account"),
    path("account/password/", api.Password.as_view(), name="password"),
    path("account/email/", api.Email.as_view(), name="email"),
    path("account/tokens/", api.Tokens.as_view(), name="tokens"),
    path("account/tokens/<int:pk>/", api.TokenDetail.as_view(), name="token"),
]
