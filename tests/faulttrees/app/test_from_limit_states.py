"""Basic events that take their figures from tables and gearboxes."""

import math
from statistics import NormalDist

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from pytest import approx

from analyses.sharing.models import SharedRow
from analyses.sharing.services.sources import create_shared_source
from tests.support.evidence import SAMPLE
from tests.support.gears import gearbox, part
from tests.support.jobs import finished
from tests.support.reading import page_text, pdf_text, upload
from tests.support.stored_drives import WINCH
from tests.support.stored_trees import event

YEAR = 8760
# δ = ln 1.6 and τ = 0.2, with a normal shape.
P = NormalDist().cdf(-math.log(1.6) / 0.2)
NEAR = {"rel": 0.1}  # over four standard errors of 200,000 samples
STORM = {"type": "load-strength", "strength": 1.6, "load": 1}
FATIGUE = {"type": "life", "life": 32, "required_life": 20, "unit": "years"}


def checked_table(team, target=FATIGUE, name="Line", size=0.2, **check):
    sources = [{"name": "Scatter", "sensitivity": 1, "size": size}]
    pk, [source] = team.add_table({"name": name, "level": "enhanced", "target": target, "sources": sources})
    run_check(team, pk, **check)
    return pk, source


def run_check(team, table, **check):
    finished(team.owner, team.owner.post(f"tables/{table}/checks/", **{"samples": 200_000, **check}))


class Tree:
    def __init__(self, team, gate="or", years=20, **more):
        self.owner, gates = team.owner, [{"name": "Adrift", "type": gate, "inputs": ["A", "B"]}]
        content = {"gates": gates, "events": [event("A", 0), event("B", 0)], "mission_time": years * YEAR, **more}
        self.path = f"fault-trees/{self.owner.post(f'concepts/{team.concept}/fault-trees/', **content)['id']}/"
        self.a, self.b = (f"basic-events/{each['id']}/" for each in self.owner.all(f"{self.path}basic-events/"))

    def link(self, study, event=None, **choices):
        return self.owner.call("PUT", f"{event or self.a}link/", {"study": study, **choices})

    def refusal(self, study, status=400, **choices):
        return str(self.owner.refusal("PUT", f"{self.a}link/", {"study": study, **choices}, status))

    @property
    def result(self):
        return self.owner.get(f"{self.path}result/")

    @property
    def top(self):
        return self.result["trees"][0]


def test_an_event_takes_a_tables_probability_with_its_period_and_goes_stale_with_it(team):
    (table, source), tree = checked_table(team), Tree(team, requirement=0.02)
    assert "within 20 years" in tree.link(table)["basis"]
    assert (tree.top["probability"], tree.result["standing"]) == (approx(P, **NEAR), "current")
    assert tree.top["per_year"] == {"mean": approx(P / 20, **NEAR), "first": None, "worst": None, "worst_year": None}
    assert "assumed tails" in tree.result["warnings"][0]
    text = pdf_text(team.owner.get_file(f"{tree.path}report/"))
    assert all(words in text for words in ("assumed tails", "Per year, on average", "within 20 years"))

    team.owner.patch(f"sources/{source}/", size=0.3)
    assert (tree.result["standing"], tree.result["prospect"]) == ("stale", None)
    assert "changed since it was checked" in tree.refusal(table, 409)
    run_check(team, table)
    assert tree.result["prospect"]["status"] == "not-approved"
    tree.link(table)
    assert tree.top["probability"] == approx(NormalDist().cdf(-math.log(1.6) / 0.3), **NEAR)


