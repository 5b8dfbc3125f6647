import base64
import hashlib
import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from analyses.attachments.listing import attachments_in
from analyses.attachments.models import StoredFile
from analyses.common.request_size import limit_of
from analyses.core import attachments as limits
from analyses.core import pictures
from analyses.core.errors import Refused
from analyses.files.archive.restoring import restore_archive
from analyses.files.archive.writing import write_archive
from tests.support.attachment_routes import attach, picture, send_file
from tests.support.documents import table
from vmea_web.serving.lanes import Lane, lane_of


def on(noun, pk):
    return {"subject_type": noun, "subject_id": pk}


def subjects(person, project):
    return [each["about"] for each in person.all(f"projects/{project}/attachments/")]


def test_a_picture_is_encoded_again_without_its_other_data(team):
    exif = Image.Exif()
    exif[0x010F] = "Camera maker"
    made = attach(team.owner, team.project.pk, "Rig.JPEG", picture((4000, 1000), "JPEG", exif=exif) + b"trailing")
    shown = team.viewer.pages.get(f"/attachments/{made['id']}/picture/")
    assert (made["name"], shown["Content-Type"]) == ("Rig.jpg", "image/jpeg")
    assert Image.open(io.BytesIO(shown.content)).size == (2000, 500)
    assert b"Camera maker" not in shown.content
    assert b"trailing" not in shown.content
    assert made["checksum"] == hashlib.sha256(shown.content).hexdigest()


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        ("Drawing.svg", "Drawing.svg"),
        ("C:\\Prov\\Säker: 1?.html", "Säker_ 1_.html"),
        ("a\r\n.txt", "a__.txt"),
        ("..", "file"),
    ],
)
def test_any_other_file_is_only_a_download_under_a_safe_name(team, given, stored):
    made = attach(team.owner, team.project.pk, given, b"<p>Text</p>")
    reply = team.viewer.pages.get(f"/attachments/{made['id']}/file/")
    assert (made["name"], reply.content, reply["Content-Type"]) == (stored, b"<p>Text</p>", "application/octet-stream")
    assert reply["Content-Disposition"].startswith("attachment;")
    assert team.viewer.pages.get(f"/attachments/{made['id']}/picture/").status_code == 404


def test_each_limit_is_named_and_nothing_is_stored_past_it(team, monkeypatch):
    def refusal(*file):
        return send_file(team.owner, team.project.pk, *file).json()["error"]["message"]

    assert "at most 20 MB" in refusal("Large.bin", bytes(20_000_001))
    assert "no PNG" in refusal("Damaged.png", b"Text")
    monkeypatch.setattr(pictures, "MOST_PIXELS", 2399)
    assert "2,399 pixels" in refusal("Rig.png", picture((60, 40)))
    monkeypatch.setattr(limits, "MAX_PROJECT_BYTES", 1_000_000)
    attach(team.owner, team.project.pk, "First.bin", bytes(600_000))
    attach(team.owner, team.project.pk, "Same.bin", bytes(600_000))
    assert "at most 1 MB" in refusal("Second.bin", bytes(400_001))
    monkeypatch.setattr(limits, "MAX_ATTACHMENTS", 2)
    assert "at most 2 attachments" in refusal()
    assert StoredFile.objects.count() == 1


@pytest.mark.parametrize("path", ["/projects/1/attachments/new/", "/api/v1/projects/1/attachments/"])
def test_an_upload_is_limited_before_it_is_read_and_holds_up_no_page(path):
    assert 20_000_000 < limit_of(path) < 20_100_000
    assert lane_of("POST", path, 10**6) is Lane.HEAVY


def test_a_row_shows_its_attachments_to_members_and_not_to_guests(team):
    pk, (source, _) = team.add_table(table("basic", (1, 2), (3, 4)))
    assert "ttach" not in team.owner.pages.get(f"/sources/{source}/").text
    form = {"file": SimpleUploadedFile("Weld.png", picture()), "subject": f"source-{source}", "caption": "<b>Toe</b>"}
    assert team.owner.pages.post(f"/projects/{team.project.pk}/attachments/new/?on=study-{pk}", form).status_code == 302
    assert f"attachments/?on=source-{source}" in team.viewer.pages.get(f"/tables/{pk}/").text
    assert "&lt;b&gt;Toe" in team.viewer.pages.get(f"/sources/{source}/").text
    workshop = team.add_workshop(pk)
    guest = team.add_guest(workshop)
    assert "ttachment" not in guest.pages.get(f"/workshops/{workshop}/", follow=True).text
    assert guest.pages.get(f"/attachments/{team.project.attachments.get().pk}/picture/").status_code in (403, 404)


