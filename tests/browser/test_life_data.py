import re

from playwright.sync_api import expect

from tests.support.browsing import expect_dialog_closed, fill_in
from tests.support.gears import gearbox, part
from tests.support.stored_trees import PUMPS

LIVES = "Hours\tStatus\tCount\n4100\tFailed\t1\n6200\tFailed\t2\n7900\tFailed\t1\n9500\tFailed\t3\n11000\tRunning\t20"


def test_pasted_lives_give_a_fit_that_a_part_and_an_event_take(api, open_page):
    project = api.post("projects/", name="Drive")["id"]
    concept = f"concepts/{api.post(f'projects/{project}/concepts/', name='Geared')['id']}/"
    box = api.post(f"{concept}gearboxes/", **gearbox(part("Shaft", life_h=5)))["id"]
    tree = api.post(f"{concept}fault-trees/", **PUMPS)["id"]
    page = open_page(f"{concept}evidence/new/life-data/", account=api)
    fill_in(page, "Create", {"Name": "Returns", "Cost of a planned replacement": "1000", "Cost of a failure": "12000"})
    page.get_by_role("link", name="Add data").click()
    page.get_by_label("Or paste cells").fill(LIVES)
    expect(page.locator("#preview")).to_contain_text("Suspended")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("7 failures and 20 suspensions")
    expect(page.locator("#charts")).to_contain_text("Probability plot")
    source = int(page.url.strip("/").rpartition("/")[2])

    page.goto(f"gearboxes/{box}/")
    page.get_by_role("link", name="Ways to a life for Shaft").click()
    page.get_by_role("link", name="Link its life to data").click()
    page.locator("dialog select[name=study]").select_option(f"{source}")
    page.get_by_role("button", name="Save").click()
    expect_dialog_closed(page)
    expect(page.get_by_role("link", name="life from data")).to_be_visible()
    expect(page.get_by_label("Rated life of Shaft")).to_have_value(re.compile("7,?337"))

    event = api.get(f"fault-trees/{tree}/basic-events/")["results"][0]["id"]
    page.goto(f"basic-events/{event}/link/")
    page.get_by_label("It stands for").select_option(f"study-{source}")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_label("It stands for")).to_be_hidden()
    page.goto(f"fault-trees/{tree}/lists/")
    expect(page.get_by_role("listitem").filter(has_text="Returns")).to_contain_text("Weibull")
