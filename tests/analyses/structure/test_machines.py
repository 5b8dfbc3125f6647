"""A machine's structure, and where its concepts stand."""

import io
import json
import math

import pytest
from django.urls import reverse
from pytest import approx

from analyses.core.errors import Refused
from analyses.core.machine.outline import Branch, read_outline
from analyses.core.machine.suggestions import suggest
from tests.support.documents import table
from tests.support.evidence import SAMPLE
from tests.support.gears import gearbox, part, rack
from tests.support.queries import statements
from tests.support.reading import page_text, pdf_text
from tests.support.stored_drives import MOTOR_ENTRY, WINCH
from tests.support.stored_trees import PUMPS

OUTLINE = "Mooring\n  Line\n    ULS: Storm\n    FLS: Fatigue\nBuoy\n  ALS: Collision"


def used(strength, size=0.1):
    return math.exp(1.64 * size) / strength


class Design:
    def __init__(self, team):
        self.team, self.api, self.path = team, team.owner, f"projects/{team.project.pk}/"
        self.wire, self.rope = team.concept, team.add_concept("Rope")
        self.api.post(f"{self.path}structure/", text=OUTLINE)
        self.items = {each["name"]: each["id"] for each in self.api.all(f"{self.path}items/")}
        self.states = {each["name"]: each["id"] for each in self.api.all(f"{self.path}limit-states/")}

    def analyse(self, concept, state, strength, size=0.1, level="enhanced", **place):
        target = {"type": "load-strength", "strength": strength, "load": 1}
        pk, _ = self.team.add_table(table(level, (1, size), target=target, name=f"Table {strength}"), concept)
        if state:
            self.api.patch(f"studies/{pk}/place/", limit_state=self.states[state], **place)
        return pk

    def matrix(self):
        return self.team.viewer.get(f"{self.path}standing/")

    def sentences(self):
        return [each["sentence"] for each in self.matrix()["concepts"]]

    def statuses(self, column):
        return [row["cells"][column]["status"] for row in self.matrix()["rows"]]


@pytest.fixture
def design(team):
    return Design(team)


def test_a_concept_that_fails_is_told_from_one_that_passes_however_small_its_uncertainty(design):
    design.analyse(design.wire, "Storm", 0.9, size=0.01), design.analyse(design.wire, "Fatigue", 3)
    design.analyse(design.rope, "Storm", 2), design.analyse(design.rope, "Fatigue", 1.5)
    assert design.sentences()[1] == "Still open: Buoy (Collision) is not analysed."
    design.analyse(design.wire, "Collision", 4, also_serves=[design.rope])
    assert design.sentences() == [
        f"Does not meet its criteria. Line (Storm) governs, at a utilisation of {used(0.9, 0.01):.2f}.",
        f"Meets all 3 of its criteria. Line (Fatigue) governs, at a utilisation of {used(1.5):.2f}.",
    ]
    assert [row["cells"][1]["utilisation"] for row in design.matrix()["rows"]] == approx([used(2), used(1.5), used(4)])
    for text in (
        page_text(design.api.pages.get(f"/{design.path}")),
        pdf_text(design.api.get_file(f"{design.path}report/")),
    ):
        assert all(sentence in text for sentence in design.sentences())
    page = page_text(design.api.pages.get(f"/limit-states/{design.states['Storm']}/"))
    assert ("Only Rope meets the criterion" in page, "Table 1.5" in page) == (True, False)


def test_the_highest_level_governs_and_of_equals_the_worst(design):
    first = design.analyse(design.wire, "Storm", 1)
    second = design.api.post(f"tables/{first}/promote/")["id"]
    design.api.patch(f"tables/{second}/", target={"strength": 2})
    assert design.matrix()["rows"][0]["cells"][0]["study"] == second
    rival = design.analyse(design.wire, "Storm", 1.1, level="probabilistic")
    assert (design.matrix()["rows"][0]["cells"][0]["study"], design.statuses(0)[0]) == (rival, "not-approved")
    design.api.patch(f"studies/{second}/place/", limit_state=design.states["Fatigue"])
    assert design.api.get(f"studies/{first}/place/")["limit_state"] == design.states["Fatigue"]


