"""Publishing, taking and withdrawing, with evidence and S-N curves."""

import pytest

from analyses.core.errors import Refused
from analyses.files.archive.restoring import restore_archive
from analyses.library.models import Entry, LibraryLink, Version
from analyses.projects.models import Study
from analyses.reports.services import report_of
from tests.support.documents import LOAD_STRENGTH, table
from tests.support.evidence import SAMPLE, SN_TESTS, one_of_each_kind
from tests.support.library_routes import PUBLICATION, publish
from tests.support.queries import statements

pytestmark = pytest.mark.slow

# One full cycle with a range of 100 MPa, as two halves.
HISTORY = {"kind": "load-history", "unit": "MPa", "values": [0, 100, 0], "duration": 1}
CURVE = {"exponent": 3, "strength": 50, "reference_cycles": 1e6}


def add_evidence(person, concept, **document):
    return person.post(f"concepts/{concept}/evidence/", **document)["id"]


@pytest.fixture
def published(team):
    evidence = add_evidence(team.owner, team.concept, **SAMPLE)
    return evidence, publish(team.owner, "evidence", evidence)


def publish_more(team, published):
    evidence, key = published
    team.owner.post(f"evidence/{evidence}/data/", name="Second batch", values=[3.9, 2.1])
    publish(team.owner, "evidence", evidence, entry=key, note="Two more")


def test_every_kind_of_evidence_arrives_whole(team, other):
    for document in one_of_each_kind():
        evidence = add_evidence(team.owner, team.concept, **{**document, "name": PUBLICATION["name"]})
        link = other.take("concept", other.concept, publish(team.owner, "evidence", evidence))
        taken = other.person.get(f"evidence/{link['holder']}/document/")
        assert taken == team.owner.get(f"evidence/{evidence}/document/")
        assert link["own_changes"] == []


def test_a_project_keeps_its_version_until_it_takes_the_newer_and_then_its_table_goes_stale(
    team, other, published, blank_pdfs
):
    person, link = other.person, other.take("concept", other.concept, published[1])
    document = table("enhanced", (1, 0.1), target=LOAD_STRENGTH)
    study = person.post(f"concepts/{other.concept}/tables/", **document)["id"]
    person.post(f"tables/{study}/evidence/", evidence=link["holder"], placements=[{"offer": "scatter"}])
    revision = person.post(f"projects/{other.project}/revisions/", title="First")["id"]
    publish_more(team, published)

    [told] = other.links()
    assert (told["state"], [each["place"] for each in told["differences"]]) == ("newer", ["Data 2"])
    assert "newer version of" in person.pages.get(f"/projects/{other.project}/").text
    assert person.get(f"tables/{study}/result/")["standing"] == "current"
    assert person.get(f"revisions/{revision}/differences/")["studies"] == []

    person.post(f"library-links/{link['id']}/newer/", version=2, basis=told["basis"])
    assert person.get(f"evidence/{link['holder']}/document/")["values"] == [3.1, 2.8, 3.3, 2.9, 3.9, 2.1]
    assert person.get(f"tables/{study}/result/")["standing"] == "stale"
    changed = [
        each for study in person.get(f"revisions/{revision}/differences/")["studies"] for each in study["inputs"]
    ]
    [cited] = [each for each in changed if each["place"].startswith("library")]
    assert "version 1: Test report 7" in cited["old"]
    assert "version 2: Test report 7" in cited["new"]
    assert "“Breaking tests”, version 2" in repr(report_of(Study.objects.get(pk=study), person.user))
    person.refusal("POST", f"library-links/{link['id']}/newer/", {"version": 2}, 409)


def test_a_declined_version_is_no_news_but_the_next_is(team, other, published):
    link = other.take("concept", other.concept, published[1])
    publish_more(team, published)
    assert other.person.post(f"library-links/{link['id']}/newer/", version=2, keep=True)["state"] == "kept"
    assert "newer version of" not in other.person.pages.get(f"/projects/{other.project}/").text
    publish(team.owner, "evidence", published[0], entry=published[1], origin="Test report 8")
    assert other.links()[0]["state"] == "newer"


