"""What is typed or removed in a browser is not lost on the way."""

import pytest
from playwright.sync_api import expect

from tests.support.browsing import (
    cell,
    expect_dialog_closed,
    fill_in,
    part_of_drawing,
    press_in_drawing,
    wait_until_live,
)
from tests.support.documents import LOAD_STRENGTH, table
from tests.support.stored_drives import WINCH
from tests.support.stored_trees import PUMPS, WHOLE_MODEL


@pytest.fixture
def show(api, open_page):
    """Stores a study in a project of its own. Gives its page, and its address in the API."""

    def show_study(plural, document, tab=""):
        concept = api.post(f"projects/{api.post('projects/', name='Mooring')['id']}/concepts/", name="Wire")["id"]
        path = f"{plural}/{api.post(f'concepts/{concept}/{plural}/', **document)['id']}/"
        wait_until_live(page := open_page(path + tab, account=api))
        return page, path

    return show_study


def stored(api, path, field):
    return [each[field] for each in api.get(path)["results"]]


@pytest.mark.parametrize(("row", "key"), [("B", "Enter"), ("B", "ArrowDown"), ("A", "Shift+Enter")])
def test_at_the_edge_of_a_table_a_second_value_replaces_the_first(api, show, row, key):
    page, path = show("tables", table("enhanced", (1, 4), (1, 4)))
    cell(page, "Size", row).focus()
    for pressed in ("2", key, "3", key):
        page.keyboard.press(pressed)
    expect(page.locator("#total")).to_contain_text("5.00")
    assert sorted(stored(api, f"{path}sources/", "size")) == [3, 4]


def test_a_rationale_is_saved_before_its_dialog_gives_way_to_a_comment(api, show):
    page, path = show("tables", table("enhanced", (1, 0.1), (1, 0.1)))
    page.get_by_label("Details and history of A").click()
    page.get_by_label("Rationale").fill("From the rig tests.")
    page.locator("#id_name").fill("B")
    page.get_by_role("link", name="Add a comment").click()
    expect(page.locator("#id_name_error")).to_contain_text("already a source")
    page.keyboard.press("Escape")
    expect(page.locator("dialog")).to_contain_text("What you typed is not saved")

    page.locator("#id_name").fill("A")
    page.get_by_role("link", name="Add a comment").click()
    fill_in(page, "Comment", {"Your comment": "Which rig?"})
    expect(page.locator("dialog")).to_contain_text("Which rig?")
    expect(page.get_by_label("Rationale")).to_have_value("From the rig tests.")
    assert stored(api, f"{path}sources/", "rationale") == ["From the rig tests.", ""]


def test_a_scenario_takes_the_last_value_although_the_page_has_not_caught_up(api, show):
    page, path = show("tables", table("enhanced", (1, 0.1), target=LOAD_STRENGTH), "what-if/")
    page.locator("#strength").fill("4")
    expect(keep := page.get_by_role("link", name="Keep as a scenario")).to_be_visible()
    page.route("**/what-if/?*", lambda route: route.abort())
    page.locator("#strength").fill("4.5")
    keep.click()
    fill_in(page, "Keep", {"Name": "Stronger"})
    expect_dialog_closed(page)
    [[effect]] = stored(api, f"{path}scenarios/", "effects")
    assert effect["to"] == 4.5


def remove(page, name):
    part_of_drawing(page, name).click()
    press_in_drawing(page, "Delete", "Remove")
    expect(part_of_drawing(page, name)).to_have_count(0)


@pytest.mark.parametrize(
    ("plural", "document", "name"), [("fault-trees", PUMPS, "Both pumps"), ("drive-trains", WINCH, "drum")]
)
def test_what_is_removed_from_a_drawing_comes_back_with_undo(api, show, plural, document, name):
    page, path = show(plural, document)
    before = api.get(f"{path}document/")
    remove(page, name)
    page.get_by_role("button", name="Undo").click()
    expect(part_of_drawing(page, name)).to_be_visible()
    assert api.get(f"{path}document/") == before


def test_a_deleted_event_tree_comes_back_with_undo_on_the_page_that_follows(api, show):
    page, path = show("fault-trees", WHOLE_MODEL)
    [tree] = stored(api, f"{path}event-trees/", "id")
    page.goto(f"event-trees/{tree}/")
    page.locator("#canvas [data-kind=initiating-event]").click()
    page.get_by_role("link", name="Edit the start").click()
    page.get_by_role("button", name="Delete the event tree").click()
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_role("link", name="Leak")).to_be_visible()
    expect(page.locator("#notices")).to_have_text("")


def test_the_loads_node_stays_when_the_last_component_goes_and_can_be_joined_again(api, show):
    page, path = show("drive-trains", WINCH)
    remove(page, "drum")
    expect(part_of_drawing(page, "gate")).to_have_attribute("data-lit", "check")
    part_of_drawing(page, "gate").click()
    page.locator("#join").click()
    fill_in(page, "Join")
    expect(part_of_drawing(page, "gate")).to_have_count(0)
    assert stored(api, f"{path}functions/", "load_node") == ["shaft", "shaft"]


def test_a_removed_members_open_page_goes_blank_and_hands_back_what_they_typed(api, open_page):
    project = api.post("projects/", name="Mooring")["id"]
    concept = api.post(f"projects/{project}/concepts/", name="Wire")["id"]
    pk = api.post(f"concepts/{concept}/tables/", **table("enhanced", (1, 0.1, {"rationale": "Secret"})))["id"]
    wait_until_live(page := open_page(f"tables/{pk}/", account=api.invite(project, "facilitator", "leaver")))
    page.get_by_label("Details and history of A").click()
    page.locator("#id_group").fill("Loads")

    api.call("DELETE", f"members/{stored(api, f'projects/{project}/members/', 'id')[-1]}/")
    expect(page.get_by_role("alert")).to_contain_text("no such table in your projects")
    expect(page.locator("#notices")).to_contain_text("group: Loads")
    expect(page.locator("dialog")).to_be_empty()
    assert [word for word in ("Secret", "Mooring", "Wire") if word in page.content()] == []


def test_the_page_of_a_deleted_table_comes_back_with_it(api, show):
    page, path = show("tables", table("enhanced", (1, 0.1)))
    api.call("DELETE", path)
    expect(page.locator("main")).to_be_empty()
    api.post(f"{path}restore/")
    expect(cell(page, "Size", "A")).to_have_value("0.100")
    expect(page.get_by_role("alert")).to_have_count(0)
