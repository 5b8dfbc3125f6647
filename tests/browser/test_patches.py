"""A page that is kept up to date by patches is the page that a reload gives."""

import random

import pytest
from playwright.sync_api import expect

from benchmarks.editing import large_worksheet
from benchmarks.tables import large_table
from tests.support.browsing import cell, expect_dialog_closed, type_into, wait_until_live
from tests.support.documents import table

# The markup and the values in the fields, of the open page and of the same address fetched whole.
_BOTH = """async () => {
  const describe = (main) => [...main.querySelectorAll("*")].map((each) => [
    each.tagName,
    ...[...(each.matches(".plot") ? [] : each.attributes)].map(({ name, value }) => `${name}=${value}`).sort(),
    ...[...each.childNodes].map((node) => node.nodeValue?.trim()).filter(Boolean),
    each.matches(".cell") ? each.value : "",
  ].join(" "));
  const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  return [document, fresh].map((page) => describe(page.querySelector("main")));
}"""


def expect_as_if_reloaded(page):
    page.evaluate("document.activeElement.blur()")
    wait_until_live(page)
    for _ in range(50):
        patched, fresh = page.evaluate(_BOTH)
        if patched == fresh:
            return
        page.wait_for_timeout(100)
    assert patched == fresh


def type_anywhere(page, draw, name, text):
    cells = page.locator(f"tbody .cell[name={name}]")
    cells.nth(draw.randrange(cells.count())).fill(text)
    page.keyboard.press(draw.choice(["Enter", "Enter", "Tab", "Escape"]))


@pytest.fixture
def show_table(api, store_table, open_page):
    def show(document):
        stored = store_table(document)
        page = open_page(f"tables/{stored['id']}/", account=api)
        wait_until_live(page)
        return page, stored["id"]

    return show


def test_a_patched_table_is_the_reloaded_one_after_random_edits(api, show_table):
    draw = random.Random(16)
    page, pk = show_table(large_table(24, 1))

    def anyone():
        return draw.choice(api.get(f"tables/{pk}/sources/")["results"])["id"]

    def elsewhere(**values):
        api.call("PATCH", f"sources/{anyone()}/", values)

    edits = [
        lambda turn: type_anywhere(page, draw, "size", draw.choice(["0.20", "5 %", ""])),
        lambda turn: type_anywhere(page, draw, "sensitivity", str(draw.randint(-9, 9))),
        lambda turn: type_anywhere(page, draw, "name", f"<b>{turn}</b> | &"),
        lambda turn: elsewhere(size=draw.random(), unit=draw.choice(["", "mm"])),
        lambda turn: elsewhere(size={"method": "tolerance", "plus_minus": draw.random()}),
        lambda turn: elsewhere(group=draw.choice(["Group 0", "Group 1", "New", ""])),
        lambda turn: elsewhere(rationale=f"Reason {turn}", t=2, **{"class": draw.choice(["model", None])}),
        lambda turn: api.post(f"tables/{pk}/sources/", name="Twin", group=f"G{turn}", sensitivity=1, size=0.3),
        lambda turn: api.post(f"sources/{anyone()}/move/", direction=draw.choice(["up", "down"])),
        lambda turn: api.call("DELETE", f"sources/{anyone()}/"),
    ]
    for turn, edit in enumerate(draw.sample(edits * 3, 30)):
        edit(turn)
        expect_as_if_reloaded(page)


@pytest.mark.parametrize("layout", ["fmea", "risk_register"])
def test_a_patched_worksheet_is_the_reloaded_one_after_random_edits(api, open_page, layout):
    draw = random.Random(layout)
    blank = {} if layout == "fmea" else {"detection": None}
    modes = [mode | blank for mode in large_worksheet(12, 1)["failure_modes"]]
    concept = api.post(f"projects/{api.post('projects/', name='Pump')['id']}/concepts/", name="A")
    pk = api.post(f"concepts/{concept['id']}/worksheets/", layout=layout, failure_modes=modes)["id"]
    page = open_page(f"worksheets/{pk}/", account=api)
    wait_until_live(page)

    def anyone():
        stored = api.get(f"worksheets/{pk}/failure-modes/")["results"]
        return draw.choice([mode["id"] for mode in stored if mode["cause"]])

    edits = [
        lambda turn: type_anywhere(page, draw, "severity", draw.choice(["1", "10", ""])),
        lambda turn: type_anywhere(page, draw, "item", draw.choice(["Site", "Site / Seabed", ""])),
        lambda turn: api.call("PATCH", f"failure-modes/{anyone()}/", {"severity": 10, "occurrence": 10}),
        lambda turn: api.call("PATCH", f"worksheets/{pk}/", {"own_columns": [f"Owner {turn}"]}),
        lambda turn: api.post(f"failure-modes/{anyone()}/source/"),
        lambda turn: api.post(f"worksheets/{pk}/failure-modes/", name=f"New {turn}", item="Part 0"),
        lambda turn: api.call("DELETE", f"failure-modes/{anyone()}/"),
    ]
    for turn, edit in enumerate(draw.sample(edits * 2, 14)):
        edit(turn)
        expect_as_if_reloaded(page)


