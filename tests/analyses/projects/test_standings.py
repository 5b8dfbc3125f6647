"""Only a current result is ever green, wherever it is shown and however far off the change was."""

import io
import json
import math
import re
import statistics
import zipfile

import pytest
from openpyxl import load_workbook
from pydantic import Field

from analyses.core.validation import validate
from analyses.jobs.models import Job
from faulttrees.core.document import BasicEvent, FaultTreeDocument
from faulttrees.core.fingerprint import basis_of
from tests.support.documents import table
from tests.support.gears import gearbox, part, rack
from tests.support.jobs import finished
from tests.support.models import formula_table, normal
from tests.support.reading import hidden_value, page_text, pdf_text
from tests.support.stored_drives import CLOSE, HOLD, MOTOR_ENTRY, WINCH
from tests.support.stored_trees import PUMPS, event

FIRST, SECOND = [3.1, 2.8, 3.3, 2.9], [1.0, 1.1, 0.9, 0.95]
THEN, NOW = (statistics.geometric_mean(values) * math.exp(-1.64 * 0.1) for values in (FIRST, FIRST + SECOND))
OVERTURNED = f"Would no longer meet the criterion: {NOW:.2f} against 1.50."


def green(response):
    return len(re.findall(r'class="verdict approved"', response.text))


@pytest.fixture
def evidence(team):
    sample = {"kind": "sample", "name": "Breaks", "measures": "strength", "log": True, "unit": "MN", "values": FIRST}
    return team.owner.post(f"concepts/{team.concept}/evidence/", **sample)["id"]


@pytest.fixture
def line(team, evidence):
    target = {"type": "load-strength", "strength": 3.0, "load": 1.0, "unit": "MN"}
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=target, requirement={"extra_factor": 1.5}))
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "mean", "nominal": "strength"}])
    return pk


@pytest.fixture
def overturned(team, evidence, line):
    assert team.viewer.get(f"tables/{line}/result/")["standing"] == "current"
    assert green(team.viewer.pages.get(f"/tables/{line}/")) == 1
    team.owner.post(f"evidence/{evidence}/data/", name="Second batch", values=SECOND)
    return line


def test_a_second_batch_of_tests_takes_the_approval_from_every_place_that_showed_it(team, overturned):
    result = team.viewer.get(f"tables/{overturned}/result/")
    assert (result["verdict"]["status"], result["standing"]) == ("approved", "stale")
    assert (result["safety"]["extra_factor"], result["prospect"]["status"]) == (pytest.approx(THEN), "not-approved")
    assert result["standing_reasons"][0]["page"] == f"/tables/{overturned}/evidence/"

    project = f"/projects/{team.project.pk}/"
    for address in (f"/tables/{overturned}/", project, f"{project}revisions/new/"):
        page = team.facilitator.pages.get(address)
        assert (green(page), OVERTURNED in page_text(page)) == (0, True), address
    assert green(team.viewer.pages.get(f"/tables/{overturned}/evidence/")) == 0
    report = pdf_text(team.viewer.get_file(f"tables/{overturned}/report/"))
    assert (OVERTURNED in report, "Criterion met:" in report) == (True, False)
    sheet = load_workbook(io.BytesIO(team.viewer.pages.get(f"/studies/{overturned}/export/xlsx/").content)).active
    assert sheet["A2"].value == f"When exported: {OVERTURNED}"

    team.owner.post(f"tables/{overturned}/evidence/accept/")
    result = team.viewer.get(f"tables/{overturned}/result/")
    assert (result["verdict"]["status"], result["standing"], result["prospect"]) == ("not-approved", "current", None)


def test_a_room_is_not_shown_a_stale_approval(team, overturned):
    workshop = team.add_workshop(overturned)
    team.owner.patch(f"workshops/{workshop}/", step=6)
    for person, page in ((team.owner, "projector/"), (team.add_guest(workshop), "room/")):
        shown = person.pages.get(f"/workshops/{workshop}/{page}")
        assert (green(shown), OVERTURNED in page_text(shown)) == (0, True)


def test_a_copy_and_a_promotion_are_as_stale_as_their_original(team, overturned):
    copy = team.owner.post(f"tables/{overturned}/copy/", concept=team.add_concept("Rope"))
    for child in (copy, team.owner.post(f"tables/{overturned}/promote/")):
        assert team.viewer.get(f"tables/{child['id']}/result/")["prospect"]["status"] == "not-approved"
        team.owner.post(f"tables/{child['id']}/evidence/accept/")
        assert team.viewer.get(f"tables/{child['id']}/result/")["standing"] == "current"


