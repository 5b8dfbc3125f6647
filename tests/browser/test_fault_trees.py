from playwright.sync_api import expect

from tests.support.browsing import (
    downloaded_text,
    expect_dialog_closed,
    fill_in,
    new_analysis,
    new_project,
    part_of_drawing,
    press_in_drawing,
)


def test_a_fault_tree_and_an_event_tree_are_built_run_and_exported(api, open_page):
    page = new_project(api, open_page)
    new_analysis(page, "New fault tree or event tree")
    fill_in(page, "Create", {"Top event": "No flow"})
    page.get_by_role("link", name="Add an event").click()
    fill_in(page, "Add", {"Name": "Power", "Probability": "2"})
    expect(page.locator("#id_probability_error")).to_contain_text("from 0 to 1")
    fill_in(page, "Add", {"Probability": "0.01"})
    expect_dialog_closed(page)

    page.keyboard.press("g")
    page.get_by_label("It occurs with").select_option("and")
    fill_in(page, "Add", {"Name": "Both pumps"})
    expect(page.locator("#selection")).to_have_text("Both pumps")
    press_in_drawing(page, "e", "Add", {"Name": "Pump A", "Probability": "0.1"})
    press_in_drawing(page, "e", "Add", {"Name": "Pump B", "Probability": "0.3"})
    expect(part_of_drawing(page, "Pump B")).to_be_visible()
    for key in ("ArrowDown", "ArrowRight"):
        page.keyboard.press(key)
    press_in_drawing(page, "Enter", "Save", {"Probability": "0.2"})
    expect(page.locator("#verdict h2")).to_have_text("The probability of “No flow” is 0.0298.")
    expect(page.locator("#canvas")).to_contain_text("P = 0.0200")

    page.get_by_role("link", name="Pump A · Pump B").click()
    expect(page.locator("#canvas [data-lit]")).to_have_count(4)
    part_of_drawing(page, "Both pumps").locator("rect").click()
    page.keyboard.press("f")
    expect(part_of_drawing(page, "Pump A")).to_have_count(0)
    width = page.locator("#canvas svg").bounding_box()["width"]
    page.keyboard.press("+")
    assert page.locator("#canvas svg").bounding_box()["width"] > 1.2 * width

    page.get_by_role("link", name="New event tree").click()
    fill_in(page, "Add", {"Name": "Leak", "Initiating event": "A leak", "How often it happens (per year)": "0.5"})
    page.get_by_role("link", name="Add a barrier").click()
    page.get_by_role("radio", name="When a fault tree's gate").check()
    fill_in(page, "Add", {"Barrier": "Cooling", "Gate or event": "No flow"})
    for path, end_state in enumerate(("Safe", "Damage")):
        expect_dialog_closed(page)
        page.locator(f"#canvas [data-kind=path][data-path='{path}']").dblclick()
        fill_in(page, "Save", {"End state": end_state})
    expect(page.locator("#end-states tbody tr").last).to_have_text("DamageLeak0.02980.0149")

    page.get_by_role("button", name="Analyse").click()
    expect(page.locator("#provenance")).to_contain_text("Analysed by Facilitator", timeout=60_000)
    page.locator("#study-menu summary").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Export as Open-PSA").click()
    again = api.finished(api.http.post("evaluate/", content=download.value.path().read_bytes()).json())["result"]
    assert [round(each["frequency"], 6) for each in again["sequences"]] == [0.4851, 0.0149]
    assert "Both pumps" in downloaded_text(page, "Report (PDF)")


def test_a_galileo_file_without_data_shows_its_cut_sets(api, open_page):
    page = new_project(api, open_page)
    new_analysis(page, "New fault tree or event tree")
    page.get_by_label("Open-PSA or Galileo files").check()
    content = b"toplevel Stop; Stop or Power Pumps; Pumps and A B; Power prob=0.1; A; B;"
    page.locator("input[type=file]").set_input_files({"name": "stop.dft", "mimeType": "text/plain", "buffer": content})
    page.get_by_role("button", name="Create").click()
    expect(page.locator("#verdict h2")).to_contain_text("Incomplete")
    expect(page.locator("#cut-sets tbody a")).to_have_text(["Power", "A · B"])
