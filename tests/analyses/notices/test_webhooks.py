"""Against receivers on loopback. Any other host is named only while every connection and look-up is made to fail."""

import io
import socket
import time
import zipfile
from contextlib import suppress

import pytest
from django.utils import timezone
from standardwebhooks import Webhook as Verifier
from standardwebhooks import WebhookVerificationError

from analyses.core.errors import Refused
from analyses.notices import posting
from analyses.notices.models import Delivery
from tests.support.notices import raise_finding, receiving, sweep
from vmea_web import environment


@pytest.fixture
def receiver(settings):
    with receiving() as started:
        settings.WEBHOOK_HOSTS = [started.host]
        yield started


@pytest.fixture
def no_network(monkeypatch):
    def fail(*arguments, **options):
        pytest.fail(f"The network was used: {arguments}")

    for name in ("getaddrinfo", "gethostbyname", "gethostbyname_ex", "gethostbyaddr", "create_connection"):
        monkeypatch.setattr(socket, name, fail)
    for name in ("connect", "connect_ex", "sendto"):
        monkeypatch.setattr(socket.socket, name, fail)


def add_webhook(team, url, **values):
    return team.owner.post(f"projects/{team.project.pk}/webhooks/", url=url, **values)


def log_of(team, webhook):
    return team.owner.all(f"webhooks/{webhook['id']}/deliveries/")


def sweep_at_the_next_try():
    Delivery.objects.exclude(next_at=None).update(next_at=timezone.now())
    sweep()


def test_an_event_is_signed_and_says_what_changed(team, receiver):
    webhook, text = add_webhook(team, f"{receiver.url}?key=1"), 'Å "},{"type": "x"}\n<b>🌊</b>'
    add_webhook(team, receiver.url, topics=["verdict"])
    finding = raise_finding(team, text)
    sweep()
    sweep_at_the_next_try()
    [(path, headers, body)] = receiver.requests
    event = Verifier(webhook["secret"]).verify(body, headers)
    assert (path, event["type"], event["data"]["detail"]) == ("/hook?key=1", "finding.raised", text)
    assert event["data"]["finding"] == {"id": finding, "number": 1, "state": "open"}
    with pytest.raises(WebhookVerificationError):
        Verifier(webhook["secret"]).verify(body.replace(b"raised", b"closed"), headers)
    [line] = log_of(team, webhook)
    assert (line["state"], line["message_id"], line["event"]) == ("delivered", headers["webhook-id"], event)


def test_the_secret_and_the_notices_stay_out_of_replies_and_archives(team, receiver):
    webhook, project = add_webhook(team, f"{receiver.url}/key-in-path"), f"projects/{team.project.pk}/"
    raise_finding(team)
    sweep()
    assert "secret" not in team.owner.get(f"webhooks/{webhook['id']}/") | team.owner.all(f"{project}webhooks/")[0]
    with zipfile.ZipFile(io.BytesIO(team.viewer.get_file(f"{project}archive/"))) as archive:
        content = b"".join(archive.read(name) for name in archive.namelist()).decode()
    assert receiver.host in content
    assert [each for each in (webhook["secret"], "key-in-path", "finding.raised") if each in content] == []


def test_a_failure_is_tried_again_under_the_same_id_and_no_redirect_is_followed(team, receiver):
    webhook, receiver.replies = add_webhook(team, receiver.url), [500, 307, 302, 404, 500, 500, 500, 503]
    raise_finding(team)
    sweep()
    sweep()
    assert len(receiver.requests) == 1
    for _ in range(9):
        sweep_at_the_next_try()
    [line] = log_of(team, webhook)
    assert [each["status"] for each in line["attempts"]] == [500, 307, 302, 404, 500, 500, 500, 503]
    assert (line["state"], line["next_at"]) == ("failed", None)
    team.owner.post(f"deliveries/{line['id']}/retry/")
    sweep()
    assert log_of(team, webhook)[0]["state"] == "delivered"
    assert {(path, headers["webhook-id"]) for path, headers, _ in receiver.requests} == {("/hook", line["message_id"])}


