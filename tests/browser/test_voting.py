"""A guest's phone loses no vote, and counts none twice."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browsing import PHONE, wait_until_live
from tests.support.documents import table


@pytest.fixture
def workshop(hold_workshop):
    workshop = hold_workshop(table("basic", (None, None), (None, None)))
    workshop.open_round()
    return workshop


def score(page, scale, value):
    return page.locator(f"[name={scale}][value='{value}']:visible")


@pytest.mark.charts
def test_a_phone_shows_one_source_with_meanings_and_no_chart_library_and_survives_a_reload(workshop):
    page = workshop.phone()
    expect(page.get_by_role("form")).to_have_count(1)
    expect(page.get_by_text("High: varies widely").first).to_be_visible()
    score(page, "sensitivity", 0).tap()
    score(page, "size", 7).dblclick()
    wait_until_live(page)
    page.reload()
    expect(page.get_by_role("form", name="B")).to_be_visible()
    page.get_by_role("button", name="Back").tap()
    expect(score(page, "size", 7)).to_be_checked()
    assert workshop.revealed_votes() == [(0, 7)]
    expect(page.get_by_text("1 vote for 7").first).to_be_visible()
    assert page.evaluate("typeof Plotly") == "undefined"


def test_votes_cast_offline_are_sent_when_the_network_returns(workshop):
    page = workshop.phone()
    page.context.set_offline(True)
    for size in (3, 7):
        score(page, "size", size).tap()
    page.get_by_role("button", name="Next").tap()
    score(page, "size", 9).tap()
    expect(page.locator("#status")).to_have_text("Offline · not saved")
    page.context.set_offline(False)
    wait_until_live(page)
    assert workshop.revealed_votes() == [(None, 7), (None, 9)]


def test_an_unsent_vote_outlives_its_tab_and_a_lost_reply_counts_once(workshop):
    page = workshop.phone()
    page.route("**/vote/", lambda route: (route.fetch(), route.abort()))
    score(page, "size", 3).tap()
    expect(page.get_by_role("alert")).to_contain_text("Not saved yet")
    page.route("**/vote/", lambda route: route.abort())
    score(page, "sensitivity", 4).tap()
    second = page.context.new_page()
    page.close()
    second.goto(f"{workshop.path}room/")
    wait_until_live(second)
    assert workshop.revealed_votes() == [(4, 3)]


def test_a_server_restart_in_mid_round_loses_nothing(workshop, server):
    page, projector = workshop.phone(), workshop.screen(f"{workshop.path}projector/")
    score(page, "sensitivity", 2).tap()
    wait_until_live(page)
    server.process.kill()
    server.stop()
    score(page, "size", 7).tap()
    expect(page.locator("#status")).to_have_text("Offline · not saved")
    server.start()
    wait_until_live(page)
    expect(projector.locator("#people")).to_contain_text("Guest · 1 of 2")
    assert workshop.revealed_votes() == [(2, 7)]
    expect(projector.get_by_text("1 vote for 7").first).to_be_visible()


def test_a_page_polls_where_its_stream_is_held_back(workshop):
    page = workshop.phone(before_joining=lambda page: page.route("**/events/?after=*", lambda route: None))
    workshop.api.post(f"{workshop.round}reveal/")
    expect(page.get_by_text("no votes").first).to_be_visible()


def test_a_page_whose_voting_script_did_not_arrive_says_so_and_does_not_claim_to_save(workshop):
    page = workshop.phone()
    page.route("**/workshops/ballots*.js", lambda route: route.abort())
    page.reload()
    expect(page.locator("#notices")).to_contain_text("Part of this page did not load")
    expect(page.locator("#status")).to_be_empty()


def test_a_phone_that_slept_catches_up(workshop):
    page = workshop.phone()
    set_hidden = """hidden => {
        Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
    }"""
    page.get_by_label("Your reason").first.fill("Typed, then the screen went dark")
    page.evaluate(set_hidden, True)
    wait_until_live(page)
    workshop.api.post(f"{workshop.round}reveal/")
    page.evaluate(set_hidden, False)
    expect(page.locator(".reasons")).to_contain_text("Typed, then the screen went dark")


def test_a_vote_that_arrives_after_the_reveal_is_told_so(workshop):
    page = workshop.phone()
    page.context.set_offline(True)
    score(page, "size", 7).tap()
    expect(page.get_by_role("alert")).to_be_visible()
    assert workshop.revealed_votes() == []
    page.context.set_offline(False)
    expect(page.locator("#notices")).to_contain_text("Your vote on “A” was not counted")


def test_voting_works_by_keyboard_alone_and_others_do_not_disturb_typing(workshop):
    page = workshop.phone(viewport={"width": 800, "height": 900})
    score(page, "sensitivity", 0).focus()
    for key in ["ArrowRight", "ArrowRight", "Tab", "Space", "Tab", "Tab"]:
        page.keyboard.press(key)
    page.keyboard.type("Half a ")
    workshop.api.call("PATCH", workshop.path, {"name": "Renamed"})
    expect(page.get_by_role("heading", name="Renamed")).to_be_visible()
    page.keyboard.type("thought")
    for key in ["Tab", "Tab", "Enter", "Tab", "Tab", "Tab", "Space"]:
        page.keyboard.press(key)
    expect(page.locator("#turner")).to_contain_text("all done")
    wait_until_live(page)
    assert workshop.revealed_votes() == [(2, 1), (None, None)]
    expect(page.locator(".reasons")).to_contain_text("Half a thought")


def test_a_slope_is_picked_on_the_fan_and_a_size_given_as_a_range(hold_workshop):
    workshop = hold_workshop(table("enhanced", (None, None)))
    workshop.open_round(paced=True)
    page = workshop.phone()
    page.get_by_role("button", name="Slope 1.4").locator("text").tap()
    page.get_by_label("Standard deviation").fill("much")
    page.get_by_label("Lowest").tap()
    expect(page.get_by_role("alert")).to_contain_text("“much” is not a number")
    page.get_by_label("Lowest").fill("90")
    page.get_by_label("Highest").fill("110")
    page.get_by_role("heading", name="A", exact=True).tap()
    wait_until_live(page)
    assert workshop.revealed_votes() == [(1.4, pytest.approx(0.2 / 12**0.5))]


def test_no_byte_that_a_participant_receives_before_the_reveal_holds_anothers_vote(hold_workshop):
    workshop = hold_workshop(table("enhanced", (None, None)))
    workshop.open_round()
    other, replies, streamed = workshop.scripted_guest("Other"), [], []

    def record(page):
        page.on("response", lambda reply: replies.append(reply))
        session = page.context.new_cdp_session(page)
        session.send("Network.enable")
        session.on("Network.eventSourceMessageReceived", lambda message: streamed.append(str(message)))

    def received():
        fresh = [reply for reply in replies if reply.status == 200 and "/events/?after" not in reply.url]
        replies.clear()
        return " ".join([*streamed, *(reply.text() + str(reply.all_headers()) for reply in fresh)])

    def vote(size):
        other.post(
            f"{workshop.round}votes/",
            votes=[{"source": workshop.sources[0], "sensitivity": 7.77, "size": size, "reason": "Secret"}],
        )

    vote(0.0444)
    page = workshop.phone()
    address = page.url
    page.goto("about:blank")  # a late reply to the first load could not be read after the second
    record(page)
    page.goto(address)
    page.get_by_text("The others").tap()
    vote(0.0555)
    workshop.api.call("PATCH", workshop.path, {"name": "Renamed"})
    expect(page.get_by_role("heading", name="Renamed")).to_be_visible()
    expect(page.locator("#people")).to_contain_text("✓ Other")
    # Timestamps of the recording are full of digits.
    blind = re.sub(r"'(timestamp|requestId)': [^,]+", "", received())
    assert all(seen in blind for seen in ('"voted"', "Renamed", "✓ Other"))
    assert [secret for secret in ("7.77", "0.0444", "4.44", "0.0555", "5.55", "Secret") if secret in blind] == []
    workshop.api.post(f"{workshop.round}reveal/")
    expect(page.locator(".reasons")).to_be_visible()
    assert re.search("7.77.*5.55.*Secret", received(), re.DOTALL)


def test_someone_removed_is_told_at_once(workshop):
    page, console = workshop.phone(), workshop.screen(workshop.path)
    console.get_by_role("link", name="Remove").click()
    console.get_by_role("button", name="Remove").click()
    expect(page.get_by_role("alert")).to_contain_text("removed you from this workshop")


def test_what_counts_is_what_the_screen_shows(hold_workshop):
    workshop = hold_workshop(table("enhanced", (None, None)))
    workshop.open_round()
    page = workshop.phone()
    second = page.context.new_page()
    second.goto(f"{workshop.path}room/")

    def enter(label, text):
        page.get_by_role("textbox", name=label).fill(text)
        page.get_by_role("textbox", name=label).blur()

    enter("Slope", "2")
    expect(second.get_by_role("textbox", name="Slope")).to_have_value("2")
    second.close()
    page.context.set_offline(True)
    page.get_by_label("I abstain").check()
    enter("Standard deviation", "30")
    page.context.set_offline(False)
    wait_until_live(page)
    enter("Lowest", "50")
    expect(page.get_by_role("alert")).to_contain_text("Not counted")
    expect(page.locator("#status")).to_have_text("Live · not saved")
    assert workshop.revealed_votes() == [(None, None)]
    expect(page.locator("#notices")).to_contain_text("Lowest: 50")


@pytest.fixture
def typed_round(hold_workshop):
    workshop = hold_workshop(table("enhanced", (None, None), (None, None)))
    workshop.open_round(paced=True)
    return workshop


def test_what_is_typed_counts_while_the_cursor_stays_and_is_not_rewritten_under_it(typed_round):
    page = typed_round.phone()
    page.get_by_role("textbox", name="Slope").tap()
    page.keyboard.type("1.0")
    wait_until_live(page)
    typed_round.api.call("PATCH", typed_round.path, {"name": "Renamed"})
    expect(page.get_by_role("heading", name="Renamed")).to_be_visible()
    page.keyboard.type("5")
    wait_until_live(page)
    assert typed_round.revealed_votes() == [(1.05, None)]
    expect(page.get_by_text("1 vote for 1.05")).to_be_visible()
    expect(page.locator("#notices")).to_be_empty()


def test_the_next_source_opens_at_its_name_and_the_vote_just_typed_is_not_called_lost(typed_round):
    page = typed_round.phone(**{**PHONE, "viewport": {"width": 360, "height": 400}})
    page.get_by_label("Your reason").tap()
    page.keyboard.type("Seen at sea")
    expect(page.get_by_role("heading", name="A", exact=True)).not_to_be_in_viewport()
    typed_round.api.post(f"{typed_round.round}move/", line=2)
    expect(page.get_by_role("heading", name="B", exact=True)).to_be_in_viewport(ratio=1)
    wait_until_live(page)
    expect(page.locator("#notices")).to_be_empty()
    typed_round.api.post(f"{typed_round.round}reveal/")
    assert [vote["reason"] for vote in typed_round.api.get(f"{typed_round.round}votes/")["results"]] == ["Seen at sea"]


def test_half_a_range_is_neither_saved_nor_a_mistake(typed_round):
    page = typed_round.phone()
    page.get_by_label("Lowest").fill("90")
    page.get_by_label("Highest").tap()
    expect(page.locator(".unfinished")).to_have_text("Give both ends of the range.")
    expect(page.locator("#status")).to_have_text("Live · not saved")
    expect(page.get_by_text("Not counted")).to_have_count(0)
    page.keyboard.type("110")
    wait_until_live(page)
    assert typed_round.revealed_votes() == [(None, pytest.approx(0.2 / 12**0.5))]


def test_a_second_device_shows_ones_own_vote_as_it_is_cast(typed_round):
    first, second = (typed_round.screen(f"{typed_round.path}room/") for _ in range(2))
    first.get_by_role("textbox", name="Slope").fill("2")
    expect(second.get_by_role("textbox", name="Slope")).to_have_value("2")
    second.get_by_label("I abstain").check()
    expect(first.get_by_label("I abstain")).to_be_checked()
    expect(first.get_by_role("textbox", name="Slope")).to_have_value("")


def test_a_dropped_withdrawal_is_sent_again_and_not_claimed_before(hold_workshop):
    workshop = hold_workshop(table("enhanced", (None, None)))
    workshop.open_round()
    page = workshop.phone()
    slope = page.get_by_label("Slope", exact=True)
    page.get_by_label("Standard deviation").fill("10")
    slope.fill("300")
    wait_until_live(page)
    page.route(
        "**/vote/",
        lambda route: route.abort() if route.request.post_data.endswith("sensitivity=") else route.fallback(),
    )
    slope.fill("1,200")
    slope.blur()
    expect(page.get_by_role("alert")).to_contain_text(re.compile("Not saved yet.*counts until"))
    page.reload()
    expect(slope).to_have_value("1,200")
    expect(page.get_by_role("alert")).to_contain_text("counts until")
    expect(page.get_by_text("Not counted")).to_have_count(0)
    page.unroute("**/vote/")
    expect(page.get_by_role("alert")).to_contain_text("Not counted", timeout=10_000)
    assert workshop.revealed_votes() == [(None, 0.1)]
