import pytest

from tests.support.reading import differences_in, upload

FIRST = "ID,Item,Failure mode,Cause,S,O,D,Owner\nP-1,Pump,Leaks,Wear,7,4,5,Design\nP-2,Pump,Stops,Fuse,8,2,2,Test"


@pytest.fixture
def sheet(team):
    return f"worksheets/{upload(team.owner, f'concepts/{team.concept}/import/', FIRST, 201).json()['id']}/"


def test_rows_are_matched_by_id_and_the_differences_come_first(team, sheet):
    leaks, _ = team.owner.all(f"{sheet}failure-modes/")
    second = "ID,Failure mode,S,O,D,Due\nP-3,Stops,1,1,1,\nP-1,Drips,7,2,5,May"
    preview = upload(team.owner, f"{sheet}import/?preview=true", second)
    assert differences_in(preview) == [
        ("The worksheet", "own columns", ["Owner", "Due"]),
        ("P-1: Leaks", "name", "Drips"),
        ("P-1: Leaks", "occurrence", 2),
        ("P-1: Leaks", "Due", "May"),
        ("P-3: Stops", "added"),
        ("P-2: Stops", "removed"),
    ]
    assert team.owner.all(f"{sheet}failure-modes/")[0] == leaks
    upload(team.owner, f"{sheet}import/", second, **{"If-Match": preview["ETag"]})
    drips, _ = team.owner.all(f"{sheet}failure-modes/")
    assert (drips["id"], drips["cause"], drips["own"]) == (leaks["id"], "Wear", {"Owner": "Design", "Due": "May"})
    assert team.owner.get(f"{sheet}document/") == preview.json()["content"]
    upload(team.owner, f"{sheet}import/", FIRST, 412, **{"If-Match": preview["ETag"]})


@pytest.mark.parametrize("extension", ["xlsx", "csv", "json"])
def test_its_own_export_changes_nothing(team, sheet, extension):
    content = team.owner.send("GET", f"{sheet}export/{extension}/").content
    assert differences_in(upload(team.owner, f"{sheet}import/", content)) == []


def test_numbers_that_only_count_the_rows_do_not_turn_one_mode_into_another(team):
    first = upload(team.owner, f"concepts/{team.concept}/import/", "No.,Failure mode,S,O\n1,Leaks,7,4", 201).json()
    reply = upload(team.owner, f"worksheets/{first['id']}/import/", "No.,Failure mode,S,O\n1,Jams,2,2\n2,Leaks,7,4")
    assert differences_in(reply) == [("Jams", "added")]


def test_a_file_without_ids_is_matched_by_name_and_may_be_a_part(team, sheet):
    reply = upload(team.owner, f"{sheet}import/?remove_missing=false", "Failure mode,S,O\nStops,9,2")
    assert differences_in(reply) == [("P-2: Stops", "severity", 9)]


@pytest.mark.parametrize(
    ("content", "words"),
    [("Failure mode,S (1-5),O (1-5)\nLeaks,4,2", "rates from 1 to 5"), ('{"kind": "gearbox"}', "no worksheet")],
)
def test_a_file_of_another_scale_or_kind_is_refused(team, sheet, content, words):
    assert words in upload(team.owner, f"{sheet}import/", content, 400).json()["error"]["message"]
