import io
import json
import zipfile
from pathlib import Path

import jsonschema
import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import transaction
from hypothesis import HealthCheck, given, settings

from analyses.accounts.models import User
from analyses.files.archive.format import FORMAT_VERSION, LEFT_OUT, PARTS, archive_schema
from analyses.projects.models import Project
from analyses.projects.studies import STUDY_KINDS
from analyses.reports.services import render, report_of
from analyses.workshops.models import Vote
from tests.support.full_project import fill_project
from tests.support.reading import pdf_text
from tests.support.strategies import tables

FIXTURES = Path(__file__).with_name("archives")
SCHEMA = Path(__file__).parents[3] / "docs" / "archive.schema.json"


def unpacked(content):
    return json.loads(zipfile.ZipFile(io.BytesIO(content)).read("project.json"))


def packed(data):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as package:
        package.writestr("project.json", json.dumps(data))
    return file.getvalue()


def archive_of(person, project):
    return person.send("GET", f"projects/{project}/archive/").content


def restore(person, content):
    return person.api.post("/api/v1/archives/", content, content_type="application/zip")


def renumbered(data):
    """With each id replaced by its row's place, so that two archives can be compared."""
    places = {part.model: {row.get("id"): n for n, row in enumerate(data[name])} for name, part in PARTS.items()}
    places[User] = {person["id"]: person["name"] for person in data["people"]}
    nouns = {model._meta.verbose_name: found for model, found in places.items()} | dict.fromkeys(
        STUDY_KINDS, places[PARTS["studies"].model]
    )

    def plain(part, row):
        row = {**row, "id": None}
        for field in (field for field in part.fields() if field.is_relation and not field.primary_key):
            ids, value = places[field.related_model], row[field.name]
            row[field.name] = [ids[pk] for pk in value] if field.many_to_many else ids.get(value)
        if "subject_id" in row:
            row["subject_id"] = nouns.get(row["subject_type"], {}).get(row["subject_id"])
        row["effects"] = [{**each, "source": nouns["source"].get(each["source"])} for each in row.get("effects", ())]
        row["excludes"] = [places[part.model][pk] for pk in row.get("excludes", ())]
        return {**row, "checklist": row.get("checklist", "")[:4]}

    return {name: [plain(part, row) for row in data[name]] for name, part in PARTS.items()}


def test_every_model_is_in_the_archive_or_left_out_for_a_reason():
    own = {
        model._meta.label
        for model in apps.get_models()
        if model.__module__.startswith(("analyses", "gears", "faulttrees"))
    }
    assert own == {part.model._meta.label for part in PARTS.values()} | set(LEFT_OUT)


def test_the_published_schema_is_that_of_the_format():
    """A difference means a new format version, once the present one is released."""

    def keys(schema):
        return {name: sorted(shape.get("properties", ())) for name, shape in {**schema["$defs"], "": schema}.items()}

    assert keys(json.loads(SCHEMA.read_text(encoding="utf-8"))) == keys(archive_schema())


def test_a_project_is_restored_whole_with_votes_history_and_links(team):
    fill_project(team)
    original = unpacked(archive_of(team.viewer, team.project.pk))
    jsonschema.validate(original, json.loads(SCHEMA.read_text(encoding="utf-8")))
    assert [name for name in PARTS if not original[name]] == []
    project = restore(team.outsider, packed(original)).json()["id"]
    again = unpacked(archive_of(team.outsider, project))
    assert again["changes"].pop()["action"] == "restored the archive of"
    assert renumbered(again) == renumbered(original)
    assert [member["user"]["username"] for member in team.outsider.all(f"projects/{project}/members/")] == ["outsider"]
    assert not User.objects.filter(username__startswith="archived:", is_active=True).exists()


