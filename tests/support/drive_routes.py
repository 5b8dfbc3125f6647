"""The routes of drive trains and their library, for `test_permissions.py`."""

from analyses.readings.services import save_reading
from tests.support.routes import EDIT, NAME, api, form, kept_and_deleted, press, reads, record
from tests.support.stored_drives import HOLD, MOTOR_ENTRY, WINCH
from tests.support.tree_routes import ids_of_items, item_routes, study_routes

TRAIN, CONCEPT, PROJECT = "drive-trains/{drive_train}/", "concepts/{train_concept}/", "projects/{train_project}/"
CYCLE = {"rest_h": 1, "action_h": 1}
TRAIN_ITEMS = {
    "components": ({"type": "bearing", "nodes": ["shaft"]}, {"node_0": "shaft", "library": "own"}),
    "functions": (HOLD, {key: value for key, value in HOLD.items() if key != "name"}),
}
ENTRY = {"type": "motor", "source": "Rig", "broken_start": 0.1}
SHEET = {"file": b"Name,Type,Mode,Start,Source\nPump,pump,broken,0.1,Rig"}

DRIVE_ROUTES = [
    *study_routes("drive_train", "drive-trains", CONCEPT, WINCH),
    *item_routes(TRAIN, TRAIN_ITEMS, "?type=bearing"),
    *form(f"/{CONCEPT}drive-trains/new/", "facilitator", {**NAME, **CYCLE}),
    *form(f"/{TRAIN}edit/", "facilitator", {**EDIT, **CYCLE, "beta": 0.1, "max_order": 2, "samples": 100, "seed": 1}),
    *form(f"/{TRAIN}costs/", "facilitator", {**EDIT, "real_rate": 3}),
    *form(f"/{TRAIN}copy/", "facilitator", NAME),
    *form(f"/{TRAIN}component/remove/?name=brake", "facilitator", {}),
    *form(f"/{TRAIN}node/?name=shaft", "facilitator", {"to": "axle"}),
    *form(f"/{TRAIN}node/join/?name=shaft", "facilitator", {"to": "gate"}, 200),
    *reads("viewer", f"/{TRAIN}component/?name=brake", f"/{TRAIN}open-psa/", f"/api/v1/{TRAIN}open-psa/"),
    press(f"/{TRAIN}fault-tree/", "facilitator", function="hold"),
    press(f"/{TRAIN}library/", "facilitator"),
    api("POST", f"{TRAIN}copy/", "facilitator", 201, NAME),
    api("POST", f"{TRAIN}node/", "facilitator", 200, {"node": "shaft", "to": "axle"}),
    api("POST", f"{TRAIN}library/", "facilitator"),
    api("POST", f"{TRAIN}fault-tree/", "facilitator", 201, {"function": "hold"}),
    api("GET", f"{PROJECT}drive-train-choice/", "viewer"),
    *reads("viewer", f"/{PROJECT}library/", f"/{PROJECT}library/sheet/", f"/api/v1/{PROJECT}library/sheet/"),
    *form(f"/{PROJECT}library/new/", "facilitator", {**NAME, **ENTRY}),
    *form(f"/{PROJECT}library/import/", "facilitator", SHEET, 200),
    *form("/library-entries/{entry}/edit/", "facilitator", {**EDIT, **ENTRY}),
    press("/library-entries/{entry}/delete/", "facilitator"),
    press("/library-entries/{deleted_entry}/restore/", "facilitator"),
    api("GET", f"{PROJECT}library-entries/", "viewer"),
    api("POST", f"{PROJECT}library-entries/", "facilitator", 201, {**MOTOR_ENTRY, **NAME}),
    api("POST", f"{PROJECT}library/sheet/", "facilitator", 200, SHEET),
    *record("entry", "facilitator", "library-entries"),
    api("GET", f"{PROJECT}saved-readings/", "viewer"),
    *record("saved_reading", "facilitator", "saved-readings"),
]


def ids_for_drives(team):
    project = team.add_project("Drives")
    ids = {"train_project": project.pk, "train_concept": team.add_concept("Drives", project)}
    owner, trains, entries = (
        team.owner,
        f"{CONCEPT}drive-trains/".format(**ids),
        f"{PROJECT}library-entries/".format(**ids),
    )
    ids |= kept_and_deleted(owner, "drive_train", "drive-trains", trains, WINCH)
    ids |= ids_of_items(owner, TRAIN.format(**ids), TRAIN_ITEMS)
    owner.post(trains, **WINCH)
    ids["entry"], ids["deleted_entry"] = (owner.post(entries, **{**MOTOR_ENTRY, "name": name})["id"] for name in "AB")
    owner.call("DELETE", f"library-entries/{ids['deleted_entry']}/")
    for key in ("saved_reading", "deleted_saved_reading"):
        ids[key] = save_reading(project=project, actor=owner.user, values={"name": key, "kind": "library"}).pk
    owner.call("DELETE", f"saved-readings/{ids['deleted_saved_reading']}/")
    return ids
