import pytest
from playwright.sync_api import expect

from tests.support.browsing import (
    cell,
    downloaded_text,
    expect_dialog_closed,
    fill_in,
    new_analysis,
    new_project,
    type_into,
)


@pytest.mark.charts
def test_a_tooth_from_an_empty_form_to_the_report(api, open_page):
    page = new_project(api, open_page)
    new_analysis(page, "New tooth-root study")
    for title, way, inputs in [
        ("Force F", "Peak, once in 1,000", {"Force F (N)": "204 000", "Peak (N)": "245000"}),
        ("Velocity V", "Standard deviation", {"Velocity V (m/s)": "0,5", "s (m/s)": "0.75"}),
        ("Overload factor Ko", "Range of a factor", {"Overload factor Ko": "1.25", "From": "1", "To": "1.25"}),
        ("Load distribution Km", "Range of a factor", {"From": "1.4", "To": "1.7"}),
        ("Surface factor", "Range of a factor", {"Surface factor": "0.635", "From": "0.635", "To": "0.715"}),
        ("Miscellaneous factor", "Range of a factor", {"Miscellaneous factor": "1.33", "From": "1.33", "To": "1.45"}),
    ]:
        quantity = page.locator(f".quantity[aria-label='{title}']")
        quantity.get_by_label("Uncertainty").select_option(label=way)
        for label, text in inputs.items():
            quantity.get_by_label(label, exact=True).fill(text)
    geometry = {"Face width b (mm)": "150", "Module m (mm)": "0", "Endurance limit σe′ (MPa)": "695"}
    page.locator("#id_geometry_factor").fill("0.377")
    page.locator("#id_size").fill("0.862")
    fill_in(page, "Create study", geometry)
    expect(page.locator("#id_module_mm_error")).to_contain_text("above 0")
    page.get_by_label("Module m (mm)").fill("20")
    expect(page.locator("output")).to_have_text("Load 342 MPa against a strength of 506 MPa.")
    fill_in(page, "Create study")
    expect(page.locator("#verdict h2")).to_have_text("Criterion met: the extra factor is 1.09, and 1.00 is required.")
    expect(page.locator("#charts .js-plotly-plot")).to_have_count(2)

    page.get_by_role("link", name="Open the table").click()
    fill_in(page, "Add", {"New source": "Corrosion"})
    type_into(page, "Sensitivity", "Corrosion", "1")
    type_into(page, "Size", "Corrosion", "20 %")
    expect(page.locator("#verdict h2")).to_contain_text("Criterion not met: the extra factor is 0.943")
    page.locator("#heading").get_by_role("link", name="Rack").click()
    expect(page.locator("#figures")).to_contain_text("160\u00a0mm")
    page.get_by_role("link", name="Edit the inputs").click()
    fill_in(page, "Save", {"Face width b (mm)": "160"})
    expect(page.locator("#verdict h2")).to_contain_text("Criterion met")
    text = downloaded_text(page, "Report (PDF)")
    assert "Corrosion" in text
    assert "Margin against face width" in text


@pytest.mark.charts
def test_a_gearbox_from_an_empty_form_to_the_report(api, open_page):
    page = new_project(api, open_page)
    new_analysis(page, "New gearbox")
    fill_in(page, "Create gearbox", {"Design life (h)": "20 000", "Allowed failure probability (%)": "0,2"})

    def add(what, name):
        page.get_by_role("link", name="Add parts").click()
        page.get_by_role("radio", name=what).check()
        if what == "One part":
            page.get_by_label("Kind", exact=True).select_option("ball-bearing")
        fill_in(page, "Add", {"Name": name})
        expect_dialog_closed(page)

    add("Planetary stage", "First")
    cell(page, "Rated life", "First sun flank").click()
    for life in (40000, 90000, 16000, 30000, 200000, 150000):
        page.keyboard.type(f"{life}\n")
    sentence = "Criterion not met: the gearbox fails within 20,000 h with probability 0.144, and 0.00200 is allowed."
    expect(page.locator("#verdict h2")).to_have_text(sentence)
    type_into(page, "f", "First sun root", "1")
    expect(page.locator(".message")).to_contain_text("below 1")
    page.get_by_role("button", name="Take it back").click()

    add("One part", "Bearing")
    page.get_by_role("link", name="Ways to a life for Bearing").click()
    page.get_by_role("radio", name="From a bearing's rating").check()
    fill_in(page, "Save", {"Dynamic rating C (N)": "90000", "Equivalent load P (N)": "3000", "Speed n (rpm)": "1000"})
    expect(page.locator("#parts")).to_contain_text("450,000")
    needed = page.locator("#needed tbody td").nth(2).inner_text().replace(",", "")
    type_into(page, "Rated life", "First planet flank", needed)
    expect(page.locator("#verdict h2")).to_contain_text("Criterion met")

    page.get_by_role("link", name="Weibull", exact=True).click()
    expect(page.locator("#chart-reliability-weibull .legend")).to_contain_text("Design life")
    fill_in(page, "Show", {"Another reliability (%)": "99.95"})
    expect(page.locator("#levels")).to_contain_text("99.95\u00a0%")
    assert "3 × Planet" in downloaded_text(page, "Report (PDF)")
