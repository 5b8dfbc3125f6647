"""The routes of shared sources."""

from tests.support.documents import table
from tests.support.evidence import SAMPLE
from tests.support.routes import EDIT, NAME, Route, api, form, press, reads, record

SHARED, FOLLOWING = "shared-sources/{shared}/", "shared-sources/{used_shared}/"

SHARING_ROUTES = [
    *reads("viewer", "/projects/{project}/shared-sources/", f"/{FOLLOWING}", "/concepts/{concept}/learning/"),
    *form("/sources/{unshared_row}/share/", "facilitator", NAME),
    press("/sources/{shared_row}/unshare/", "facilitator"),
    *form(f"/{SHARED}edit/", "facilitator", {**EDIT, "method": "number"}),
    *form(f"/{SHARED}use/", "facilitator", {"tables": "{sharing_table}"}),
    *form(f"/{SHARED}evidence/", "facilitator", {"offer": "{shared_offer}"}),
    press("/shared-sources/{tested_shared}/evidence/unlink/", "facilitator"),
    press(f"/{FOLLOWING}accept/", "facilitator", bases=["{table_basis}"]),
    press(f"/{FOLLOWING}take-over/", "facilitator", basis="{row_basis}"),
    press(f"/{SHARED}delete/", "facilitator"),
    Route("POST", "/shared-sources/{deleted_shared}/restore/", "facilitator", 302),
    api("GET", "projects/{project}/shared-sources/", "viewer"),
    api("POST", "projects/{project}/shared-sources/", "facilitator", 201, NAME),
    api("GET", "concepts/{concept}/learning/", "viewer"),
    api("GET", "sources/{shared_row}/sharing/", "viewer"),
    api("POST", "sources/{unshared_row}/sharing/", "facilitator", 201, {}),
    api("DELETE", "sources/{shared_row}/sharing/", "facilitator", 204),
    api("GET", f"{FOLLOWING}review/", "viewer"),
    api("POST", f"{SHARED}use/", "facilitator", 200, {"tables": ["{sharing_table}"]}),
    api("POST", f"{FOLLOWING}accept/", "facilitator", 200, {"bases": ["{table_basis}"]}),
    api("POST", f"{FOLLOWING}take-over/", "facilitator", 200, {"basis": "{row_basis}"}),
    api("PUT", f"{SHARED}evidence/", "facilitator", 200, {"evidence": "{shared_evidence}", "offer": "scatter"}),
    api("DELETE", "shared-sources/{tested_shared}/evidence/", "facilitator", 204),
    *record("shared", "facilitator", "shared-sources"),
]


def ids_for_sharing(team):
    owner, made = team.owner, f"projects/{team.project.pk}/shared-sources/"
    ids = {f"{name}shared": owner.post(made, name=f"{name} fact")["id"] for name in ("", "deleted_", "tested_")}
    owner.call("DELETE", f"shared-sources/{ids['deleted_shared']}/")
    evidence = owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    owner.call("PUT", f"shared-sources/{ids['tested_shared']}/evidence/", {"evidence": evidence, "offer": "scatter"})
    stored, (row, other) = team.add_table(table("enhanced", (1, 0.1), (1, 0.2)))
    used = owner.post(f"sources/{row}/sharing/")["id"]
    owner.patch(f"shared-sources/{used}/", size=0.3)
    [effect] = owner.get(f"shared-sources/{used}/review/")["tables"]
    return {
        **ids,
        "shared_evidence": evidence,
        "shared_offer": f"{evidence}:scatter",
        "sharing_table": stored,
        "shared_row": row,
        "unshared_row": other,
        "used_shared": used,
        "table_basis": effect["basis"],
        "row_basis": effect["rows"][0]["basis"],
    }
