"""Every kind of page: accessible, no wider than the screen, and free of errors."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.browsing import PHONE
from tests.support.evidence import SAMPLE
from tests.support.gears import SPLIT_PATH, rack
from tests.support.stored_drives import MOTOR_ENTRY, WINCH
from tests.support.stored_trees import WHOLE_MODEL

pytestmark = pytest.mark.own_server

PAGES = ["", "examples/", "account/", "tables/1/", "tables/3/", "rounds/1/", "rounds/2/"]
PAGES += [f"projects/1/{part}" for part in ("", "comparison/", "members/", "history/", "deleted/")]
PAGES += ["projects/1/workshops/", "room/", "worksheets/5/", "workshops/2/room/", "workshops/3/room/"]
PAGES += [f"workshops/1/{part}" for part in ("", "room/", "projector/", "board/?view=fishbone", "checklists/")]
PAGES += ["tables/6/", "jobs/", "jobs/1/"]
PAGES += ["tables/3/what-if/", "tables/3/plan/", "tables/3/evidence/", "evidence/7/"]
PAGES += ["projects/1/revisions/", "revisions/1/", "revisions/1/differences/"]
PAGES += ["tooth-studies/9/", "gearboxes/10/", "fault-trees/11/", "fault-trees/11/lists/", "event-trees/1/"]
PAGES += ["drive-trains/12/", "projects/1/library/"]
DIALOGS = {
    "fault-trees/11/": ["Settings"],
    "drive-trains/12/": ["Add a gearbox", "New function"],
    "tooth-studies/9/": ["Edit the inputs"],
    "gearboxes/10/": ["Add parts", "Ways to a life for bearing"],
    "tables/3/": [
        "Start a round",
        "Nominal values",
        "Fan for Friction",
        "Ways to a size for Friction",
        "Details and history of Friction",
    ],
    "tables/6/": ["Formula and margin", "Distribution of Force", "More checks"],
    "tables/3/plan/": ["New action"],
    "tables/3/evidence/": ["Use Breaks"],
    "evidence/7/": ["Add data", "Settings"],
}


@pytest.fixture(scope="module", autouse=True)
def mooring_line(api):
    api.post("examples/mooring-line/copy/")
    api.post("concepts/1/worksheets/", failure_modes=[{"name": "Breaks", "cause": "Wear", "severity": 9}])
    for table in (1, 4, 2):
        api.post(f"tables/{table}/rounds/")
    api.post("rounds/1/votes/", votes=[{"source": 1, "sensitivity": 5, "size": 4}])
    api.post("rounds/1/reveal/")
    api.post("workshops/1/cards/", name="Marine growth")
    api.call("PATCH", "workshops/1/", {"locked": False})
    api.post("examples/shaft/copy/")
    api.finished(api.post("tables/6/checks/", checks=["monte-carlo", "rare-event", "sobol"]))
    api.post("concepts/1/evidence/", **SAMPLE)
    api.post("projects/1/revisions/", title="First")
    api.post("concepts/3/tooth-studies/", **rack())
    api.post("concepts/3/gearboxes/", **SPLIT_PATH)
    api.post("concepts/3/fault-trees/", **WHOLE_MODEL)
    for concept in (1, 2):
        api.post(f"concepts/{concept}/drive-trains/", **WINCH, costs={"investment": 5, "service_life_years": 9})
    api.post("projects/1/library-entries/", **MOTOR_ENTRY)
    api.post("tables/3/evidence/", evidence=7, placements=[{"offer": "scatter"}])
    api.post("evidence/7/data/", values=[3.0])
    api.post("tables/3/scenarios/", name="Stronger", effects=[{"what": "strength", "factor": 2}])
    api.post("tables/3/plan-actions/", name="Thicker", cost=5, effects=[{"what": "strength", "factor": 2}])


def faults(page):
    violations = Axe().run(page).response["violations"]
    found = [
        (fault["id"], fault["nodes"][0]["html"]) for fault in violations if fault["impact"] in ("serious", "critical")
    ]
    if page.evaluate("document.documentElement.scrollWidth") > page.viewport_size["width"]:
        found.append("wider than the screen")
    return found


@pytest.mark.parametrize(
    "device",
    [
        pytest.param({}, id="light desktop"),
        pytest.param({**PHONE, "color_scheme": "dark"}, id="dark phone with charts", marks=pytest.mark.charts),
    ],
)
def test_pages_and_dialogs(api, open_page, console_errors, subtests, device):
    page = open_page(account=api, **device)
    for address in PAGES:
        with subtests.test(address):
            page.goto(address)
            expect(page.locator(".js-plotly-plot")).to_have_count(
                page.locator("[data-figure]:visible").count() if device else 0
            )
            assert faults(page) == []
    for address, names in DIALOGS.items():
        page.goto(address)
        for name in names:
            with subtests.test(name):
                page.get_by_role("link", name=name, exact=True).click()
                expect(page.locator("dialog")).to_be_visible()
                assert faults(page) == []
            page.keyboard.press("Escape")
    assert console_errors == []


def test_a_laptop_shows_every_column_of_a_table(api, open_page):
    page = open_page("tables/6/", account=api)
    for width in (1024, 1200, 1280, 1366, 1420):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.locator("#sheet").evaluate("sheet => sheet.scrollWidth - sheet.clientWidth") == 0, width


def test_the_interactive_api_docs_make_a_call(api, open_page, console_errors):
    page = open_page("api/v1/docs/", account=api)
    page.locator("#operations-account-account_retrieve .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text('"facilitator"')
    assert console_errors == []
