"""IDs, effects, scales, zones, and arranging the page."""

import json
import re

import pytest

from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.scales import rating_scale
from tests.support.reading import page_text, pdf_text


def mode(name, severity, occurrence, detection=1, **more):
    return {"name": name, "severity": severity, "occurrence": occurrence, "detection": detection, **more}


def steps(*labels):
    return [{"label": label, "description": f"Means {label}"} for label in labels]


SCALES = {
    "scale": 5,
    "severity_scale": steps("IV", "III", "II", "I"),
    "occurrence_scale": steps("E", "D", "C", "B", "A"),
    "zones": [{"severity": 3, "tolerable_from": 2, "unacceptable_from": 4}],
}


def add_sheet(team, *modes, **header):
    pk = team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=list(modes), **header)["id"]
    return f"worksheets/{pk}/"


def rows_of(team, sheet):
    return team.owner.all(f"{sheet}failure-modes/")


def import_over(team, sheet, text):
    reply = team.owner.api.post(f"/api/v1/{sheet}import/", text.encode(), "text/csv")
    assert reply.status_code == 200, reply.content
    return {row["name"]: row["identifier"] for row in rows_of(team, sheet)}


def test_an_id_is_never_given_twice_after_deleting_or_renaming(team):
    owner, sheet = team.owner, add_sheet(team, {"name": "A"}, {"name": "B"}, {"name": "C"})
    a, b, c = (f"failure-modes/{row['id']}/" for row in rows_of(team, sheet))
    owner.call("DELETE", b)
    owner.patch(c, identifier="P-1")
    assert owner.post(f"{sheet}failure-modes/", name="D")["identifier"] == "FM-4"
    for taken, words in (("fm-2", "has belonged to “B”"), ("FM-3", "has belonged to “C”"), ("P-1", "belongs to “C”")):
        assert words in owner.refusal("PATCH", a, {"identifier": taken})["message"]
        assert words in owner.refusal("POST", f"{sheet}failure-modes/", {"name": "E", "identifier": taken})["message"]
    assert "keeps its ID" in owner.refusal("PATCH", a, {"identifier": ""})["message"]
    owner.patch(c, identifier="FM-3")
    assert [row["identifier"] for row in rows_of(team, sheet)] == ["FM-1", "FM-3", "FM-4"]


def test_rows_from_before_ids_get_them_on_request(team):
    sheet = add_sheet(team, {"name": "A"}, {"name": "B", "identifier": "FM-7"})
    FailureMode.objects.filter(name="A").update(identifier="")
    assert "Give each row an ID" in page_text(team.owner.pages.get(f"/{sheet}"))
    team.owner.call("POST", f"{sheet}identifiers/")
    assert [row["identifier"] for row in rows_of(team, sheet)] == ["FM-8", "FM-7"]


def test_a_file_shifts_and_clears_no_id_but_may_bring_the_teams_own(team):
    sheet, head = add_sheet(team), "ID,Failure mode,Severity,Occurrence,Detection\n"
    assert import_over(team, sheet, head + "1,A,2,2,2\n2,B,3,3,3") == {"A": "1", "B": "2"}
    assert import_over(team, sheet, head + "1,C,4,2,2\n2,A,2,2,2\n3,B,3,3,3") == {"A": "1", "B": "2", "C": "FM-1"}
    assert import_over(team, sheet, head + ",A,2,2,2\n2,B,3,3,3\nP-9,C,4,2,2") == {"A": "1", "B": "2", "C": "P-9"}


def test_once_a_files_numbers_have_shifted_they_name_no_stored_row(team):
    sheet, head = add_sheet(team), "ID,Failure mode,Cause,Severity,Occurrence,Detection\n"
    import_over(team, sheet, head + "1,A,Rust,2,2,2\n2,B,Wear,3,3,3")
    shifted = "1,C,Ice,4,2,2\n2,A,Salt,2,2,2\n3,B,Sand,3,3,3"
    assert import_over(team, sheet, head + shifted) == {"A": "1", "B": "2", "C": "FM-1"}


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_effects_scales_and_zones_come_back_from_an_export(team, extension):
    sheet = add_sheet(team, mode("Stops", 3, 4, local_effect="No air", effect="Overheats"), **SCALES)
    content = team.viewer.send("GET", f"{sheet}export/{extension}/").content
    reply = team.owner.api.post(f"/api/v1/concepts/{team.concept}/import/", content, "application/octet-stream")
    assert reply.status_code == 201, reply.content
    assert team.owner.get(f"worksheets/{Worksheet.objects.latest('id').pk}/document/") == team.owner.get(
        f"{sheet}document/"
    )
    report = pdf_text(team.viewer.send("GET", f"{sheet}report/").content) if extension == "csv" else None
    assert not report or all(words in report for words in ("No air", "Means II", "II×B×1"))


@pytest.mark.parametrize(("header", "grave"), [({}, [9, 10]), ({"scale": 5}, [5]), ({**SCALES, "zones": []}, [4])])
def test_a_rare_catastrophe_is_critical_whatever_its_rpn(team, header, grave):
    rare = [mode(f"S{severity}", severity, 1) for severity in range(1, grave[-1] + 1)]
    common = [mode(f"Common {n}", 3, 5, 5) for n in range(3)]
    result = team.viewer.post("evaluate/", kind="fmea", failure_modes=rare + common, **header)
    rows = result["failure_modes"]
    assert [row["name"] for row in rows if row["reasons"] == ["severity"]] == [f"S{each}" for each in grave]
    assert [row["first"] for row in rows] == [False] * len(rare) + [True] * 3
    assert f"Look also at S{grave[-1]} (severity " in result["verdict"]["sentence"]


