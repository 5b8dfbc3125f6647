"""The routes of attachments, and files to attach."""

import io
from urllib.parse import urlencode

from PIL import Image

from tests.support.documents import table
from tests.support.routes import Route, api, form, press, reads

FILE = {"file": b"Test report"}
CAPTION = {"caption": "The rig"}
SIGNED = "revisions/{attaching_revision}/attachments/{checksum}/"

ATTACHMENT_ROUTES = [
    *reads("viewer", "/projects/{project}/attachments/", f"/{SIGNED}"),
    *reads("viewer", "/attachments/{attachment}/file/", "/attachments/{attachment}/picture/"),
    *form("/projects/{project}/attachments/new/", "facilitator", FILE),
    *form("/attachments/{attachment}/edit/", "facilitator", {**CAPTION, "seen": "{}"}),
    press("/attachments/{attachment}/delete/", "facilitator"),
    Route("POST", "/attachments/{deleted_attachment}/restore/", "facilitator", 302),
    api("GET", "projects/{project}/attachments/", "viewer"),
    api("POST", "projects/{project}/attachments/", "facilitator", 201, FILE),
    api("GET", "attachments/{attachment}/", "viewer"),
    api("GET", "attachments/{attachment}/file/", "viewer"),
    api("PATCH", "attachments/{attachment}/", "facilitator", 200, CAPTION),
    api("DELETE", "attachments/{attachment}/", "facilitator", 204),
    api("POST", "attachments/{deleted_attachment}/restore/", "facilitator"),
    api("GET", SIGNED, "viewer"),
]


def picture(size=(60, 40), kind="PNG", **options):
    Image.new("RGB", size, "teal").save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def send_file(person, project, filename="Report.pdf", content=b"Test report", **options):
    query = urlencode({"filename": filename, **options})
    return person.api.post(f"/api/v1/projects/{project}/attachments/?{query}", content, "application/octet-stream")


def attach(person, project, *file, **options):
    response = send_file(person, project, *file, **options)
    assert response.status_code == 201, response.content
    return response.json()


def ids_for_attachments(team):
    """In a project of their own, since attachments are part of a draft's basis."""
    owner, project = team.owner, team.add_project("Attaching")
    team.add_table(table("basic", (1, 2)), team.add_concept("Wire", project))
    kept, deleted = (attach(owner, project.pk, "Rig.png", picture())["id"] for _ in range(2))
    owner.call("DELETE", f"attachments/{deleted}/")
    revision = owner.post(f"projects/{project.pk}/revisions/", title="With a picture")["id"]
    checksum = owner.get(f"attachments/{kept}/")["checksum"]
    return {"attachment": kept, "deleted_attachment": deleted, "attaching_revision": revision, "checksum": checksum}
