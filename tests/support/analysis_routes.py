"""The routes of accounts, projects, tables, workshops, jobs, evidence and improvement."""

from dataclasses import replace
from pathlib import Path

from benchmarks.server import PASSWORD
from tests.support.documents import table
from tests.support.evidence import SAMPLE
from tests.support.routes import EDIT, NAME, TEXT, Route, api, form, in_room, press, reads, record

NEW_ACCOUNT = {"name": "New", "username": "new", "password": PASSWORD}
DOCUMENT = table("basic", (1, 2))
SCORES = {"source": "{source}", "sensitivity": 3, "size": 4}
PASSWORDS = {"current_password": PASSWORD, "password": "another long phrase"}
EMAIL = {"current_password": PASSWORD, "email": "name@example.org"}
TARGET = {"seen": "{}", "type": "life", "life": 2, "required_life": 1, "z": 1.64, "exponent": 1}
PAIR = {"seen": "{}", "first_0": "A", "second_0": "B", "rho_0": 0.5}
FILE = {"file": b"Source,c,s\nA,1,2"}
FMEA_FILE = {"file": b"Failure mode,S,O,D\nBreaks,1,2,3"}
ARCHIVE = {"file": (Path(__file__).parents[1] / "analyses/files/archives/version-1.vmea.zip").read_bytes()}
ROOM = "/workshops/{workshop}/"
ACTION = {"name": "Test", "owner": "Lab", "due": "2027-01-31"}
PICK = {"checklist": "mooring", "group": "Site", "name": "Depth"}

