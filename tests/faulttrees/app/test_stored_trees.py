import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.gears import gearbox, part
from tests.support.jobs import finished
from tests.support.reading import own_keys, pdf_text, upload
from tests.support.stored_trees import LEAK, OPEN_PSA, PUMPS, WHOLE_MODEL, event


class Stored:
    def __init__(self, team, document):
        self.owner = team.owner
        self.path = f"fault-trees/{self.owner.post(f'concepts/{team.concept}/fault-trees/', **document)['id']}/"

    def item(self, plural, name):
        return next(
            f"{plural}/{each['id']}/"
            for each in self.owner.all(f"{self.path}{plural}/?limit=999")
            if each["name"] == name
        )

    def result(self):
        return self.owner.get(f"{self.path}result/")

    def probability(self):
        return self.result()["trees"][0]["probability"]

    def document(self):
        return self.owner.get(f"{self.path}document/")

    def node_form(self, verb, name, /, **typed):
        return self.owner.open_form(f"/{self.path}node/{verb}/?name={name}")(**typed)


@pytest.fixture
def tree(team):
    return Stored(team, PUMPS)


def test_a_small_tree_has_its_result_at_once_and_a_job_gives_the_same(tree):
    at_once = own_keys(tree.result())
    assert at_once["trees"][0]["probability"] == approx(0.0298)
    assert (
        finished(tree.owner, tree.owner.post(f"{tree.path}analysis/"))["result"] == at_once == own_keys(tree.result())
    )


def test_a_large_tree_waits_for_its_job_and_never_shows_a_stale_figure(team):
    names = [f"E{number}" for number in range(400)]
    tree = Stored(team, {"gates": [{"name": "Top", "inputs": names}], "events": [event(name, 0.001) for name in names]})
    assert (tree.result()["trees"], tree.result()["verdict"]["status"]) == ([], "incomplete")
    job = finished(team.owner, team.owner.post(f"{tree.path}analysis/"))
    team.owner.patch(tree.item("basic-events", "E1"), label="Only words", basis="More words")
    assert tree.probability() == approx(1 - 0.999**400)
    team.owner.patch(tree.item("basic-events", "E1"), model={"type": "probability", "probability": 0.5})
    assert (tree.result()["trees"], team.owner.get(f"jobs/{job['id']}/")["stale"]) == ([], True)

    first = team.owner.post(f"{tree.path}analysis/")["id"]
    assert team.owner.post(f"{tree.path}analysis/")["id"] == first
    team.owner.patch(tree.path, mission_time=1)
    team.owner.post(f"{tree.path}analysis/")
    assert team.owner.get(f"jobs/{first}/")["status"] == "cancelled"


def test_a_new_name_reaches_all_that_refers_to_it(team):
    tree = Stored(team, {**WHOLE_MODEL, "top": "No flow"})
    before = tree.result()["sequences"]
    team.owner.patch(tree.item("gates", "No flow"), name="Dry")
    team.owner.patch(tree.item("basic-events", "Pump A"), name="Left")
    document = tree.document()
    assert (document["top"], document["event_trees"][0]["functional_events"][0]["gate"]) == ("Dry", "Dry")
    assert document["gates"][1]["inputs"] == document["common_cause_groups"][0]["members"] == ["Left", "Pump B"]
    assert tree.result()["sequences"] == before


def test_no_write_leaves_the_model_broken(team):
    tree = Stored(team, WHOLE_MODEL)
    before = tree.document()
    for method, path, body, words in [
        ("PATCH", tree.item("gates", "Both pumps"), {"inputs": ["No flow"]}, "inputs: These gates form a loop"),
        ("PATCH", tree.item("gates", "Both pumps"), {"inputs": ["Pump C"]}, "“Pump C” is undefined"),
        ("PATCH", tree.item("basic-events", "Pump A"), {"name": "Winter"}, "name: There is already"),
        ("PATCH", tree.item("basic-events", "Power"), event("Power", 2), "from 0 to 1"),
        ("POST", f"{tree.path}gates/", {"name": "Power"}, "name: “Power” is defined twice"),
        ("DELETE", tree.item("gates", "No flow"), None, "The event tree “Leak” uses"),
        ("PATCH", tree.path, {"top": "Power"}, "not a gate"),
    ]:
        assert words in team.owner.refusal(method, path, body)["message"]
    assert tree.document() == before


