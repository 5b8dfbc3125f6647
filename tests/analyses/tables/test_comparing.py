"""Compare, over stored studies of every kind."""

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.evidence import SAMPLE
from tests.support.fault_trees import event, gate, path
from tests.support.gears import gearbox, part, rack
from tests.support.reading import pdf_text
from tests.support.stored_drives import MOTOR_ENTRY, WINCH


def compared(team):
    return team.viewer.get(f"projects/{team.project.pk}/comparison/")


def page_of(team):
    return team.viewer.pages.get(f"/projects/{team.project.pk}/comparison/").text


def report_of(team):
    return pdf_text(team.owner.get_file(f"projects/{team.project.pk}/report/"))


def limit_state(target, size, strength=3):
    return table("probabilistic", (1, size), target_variable=target, target={**LOAD_STRENGTH, "strength": strength})


def test_tables_are_paired_by_target_and_not_by_the_order_of_making(team):
    rope = team.add_concept("Rope")
    wire_storm, wire_fatigue = (team.add_table(limit_state(*each))[0] for each in [("Storm", 0.1), ("Fatigue", 0.9)])
    rope_fatigue, rope_storm = (
        team.add_table(limit_state(*each), rope)[0] for each in [("Fatigue", 0.3), ("Storm", 0.2)]
    )
    team.add_table({**limit_state("Creep", 0.1), "name": "Stretch"}, rope)
    found = compared(team)
    sections = {each["subject"]: each["studies"] for each in found["scorecard"]["sections"]}
    assert [each["study"] for each in sections["Storm"]] == [wire_storm, rope_storm]
    assert [each["study"] for each in sections["Fatigue"]] == [wire_fatigue, rope_fatigue]
    assert sections["Creep"][0] is None
    storm, fatigue = found["levels"]
    assert (storm["subject"], storm["most_robust"]) == ("Storm", wire_storm)
    assert (fatigue["subject"], fatigue["most_robust"]) == ("Fatigue", rope_fatigue)
    assert "Wire is not approved in “Line”" in storm["detail"]
    assert "No counterpart was found for Rope: Stretch" in fatigue["detail"]
    assert "probabilistic level: fatigue" in report_of(team).lower()


def test_a_table_that_new_tests_have_outdated_is_not_approved_or_ranked_anywhere(team):
    wire, _ = team.add_table(limit_state("Storm", 0.1, 1e6))
    team.add_table(limit_state("Storm", 9, 1e9), team.add_concept("Rope"))
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    team.owner.post(f"tables/{wire}/evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    assert compared(team)["levels"][0]["most_robust"] == wire
    team.owner.post(f"evidence/{evidence}/data/", values=[1.0])
    [level] = (found := compared(team))["levels"]
    assert (level["most_robust"], level["sentence"]) == (None, "No ranking: the result is not current for Wire.")
    assert [each["shown"]["status"] for each in level["tables"]] == ["stale", "approved"]
    assert [each["standing"] for each in found["scorecard"]["sections"][0]["studies"]] == ["stale", "current"]
    assert page_of(team).count(">Criterion met<") == 2  # Rope's, in the scorecard and beside its sources


def test_a_drive_train_is_not_recommended_after_its_rate_rose_in_the_library(team):
    entry = team.owner.post(f"projects/{team.project.pk}/library-entries/", **MOTOR_ENTRY)["id"]
    hold, close = WINCH["functions"]
    for concept, price in ((team.concept, 10), (team.add_concept("Rope"), 20)):
        train = {**WINCH, "functions": [hold, {**close, "allowed_failure_probability": 0.02}]}
        team.owner.post(
            f"concepts/{concept}/drive-trains/", **train, costs={"investment": price, "service_life_years": 9}
        )
    team.add_table(limit_state("Storm", 0.1, strength=0.9))
    assert "Wire is the cheapest" in page_of(team)
    assert "Wire does not meet the criterion in “Line”." in page_of(team)
    team.owner.patch(f"library-entries/{entry}/", broken={"start": 0.1, "repair": 8})
    page = page_of(team)
    assert "Would no longer meet the criterion" in page
    assert "No choice yet: the result is not current for Wire and Rope." in page
    assert [words for words in ("is the cheapest", "verdict approved", ">Criterion met<") if words in page] == []
    assert "Wire is the cheapest" not in report_of(team)


def test_every_top_event_and_end_state_is_compared(team):
    chances = dict(zip("ABCDEFGH", [0.001] * 7 + [0.5], strict=True))
    ends = [path("Dry", Pump="success"), path("Flood", Pump="failure")]
    rain = {"name": "Rain", "frequency": 2, "functional_events": [{"name": "Pump", "gate": "No H"}], "paths": ends}
    team.owner.post(
        f"concepts/{team.concept}/fault-trees/",
        name="Station",
        gates=[gate(f"No {name}", "or", name) for name in chances],
        events=[event(*each) for each in chances.items()],
        event_trees=[
            rain,
            {**rain, "name": "Tide", "frequency": None, "paths": [ends[0], path("Wet", Pump="failure")]},
        ],
        requirement=0.01,
    )
    [study] = compared(team)["scorecard"]["sections"][0]["studies"]
    figures = {label: study["figures"][label] for label in ("Probability of No H", "Flood, per year", "Wet, in Tide")}
    assert list(map(float, figures.values())) == [0.5, 1, 0.5]
    assert sum(label.startswith("Probability of") for label in study["figures"]) == 8


def test_every_life_of_a_gearbox_is_compared(team):
    box = gearbox(part("Bearing", "ball-bearing", life_h=9000), levels=[0.9, 0.99])
    team.owner.post(f"concepts/{team.concept}/gearboxes/", **box)
    [study] = compared(team)["scorecard"]["sections"][0]["studies"]
    assert sum(label.startswith("Life at") for label in study["figures"]) == 2


def test_the_table_of_a_tooth_that_fails_is_not_shown_as_approved(team):
    team.owner.post(f"concepts/{team.concept}/tooth-studies/", **rack(face_width_mm=50))
    team.owner.post(f"concepts/{team.add_concept('Rope')}/tooth-studies/", **rack(face_width_mm=60))
    own = team.owner.all(f"tables/?concept={team.concept}")[0]["id"]
    team.owner.patch(f"tables/{own}/", target={"strength": 1e5})
    assert team.owner.get(f"tables/{own}/result/")["verdict"]["status"] == "approved"
    found = compared(team)
    wire = {each["title"]: each["studies"][0] for each in found["scorecard"]["sections"]}
    assert wire["Tooth root"]["verdict"]["status"] == "not-approved"
    assert wire["Probabilistic VMEA"]["standing"] != "current"
    assert found["levels"][0]["most_robust"] is None
    assert ">Criterion met<" not in page_of(team)


def test_a_hoist_is_not_chosen_over_a_winch(team):
    for concept in (team.concept, team.add_concept("Rope")):
        for name in ("Hoist", "Winch"):
            team.owner.post(f"concepts/{concept}/drive-trains/", **{**WINCH, "name": name})
    assert "No choice: the concepts each have several trains, “Hoist” and “Winch”" in page_of(team)