PAGES = [
    Route("GET", "/healthz", "anyone"),
    Route("GET", "/readyz", "anyone", 503),  # no worker is running
    *(Route("GET", f"/sign-in/company/{step}", "anyone", 404) for step in ("", "return/")),
    *form("/forgotten/", "anyone", {"account": "viewer"}, 200),
    *(Route(method, "/reset/1.used-code/", "anyone", 404) for method in ("GET", "POST")),
    api("POST", "forgotten/", "anyone", 409, {"account": "viewer"}),
    api("POST", "reset/", "anyone", 404, {"code": "1.used-code", "password": PASSWORD}),
    *form("/account/email/", "user", EMAIL),
    api("POST", "account/email/", "user", 204, EMAIL),
    Route("GET", "/setup/used-code/", "anyone", 404),
    Route("POST", "/setup/used-code/", "anyone", 404, NEW_ACCOUNT),
    *form("/sign-in/", "anyone", {"username": "viewer", "password": PASSWORD}),
    *form("/join/{code}/", "anyone", NEW_ACCOUNT),
    Route("POST", "/sign-out/", "user", 302, guests=True),
    *reads("user", "/", "/account/", "/examples/"),
    *form("/account/name/", "user", NAME),
    *form("/account/password/", "user", PASSWORDS),
    *form("/account/tokens/new/", "user", {**NAME, "days": 1}, 200),
    Route("POST", "/account/tokens/{token}/revoke/", "holder", 302),
    Route("POST", "/examples/igbt-module/copy/", "user", 302),
    *form("/projects/new/", "user", NAME),
    *reads("viewer", *(f"/projects/{{project}}/{page}" for page in ("", "events/", "history/", "deleted/"))),
    *reads("viewer", *(f"/projects/{{project}}/{page}" for page in ("members/", "comparison/", "report/"))),
    *form("/projects/{project}/edit/", "owner", EDIT),
    *form("/projects/{project}/delete/", "owner", {}),
    Route("POST", "/projects/{deleted_project}/restore/", "owner", 302),
    *form("/projects/{project}/invite/", "facilitator", {"role": "scorer"}, 200),
    Route("POST", "/invitations/{invitation}/revoke/", "facilitator", 302),
    *form("/members/{member}/role/", "owner", {"role": "scorer"}),
    *form("/members/{member}/remove/", "owner", {}),
    *form("/projects/{project}/concepts/new/", "facilitator", NAME),
    *form("/concepts/{concept}/edit/", "facilitator", EDIT),
    *form("/concepts/{concept}/delete/", "facilitator", {}),
    Route("POST", "/concepts/{deleted_concept}/restore/", "facilitator", 302),
    *form("/concepts/{concept}/import/", "facilitator", FILE, 200),
    *form("/tables/{table}/import/", "facilitator", FILE, 200),
    *form("/worksheets/{worksheet}/import/", "facilitator", FMEA_FILE, 200),
    *reads("viewer", "/projects/{project}/archive/"),
    *reads("user", "/templates/basic/csv/"),
    *form("/archives/", "user", ARCHIVE),
    *form("/concepts/{concept}/tables/new/", "facilitator", {"name": "Other", "level": "basic"}),
    *reads(
        "viewer", "/tables/{table}/", *(f"/studies/{{table}}/{page}/" for page in ("export/csv", "history", "report"))
    ),
    *form("/studies/{table}/doubts/", "facilitator", {}),
    api("DELETE", "studies/{table}/doubts/", "facilitator", 204),
    *form("/studies/{table}/delete/", "facilitator", {}),
    Route("POST", "/studies/{deleted_table}/restore/", "facilitator", 302),
    *form("/tables/{table}/edit/", "facilitator", EDIT),
    *form("/tables/{enhanced}/target/", "facilitator", TARGET),
    *form("/tables/{enhanced}/code/", "facilitator", {"seen": "{}", "check": ""}),
    *form("/tables/{weak}/adjustments/", "facilitator", {"seen": "{}"}),
    *form("/tables/{table}/improvements/", "facilitator", {"seen": "{}", "improvements": "Test more."}),
    *form("/tables/{enhanced}/correlations/", "facilitator", PAIR),
    *form("/tables/{enhanced}/signs/", "facilitator", {}),
    *form("/tables/{table}/promote/", "facilitator", NAME),
    *form("/tables/{table}/copy/", "viewer", {"name": "Other", "concept": "{own_concept}", "take": "everything"}),
    Route("POST", "/tables/{table}/sources/new/", "facilitator", 302, NAME),
    *form("/tables/{table}/sources/list/", "facilitator", {"names": "Other"}),
    Route("GET", "/sources/{source}/", "viewer"),
    Route("POST", "/sources/{source}/", "facilitator", 302, EDIT),
    Route("POST", "/sources/{source}/cell/", "facilitator", 200, {"field": "size", "value": 3, "seen": '{"size": 2}'}),
    *form("/sources/{source}/sensitivity/", "facilitator", {"seen": "{}", "sensitivity": 3}),
    *form("/sources/{source}/size/", "facilitator", {"seen": "{}", "method": "number", "number": 3}),
    Route("POST", "/sources/{source}/size/preview/", "facilitator", 200, {"seen": "{}"}),
    *form("/sources/{source}/group/", "facilitator", {"seen": '{"name": ""}', "name": "Load"}),
    press("/sources/{source}/move/", "facilitator", direction="down"),
    Route("POST", "/sources/{source}/delete/", "facilitator", 302),
    Route("POST", "/sources/{deleted_source}/restore/", "facilitator", 302),
    *form("/concepts/{concept}/worksheets/new/", "facilitator", {"name": "Other", "layout": "fmea", "scale": 10}),
    *reads("viewer", "/worksheets/{worksheet}/", "/failure-modes/{mode}/"),
    *form("/worksheets/{worksheet}/edit/", "facilitator", EDIT),
    Route("POST", "/worksheets/{worksheet}/failure-modes/new/", "facilitator", 302, NAME),
    Route(
        "POST",
        "/failure-modes/{mode}/cell/",
        "facilitator",
        200,
        {"field": "item", "value": "x", "seen": '{"item": ""}'},
    ),
    *form("/failure-modes/{mode}/source/", "facilitator", {}),
    press("/failure-modes/{mode}/delete/", "facilitator"),
    press("/failure-modes/{deleted_mode}/restore/", "facilitator"),
]

