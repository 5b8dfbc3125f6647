import re

from playwright.sync_api import expect

from tests.support.documents import table

TARGET = {"type": "load-strength", "strength": 3.0, "load": 1.0, "unit": "MN"}
SAMPLE = {"kind": "sample", "name": "Breaks", "measures": "strength", "log": True, "unit": "MN"}


def test_an_open_page_loses_its_approval_when_new_tests_come_in_and_signing_asks_first(api, store_table, open_page):
    stored = store_table(table("enhanced", (1, 0.1), target=TARGET, requirement={"extra_factor": 1.5}))
    evidence = api.post(f"concepts/{stored['concept']}/evidence/", **SAMPLE, values=[3.1, 2.8, 3.3, 2.9])["id"]
    placements = [{"offer": "mean", "nominal": "strength"}]
    api.post(f"tables/{stored['id']}/evidence/", evidence=evidence, placements=placements)
    page = open_page(f"tables/{stored['id']}/", account=api)
    expect(page.locator("#verdict")).to_have_class("verdict approved")

    api.post(f"evidence/{evidence}/data/", name="Second batch", values=[1.0, 1.1, 0.9, 0.95])
    # The geometric mean of all eight is 1.72, and exp(−1.64 · 0.1) is 0.8487.
    expect(page.locator("#verdict h2")).to_have_text("Would no longer meet the criterion: 1.46 against 1.50.")

    project = api.get(f"concepts/{stored['concept']}/")["project"]
    page.goto(f"projects/{project}/revisions/")
    page.get_by_role("link", name="Sign off the project").click()
    page.get_by_label("Title").fill("Design review")
    page.get_by_label(re.compile("not every result below is current")).check()
    page.get_by_role("button", name="Sign and freeze").click()
    expect(page.locator("#signature")).to_contain_text("The approver acknowledged this.")
    expect(page.locator(".verdict.approved")).to_have_count(0)