def test_nothing_that_is_stale_or_unplaced_drops_out_of_a_concepts_standing(design):
    pk, *_ = (design.analyse(design.wire, state, 3) for state in design.states)
    evidence = design.api.post(f"concepts/{design.wire}/evidence/", **SAMPLE)["id"]
    design.api.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "mean", "nominal": "strength"}])
    assert design.sentences()[0].startswith("Meets all 3")
    design.api.post(f"evidence/{evidence}/data/", values=[3.0, 3.2])
    assert design.sentences()[0] == "Still open: Line (Storm) is stale."
    design.api.post(f"tables/{pk}/evidence/accept/")
    design.api.post(f"concepts/{design.wire}/fault-trees/", **PUMPS, requirement=0.01)
    assert design.sentences()[0] == "Does not meet its criteria. Cooling fails."
    assert design.statuses(1) == ["not-analysed"] * 3 + ["absent"]


def test_a_concept_that_lacks_an_item_lacks_its_parts(design):
    design.api.patch(f"items/{design.items['Mooring']}/", absent_from=[design.rope])
    assert design.statuses(1) == ["absent", "absent", "not-analysed"]
    design.analyse(design.rope, "Storm", 0.5)
    assert design.statuses(1)[0] == "not-approved"


def test_a_loop_and_deleting_what_is_in_use_are_refused(design):
    mooring, line, storm = (
        f"items/{design.items['Mooring']}/",
        f"items/{design.items['Line']}/",
        f"limit-states/{design.states['Storm']}/",
    )
    assert "inside itself" in design.api.refusal("PATCH", mooring, {"parent": design.items["Line"]})["message"]
    pk = design.analyse(design.wire, "Storm", 0.5)
    for path, user in ((mooring, "“Line”"), (line, "“Storm”"), (storm, "“Table 0.5”")):
        assert user in design.api.refusal("DELETE", path, status=409)["message"]
    design.api.call("DELETE", f"tables/{pk}/")
    design.api.call("DELETE", storm)
    design.api.post(f"tables/{pk}/restore/")
    assert design.sentences()[0].startswith("Does not meet its criteria. Table 0.5 governs")


