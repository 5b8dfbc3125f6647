from playwright.sync_api import expect

from tests.support.reading import pdf_text

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}


def fill_in(page, submit, fields=None):
    """Fill in the open dialog or form by its labels, and submit it."""
    button = page.get_by_role("button", name=submit, exact=True).last
    form = page.locator("form").filter(has=button).last
    for label, text in (fields or {}).items():
        form.get_by_label(label, exact=True).fill(text)
    form.get_by_role("button", name=submit, exact=True).click()


def new_project(api, open_page):
    project = api.post("projects/", name="Drive")["id"]
    api.post(f"projects/{project}/concepts/", name="Rack")
    return open_page(f"projects/{project}/", account=api)


def new_analysis(page, name):
    """From the project's overview."""
    page.get_by_text("Other analyses").first.click()
    page.get_by_role("link", name=name, exact=True).click()


def downloaded_text(page, link):
    with page.expect_download() as download:
        page.get_by_role("link", name=link, exact=True).click()
    return pdf_text(download.value.path().read_bytes())


def expect_dialog_closed(page):
    expect(page.locator("dialog")).to_be_hidden()


def part_of_drawing(page, name):
    return page.locator(f"#canvas [data-name='{name}']").first


def press_in_drawing(page, key, submit, fields=None):
    """A key opens a form for the selected part."""
    expect(page.locator("#canvas")).to_be_focused()
    page.keyboard.press(key)
    fill_in(page, submit, fields)
    expect_dialog_closed(page)


def wait_until_live(page):
    expect(page.locator("#status")).to_have_text("Live · saved")


def cell(page, column, source):
    return page.get_by_label(f"{column} of {source}", exact=True)


def type_into(page, column, source, text):
    cell(page, column, source).click()
    cell(page, column, source).fill(text)
    page.keyboard.press("Enter")