def test_twenty_years_never_stand_in_another_mission_unasked(team):
    (table, _), tree = checked_table(team), Tree(team)
    tree.link(table)
    whole = tree.top["probability"]
    for years in (1, 25):
        team.owner.patch(tree.path, mission_time=years * YEAR)
        assert (tree.result["verdict"]["status"], tree.top["probability"]) == ("incomplete", None)
        assert "a probability for 20 years" in tree.refusal(table)
    assert "speed up with age" in tree.refusal(table, constant_rate=True)
    assert "covers 20 years" in tree.refusal(table, period=25 * YEAR)

    team.owner.patch(tree.path, mission_time=YEAR)
    tree.link(table, constant_rate=True)
    assert tree.top["probability"] == approx(1 - (1 - whole) ** (1 / 20))
    assert "A constant rate is assumed" in " ".join(tree.result["warnings"])


def test_the_period_is_the_limit_states_or_is_typed(team):
    (table, _), tree, owner = checked_table(team, STORM), Tree(team), team.owner
    assert "states no period" in tree.refusal(table)
    owner.open_form(f"/{tree.a}link/")(source=f"study-{table}", period="20 years")
    assert (tree.top["probability"], tree.result["standing"]) == (approx(P, **NEAR), "current")

    item = owner.post(f"projects/{team.project.pk}/items/", name="Line")["id"]
    state = owner.post(
        f"projects/{team.project.pk}/limit-states/", name="Storm", item=item, limit_class="ULS", period_h=YEAR
    )
    owner.patch(f"studies/{table}/place/", limit_state=state["id"])
    assert "within 1 year, which nobody has accepted" in owner.get(f"{tree.a}link/")["doubt"]
    tree.link(table, constant_rate=True)
    assert tree.top["probability"] == approx(1 - (1 - P) ** 20, **NEAR)
    assert tree.top["per_year"]["first"] == approx(P, **NEAR)


def test_a_check_that_saw_no_failure_gives_no_number_and_a_rare_event_check_does(team, settings):
    (table, _), tree = checked_table(team, size=0.09, samples=1000), Tree(team)
    assert "saw no failure in 1,000 samples" in tree.refusal(table, 409)
    run_check(team, table, checks=["rare-event"], coefficient_of_variation=0.1)
    tree.link(table)
    assert tree.top["probability"] == approx(NormalDist().cdf(-math.log(1.6) / 0.09), rel=0.4)
    settings.VERSION = "99"
    assert "Run its check again" in team.owner.get(f"{tree.a}link/")["doubt"]


def test_a_table_of_another_project_is_refused(team):
    far = team.add_concept("Far", team.add_project("Other"))
    table, _ = team.add_table({"level": "enhanced", "target": FATIGUE}, far)
    assert "no such study" in Tree(team).refusal(table)


@pytest.mark.parametrize("options", [{}, {"cut_sets": False}, {"max_order": 1}])
def test_two_events_of_one_table_are_not_independent_where_they_meet(team, options):
    (table, _), (other, _) = checked_table(team), checked_table(team, name="Anchor", size=0.21)
    both, either = Tree(team, "and", requirement=1e-3, options=options), Tree(team, options=options)
    for tree in (both, either):
        tree.link(table)
        tree.link(table, tree.b)
    assert either.result["dependent_events"] == []
    assert [(each["events"], each["shared"]) for each in both.result["dependent_events"]] == [(["A", "B"], ["“Line”"])]
    assert (both.result["verdict"]["status"], both.result["standing"]) == ("approved", "doubtful")
    assert [each["is_dependent"] for each in both.top["cut_sets"]] == ([] if options else [True])
    assert "are not independent" in page_text(team.viewer.pages.get(f"/{both.path}"))
    team.owner.patch(both.path, requirement=0.05)
    assert (both.result["standing"], len(both.result["dependent_events"])) == ("current", 1)
    both.link(other, both.b)
    assert both.result["dependent_events"] == []


