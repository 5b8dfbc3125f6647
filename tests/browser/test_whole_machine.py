from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in

FMECA = """ID\tItem\tFailure mode\tS\tO\tD
M-1\tMooring / Line\tParts in a storm\t9\t3\t8
M-2\tMooring / Anchor\tDrags\t9\t2\t6
P-1\tPower take-off / Seals\tLeaks\t4\t5\t3"""


def test_an_imported_fmeca_becomes_a_machine_whose_sentence_turns_with_a_shared_source(api, open_page):
    project = api.post("projects/", name="Buoy")["id"]
    concept = api.post(f"projects/{project}/concepts/", name="Wire")["id"]
    page = open_page(f"concepts/{concept}/import/", account=api, viewport={"width": 1280, "height": 800})
    page.get_by_label("Or paste cells").fill(FMECA)
    expect(page.locator("main")).to_contain_text("Look first at Parts in a storm (RPN 216).")
    page.get_by_role("button", name="Import", exact=True).click()
    page.wait_for_url("**/worksheets/*/")
    worksheet = page.url

    page.goto(f"projects/{project}/structure/")
    page.get_by_role("link", name="Add items").first.click()
    page.locator("dialog select[name=worksheet]").select_option(index=1)
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("#tree")).to_contain_text("Seals")

    for row, strength in enumerate((1.3, 2.0)):
        page.goto(worksheet)
        page.locator("#worksheet tr[data-save]").nth(row).get_by_role("link", name="Verify").click()
        page.get_by_role("link", name="Make a new table for it").click()
        page.locator("dialog button.primary").click()
        page.wait_for_url("**/tables/*/")
        table = f"tables/{page.url.split('/')[-2]}/"
        api.call("PATCH", table, {"target": {"type": "load-strength", "strength": strength, "load": 1}})
        api.post(f"{table}sources/", name="Wave model", sensitivity=1, size=0.1)
    overview = open_page(f"projects/{project}/", account=api)
    sentence = overview.locator("#standing .verdict")
    # exp(1.64 · 0.1) = 1.178 and exp(1.64 · 0.2) = 1.388, each over 1.3.
    expect(sentence).to_contain_text("Line (Parts in a storm) governs, at a utilisation of 0.91.")
    expect(sentence).to_contain_text("Meets")

    page.get_by_role("link", name="Details and history of Wave model").click()
    page.get_by_role("link", name="Share", exact=True).click()
    fill_in(page, "Share")
    page.get_by_role("link", name="Change it").click()
    fill_in(page, "Save", {"Size s": "20 %", "Basis": "Tank test"})
    expect_dialog_closed(page)
    expect(sentence).not_to_contain_text("Meets")
    page.get_by_role("button", name="Accept all 2").click()
    expect(sentence).to_contain_text(
        "Does not meet its criteria. Line (Parts in a storm) governs, at a utilisation of 1.07."
    )
    page.goto(worksheet)
    expect(page.locator("#worksheet tr[data-save]").first).to_contain_text("Criterion not met, 1.07")
