import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.reading import hidden_value, page_text, upload
from tests.support.spreadsheets import workbook

BASIC = b"Source;Sensitivity;Size\nWear;5;4\nRust;5;6\nTotal;;"


@pytest.fixture
def stored(team):
    rows = [(1, SIZES["tolerance"], {"rationale": "Kept", "class": "model"}), (1, 0.2), (1, 0.3)]
    return team.add_table(table("enhanced", *rows, target=LOAD_STRENGTH, correlations=correlations(AB=0.5, AC=0.1)))


def test_a_preview_stores_nothing_and_an_import_makes_the_table(team):
    path = f"concepts/{team.concept}/import/?filename=Shackle.csv"
    preview = upload(team.owner, f"{path}&preview=true", BASIC).json()
    assert [column["role"] for column in preview["columns"]] == ["name", "sensitivity", "size"]
    assert (preview["rows"][-1]["reason"], team.owner.all("tables/")) == ("It is the total.", [])
    result = team.owner.get(f"tables/{upload(team.owner, path, BASIC, 201).json()['id']}/result/")
    assert (result["name"], result["variance"]) == ("Shackle", 1300)


def test_evaluate_takes_a_spreadsheet_as_a_body_or_in_a_form(team):
    assert upload(team.viewer, "evaluate/?columns=B=size,C=sensitivity", BASIC).json()["sources"][0]["size"] == 5
    file = SimpleUploadedFile("t.xlsx", workbook([["Source", "c", "s"], ["A", 3, 4]]))
    assert team.viewer.api.post("/api/v1/evaluate/", {"file": file}).json()["variance"] == 144


def test_one_bad_cell_stops_the_whole_import(team, stored):
    before = team.owner.get(f"tables/{stored[0]}/document/")
    for path in (f"concepts/{team.concept}/import/", f"tables/{stored[0]}/import/"):
        error = upload(team.owner, path, b"Source,c,s\nA,2,0.1\nB,high,0.1", 400).json()["error"]
        assert "Row 3, column B" in error["message"]
    assert (team.owner.get("tables/")["count"], team.owner.get(f"tables/{stored[0]}/document/")) == (1, before)


def test_importing_over_a_table_shows_differences_first_and_changes_only_what_the_file_says(team, stored):
    content = f"Source,c,s\nA,1,{0.3 / 3**0.5}\nB,1,0.25\nD,2,0.1".encode()
    path = f"tables/{stored[0]}/import/"
    preview = upload(team.owner, f"{path}?preview=true", content)
    assert [(d["subject"], d["action"], d["field"]) for d in preview.json()["differences"]] == [
        *[("The table", "changed", "correlations"), ("B", "changed", "size")],
        *[("D", "added", ""), ("C", "removed", "")],
    ]
    upload(team.owner, path, content, **{"If-Match": preview["ETag"]})
    upload(team.owner, path, content, 412, **{"If-Match": preview["ETag"]})
    first, second, _ = team.owner.all(f"tables/{stored[0]}/sources/")
    assert (first["id"], first["size"], first["rationale"], first["class"]) == (
        stored[1][0],
        SIZES["tolerance"],
        "Kept",
        "model",
    )
    assert (second["id"], second["size"]) == (stored[1][1], 0.25)
    assert team.owner.get(f"tables/{stored[0]}/document/") == preview.json()["content"]
    assert team.owner.get(f"tables/{stored[0]}/result/")["variance"] == approx(
        0.03 + 0.0625 + 0.04 + 0.25 * 0.3 / 3**0.5
    )


@pytest.mark.parametrize("extension", ["xlsx", "csv", "json"])
def test_a_tables_own_export_makes_no_difference_and_one_of_another_level_is_refused(team, stored, extension):
    content = team.viewer.send("GET", f"tables/{stored[0]}/export/{extension}/").content
    assert upload(team.owner, f"tables/{stored[0]}/import/", content).json()["differences"] == []
    other, _ = team.add_table(table("probabilistic"))
    assert "enhanced level" in upload(team.owner, f"tables/{other}/import/", content, 400).json()["error"]["message"]


def test_the_dialog_imports_only_what_it_has_shown(team, stored):
    path, pasted = f"/tables/{stored[0]}/import/", "Source\tSize\nB\t25 %"
    preview = team.owner.pages.post(path, {"pasted": pasted, "confirm": "yes"})
    assert "1 difference" in page_text(preview)
    shown = {name: hidden_value(preview, name) for name in ("digest", "version")}
    shown |= {"pasted": pasted, "confirm": "yes", "column_B": "size"}
    team.facilitator.patch(f"sources/{stored[1][1]}/", size=0.9)
    again = team.owner.pages.post(path, shown)
    assert "size from 0.9 to 0.25" in page_text(again)
    assert team.owner.pages.post(path, {**shown, "version": hidden_value(again, "version")}).status_code == 302
    assert [source["size"] for source in team.owner.all(f"tables/{stored[0]}/sources/")][1:] == [0.25, 0.3]