def test_own_changes_are_shown_and_never_replaced_unseen(team, other, published):
    link = other.take("concept", other.concept, published[1])
    publish_more(team, published)
    other.person.post(f"evidence/{link['holder']}/data/", name="Ours", values=[5.0])
    other.person.refusal("POST", f"library-links/{link['id']}/newer/", {"version": 2, "basis": link["basis"]}, 409)
    [told] = other.links()
    assert [each["new"][:4] for each in told["own_changes"]] == ["Ours"]
    other.person.post(f"library-links/{link['id']}/newer/", version=2, basis=told["basis"])
    assert [each["name"] for each in other.person.all(f"evidence/{link['holder']}/data/?deleted=true")] == ["Ours"]


def test_a_setting_that_returns_to_its_default_does_so_in_the_project_too(team, other):
    evidence = add_evidence(team.owner, team.concept, **SN_TESTS, fit="all-levels")
    link = other.take("concept", other.concept, key := publish(team.owner, "evidence", evidence))
    team.owner.patch(f"evidence/{evidence}/", settings={"fit": "automatic"})
    publish(team.owner, "evidence", evidence, entry=key)
    other.person.post(f"library-links/{link['id']}/newer/", version=2)
    assert "fit" not in other.person.get(f"evidence/{link['holder']}/")["settings"]


def test_publishing_needs_its_readers_named_and_what_was_previewed(team, published):
    evidence, key = published
    path = f"library/publish/evidence/{evidence}/"
    team.owner.refusal("POST", path, {"name": "A", "origin": "B"})
    assert "Nothing differs" in team.owner.refusal("POST", path, {**PUBLICATION, "entry": key}, 409)["message"]
    team.owner.refusal("POST", path, {**PUBLICATION, "entry": key, "name": "B", "readers": "members"})
    basis = team.owner.get(path)["basis"]
    team.owner.post(f"evidence/{evidence}/data/", name="Confidential", values=[9.0])
    team.owner.refusal("POST", path, {**PUBLICATION, "basis": basis}, 409)
    assert "changed since you looked" in team.owner.pages.post(f"/{path}", {**PUBLICATION, "basis": basis}).text
    assert Version.objects.count() == 1
    with pytest.raises(TypeError):
        Version.objects.get().save()


def test_an_entry_shows_nothing_of_a_project_that_the_reader_cannot_see(team, other, published):
    evidence, key = published
    link = other.take("concept", other.concept, key)
    private = publish(team.owner, "evidence", evidence, name="Ours alone", readers="members")
    pages = ["/library/", f"/library/{key}/", f"/projects/{other.project}/library-links/"]
    seen = "".join(other.person.pages.get(each).text for each in pages) + str([link, other.person.all("library/")])
    assert "Breaking tests" in seen
    assert not any(word in seen for word in ("Mooring", "Wire", "Ours alone", f"/projects/{team.project.pk}/"))
    assert "Tidal turbine" not in team.owner.pages.get(f"/library/{key}/").text
    other.person.refusal("POST", f"library/take/concept/{other.concept}/", {"entry": private}, 404)
    other.person.refusal("POST", f"library/publish/evidence/{link['holder']}/", {**PUBLICATION, "entry": key})
    other.person.refusal("PUT", f"library/{key}/withdrawal/", {"reason": "Mine"}, 403)
    team.add_guest(team.add_workshop()).refusal("GET", f"library/{key}/", status=403)


def test_withdrawing_loses_nothing_and_works_after_the_project_is_deleted(team, other, published):
    key = published[1]
    link = other.take("concept", other.concept, key)
    team.owner.call("DELETE", f"projects/{team.project.pk}/")
    team.owner.call("PUT", f"library/{key}/withdrawal/", {"reason": "The rig was miscalibrated."})
    assert other.person.all("library/") == []
    other.person.refusal("POST", f"library/take/concept/{other.concept}/", {"entry": key}, 404)
    [told] = other.links()
    assert (told["state"], told["withdrawal_reason"]) == ("withdrawn", "The rig was miscalibrated.")
    assert other.person.get(f"evidence/{link['holder']}/document/")["values"] == SAMPLE["values"]
    team.owner.call("DELETE", f"library/{key}/withdrawal/")
    assert other.links()[0]["state"] == "latest"


