from datetime import timedelta

from django.db.models import F
from django.test import Client

from analyses.accounts.models import Attempt
from benchmarks.server import PASSWORD

OFFICE = "198.51.100.7"


def sign_in(username, password=PASSWORD, address=OFFICE):
    body = {"username": username, "password": password}
    return Client(REMOTE_ADDR=address).post("/api/v1/sign-in/", body, "application/json").status_code


def test_five_wrong_passwords_stop_that_name_from_that_network_for_a_while_and_nobody_else(team):
    assert [sign_in("Owner", "guess") for _ in range(6)] == [401] * 5 + [429]
    assert (sign_in("owner"), sign_in("viewer"), sign_in("owner", address="203.0.113.9")) == (429, 201, 201)
    assert "Too many" in Client(REMOTE_ADDR=OFFICE).post("/sign-in/", {"username": "owner", "password": "x"}).text
    assert "owner" not in str(list(Attempt.objects.values()))
    Attempt.objects.update(at=F("at") - timedelta(minutes=16))
    assert sign_in("owner") == 201


def test_someone_in_the_office_cannot_shut_out_a_browser_that_has_signed_in_before(team):
    browser, form = Client(REMOTE_ADDR=OFFICE), {"username": "owner", "password": PASSWORD}
    browser.post("/sign-in/", form)
    browser.post("/sign-out/")
    for name in ("owner", "viewer") * 5:
        sign_in(name, "guess")
    assert "Too many" in browser.post("/sign-in/", {**form, "username": "viewer"}).text
    assert browser.post("/sign-in/", form).status_code == 302


def test_under_attack_each_gets_one_try_and_the_right_password_still_works(team):
    for number in range(20):
        sign_in("owner", "guess", f"203.0.113.{number}")
    assert [sign_in("owner", "guess", "192.0.2.1") for _ in range(2)] == [401, 429]
    for number in range(100):
        sign_in(f"name{number}", "guess")
    assert [sign_in("scorer", "guess") for _ in range(2)] == [401, 429]
    assert (sign_in("owner"), sign_in("viewer")) == (201, 201)


def test_the_current_password_cannot_be_guessed_through_an_open_session(team):
    body = {"current_password": "guess", "email": ""}
    assert [team.owner.send("POST", "account/email/", body).status_code for _ in range(6)] == [400] * 5 + [429]