def test_events_of_tables_that_share_a_source_are_not_independent_in_a_tree_and_on_a_path(team):
    (line, of_line), (anchor, of_anchor) = checked_table(team), checked_table(team, name="Anchor")
    barriers = [{"name": name, "gate": name} for name in "AB"]
    states = [["success"], ["failure", "success"], ["failure", "failure"]]
    paths = [
        {
            "steps": [{"event": name, "state": state} for name, state in zip("AB", each, strict=False)],
            "end_state": "End",
        }
        for each in states
    ]
    trees = (
        Tree(team, "and"),
        Tree(team, event_trees=[{"name": "Storm", "functional_events": barriers, "paths": paths}]),
    )
    for tree in trees:
        tree.link(line)
        tree.link(anchor, tree.b)
        assert tree.result["dependent_events"] == []
    shared = create_shared_source(project=team.project, actor=team.owner.user, values={"name": "Waves", "size": 0.2})
    SharedRow.objects.bulk_create(SharedRow(source_id=source, shared=shared) for source in (of_line, of_anchor))
    found = {"events": ["A", "B"], "shared": ["the shared source “Waves”"]}
    assert [tree.result["dependent_events"] for tree in trees] == [[{**found, "cut_sets": count}] for count in (1, 0)]


def test_a_copied_concept_follows_its_own_table_and_an_archive_keeps_the_link(team):
    (table, _), tree, owner = checked_table(team), Tree(team), team.owner
    tree.link(table)
    copy = owner.post(f"concepts/{team.concept}/copy/", name="Variant")["id"]
    [own_tree], [own_table] = (owner.all(f"concepts/{copy}/{kind}/") for kind in ("fault-trees", "tables"))
    result = f"fault-trees/{own_tree['id']}/result/"
    assert owner.get(result)["standing"] == "current"
    owner.patch(f"tables/{own_table['id']}/", target={**FATIGUE, "life": 25})
    assert (owner.get(result)["standing"], tree.result["standing"]) == ("stale", "current")

    archive = owner.get_file(f"projects/{team.project.pk}/archive/")
    project = upload(owner, "archives/", archive, 201).json()["id"]
    concept = owner.all(f"projects/{project}/concepts/")[0]["id"]
    restored = owner.get(f"fault-trees/{owner.all(f'concepts/{concept}/fault-trees/')[0]['id']}/result/")
    assert (restored["standing"], restored["trees"]) == ("current", tree.result["trees"])


def test_more_linked_tables_cost_no_more_queries(team):
    def queries():
        for number in range(2):
            (table, _), tree = checked_table(team, name=f"Line {number}", samples=5000), Tree(team, "and")
            tree.link(table)
            tree.link(table, tree.b)
        with CaptureQueriesContext(connection) as made:
            team.owner.get(f"projects/{team.project.pk}/standing/")
        return len(made)

    assert queries() == queries()


def test_an_event_follows_a_gearbox_over_time(team):
    def failed_by(years):
        return 1 - 0.9 ** ((years / 20) ** 2)

    shaft = part("Shaft", life_h=20 * YEAR, rated_failure_probability=0.1, ftb=0, shape=2)
    box, tree = team.owner.post(f"concepts/{team.concept}/gearboxes/", **gearbox(shaft))["id"], Tree(team)
    tree.link(box)
    assert (tree.top["per_year"], "too high for a year" in tree.result["warnings"][0]) == (None, True)
    team.owner.open_form(f"/{tree.a}link/")()
    last = (failed_by(20) - failed_by(19)) / (1 - failed_by(19))
    expected = {"mean": 1 - 0.9 ** (1 / 20), "first": failed_by(1), "worst": last, "worst_year": 20}
    assert (tree.top["per_year"], tree.result["warnings"]) == (approx(expected), [])
    team.owner.open_form(f"/{tree.a}edit/")(label="Main gearbox")
    assert tree.result["standing"] == "current"

    team.owner.patch(tree.path, mission_time=25 * YEAR)
    assert (tree.result["standing"], tree.top["probability"]) == ("stale", None)
    tree.link(box)
    assert tree.top["probability"] == approx(failed_by(25))


