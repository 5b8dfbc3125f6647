import uuid

import pytest
from playwright.sync_api import expect

from tests.support.browsing import PHONE, wait_until_live
from tests.support.documents import table


@pytest.fixture
def voting(api, store_table, open_page):
    stored = store_table(table("basic", (None, None)))
    scorer = api.invite(stored["project"], "scorer", f"scorer-{uuid.uuid4().hex[:6]}")
    opened = api.post(f"tables/{stored['id']}/rounds/")
    path = f"rounds/{opened['id']}/"
    page = open_page(path, account=scorer, **PHONE)
    wait_until_live(page)
    return page, path, scorer


def test_a_ballot_loads_no_chart_library_and_keeps_votes_over_a_reload(voting):
    page, _, _ = voting
    page.locator("[name=sensitivity][value='0']").tap()
    page.locator("[name=size][value='7']").tap()
    expect(page.locator("#progress")).to_contain_text("1 of 1")
    page.reload()
    expect(page.locator("[name=size][value='7']")).to_be_checked()
    expect(page.get_by_text("high: varies widely")).to_be_visible()
    assert page.evaluate("typeof Plotly") == "undefined"
    page.get_by_label("Withdraw", exact=True).last.tap()
    expect(page.locator("#progress")).not_to_contain_text("1 of 1")


def test_a_vote_cast_offline_is_sent_when_the_network_returns(voting):
    page, path, scorer = voting
    page.context.set_offline(True)
    page.locator("[name=size][value='7']").tap()
    expect(page.get_by_role("form", name="A")).to_contain_text("Not saved")
    page.context.set_offline(False)
    expect(page.get_by_text("high: varies widely")).to_be_visible()
    assert scorer.get(f"{path}votes/")["results"][0]["size"] == 7


def test_a_vote_that_arrives_after_the_reveal_is_told_so(api, voting):
    page, path, _ = voting

    def reveal_first(route):
        api.post(f"{path}reveal/")
        route.continue_()

    page.route("**/vote/", reveal_first)
    page.locator("[name=size][value='7']").tap()
    expect(page.locator("#notices")).to_contain_text("Your vote was not counted")


def test_a_bad_settlement_stays_typed_with_its_message(api, voting, open_page):
    _, path, _ = voting
    api.post(f"{path}reveal/")
    page = open_page(path, account=api)
    page.get_by_label("Sensitivity", exact=True).fill("11")
    page.get_by_label("Size", exact=True).fill("2")
    page.get_by_role("button", name="Settle").click()
    expect(page.get_by_role("alert")).to_contain_text("from 0 to 10, not 11")
    page.get_by_label("Sensitivity", exact=True).fill("10")
    page.get_by_role("button", name="Settle").click()
    expect(page.locator("#total")).to_contain_text("400")
    expect(page.get_by_role("alert")).to_have_count(0)
