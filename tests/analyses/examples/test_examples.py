import pytest

from analyses.examples.catalogue import EXAMPLES


@pytest.mark.parametrize("key", EXAMPLES)
def test_an_example_becomes_a_credited_project_of_ones_own(team, key):
    project = team.outsider.post(f"examples/{key}/copy/")
    tables = team.outsider.all(f"tables/?project={project['id']}")
    assert project["role"] == "owner"
    assert tables
    for table in tables:
        assert ("otbenchmark" if key == "shaft" else "RiaSoR") in table["credit"]
        assert team.outsider.get(f"tables/{table['id']}/result/")["complete"]


def test_the_mooring_line_runs_through_all_three_levels(team):
    team.outsider.post("examples/mooring-line/copy/")
    basic, enhanced, probabilistic, _ = team.outsider.all("tables/")
    assert (enhanced["parent"], probabilistic["parent"]) == (basic["id"], enhanced["id"])