def test_a_deleted_branch_comes_back_whole_and_in_its_place(tree):
    gate = tree.item("gates", "Both pumps")
    tree.owner.patch(tree.item("gates", "No flow"), inputs=["Power", "Both pumps", "Pump B"])
    before = tree.probability()
    tree.node_form("remove", "Both pumps", way="branch")
    assert [each["name"] for each in tree.document()["events"]] == ["Power", "Pump B"]  # which is shared
    tree.owner.post(f"{gate}restore/")
    assert (tree.probability(), sorted(tree.document()["gates"][0]["inputs"])) == (
        approx(before),
        ["Both pumps", "Power", "Pump B"],
    )


def test_an_event_is_developed_and_a_gate_is_inserted(tree):
    tree.node_form("develop", "Power")
    assert "has no inputs" in tree.result()["verdict"]["sentence"]
    tree.node_form("add", "Power", name="Grid", model="rate", rate="1e-4", repair_time="100")
    tree.node_form("insert", "Pump A", name="Not A", type="not")
    assert tree.probability() == approx(1 - (1 - 1e-4 / 0.0101) * (1 - 0.9 * 0.2))


def test_forms_that_are_saved_untouched_change_nothing(team):
    uncertain = {"uncertainty": {"distribution": "gamma", "relative_sd": 0.07}}
    worn = {
        "name": "Power",
        "model": {"type": "periodic-test", "rate": 1e-5, "interval": 720, "duty": 0.5},
        **uncertain,
    }
    tree = Stored(team, {**WHOLE_MODEL, "events": [worn, *WHOLE_MODEL["events"][1:]]})
    before = team.owner.get(tree.path)["version"]
    for path, typed in [
        (tree.path, {}),
        (tree.item("basic-events", "Power"), {}),
        (tree.item("gates", "No flow"), {}),
        (tree.item("common-cause-groups", "Pumps"), {}),
        (tree.item("event-trees", "Leak"), {}),
    ]:
        assert team.owner.open_form(f"/{path}edit/")(**typed).status_code == 302
    assert team.owner.get(tree.path)["version"] == before


def test_an_event_tree_is_branched_and_joined(team):
    tree = Stored(team, {**PUMPS, "event_trees": [LEAK]})
    own = f"/{tree.item('event-trees', 'Leak')}"

    def ends():
        return {each["name"]: each["frequency"] for each in tree.result()["sequences"]}

    late = team.owner.open_form(f"{own}path/?path=0")
    team.owner.open_form(f"{own}barrier/")(name="Backup", source="gate", gate="Power", branching="failed")
    assert "changed the event tree meanwhile" in str(late(end_state="Lost").context["form"].errors)
    team.owner.open_form(f"{own}path/?path=1")(end_state="Safe")
    team.owner.open_form(f"{own}path/?path=2")(end_state="Melt")
    assert ends() == approx({"Safe": 2 * 0.99, "Melt": 2 * 0.01})  # both fail with the power, and only then

    team.owner.open_form(f"{own}path/?path=2")(shape="join")
    assert ends() == approx({"Safe": 2 * 0.9702, "Melt": 2 * 0.0298})
    team.owner.open_form(f"{own}path/?path=0")(shape="=Backup")
    team.owner.open_form(f"{own}barrier/?name=Backup")(delete="on")
    assert ends() == approx({"Safe": 2 * 0.9702, "Melt": 2 * 0.0298})


