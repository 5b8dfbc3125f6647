from playwright.sync_api import expect

from tests.support.browsing import PHONE
from tests.support.documents import table


def test_a_long_fmeca_is_arranged_edited_in_place_and_follows_its_tables_verdict(api, store_table, open_page):
    line = store_table(table("enhanced", (1, 0.1), target={"type": "load-strength", "strength": 1.5, "load": 1}))
    modes = [
        {"name": f"Mode {n}", "item": f"Item {n % 9}", "severity": n % 8 + 1, "occurrence": n % 7 + 1, "detection": 3}
        for n in range(298)
    ]
    modes += [{"name": name, "severity": 10, "occurrence": 1, "detection": 1} for name in ("Sinks", "Burns")]
    sheet = api.post(f"concepts/{line['concept']}/worksheets/", failure_modes=modes)["id"]
    page = open_page(f"worksheets/{sheet}/", account=api, viewport={"width": 1280, "height": 900})
    rows = page.locator("#worksheet tr[data-save]")
    page.get_by_role("link", name="RPN", exact=True).click()
    expect(rows.first).to_contain_text("168")  # 8 × 7 × 3

    page.get_by_role("link", name="2 at severity 10, occurrence 1").click()
    expect(rows).to_have_count(2)
    page.get_by_label("O of Sinks", exact=True).fill("2")
    page.keyboard.press("Tab")
    expect(rows.first).to_contain_text("20")  # it has left the cell, and stays under the user's hands
    burns = rows.last.get_attribute("id").removeprefix("mode-")
    rows.first.get_by_role("link", name="Verify").click()
    page.locator("dialog").get_by_label("Verified by").select_option(f"study-{line['id']}")
    page.get_by_role("button", name="Save").click()
    expect(rows.first).to_contain_text("✓ Criterion met, 0.79")
    api.call("PATCH", f"tables/{line['id']}/", {"target": {"strength": 1.1}})
    expect(rows.first).to_contain_text("Criterion not met, 1.07")
    api.call("PATCH", f"failure-modes/{burns}/", {"severity": 9})
    expect(rows).to_have_count(1)


def test_a_modes_name_stays_in_sight_on_a_phone(api, store_table, open_page):
    concept = store_table(table("enhanced", (1, 0.1)))["concept"]
    sheet = api.post(f"concepts/{concept}/worksheets/", failure_modes=[{"name": "Sinks", "item": "Hull"}])["id"]
    page = open_page(f"worksheets/{sheet}/", account=api, **PHONE)
    page.locator("#worksheet").scroll_into_view_if_needed()
    for distance in (0, 900):
        page.locator("#worksheet").evaluate("(sheet, distance) => sheet.scrollLeft = distance", distance)
        expect(page.get_by_label("Failure mode of Sinks", exact=True)).to_be_in_viewport(ratio=1)
