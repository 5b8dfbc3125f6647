from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone


def test_a_session_made_by_djangos_own_store_and_backend_stays_signed_in(team, settings):
    ours = settings.SESSION_ENGINE, settings.AUTHENTICATION_BACKENDS
    settings.SESSION_ENGINE = "django.contrib.sessions.backends.db"
    settings.AUTHENTICATION_BACKENDS = ["django.contrib.auth.backends.ModelBackend"]
    (browser := Client()).force_login(team.owner.user)
    settings.SESSION_ENGINE, settings.AUTHENTICATION_BACKENDS = ours
    assert browser.get("/").context["user"] == team.owner.user


def test_an_expired_session_is_signed_out(team):
    assert team.owner.pages.get("/").status_code == 200
    Session.objects.update(expire_date=timezone.now())
    assert team.owner.pages.get("/").status_code == 302


def test_a_deactivated_user_is_signed_out(team):
    assert team.owner.pages.get("/").status_code == 200
    team.owner.user.is_active = False
    team.owner.user.save()
    assert team.owner.pages.get("/").status_code == 302