def test_a_copy_of_a_concept_stands_as_its_original_and_hears_of_the_same_changes(design):
    api, concept = design.api, f"concepts/{design.wire}/"
    pk = design.analyse(design.wire, "Storm", 3)
    evidence = api.post(f"{concept}evidence/", **SAMPLE)["id"]
    tooth = api.post(f"{concept}tooth-studies/", **rack())
    for linked in (pk, tooth["linked_table"]):
        api.post(f"tables/{linked}/evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    api.post(f"tables/{pk}/promote/")
    entry = api.post(f"{design.path}library-entries/", **MOTOR_ENTRY)["id"]
    api.post(f"drive-trains/{api.post(f'{concept}drive-trains/', **WINCH)['id']}/fault-tree/", function="close")
    tree = api.post(f"{concept}fault-trees/", **PUMPS, requirement=0.5)["id"]
    box = api.post(f"{concept}gearboxes/", **gearbox(part("Shaft", life_h=8760)))["id"]
    api.call("PUT", f"basic-events/{api.all(f'fault-trees/{tree}/basic-events/')[0]['id']}/link/", {"study": box})
    design.analyse(design.rope, "Collision", 4, also_serves=[design.wire])

    copy = api.post(f"{concept}copy/", name="Thicker wire")["id"]
    assert design.statuses(2) == design.statuses(0)
    assert [row["cells"][2]["figure"] for row in design.matrix()["rows"]] == [
        row["cells"][0]["figure"] for row in design.matrix()["rows"]
    ]
    api.post(f"evidence/{evidence}/data/", values=[3.0, 3.2])
    api.patch(f"library-entries/{entry}/", broken={"start": 0.5, "repair": 8})
    assert (design.statuses(2), design.statuses(0).count("stale")) == (design.statuses(0), 4)
    own_box = api.all(f"concepts/{copy}/gearboxes/")[0]["id"]
    api.patch(f"gearbox-parts/{api.all(f'gearboxes/{own_box}/parts/')[0]['id']}/", life_h=100)
    assert [design.statuses(at).count("stale") for at in (0, 2)] == [4, 5]


def test_a_decision_needs_its_reason_and_is_signed_with_the_matrix(design):
    design.analyse(design.rope, "Storm", 2)
    assert "Say why" in design.api.refusal("PATCH", f"concepts/{design.rope}/", {"decision": "selected"})["message"]
    basis = design.api.get(f"{design.path}revisions/draft/")["basis"]
    design.api.patch(f"concepts/{design.rope}/", decision="selected", reason="It is lighter.")
    design.api.refusal("POST", f"{design.path}revisions/", {"title": "Review", "basis": basis}, 409)
    revision = design.api.post(f"{design.path}revisions/", title="Review")["id"]
    assert json.loads(design.api.get_file(f"revisions/{revision}/content/"))["matrix"] == design.matrix()
    assert "Selected by the team: It is lighter." in pdf_text(design.api.get_file(f"revisions/{revision}/pdf/"))


def test_the_structure_comes_back_from_an_archive(design, team):
    design.analyse(design.wire, "Storm", 2, also_serves=[design.rope])
    design.api.patch(f"items/{design.items['Buoy']}/", absent_from=[design.rope], readiness=4)
    archive = io.BytesIO(design.api.get_file(f"{design.path}archive/"))
    project = team.outsider.api.post("/api/v1/archives/", {"file": archive}).json()["id"]
    restored = team.outsider.get(f"projects/{project}/standing/")
    assert [row["cells"][1]["status"] for row in restored["rows"]] == ["approved", "not-analysed", "absent"]


def test_stored_studies_are_placed_by_their_names(team):
    rope, path = team.add_concept("Rope"), f"projects/{team.project.pk}/"
    for concept, name in (
        (team.concept, "Wire: Mooring line, fatigue"),
        (rope, "Fatigue of mooring line"),
        (rope, "Notes"),
    ):
        team.add_table(table("basic", name=name), concept)
    assert "Suggested: Mooring line: Fatigue (FLS)" in page_text(team.viewer.pages.get(f"/{path}structure/"))
    assert team.owner.post(f"{path}structure/suggestions/") == {"placed": 2}
    [row] = team.owner.get(f"{path}standing/")["rows"]
    assert (row["item"], row["name"], all(cell["study"] for cell in row["cells"])) == ("Mooring line", "Fatigue", True)


def test_someone_with_one_table_meets_none_of_it(team):
    team.add_table(table("enhanced", (1, 0.1), target={"type": "load-strength", "strength": 2, "load": 1}))
    page = team.owner.pages.get(f"/projects/{team.project.pk}/").text
    assert ('id="standing"' in page, ">Structure<" in page) == (False, False)


def test_the_projects_page_takes_as_many_queries_for_many_limit_states_as_for_few(design):
    def count():
        with statements() as queries:
            design.api.pages.get(f"/{design.path}")
        return len(queries)

    design.analyse(design.wire, "Storm", 2), design.api.pages.get("/")
    few = count()
    for state in design.states:
        design.analyse(design.rope, state, 3, also_serves=[design.wire])
    assert count() == few


def test_an_fmeas_items_become_the_tree_and_search_finds_only_ones_own(design, team):
    modes = [
        {"name": "Seal leaks", "item": "Power take-off / AC/DC converter"},
        {"name": "Parts", "item": "mooring / Line"},
    ]
    sheet = design.api.post(f"concepts/{design.wire}/worksheets/", failure_modes=modes)["id"]
    design.api.post(f"{design.path}structure/", worksheet=sheet)
    assert [each["name"] for each in design.api.all(f"{design.path}items/")][3:] == [
        "Power take-off",
        "AC/DC converter",
    ]
    found = team.viewer.get("search/?q=converter+ac")["results"]
    assert [(each["kind"], each["name"]) for each in found] == [
        ("item", "AC/DC converter"),
        ("failure mode", "Seal leaks"),
    ]
    assert team.outsider.get("search/?q=converter")["results"] == []


def test_an_outline_is_read_however_it_is_indented():
    line = ("Mooring", "Line")
    expected = [
        Branch(line[:1]),
        Branch(line),
        Branch(line, "Wear", "FLS"),
        Branch(("Hull",)),
        Branch(("Hull",), "Ultimate"),
    ]
    for text in (
        "  Mooring\n    Line\n      FLS: Wear\n  Hull\n  ULS",
        "- Mooring\n\t- Line\n\t\tWear (fls)\nHull\n\tULS:",
    ):
        assert read_outline(text) == expected
    with pytest.raises(Refused, match=r"Line 1: .* has no item"):
        read_outline("ULS: Storm")


def test_a_name_that_fits_two_places_gets_no_suggestion():
    known = [Branch((side, "Shaft"), "Fatigue", "FLS") for side in ("Left", "Right")]
    assert (suggest("Shaft life", "A", known), suggest("Shaft life", "A", known[:1])) == (None, known[0])


def test_compare_gives_each_limit_state_one_line_that_leads_to_its_own_comparison(design, team):
    for state in ("Storm", "Fatigue"):
        design.analyse(design.wire, state, 2, size=0.2), design.analyse(design.rope, state, 3)
    design.analyse(design.rope, "Collision", 4)
    page = team.viewer.pages.get(reverse("comparison", args=[team.project.pk])).text
    assert page.count("Rope is the more robust") == 2
    assert [pk for pk in design.states.values() if f'href="/limit-states/{pk}/"' not in page] == []
    assert ('id="scorecard"' in page, 'id="level-' in page, "No counterpart" in page) == (False, False, False)
    assert 'id="level-' in team.viewer.pages.get(f"/limit-states/{design.states['Storm']}/").text


def test_restoring_an_item_keeps_to_the_limit_on_their_number(design, monkeypatch):
    spare = design.api.post(f"{design.path}items/", name="Spare")["id"]
    design.api.send("DELETE", f"items/{spare}/")
    monkeypatch.setattr("analyses.structure.models.MAX_ITEMS", len(design.items))
    assert "at most 3 items" in design.api.send("POST", f"items/{spare}/restore/").text
    assert design.api.patch(f"items/{design.items['Buoy']}/", name="Float")["name"] == "Float"


def test_items_of_one_name_are_told_apart_and_compared_in_the_order_of_the_tree(design):
    design.api.post(f"{design.path}structure/", text="Export cable\n  Line\n    SLS: Bending")
    design.states = {each["name"]: each["id"] for each in design.api.all(f"{design.path}limit-states/")}
    for state, strength in (("Bending", 1.1), ("Collision", 1.05), ("Fatigue", 2), ("Storm", 1.01)):
        design.analyse(design.wire, state, strength)
    assert design.sentences()[0] == (
        f"Does not meet its criteria. Mooring / Line (Storm) governs, at a utilisation of {used(1.01):.2f}. "
        "Buoy (Collision) and Export cable / Line (Bending) fail too."
    )
    [found] = design.api.get("search/?q=Bending")["results"]
    assert found["within"][1:] == ["Export cable", "Line"]
    text = page_text(design.api.pages.get(f"/{design.path}comparison/"))
    places = [text.index(f": {name}") for name in ("Storm", "Fatigue", "Collision", "Bending")]
    assert places == sorted(places)


def test_a_concept_is_told_that_anothers_table_governs_over_its_own_failing_one(design):
    design.analyse(design.wire, "Storm", 0.9)
    design.analyse(design.rope, "Storm", 2, level="probabilistic", also_serves=[design.wire])
    warning = "For Line (Storm) its own table fails, and another concept's of a higher level governs."
    assert [each.endswith(warning) for each in design.sentences()] == [True, False]
    design.analyse(design.wire, "Storm", 3, level="probabilistic")
    assert warning not in design.sentences()[0]
