import pytest
from playwright.sync_api import expect

from tests.support.browsing import cell, expect_dialog_closed, fill_in, type_into, wait_until_live
from tests.support.documents import LOAD_STRENGTH, table


class Open:
    """A table that is open in a browser, and can also be reached through the API."""

    def __init__(self, api, page, stored):
        self.api, self.page, self.id = api, page, stored["id"]

    def stored(self, field):
        return [source[field] for source in self.api.get(f"tables/{self.id}/sources/")["results"]]

    def change_elsewhere(self, index, **values):
        self.api.call("PATCH", f"sources/{self.stored('id')[index]}/", values)


@pytest.fixture
def show(api, store_table, open_page):
    def show_table(document):
        stored = store_table(document)
        page = open_page(f"tables/{stored['id']}/", account=api)
        wait_until_live(page)
        return Open(api, page, stored)

    return show_table


def test_a_table_is_filled_by_keyboard_alone(show):
    sheet = show(table("basic", (None, None), (None, None)))
    cell(sheet.page, "Sensitivity", "A").focus()
    for key in ["3", "Enter", "4", "Tab", "2", "ArrowUp", "9", "Escape", "1", "ArrowLeft", "ArrowLeft"]:
        sheet.page.keyboard.press(key)
    expect(sheet.page.locator("#total")).to_contain_text("73")
    expect(cell(sheet.page, "Sensitivity", "A")).to_be_focused()
    assert (sheet.stored("sensitivity"), sheet.stored("size")) == ([3, 4], [1, 2])


def test_a_cell_shows_three_digits_and_passing_through_it_loses_none(show):
    sheet = show(table("enhanced", (1, 0.123456789), (1, 0.1)))
    size = cell(sheet.page, "Size", "A")
    expect(size).to_have_value("0.123")
    size.focus()
    expect(size).to_have_value("0.123456789")
    sheet.page.keyboard.press("Enter")
    sheet.page.keyboard.type("20 %\n")
    expect(sheet.page.locator("#total")).to_contain_text("0.235")
    expect(size).to_have_value("0.123")
    assert sheet.stored("size") == [0.123456789, 0.2]


def test_bad_input_stays_typed_beside_its_message_through_other_changes(show):
    sheet = show(table("basic", (5, 4), (1, 1)))
    type_into(sheet.page, "Size", "A", "11")
    expect(sheet.page.get_by_role("alert")).to_contain_text("Not saved. A size score is a whole number from 1 to 10")
    sheet.change_elsewhere(1, size=10)
    expect(sheet.page.locator("#total")).to_contain_text("500")
    expect(cell(sheet.page, "Size", "A")).to_have_value("11")
    expect(sheet.page.locator("#status")).to_have_text("Live · not saved")
    type_into(sheet.page, "Size", "A", "2")
    expect(sheet.page.get_by_role("alert")).to_have_count(0)
    assert sheet.stored("size") == [2, 10]


@pytest.mark.parametrize(("choice", "kept"), [("Keep theirs", 7), ("Use mine", 9)])
def test_two_people_in_one_cell_get_a_conflict_to_resolve(show, choice, kept):
    sheet = show(table("basic", (1, 4), (1, 1)))
    cell(sheet.page, "Size", "A").fill("9")
    sheet.change_elsewhere(0, size=7)
    expect(sheet.page.locator("#total")).to_contain_text("50")
    expect(cell(sheet.page, "Size", "A")).to_have_value("9")
    sheet.page.keyboard.press("Enter")
    expect(sheet.page.get_by_role("alert")).to_contain_text("Facilitator changed the size to “7”")
    assert sheet.stored("size")[0] == 7
    sheet.page.get_by_role("button", name=choice).click()
    expect(sheet.page.locator("#total")).to_contain_text(str(kept**2 + 1))
    expect(sheet.page.get_by_role("alert")).to_have_count(0)
    expect(cell(sheet.page, "Size", "A")).to_have_value(str(kept))


def test_half_typed_text_survives_its_row_being_moved(show):
    sheet = show(table("enhanced", (1, 0.1, {"group": "x"}), (1, 0.1, {"group": "y"}), (1, 0.1, {"group": "y"})))
    cell(sheet.page, "Size", "C").focus()
    sheet.page.keyboard.type("0.")
    sheet.change_elsewhere(2, group="x")
    expect(sheet.page.locator("tbody [name=name]").nth(1)).to_have_value("C")
    assert sheet.stored("size")[2] == 0.1
    sheet.page.keyboard.type("25\n")
    expect(sheet.page.locator("#total")).to_contain_text("0.287")


def test_an_edit_without_a_network_is_kept_and_can_be_sent_again(show):
    sheet = show(table("basic", (1, 4)))
    sheet.page.context.set_offline(True)
    type_into(sheet.page, "Size", "A", "6")
    expect(sheet.page.locator(".message")).to_contain_text("cannot be reached")
    sheet.page.context.set_offline(False)
    sheet.page.get_by_role("button", name="Try again").click()
    expect(sheet.page.locator("#total")).to_contain_text("36")