def test_an_archive_is_whole_without_the_library_and_meets_only_its_own_entry(team, other, published):
    person = other.person
    other.take("concept", other.concept, published[1])
    archive = person.get_file(f"projects/{other.project}/archive/")
    publish_more(team, published)

    def restored_link():
        return person.all(f"projects/{restore_archive(content=archive, actor=person.user).pk}/library-links/")[0]

    assert restored_link()["state"] == "newer"
    # An installation that began as a backup of this one has the key, and may have another version 1 under it.
    Version.objects.filter(number=1).update(checksum="0" * 64)
    assert restored_link()["state"] == "unknown"
    Entry.objects.all().delete()
    publish(team.owner, "evidence", published[0])
    link = restored_link()
    assert (link["state"], link["held"]["origin"], link["own_changes"]) == ("unknown", "Test report 7", [])
    assert person.get(f"evidence/{link['holder']}/document/")["values"] == SAMPLE["values"]
    assert "version 1" in repr(report_of(Study.objects.get(pk=link["holder"]), person.user))


def test_an_archive_whose_citation_was_altered_is_refused(other, published):
    other.take("concept", other.concept, published[1])
    LibraryLink.objects.update(origin="A standard")
    with pytest.raises(Refused, match="does not match its checksum"):
        restore_archive(content=other.person.get_file(f"projects/{other.project}/archive/"), actor=other.person.user)


def test_a_curve_is_converted_to_the_unit_of_the_history_that_takes_it(team, other):
    key = publish(team.owner, "sn-curve", add_evidence(team.owner, team.concept, **HISTORY, **CURVE))
    in_kpa = {**HISTORY, **CURVE, "unit": "kPa", "values": [0, 1e5, 0], "measure": "amplitude", "cut_off_cycles": 1e7}
    history = add_evidence(other.person, other.concept, **in_kpa)
    assert other.take("history", history, key)["own_changes"] == []
    settings = other.person.get(f"evidence/{history}/")["settings"]
    assert (settings["strength"], settings["measure"], settings["cut_off_cycles"]) == (50_000, "range", None)
    assert other.person.get(f"evidence/{history}/result/")["damage"] == pytest.approx((100 / 50) ** 3 / 1e6)
    for unit, cause in (("kN", "cannot be converted"), ("", "has no unit")):
        unfit = add_evidence(other.person, other.concept, **{**HISTORY, "unit": unit})
        assert cause in other.person.refusal("POST", f"library/take/history/{unfit}/", {"entry": key})["message"]


def test_a_curve_from_tests_says_that_it_is_the_median(team):
    key = publish(team.owner, "sn-curve", add_evidence(team.owner, team.concept, **SN_TESTS))
    assert "median of 9 failures, and no design curve" in team.owner.get(f"library/{key}/")["content"]["fit"]


def test_one_table_and_an_empty_library_show_nothing_of_it(team):
    study, _ = team.add_table(table("basic", (1, 2)))
    for path in ("/", f"/projects/{team.project.pk}/", f"/tables/{study}/", f"/concepts/{team.concept}/evidence/new/"):
        assert "librar" not in team.owner.pages.get(path).text.lower()


def test_news_cost_no_more_queries_for_more_entries(team, other, published):
    def queries():
        with statements() as found:
            other.person.pages.get(f"/projects/{other.project}/")
        return sum("library_" in str(each) for each in found)

    other.take("concept", other.concept, published[1])
    few = queries()
    for _ in range(3):
        other.take("concept", other.concept, publish(team.owner, "evidence", published[0]))
    assert queries() == few > 0
