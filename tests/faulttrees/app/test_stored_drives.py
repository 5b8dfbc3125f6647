import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.gears import gearbox, part
from tests.support.jobs import finished
from tests.support.reading import hidden_value, own_keys, page_text, pdf_text
from tests.support.stored_drives import MOTOR, MOTOR_ENTRY, P_CLOSE, P_HOLD, WINCH, component


class Stored:
    def __init__(self, team, document=WINCH, concept=None):
        self.owner = team.owner
        self.id = self.owner.post(f"concepts/{concept or team.concept}/drive-trains/", **document)["id"]
        self.path = f"drive-trains/{self.id}/"

    def components(self):
        return {each["name"]: each for each in self.owner.all(f"{self.path}components/")}

    def nodes(self):
        return {name: each["nodes"] for name, each in self.components().items()}

    def result(self):
        return self.owner.get(f"{self.path}result/")

    def probabilities(self):
        return [each["common_cause"]["probability"] for each in self.result()["functions"]]

    def form(self, address):
        return self.owner.open_form(f"/{self.path}{address}")

    def edit_form(self, name):
        return self.owner.open_form(f"/components/{self.components()[name]['id']}/edit/")


@pytest.fixture
def train(team):
    return Stored(team)


@pytest.fixture
def entry(team):
    return f"library-entries/{team.owner.post(f'projects/{team.project.pk}/library-entries/', **MOTOR_ENTRY)['id']}/"


def test_a_small_train_has_its_result_at_once_and_a_job_gives_the_same(train):
    assert train.probabilities() == approx([P_HOLD, P_CLOSE])
    at_once = own_keys(train.result())
    assert (
        finished(train.owner, train.owner.post(f"{train.path}analysis/"))["result"]
        == at_once
        == own_keys(train.result())
    )
    train.owner.patch(train.path, rest_h=200)
    assert train.probabilities()[0] == approx(1 - (1 - P_HOLD) ** 2)


def test_a_loose_load_is_stored_explained_and_marked_and_starts_no_job(train):
    train.owner.call("DELETE", f"components/{train.components()['brake']['id']}/")
    assert train.result()["functions"] == []
    assert "Nothing holds the load at “gate”" in train.owner.refusal("POST", f"{train.path}analysis/")["message"]
    assert 'data-name="gate" data-lit="check"' in train.owner.pages.get(f"/{train.path}").text


def test_a_part_goes_in_line_after_the_selected_one(train):
    train.form("components/new/?type=coupling&kind=component&name=motor")(broken_start="0,5")
    nodes = train.nodes()
    assert (nodes["motor"], nodes["coupling"], nodes["brake"]) == (["node 1"], ["node 1", "shaft"], ["shaft"])
    assert train.probabilities() == approx([P_HOLD, 1 - (1 - P_CLOSE) / 2])


def test_a_second_motor_is_grouped_with_the_first(train, entry):
    train.form("components/new/?type=motor&kind=node&name=shaft")()
    second = train.components()["motor 2"]
    assert (second["source"], second["group"], train.components()["motor"]["group"]) == ("Test rig", "motors", "motors")
    assert train.probabilities()[1] == approx(1 - (1 - 0.01**2) * (1 - 0.01 / 9) * 0.998 * 0.999)


def test_bad_figures_are_refused_at_their_field(train):
    errors = train.edit_form("drum")(ratio="0").context["form"].errors
    assert "A ratio of zero" in errors["ratio"][0]
    assert list(train.edit_form("brake")(broken_rest="-1").context["form"].errors) == ["broken_rest"]
    assert list(train.edit_form("drum")(node_1="shaft").context["form"].errors) == ["node_1"]
    assert list(train.edit_form("drum")(name="brake").context["form"].errors) == ["name"]


def test_an_untouched_form_changes_nothing(train, entry):
    before = train.components()
    for name in before:
        assert train.edit_form(name)().status_code == 302
    assert train.components() == before


def test_a_renamed_node_takes_its_loads_along_and_no_part_is_joined_to_itself(train):
    train.owner.post(f"{train.path}node/", node="gate", to="door")
    assert train.probabilities() == approx([P_HOLD, P_CLOSE])
    refusal = train.owner.refusal("POST", f"{train.path}node/", {"node": "door", "to": "shaft"})
    assert "join “drum” to itself" in refusal["message"]


def test_new_figures_in_the_library_are_pointed_out_and_change_nothing_until_taken_over(train, entry):
    assert train.result()["warnings"] == []
    train.owner.patch(entry, name="Better motor", broken={"start": 0.001, "repair": 8})
    train.edit_form("motor")(name="main motor")
    assert train.result()["warnings"] == [
        "main motor: the library's “Better motor” now has other figures or another source."
    ]
    assert train.probabilities()[1] == approx(P_CLOSE)
    assert "now has other figures" in pdf_text(train.owner.get_file(f"{train.path}report/"))
    train.owner.post(f"{train.path}library/")
    assert (train.result()["warnings"], train.probabilities()[1]) == ([], approx(1 - 0.999 * 0.998 * 0.999))


