import pytest
from pytest import approx

from analyses.tables.services import sources as source_services
from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.reading import own_keys

THREE = table("enhanced", (1, 0.3), (1, 0.4), (-1, 0.2))


def names(team, table_id, query=""):
    return [source["name"] for source in team.viewer.all(f"tables/{table_id}/sources/{query}")]


def test_a_stored_table_gives_the_result_of_its_document_and_exports_it_whole(team):
    rows = [(-1e-18, 1e18), *((0.1 + 0.2, size, {"class": "model", "group": "Våg"}) for size in SIZES.values())]
    document = table("probabilistic", *rows, target=LOAD_STRENGTH, correlations=correlations(CB=-0.25))
    table_id, _ = team.add_table(document)
    exported = team.viewer.get(f"tables/{table_id}/document/")
    assert own_keys(team.viewer.get(f"tables/{table_id}/result/")) == team.viewer.post("evaluate/", **document)
    assert [(row["sensitivity"], row["size"]) for row in exported["sources"]] == [row[:2] for row in rows]
    assert team.viewer.get(f"tables/{team.add_table(exported)[0]}/document/") == exported


def test_a_batch_creates_updates_and_deletes_and_may_swap_names(team):
    table_id, (a, b, c) = team.add_table(THREE)
    update = [{"id": a, "name": "B"}, {"id": b, "name": "A", "size": None}]
    written = team.owner.post(f"tables/{table_id}/sources/bulk/", create=[{"name": "C"}], update=update, delete=[c])
    assert [(row["name"], row["size"]) for row in written["updated"]] == [("B", 0.3), ("A", None)]
    assert names(team, table_id) == ["B", "A", "C"]
    assert team.owner.all(f"tables/{table_id}/sources/?deleted=true")[0]["id"] == c


def test_a_batch_is_all_or_nothing_and_names_the_row_at_fault(team):
    table_id, (a, b) = team.add_table(table("basic", (1, 1), (2, 2)))
    _, [foreign] = team.add_table(table("basic", (1, 1)))
    before = team.owner.get(f"tables/{table_id}/document/")
    for batch, place in [
        ({"update": [{"id": a, "size": 5}, {"id": b, "size": 11}]}, "update/1/size"),
        ({"update": [{"id": a, "name": "B"}]}, "update/0/name"),
        ({"delete": [a], "create": [{"name": "X"}, {"name": "X"}]}, "create/1/name"),
        ({"create": [{"name": "X", "sensitivity": 0.5}]}, "create/0/sensitivity"),
        ({"delete": [a, foreign]}, "delete/1"),
        ({"delete": [a], "update": [{"id": a}]}, "update/0/id"),
        ({"update": [7]}, "update/0"),
    ]:
        assert team.owner.refusal("POST", f"tables/{table_id}/sources/bulk/", batch)["problems"][0]["path"] == place
    team.owner.refusal(
        "POST", f"tables/{table_id}/sources/bulk/", {"update": [{"id": a, "version": 9, "size": 5}]}, 412
    )
    assert team.owner.get(f"tables/{table_id}/document/") == before


def test_every_way_to_add_a_row_keeps_the_limit(team, monkeypatch):
    monkeypatch.setattr(source_services, "MAX_SOURCES", 3)
    table_id, (a, *_) = team.add_table(THREE)
    team.owner.call("DELETE", f"sources/{a}/")
    team.owner.post(f"tables/{table_id}/sources/", name="D")
    for path, body in [
        (f"tables/{table_id}/sources/", {"name": "E"}),
        (f"tables/{table_id}/sources/bulk/", {"create": [{"name": "E"}]}),
        (f"sources/{a}/restore/", None),
    ]:
        assert "at most 3 sources" in team.owner.refusal("POST", path, body)["message"]


def test_lists_are_paged_and_filtered(team):
    table_id, _ = team.add_table(table("basic", (1, 1, {"group": "Load"}), (1, 1, {"class": "model"}), (1, 1)))
    other, _ = team.add_table(THREE)
    page = team.viewer.get(f"tables/{table_id}/sources/?limit=2")
    assert (page["count"], len(page["results"])) == (3, 2)
    assert team.viewer.api.get(page["next"]).json()["results"][0]["name"] == "C"
    assert [names(team, table_id, query) for query in ("?group=Load", "?class=model", "?name=c")] == [
        ["A"],
        ["B"],
        ["C"],
    ]
    assert [found["id"] for found in team.viewer.all(f"tables/?level=enhanced&project={team.project.pk}")] == [other]
    assert team.outsider.all("tables/") == []
    assert team.viewer.refusal("GET", "tables/?level=expert")["problems"][0]["path"] == "level"


def test_a_source_moves_within_its_group(team):
    table_id, (a, _, c) = team.add_table(table("basic", (1, 1, {"group": "x"}), (1, 1), (1, 1, {"group": "x"})))
    team.owner.post(f"sources/{c}/move/", direction="up")
    team.owner.post(f"sources/{a}/move/", direction="down")
    assert names(team, table_id) == ["C", "B", "A"]


