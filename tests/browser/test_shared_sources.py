from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in, wait_until_live
from tests.support.documents import table

STRENGTHS = {"Mooring line, storm": 1.3, "Anchor, storm": 2.0, "Fairlead, fatigue": 1.6}


def test_a_source_is_shared_changed_once_and_accepted_and_the_concepts_sentence_turns(api, open_page):
    project, tables = api.post("projects/", name="Wave-energy converter")["id"], []
    concept = api.post(f"projects/{project}/concepts/", name="Steel wire")["id"]
    for name, strength in STRENGTHS.items():
        rows = (1, 0.1, {"name": "Wave model", "class": "model"}), (1, 0.05, {"class": "statistical"})
        target = {"type": "load-strength", "strength": strength, "load": 1}
        document = table("enhanced", *rows, name=name, target=target)
        tables.append(api.post(f"concepts/{concept}/tables/", **document)["id"])
    overview = open_page(f"projects/{project}/", account=api)
    expect(overview.locator("#standing .verdict")).to_contain_text("Meets all 3 of its criteria.")
    sheet = open_page(f"tables/{tables[1]}/", account=api)
    wait_until_live(sheet)

    page = open_page(f"tables/{tables[0]}/", account=api, viewport={"width": 1280, "height": 800})
    page.get_by_role("link", name="Details and history of Wave model").click()
    page.get_by_role("link", name="Share", exact=True).click()
    expect(page.get_by_role("checkbox", checked=True)).to_have_count(2)
    fill_in(page, "Share")
    page.get_by_role("link", name="Change it").click()
    fill_in(page, "Save", {"Size s": "20 %", "Basis": "Tank test at scale 1:20"})
    expect_dialog_closed(page)
    expect(page.locator("#waiting")).to_contain_text("3 tables are stale. Accepting would turn 1 verdict.")
    expect(sheet.locator("#verdict")).to_contain_text("Stale, and would still meet the criterion")
    page.get_by_role("button", name="Accept in Anchor, storm").click()
    page.get_by_role("button", name="Accept all 2").click()
    expect(page.locator("#waiting")).to_have_count(0)

    # exp(1.64 · √(0.2² + 0.05²)) = 1.402, and with 0.1 for 0.2 it is 1.201. Both are over 1.3.
    expect(overview.locator("#standing .verdict")).to_contain_text("storm governs, at a utilisation of 1.08.")
    overview.get_by_role("link", name="What to learn next").click()
    expect(overview.locator("#learning h2")).to_contain_text("from 1.08 to 0.92. Mooring line, storm would pass.")