WORKSHOP_PAGES = [
    *form("/room/", "anyone", {"code": "{room_code}"}),
    *form("/room/{spare_code}/", "anyone", NAME),
    *reads("viewer", "/projects/{project}/workshops/", f"{ROOM}projector/", f"{ROOM}checklists/"),
    *form("/projects/{project}/workshops/new/", "facilitator", NAME),
    *in_room(*reads("viewer", ROOM, "/rounds/{round}/", "/rounds/{revealed}/")),
    *in_room(*reads("viewer", *(f"{ROOM}{page}/" for page in ("room", "people", "events", "board")))),
    *in_room(press(f"{ROOM}here/", "scorer"), press(f"{ROOM}leave/", "scorer"), *form(f"{ROOM}me/", "scorer", {})),
    *form(f"{ROOM}rename/", "facilitator", EDIT),
    *form(f"{ROOM}tables/", "facilitator", {}),
    *form(f"{ROOM}renew/", "facilitator", {"hours": 4}),
    *form(f"{ROOM}delete/", "facilitator", {}),
    press(f"{ROOM}set/", "facilitator", locked=True),
    press(f"{ROOM}timer/", "facilitator", minutes=1),
    press(f"{ROOM}hand-over/", "facilitator", participant="{leader}"),
    press(f"{ROOM}take-item/", "facilitator", **PICK),
    press("/workshops/{spare}/end/", "facilitator"),
    press(f"{ROOM}reopen/", "facilitator"),
    press("/workshops/{deleted_workshop}/restore/", "facilitator"),
    *form("/participants/{participant}/admission/", "facilitator", {}),
    *in_room(Route("POST", f"{ROOM}cards/new/", "scorer", 302, NAME)),
    *in_room(*form("/cards/{card}/", "facilitator", EDIT)),  # the guest wrote it
    *in_room(press("/cards/{card}/place/", "facilitator", group="x"), press("/cards/{card}/delete/", "facilitator")),
    press("/cards/{card}/source/", "facilitator"),
    press("/cards/{deleted_card}/restore/", "facilitator"),
    *form("/projects/{project}/checklists/new/", "facilitator", {**NAME, "items": "x"}),
    *form("/checklists/{checklist}/edit/", "facilitator", {**EDIT, "items": "x"}),
    *form("/checklists/{checklist}/delete/", "facilitator", {}),
    press("/checklists/{deleted_checklist}/restore/", "facilitator"),
    *form("/tables/{unscored}/rounds/new/", "facilitator", {"pace": "paced"}),
    *form("/worksheets/{rated}/rounds/new/", "facilitator", {"pace": "paced"}),
    *in_room(Route("POST", "/rounds/{round}/vote/", "scorer", 302, SCORES)),
    press("/rounds/{round}/move/", "facilitator", line=2),
    *form("/rounds/{round}/reveal/", "facilitator", {}),
    Route("POST", "/rounds/{revealed}/settle/", "facilitator", 302, {**SCORES, "source": "{debated}", "seen": "{}"}),
    press("/rounds/{revealed}/accept-medians/", "facilitator"),
    press("/rounds/{revealed}/again/", "facilitator", line=1),
    *form("/rounds/{round}/close/", "facilitator", {}),
    *form("/sources/{source}/comment/", "scorer", TEXT),
    *in_room(*form(f"{ROOM}comments/{{source}}/", "scorer", TEXT), press("/comments/{comment}/delete/", "facilitator")),
    press("/comments/{deleted_comment}/restore/", "facilitator"),
    *form(f"{ROOM}actions/new/", "facilitator", ACTION),
    *form("/actions/{action}/", "facilitator", {**ACTION, "seen": "{}"}),
    press("/actions/{action}/delete/", "facilitator"),
    press("/actions/{deleted_action}/restore/", "facilitator"),
]

