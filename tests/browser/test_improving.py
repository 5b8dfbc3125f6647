import hashlib

import pytest
from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in, wait_until_live
from tests.support.documents import piston_rod, table
from tests.support.evidence import SN_TESTS
from tests.support.reading import pdf_text


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def add_action(page, name, cost, on, how, value):
    follow(page, "New action")
    page.get_by_label("Effect 1 on").select_option(label=on)
    page.get_by_label("It", exact=True).first.select_option(label=how)
    fill_in(page, "Add", {"Action": name, "Cost": cost, "Value 1": value})
    expect(page.locator("#actions")).to_contain_text(name)
    expect_dialog_closed(page)


def sign(page, project, title):
    page.goto(f"projects/{project}/revisions/")
    follow(page, "Sign off the project")
    fill_in(page, "Sign and freeze", {"Title": title})
    expect(page.locator("h1")).to_contain_text(title)


@pytest.mark.charts
def test_the_piston_rod_from_not_approved_to_a_costed_plan_and_a_signed_revision(api, open_page, console_errors):
    project, rod, _ = piston_rod(api)
    page = open_page(account=api)
    sign(page, project, "As designed")
    page.goto(f"tables/{rod}/")
    verdict = page.locator("#verdict")
    expect(verdict).to_contain_text("Criterion not met: the extra factor is 0.301, and 2.00 is required.")

    follow(page, "What if")
    page.get_by_label("Between sites", exact=True).fill("4 %")
    expect(verdict).to_contain_text("τ = 0.558, against 0.653 in the table")
    expect(page.locator("#room")).to_contain_text("Life: at least 3650 days")
    page.get_by_label("Slider for Life", exact=True).press("End")
    expect(verdict).to_contain_text("Criterion met")

    follow(page, "Way to approval")
    add_action(page, "One site only", "10000", "Size of Between sites (now 0.120)", "becomes", "4 %")
    expect(verdict).to_contain_text("No set of these actions passes.")
    add_action(page, "Rod of 70 mm", "25000", "Life (now 640)", "is multiplied by", "6")
    add_action(page, "Forged rod", "60000", "Life (now 640)", "is multiplied by", "8")
    expect(verdict).to_contain_text(
        "The cheapest way to meet the criterion costs 35,000: One site only and Rod of 70 mm."
    )
    expect(page.locator("#chart-cost .main-svg").first).to_be_visible()
    page.get_by_role("button", name="Keep the plan as a scenario").click()
    follow(page, "Apply Plan for 35,000")
    fill_in(page, "Apply")
    page.wait_for_url(f"**/tables/{rod}/")
    expect(verdict).to_contain_text("Criterion met: the extra factor is 2.11")

    sign(page, project, "Thicker rod")
    with page.expect_download() as content:
        follow(page, "Content (JSON)")
    expect(page.locator("#signature")).to_contain_text(hashlib.sha256(content.value.path().read_bytes()).hexdigest())
    with page.expect_download() as report:
        follow(page, "Signed report (PDF)")
    assert "Criterion met: the extra factor is 2.11" in pdf_text(report.value.path().read_bytes())
    page.get_by_text("Compare with").click()
    follow(page, "Revision 1: As designed")
    expect(page.get_by_role("row").filter(has_text="Between sites › size")).to_contain_text("0.04")
    assert console_errors == []


@pytest.mark.charts
def test_pasted_tests_become_rows_and_follow_new_data(api, store_table, open_page, console_errors):
    target = {"type": "load-strength", "strength": 250, "load": 200, "unit": "MPa"}
    stored = store_table(table("probabilistic", (1, 0.1), target=target))
    page = open_page(f"tables/{stored['id']}/evidence/", account=api)
    follow(page, "New evidence")
    follow(page, "S-N tests")
    fill_in(page, "Create", {"Name": "Rig tests", "Unit": "MPa"})
    follow(page, "Add data")
    cells = "Stress\tCycles\n" + "".join(f"{each['stress']}\t{each['cycles']}\n" for each in SN_TESTS["specimens"])
    fill_in(page, "Add", {"Or paste cells": f"{cells}300\tmany"})
    expect(page.locator("dialog")).to_contain_text("many")
    fill_in(page, "Add", {"Or paste cells": cells})
    expect(page.locator("#chart-curve .main-svg").first).to_be_visible()
    evidence = page.url.split("/")[-2]
    follow(page, "Use it in Wire: Line (probabilistic)")
    fill_in(page, "Use")
    expect(page.get_by_role("link", name="Rig tests").first).to_be_visible()

    wait_until_live(page)
    before = api.get(f"tables/{stored['id']}/result/")["total"]
    api.post(f"evidence/{evidence}/data/", specimens=[{"stress": 280, "cycles": 5e6}])
    expect(page.locator("#verdict")).to_contain_text("nobody has accepted")
    page.goto(f"tables/{stored['id']}/evidence/")
    expect(page.locator("#effect")).to_contain_text("If accepted")
    assert api.get(f"tables/{stored['id']}/result/")["total"] == before
    page.get_by_role("button", name="Accept the new values").click()
    expect(page.locator("#links .badge")).to_have_text(["Current"] * 3)
    assert api.get(f"tables/{stored['id']}/result/")["total"] > before
