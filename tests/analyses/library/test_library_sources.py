"""Sources from the library, which are shared sources in a project."""

import pytest

from analyses.files.archive.restoring import restore_archive
from analyses.projects.citations import citations_in
from analyses.projects.models import Project
from analyses.sharing.services.sources import create_shared_source, update_shared_source
from tests.support.documents import LOAD_STRENGTH, table
from tests.support.library_routes import publish


@pytest.fixture
def shared(team):
    values = {"name": "Model error", "class": "model", "size": 0.2, "basis": "Tank test"}
    return create_shared_source(project=team.project, actor=team.owner.user, values=values)


def add_table(other, level, *rows, **more):
    return other.person.post(f"concepts/{other.concept}/tables/", **table(level, *rows, **more))["id"]


def test_two_tables_share_what_was_taken_and_go_stale_with_a_newer_version(team, other, shared):
    person, key = other.person, publish(team.owner, "source", shared.pk, name="Model error")
    first, second = (add_table(other, "enhanced", (2, None), target=LOAD_STRENGTH) for _ in range(2))
    row = person.all(f"tables/{first}/sources/")[0]["id"]
    assert f"/library/take/row/{row}/" in person.pages.get(f"/sources/{row}/").text
    link = other.take("row", row, key)
    assert other.take("table", second, key)["id"] == link["id"]
    assert person.get(f"tables/{first}/result/")["total"] == pytest.approx(2 * 0.2)

    update_shared_source(record=shared, actor=team.owner.user, values={"size": 0.1})
    publish(team.owner, "source", shared.pk, name="Model error", entry=key)
    assert other.links()[0]["differences"] == [{"place": "Size s", "old": "0.2 (relative)", "new": "0.1 (relative)"}]
    assert "Review version 2" in person.pages.get(f"/shared-sources/{link['holder']}/").text
    person.post(f"library-links/{link['id']}/newer/", version=2)
    assert [person.get(f"tables/{each}/result/")["standing"] for each in (first, second)] == ["stale", "stale"]
    assert citations_in(Project.objects.get(pk=other.project))[first][0].entry == "“Model error”, version 1"

    restored = restore_archive(content=person.get_file(f"projects/{other.project}/archive/"), actor=person.user)
    assert [[each.entry for each in cited] for cited in citations_in(restored).values()] == [
        ["“Model error”, version 1"]
    ] * 2


def test_a_size_is_never_taken_as_a_score(team, other, shared):
    path, key = f"library/take/table/{add_table(other, 'basic', (1, 2))}/", publish(team.owner, "source", shared.pk)
    assert "no score" in other.person.refusal("POST", path, {"entry": key})["message"]
    assert other.links() == []
