"""An FMEA's ratings and a formula's variables, from a phone to the study."""

from playwright.sync_api import expect

from tests.support.browsing import fill_in, wait_until_live
from tests.support.documents import table


def reveal_and_accept(page):
    page.get_by_role("link", name="Reveal all").click()
    fill_in(page, "Reveal")
    page.get_by_role("button", name="Accept the remaining medians").click()


def test_an_fmea_is_rated_on_a_phone_and_a_new_row_joins_the_round(api, hold_workshop):
    workshop = hold_workshop(table("basic"))
    rows = [{"name": "Fracture", "item": "Wire", "effect": "The buoy drifts", "cause": "Bending"}]
    sheet = api.post(f"concepts/{workshop.table['concept']}/worksheets/", failure_modes=rows)["id"]
    phone, page = workshop.phone(), workshop.screen(f"worksheets/{sheet}/")
    page.get_by_role("link", name="Start a round").click()
    page.get_by_label("In the workshop").select_option(label="Room")
    fill_in(page, "Start the round")
    for name, rating in (("severity", 9), ("occurrence", 4), ("detection", 7)):
        phone.locator(f"[name={name}][value='{rating}']").tap()
    wait_until_live(phone)
    api.post(f"worksheets/{sheet}/failure-modes/", name="Leak")
    expect(phone.locator("#turner")).to_contain_text("1 of 2 · 1 to go")
    reveal_and_accept(page)
    expect(page.locator(".ranking li")).to_have_text(["Fracture 252"])


def test_a_variable_is_judged_by_its_mean_and_a_range(api, hold_workshop):
    target = {"type": "formula", "formula": "2 * x", "meaning": "quantity"}
    sources = [{"name": "Offset", "unit": "mm", "variable": {"symbol": "x"}}]
    workshop = hold_workshop({**table("probabilistic", target=target), "sources": sources})
    workshop.open_round()
    phone, page = workshop.phone(), workshop.screen(workshop.round)
    for label, text in (("Expected value", "-12.25"), ("Lowest", "-14"), ("Highest", "-11")):
        phone.get_by_label(label).fill(text)
    wait_until_live(phone)
    reveal_and_accept(page)
    expect(phone.get_by_text("Settled at")).to_contain_text("12.25 mm ± 0.866 mm")  # 3/√12
    variable = api.get(f"sources/{workshop.sources[0]}/")["variable"]
    assert (variable["mean"], variable["sd"]) == (-12.25, 0.866)
