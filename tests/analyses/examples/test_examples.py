import pytest

from analyses.examples.catalogue import EXAMPLES
from analyses.projects.models import Project
from analyses.projects.standings import evaluate_project

CREDITS = {"shaft": "otbenchmark", "rack-and-pinion": "Ocean Harvesting", "two-stage-gearbox": "Kissling"}
CREDITS |= {"wind-turbine-gearbox": "Kissling", "storm-surge-barrier": "thesis", "pumping-station": "invented"}


@pytest.mark.parametrize("key", [key for key in EXAMPLES if key != "wave-energy-converter"])  # it has its own test
def test_an_example_becomes_a_credited_project_of_ones_own(team, key):
    project = team.outsider.post(f"examples/{key}/copy/")
    studies = evaluate_project(Project.objects.get(pk=project["id"]), team.outsider.user)
    assert project["role"] == "owner"
    assert studies
    for entry in studies:
        document = entry.evaluation.document
        credit = document.description if entry.study.kind in ("fault-tree", "evidence") else document.credit
        assert CREDITS.get(key, "RiaSoR") in credit
        assert entry.headline.verdict.status != "incomplete"


def test_the_mooring_line_runs_through_all_three_levels(team):
    team.outsider.post("examples/mooring-line/copy/")
    basic, enhanced, probabilistic, _ = team.outsider.all("tables/")
    assert (enhanced["parent"], probabilistic["parent"]) == (basic["id"], enhanced["id"])