API = [
    *reads("anyone", "/api/v1/schema/", "/api/v1/docs/"),
    api("POST", "setup/", "anyone", 404, {**NEW_ACCOUNT, "code": "used"}),
    api("POST", "sign-in/", "anyone", 201, {"username": "viewer", "password": PASSWORD}),
    api("POST", "invitations/sign-up/", "anyone", 201, {**NEW_ACCOUNT, "code": "{code}"}),
    api("POST", "invitations/accept/", "user", 200, {"code": "{code}"}),
    *(api("GET", path, "user") for path in ("account/", "account/tokens/", "projects/", "tables/", "examples/")),
    api("PATCH", "account/", "user", 200, NAME),
    api("POST", "account/password/", "user", 204, PASSWORDS),
    api("POST", "account/tokens/", "user", 201, NAME),
    api("DELETE", "account/tokens/{token}/", "holder", 204),
    api("POST", "evaluate/", "user", 200, DOCUMENT),
    api("POST", "examples/igbt-module/copy/", "user", 201),
    api("POST", "projects/", "user", 201, NAME),
    *record("project", "owner"),
    *record("concept", "facilitator"),
    *record("table", "facilitator"),
    *record("source", "facilitator"),
    *(api("GET", f"projects/{{project}}/{part}/", "viewer") for part in ("changes", "events", "concepts", "members")),
    *(api("GET", f"projects/{{project}}/{part}/", "viewer") for part in ("comparison", "report")),
    api("POST", "projects/{project}/concepts/", "facilitator", 201, NAME),
    api("GET", "projects/{project}/invitations/", "facilitator"),
    api("POST", "projects/{project}/invitations/", "facilitator", 201, {"role": "scorer"}),
    api("DELETE", "invitations/{invitation}/", "facilitator", 204),
    api("PATCH", "members/{member}/", "owner", 200, {"role": "scorer"}),
    api("DELETE", "members/{member}/", "owner", 204),
    api("GET", "concepts/{concept}/tables/", "viewer"),
    api("POST", "concepts/{concept}/tables/", "facilitator", 201, DOCUMENT),
    *(api("GET", f"tables/{{table}}/{part}/", "viewer") for part in ("document", "result", "charts", "report")),
    *(api("GET", f"tables/{{table}}/{part}/", "viewer") for part in ("correlations", "sources", "rounds")),
    api("PUT", "tables/{enhanced}/correlations/", "facilitator", 200, {"correlations": []}),
    api("POST", "tables/{table}/promote/", "facilitator", 201),
    api("POST", "tables/{table}/copy/", "viewer", 201, {"concept": "{own_concept}"}),
    api("POST", "tables/{table}/sources/", "facilitator", 201, NAME),
    api("POST", "tables/{table}/sources/bulk/", "facilitator", 200, {"create": [NAME]}),
    api("POST", "sources/{source}/move/", "facilitator", 200, {"direction": "down"}),
    api("POST", "concepts/{concept}/import/", "facilitator", 201, FILE),
    api("POST", "tables/{table}/import/", "facilitator", 200, FILE),
    api("POST", "worksheets/{worksheet}/import/", "facilitator", 200, FMEA_FILE),
    *(api("GET", path, "viewer") for path in ("tables/{table}/export/csv/", "worksheets/{worksheet}/export/csv/")),
    api("GET", "templates/basic/csv/", "user"),
    api("GET", "projects/{project}/archive/", "viewer"),
    api("POST", "archives/", "user", 201, ARCHIVE),
    api("GET", "archives/schema/", "anyone"),
    api("GET", "concepts/{concept}/worksheets/", "viewer"),
    api("POST", "concepts/{concept}/worksheets/", "facilitator", 201),
    *record("worksheet", "facilitator"),
    *(
        api("GET", f"worksheets/{{worksheet}}/{part}/", "viewer")
        for part in ("document", "result", "report", "failure-modes")
    ),
    api("POST", "worksheets/{worksheet}/failure-modes/", "facilitator", 201, NAME),
    *record("mode", "facilitator", "failure-modes"),
    api("POST", "failure-modes/{mode}/source/", "facilitator", 201),
]

ROOM_API = ROOM[1:]
WORKSHOP_API = [
    api("POST", "workshops/join/", "anyone", 201, {**NAME, "code": "{spare_code}"}),
    *(api("GET", f"projects/{{project}}/{part}/", "viewer") for part in ("workshops", "checklists")),
    api("POST", "projects/{project}/workshops/", "facilitator", 201, NAME),
    *in_room(record("workshop", "facilitator")[0]),
    *record("workshop", "facilitator")[1:],
    *in_room(*(api("GET", f"{ROOM_API}{part}/", "viewer") for part in ("participants", "events", "cards", "diagrams"))),
    *in_room(
        *(api("GET", f"{ROOM_API}{part}/", "viewer") for part in ("rounds", "disagreement", "comments", "actions"))
    ),
    api("PUT", f"{ROOM_API}tables/", "facilitator"),
    api("GET", f"{ROOM_API}code/", "facilitator"),
    api("POST", f"{ROOM_API}code/", "facilitator"),
    api("POST", f"{ROOM_API}timer/", "facilitator", 200, {"minutes": 1}),
    api("POST", f"{ROOM_API}hand-over/", "facilitator", 200, {"participant": "{leader}"}),
    api("POST", "workshops/{spare}/end/", "facilitator"),
    api("POST", f"{ROOM_API}reopen/", "facilitator"),
    *in_room(api("POST", f"{ROOM_API}attendance/", "scorer"), api("DELETE", f"{ROOM_API}attendance/", "scorer", 204)),
    api("PATCH", "participants/{participant}/", "facilitator", 200, {"removed": True}),
    *in_room(api("POST", f"{ROOM_API}cards/", "scorer", 201, NAME), *record("card", "facilitator")[:3]),
    record("card", "facilitator")[3],
    api("POST", "cards/{card}/source/", "facilitator"),
    api("GET", f"{ROOM_API}checklists/", "viewer"),
    api("POST", f"{ROOM_API}checklists/", "facilitator", 201, PICK),
    api("POST", "projects/{project}/checklists/", "facilitator", 201, {**NAME, "items": [NAME]}),
    *record("checklist", "facilitator"),
    api("POST", "tables/{unscored}/rounds/", "facilitator", 201),
    api("GET", "worksheets/{worksheet}/rounds/", "viewer"),
    api("POST", "worksheets/{rated}/rounds/", "facilitator", 201),
    *in_room(*(api("GET", f"rounds/{{round}}/{part}", "viewer") for part in ("", "votes/"))),
    *in_room(api("POST", "rounds/{round}/votes/", "scorer", 204, {"votes": [SCORES]})),
    api("POST", "rounds/{round}/move/", "facilitator", 200, {"line": 2}),
    api("POST", "rounds/{round}/reveal/", "facilitator"),
    api("POST", "rounds/{revealed}/settle/", "facilitator", 200, {"accept_medians": True}),
    api("POST", "rounds/{revealed}/again/", "facilitator", 201, {"line": 1}),
    api("POST", "rounds/{round}/close/", "facilitator"),
    api("GET", "sources/{source}/comments/", "viewer"),
    api("POST", "sources/{source}/comments/", "scorer", 201, TEXT),
    *in_room(api("POST", f"{ROOM_API}comments/", "scorer", 201, {**TEXT, "source": "{source}"})),
    *in_room(api("DELETE", "comments/{comment}/", "facilitator", 204)),
    api("POST", "comments/{deleted_comment}/restore/", "facilitator"),
    api("POST", f"{ROOM_API}actions/", "facilitator", 201, ACTION),
    *in_room(record("action", "facilitator")[0]),
    *record("action", "facilitator")[1:],
]

