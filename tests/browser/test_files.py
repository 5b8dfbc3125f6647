from playwright.sync_api import expect

from tests.support.browsing import cell, expect_dialog_closed, fill_in
from tests.support.documents import table
from tests.support.spreadsheets import workbook

PASTE = """(element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def choose_file(page, label, name, content):
    page.get_by_label(label, exact=True).set_input_files(
        {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    )


def test_a_workbook_is_previewed_corrected_and_imported(api, store_table, open_page, console_errors):
    page = open_page(f"projects/{store_table(table('basic'))['project']}/", account=api)
    page.get_by_role("link", name="Import", exact=True).click()
    draft = [["Source", "Sensitivity", "Size"], ["Wear", "high", 4], ["Rust", 2, 4]]
    final = [
        ["Shackle"],
        ["Source", "Sensitivity", "Size", "Agreed"],
        ["Wear", 3, 9, 1],
        ["<b>Rust", 4, 9, 1],
        ["Total"],
    ]
    choose_file(page, "File", "shackle.xlsx", workbook(draft, final))
    expect(page.get_by_role("alert")).to_contain_text("row 2, column B (“Sensitivity”): “high” is not a number")
    expect(page.get_by_role("button", name="Import")).to_have_count(0)
    page.get_by_label("Sheet", exact=True).select_option("Sheet 2")
    expect(page.locator(".left-out .understood")).to_have_text(
        ["Left out. It stands above the headings.", "Left out. It is the total."]
    )
    page.get_by_label("D: Agreed").select_option("size")
    expect(page.get_by_role("alert")).to_contain_text("Keep one of them")
    page.get_by_label("C: Size").select_option("ignored")
    expect(page.locator("#preview .verdict")).to_contain_text("The total VRPN is 25")
    page.get_by_label("Level").select_option("enhanced")
    expect(page.locator("#preview .verdict")).to_contain_text("The total uncertainty is 5.00")
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Shackle Enhanced")
    expect(cell(page, "Size", "<b>Rust")).to_have_value("1.00")
    assert console_errors == []


def test_blocks_are_pasted_into_a_table(api, store_table, open_page):
    page = open_page(f"tables/{store_table(table('enhanced', (1, 0.1), (1, 0.1)))['id']}/", account=api)
    cell(page, "Sensitivity", "A").evaluate(PASTE, "3\t10%\r\n4\t0,1\r\n")
    expect(page.locator("#differences li")).to_have_text(["A: sensitivity from 1 to 3", "B: sensitivity from 1 to 4"])
    page.get_by_role("button", name="Import").click()
    expect_dialog_closed(page)
    expect(page.locator("#total")).to_contain_text("0.500")

    page.get_by_label("New source", exact=True).evaluate(PASTE, "Rust\t12\t0.1\r\n")
    expect(page.locator("#differences")).to_contain_text("Rust: added")
    page.get_by_role("button", name="Import").click()
    expect(page.locator("#total")).to_contain_text("1.30")


def test_a_project_is_downloaded_and_restored(api, store_table, open_page):
    project = store_table(table("basic", (7, 3)))["project"]
    page = open_page(f"projects/{project}/", account=api)
    page.get_by_label("More for the project").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the archive").click()
    page.get_by_role("link", name="Projects").click()
    page.get_by_role("link", name="Restore an archive").click()
    choose_file(page, "Archive", download.value.suggested_filename, download.value.path().read_bytes())
    fill_in(page, "Restore")
    expect(page.get_by_text("The total VRPN is 441")).to_be_visible()
    assert not page.url.endswith(f"/projects/{project}/")
