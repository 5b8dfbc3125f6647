from playwright.sync_api import expect

from analyses.core.evidence.sea.invented import invented_record
from tests.support.seas import as_lists


def file(name, rows):
    text = "\n".join(",".join(map(str, row)) for row in rows)
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def test_a_buoy_file_gives_runs_whose_histories_are_weighted_without_typing(api, open_page):
    project = api.post("projects/", name="Mooring")["id"]
    concept = api.post(f"projects/{project}/concepts/", name="Wire")["id"]
    page = open_page(f"concepts/{concept}/evidence/new/sea-states/", account=api)
    page.get_by_label("Return periods in years").fill("1; 20; 50")
    page.get_by_role("button", name="Create").click()
    page.get_by_role("link", name="Add data").click()
    states = zip(*as_lists(invented_record(4, step_hours=6)).values(), strict=True)
    page.get_by_label("File", exact=True).set_input_files(file("buoy.csv", [("Date", "Hs (m)", "Tz (s)"), *states]))
    expect(page.locator("#preview")).to_contain_text("Zero-crossing period")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("The 50-year significant wave height is")
    expect(page.locator("#charts")).to_contain_text("Environmental contours")
    with page.expect_download() as download:
        page.get_by_role("link", name="runs (CSV)").click()
    names = [line.split(",")[0].strip('"') for line in download.value.path().read_text().splitlines()[1:4]]

    settings = {"kind": "load-history", "exponent": 3, "strength": 90}
    history = api.post(f"concepts/{concept}/evidence/", name="Fairlead", settings=settings)["id"]
    page.goto(f"evidence/{history}/")
    page.get_by_role("link", name="Weight by a site").click()
    page.get_by_label("Sea states").select_option(label="Sea states")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#verdict")).to_contain_text("Weighted by Sea states")
    page.get_by_role("link", name="Add data").click()
    runs = [
        file(f"{name}.csv", [("Time", "Stress"), *((step, (9 + number) * (step % 2)) for step in range(30))])
        for number, name in enumerate(names)
    ]
    page.get_by_label("File", exact=True).set_input_files(runs)
    expect(page.get_by_label(f"Wave height of {names[0]}.csv")).to_be_visible()
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("The life is")
    expect(page.locator("#verdict")).to_contain_text("of the time lies in sea states without a history")
