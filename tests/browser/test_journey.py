"""From the first start to the design report, on the mooring line of RiaSoR (2016), tables 3.3, 3.4 and 4.1."""

import pytest
from playwright.sync_api import expect

from benchmarks.server import PASSWORD
from tests.support.browsing import (
    PHONE,
    cell,
    downloaded_text,
    expect_dialog_closed,
    fill_in,
    type_into,
    wait_until_live,
)

pytestmark = pytest.mark.own_server

SOURCES = ["Load variation", "Load assessment", "Life scatter", "Fatigue model", "Environment", "Geometry"]
WIRE = [(5, 4), (5, 6), (5, 5), (5, 4), (5, 4), (6, 2)]
ROPE = [(5, 4), (5, 6), (5, 7), (5, 8), (5, 3), (6, 3)]
WIRE_ENHANCED = [("1", "5 %"), ("1", "0,1"), ("0.3", "0.25"), ("0.3", "30%"), ("0.3", "1e-1"), ("2", "0.01")]


def account(name):
    return {"Your name": name, "User name": name.replace(" ", "-"), "Password": PASSWORD}


def make_project(lead):
    fill_in(lead, "Create account", account("Lead"))
    lead.get_by_role("link", name="New project").click()
    fill_in(lead, "Create project", {"Name": "Mooring line"})
    for concept in ("Steel wire", "Polyester rope"):
        lead.get_by_role("link", name="New concept").click()
        fill_in(lead, "Add concept", {"Name": concept})
        expect(lead.get_by_role("heading", name=concept)).to_be_visible()
    lead.get_by_role("link", name="Invite").click()
    fill_in(lead, "Make a link")
    link = lead.get_by_label("Invitation link").input_value()
    lead.get_by_role("button", name="Done").click()
    return link


def list_sources(lead):
    lead.get_by_role("region", name="Steel wire").get_by_role("link", name="New table").click()
    fill_in(lead, "Create table", {"Target variable": "Fatigue of the line"})
    lead.get_by_label("New source", exact=True).click()
    for name in SOURCES:
        lead.keyboard.type(f"{name}\n")
    expect(lead.locator("#verdict")).to_contain_text("6 of 6 sources still to judge")


def vote(page, scores):
    for name, (sensitivity, size) in zip(SOURCES, scores, strict=True):
        ballot = page.get_by_role("form", name=name)
        ballot.locator(f"[name=sensitivity][value='{sensitivity}']").check()
        ballot.locator(f"[name=size][value='{size}']").check()


def drawn_shares(page, chart):
    return page.locator(f"#chart-{chart} .plot").evaluate("plot => plot.data[0].values ?? plot.data[0].x")


def score_together(lead, colleagues):
    everyone = [lead, *colleagues]
    lead.get_by_role("link", name="Start a round").click()
    fill_in(lead, "Start the round")
    for page in colleagues:
        page.get_by_role("link", name="Go to the round").click()
    for page, bias in zip(everyone, (0, -1, 2), strict=True):
        expect(page.get_by_role("heading", name="Who has voted")).to_be_visible()
        page.evaluate("window.neverReloaded = true")
        vote(page, [(sensitivity + bias, size + bias) for sensitivity, size in WIRE])
    for page in everyone:
        expect(page.locator("#people")).to_contain_text("3 of 3")
        expect(page.locator("input:checked")).to_have_count(12)  # their own, and no more

    lead.get_by_role("link", name="Reveal all").click()
    fill_in(lead, "Reveal")
    for page in everyone:
        expect(page.get_by_role("region", name="Load assessment")).to_contain_text("median 6, from 5 to 8")

    first = lead.get_by_role("region", name="Load variation")
    first.get_by_label("Rationale").fill("Two winters of buoy data.")
    first.get_by_role("button", name="Settle").click()
    for page in everyone:
        expect(page.locator("#so-far")).to_contain_text("400")
        expect(page.locator("#chart-pie .slice")).to_have_count(1)
    lead.get_by_role("button", name="Accept the remaining medians").click()
    for page in everyone:
        expect(page.locator("#total")).to_contain_text("2869")
        expect(page.locator("#chart-pie .slice")).to_have_count(6)
        expect(page.locator("#chart-pareto .bars .point")).to_have_count(6)
        assert drawn_shares(page, "pie")[0] == drawn_shares(page, "pareto")[0] == 900 / 2869
        assert page.evaluate("window.neverReloaded")
    lead.get_by_role("link", name="Finish the round").click()
    fill_in(lead, "Finish round")
    expect(lead.locator("#legend")).to_be_visible()