def test_the_library_goes_through_a_workbook_and_an_import_replaces_by_name(team, entry):
    owner, library = team.owner, f"projects/{team.project.pk}/library"
    workbook = owner.get_file(f"{library}/sheet/")
    owner.patch(entry, source="Changed")

    def send(project):
        reply = owner.api.post(f"/api/v1/projects/{project.pk}/library/sheet/", {"file": io.BytesIO(workbook)}).json()
        return {key: reply[key] for key in ("added", "changed")}

    assert (send(team.project), owner.get(entry)["source"]) == ({"added": 0, "changed": 1}, "Test rig")
    assert send(team.add_project("Other")) == {"added": 1, "changed": 0}
    assert "already has" in owner.refusal("POST", f"{library}-entries/", MOTOR_ENTRY)["message"]
    bad = SimpleUploadedFile("bad.csv", b"Name,Type,Mode,Start,Source\nA,motor,broken,0.1,Rig\nB,motor,broken,-1,Rig")
    assert "Row 3" in page_text(owner.pages.post(f"/{library}/import/", {"file": bad, "confirm": "yes"}))
    assert len(owner.all(f"{library}-entries/")) == 1


def test_the_fault_tree_has_the_trains_probability_and_goes_stale_with_it_but_not_with_its_costs(train):
    owner = train.owner
    tree = f"fault-trees/{owner.post(f'{train.path}fault-tree/', function='close')['id']}/result/"
    owner.patch(train.path, costs={"investment": 5})
    owner.patch(f"components/{train.components()['drum']['id']}/", investment=3)
    found = owner.get(tree)
    assert (found["trees"][0]["probability"], found["warnings"]) == (approx(P_CLOSE), [])
    assert found["verdict"]["status"] == "not-approved"
    owner.patch(train.path, action_h=2)
    assert "which has changed since" in owner.get(tree)["warnings"][0]


def test_the_probabilities_of_one_cycle_do_not_pass_for_those_of_a_year(train):
    tree = f"fault-trees/{train.owner.post(f'{train.path}fault-tree/', function='close')['id']}/"
    train.owner.patch(tree, mission_time=8760)
    result = train.owner.get(f"{tree}result/")
    assert result["standing"] == "doubtful"
    assert "for one cycle" in result["warnings"][0]


def test_a_copy_stays_in_its_project(team, train):
    foreign = team.add_concept("Foreign", team.add_project("Other"))
    assert team.owner.refusal("POST", f"{train.path}copy/", {"name": "B", "concept": foreign})["message"].endswith(
        "no such concept."
    )
    copy = team.owner.post(f"{train.path}copy/", name="B")
    assert team.owner.get(f"concepts/{copy['concept']}/")["name"] == "B"
    assert team.owner.get(f"drive-trains/{copy['id']}/document/") == team.owner.get(f"{train.path}document/") | {
        "name": "B"
    }


def test_the_barrier_example_chooses_type_iv_and_says_that_it_is_illustrative(team):
    project = team.owner.post("examples/storm-surge-barrier/copy/")
    choice = team.owner.get(f"projects/{project['id']}/drive-train-choice/")
    assert choice["concepts"][choice["best"]]["label"] == "Type IV"
    published = [5.8e-4, 7.0e-4, 4.3e-4, 4.0e-4]
    assert [each["probability"] for each in choice["functions"][1]["concepts"]] == approx(published, abs=0.05e-4)
    assert "illustrative" in project["description"]
    assert all("llustrative" in each["source"] for each in team.owner.all(f"projects/{project['id']}/library-entries/"))


def test_one_page_compares_the_concepts_on_everything_and_users_text_stays_text(team, train):
    other = team.add_concept("<b>Rope</b>")
    team.add_table(table("enhanced", (1, 0.6), (2, 0.4), target=LOAD_STRENGTH))
    team.owner.post(
        f"concepts/{other}/gearboxes/", **gearbox(part("Bearing", "ball-bearing", life_h=9000), design_life_h=9000)
    )
    Stored(
        team,
        {
            **WINCH,
            "components": [*WINCH["components"], component("<i>x", "bearing", "shaft"), {**MOTOR, "name": "spare"}],
        },
        other,
    )
    card = team.owner.get(f"projects/{team.project.pk}/comparison/")["scorecard"]
    figures = {each["title"]: [study and study["figures"] for study in each["studies"]] for each in card["sections"]}
    assert card["concepts"] == ["Wire", "<b>Rope</b>"]
    assert [each["Failure probability: close"] for each in figures["Drive train"]] == ["1.30e−2", "3.10e−3"]
    assert [each and each["Total uncertainty τ"] for each in figures["Enhanced VMEA"]] == ["1.00", None]
    assert figures["Gearbox reliability"][1]["Reliability"].startswith("90")
    page = team.viewer.pages.get(f"/projects/{team.project.pk}/comparison/").text
    assert "&lt;b&gt;Rope&lt;/b&gt; is the only concept" in page
    assert "<b>Rope" not in page


def test_the_library_shows_what_an_import_changes_and_imports_nothing_else(team, entry):
    address, pasted = (
        f"/projects/{team.project.pk}/library/import/",
        "Name,Type,Mode,Start,Repair,Source\nMotor,motor,broken,0.02,8,Test rig",
    )
    preview = team.owner.pages.post(address, {"pasted": pasted})
    assert "Motor: broken, start from 0.01 to 0.02" in page_text(preview)
    shown = {"pasted": pasted, "confirm": "yes", **{name: hidden_value(preview, name) for name in ("digest", "basis")}}
    team.facilitator.patch(entry, broken={"start": 0.03, "repair": 8})
    again = team.owner.pages.post(address, shown)
    assert ("from 0.03 to 0.02" in page_text(again), team.owner.get(entry)["broken"]["start"]) == (True, 0.03)
    team.owner.pages.post(address, {**shown, "basis": hidden_value(again, "basis")})
    assert team.owner.get(entry)["broken"]["start"] == 0.02
