"""The routes of the library across projects, and of basic events' failure data."""

from tests.support.evidence import SAMPLE
from tests.support.routes import Route, api, form, press, reads
from tests.support.stored_drives import MOTOR_ENTRY
from tests.support.stored_trees import PUMPS

PUBLICATION = {"name": "Breaking tests", "origin": "Test report 7", "readers": "everyone"}
ENTRY, LINK = "library/{library_key}/", "library-links/{library_link}/"
PUBLISH, TAKE = "library/publish/evidence/{published_evidence}/", "library/take/concept/{library_concept}/"
EVENT, TREE = "basic-events/{data_event}/failure-data/", "fault-trees/{data_tree}/failure-data/"

LIBRARY_ROUTES = [
    *reads("user", "/library/", "/api/v1/library/"),
    *reads("viewer", f"/{ENTRY}", f"/api/v1/{ENTRY}", f"/{LINK}newer/", f"/{TREE}", f"/api/v1/{TREE}"),
    *reads("viewer", *(f"{start}/projects/{{library_project}}/library-links/" for start in ("", "/api/v1"))),
    *form(f"/{ENTRY}withdraw/", "facilitator", {"reason": "Wrong rig"}),
    press(f"/{ENTRY}reinstate/", "facilitator"),
    *form(f"/{PUBLISH}", "facilitator", {**PUBLICATION, "basis": "{publication_basis}"}),
    *form(f"/{TAKE}", "facilitator", {"entry": "{library_choice}"}),
    Route("POST", f"/{LINK}newer/", "facilitator", 302, {"version": 2, "basis": "{link_basis}"}),
    press(f"/{LINK}keep/", "facilitator", version=2),
    *form(f"/{EVENT}", "facilitator", {"figure": "{figure_choice}"}),
    Route("POST", f"/{TREE}", "facilitator", 302, {"basis": "{figures_basis}"}),
    api("PUT", f"{ENTRY}withdrawal/", "facilitator", 204, {"reason": "Wrong rig"}),
    api("DELETE", f"{ENTRY}withdrawal/", "facilitator", 204),
    api("GET", PUBLISH, "facilitator"),
    api("POST", PUBLISH, "facilitator", 201, PUBLICATION),
    api("POST", TAKE, "facilitator", 201, {"entry": "{library_key}"}),
    api("POST", f"{LINK}newer/", "facilitator", 200, {"version": 2}),
    api("PUT", EVENT, "facilitator", 200, {"entry": "{data_entry}", "mode": "broken", "phase": "start"}),
    api("POST", TREE, "facilitator", 200, {}),
]


def publish(person, kind, holder, **values):
    """Gives the entry's key."""
    return person.post(f"library/publish/{kind}/{holder}/", **{**PUBLICATION, **values})["entry"]


def ids_for_library(team):
    owner, project = team.owner, team.add_project("Library")
    concept = team.add_concept("Library", project)
    evidence = owner.post(f"concepts/{concept}/evidence/", **SAMPLE)["id"]
    key = publish(owner, "evidence", evidence, readers="members")
    link = owner.post(f"library/take/concept/{concept}/", entry=key)
    publish(owner, "evidence", evidence, readers="members", entry=key, origin="Test report 8")
    tree = owner.post(f"concepts/{concept}/fault-trees/", **PUMPS)["id"]
    entry = owner.post(f"projects/{project.pk}/library-entries/", **MOTOR_ENTRY)["id"]
    return {
        "library_project": project.pk,
        "library_concept": concept,
        "published_evidence": evidence,
        "publication_basis": owner.get(f"library/publish/evidence/{evidence}/")["basis"],
        "library_key": key,
        "library_choice": f"{key}-2",
        "library_link": link["id"],
        "link_basis": link["basis"],
        "data_tree": tree,
        "data_event": owner.all(f"fault-trees/{tree}/basic-events/")[0]["id"],
        "data_entry": entry,
        "figure_choice": f"{entry}-1-broken-start",
        "figures_basis": owner.get(f"fault-trees/{tree}/failure-data/")["basis"],
    }
