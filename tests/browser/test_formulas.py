import re

import pytest
from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in, type_into
from tests.support.documents import table
from tests.support.reading import pdf_text


@pytest.mark.charts
def test_a_formula_is_typed_sampled_and_read(api, store_table, open_page, console_errors):
    page = open_page(f"tables/{store_table(table('probabilistic'))['id']}/", account=api)
    page.get_by_role("link", name="Formula", exact=True).click()
    page.get_by_label("Formula", exact=True).fill("stress = 2F^2\nS - stress")
    expect(page.locator("dialog output")).to_contain_text("line 1, column 11, at “stress = 2▶F^2”")
    page.get_by_label("Formula", exact=True).fill("stress = 2*F^2\nS - stress")
    expect(page.locator("dialog output")).to_contain_text("New names: F and S.")
    fill_in(page, "Save")
    expect(page.locator("#verdict h2")).to_have_text("Criterion not met: F and S have no distribution yet.")

    for name, distribution, fields in (
        ("F", "Normal", {"Mean": "0.2", "Standard deviation": "1"}),
        ("S", "Constant", {"Value": "6"}),
    ):
        page.get_by_label(f"Distribution of {name}").click()
        page.get_by_label("Distribution", exact=True).select_option(label=distribution)
        fill_in(page, "Save", fields)
        expect_dialog_closed(page)
    expect(page.locator("#verdict")).to_contain_text("the extra distance is 4.61, and 0 is required.")
    expect(page.locator("#verdict")).to_have_class("verdict doubtful")  # it bends, and has not been sampled

    page.get_by_role("link", name="More checks").click()
    fill_in(page, "Start", {"Monte Carlo samples": "1e10"})
    expect(page.locator(".job output")).to_have_text(re.compile(r"[1-9]\d? % done"), timeout=60_000)
    page.locator(".job").get_by_role("button", name="Cancel").click()
    expect(page.locator("#job-end")).to_contain_text("Cancelled")

    page.get_by_role("button", name="Monte Carlo check").click()
    sentence = "The linearisation does not hold; the verdict would change to “criterion not met”."
    expect(page.locator("#check-monte-carlo .verdict h3")).to_have_text(sentence)
    expect(page.locator("#verdict")).to_contain_text(sentence)
    expect(page.locator("#chart-histogram .main-svg").first).to_be_visible()
    type_into(page, "t-correction", "F", "1.5")
    expect(page.locator("#check-monte-carlo .verdict h3")).to_contain_text("Stale")
    assert console_errors == []


def test_a_large_report_is_waited_for_and_downloaded(api, store_table, open_page):
    sources = [{"name": f"Source {n}", "sensitivity": 1, "size": 1} for n in range(501)]
    page = open_page(f"studies/{store_table(table('basic', sources=sources))['id']}/report/", account=api)
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("link", name="Download the report").click(timeout=60_000)
    assert "The total VRPN is 501" in pdf_text(download.value.path().read_bytes())