SAMPLING = {"checks": ["sobol"], "samples": 1000, "seed": 1, "coefficient_of_variation": 0.03}
JOBS = [
    Route("POST", "/tables/{enhanced}/target/preview/", "facilitator", 200, {"formula": "x"}),
    *form("/sources/{judged}/variable/", "facilitator", {"seen": "{}", "symbol": "x", "slope": "derivative"}),
    press("/tables/{enhanced}/check/", "facilitator"),
    *form("/tables/{enhanced}/checks/", "facilitator", SAMPLING),
    api("GET", "tables/{enhanced}/checks/", "viewer"),
    api("POST", "tables/{enhanced}/checks/", "facilitator", 202, SAMPLING),
    *(api("POST", f"{kind}s/{{{kind}}}/report/", "viewer", 202) for kind in ("project", "table", "worksheet")),
    *reads("user", "/jobs/", "/api/v1/jobs/"),
    *reads(
        "viewer", "/jobs/{check}/", "/jobs/{check}/progress/", "/api/v1/jobs/{check}/", "/api/v1/jobs/{check}/inputs/"
    ),
    *reads(
        "holder", "/jobs/{report}/", "/jobs/{report}/file/", "/api/v1/jobs/{report}/", "/api/v1/jobs/{report}/file/"
    ),
    press("/jobs/{check}/cancel/", "facilitator"),
    api("POST", "jobs/{check}/cancel/", "facilitator"),
]

