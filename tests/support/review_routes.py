"""The routes of the register of actions, of findings, and of signing in steps."""

from tests.support.documents import table
from tests.support.routes import NAME, TEXT, api, form, reads

PROJECT = "projects/{project}/"
REASON = {"reason": "Accepted"}
CHECK = {"content_hash": "{prepared_hash}", "basis": "{prepared_basis}"}
RELEASE = {"content_hash": "{checked_hash}", "basis": "{checked_basis}"}

REVIEW_ROUTES = [
    *reads("viewer", f"/{PROJECT}actions/", f"/api/v1/{PROJECT}actions/"),
    *form(f"/{PROJECT}actions/new/", "facilitator", NAME),
    api("POST", f"{PROJECT}actions/", "facilitator", 201, NAME),
    *reads("viewer", f"/{PROJECT}findings/", "/findings/{finding}/", "/preparations/{prepared}/pdf/"),
    *form(f"/{PROJECT}findings/new/", "reviewer", TEXT),
    *form("/findings/{finding}/reply/", "reviewer", TEXT),
    *form("/findings/{finding}/close/", "owner", REASON),
    *form("/findings/{closed_finding}/reopen/", "owner", TEXT),
    *form(f"/{PROJECT}sign-off-rules/", "owner", {"seen": "{}", "three_signers": "on"}),
    *form(f"/{PROJECT}preparations/new/?study={{unscored}}", "facilitator", {"title": "A", "basis": "{basis}"}),
    *form("/preparations/{prepared}/check/", "reviewer", CHECK),
    *form("/preparations/{checked}/release/", "facilitator", RELEASE),
    *form("/preparations/{prepared}/withdraw/", "reviewer", REASON),
    *(api("GET", f"{PROJECT}{part}/", "viewer") for part in ("findings", "sign-off-rules", "preparations")),
    *(api("GET", f"preparations/{{prepared}}/{part}", "viewer") for part in ("", "content/", "pdf/")),
    api("GET", "findings/{finding}/", "viewer"),
    api("POST", f"{PROJECT}findings/", "reviewer", 201, TEXT),
    api("POST", "findings/{finding}/reply/", "reviewer", 200, TEXT),
    api("POST", "findings/{finding}/close/", "owner", 200, REASON),
    api("POST", "findings/{closed_finding}/reopen/", "owner", 200, TEXT),
    api("PATCH", f"{PROJECT}sign-off-rules/", "owner", 200, {"three_signers": True}),
    api("POST", f"{PROJECT}preparations/", "facilitator", 201, {"title": "A", "study": "{unscored}"}),
    api("POST", "preparations/{prepared}/check/", "reviewer", 200, CHECK),
    api("POST", "preparations/{checked}/release/", "facilitator", 201, RELEASE),
    api("POST", "preparations/{prepared}/withdraw/", "reviewer", 200, REASON),
]


def ids_for_review(team):
    """The findings are the owner's. A pending revision bars other signing, so each has a project of its own."""
    owner, ids = team.owner, {}
    for state in ("prepared", "checked"):
        project = team.add_project(state)
        team.add_table(table("basic", (1, 2)), team.add_concept("Wire", project))
        made = owner.post(f"projects/{project.pk}/preparations/", title="Review")
        ids |= {state: made["id"], f"{state}_hash": made["content_hash"], f"{state}_basis": made["basis"]}
    owner.post(f"preparations/{made['id']}/check/", content_hash=made["content_hash"])
    about = {"subject_type": "concept", "subject_id": team.concept}
    for name in ("finding", "closed_finding"):
        ids[name] = owner.post(f"projects/{team.project.pk}/findings/", **TEXT, **about)["id"]
    owner.post(f"findings/{ids['closed_finding']}/close/")
    return ids
