"""The routes of `gears`, for `test_permissions.py`."""

from tests.support.gears import SPLIT_PATH, part, rack
from tests.support.routes import EDIT, Route, api, form, kept_and_deleted, press, reads, record

TOOTH_FORM = {
    "name": "Rack",
    "gearing": "spur-pair",
    "load_from": "force",
    "speed_from": "velocity",
    "spread_from": "loose",
    **dict.fromkeys(
        ("force_N", "velocity_m_s", "face_width_mm", "module_mm", "geometry_factor", "endurance_limit_MPa"), 1
    ),
    **dict.fromkeys(("overload", "load", "size", "surface", "temperature", "miscellaneous"), 1),
}
PART_FORM = {**EDIT, "element": "shaft", "count": 1, "source": "life_h"}
BINS = {"seen": "{}", "bins": "1; 1; 1", "reference_torque_Nm": 1, "reference_speed_rpm": 1}
TOOTH, BOX, PART = "tooth-studies/{tooth}/", "gearboxes/{gearbox}/", "gearbox-parts/{part}/"
PART_LIST = {"file": b"Part,Life (h)\nShaft,2000"}

GEAR_ROUTES = [
    *form(f"/{BOX}import/", "facilitator", PART_LIST, 200),
    api("POST", f"{BOX}import/", "facilitator", 200, PART_LIST),
    *form("/concepts/{gear_concept}/tooth-studies/new/", "facilitator", {**TOOTH_FORM, "z": 1.64}),
    Route("POST", "/concepts/{gear_concept}/tooth-studies/preview/", "facilitator", 200, TOOTH_FORM),
    *reads("viewer", f"/{TOOTH}", f"/{BOX}", f"/{PART}"),
    *form(f"/{TOOTH}edit/", "facilitator", {**TOOTH_FORM, "seen": "{}"}),
    press(f"/{TOOTH}reset-table/", "facilitator"),
    *form("/concepts/{gear_concept}/gearboxes/new/", "facilitator", EDIT),
    *form(f"/{BOX}edit/", "facilitator", EDIT),
    *form(f"/{BOX}spectrum/", "facilitator", BINS),
    *form(f"/{BOX}curve/", "facilitator", {**EDIT, "points": "1; 2\n2; 1"}),
    *form(f"/{BOX}parts/new/", "facilitator", {"what": "gear-pair", "name": "Pair"}),
    Route("POST", f"/{PART}", "facilitator", 302, PART_FORM),
    Route("POST", f"/{PART}cell/", "facilitator", 200, {"field": "count", "value": 2, "seen": '{"count": 1}'}),
    *form(f"/{PART}move/", "facilitator", {"parent": ""}),
    press(f"/{PART}delete/", "facilitator"),
    press("/gearbox-parts/{deleted_part}/restore/", "facilitator"),
    *(api("GET", f"concepts/{{gear_concept}}/{kind}/", "viewer") for kind in ("tooth-studies", "gearboxes")),
    api("POST", "concepts/{gear_concept}/tooth-studies/", "facilitator", 201, rack()),
    api("POST", "concepts/{gear_concept}/gearboxes/", "facilitator", 201),
    *record("tooth", "facilitator", "tooth-studies"),
    *record("gearbox", "facilitator", "gearboxes"),
    *record("part", "facilitator", "gearbox-parts"),
    *(
        api("GET", f"{study}{each}/", "viewer")
        for study in (TOOTH, BOX)
        for each in ("document", "result", "charts", "report")
    ),
    *(api("POST", f"{study}report/", "viewer", 202) for study in (TOOTH, BOX)),
    api("POST", f"{TOOTH}reset-table/", "facilitator"),
    api("GET", f"{BOX}parts/", "viewer"),
    api("POST", f"{BOX}parts/", "facilitator", 201, {"node": part("New")}),
    api("POST", f"{PART}move/", "facilitator"),
    api("PUT", f"{PART}life/", "facilitator"),
    *form(f"/{PART}life/", "facilitator", {"seen": "{}", "study": ""}),
]


def ids_for_gears(team):
    ids = {"gear_concept": team.add_concept("Gears", team.add_project("Gears"))}
    owner, concept = team.owner, f"concepts/{ids['gear_concept']}/"
    ids |= kept_and_deleted(owner, "tooth", "tooth-studies", f"{concept}tooth-studies/", rack())
    ids |= kept_and_deleted(owner, "gearbox", "gearboxes", f"{concept}gearboxes/", SPLIT_PATH)
    new_part = {"node": part("P", life_h=9e3)}
    return ids | kept_and_deleted(owner, "part", "gearbox-parts", f"gearboxes/{ids['gearbox']}/parts/", new_part)
