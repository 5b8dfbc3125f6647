"""OpenID Connect, against a provider on loopback."""

from urllib.parse import parse_qs, urlsplit

import httpx
import oidc_provider_mock
import pytest
from django.test import Client
from joserfc.jwk import RSAKey

from analyses.accounts import provider
from analyses.accounts.models import User
from benchmarks.server import PASSWORD
from benchmarks.services import free_port

CLAIMS = {"name": "Test engineer", "preferred_username": "Owner", "email": "owner@example.org"}


@pytest.fixture(scope="module")
def issuer():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")  # for the provider, which has no TLS here
        users = [oidc_provider_mock.User(sub="known", claims=CLAIMS)]
        with oidc_provider_mock.run_server_in_thread(require_nonce=True, user_claims=users) as server:
            yield f"http://localhost:{server.server_port}"


@pytest.fixture(autouse=True)
def configured(settings, issuer, db):
    settings.OIDC_ISSUER, settings.OIDC_CLIENT_ID, settings.OIDC_CLIENT_SECRET = issuer, "vmea", "secret"
    provider._client.cache_clear()


def at_provider(browser, query="", *, tamper=("", ""), **answer):
    """Gives the address that the provider sends the browser back to."""
    there = browser.get(f"/sign-in/company/{query}").url
    assert parse_qs(urlsplit(there).query)["code_challenge_method"] == ["S256"]
    return httpx.post(there.replace(*tamper), data=answer or {"sub": "known"}, trust_env=False).headers["Location"]


def signed_in_as(browser):
    return browser.get("/api/v1/account/").json().get("username")


def test_a_newcomer_gets_an_account_of_their_own_and_never_one_of_the_same_name(team, client):
    assert client.get(at_provider(client, "?next=/examples/")).url == "/examples/"
    assert (signed_in_as(client), client.get("/api/v1/projects/").json()["count"]) == ("owner-2", 0)
    assert "Test engineer" in client.get("/account/").text
    again = Client()
    assert again.get(at_provider(again, "?next=//example.org/")).url == "/"
    assert signed_in_as(again) == "owner-2"


def test_an_existing_account_is_connected_while_signed_in_and_can_then_be_disabled(team, client):
    team.viewer.pages.get(at_provider(team.viewer.pages, "?connect"))
    client.get(at_provider(client))
    assert signed_in_as(client) == "viewer"
    assert team.owner.pages.get(at_provider(team.owner.pages, "?connect")).status_code == 409
    User.objects.filter(username="viewer").update(is_active=False)
    assert "is disabled" in client.get(at_provider(client)).text


def test_an_answer_is_refused_if_it_is_for_another_browser_or_another_request_or_is_a_no(client):
    assert Client().get(at_provider(client)).status_code == 403
    assert client.get(at_provider(client, tamper=("nonce=", "nonce=other"))).status_code == 403
    assert client.get(at_provider(client, action="deny")).status_code == 403
    assert not User.objects.exists()


@pytest.mark.parametrize("forged", ["issuer", "jwks"])
def test_a_token_of_another_issuer_or_key_is_refused(client, issuer, forged):
    back, known = at_provider(client), provider._client(issuer, "vmea", "secret")
    key = RSAKey.generate_key(parameters={"kid": known.fetch_jwk_set()["keys"][0]["kid"]})
    known.server_metadata[forged] = {"issuer": "http://localhost:1", "jwks": {"keys": [key.as_dict()]}}[forged]
    assert (client.get(back).status_code, User.objects.exists()) == (403, False)


def test_a_provider_that_is_down_is_named_and_passwords_still_work(team, client, settings):
    settings.OIDC_ISSUER = f"http://127.0.0.1:{free_port()}"
    assert "cannot be reached" in client.get("/sign-in/company/").text
    assert client.post("/sign-in/", {"username": "owner", "password": PASSWORD}).status_code == 302


def test_passwords_can_be_switched_off_and_an_invitation_then_leads_through_the_provider(team, client, settings):
    settings.OIDC_ONLY, account = True, {"username": "owner", "password": PASSWORD}
    code = team.owner.post(f"projects/{team.project.pk}/invitations/", role="scorer")["code"]
    assert client.post("/api/v1/sign-in/", account, "application/json").status_code == 403
    assert client.post(f"/join/{code}/", {**account, "username": "new", "name": "New"}).status_code == 403
    assert 'type="password"' not in client.get(f"/join/{code}/").text + client.get("/sign-in/").text
    client.post(client.get(at_provider(client, f"?next=/join/{code}/")).url)
    assert client.get("/api/v1/projects/").json()["results"][0]["role"] == "scorer"
