from playwright.sync_api import expect

from tests.support.attachment_routes import picture
from tests.support.documents import table


def test_a_picture_is_attached_to_a_row_deleted_and_brought_back(api, store_table, open_page):
    line = store_table(table("enhanced", (1, 0.1), target={"type": "load-strength", "strength": 1.5, "load": 1}))
    page = open_page(f"tables/{line['id']}/", account=api, viewport={"width": 1280, "height": 800})
    page.locator("summary", has_text="More").first.click()
    page.get_by_role("link", name="Attachments").click()
    page.get_by_role("link", name="Attach a picture or file").click()
    file = page.get_by_label("Picture or file", exact=True)
    page.get_by_label("Attach it to").select_option(label="Source: A")
    page.get_by_label("Caption").fill("The weld toe")
    file.set_input_files({"name": "Weld.png", "mimeType": "image/png", "buffer": b"Damaged"})
    page.get_by_role("button", name="Attach").click()
    expect(page.locator("dialog")).to_contain_text("it is damaged")
    file.set_input_files({"name": "Weld.png", "mimeType": "image/png", "buffer": picture()})
    page.get_by_role("button", name="Attach").click()
    expect(page.get_by_alt_text("The weld toe")).to_have_js_property("naturalWidth", 60)

    page.get_by_role("button", name="Delete Weld.png").click()
    expect(page.locator("#attachments")).to_contain_text("Nothing is attached yet")
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_alt_text("The weld toe")).to_be_visible()
    page.get_by_role("link", name="Source “A”").click()
    expect(page.locator("tr", has_text="1 attachment")).to_have_count(1)
