from playwright.sync_api import expect

from tests.support.attachment_routes import picture
from tests.support.browsing import downloaded_text, expect_dialog_closed, fill_in
from tests.support.documents import table


def test_a_team_composes_its_report(api, store_table, open_page):
    line = store_table(table("enhanced", (1, 0.1), target={"type": "load-strength", "strength": 1.1, "load": 1}))
    project = api.get(f"concepts/{line['concept']}/")["project"]
    page = open_page(f"projects/{project}/", account=api)
    page.get_by_label("More for the project").click()
    page.get_by_role("link", name="Compose the report").click()
    page.get_by_role("link", name="Edit the cover").click()
    page.get_by_label("Who took part").check()
    fill_in(page, "Save", {"Company": "Wave Works", "Document number": "WW-17"})
    expect(page.locator("#cover")).to_contain_text("WW-17")

    page.get_by_role("link", name="New chapter").click()
    fill_in(page, "Add", {"Title": "Design basis", "Text": "See [picture 1] and [1].", "References": "A design code"})
    page.get_by_role("link", name="Picture", exact=True).click()
    file = {"name": "Site.png", "mimeType": "image/png", "buffer": picture()}
    page.get_by_label("Picture or file", exact=True).set_input_files(file)
    fill_in(page, "Attach")
    expect(page.locator("#chapters")).to_contain_text("Site.png")

    page.get_by_role("link", name="Choose how much of each").click()
    page.get_by_label("Line (Enhanced VMEA)").select_option("Left out")
    fill_in(page, "Save")
    expect_dialog_closed(page)
    text = downloaded_text(page, "Design report (PDF)")
    for expected in ("Wave Works", "See Figure 1 and [1].", "1 analysis, of which 1 failing", "parts: Who took part"):
        assert expected in text
