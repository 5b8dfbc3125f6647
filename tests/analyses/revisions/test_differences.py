import pytest

from tests.support.documents import LOAD_STRENGTH, correlations, table
from tests.support.evidence import SAMPLE

LINE = table("probabilistic", (1, 0.3), (1, 0.4), target=LOAD_STRENGTH, correlations=correlations(AB=0.5))


def sign(team, **more):
    return team.facilitator.post(f"projects/{team.project.pk}/revisions/", title="Signed", **more)


def differences(team, revision, to=None):
    return team.viewer.get(f"revisions/{revision['id']}/differences/" + (f"?to={to['number']}" if to else ""))


def changed_inputs(team, revision):
    [study] = differences(team, revision)["studies"]
    return [(each["place"], each["old"], each["new"]) for each in study["inputs"]]


def test_what_only_one_revision_covers_is_neither_removed_nor_added(team):
    line, anchor = (team.add_table({**LINE, "name": name})[0] for name in ("Line", "Anchor"))
    whole, of_line, of_anchor = sign(team), sign(team, study=line), sign(team, study=anchor)
    for old, new, count in ((whole, of_line, 1), (of_line, whole, 1), (of_line, of_anchor, 2)):
        found = differences(team, old, new)
        assert (found["studies"], len(found["not_compared"])) == ([], count)
    assert "Wire: Anchor" in team.viewer.pages.get(f"/revisions/{whole['id']}/differences/?to=2").text
    team.owner.call("DELETE", f"tables/{line}/")
    for later in (sign(team), None):
        assert [each["action"] for each in differences(team, of_line, later)["studies"]] == ["removed"]


@pytest.mark.parametrize(("more", "also"), [({}, []), ({"size": 0.5}, [("sources › Wear › size", 0.3, 0.5)])])
def test_a_renamed_source_is_one_source_and_keeps_its_correlation(team, more, also):
    _, [first, _] = team.add_table(LINE)
    signed = sign(team)
    team.owner.patch(f"sources/{first}/", name="Rust")
    team.owner.patch(f"sources/{first}/", name="Wear", **more)
    assert changed_inputs(team, signed) == [("sources › Wear › name", "A", "Wear"), *also]


def test_a_source_that_is_replaced_by_another_is_two(team):
    pk, [first, _] = team.add_table({**LINE, "correlations": []})
    signed = sign(team)
    team.owner.call("DELETE", f"sources/{first}/")
    team.owner.post(f"tables/{pk}/sources/", name="Wear", sensitivity=1, size=0.1)
    found = [(place, bool(old), bool(new)) for place, old, new in changed_inputs(team, signed)]
    assert found == [("sources › A", True, False), ("sources › Wear", False, True)]


def test_failure_modes_of_one_name_are_paired_by_item_and_not_by_position(team):
    modes = [{"item": item, "name": "Leak", "severity": 5} for item in ("Pump", "Valve", "Hose")]
    sheet = team.owner.post(f"concepts/{team.concept}/worksheets/", name="FMEA", failure_modes=modes)["id"]
    signed = sign(team)
    pump, valve, _ = team.owner.all(f"worksheets/{sheet}/failure-modes/")
    team.owner.call("DELETE", f"failure-modes/{pump['id']}/")
    team.owner.patch(f"failure-modes/{valve['id']}/", severity=9)
    removed, changed = changed_inputs(team, signed)
    assert (removed[0], removed[2]) == ("failure_modes › Pump / Leak", None)
    assert changed == ("failure_modes › Valve / Leak › severity", 5, 9)


def test_namesakes_of_unlike_targets_are_not_taken_for_one_table(team):
    storm, _ = team.add_table({**LINE, "target_variable": "Storm"})
    signed = sign(team)
    team.owner.call("DELETE", f"tables/{storm}/")
    team.add_table({**LINE, "target_variable": "Fatigue"})
    assert [each["action"] for each in differences(team, signed)["studies"]] == ["added", "removed"]


def test_a_result_that_has_gone_stale_since_signing_does_not_read_as_approved(team):
    pk, _ = team.add_table(table("probabilistic", (1, 0.1), target=LOAD_STRENGTH))
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    signed = sign(team, study=pk)
    team.owner.post(f"evidence/{evidence}/data/", values=[0.01])
    verdict = differences(team, signed)["studies"][0]["results"][0]
    assert (verdict["place"], verdict["old"].startswith("Approved")) == ("Verdict", True)
    assert verdict["new"].startswith("Would no longer meet the criterion")
