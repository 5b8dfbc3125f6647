"""A whole round on touch phones, behind a proxy that is slow and holds event streams back."""

import pytest
from playwright.sync_api import expect

from tests.support.browsing import PHONE, wait_until_live
from tests.support.documents import table
from tests.support.proxy import slow_proxy


@pytest.fixture
def proxy(server):
    with slow_proxy(server.address) as started:
        yield started


def join_with_two_taps(open_page, proxy, workshop, name):
    """The second tap comes when the server has seated the guest, and before its reply has reached the phone."""
    page = open_page(f"room/{workshop.code}/", base_url=proxy.address, **PHONE)
    page.get_by_label("Your name").fill(name)
    page.get_by_role("button", name="Join").evaluate(
        "(join, ms) => { join.click(); setTimeout(() => join.click(), ms) }", 1500 * proxy.delay
    )
    wait_until_live(page)
    return page


def test_a_paced_round_on_touch_phones(api, hold_workshop, open_page, proxy):
    workshop = hold_workshop(table("enhanced", (None, None), (None, None)))
    phones = [join_with_two_taps(open_page, proxy, workshop, name) for name in ("First", "Second")]
    guests = [each["user"]["name"] for each in api.get(f"{workshop.path}participants/")["results"] if each["is_guest"]]
    assert guests == ["First", "Second"]

    workshop.open_round(paced=True)
    for line, (name, sizes) in enumerate({"A": ("2.5", "3.5"), "B": ("3", "5")}.items(), 1):
        api.post(f"{workshop.round}move/", line=line)
        for phone, size in zip(phones, sizes, strict=True):
            ballot = phone.get_by_role("form", name=name, exact=True)
            ballot.get_by_role("button", name="Slope 1.4").locator("text").tap()
            ballot.get_by_label("Standard deviation").tap()
            phone.keyboard.type(size)  # and the cursor stays
        for phone in phones:
            wait_until_live(phone)
        api.post(f"{workshop.round}reveal/", line=line)
        for phone in phones:
            expect(phone.get_by_role("region", name=name, exact=True)).to_contain_text(f"median {line + 2}.00")
    api.post(f"{workshop.round}settle/", accept_medians=True)
    api.post(f"{workshop.round}close/")
    for phone in phones:
        # 3² and 4², of 5²
        expect(phone.locator(".ranking li")).to_have_text(["B 64.0 %", "A 36.0 %"])
        expect(phone.locator("#notices")).to_be_empty()
    assert proxy.streams_held >= len(phones)
