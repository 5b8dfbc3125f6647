"""Failure data from the library, in drive trains and fault trees."""

import math

import pytest
from scipy import stats

from analyses.files.archive.restoring import restore_archive
from analyses.projects.citations import citations_in
from analyses.projects.models import Project
from tests.support.library_routes import PUBLICATION, publish
from tests.support.stored_drives import MOTOR_ENTRY, WINCH

MOTOR = {**MOTOR_ENTRY, "broken": {"rest": 1e-5, "rest_sd": 2e-5, "start": 0.01, "repair": 8}}
TREE = {
    "name": "Hoist",
    "mission_time": 8760,
    "top": "No lift",
    "gates": [{"name": "No lift", "type": "or", "inputs": ["Motor"]}],
    "events": [{"name": "Motor", "model": {"type": "rate", "rate": 1, "duty": 0.5, "repair_time": 3}}],
}


@pytest.fixture
def motor(team):
    """Its key, and a function that publishes other figures."""
    entry = team.owner.post(f"projects/{team.project.pk}/library-entries/", **MOTOR)["id"]
    key = publish(team.owner, "failure-data", entry, name="Motor")

    def revise(**figures):
        team.owner.patch(f"library-entries/{entry}/", broken=figures)
        publish(team.owner, "failure-data", entry, name="Motor", entry=key)

    return key, revise


def add_tree(person, concept):
    tree = person.post(f"concepts/{concept}/fault-trees/", **TREE)["id"]
    return tree, person.all(f"fault-trees/{tree}/basic-events/")[0]["id"]


def choose(person, event, figure, **more):
    assert person.pages.post(f"/basic-events/{event}/failure-data/", {"figure": figure, **more}).status_code == 302
    return person.get(f"basic-events/{event}/")


def cited(project, study):
    return [each.entry for each in citations_in(Project.objects.get(pk=project))[study]]


def test_a_tree_takes_a_rate_per_hour_and_cites_the_version_that_it_still_has(other, motor):
    person, (key, revise), (tree, event) = other.person, motor, add_tree(other.person, other.concept)
    choose(person, event, f"{key}-1-broken-rest")
    assert person.get(f"fault-trees/{tree}/result/")["trees"][0]["probability"] == pytest.approx(
        1 - math.exp(-1e-5 * 4380)
    )

    revise(rest=4e-5)
    person.post(f"library-links/{other.links()[0]['id']}/newer/", version=2)
    assert person.get(f"fault-trees/{tree}/result/")["standing"] == "stale"
    assert cited(other.project, tree) == ["“Motor”, version 1"]

    assert (
        f'data-dialog href="/fault-trees/{tree}/failure-data/"' in person.pages.get(f"/fault-trees/{tree}/lists/").text
    )
    assert "4.00e−5 per hour at rest" in person.pages.get(f"/fault-trees/{tree}/failure-data/").text
    person.refusal("POST", f"fault-trees/{tree}/failure-data/", {"basis": "older"}, 409)
    person.post(f"fault-trees/{tree}/failure-data/")
    result = person.get(f"fault-trees/{tree}/result/")
    assert (result["standing"], result["trees"][0]["probability"]) == (
        "current",
        pytest.approx(1 - math.exp(-4e-5 * 4380)),
    )
    assert cited(other.project, tree) == ["“Motor”, version 2"]


def test_a_standard_deviation_becomes_the_error_factor_of_the_same_lognormal(other, motor):
    event = choose(
        other.person, add_tree(other.person, other.concept)[1], f"{motor[0]}-1-broken-rest", is_repaired="on"
    )
    spread = stats.lognorm(math.log(event["uncertainty"]["error_factor"]) / stats.norm.ppf(0.95))
    assert spread.std() / spread.mean() == pytest.approx(2)
    assert event["model"]["repair_time"] == 8


def test_a_figure_per_start_is_a_probability_and_a_typed_one_ends_the_link(other, motor):
    tree, event = add_tree(other.person, other.concept)
    choose(other.person, event, f"{motor[0]}-1-broken-rest")
    taken = choose(other.person, event, f"{motor[0]}-1-broken-start")
    assert (taken["model"], taken["uncertainty"]) == ({"type": "probability", "probability": 0.01}, None)
    assert len(other.person.all(f"projects/{other.project}/library-entries/")) == 1
    other.person.patch(f"basic-events/{event}/", model={"type": "probability", "probability": 0.5})
    assert other.person.get(f"fault-trees/{tree}/failure-data/")["events"] == cited(other.project, tree) == []