def test_a_long_table_keeps_its_columns_and_its_keys_beyond_the_rows_in_view(show_table):
    page, _ = show_table(large_table(120, 1))
    type_into(page, "Sensitivity", "Source 1-99", "7")
    expect(cell(page, "Sensitivity", "Source 1-100")).to_be_focused()
    expect(cell(page, "Sensitivity", "Source 1-100")).to_be_in_viewport()
    edges = "row => [...row.cells].slice(-5).map((cell) => Math.round(cell.getBoundingClientRect().right))"
    rows = [page.locator("thead tr").first, page.locator("tr:focus-within"), page.locator("#total")]
    heading, source, total = (row.evaluate(edges) for row in rows)
    assert heading == pytest.approx(source, abs=8) == total
    expect_as_if_reloaded(page)


def test_a_cell_that_was_passed_by_while_being_typed_in_catches_up(api, show_table):
    page, pk = show_table(table("enhanced", (1, 0.1), (1, 0.1)))
    cell(page, "Size", "A").fill("9")
    api.call("PATCH", f"sources/{api.get(f'tables/{pk}/sources/')['results'][0]['id']}/", {"size": 0.7})
    expect(page.locator("#total")).to_contain_text("0.707")
    page.keyboard.press("Escape")
    expect(cell(page, "Size", "A")).to_have_value("0.7")
    type_into(page, "Size", "B", "10 %")  # what is stored already
    expect_as_if_reloaded(page)


def test_an_edit_is_one_write_and_one_fetch(show_table):
    page, _ = show_table(table("basic", (1, 4), (1, 3)))
    methods = []
    page.on("request", lambda request: "/events/" in request.url or methods.append(request.method))
    type_into(page, "Size", "A", "6")
    expect(page.locator("#total")).to_contain_text("45")
    page.wait_for_timeout(1000)
    assert methods == ["POST", "GET"]


def test_figures_that_are_slow_to_come_are_said_to_be(show_table):
    page, pk = show_table(table("basic", (1, 4), (1, 3)))
    held = []
    page.route(f"**/tables/{pk}/", lambda route: held.append(route))
    type_into(page, "Size", "A", "6")
    expect(page.get_by_text("Updating the figures")).to_be_visible()
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    expect(page.locator("#total")).to_contain_text("45")
    expect(page.get_by_text("Updating the figures")).to_have_count(0)


@pytest.mark.charts
def test_a_table_takes_typing_before_plotly_has_come(api, store_table, open_page):
    page, held = open_page(account=api), []
    page.route("**/plotly.min*.js", lambda route: route.continue_() if held else held.append(route))
    page.goto(f"tables/{store_table(table('basic', (1, 4), (1, 3)))['id']}/", wait_until="domcontentloaded")
    wait_until_live(page)
    type_into(page, "Size", "A", "6")
    expect(page.locator("#total")).to_contain_text("45")
    held[0].continue_()
    expect(page.locator("#chart-pareto .plot")).to_contain_text("A", timeout=60_000)


def test_a_chart_that_waits_for_a_pause_in_the_typing_is_dimmed(show_table):
    page, _ = show_table(table("basic", (1, 4), (1, 3)))
    expect(page.locator("#chart-pareto .plot[style*='; height']")).to_have_count(1)
    press = "document.activeElement.dispatchEvent(new Event('keydown', { bubbles: true }))"
    page.evaluate(f"window.typist = setInterval(() => {press}, 20)")
    type_into(page, "Size", "A", "6")
    expect(page.locator("#chart-pareto .plot")).to_have_css("opacity", "0.35")
    page.evaluate("clearInterval(window.typist)")
    expect(page.locator("#chart-pareto .plot")).to_have_css("opacity", "1")


def test_the_focus_stays_where_the_work_is(show_table):
    page, _ = show_table(table("basic", (1, 4), (1, 3)))
    page.get_by_label("New source", exact=True).fill("C")
    page.get_by_label("Group of the new source").press("Enter")
    expect(cell(page, "Name", "C")).to_be_visible()
    expect(page.get_by_label("New source", exact=True)).to_be_focused()

    page.locator("#table-menu summary").click()
    page.get_by_role("link", name="Edit name and target variable").click()
    expect(page.locator("dialog")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#table-menu summary")).to_be_focused()

    page.get_by_label("Details and history of A").click()
    page.get_by_role("button", name="Delete the source").click()
    expect_dialog_closed(page)
    expect(page.get_by_label("Details and history of B")).to_be_focused()
