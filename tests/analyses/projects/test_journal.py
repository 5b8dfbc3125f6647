"""The change log, conflicts, versions and restoring."""

import pytest

from tests.support.documents import table
from tests.support.reading import hidden_value, page_text


@pytest.fixture
def row(team):
    table_id, [source, _] = team.add_table(table("basic", (5, 4), (2, 2)))
    return table_id, source


def test_a_change_is_logged_with_who_old_and_new_and_shown_on_its_row(team, row):
    team.facilitator.patch(f"sources/{row[1]}/", size=7, sensitivity=5)
    change, creation = team.viewer.all(f"projects/{team.project.pk}/changes/?subject_type=source&subject_id={row[1]}")
    assert [change[key] for key in ("actor_name", "field", "old", "new")] == ["The facilitator", "size", 4, 7]
    assert (creation["action"], creation["new"]["size"]) == ("created", 4)
    assert "The facilitator changed the size from 4 to 7" in page_text(team.viewer.pages.get(f"/sources/{row[1]}/"))


def test_a_write_that_changes_nothing_or_is_refused_leaves_no_trace(team, row):
    def state():
        paths = (f"projects/{team.project.pk}/changes/", f"projects/{team.project.pk}/events/", f"tables/{row[0]}/")
        return [team.owner.get(path) for path in (*paths, f"sources/{row[1]}/")]

    before = state()
    team.owner.patch(f"sources/{row[1]}/", size=4)
    team.owner.refusal("PATCH", f"sources/{row[1]}/", {"size": 5, "name": "B"})
    assert state() == before


def test_two_edits_of_one_cell_conflict_until_the_second_has_seen_the_first(team, row):
    assert team.owner.edit_cell(row[1], "size", "7", seen=4).status_code == 200
    conflict = team.facilitator.edit_cell(row[1], "size", "9", seen=4).json()["error"]
    assert (conflict["code"], conflict["current"]) == ("conflict", {"size": 7})
    assert "The owner changed the size to “7”" in conflict["message"]
    assert team.owner.get(f"sources/{row[1]}/")["size"] == 7
    assert team.facilitator.edit_cell(row[1], "size", "9", seen=7).json() == {"stored": 9}


def test_edits_of_different_cells_or_to_the_same_value_do_not_conflict(team, row):
    team.owner.edit_cell(row[1], "size", "7", seen=4)
    assert team.facilitator.edit_cell(row[1], "sensitivity", "1", seen=5).status_code == 200
    assert team.facilitator.edit_cell(row[1], "size", "7", seen=4).status_code == 200


def test_a_form_merges_untouched_fields_and_asks_about_contested_ones(team, row):
    submit = team.facilitator.open_form(f"/sources/{row[1]}/")
    team.owner.patch(f"sources/{row[1]}/", group="Load", rationale="Theirs")
    asked = submit(rationale="Mine")
    assert "The owner changed the rationale to “Theirs”" in asked.context["form"].errors["rationale"][0]
    assert (
        submit(
            rationale="Mine", seen=hidden_value(asked, "seen"), group=asked.context["form"]["group"].value()
        ).status_code
        == 302
    )
    stored = team.owner.get(f"sources/{row[1]}/")
    assert (stored["group"], stored["rationale"]) == ("Load", "Mine")


def test_a_tables_etag_follows_its_rows(team, row):
    result = f"tables/{row[0]}/result/"
    etag = team.owner.send("GET", result)["ETag"]
    assert team.owner.send("GET", result, **{"If-None-Match": etag}).status_code == 304
    team.owner.patch(f"sources/{row[1]}/", size=7)
    assert team.owner.send("GET", result, **{"If-None-Match": etag}).status_code == 200
    for method, path, body in [("PATCH", "", {"name": "x"}), ("DELETE", "", None), ("POST", "sources/bulk/", {})]:
        error = team.owner.refusal(method, f"tables/{row[0]}/{path}", body, 412, **{"If-Match": etag})
        assert error["code"] == "precondition_failed"


def test_the_etag_of_a_reply_is_good_for_exactly_one_more_write(team, row):
    for path in (f"sources/{row[1]}/", f"tables/{row[0]}/", f"concepts/{team.concept}/"):
        etag = team.owner.send("PATCH", path, {"name": "First"})["ETag"]
        team.owner.call("PATCH", path, {"name": "Second"}, **{"If-Match": etag})
        team.owner.refusal("PATCH", path, {"name": "Third"}, 412, **{"If-Match": etag})


@pytest.mark.parametrize("kind", ["project", "concept", "table", "source"])
def test_a_deletion_hides_all_beneath_it_and_can_be_undone(team, row, kind):
    pk = {"project": team.project.pk, "concept": team.concept, "table": row[0], "source": row[1]}[kind]
    before = team.owner.get(f"tables/{row[0]}/document/")
    team.owner.call("DELETE", f"{kind}s/{pk}/")
    team.owner.refusal("GET", f"sources/{row[1]}/", status=404)
    bin_page = team.owner.pages.get("/" if kind == "project" else f"/projects/{team.project.pk}/deleted/")
    assert bin_page.text.count(f"/{pk}/restore/") == 1
    team.owner.post(f"{kind}s/{pk}/restore/")
    assert team.owner.get(f"tables/{row[0]}/document/") == before


def test_restoring_is_refused_when_the_name_has_been_taken(team, row):
    team.owner.call("DELETE", f"sources/{row[1]}/")
    team.owner.post(f"tables/{row[0]}/sources/", name="A")
    assert "already a source" in team.owner.refusal("POST", f"sources/{row[1]}/restore/")["message"]
    team.owner.call("DELETE", f"concepts/{team.concept}/")
    team.add_concept("Wire")
    assert "already has a concept" in team.owner.refusal("POST", f"concepts/{team.concept}/restore/")["message"]