def test_an_attachment_goes_and_returns_with_its_subject(team):
    _, (source,) = team.add_table(table("basic", (1, 2)))
    made = attach(team.owner, team.project.pk, **on("source", source))
    team.owner.call("DELETE", f"sources/{source}/")
    assert attachments_in(team.project) == []
    assert team.owner.get(f"attachments/{made['id']}/")["subject_deleted"]
    team.owner.post(f"sources/{source}/restore/")
    assert [each.pk for each in attachments_in(team.project)] == [made["id"]]


def test_a_copied_concept_has_the_attachments_of_its_studies_and_rows_once(team):
    owner, project = team.owner, team.project.pk
    pk, (_, source) = team.add_table(table("basic", (1, 2), (3, 4)))
    sheet = owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[{"name": "Leak"}, {"name": "Leak"}])["id"]
    mode = owner.all(f"worksheets/{sheet}/failure-modes/")[1]["id"]
    for subject in (("concept", team.concept), ("study", pk), ("source", source), ("failure mode", mode)):
        attach(owner, project, **on(*subject))
    originals = subjects(owner, project)
    owner.post(f"concepts/{team.concept}/copy/", name="Chain")
    assert sorted(subjects(owner, project)[4:]) == sorted(each.replace("Wire", "Chain") for each in originals)
    copy = team.project.attachments.filter(subject_type="failure mode").last()
    assert copy.subject_id == owner.all(f"worksheets/{copy.study_id}/failure-modes/")[1]["id"]
    assert StoredFile.objects.count() == 1


def test_a_revision_keeps_what_is_deleted_later_also_in_an_archive(team):
    owner, project = team.owner, team.project.pk
    _, (source,) = team.add_table(table("basic", (1, 2)))
    basis = owner.get(f"projects/{project}/revisions/draft/")["basis"]
    made = attach(owner, project, "Tests.pdf", b"Twelve specimens", **on("source", source))
    owner.refusal("POST", f"projects/{project}/revisions/", {"title": "A", "basis": basis}, 409)
    revision = owner.post(f"projects/{project}/revisions/", title="A")["id"]
    [frozen] = owner.get(f"revisions/{revision}/content/")["attachments"]
    assert frozen["checksum"] == hashlib.sha256(b"Twelve specimens").hexdigest()
    later = attach(owner, project, "Rig.png", picture(), **on("source", source))
    owner.call("DELETE", f"attachments/{made['id']}/")
    removed, added = owner.get(f"revisions/{revision}/differences/")["attachments"]
    assert "Tests.pdf" in removed
    assert (removed.endswith("was removed."), added.endswith("was added.")) == (True, True)

    restored = restore_archive(content=write_archive(team.project), actor=owner.user)
    assert subjects(owner, restored.pk) == subjects(owner, project)
    for pk in (revision, restored.revisions.get().pk):
        assert owner.get_file(f"revisions/{pk}/attachments/{frozen['checksum']}/") == b"Twelve specimens"
        assert "Tests.pdf" in owner.pages.get(f"/revisions/{pk}/").text
    owner.refusal("GET", f"revisions/{revision}/attachments/{later['checksum']}/", status=404)


@pytest.mark.parametrize(
    ("part", "damage", "cause"),
    [
        ("stored_files", {"content": base64.b64encode(b"Other").decode()}, "checksum"),
        ("attachments", {"picture_format": "png"}, "no PNG"),
    ],
)
def test_an_archive_with_a_damaged_attachment_is_refused(team, part, damage, cause):
    attach(team.owner, team.project.pk)
    data = json.loads(zipfile.ZipFile(io.BytesIO(write_archive(team.project))).read("project.json"))
    data[part][0] |= damage
    with zipfile.ZipFile(file := io.BytesIO(), "w") as package:
        package.writestr("project.json", json.dumps(data))
    with pytest.raises(Refused, match=cause):
        restore_archive(content=file.getvalue(), actor=team.owner.user)
