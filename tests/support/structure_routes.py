"""The routes of items, limit states and the places of studies."""

from tests.support.routes import EDIT, NAME, Route, api, form, press, reads, record

PROJECT = "projects/{project}/"
STATE = {**NAME, "item": "{used_item}", "limit_class": "FLS"}

STRUCTURE_ROUTES = [
    *reads("user", "/search/?q=a", "/api/v1/search/?q=a"),
    *reads("viewer", f"/{PROJECT}structure/", f"/{PROJECT}glance/", "/limit-states/{limit_state}/"),
    *form(f"/{PROJECT}structure/new/", "facilitator", {"text": "Hull"}),
    press(f"/{PROJECT}structure/suggestions/", "facilitator"),
    *form("/concepts/{concept}/copy/", "facilitator", NAME),
    *form("/studies/{table}/place/", "facilitator", {"seen": "{}", "place": ""}),
    *form("/items/{item}/edit/", "facilitator", EDIT),
    *form("/items/{item}/limit-states/new/", "facilitator", STATE),
    *form("/limit-states/{limit_state}/edit/", "facilitator", {**EDIT, **STATE}),
    *form("/limit-states/{limit_state}/tables/{concept}/", "facilitator", {**NAME, "level": "basic"}),
    *(
        press(f"/{plural}/{{{kind}}}/delete/", "facilitator")
        for kind, plural in (("item", "items"), ("limit_state", "limit-states"))
    ),
    Route("POST", "/items/{deleted_item}/restore/", "facilitator", 302),
    Route("POST", "/limit-states/{deleted_limit_state}/restore/", "facilitator", 302),
    *(api("GET", f"{PROJECT}{part}/", "viewer") for part in ("standing", "items", "limit-states")),
    api("POST", f"{PROJECT}items/", "facilitator", 201, NAME),
    api("POST", f"{PROJECT}limit-states/", "facilitator", 201, STATE),
    api("POST", f"{PROJECT}structure/", "facilitator", 204, {"text": "Hull"}),
    api("POST", f"{PROJECT}structure/suggestions/", "facilitator", 200, {}),
    api("POST", "concepts/{concept}/copy/", "facilitator", 201, NAME),
    api("GET", "studies/{table}/place/", "viewer"),
    api("PATCH", "studies/{table}/place/", "facilitator", 200, {"item": "{item}"}),
    *record("item", "facilitator"),
    *record("limit_state", "facilitator", "limit-states"),
]


def ids_for_structure(team):
    owner, project = team.owner, f"projects/{team.project.pk}/"
    ids = {
        f"{name}item": owner.post(f"{project}items/", name=f"{name} item")["id"] for name in ("", "deleted_", "used_")
    }
    for name in ("", "deleted_"):
        state = {"name": f"{name} state", "item": ids["used_item"], "limit_class": "ULS"}
        ids[f"{name}limit_state"] = owner.post(f"{project}limit-states/", **state)["id"]
    owner.call("DELETE", f"items/{ids['deleted_item']}/")
    owner.call("DELETE", f"limit-states/{ids['deleted_limit_state']}/")
    return ids
