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

# The barrier study's type I, with its couplings left out.
LIBRARY = b"""Name;Type;Mode;Rest;Start;Action;Repair;Source
Motor;motor;broken;7,5e-6;1,5e-4;7,5e-5;24;Published
Motor;motor;blocked;;2e-5;;24;Published
Brake;brake;broken;1,4e-6;;;24;Fitted
Brake;brake;blocked;;3e-4;;16;Fitted
"""


def test_type_i_is_built_copied_given_a_second_motor_and_compared(api, open_page):
    page = new_project(api, open_page)
    new_analysis(page, "New drive train")
    fill_in(page, "Create", {"Hours at rest in a cycle": "720", "Hours in action in a cycle": "1"})
    page.get_by_role("link", name="Failure data").click()
    page.get_by_role("link", name="Import a spreadsheet").click()
    page.get_by_label("File", exact=True).set_input_files(
        {"name": "data.csv", "mimeType": "text/csv", "buffer": LIBRARY}
    )
    fill_in(page, "Import")
    expect(page.locator("#entries")).to_contain_text("7.5e−6")
    page.go_back()

    page.get_by_role("link", name="Add a motor").click()
    fill_in(page, "Add")
    expect(page.locator("#selection")).to_have_text("node 1")
    page.keyboard.press("g")
    figures = {"Broken: Per start, mean": "3.9e-6", "Blocked: Per start, mean": "3e-5"}
    fill_in(page, "Add", {"Ratio": "0", "Node at its output": "gate", **figures})
    expect(page.locator("#id_ratio_error")).to_contain_text("A ratio of zero")
    fill_in(page, "Add", {"Ratio": "100:1"})
    expect(page.locator("#selection")).to_have_text("gate")
    press_in_drawing(page, "l", "Add")
    expect(page.locator("#verdict h2")).to_contain_text("Nothing holds the load at “gate” in “hold”")
    expect(part_of_drawing(page, "gate")).to_have_attribute("data-lit", "check")

    press_in_drawing(page, "l", "Add", {"Allowed failure probability": "5e-4"})
    page.keyboard.press("b")
    fill_in(page, "Add", {"Node at its shaft": "loose end"})
    expect(page.locator("#selection")).to_have_text("loose end")
    part_of_drawing(page, "loose end").drag_to(part_of_drawing(page, "node 1"))
    fill_in(page, "Join")
    # 1 − e^−7.5e−5 · (1 − 1.5e−4)(1 − 2e−5)(1 − 3e−4)(1 − 3.9e−6)(1 − 3e−5)
    expect(page.locator("#verdict h2")).to_contain_text(
        "Criterion not met: “close” fails with a probability of 5.79e−4"
    )

    page.get_by_role("link", name="Copy", exact=True).click()
    fill_in(page, "Copy", {"Name": "Two motors"})
    expect(page.locator("h1")).to_contain_text("Two motors")
    part_of_drawing(page, "gate").click()
    page.locator("#canvas text", has_text="motor").click(force=True)  # its name, and not its symbol
    expect(page.locator("#selection")).to_have_text("motor")
    page.get_by_role("link", name="Another like it").click()
    fill_in(page, "Add")
    expect_dialog_closed(page)
    page.get_by_role("navigation", name="Function").get_by_role("link", name="close").click()
    page.get_by_role("link", name="motors:broken (common cause)").click()
    expect(page.locator("#canvas [data-lit=broken]")).to_have_count(2)
    page.get_by_role("button", name="Open as a fault tree").click()
    # The common cause is a ninth of 2.25e−4, and one more motor can block.
    expect(page.locator("#verdict h2")).to_contain_text("“close fails” is 3.99e−4")

    page.get_by_role("link", name="Compare").click()
    expect(page.locator("#compared-drive-train h2")).to_have_text(
        "Two motors is the only concept that meets the requirements."
    )
    expect(page.locator("#scorecard")).to_contain_text("Failure probability: close5.79e−43.99e−4")
    assert "Two motors is the only concept" in downloaded_text(page, "Design report (PDF)")
