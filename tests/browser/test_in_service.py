import re

import pytest
from playwright.sync_api import expect


@pytest.mark.charts
def test_the_converter_runs_from_its_buoy_to_an_inspection_date_that_moves_with_the_data(api, open_page):
    project = api.post("examples/wave-energy-converter/copy/")["id"]
    concept = api.get(f"projects/{project}/concepts/")["results"][0]["id"]
    evidence = {each["name"]: each["id"] for each in api.get(f"concepts/{concept}/evidence/")["results"]}
    page = open_page(f"evidence/{evidence['Wave buoy']}/", account=api)
    verdict = page.locator("#verdict")
    expect(verdict).to_contain_text("significant wave height is")
    page.locator("#histories").get_by_role("link", name="Pin stress").click()
    expect(verdict).to_contain_text("Weighted by Wave buoy")
    expect(verdict).to_contain_text("The S-N curve follows Pin tests")
    page.locator("#uses").get_by_role("link", name="Reinforced: Mooring pin (probabilistic)", exact=True).click()
    expect(verdict).to_contain_text("Criterion met")
    page.get_by_role("link", name="Pin strain gauge").click()
    expect(page.locator("#charts .legend")).to_contain_text("Predicted", timeout=20_000)

    def inspection_date():
        return re.search(r"Inspect by (\d{4}-\d\d-\d\d)", verdict.inner_text())[1]

    before = inspection_date()
    rows = "".join(
        f"2025-10-05 12:{second // 60:02}:{second % 60:02},{90 * (-1) ** (second // 4)}\n" for second in range(1200)
    )
    page.get_by_role("link", name="Add data").click()
    storm = {"name": "storm.csv", "mimeType": "text/csv", "buffer": f"Time,Stress (MPa)\n{rows}".encode()}
    page.get_by_label("File", exact=True).set_input_files(storm)
    expect(page.locator("#preview")).to_contain_text("Stress")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(verdict).to_contain_text("to 2025-10-05")
    after = inspection_date()
    assert after < before

    page.get_by_role("link", name="The inspection in the register").click()
    expect(page.get_by_text("Inspect or replace the part under “Pin strain gauge”")).to_be_visible()
    actions = api.get(f"projects/{project}/actions/")["results"]
    assert [each["due"] for each in actions if "Pin strain gauge" in each["name"]] == [after]
    page.goto("notices/")
    expect(page.get_by_text(f"has come nearer, from {before} to {after}")).to_be_visible()
