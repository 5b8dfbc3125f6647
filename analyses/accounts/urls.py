from django.contrib.auth.views import LogoutView
from django.urls import path

from analyses.accounts import api, views
from analyses.accounts.guests import admits_guests

urlpatterns = [
    path("setup/<str:code>/", views.setup, name="setup"),
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", admits_guests(LogoutView.as_view()), name="sign-out"),
    path("account/", views.account, name="account"),
    path("account/name/", views.edit_profile, name="account-name"),
    path("account/password/", views.change_password, name="account-password"),
    path("account/tokens/new/", views.new_token, name="token-new"),
    path("account/tokens/<int:pk>/revoke/", views.revoke_token, name="token-revoke"),
]

api_urlpatterns = [
    path("setup/", api.Setup.as_view(), name="setup"),
    path("sign-in/", api.SignIn.as_view(), name="sign-in"),
    path("account/", api.Account.as_view(), name="account"),
    path("account/password/", api.Password.as_view(), name="password"),
    path("account/tokens/", api.Tokens.as_view(), name="tokens"),
    path("account/tokens/<int:pk>/", api.TokenDetail.as_view(), name="token"),
]