def test_a_component_takes_data_beside_a_namesake_and_goes_stale_with_a_newer_version(other, motor):
    person, (key, revise) = other.person, motor
    own = person.post(f"projects/{other.project}/library-entries/", **MOTOR_ENTRY)
    train = person.post(f"concepts/{other.concept}/drive-trains/", **WINCH)["id"]
    component, brake, _ = (each["id"] for each in person.all(f"drive-trains/{train}/components/"))
    assert "for a motor" in person.refusal("POST", f"library/take/component/{brake}/", {"entry": key})["message"]
    link = other.take("component", component, key)
    assert person.get(f"components/{component}/")["library"] == "Motor (2)"
    assert person.get(f"library-entries/{own['id']}/") == own

    revise(start=0.02)
    assert (
        "has version 1"
        in person.refusal("POST", f"library/take/component/{component}/", {"entry": key}, 409)["message"]
    )
    person.post(f"library-links/{link['id']}/newer/", version=2)
    assert person.get(f"drive-trains/{train}/result/")["standing"] == "stale"
    assert cited(other.project, train) == ["“Motor”, version 1"]
    person.post(f"drive-trains/{train}/library/")
    assert cited(other.project, train) == ["“Motor”, version 2"]


def test_an_event_is_published_without_its_mission_and_copies_keep_the_link(team, other):
    _, event = add_tree(team.owner, team.concept)
    life = {"type": "weibull", "shape": 2, "scale": 43_800}
    team.owner.patch(f"basic-events/{event}/", model={**life, "duty": 0.01, "exposure": 7})
    tree, own = add_tree(other.person, other.concept)
    choose(other.person, own, f"{publish(team.owner, 'event-data', event)}-1")
    assert other.person.get(f"fault-trees/{tree}/result/")["trees"][0]["probability"] == pytest.approx(
        1 - math.exp(-(0.1**2))
    )
    other.person.post(f"concepts/{other.concept}/copy/", name="Variant")
    assert len({each["holder"] for each in other.links()}) == 2


def test_a_probability_for_one_cycle_of_a_train_is_not_published(team):
    train = team.owner.post(f"concepts/{team.concept}/drive-trains/", **WINCH)["id"]
    tree = team.owner.post(f"drive-trains/{train}/fault-tree/", function="hold")["id"]
    event = team.owner.all(f"fault-trees/{tree}/basic-events/")[0]["id"]
    assert "one period" in team.owner.refusal("POST", f"library/publish/event-data/{event}/", PUBLICATION)["message"]


def test_copies_and_archives_follow_the_same_data(other, motor):
    person = other.person
    choose(person, add_tree(person, other.concept)[1], f"{motor[0]}-1-broken-rest")
    person.post(f"concepts/{other.concept}/copy/", name="Variant")
    project = restore_archive(content=person.get_file(f"projects/{other.project}/archive/"), actor=person.user)
    motor[1](start=0.5)
    [link] = person.all(f"projects/{project.pk}/library-links/")
    person.post(f"library-links/{link['id']}/newer/", version=2)
    trees = list(citations_in(project))
    assert [person.get(f"fault-trees/{tree}/result/")["standing"] for tree in trees] == ["stale", "stale"]
    person.post(f"fault-trees/{trees[0]}/failure-data/")  # the rate is gone from the data, so it stays as a typed one
    assert person.all(f"fault-trees/{trees[0]}/basic-events/")[0]["model"]["rate"] == 1e-5
    assert list(citations_in(project)) == trees[1:]


def test_a_probability_for_a_period_keeps_its_period(team, other):
    yearly = {"type": "period", "probability": 0.1, "period": 8760}
    _, event = add_tree(team.owner, team.concept)
    team.owner.patch(f"basic-events/{event}/", model=yearly)
    key = publish(team.owner, "event-data", event)
    assert team.owner.get(f"library/{key}/")["summary"] == "Probability within the period: 0.1; Period (h): 8760"
    taken = choose(other.person, add_tree(other.person, other.concept)[1], f"{key}-1")
    assert yearly.items() <= taken["model"].items()
