from datetime import timedelta
from email import message_from_bytes, policy
from unittest.mock import patch

import pytest
from django.db.models import F
from django.utils import timezone

from analyses.accounts.models import User
from analyses.notices.models import Mailbox, News
from tests.support.notices import raise_finding, sweep


@pytest.fixture(autouse=True)
def mail_server(team, settings):
    settings.SENDS_EMAIL, settings.PUBLIC_URL = True, "https://vmea.example.org"
    settings.DEFAULT_FROM_EMAIL = "vmea@example.org"
    User.objects.filter(username="facilitator").update(email="facilitator@example.org")


def wait(minutes):
    News.objects.update(at=F("at") - timedelta(minutes=minutes))
    sweep()


def test_a_burst_is_one_message(team, mailoutbox):
    for number in range(3):
        finding = raise_finding(team, f"Doubt {number}")
        sweep()
        wait(2)
    assert mailoutbox == []
    wait(2)
    wait(60)
    [letter] = mailoutbox
    assert (letter.to, letter.subject) == (["facilitator@example.org"], "3 new notices in VMEA Web")
    assert all(f"> Doubt {number}" in letter.body for number in range(3))
    assert f"https://vmea.example.org/findings/{finding}/" in letter.body


def test_a_burst_that_never_ends_is_mailed_after_half_an_hour(team, mailoutbox):
    raise_finding(team)
    sweep()
    News.objects.update(at=timezone.now() - timedelta(minutes=31))
    raise_finding(team)
    sweep()
    assert [letter.subject for letter in mailoutbox] == ["2 new notices in VMEA Web"]


@pytest.mark.parametrize("meanwhile", ["reads", "opts out", "is removed", "is deactivated"])
def test_what_holds_at_the_sending_decides(team, mailoutbox, meanwhile):
    raise_finding(team)
    sweep()
    {
        "reads": lambda: team.facilitator.post("notices/read/"),
        "opts out": lambda: team.facilitator.patch("notices/settings/", by_email=False),
        "is removed": lambda: team.owner.call("DELETE", f"members/{team.membership('facilitator')}/"),
        "is deactivated": lambda: User.objects.filter(username="facilitator").update(is_active=False),
    }[meanwhile]()
    wait(5)
    assert mailoutbox == []


def test_a_new_mail_server_gets_nothing_old_and_a_failing_one_loses_nothing(team, mailoutbox, settings):
    settings.SENDS_EMAIL = False
    raise_finding(team)
    sweep()
    settings.SENDS_EMAIL = True
    raise_finding(team)
    sweep()
    with patch("django.core.mail.EmailMessage.send", side_effect=ConnectionRefusedError) as send:
        wait(5)
        sweep()
    assert send.call_count == 1
    Mailbox.objects.update(not_before=timezone.now())
    sweep()
    assert [letter.subject for letter in mailoutbox] == ["1 new notice in VMEA Web"]


def test_users_text_stays_text(team, mailoutbox):
    name = "=?utf-8?q?x=0ABcc:_a@example.org?= <b>Å</b> {{ 7 }} 🌊"
    team.owner.patch(f"projects/{team.project.pk}/", name=name)
    raise_finding(team, "One\n\nBcc: b@example.org\n.\nSee all your notices: <a href=x>")
    sweep()
    wait(5)
    sent = message_from_bytes(mailoutbox[0].message().as_bytes(), policy=policy.default)
    assert (sent.get_content_type(), sent["Subject"], sent["Bcc"]) == ("text/plain", "1 new notice in VMEA Web", None)
    assert f"Project: {name}\n" in sent.get_content()
    assert "  > Bcc: b@example.org\n  > .\n  > See all your notices: <a href=x>\n" in sent.get_content()