def test_a_tree_from_a_train_knows_the_version_that_analysed_it(team, settings):
    train = team.owner.post(f"concepts/{team.concept}/drive-trains/", **WINCH)["id"]
    tree = team.owner.post(f"drive-trains/{train}/fault-tree/", function="close")
    assert tree["origin_version"] == settings.VERSION
    settings.VERSION = "99"
    [reason] = team.owner.get(f"fault-trees/{tree['id']}/result/")["standing_reasons"]
    assert f"by VMEA Web {tree['origin_version']}, and this is 99" in reason["sentence"]


def test_drive_trains_are_rivals_only_in_one_place(team):
    owner, project = team.owner, f"projects/{team.project.pk}/"
    items = {name: owner.post(f"{project}items/", name=name)["id"] for name in ("Hoist", "Door")}

    def add_train(concept, place):
        train = owner.post(f"concepts/{concept}/drive-trains/", **WINCH)["id"]
        owner.patch(f"studies/{train}/place/", item=items[place])
        return train

    other = team.add_concept("Other")
    hoist, door = add_train(team.concept, "Hoist"), add_train(other, "Door")
    assert "answer different questions" in owner.get(f"{project}drive-train-choice/")["sentence"]
    rivals = {"Hoist": [hoist, add_train(other, "Hoist")], "Door": [add_train(team.concept, "Door"), door]}
    for place, trains in rivals.items():
        assert [
            each["study"] for each in owner.get(f"{project}drive-train-choice/?place={place}")["concepts"]
        ] == trains
        assert f"The drive trains compared: {place}" in page_text(owner.pages.get(f"/{project}comparison/"))


def place_on_one_limit_state(team, *tables):
    project = f"projects/{team.project.pk}/"
    team.owner.post(f"{project}structure/", text="Line\n  FLS: Fatigue")
    [state] = team.owner.all(f"{project}limit-states/")
    for table in tables:
        team.owner.patch(f"studies/{table}/place/", limit_state=state["id"])


@pytest.mark.parametrize("by", ["promotion", "place"])
def test_a_tree_is_stale_while_a_higher_table_supersedes_that_of_its_event(team, by):
    (table, _), tree = checked_table(team), Tree(team, requirement=0.02)
    tree.link(table)
    if by == "promotion":
        higher = team.owner.post(f"tables/{table}/promote/")["id"]
    else:
        higher, _ = team.add_table({"level": "probabilistic", "target": FATIGUE})
        assert tree.result["standing"] == "current"
        place_on_one_limit_state(team, table, higher)
    result = tree.result
    assert (result["standing"], result["prospect"]) == ("stale", None)
    assert [each["page"] for each in result["standing_reasons"]] == [f"/tables/{higher}/"]
    team.owner.call("DELETE", f"tables/{higher}/")
    assert tree.result["standing"] == "current"


@pytest.mark.parametrize("through", ["limit state", "evidence"])
def test_events_are_not_independent_through_a_limit_state_or_the_evidence_of_shared_sources(team, through):
    (line, of_line), (anchor, of_anchor) = checked_table(team), checked_table(team, name="Anchor")
    tree = Tree(team, "and")
    tree.link(line)
    tree.link(anchor, tree.b)
    if through == "limit state":
        place_on_one_limit_state(team, line, anchor)
        words = "one limit state, “Line: Fatigue”"
    else:
        tank = team.owner.post(f"concepts/{team.concept}/evidence/", **{**SAMPLE, "name": "Tank"})["id"]
        for name, source in (("Waves", of_line), ("Current", of_anchor)):
            shared = team.owner.post(f"sources/{source}/sharing/", name=name)["id"]
            team.owner.call("PUT", f"shared-sources/{shared}/evidence/", {"evidence": tank, "offer": "scatter"})
        words = "“Tank”"
    assert tree.result["dependent_events"] == [{"events": ["A", "B"], "shared": [words], "cut_sets": 1}]