def test_a_receiver_that_dribbles_is_cut_off_and_given_a_rest(team, receiver, monkeypatch):
    def dribble(line):
        with suppress(OSError):
            for byte in b"HTTP/1.1 200 OK\r\nPadding: " + b"x" * 100 + b"\r\n\r\n":
                line.write(bytes([byte]))
                time.sleep(0.02)

    monkeypatch.setattr(posting, "SECONDS", 0.6)
    webhook, receiver.replies = add_webhook(team, receiver.url), [dribble]
    raise_finding(team)
    raise_finding(team)
    sweep()
    second, first = log_of(team, webhook)
    assert (first["attempts"][0]["outcome"], second["attempts"]) == ("No reply within 0.6 s.", [])


def test_a_receiver_that_is_gone_switches_its_webhook_off(team, receiver):
    webhook, receiver.replies = add_webhook(team, receiver.url), [410]
    team.owner.post(f"webhooks/{webhook['id']}/test/")
    sweep()
    raise_finding(team)
    sweep()
    assert [each["type"] for each in receiver.events] == ["webhook.test"]
    assert team.owner.get(f"webhooks/{webhook['id']}/")["active"] is False


def test_a_webhook_stops_when_its_owner_loses_access_until_another_takes_it_over(team, receiver):
    webhook = add_webhook(team, receiver.url)
    team.owner.post(f"webhooks/{webhook['id']}/test/")
    team.owner.patch(f"members/{team.membership('facilitator')}/", role="owner")
    team.facilitator.call("DELETE", f"members/{team.membership('owner')}/")
    raise_finding(team)
    sweep()
    assert receiver.requests == []
    assert "no longer an owner" in team.facilitator.get(f"webhooks/{webhook['id']}/")["obstacle"]
    team.facilitator.patch(f"webhooks/{webhook['id']}/", active=True)
    raise_finding(team)
    sweep()
    assert [each["data"]["finding"]["number"] for each in receiver.events] == [2]


def test_other_hosts_are_refused_without_a_connection_or_a_look_up(team, settings, no_network):
    route = f"projects/{team.project.pk}/webhooks/"
    assert settings.WEBHOOK_HOSTS == []
    assert "VMEA_WEBHOOK_HOSTS" in team.owner.refusal("POST", route, {"url": "https://good.invalid/"})["message"]
    settings.WEBHOOK_HOSTS = ["good.invalid", "port.invalid:8443"]
    for url in (
        "https://bad.invalid/",
        "https://good.invalid.bad.invalid/",
        "https://sub.good.invalid/",
        "https://good.invalid@bad.invalid/",
        "https://bad.invalid\\@good.invalid/",
        "https://bad.invalid#@good.invalid/",
        "https://bad.invalid/?good.invalid",
        "https://port.invalid/",
        "https://good.invalid:99999/",
        "https://good.invalid/a\r\nHost: bad.invalid",
        "https://gооd.invalid/",
        "ftp://good.invalid/",
        "good.invalid",
    ):
        team.owner.refusal("POST", route, {"url": url})
        with pytest.raises(Refused):
            posting.post(url, secret=posting.new_secret(), message_id="msg_1", body=b"{}")
    team.owner.refusal("POST", route, {"url": "https://good.invalid/", "topics": ["votes"]})
    webhooks = [add_webhook(team, url) for url in ("HTTPS://Good.invalid:9/", "https://port.invalid:8443")]
    with pytest.raises(pytest.fail.Exception):  # so the mock would notice
        posting.post("http://good.invalid/", secret=posting.new_secret(), message_id="msg_1", body=b"{}")
    settings.WEBHOOK_HOSTS = []
    raise_finding(team)
    sweep()
    for webhook in webhooks:
        [line] = log_of(team, webhook)
        assert (line["state"], line["attempts"][0]["outcome"][:31]) == ("failed", "Not sent. This server allows no")
        team.owner.refusal("POST", f"deliveries/{line['id']}/retry/", status=409)


def test_the_setting_takes_only_hosts(monkeypatch):
    monkeypatch.setenv("HOSTS", "CI.invalid, a.invalid:8443 [::1]:80")
    assert environment.hosts("HOSTS") == ["ci.invalid", "a.invalid:8443", "[::1]:80"]
    for wrong in ("*", "https://ci.invalid", "ci.invalid/hook"):
        monkeypatch.setenv("HOSTS", wrong)
        with pytest.raises(Refused, match="Give hosts"):
            environment.hosts("HOSTS")