def test_an_archive_holds_no_hidden_vote_no_anonymous_voter_and_no_secret(team):
    guests = fill_project(team)
    before = unpacked(archive_of(team.owner, team.project.pk))
    assert ("Named 1" in str(before), "Nameless 1" in str(before), "Unrevealed" in str(before)) == (True, True, False)
    assert team.project.workshops.get().code not in str(before)
    for guest, size in ((guests[0], 6), (guests[5], 1)):
        Vote.objects.filter(voter=guest.user, question__round__anonymous=True).update(
            sensitivity=size, size=size, reason=f"Nameless {size}"
        )
    assert unpacked(archive_of(team.owner, team.project.pk)) == before


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_the_archive_of_each_format_version_opens(team, version):
    call_command("restore_archive", FIXTURES / f"version-{version}.vmea.zip", "outsider", stdout=io.StringIO())
    [project] = team.outsider.all("projects/")
    basic = team.outsider.all("tables/")[0]["id"]
    assert team.outsider.get(f"tables/{basic}/result/")["variance"] == 2 * (4 * 4) ** 2
    report = pdf_text(render(report_of(Project.objects.get(pk=project["id"]), team.outsider.user)))
    for expected in (
        "Guest 2: Named 3",
        "A voter: Nameless 3",
        "which anonymous votes belong together",
        "RPN 252",
        "Order tests",
        "Floes",
        "Calm site",
        "Shelter",
        "nobody has accepted yet",
    ):
        assert expected in report
    [workshop] = team.outsider.all(f"projects/{project['id']}/workshops/")
    pages = [f"workshops/{workshop['id']}/", f"projects/{project['id']}/history/", f"tables/{basic}/"]
    pages += [f"rounds/{round['id']}/" for round in team.outsider.all(f"workshops/{workshop['id']}/rounds/")]
    revision = team.outsider.all(f"projects/{project['id']}/revisions/")[0]
    pages += [f"revisions/{revision['id']}/{part}" for part in ("", "pdf/", "differences/")]
    assert {team.outsider.pages.get(f"/{page}").status_code for page in pages} == {200}


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(document=tables())
def test_any_table_comes_back_whole(team, document):
    with transaction.atomic():
        original, _ = team.add_table(document.model_dump(mode="json"))
        project = restore(team.outsider, archive_of(team.owner, team.project.pk)).json()["id"]
        [restored] = team.outsider.all(f"tables/?project={project}")
        assert team.outsider.get(f"tables/{restored['id']}/document/") == document.model_dump(
            mode="json", exclude_none=True
        )
        assert restored["id"] != original
        transaction.set_rollback(True)


def damage(part, index=0, **values):
    return lambda data: data[part][index].update(values)


def test_a_damaged_archive_is_refused_with_its_cause_and_leaves_nothing(team):
    fixture = (FIXTURES / "version-1.vmea.zip").read_bytes()
    for change, words in [
        (lambda data: data.update(format_version=99), "up to version"),
        (lambda data: data.pop("votes"), "votes: This is required"),
        (lambda data: data["tables"].pop(), "has no table"),
        (lambda data: data["votes"].append(data["votes"][0]), "do not fit together"),
        (lambda data: data["cards"][0].update(parent=data["cards"][1]["id"]), "cannot go under itself"),
        (lambda data: data["correlations"][0].update(first=data["sources"][0]["id"]), "another table"),
        (damage("concepts", project=10**6), "has no project"),
        (damage("sources", size=11), "from 1 to 10"),
        (damage("sources", name="B"), "already a source"),
        (damage("votes", size=2.5), "no score"),
        (damage("studies", kind="fmea"), "own kind"),
        (damage("datasets", count=3), "checksum"),
        (damage("revisions", title="Final"), "not what was signed"),
        (damage("actions", name="a\0b"), "actions/0/name"),
    ]:
        change(data := unpacked(fixture))
        assert words in restore(team.outsider, packed(data)).json()["error"]["message"]
    for content in (fixture[:500], b"Source,c,s"):
        assert restore(team.outsider, content).status_code == 400
    assert (Project.objects.count(), User.objects.count()) == (1, 5)
