from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from analyses.accounts.models import Token, User
from analyses.accounts.services.users import renew_setup_code
from benchmarks.server import PASSWORD

ACCOUNT = {"name": "First", "username": "First", "password": PASSWORD}


def test_the_set_up_link_works_once_and_only_the_newest(db, client):
    old, new = renew_setup_code(), renew_setup_code()
    assert client.post(f"/setup/{old}/", ACCOUNT).status_code == 404
    assert client.post(f"/setup/{new}/", ACCOUNT).url == "/"
    assert client.post(f"/setup/{new}/", {**ACCOUNT, "username": "second"}).status_code == 404
    assert [user.username for user in User.objects.all()] == ["first"]
    assert renew_setup_code() is None


@pytest.mark.parametrize(("field", "text"), [("password", "password"), ("username", "two words"), ("name", "x" * 201)])
def test_a_refused_account_keeps_what_was_typed_and_the_link(db, client, field, text):
    link = f"/setup/{renew_setup_code()}/"
    page = client.post(link, {**ACCOUNT, field: text})
    assert list(page.context["form"].errors) == [field]
    assert f'value="{text}"' in page.text
    assert client.post(link, ACCOUNT).status_code == 302


def test_signing_in_ignores_the_case_of_the_name_and_stays_on_this_site(team, client):
    assert "is wrong" in client.post("/sign-in/", {"username": "viewer", "password": "guess"}).text
    signed_in = client.post("/sign-in/", {"username": "Viewer", "password": PASSWORD, "next": "//example.org/"})
    assert signed_in.url == "/"


def test_a_token_is_stored_as_a_digest_and_stops_when_revoked(team, client):
    issued = team.viewer.post("account/tokens/", name="Script")
    header = {"Authorization": f"Bearer {issued['token']}"}
    assert client.get("/api/v1/account/", headers=header).json()["username"] == "viewer"
    assert issued["token"] not in str(list(Token.objects.values())) + str(team.viewer.get("account/tokens/"))
    team.viewer.call("DELETE", f"account/tokens/{issued['id']}/")
    assert client.get("/api/v1/account/", headers=header).status_code == 401


def test_a_token_expires_and_makes_none_that_outlives_it(team, client):
    short = team.viewer.post("account/tokens/", name="Short", days=2)
    assert datetime.fromisoformat(short["expires_at"]) - timezone.now() == pytest.approx(
        timedelta(days=2), abs=timedelta(hours=1)
    )
    header = {"Authorization": f"Bearer {short['token']}"}
    child = client.post("/api/v1/account/tokens/", {"name": "Long", "days": 99}, "application/json", headers=header)
    assert child.json()["expires_at"] == short["expires_at"]
    Token.objects.update(expires_at=timezone.now())
    assert "has expired" in client.get("/api/v1/account/", headers=header).json()["error"]["message"]


def test_a_read_only_token_reads_all_but_the_code_that_lets_guests_in(team, client):
    header = {"Authorization": f"Bearer {team.owner.post('account/tokens/', name='Reader', read_only=True)['token']}"}
    workshop = f"/api/v1/workshops/{team.add_workshop()}/"
    assert [client.get(workshop + part, headers=header).status_code for part in ("", "code/")] == [200, 403]


def test_a_new_password_takes_the_old_one_and_signs_other_browsers_out(team):
    browser, new = team.viewer.pages, "another long phrase"
    error = team.viewer.refusal("POST", "account/password/", {"current_password": "guess", "password": new})
    assert error["problems"][0]["path"] == "current_password"
    assert browser.get("/").status_code == 200
    team.viewer.post("account/password/", current_password=PASSWORD, password=new)
    assert browser.get("/").status_code == 302


def test_a_script_on_a_signed_out_page_is_told_so_rather_than_redirected(db, client):
    assert (
        client.post("/sources/1/cell/", headers={"HX-Request": "true"}).json()["error"]["code"] == "not_authenticated"
    )


@pytest.mark.parametrize("path", ["/projects/new/", "/api/v1/projects/"])
def test_a_session_cannot_write_without_the_csrf_token(team, path):
    team.owner.pages.handler.enforce_csrf_checks = True
    assert team.owner.pages.post(path, {"name": "Forged"}, content_type="application/json").status_code == 403