SAMPLE_FORM = {"name": "Other", "measures": "load"}
LARGER = {**NAME, "effects": [{"what": "strength", "factor": 2}]}
ACTION_FORM = {**NAME, "cost": 1, "what_0": "load", "how_0": "to", "value_0": 1}
EVIDENCE = [
    Route("GET", "/concepts/{concept}/evidence/new/", "facilitator"),
    *form("/concepts/{concept}/evidence/new/sample/", "facilitator", SAMPLE_FORM),
    *reads("viewer", "/evidence/{evidence}/", "/evidence/{experiment}/runs/", "/tables/{weak}/evidence/"),
    *reads("viewer", "/datasets/{dataset}/", "/datasets/{dataset}/file/"),
    *form("/evidence/{evidence}/settings/", "facilitator", {**SAMPLE_FORM, "seen": "{}"}),
    Route("POST", "/evidence/{evidence}/data/preview/", "facilitator", 200, {"pasted": "3.5"}),
    *form("/evidence/{evidence}/data/", "facilitator", {"pasted": "3.5"}),
    *form("/evidence/{experiment}/responses/", "facilitator", {"version": "{experiment_version}", "run_0": 1}),
    *form("/datasets/{dataset}/edit/", "facilitator", EDIT),
    press("/datasets/{dataset}/delete/", "facilitator"),
    press("/datasets/{deleted_dataset}/restore/", "facilitator"),
    *form("/tables/{enhanced}/evidence/{evidence}/", "facilitator", {"offer:scatter": "new"}),
    press("/tables/{weak}/evidence/accept/", "facilitator"),
    press("/links/{link}/delete/", "facilitator"),
    api("GET", "concepts/{concept}/evidence/", "viewer"),
    api("POST", "concepts/{concept}/evidence/", "facilitator", 201, SAMPLE),
    *(replace(route, path=route.path.replace("evidences", "evidence")) for route in record("evidence", "facilitator")),
    *(
        api("GET", f"evidence/{{evidence}}/{part}/", "viewer")
        for part in ("document", "result", "charts", "runs", "data", "report")
    ),
    api("POST", "evidence/{evidence}/report/", "viewer", 202),
    api("POST", "evidence/{evidence}/data/", "facilitator", 201, {"values": [3.5]}),
    *record("dataset", "facilitator"),
    *(api("GET", path, "viewer") for path in ("datasets/{dataset}/file/", "tables/{weak}/evidence/")),
    api(
        "POST",
        "tables/{enhanced}/evidence/",
        "facilitator",
        201,
        {"evidence": "{evidence}", "placements": [{"offer": "scatter"}]},
    ),
    api("POST", "tables/{weak}/evidence/accept/", "facilitator"),
    api("DELETE", "links/{link}/", "facilitator", 204),
]
IMPROVING = [
    *reads("viewer", "/tables/{weak}/what-if/", "/tables/{weak}/plan/"),
    *form("/tables/{weak}/scenarios/new/?load=0.5", "facilitator", NAME),
    *form("/scenarios/{scenario}/edit/", "facilitator", EDIT),
    *form("/scenarios/{scenario}/apply/", "facilitator", {"shown": "{versions}"}),
    *form("/tables/{weak}/plan-actions/new/", "facilitator", {**ACTION_FORM, "how_1": "to"}),
    *form("/plan-actions/{plan_action}/apply/", "facilitator", {"shown": "{versions}"}),
    *form("/plan-actions/{plan_action}/edit/", "facilitator", {**ACTION_FORM, "seen": "{}"}),
    *(press(f"/tables/{{weak}}/plan/{verb}/", "facilitator") for verb in ("search", "keep")),
    press("/scenarios/{scenario}/delete/", "facilitator"),
    press("/scenarios/{deleted_scenario}/restore/", "facilitator"),
    press("/plan-actions/{plan_action}/delete/", "facilitator"),
    press("/plan-actions/{deleted_plan_action}/restore/", "facilitator"),
    *(
        api("GET", f"tables/{{weak}}/{part}/", "viewer")
        for part in ("what-if", "scenarios", "plan-actions", "plan", "snapshots")
    ),
    api("POST", "tables/{weak}/what-if/", "viewer"),
    api("POST", "tables/{weak}/scenarios/", "facilitator", 201, LARGER),
    *record("scenario", "facilitator"),
    api("GET", "scenarios/{scenario}/result/", "viewer"),
    api("POST", "scenarios/{scenario}/apply/", "facilitator"),
    api("POST", "tables/{weak}/plan-actions/", "facilitator", 201, {**LARGER, "cost": 1}),
    *record("plan_action", "facilitator", "plan-actions"),
    api("POST", "plan-actions/{plan_action}/apply/", "facilitator"),
    api("POST", "tables/{weak}/plan/", "facilitator", 202),
    api("POST", "tables/{weak}/plan/scenario/", "facilitator", 201),
    *reads("viewer", *(f"{root}/projects/{{project}}/revisions/" for root in ("", "/api/v1"))),
    *reads(
        "viewer",
        *(
            f"{root}/revisions/{{revision}}/{part}"
            for root in ("", "/api/v1")
            for part in ("", "differences/", "pdf/", "content/")
        ),
    ),
    *form("/projects/{project}/revisions/new/?study={unscored}", "facilitator", {"title": "A", "basis": "{basis}"}),
    api("GET", "projects/{project}/revisions/draft/", "viewer"),
    api("POST", "projects/{project}/revisions/", "facilitator", 201, {"title": "A", "study": "{unscored}"}),
]
ANALYSIS_ROUTES = PAGES + WORKSHOP_PAGES + API + WORKSHOP_API + JOBS + EVIDENCE + IMPROVING