def test_a_page_catches_up_after_the_server_restarts(show, server):
    sheet = show(table("basic", (1, 4)))
    server.stop()
    expect(sheet.page.locator("#status")).to_contain_text("Offline")
    server.start()
    sheet.change_elsewhere(0, size=6)
    expect(sheet.page.locator("#total")).to_contain_text("36")
    wait_until_live(sheet.page)


def test_the_fan_a_size_form_and_a_class_fill_a_row(show):
    sheet = show(table("enhanced", (-1, None)))
    page = sheet.page
    page.get_by_label("Fan for A").click()
    page.get_by_role("button", name="Slope 3").locator("text").click()
    fill_in(page, "Save")
    expect_dialog_closed(page)
    page.get_by_label("Ways to a size for A").click()
    page.get_by_label("Way to the size").select_option("extreme-range")
    expect(page.get_by_label("Shape", exact=True)).to_be_hidden()
    fill_in(page, "Save", {"Low": "0,9", "High": "0,3"})
    expect(page.get_by_role("alert")).to_contain_text("at least the low one")
    page.get_by_label("High").fill("1,5")
    expect(page.locator(".preview")).to_contain_text("s = 0.100")
    fill_in(page, "Save")
    expect_dialog_closed(page)
    cell(page, "Class", "A").select_option("model")
    expect(page.locator("#total td")).to_have_text(["", "", "0", "0.300", "0.300", "100.0 %"])
    assert sheet.stored("sensitivity") == [-3]


def test_a_correlation_and_its_signs_are_set_in_one_dialog(show):
    page = show(table("enhanced", (1, 0.3), (1, 0.1))).page
    page.get_by_role("link", name="Combine").click()
    page.get_by_label("First source").first.select_option("A")
    page.get_by_label("Second source").first.select_option("B")
    page.get_by_label("ρ").first.fill("1")
    fill_in(page, "Save")
    page.get_by_role("group", name="B", exact=True).get_by_label("takes margin").check()
    fill_in(page, "Save")
    expect(page.locator("#total")).to_contain_text("0.200")
    expect(page.locator("#chart-pie")).to_contain_text("a pie cannot show")


def test_a_deleted_source_comes_back_with_undo(show):
    page = show(table("basic", (1, 4), (1, 3))).page
    page.get_by_label("Details and history of A").click()
    page.get_by_role("button", name="Delete the source").click()
    expect(page.locator("#total")).to_contain_text("3.00")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#total")).to_contain_text("5.00")


@pytest.mark.charts
def test_text_stays_text_in_the_table_and_the_charts(show):
    name = "<b>x</b> &lt; $y$ %{x}"
    rows = [(1, 0.2, {"group": name, "class": "model"}), (1, 0.1, {"class": "scatter"})]
    page = show(table("enhanced", *rows, target={**LOAD_STRENGTH, "unit": "<i>N</i>"})).page
    type_into(page, "Name", "A", name)
    page.get_by_text("More charts").click()
    for place in ("#chart-pie .legend", "#chart-pareto", "#chart-classes", "#notes", "tr.group >> nth=0"):
        expect(page.locator(place)).to_contain_text(name)
    expect(cell(page, "Name", name)).to_have_value(name)


def test_text_in_a_cell_that_a_colleague_takes_away_is_handed_back(show):
    sheet = show(table("enhanced", (1, 0.1)))
    cell(sheet.page, "Size", "A").fill("0.234")
    sheet.change_elsewhere(0, size={"method": "tolerance", "plus_minus": 1})
    expect(sheet.page.locator("#notices")).to_contain_text("Size of A: 0.234")


def test_a_refused_name_is_not_lost_among_those_typed_after_it(show):
    sheet = show(table("basic", (1, 1)))
    sheet.page.route("**/sources/new/", lambda route: (sheet.page.wait_for_timeout(300), route.continue_()))
    sheet.page.get_by_label("New source", exact=True).focus()
    sheet.page.keyboard.type("A\nB\n")
    expect(sheet.page.locator("#notices")).to_contain_text("Not added: A")
    expect(cell(sheet.page, "Name", "B")).to_be_visible()


def test_a_size_is_not_saved_under_a_unit_that_came_while_it_was_typed(show):
    sheet = show(table("enhanced", (1, 4, {"unit": "mm"})))
    cell(sheet.page, "Size", "A").fill("9")
    sheet.change_elsewhere(0, unit="km")
    expect(sheet.page.locator("tr[data-unit=km]")).to_have_count(1)
    sheet.page.keyboard.press("Enter")
    expect(sheet.page.get_by_role("alert")).to_contain_text("changed the unit to “km”")
    assert sheet.stored("size") == [4]
    sheet.page.get_by_role("button", name="Use mine, in the new unit").click()
    expect(sheet.page.locator("#total")).to_contain_text("9.00")
    assert sheet.stored("size") == [9]