def test_a_copy_in_another_project_keeps_the_doubt_until_someone_vouches_for_it(team, overturned):
    elsewhere = team.add_concept("Chain", team.add_project("Other"))
    copy = team.owner.post(f"tables/{overturned}/copy/", concept=elsewhere)["id"]
    grandchild = team.owner.post(f"tables/{copy}/promote/")["id"]
    team.owner.patch(f"tables/{copy}/", requirement={"z": 2})
    for pk in (copy, grandchild):
        [reason] = team.viewer.get(f"tables/{pk}/result/")["standing_reasons"]
        assert reason["sentence"].count("taken from “Line” while that was not current") == 1
        assert green(team.viewer.pages.get(f"/tables/{pk}/")) == 0

    team.facilitator.open_form(reason["page"])()
    assert [team.viewer.get(f"tables/{pk}/result/")["standing"] for pk in (copy, grandchild)] == ["stale", "current"]
    assert "vouched for the copied values" in page_text(team.viewer.pages.get(f"/studies/{grandchild}/history/"))


def test_a_tooth_study_is_stale_with_the_evidence_of_its_table(team, evidence):
    tooth = team.owner.post(f"concepts/{team.concept}/tooth-studies/", **rack())
    own_table, result = tooth["linked_table"], f"tooth-studies/{tooth['id']}/result/"
    team.owner.post(f"tables/{own_table}/evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    assert team.viewer.get(result)["standing"] == "current"
    team.owner.post(f"evidence/{evidence}/data/", name="Second batch", values=SECOND)
    stale = team.viewer.get(result)
    assert (stale["standing"], len(stale["standing_reasons"])) == ("stale", 1)
    assert green(team.viewer.pages.get(f"/tooth-studies/{tooth['id']}/")) == 0
    team.owner.post(f"tables/{own_table}/evidence/accept/")
    assert (
        stale["prospect"]["sentence"] == team.viewer.get(result)["verdict"]["sentence"] != stale["verdict"]["sentence"]
    )


def test_a_rate_in_the_library_reaches_the_train_and_the_tree_that_was_opened_from_it(team):
    owner, winch = team.owner, {**WINCH, "functions": [HOLD, {**CLOSE, "allowed_failure_probability": 0.02}]}
    entry = owner.post(f"projects/{team.project.pk}/library-entries/", **MOTOR_ENTRY)["id"]
    train = f"drive-trains/{owner.post(f'concepts/{team.concept}/drive-trains/', **winch)['id']}/"
    tree = f"fault-trees/{owner.post(f'{train}fault-tree/', function='close')['id']}/"
    assert [green(owner.pages.get(f"/{each}")) for each in (train, tree)] == [1, 1]

    owner.patch(f"library-entries/{entry}/", broken={"start": 0.05, "repair": 8})
    for each in (train, tree):
        page = owner.pages.get(f"/{each}")
        assert (green(page), owner.get(f"{each}result/")["standing"]) == (0, "stale")
        assert re.search(rf"Would no longer meet the criterion: [^.]*{1 - 0.95 * 0.998 * 0.999:.4f}", page_text(page))
    assert "It rests on “Winch”, which is stale. motor: the library's" in pdf_text(owner.get_file(f"{tree}report/"))
    owner.post(f"{train}library/")
    assert [owner.get(f"{each}result/")["standing"] for each in (train, tree)] == ["current", "stale"]


def test_a_tree_foresees_what_a_changed_gearbox_would_do(team):
    owner, concept = team.owner, f"concepts/{team.concept}/"
    tree = f"fault-trees/{owner.post(f'{concept}fault-trees/', **PUMPS, requirement=0.05)['id']}/"
    box = owner.post(f"{concept}gearboxes/", **gearbox(part("Shaft", life_h=8760)))["id"]
    owner.call("PUT", f"basic-events/{owner.all(f'{tree}basic-events/')[0]['id']}/link/", {"study": box})
    owner.patch(f"gearbox-parts/{owner.all(f'gearboxes/{box}/parts/')[0]['id']}/", rated_failure_probability=0.1)
    assert f"is {1 - 0.9 * 0.98:.3f}, and at most" in owner.get(f"{tree}result/")["prospect"]["grounds"]


def test_a_monte_carlo_check_that_comes_to_the_opposite_verdict_puts_the_table_in_doubt(team):
    pk, [source] = team.add_table(formula_table("3 - x^2", {"x": normal(0.2)}))

    def standing():
        return team.viewer.get(f"tables/{pk}/result/")["standing"]

    def check():
        finished(team.owner, team.owner.post(f"tables/{pk}/checks/", samples=20_000))

    check()
    assert "By the Monte Carlo check" in team.viewer.get(f"tables/{pk}/result/")["warnings"][0]
    assert (standing(), green(team.viewer.pages.get(f"/projects/{team.project.pk}/"))) == ("doubtful", 0)
    team.owner.patch(f"sources/{source}/", variable={"symbol": "x", **normal(0.2, 0.01)})
    assert standing() == "stale"
    check()
    assert standing() == "current"


def large_tree(team, count=400):
    names = [f"E{number}" for number in range(count)]
    document = {"gates": [{"name": "Top", "inputs": names}], "events": [event(name, 0.001) for name in names]}
    return f"fault-trees/{team.owner.post(f'concepts/{team.concept}/fault-trees/', **document, requirement=0.5)['id']}/"


def test_an_analysis_by_another_version_is_stale_or_calculated_afresh(team, settings):
    trees = large_tree(team), large_tree(team, 3)
    jobs = [finished(team.owner, team.owner.post(f"{tree}analysis/")) for tree in trees]
    assert [team.viewer.get(f"{tree}result/")["provenance"]["job"] for tree in trees] == [job["id"] for job in jobs]
    Job.objects.update(product_version="0.0.9")
    large, small = (team.viewer.get(f"{tree}result/") for tree in trees)
    assert (large["standing"], large["provenance"]["version"]) == ("stale", "0.0.9")
    assert (small["standing"], small["provenance"]["version"]) == ("current", settings.VERSION)
    assert [team.viewer.get(jobs[0]["url"].removeprefix("/api/v1/"))[key] for key in ("stale", "standing")] == [
        False,
        "stale",
    ]
    finished(team.owner, team.owner.post(f"{trees[0]}analysis/"))
    assert team.viewer.get(f"{trees[0]}result/")["standing"] == "current"

    Job.objects.update(product_version="0.0.9", result={"trees": "of another shape"})
    assert team.viewer.get(f"{trees[0]}result/")["verdict"]["status"] == "incomplete"


def test_a_field_that_a_tree_gains_changes_its_fingerprint_only_when_it_is_set():
    class LaterEvent(BasicEvent):
        dormancy: float = 1

    class LaterTree(FaultTreeDocument):
        events: list[LaterEvent] = Field(default_factory=list)
        horizon: float = 0

    events = [{**PUMPS["events"][0], "dormancy": 2}, *PUMPS["events"][1:]]
    later = [basis_of(validate(LaterTree, PUMPS | more)) for more in ({}, {"horizon": 1}, {"events": events})]
    assert [each == basis_of(validate(FaultTreeDocument, PUMPS)) for each in later] == [True, False, False]


def test_nothing_is_signed_whose_verdict_came_in_after_the_approver_looked(team):
    tree, revisions = large_tree(team), f"projects/{team.project.pk}/revisions/"
    job = team.owner.post(f"{tree}analysis/")
    draft = team.owner.get(f"{revisions}draft/")
    assert draft["studies"][0]["verdict"]["status"] == "incomplete"
    finished(team.owner, job)
    team.owner.refusal("POST", revisions, {"title": "Review", "basis": draft["basis"]}, 409)


def test_signing_what_is_not_current_takes_an_acknowledgement_and_stays_on_record(team, overturned):
    pages, address = team.facilitator.pages, f"/projects/{team.project.pk}/revisions/new/"
    typed = {"title": "Review", "basis": hidden_value(pages.get(address), "basis")}
    assert "tick this box" in page_text(pages.post(address, typed))
    assert pages.post(address, {**typed, "acknowledged": "on"}).status_code == 302
    team.facilitator.post(f"projects/{team.project.pk}/revisions/", title="By a script")

    by_script, by_hand = team.viewer.all(f"projects/{team.project.pk}/revisions/")
    for revision, words in ((by_hand, "acknowledged this"), (by_script, "without acknowledging this")):
        content = json.loads(team.viewer.get_file(f"revisions/{revision['id']}/content/"))
        assert [each["standing"] for each in content["studies"]] == ["current", "stale"]
        assert (content["acknowledged"], revision["summary"].endswith(": 1 stale.")) == (revision is by_hand, True)
        page = team.viewer.pages.get(f"/revisions/{revision['id']}/")
        assert (green(page), words in page_text(page)) == (0, True)
        assert words in pdf_text(team.viewer.get_file(f"revisions/{revision['id']}/pdf/"))


def test_a_revision_from_an_archive_is_marked_as_unverified(team, line):
    signed = team.owner.post(f"projects/{team.project.pk}/revisions/", title="Review")
    archive = team.owner.get_file(f"projects/{team.project.pk}/archive/")
    assert "imported" not in json.loads(zipfile.ZipFile(io.BytesIO(archive)).read("project.json"))["revisions"][0]
    project = team.outsider.api.post("/api/v1/archives/", {"file": io.BytesIO(archive)}).json()["id"]
    [revision] = team.outsider.all(f"projects/{project}/revisions/")
    assert (signed["imported"], revision["imported"]) == (False, True)
    for address in (f"/revisions/{revision['id']}/", f"/projects/{project}/revisions/"):
        text = page_text(team.outsider.pages.get(address))
        assert ("Imported, unverified" in text, "Signed by" in text) == (True, False)
    assert "Imported, unverified" in pdf_text(team.outsider.get_file(f"projects/{project}/report/"))
