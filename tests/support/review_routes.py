"""The routes of the register of actions, of findings, and of signing in steps."""

from tests.support.routes import NAME, api, form, reads

PROJECT = "projects/{project}/"

REVIEW_ROUTES = [
    *reads("viewer", f"/{PROJECT}actions/", f"/api/v1/{PROJECT}actions/"),
    *form(f"/{PROJECT}actions/new/", "facilitator", NAME),
    api("POST", f"{PROJECT}actions/", "facilitator", 201, NAME),
]
