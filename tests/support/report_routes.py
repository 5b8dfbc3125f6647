"""The routes that compose a report."""

from tests.support.routes import NAME, Route, api, form, press, reads

TEMPLATE = "projects/{project}/report-template/"
COMPANY = {"company": "Wave Works"}
ORIGIN = {"project": "{template_origin}"}

REPORT_ROUTES = [
    *reads("viewer", f"/{TEMPLATE}"),
    *form(f"/{TEMPLATE}edit/", "facilitator", {**COMPANY, "seen": "{}"}),
    *form(f"/{TEMPLATE}extents/", "facilitator", {"seen": "{}"}),
    *form(f"/{TEMPLATE}take/", "facilitator", ORIGIN),
    *form("/projects/{project}/report-chapters/new/", "facilitator", NAME),
    *form("/report-chapters/{chapter}/edit/", "facilitator", {**NAME, "seen": "{}"}),
    press("/report-chapters/{chapter}/delete/", "facilitator"),
    Route("POST", "/report-chapters/{deleted_chapter}/restore/", "facilitator", 302),
    api("GET", TEMPLATE, "viewer"),
    api("PATCH", TEMPLATE, "facilitator", 200, COMPANY),
    api("GET", f"{TEMPLATE}extents/", "viewer"),
    api("PATCH", f"{TEMPLATE}extents/", "facilitator", 200, {"studies": {}}),
    api("POST", f"{TEMPLATE}take/", "facilitator", 200, ORIGIN),
    api("GET", "projects/{project}/report-chapters/", "viewer"),
    api("POST", "projects/{project}/report-chapters/", "facilitator", 201, NAME),
    api("GET", "report-chapters/{chapter}/", "viewer"),
    api("PATCH", "report-chapters/{chapter}/", "facilitator", 200, NAME),
    api("DELETE", "report-chapters/{chapter}/", "facilitator", 204),
    api("POST", "report-chapters/{deleted_chapter}/restore/", "facilitator"),
]


def add_chapter(person, project, name="Design basis", **values):
    return person.post(f"projects/{project}/report-chapters/", name=name, **values)["id"]


def ids_for_reports(team):
    """The chapters have a project of their own, since they are part of a draft's basis."""
    project = team.add_project("Composing").pk
    kept, deleted = (add_chapter(team.owner, project) for _ in range(2))
    team.owner.call("DELETE", f"report-chapters/{deleted}/")
    return {"chapter": kept, "deleted_chapter": deleted, "template_origin": project}