def test_an_event_takes_a_gearboxs_probability_and_goes_stale_with_it(team, tree):
    owner, link = team.owner, f"{tree.item('basic-events', 'Power')}link/"
    box = owner.post(f"concepts/{team.concept}/gearboxes/", **gearbox(part("Shaft", life_h=8760)))["id"]
    owner.call("PUT", link, {"study": box})
    assert (tree.probability(), tree.result()["warnings"]) == (approx(1 - 0.975 * 0.98), [])

    owner.patch(f"gearbox-parts/{owner.all(f'gearboxes/{box}/parts/')[0]['id']}/", rated_failure_probability=0.01)
    assert "now gives 0.0100, which nobody has accepted" in tree.result()["warnings"][0]
    assert owner.call("PUT", link, {"study": box})["doubt"] == ""
    assert tree.probability() == approx(0.0298)
    text = pdf_text(owner.get_file(f"{tree.path}report/"))
    assert "Gearbox reliability" in text
    assert "Both pumps" in text

    owner.patch(tree.path, mission_time=9000)
    assert "now gives" in owner.get(link)["doubt"]
    owner.call("DELETE", f"gearboxes/{box}/")
    assert "is deleted" in owner.get(link)["doubt"]


def test_an_event_goes_stale_with_its_failure_mode_and_takes_no_figure_from_it(team, tree):
    owner, link = team.owner, f"{tree.item('basic-events', 'Power')}link/"

    def failure_mode(concept):
        sheet = owner.post(f"concepts/{concept}/worksheets/", failure_modes=[{"name": "Blackout", "occurrence": 3}])
        return owner.all(f"worksheets/{sheet['id']}/failure-modes/")[0]["id"]

    elsewhere, own = failure_mode(team.add_concept("Far", team.add_project("Other"))), failure_mode(team.concept)
    owner.refusal("PUT", link, {"failure_mode": elsewhere})
    owner.call("PUT", link, {"failure_mode": own})
    owner.patch(f"failure-modes/{own}/", occurrence=8)
    assert (tree.probability(), "has changed in the FMEA" in tree.result()["warnings"][0]) == (approx(0.0298), True)


def test_a_galileo_file_is_stored_or_evaluated_through_the_api_and_a_dynamic_gate_is_named(team):
    owner, door = team.owner, f"concepts/{team.concept}/import/?filename=cooling.dft"
    content = b'toplevel "Hot";\n"Hot" 2of3 "A" "B" "C";\n"A" prob=0.1;\n"B" prob=0.1;\n"C" prob=0.1;\n'
    expected = approx(3 * 0.1**2 * 0.9 + 0.1**3)
    pk = upload(owner, door, content, 201).json()["id"]
    assert owner.get(f"fault-trees/{pk}/result/")["trees"][0]["probability"] == expected
    job = upload(owner, "evaluate/", content, 202).json()
    assert finished(owner, job)["result"]["trees"][0]["probability"] == expected
    refusal = upload(owner, door, content.replace(b"2of3", b"pand"), 400).json()["error"]["message"]
    assert "pand" in refusal.lower()


def test_open_psa_goes_in_by_every_door_and_out_again(team, tree):
    owner, concept = team.owner, f"concepts/{team.concept}/"
    exported = owner.get_file(f"{tree.path}open-psa/")
    for door, content, expected in (("open-psa", exported, 0.0298), ("import", OPEN_PSA, 0.75)):
        reply = owner.api.post(f"/api/v1/{concept}{door}/", content, content_type="application/xml")
        assert owner.get(f"fault-trees/{reply.json()['id']}/result/")["trees"][0]["probability"] == approx(expected)
    job = owner.api.post("/api/v1/evaluate/", OPEN_PSA, content_type="application/xml").json()
    assert finished(owner, job)["result"]["trees"][0]["probability"] == 0.75

    broken = SimpleUploadedFile("plant.xml", OPEN_PSA.replace(b'<basic-event name="b"/>', b'<basic-event name="c"/>'))
    page = owner.pages.post(f"/{concept}fault-trees/new/", {"start": "files", "name": "Plant", "xml": [broken]})
    assert "plant.xml, line 2" in str(page.context["form"].errors)


def test_names_stay_text_on_every_page(team):
    name = '<img src=x onerror="1">&'
    tree = Stored(team, {"gates": [{"name": name, "inputs": [f"{name}!"]}], "events": [event(f"{name}!", 0.1)]})
    for path in ("", "lists/"):
        assert b"<img src=x" not in team.owner.pages.get(f"/{tree.path}{path}").content
