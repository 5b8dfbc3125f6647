from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in
from tests.support.evidence import SAMPLE


def test_evidence_is_published_taken_elsewhere_and_brought_up_to_date(api, open_page):
    def concept_in(name):
        project = api.post("projects/", name=name)["id"]
        return project, api.post(f"projects/{project}/concepts/", name="Chain")["id"]

    (_, rig), (buoy, chain) = concept_in("Rig"), concept_in("Buoy")
    evidence = api.post(f"concepts/{rig}/evidence/", **SAMPLE)["id"]
    home = open_page(f"evidence/{evidence}/", account=api)

    def open_publishing():
        home.locator("#evidence-menu summary").click()
        home.get_by_role("link", name="Publish to the library").click()

    open_publishing()
    expect(home.locator("dialog")).to_contain_text("4 rows of values")
    fill_in(home, "Publish", {"Origin": "Test report 7"})
    expect(home.locator("dialog")).to_contain_text("Choose who will be able to read it.")
    home.get_by_label("for this project's members").check()
    fill_in(home, "Publish")
    expect_dialog_closed(home)

    page = open_page(f"concepts/{chain}/evidence/new/", account=api)
    page.get_by_role("link", name="Take from the library").click()
    page.get_by_label("Breaks").check()
    fill_in(page, "Take")
    expect(page.locator("main")).to_contain_text("From the library:")

    api.post(f"evidence/{evidence}/data/", name="Second batch", values=[3.9, 2.1])
    home.reload()
    open_publishing()
    home.get_by_label("Version 2 of").check()
    fill_in(home, "Publish", {"What is new in this version": "Two more specimens"})
    expect_dialog_closed(home)

    page.reload()
    page.get_by_role("link", name="Review version 2").click()
    expect(page.locator("dialog")).to_contain_text("Second batch")
    fill_in(page, "Take version 2")
    expect(page.locator("#data")).to_contain_text("6 rows")
    assert api.get(f"projects/{buoy}/library-links/")["results"][0]["state"] == "latest"
