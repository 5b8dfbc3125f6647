"""What the projector and a phone show fits them."""

import pytest
from playwright.sync_api import expect

from tests.support.browsing import PHONE, wait_until_live
from tests.support.documents import table

_UNCUT = """selector => {
    const pane = document.querySelector("[data-pane=main]").getBoundingClientRect();
    const top = Math.max(pane.top, document.querySelector("thead")?.getBoundingClientRect().bottom ?? 0);
    const inside = (box) => box.top >= top - 1 && box.bottom <= Math.min(pane.bottom, innerHeight) + 1
        && box.left >= pane.left - 1 && box.right <= Math.min(pane.right, innerWidth) + 1;
    return [...document.querySelectorAll(selector)].filter((e) => inside(e.getBoundingClientRect())).map((e) => e.id);
}"""
_BROKEN_WORDS = """word => {
    const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
    const lines = [];
    while (texts.nextNode()) {
        const [range, at] = [new Range(), texts.currentNode.data.indexOf(word)];
        if (at < 0) continue;
        range.setStart(texts.currentNode, at);
        range.setEnd(texts.currentNode, at + word.length);
        lines.push(range.getClientRects().length);
    }
    return Math.max(...lines);
}"""


def project(api, open_page, workshop, width, height):
    page = open_page(f"{workshop.path}projector/", account=api, viewport={"width": width, "height": height})
    wait_until_live(page)
    return page


def seen_on_all_pages(page, selector):
    seen = set()
    for _ in range(int(page.locator("#page").inner_text().rpartition(" ")[2] or 1)):
        seen.update(page.evaluate(_UNCUT, selector))
        page.keyboard.press("ArrowRight")
    return seen


def test_the_projector_pages_through_every_row_and_column_of_an_fmea(api, hold_workshop, open_page):
    workshop = hold_workshop(table("basic"))
    row = {"item": "Mooring line", "function": "Holds the buoy on station", "effect": "The buoy drifts ashore"}
    row |= {"cause": "Bending at the fairlead", "controls": "Yearly inspection", "action": "Fit a bend stiffener"}
    rows = [{**row, "name": f"Fracture {n}", "severity": 9, "occurrence": 4, "detection": 7} for n in range(25)]
    sheet = api.post(f"concepts/{workshop.table['concept']}/worksheets/", failure_modes=rows)["id"]
    api.call("PATCH", workshop.path, {"step": 2, "showing": "worksheet", "worksheet": sheet})
    page = project(api, open_page, workshop, 1280, 720)
    expect(page.locator("#page")).to_contain_text("Page 1 of")
    assert len(seen_on_all_pages(page, "tr[id^=mode]")) == 25


@pytest.mark.parametrize(
    ("count", "groups", "size"), [(32, 1, (1920, 1080)), (32, 6, (1920, 1080)), (120, 5, (1280, 720))]
)
def test_the_projector_shows_every_card(api, hold_workshop, open_page, count, groups, size):
    workshop = hold_workshop(table("basic"))
    for n in range(count):
        api.post(f"{workshop.path}cards/", name=f"Marine growth on the line, number {n}", group=f"Group {n % groups}")
    api.call("PATCH", workshop.path, {"step": 2})
    page = project(api, open_page, workshop, *size)
    assert len(seen_on_all_pages(page, "[data-card]")) == count
    assert (page.locator("#page").inner_text() == "") is (count == 32)


def test_a_groups_name_is_not_broken_inside_a_word_on_a_phone(api, hold_workshop, open_page):
    word = "Tillverkningstoleranser"
    workshop = hold_workshop(table("enhanced", (1, 0.1, {"group": f"{word} and wear"}), (1, 0.1, {"group": "Load"})))
    workshop.open_round(paced=True)
    workshop.revealed_votes()
    for path in (f"tables/{workshop.table['id']}/", workshop.round, f"{workshop.path}room/"):
        page = open_page(path, account=api, **PHONE)
        assert page.evaluate(_BROKEN_WORDS, word) == 1, path
