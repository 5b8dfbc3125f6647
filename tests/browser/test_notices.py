"""From a finding to the header, a mail server and a webhook's receiver, through a real server and its worker."""

import queue
import shutil
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from playwright.sync_api import expect
from standardwebhooks import Webhook as Verifier

from benchmarks.server import PASSWORD, Server
from benchmarks.services import free_port
from tests.support.browsing import fill_in
from tests.support.notices import receiving
from tests.support.servers import server_environment


@pytest.fixture(scope="module")
def receiver():
    with receiving() as started:
        yield started


class MailServer:
    def __init__(self):
        self.port, self.letters = free_port(), queue.Queue()

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.letters.put(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@pytest.fixture(scope="module")
def mail():
    (controller := Controller(handler := MailServer(), "127.0.0.1", handler.port)).start()
    yield handler
    controller.stop()


@pytest.fixture(scope="module")
def server(tmp_path_factory, data_after_a_first_start, receiver, mail):
    shutil.copytree(data_after_a_first_start, (folder := tmp_path_factory.mktemp("notices")) / "data")
    port = free_port()
    settings = {
        "VMEA_WEBHOOK_HOSTS": receiver.host,
        "VMEA_EMAIL_URL": f"smtp://127.0.0.1:{mail.port}",
        "VMEA_EMAIL_FROM": "vmea@example.org",
        "VMEA_PUBLIC_URL": f"http://127.0.0.1:{port}",
        "VMEA_MAIL_PAUSE_SECONDS": "0",
    }
    with server_environment() as environment:
        own = Server(folder, environment=environment | settings)
        own.port = port
        with own:
            yield own
    assert "Traceback" not in own.log.read_text()


def test_a_finding_reaches_the_header_the_mail_and_a_webhook(api, open_page, receiver, mail):
    project = api.post("projects/", name="Mooring")["id"]
    api.post("account/email/", current_password=PASSWORD, email="owner@example.org")
    reviewer = api.invite(project, "reviewer", "reviewer")
    page = open_page(f"projects/{project}/", account=api)
    expect(page.locator("#unread")).to_have_count(0)
    page.get_by_text("More", exact=True).first.click()
    page.get_by_role("link", name="Webhooks").click()
    page.get_by_role("link", name="New webhook").click()
    page.get_by_label("Findings and their replies").check()
    fill_in(page, "Add", {"Address": receiver.url})
    secret = page.get_by_label("Secret", exact=True).input_value()
    page.get_by_role("button", name="Done").click()
    page.get_by_role("link", name=receiver.url).click()

    reviewer.post(f"projects/{project}/findings/", text="<b>No source</b> for the allowance.")
    assert "> <b>No source</b> for the allowance." in mail.letters.get(timeout=120).get_content()
    page.get_by_role("button", name="Send a test").click()
    expect(page.locator("#deliveries .badge")).to_have_text(["Delivered", "Delivered"])
    [(_, headers, body), _] = receiver.requests
    assert Verifier(secret).verify(body, headers)["type"] == "finding.raised"

    page.reload()
    page.get_by_role("link", name="1 new notice").click()
    page.get_by_role("button", name="Stop the e-mails").click()
    expect(page.get_by_text("You get no e-mail about them.")).to_be_visible()
    page.get_by_role("button", name="Reviewer raised finding 1").click()
    expect(page.get_by_text("<b>No source</b> for the allowance.")).to_be_visible()
    expect(page.locator("#unread")).to_have_count(0)