def judge(page, judgements):
    for name, (sensitivity, size) in zip(SOURCES, judgements, strict=True):
        type_into(page, "Sensitivity", name, str(sensitivity))
        type_into(page, "Size", name, str(size))


def compare_and_promote(lead):
    lead.locator("#table-menu summary").click()
    lead.get_by_role("link", name="Copy to another concept").click()
    fill_in(lead, "Copy")
    expect(lead.get_by_role("heading", level=1)).to_contain_text("Polyester rope")
    judge(lead, ROPE)
    expect(lead.locator("#total")).to_contain_text("4674")

    lead.get_by_role("link", name="Compare").click()
    expect(
        lead.get_by_text("Steel wire is the more robust: its total uncertainty τ is 53.6, against 68.4")
    ).to_be_visible()
    lead.get_by_role("link", name="Promote Steel wire").click()
    fill_in(lead, "Promote")
    expect(lead.get_by_text("Scored 5 for sensitivity, 6 for size")).to_be_visible()
    expect(cell(lead, "Size", "Load assessment")).to_have_value("")
    judge(lead, WIRE_ENHANCED)
    expect(lead.locator("#total")).to_contain_text("0.166")
    lead.get_by_role("link", name="Promote", exact=True).click()
    fill_in(lead, "Promote")
    expect(lead.get_by_role("heading", level=1)).to_contain_text("Probabilistic")


def reach_verdict(lead):
    lead.get_by_role("link", name="Nominal values", exact=True).click()
    lead.get_by_label("Load-strength").check()
    lead.get_by_label("Picked").check()
    lead.get_by_label("Unlikely events, minor consequence, 2016 edition").check()
    fill_in(lead, "Save", {"Nominal strength": "3,2", "Nominal load": "1.6", "Unit": "MN"})
    expect_dialog_closed(lead)
    # By hand: τ = √0.027525 = 0.16591; 2 / exp(1.64 τ) = 1.524; exp(0.41) = 1.507.
    verdict = "Criterion met: the extra factor is 1.52, and 1.51 is required."
    expect(lead.locator("#verdict")).to_contain_text(verdict)
    lead.get_by_text("More charts").click()
    expect(lead.locator("#chart-limit-state .scatterlayer .trace")).to_have_count(6)
    return verdict


@pytest.mark.charts
def test_a_team_scores_two_concepts_and_leaves_with_a_verdict_and_a_report(server, open_page, console_errors):
    lead = open_page(server.setup_link)
    link = make_project(lead)
    list_sources(lead)
    colleagues = [open_page(link), open_page(link, **PHONE)]
    for page, name in zip(colleagues, ("Scorer A", "Scorer B"), strict=True):
        fill_in(page, "Create account and join", account(name))
        wait_until_live(page)

    score_together(lead, colleagues)
    compare_and_promote(lead)
    verdict = reach_verdict(lead)

    reader = colleagues[0]
    reader.get_by_role("link", name="Mooring line").click()
    expect(reader.get_by_text(verdict)).to_be_visible()
    report = downloaded_text(reader, "Design report (PDF)")
    for expected in (verdict, "Steel wire is the more robust", "2869", "4674", "Two winters of buoy data.", "Scorer B"):
        assert expected in report
    assert console_errors == []
