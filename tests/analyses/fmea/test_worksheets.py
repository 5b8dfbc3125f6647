import json
import re

import pytest

from tests.support.documents import table
from tests.support.reading import own_keys, page_text, pdf_text
from vmea_web.cli import main


def mode(name, severity, occurrence, detection=None, **more):
    return {"name": name, "severity": severity, "occurrence": occurrence, "detection": detection, **more}


AFTER = {"action": "Stiffener", "severity_after": 9, "occurrence_after": 2, "detection_after": 7}
FMEA = {
    "kind": "fmea",
    "failure_modes": [
        mode("Fracture", 9, 4, 7, cause="Bending", **AFTER),
        mode("Rust", 6, 6, 3, severity_after=6),
        *(mode(f"Minor {n}", 2, 2, 2) for n in range(4)),
    ],
}


@pytest.fixture
def worksheet(team):
    pk = team.owner.post(f"concepts/{team.concept}/worksheets/", **FMEA)["id"]
    return f"worksheets/{pk}/", team.owner.all(f"worksheets/{pk}/failure-modes/")[0]["id"]


def test_rpn_and_criticality_before_and_after_in_api_page_pdf_and_terminal(team, worksheet, tmp_path, capsys):
    result = team.viewer.get(f"{worksheet[0]}result/")
    figures = [[row[key] for key in ("rpn", "criticality", "rpn_after", "first")] for row in result["failure_modes"]]
    assert figures[:3] == [[252, 36, 126, True], [108, 36, None, True], [8, 4, None, False]]
    assert (result["matrix"][8][3], result["matrix"][1][1]) == (1, 4)
    assert own_keys(result) == team.viewer.post("evaluate/", **team.viewer.get(f"{worksheet[0]}document/"))
    (tmp_path / "fmea.json").write_text(json.dumps(FMEA))
    main(["evaluate", str(tmp_path / "fmea.json")])
    pdf = pdf_text(team.viewer.send("GET", f"{worksheet[0]}report/").content)
    for text in (page_text(team.viewer.pages.get(f"/{worksheet[0]}")), pdf, capsys.readouterr().out):
        assert "Look first at Fracture (RPN 252) and Rust (RPN 108)." in text
        assert "126" in text


def test_a_blank_rating_is_not_zero(team):
    result = team.viewer.post("evaluate/", kind="fmea", failure_modes=[mode("A", 9, 9), mode("B", 1, 1, 1)])
    assert (result["complete"], result["failure_modes"][0]["rpn"], result["verdict"]["status"]) == (
        False,
        None,
        "incomplete",
    )


def test_a_register_nests_its_categories(team):
    risks = [
        mode("A", 3, 2, item="Site / Seabed"),
        mode("B", 3, 3, item="Supply"),
        mode("C", 2, 5, item="Site / Weather"),
    ]
    result = team.viewer.post("evaluate/", kind="fmea", layout="risk_register", scale=5, failure_modes=risks)
    assert [(c["path"], c["count"], c["highest_criticality"]) for c in result["categories"]] == [
        (["Site"], 2, 10),
        (["Site", "Seabed"], 1, 6),
        (["Site", "Weather"], 1, 10),
        (["Supply"], 1, 9),
    ]


@pytest.mark.parametrize(
    ("header", "row", "words"),
    [
        ({}, mode("A", 11, 1), "from 1 to 10"),
        ({}, mode("A", 2.5, 1), "whole rating"),
        ({"scale": 5}, mode("A", 6, 1), "from 1 to 5"),
        ({"layout": "risk_register"}, mode("A", 1, 1, 1), "no detection"),
    ],
)
def test_a_bad_rating_is_refused_in_a_document_and_in_a_row(team, header, row, words):
    path = f"concepts/{team.concept}/worksheets/"
    assert words in team.owner.refusal("POST", path, {**header, "failure_modes": [row]})["message"]
    pk = team.owner.post(path, **header)["id"]
    assert words in team.owner.refusal("POST", f"worksheets/{pk}/failure-modes/", row)["message"]


def test_a_cause_becomes_a_source_once_and_brings_its_fmea_into_the_tables_report(team, worksheet):
    table_id, _ = team.add_table(table("basic"))
    source, again = (team.owner.post(f"failure-modes/{worksheet[1]}/source/", table=table_id) for _ in range(2))
    assert (source["name"], source["id"]) == ("Bending", again["id"])
    assert team.owner.get(f"failure-modes/{worksheet[1]}/")["sources"] == [source["id"]]
    report = pdf_text(team.viewer.send("GET", f"tables/{table_id}/report/").content)
    assert "A cause of “Fracture”" in report
    assert "Stiffener" in report


def test_a_failure_mode_becomes_the_target_of_a_new_table(team, worksheet):
    source = team.owner.post(f"failure-modes/{worksheet[1]}/source/")
    assert team.owner.get(f"tables/{source['table']}/")["target_variable"] == "Fracture"


@pytest.fixture
def with_own_columns(team):
    rows = [mode("Leaks", 7, 4, 5, identifier="P-1", own={"Owner": "Hydraulics", "Due": "Week 12"})]
    pk = team.owner.post(f"concepts/{team.concept}/worksheets/", own_columns=["Owner", "Due"], failure_modes=rows)["id"]
    return f"worksheets/{pk}/", f"failure-modes/{team.owner.all(f'worksheets/{pk}/failure-modes/')[0]['id']}/"


def test_ids_and_own_columns_are_in_page_report_and_export(team, with_own_columns):
    sheet, _ = with_own_columns
    pdf = pdf_text(team.viewer.send("GET", f"{sheet}report/").content)
    csv = team.viewer.send("GET", f"{sheet}export/csv/").content.decode()
    for text in (page_text(team.viewer.pages.get(f"/{sheet}")), pdf, csv):
        assert all(words in text for words in ("P-1", "Owner", "Hydraulics", "Week 12"))


def test_an_own_value_is_changed_alone_and_needs_its_column(team, with_own_columns):
    _, row = with_own_columns
    assert team.owner.patch(row, own={"Due": "Week 14"})["own"] == {"Owner": "Hydraulics", "Due": "Week 14"}
    assert "no column “Cost”" in team.owner.refusal("PATCH", row, {"own": {"Cost": "5"}})["message"]


def test_an_own_column_keeps_its_values_when_renamed_or_removed_and_added_again(team, with_own_columns):
    sheet, _ = with_own_columns

    def own_with(*headings):
        team.owner.patch(sheet, own_columns=list(headings))
        return team.owner.get(f"{sheet}document/")["failure_modes"][0]["own"]

    assert own_with("Team", "Due") == {"Team": "Hydraulics", "Due": "Week 12"}
    assert own_with("Due") == {"Due": "Week 12"}
    assert own_with("Due", "Team") == {"Team": "Hydraulics", "Due": "Week 12"}


def test_two_people_conflict_only_over_the_same_own_cell(team, with_own_columns):
    sheet, row = with_own_columns
    owner, due = re.findall(r'name="(own_\w+)"', team.owner.pages.get(f"/{sheet}").content.decode())

    def type_in(field, value, seen):
        data = {"field": field, "value": value, "seen": json.dumps({field: seen})}
        return team.owner.pages.post(f"/{row}cell/", data).status_code

    edits = [(owner, "Design", "Hydraulics"), (due, "Week 13", "Week 12"), (owner, "Test", "Hydraulics")]
    assert [type_in(*edit) for edit in edits] == [200, 200, 409]
    assert team.owner.get(row)["own"] == {"Owner": "Design", "Due": "Week 13"}