def test_correlations_follow_a_renamed_source_and_come_back_with_a_restored_one(team):
    table_id, (a, b, _) = team.add_table({**THREE, "correlations": correlations(AB=0.5)})
    team.owner.patch(f"sources/{a}/", name="Z")
    assert team.owner.get(f"tables/{table_id}/correlations/")["correlations"] == correlations(ZB=0.5)
    team.owner.call("DELETE", f"sources/{b}/")
    assert team.owner.get(f"tables/{table_id}/result/")["variance"] == approx(0.09 + 0.04)
    team.owner.post(f"sources/{b}/restore/")
    assert team.owner.get(f"tables/{table_id}/result/")["variance"] == approx(0.09 + 0.16 + 0.04 + 0.12)


def test_impossible_correlations_cannot_be_stored_directly_or_by_restoring(team):
    table_id, (_, b, _) = team.add_table({**THREE, "correlations": correlations(AB=0.9, BC=0.9, AC=0.9)})
    path = f"tables/{table_id}/correlations/"
    assert "impossible" in team.owner.refusal("PUT", path, {"correlations": correlations(AB=0.9, BC=0.9)})["message"]
    team.owner.call("DELETE", f"sources/{b}/")
    team.owner.call("PUT", path, {"correlations": correlations(AC=-0.9)})
    assert "impossible" in team.owner.refusal("POST", f"sources/{b}/restore/")["message"]
    assert team.owner.get(path)["correlations"] == correlations(AC=-0.9)


def test_promotion_shows_scores_as_hints_and_never_converts_them(team):
    basic, _ = team.add_table(table("basic", (5, 4, {"group": "Load", "class": "scatter", "rationale": "Buoy"})))
    before = team.owner.get(f"tables/{basic}/document/")
    enhanced = team.owner.post(f"tables/{basic}/promote/")
    [source] = team.owner.all(f"tables/{enhanced['id']}/sources/")
    assert (enhanced["level"], enhanced["parent"]) == ("enhanced", basic)
    assert [source[key] for key in ("group", "class", "rationale", "sensitivity", "size")] == [
        "Load",
        "scatter",
        "Buoy",
        None,
        None,
    ]
    assert source["hint"] == {"level": "basic", "sensitivity": 5, "size": 4}
    assert team.owner.get(f"tables/{basic}/document/") == before


def test_physical_values_carry_over_to_the_last_level(team):
    enhanced, _ = team.add_table({**THREE, "target": LOAD_STRENGTH, "correlations": correlations(AB=0.5)})
    last = team.owner.post(f"tables/{enhanced}/promote/")["id"]
    expected = {**team.owner.get(f"tables/{enhanced}/document/"), "level": "probabilistic"}
    assert team.owner.get(f"tables/{last}/document/") == expected
    team.owner.refusal("POST", f"tables/{last}/promote/", status=409)
    team.owner.refusal("PATCH", f"tables/{last}/", {"level": "enhanced"})


@pytest.mark.parametrize(("judgements", "variance"), [(True, approx(0.29)), (False, None)])
def test_a_copy_is_independent_of_its_original(team, judgements, variance):
    original, (a, *_) = team.add_table(THREE)
    copy = team.owner.post(f"tables/{original}/copy/", concept=team.add_concept("Rope"), judgements=judgements)["id"]
    team.owner.patch(f"sources/{a}/", name="Changed", size=9)
    assert names(team, copy) == ["A", "B", "C"]
    assert team.owner.get(f"tables/{copy}/result/")["variance"] == variance


def test_a_copy_goes_only_where_the_user_may_edit(team):
    original, _ = team.add_table(THREE)
    foreign = team.outsider.post(f"projects/{team.outsider.post('projects/', name='Theirs')['id']}/concepts/", name="X")
    assert (
        team.owner.refusal("POST", f"tables/{original}/copy/", {"concept": foreign["id"]})["problems"][0]["path"]
        == "concept"
    )
    team.viewer.refusal("POST", f"tables/{original}/copy/", {"concept": team.concept}, 403)
    assert team.outsider.all("tables/") == []


def test_a_patch_changes_only_the_keys_it_names_within_target_and_requirement(team):
    table_id, _ = team.add_table({**THREE, "target": LOAD_STRENGTH, "requirement": {"extra_factor": 1.5}})
    stored = team.owner.patch(f"tables/{table_id}/", requirement={"z": 2.05}, target={"load": 2})
    target = {**LOAD_STRENGTH, "load": 2, "rationale": "", "adjustments": []}
    assert (stored["requirement"]["extra_factor"], stored["target"]) == (1.5, target)
    requirement = team.owner.patch(f"tables/{table_id}/", requirement={"extra_distance": 0.5})["requirement"]
    assert (requirement["z"], requirement["extra_factor"], requirement["extra_distance"]) == (2.05, None, 0.5)
