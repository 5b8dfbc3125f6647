import queue
import re
from datetime import datetime, timedelta
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.contrib.auth.tokens import default_token_generator
from django.test import Client

from analyses.accounts.services.passwords import reset_path
from benchmarks.server import PASSWORD
from benchmarks.services import free_port
from vmea_web.cli import main

NEW = {"password": "another long phrase"}


@pytest.fixture
def inbox(settings):
    """Of a mail server on loopback."""
    received = queue.Queue()

    class Handler:
        async def handle_DATA(self, server, session, envelope):  # noqa: N802
            received.put(message_from_bytes(envelope.content, policy=policy.default))
            return "250 OK"

    (server := Controller(Handler(), "127.0.0.1", free_port())).start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.SENDS_EMAIL, settings.EMAIL_HOST, settings.EMAIL_PORT = True, "127.0.0.1", server.port
    settings.PUBLIC_URL, settings.DEFAULT_FROM_EMAIL = "http://vmea.example", "vmea@example.org"
    yield received
    server.stop()


def test_a_mailed_link_sets_a_new_password_once_and_ends_all_other_access(team, inbox, client):
    team.viewer.post("account/email/", current_password=PASSWORD, email="viewer@example.org")
    browser = team.viewer.pages
    answers = [
        client.post("/forgotten/", {"account": name}, follow=True).text for name in ("nobody", "Viewer@Example.org")
    ]
    assert all("a link is on its way" in answer for answer in answers)
    mail = inbox.get(timeout=30)
    [link] = re.findall(r"http://vmea\.example(\S+)", mail.get_content())
    assert mail["To"] == "viewer@example.org"
    assert client.post(link, {"password": "password"}).context["form"].errors
    assert (client.post(link, NEW).url, Client().post(link, NEW).status_code) == ("/", 404)
    assert (browser.get("/").status_code, team.viewer.send("GET", "account/").status_code) == (302, 401)
    assert Client().post("/sign-in/", {"username": "viewer", **NEW}).status_code == 302


def test_an_account_gets_three_mails_an_hour(team, inbox, client, monkeypatch):
    team.viewer.post("account/email/", current_password=PASSWORD, email="viewer@example.org")
    monkeypatch.setattr("threading.Thread.start", lambda thread: thread.run() if thread.daemon else None)
    for _ in range(5):
        client.post("/forgotten/", {"account": "viewer"})
    assert inbox.qsize() == 3


def test_a_link_lasts_a_day_and_fits_one_account(team, client, monkeypatch):
    link = reset_path(team.viewer.user)
    assert client.get(link.replace(f"/{team.viewer.user.pk}.", f"/{team.owner.user.pk}.")).status_code == 404
    assert client.get(link).status_code == 200
    monkeypatch.setattr(default_token_generator, "_now", lambda: datetime.now() + timedelta(hours=25))  # noqa: DTZ005
    assert client.get(link).status_code == 404


def test_without_mail_a_command_prints_the_link(team, client, capsys):
    assert "vmea account reset-password" in client.get("/forgotten/").text
    assert (main(["account", "reset-password", "nobody"]), main(["account", "reset-password", "Viewer"])) == (2, 0)
    assert client.post(re.findall(r"/reset/\S+", capsys.readouterr().out)[0], NEW).url == "/"


def test_a_disabled_account_loses_its_session_its_tokens_and_its_password(team, client):
    browser, form = team.viewer.pages, {"username": "viewer", "password": PASSWORD}
    main(["account", "disable", "viewer"])
    assert (browser.get("/").status_code, team.viewer.send("GET", "account/").status_code) == (302, 401)
    assert "is wrong" in client.post("/sign-in/", form).text
    main(["account", "enable", "viewer"])
    assert client.post("/sign-in/", form).status_code == 302
