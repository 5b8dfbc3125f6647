"""The routes of a worksheet's scales, copies and verification."""

from tests.support.routes import NAME, api, form, press

SHEET, MODE = "worksheets/{worksheet}/", "failure-modes/{mode}/"
COPY = {**NAME, "concept": "{concept}"}

FMECA_ROUTES = [
    *form(f"/{SHEET}scales/", "facilitator", {"seen": "{}"}),
    *form(f"/{SHEET}zones/", "facilitator", {"seen": "{}"}),
    *form(f"/{SHEET}scales/share/", "facilitator", {}),
    *form(f"/{SHEET}copy/", "facilitator", COPY),
    press(f"/{SHEET}identifiers/", "facilitator"),
    *form(f"/{MODE}verification/", "facilitator", {"seen": "{}", "verifier": ""}),
    *form(f"/{MODE}table/", "facilitator", {"level": "basic", "limit_class": "ULS"}),
    api("POST", f"{SHEET}copy/", "facilitator", 201, COPY),
    api("POST", f"{SHEET}identifiers/", "facilitator", 200, {}),
    api("POST", f"{SHEET}scales/share/", "facilitator", 200, {}),
    *(api("GET", f"{path}verification/", "viewer") for path in ("projects/{project}/", SHEET, MODE)),
    api("PUT", f"{MODE}verification/", "facilitator", 200, {"study": "{table}"}),
    api("POST", f"{MODE}table/", "facilitator", 201, {}),
]
