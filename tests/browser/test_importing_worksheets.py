from playwright.sync_api import expect

from tests.support.documents import table

FIRST = "ID\tItem\tFailure mode\tS\tO\tD\tOwner\tDue date\nP-1\tPump\tLeaks\t7\t4\t5\tDesign\t2027-03-04"


def test_a_file_goes_over_a_worksheet_and_its_own_column_is_edited(api, store_table, open_page):
    concept = store_table(table("basic"))["concept"]
    sheet = api.post(f"concepts/{concept}/worksheets/", failure_modes=[{"name": "Drips", "identifier": "P-1"}])["id"]
    page = open_page(f"worksheets/{sheet}/", account=api)
    page.locator("#worksheet-menu summary").click()
    page.get_by_role("link", name="Import into this worksheet").click()
    page.get_by_label("Or paste cells").fill(FIRST)
    expect(page.locator("#differences")).to_contain_text("P-1: Drips: name from Drips to Leaks")
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("Leaks (RPN 140)")
    page.get_by_label("Owner of Leaks").fill("Hydraulics")
    with page.expect_response("**/cell/"):
        page.keyboard.press("Enter")
    assert api.get(f"worksheets/{sheet}/document/")["failure_modes"][0]["own"]["Owner"] == "Hydraulics"