def test_zones_begin_where_they_are_said_to(team):
    modes = [*(mode(f"O{at}", 3, at) for at in range(1, 6)), mode("Mild", 2, 5, 5), mode("Open", 3, None)]
    modes.append(mode("Worse", 4, 4))
    rows = team.viewer.post("evaluate/", kind="fmea", failure_modes=modes, **SCALES)["failure_modes"]
    zones = ["acceptable", "tolerable", "tolerable", "unacceptable", "unacceptable", "acceptable", None, "unacceptable"]
    assert [row["zone"] for row in rows] == zones
    assert (rows[3]["first"], rows[3]["reasons"], rows[2]["critical"]) == (False, ["zone"], False)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"severity_scale": steps("a", "A", "b", "c")}, "Two steps"),
        ({"severity_scale": steps("4", "3", "2", "1")}, "reads as another rating"),
        ({"severity_scale": steps("a", "b", "c")}, "“Sinks” has a severity above 3"),
        ({"detection_scale": steps(*"abcdef")}, "from 1 to 5"),
        ({"occurrence_scale": steps(*"abc")}, "outside the scales"),
        ({"zones": [{"severity": 1, "tolerable_from": 3, "unacceptable_from": 2}]}, "must begin before"),
    ],
)
def test_a_scale_that_cannot_hold_the_ratings_is_refused(team, change, words):
    sheet = add_sheet(team, mode("Sinks", 4, 1), **SCALES)
    assert words in team.owner.refusal("PATCH", sheet, change)["message"]
    assert team.owner.get(sheet)["severity_scale"] == SCALES["severity_scale"]


def test_labels_are_typed_and_voted_on_and_a_vote_keeps_its_step(team):
    owner, sheet = team.owner, add_sheet(team, {"name": "Sinks"}, **SCALES)
    [row] = rows_of(team, sheet)
    assert rating_scale(Worksheet.objects.get(), "severity").steps[3] == "II: Means II"
    votes = f"rounds/{owner.post(f'{sheet}rounds/')['id']}/votes/"
    owner.refusal("POST", votes, {"votes": [{"failure_mode": row["id"], "severity": 5}]})
    owner.post(votes, votes=[{"failure_mode": row["id"], "severity": 4}])
    assert "has voted" in owner.refusal("PATCH", sheet, {"severity_scale": steps(*"abc")})["message"]

    def type_in(text):
        data = {"field": "severity", "value": text, "seen": json.dumps({"severity": None})}
        return owner.pages.post(f"/failure-modes/{row['id']}/cell/", data)

    assert [type_in(text).status_code for text in ("V", "5")] == [400, 400]
    assert type_in("ii").json() == {"stored": 3}


def test_scales_are_shared_in_the_project_and_a_new_worksheet_starts_with_them(team):
    other, longer, sheet = add_sheet(team, scale=5), add_sheet(team), add_sheet(team, **SCALES)
    team.owner.call("POST", f"{sheet}scales/share/")
    assert [team.owner.get(each)["zones"] for each in (other, longer)] == [SCALES["zones"], []]
    team.owner.pages.post(f"/concepts/{team.concept}/worksheets/new/", {"name": "New", "layout": "fmea", "scale": 5})
    assert Worksheet.objects.get(name="New").severity_scale == SCALES["severity_scale"]


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("", "ACBD"),
        ("sort=-rpn", "BCAD"),
        ("sort=rpn", "ACBD"),
        ("sort=identifier", "BACD"),
        ("sort=-rpn&group=on", "CABD"),
        ("q=pump+worn&hide=cause", "C"),
        ("severity=9&occurrence=1", "A"),
        ("show=critical", "AB"),
        ("show=unrated", "D"),
        ("sort=nothing&show=nothing&severity=99&stay=x", "ACBD"),
    ],
)
def test_the_page_is_arranged_by_its_address(team, query, names):
    sheet = add_sheet(
        team,
        mode("A", 9, 1, item="Pump", identifier="P-10"),
        mode("B", 5, 5, 5, item="Valve", identifier="P-9"),
        mode("C", 4, 4, item="Pump", identifier="P-11", cause="Worn"),
        mode("D", None, None, item="Valve", identifier="P-12"),
    )
    page = team.owner.pages.get(f"/{sheet}?{query}").content.decode()
    assert "".join(re.findall(r'aria-label="History of (\w)"', page)) == names
    assert ('name="cause"' in page) == ("hide" not in query)


def test_a_file_that_goes_over_a_worksheet_may_rate_by_its_labels(team):
    sheet = add_sheet(team, {"name": "A", "severity": 1, "occurrence": 1}, {"name": "B"}, **SCALES)
    head = "Failure mode,Severity,Occurrence,Detection,Severity after\n"
    import_over(team, sheet, head + "A,I,b,2,III\nB,IV,3,1,IV")
    ratings = [(row["severity"], row["occurrence"], row["severity_after"]) for row in rows_of(team, sheet)]
    assert (ratings, team.owner.get(sheet)["own_columns"]) == ([(4, 4, 2), (1, 3, 1)], [])
    import_over(team, sheet, head + "A,II,B,2,III\nB,V,C,1,IV")
    assert [row["severity"] for row in rows_of(team, sheet)] == [3, None]
