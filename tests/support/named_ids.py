"""Every place where a request names a second object. `test_foreign_ids.py` tries each, and fails if one is missing.

`{source}` is an id in the project at hand. `{it.source}` is the one on trial.
"""

from dataclasses import dataclass, field
from types import SimpleNamespace

from tests.support.attachment_routes import attach, picture
from tests.support.documents import LOAD_STRENGTH
from tests.support.evidence import SAMPLE, SN_TESTS
from tests.support.gears import gearbox, part
from tests.support.routes import EDIT, NAME, TEXT
from tests.support.stored_drives import MOTOR_ENTRY, WINCH
from tests.support.stored_trees import PUMPS

RATINGS = {"severity": 2, "occurrence": 2, "detection": 2}


@dataclass(frozen=True)
class Place:
    method: str
    path: str
    body: dict = field(default_factory=dict)
    outcome: str = "refused"  # or "empty" for a filter, and "ignored" for what only selects on a page
    crosses: bool = False  # it may name an object in another project of the user's

    def __str__(self):
        return f"{self.method} {self.path} {self.body or ''}"


def api(method, path, body=None, **options):
    return Place(method, f"/api/v1/{path}", body or {}, **options)


def filters(path, **kinds):
    return [api("GET", f"{path}?{name}={{it.{kind}}}", outcome="empty") for name, kind in kinds.items()]


def post(path, body, **options):
    return Place("POST", path, body, **options)


def selects(path):
    return Place("GET", path, outcome="ignored")


def furnish(person, mark):
    """A project with an object of each kind that can be named. All their names hold `mark`."""

    def make(path, label, **body):
        return person.post(path.format(**ids), **{**body, "name": f"{mark} {label}"})["id"]

    def first(path):
        return person.all(path.format(**ids))[0]["id"]

    ids = {"user": person.user.pk}
    ids["project"] = make("projects/", "project")
    for name in ("concept", "rival_concept", "empty_concept"):
        ids[name] = make("projects/{project}/concepts/", name)
    tables, row = "concepts/{concept}/tables/", {"name": f"{mark} source"}
    for name in ("table", "debated_table", "scored_table"):
        ids[name] = make(tables, name, level="basic", sources=[row])
        ids[name.replace("table", "source")] = first(f"tables/{ids[name]}/sources/")
    ids["rival_table"] = make("concepts/{rival_concept}/tables/", "rival", level="basic", sources=[row])
    judged = [{"name": f"{mark} row {number}", "sensitivity": 1, "size": 0.8} for number in (1, 2)]
    pairs = [{"between": [each["name"] for each in judged], "rho": 0.5}]
    ids["weak"] = make(tables, "weak", level="enhanced", sources=judged, correlations=pairs, target=LOAD_STRENGTH)
    ids["row"], ids["other_row"] = (each["id"] for each in person.all(f"tables/{ids['weak']}/sources/"))

    ids["evidence"] = make("concepts/{concept}/evidence/", "evidence", **SAMPLE)
    ids["unused_evidence"] = make("concepts/{concept}/evidence/", "unused", **SAMPLE)
    ids["site"] = make("concepts/{concept}/evidence/", "site", settings={"kind": "sea-states"})
    ids["gauge"] = make("concepts/{concept}/evidence/", "gauge", settings={"kind": "monitoring"})
    ids["coupons"] = make("concepts/{concept}/evidence/", "coupons", **SN_TESTS)
    ids["sea_history"] = make("concepts/{concept}/evidence/", "history", settings={"kind": "load-history"})
    used = person.post(f"tables/{ids['weak']}/evidence/", evidence=ids["evidence"], placements=[{"offer": "scatter"}])
    ids["link"] = used["links"][0]["id"]
    person.post(f"evidence/{ids['evidence']}/data/", values=[3.4])
    effects = [{"what": "strength", "factor": 2}]
    ids["scenario"] = make("tables/{weak}/scenarios/", "scenario", effects=effects)
    for name in ("action", "other_action"):
        ids[name] = make("tables/{weak}/plan-actions/", name, effects=effects, cost=1)
    person.post(f"tables/{ids['weak']}/checks/")

    ids["worksheet"] = make("concepts/{concept}/worksheets/", "worksheet")
    ids["mode"] = make("worksheets/{worksheet}/failure-modes/", "mode", item=f"{mark} pump", cause=f"{mark} cause")
    in_room = [ids[name] for name in ("table", "debated_table", "scored_table")]
    ids["workshop"] = make("projects/{project}/workshops/", "workshop", tables=in_room)
    room = f"workshops/{ids['workshop']}/"
    ids["participant"], ids["voter"] = first(f"{room}participants/"), person.user.pk
    ids["card"], ids["other_card"] = (make(f"{room}cards/", name) for name in ("card", "other card"))
    items = [{"name": "Ice"}]
    ids["checklist"] = person.post(f"projects/{ids['project']}/checklists/", name=f"{mark} list", items=items)["key"]
    person.post(f"{room}comments/", source=ids["source"], text=f"{mark} remark")
    for name, table in (("round", "scored"), ("revealed", "debated")):
        ids[name] = person.post(f"tables/{ids[f'{table}_table']}/rounds/", workshop=ids["workshop"])["id"]
        person.post(f"rounds/{ids[name]}/votes/", votes=[{"source": ids[f"{table}_source"], "size": 2}])
    person.post(f"rounds/{ids['revealed']}/reveal/")
    for name in ("unrated", "rating", "rated"):
        sheet = make("concepts/{concept}/worksheets/", name, failure_modes=[{"name": f"{mark} mode"}])
        ids[f"{name}_worksheet"], ids[f"{name}_mode"] = sheet, first(f"worksheets/{sheet}/failure-modes/")
        if name != "unrated":
            ids[name] = person.post(f"worksheets/{sheet}/rounds/", workshop=ids["workshop"])["id"]
            person.post(f"rounds/{ids[name]}/votes/", votes=[{"failure_mode": ids[f"{name}_mode"], "severity": 5}])
    person.post(f"rounds/{ids['rated']}/reveal/")

    # With this many weaker parts, the first has no curve until it is asked for.
    group = {"name": f"{mark} group", "series": [part(f"{mark} weak {number}", life_h=1e3) for number in range(8)]}
    ids["gearbox"] = make("concepts/{concept}/gearboxes/", "box", **gearbox(part(f"{mark} part", life_h=8e3), group))
    ids["part"], ids["group"], *_ = (each["id"] for each in person.all(f"gearboxes/{ids['gearbox']}/parts/"))
    ids["tree"] = make("concepts/{concept}/fault-trees/", "tree", **PUMPS)
    ids["event"] = first("fault-trees/{tree}/basic-events/")
    ids["entry"] = make("projects/{project}/library-entries/", "entry", **MOTOR_ENTRY)
    ids["train"] = make("concepts/{concept}/drive-trains/", "train", **WINCH)
    ids["component"] = first("drive-trains/{train}/components/")
    ids["item"], ids["other_item"] = (make("projects/{project}/items/", name) for name in ("item", "other item"))
    ids["limit_state"] = make("projects/{project}/limit-states/", "state", item=ids["item"], limit_class="ULS")
    about = {"subject_type": "source", "subject_id": ids["source"]}
    ids["task"] = make("projects/{project}/actions/", "task", assignee=ids["user"], **about)
    person.post(f"projects/{ids['project']}/findings/", text=f"{mark} finding", **{**about, "subject_id": ids["row"]})
    attach(person, ids["project"], f"{mark} file", **about)
    ids["logo"] = attach(person, ids["project"], f"{mark} logo.png", picture())["id"]
    ids["second_project"] = make("projects/", "second project")
    ids["free_task"] = make("projects/{project}/actions/", "free task")
    ids["shared"] = make("projects/{project}/shared-sources/", "shared")
    for name in ("namesake", "other_namesake"):
        ids[name] = first(f"tables/{make(tables, name, level='basic', sources=[{'name': f'{mark} shared'}])}/sources/")
    ids["placeable"] = make(tables, "shaft fatigue", level="basic")
    ids["basis"] = person.get(f"projects/{ids['project']}/revisions/draft/?study={ids['table']}")["basis"]
    return SimpleNamespace(**ids)


ROOM, ROUNDS, WEAK = "workshops/{workshop}/", "tables/{table}/rounds/", "tables/{weak}/"
EFFECTS = {"effects": [{"what": "size", "source": "{it.row}", "to": 0.1}]}
EXCLUDES = {"excludes": ["{it.other_action}"]}
SCORES = {"sensitivity": 3, "size": 4}
SCATTER = {"offer": "scatter"}
LIMIT_STATE = {**NAME, "item": "{it.other_item}", "limit_class": "FLS"}

ABOUT = {"subject_type": "source", "subject_id": "{it.source}"}
ABOUT_QUERY = "?subject_type=source&subject_id={it.source}"
API = [
    api("PATCH", "projects/{project}/report-template/", {"logo": "{it.logo}"}),
    api("POST", "projects/{second_project}/report-template/take/", {"project": "{it.project}"}, crosses=True),
    *filters("projects/{project}/attachments/", study="table"),
    api("POST", f"projects/{{project}}/attachments/{ABOUT_QUERY}&filename=Notes.txt", TEXT),
    *filters("projects/{project}/findings/", study="weak"),
    api("POST", "projects/{project}/findings/", {**TEXT, **ABOUT}),
    api("POST", "projects/{project}/preparations/", {"title": "A", "study": "{it.table}"}),
    *filters("projects/{project}/actions/", assignee="user", study="table"),
    api("POST", "projects/{project}/actions/", {**NAME, **ABOUT}),
    api("POST", "projects/{project}/actions/", {**NAME, "assignee": "{it.user}"}),
    api("POST", f"{ROOM}actions/", {**NAME, "due": "2027-01-31", "assignee": "{it.user}"}),
    api("PATCH", "actions/{free_task}/", {"assignee": "{it.user}"}),
    api("POST", "worksheets/{worksheet}/copy/", {"concept": "{it.concept}"}, crosses=True),
    api("PUT", "failure-modes/{mode}/verification/", {"limit_state": "{it.limit_state}"}),
    api("PUT", "failure-modes/{mode}/verification/", {"study": "{it.table}"}),
    api("POST", "tables/{table}/copy/", {"concept": "{it.concept}"}, crosses=True),
    api("POST", "tables/{table}/sources/bulk/", {"update": [{"id": "{it.source}", **NAME}]}),
    api("POST", "tables/{table}/sources/bulk/", {"create": [NAME], "delete": ["{it.source}"]}),
    api("POST", "failure-modes/{mode}/source/", {"table": "{it.table}"}),
    api("POST", "projects/{project}/workshops/", {**NAME, "tables": ["{it.table}"]}),
    api("PATCH", ROOM, {"worksheet": "{it.worksheet}"}),
    api("PUT", f"{ROOM}tables/", {"tables": ["{debated_table}", "{scored_table}", "{it.rival_table}"]}),
    api("POST", f"{ROOM}hand-over/", {"participant": "{it.participant}"}),
    api("POST", f"{ROOM}comments/", {**TEXT, "source": "{it.source}"}),
    api("POST", f"{ROOM}checklists/", {"checklist": "{it.checklist}", "name": "Ice"}),
    *(api("POST", f"{ROOM}cards/", {**NAME, key: "{it.card}"}) for key in ("parent", "duplicate_of")),
    *(api("PATCH", "cards/{other_card}/", {key: "{it.card}"}) for key in ("parent", "duplicate_of")),
    api("POST", "cards/{card}/source/", {"tables": ["{it.table}"]}),
    api("POST", ROUNDS, {"workshop": "{it.workshop}"}),
    api("POST", ROUNDS, {"tables": ["{it.rival_table}"]}),
    api("POST", ROUNDS, {"concepts": ["{it.empty_concept}"]}),
    api("POST", ROUNDS, {"sources": ["{it.source}"]}),
    api("POST", "worksheets/{unrated_worksheet}/rounds/", {"workshop": "{it.workshop}"}),
    api("POST", "worksheets/{unrated_worksheet}/rounds/", {"failure_modes": ["{it.unrated_mode}"]}),
    api("POST", "rounds/{rating}/votes/", {"votes": [{"failure_mode": "{it.rating_mode}", **RATINGS}]}),
    api("POST", "rounds/{rated}/settle/", {"scores": [{"failure_mode": "{it.rated_mode}", **RATINGS}]}),
    *filters("rounds/{rated}/votes/", failure_mode="rated_mode"),
    api("POST", "rounds/{round}/votes/", {"votes": [{"source": "{it.scored_source}", **SCORES}]}),
    api("POST", "rounds/{revealed}/settle/", {"scores": [{"source": "{it.debated_source}", **SCORES}]}),
    api(
        "POST", f"{WEAK}evidence/", {"evidence": "{it.unused_evidence}", "placements": [{**SCATTER, "source": "{row}"}]}
    ),
    api(
        "POST", f"{WEAK}evidence/", {"evidence": "{unused_evidence}", "placements": [{**SCATTER, "source": "{it.row}"}]}
    ),
    api("PUT", "evidence/{sea_history}/site/", {"site": "{it.site}"}),
    api("PATCH", "evidence/{gauge}/follows/", {"curve": "{it.coupons}"}),
    api("PATCH", "evidence/{gauge}/follows/", {"monitored": "{it.weak}"}),
    api("POST", f"{WEAK}evidence/accept/", {"links": ["{it.link}"]}),
    api("POST", f"{WEAK}what-if/", EFFECTS),
    api("POST", f"{WEAK}scenarios/", {**NAME, **EFFECTS}),
    api("PATCH", "scenarios/{scenario}/", EFFECTS),
    api("POST", f"{WEAK}plan-actions/", {**NAME, "cost": 1, **EFFECTS}),
    api("POST", f"{WEAK}plan-actions/", {**NAME, "cost": 1, "effects": [{"what": "load", "to": 0.5}], **EXCLUDES}),
    *(api("PATCH", "plan-actions/{action}/", body) for body in (EFFECTS, EXCLUDES)),
    api("POST", "projects/{project}/revisions/", {"title": "A", "study": "{it.table}"}),
    api("GET", "projects/{project}/revisions/draft/?study={it.table}"),
    api("POST", "gearboxes/{gearbox}/parts/", {"node": part("New"), "parent": "{it.group}"}),
    api("POST", "gearbox-parts/{part}/move/", {"parent": "{it.group}"}),
    api("PUT", "gearbox-parts/{part}/life/", {"study": "{it.worksheet}"}),
    api("PUT", "basic-events/{event}/link/", {"study": "{it.gearbox}"}),
    api("PUT", "basic-events/{event}/link/", {"failure_mode": "{it.mode}"}),
    api("PUT", "basic-events/{event}/failure-data/", {"entry": "{it.entry}", "mode": "broken", "phase": "start"}),
    api("POST", "drive-trains/{train}/copy/", {**NAME, "concept": "{it.concept}"}),
    *(
        api(method, path, {**NAME, **body})
        for method, path in (("POST", "projects/{project}/items/"), ("PATCH", "items/{other_item}/"))
        for body in ({"parent": "{it.item}"}, {"absent_from": ["{it.concept}"]})
    ),
    api("POST", "projects/{project}/limit-states/", LIMIT_STATE),
    api("PATCH", "limit-states/{limit_state}/", LIMIT_STATE),
    api("POST", "projects/{project}/structure/", {"worksheet": "{it.worksheet}"}),
    api("POST", "projects/{project}/structure/suggestions/", {"studies": ["{it.placeable}"]}),
    *(api("PATCH", "studies/{table}/place/", {key: f"{{it.{key}}}"}) for key in ("item", "limit_state")),
    api("PATCH", "studies/{table}/place/", {"also_serves": ["{it.rival_concept}"]}),
    api("POST", "sources/{namesake}/sharing/", {**NAME, "sources": ["{it.other_namesake}"]}),
    api("POST", "shared-sources/{shared}/use/", {"sources": ["{it.namesake}"]}),
    api("POST", "shared-sources/{shared}/use/", {"tables": ["{it.table}"]}),
    api("PUT", "shared-sources/{shared}/evidence/", {"evidence": "{it.evidence}", **SCATTER}),
    *filters("concepts/{concept}/tables/", project="project", concept="concept"),
    *filters("projects/{project}/changes/", study="table", actor="user"),
    api("GET", "projects/{project}/changes/?subject_id={it.source}&subject_type=source", outcome="empty"),
    *filters(f"{ROOM}comments/", source="source"),
    *filters("rounds/{revealed}/votes/", source="debated_source", voter="voter"),
    *(
        api("GET", f"{path}?{name}={{it.{kind}}}", outcome="empty", crosses=True)
        for path, name, kind in (
            ("tables/", "project", "project"),
            ("tables/", "concept", "concept"),
            ("jobs/", "project", "project"),
            ("jobs/", "study", "weak"),
        )
    ),
]

ACTION = {**NAME, "cost": 1, "what_0": "load", "how_0": "to", "value_0": 0.5}
ACTION_PAGES = {f"/{WEAK}plan-actions/new/": ACTION, "/plan-actions/{action}/edit/": {**ACTION, "seen": "{}"}}
MOTOR = {**NAME, "node_0": "shaft", "library": "{it.entry}"}

PAGES = [
    post("/projects/{project}/report-template/edit/", {"seen": "{}", "logo": "{it.logo}"}),
    post("/projects/{second_project}/report-template/take/", {"project": "{it.project}"}, crosses=True),
    Place("GET", "/projects/{project}/attachments/?on=source-{it.source}"),
    Place("GET", "/projects/{project}/attachments/new/?on=source-{it.source}"),
    post(f"/projects/{{project}}/findings/new/{ABOUT_QUERY}", TEXT),
    post("/projects/{project}/preparations/new/?study={it.table}", {"title": "A", "basis": "{it.basis}"}),
    post(f"/projects/{{project}}/actions/new/{ABOUT_QUERY}", NAME),
    post("/sources/{namesake}/share/", {"shared": "{it.shared}"}),
    post("/sources/{namesake}/share/", {**NAME, "shared": "new", "sources": ["{it.other_namesake}"]}),
    post("/shared-sources/{shared}/use/", {"sources": ["{it.namesake}"]}),
    post("/shared-sources/{shared}/use/", {"tables": ["{it.table}"]}),
    post("/shared-sources/{shared}/evidence/", {"offer": "{it.evidence}:scatter"}),
    post("/projects/{project}/structure/new/", {"worksheet": "{it.worksheet}"}),
    post("/projects/{project}/structure/suggestions/", {"values": {"studies": ["{it.placeable}"]}}),
    post("/studies/{table}/place/", {"seen": "{}", "place": "limit_state-{it.limit_state}"}),
    post("/items/{other_item}/edit/", {**EDIT, "parent": "{it.item}"}),
    post("/limit-states/{limit_state}/edit/", {**EDIT, **LIMIT_STATE}),
    post("/limit-states/{limit_state}/tables/{it.concept}/", {**NAME, "level": "basic"}),
    post("/worksheets/{worksheet}/copy/", {**NAME, "concept": "{it.concept}"}),
    post("/failure-modes/{mode}/verification/", {"seen": "{}", "verifier": "study-{it.table}"}),
    post("/tables/{table}/copy/", {**NAME, "concept": "{it.concept}", "take": "everything"}, crosses=True),
    post(f"/{WEAK}signs/", {"{it.row}": -1, "{other_row}": 1}),
    post("/failure-modes/{mode}/source/", {"table": "{it.table}"}),
    post("/projects/{project}/workshops/new/", {**NAME, "tables": ["{it.table}"]}),
    post(f"/{ROOM}tables/", {"tables": ["{debated_table}", "{scored_table}", "{it.rival_table}"]}),
    post(f"/{ROOM}set/", {"values": {"worksheet": "{it.worksheet}"}}),
    post(f"/{ROOM}hand-over/", {"values": {"participant": "{it.participant}"}}),
    post(f"/{ROOM}take-item/", {"values": {"checklist": "{it.checklist}", "name": "Ice"}}),
    Place("GET", f"/{ROOM}comments/{{it.source}}/"),
    post(f"/{ROOM}comments/{{it.source}}/", TEXT),
    *(post("/cards/{other_card}/", {**EDIT, key: "{it.card}"}) for key in ("parent", "duplicate_of")),
    *(post("/cards/{other_card}/place/", {"values": {key: "{it.card}"}}) for key in ("parent", "duplicate_of")),
    post(f"/{ROUNDS}new/", {"pace": "paced", "workshop": "{it.workshop}"}),
    post(f"/{ROUNDS}new/", {"pace": "paced", "beside": ["tables:{it.rival_table}"]}),
    post(f"/{ROUNDS}new/", {"pace": "paced", "beside": ["concepts:{it.empty_concept}"]}),
    selects(f"/{ROUNDS}new/?workshop={{it.workshop}}"),
    post("/worksheets/{unrated_worksheet}/rounds/new/", {"pace": "paced", "workshop": "{it.workshop}"}),
    post("/rounds/{rating}/vote/", {"failure_mode": "{it.rating_mode}", **RATINGS}),
    post("/rounds/{rated}/settle/", {"failure_mode": "{it.rated_mode}", "seen": "{}", **RATINGS}),
    post("/rounds/{round}/vote/", {"source": "{it.scored_source}", **SCORES}),
    post("/rounds/{revealed}/settle/", {"source": "{it.debated_source}", "seen": "{}", **SCORES}),
    selects(f"/{ROOM}room/?round={{it.round}}"),
    selects(f"/{ROOM}people/?round={{it.round}}"),
    Place("GET", f"/{WEAK}evidence/{{it.unused_evidence}}/"),
    post(f"/{WEAK}evidence/{{it.unused_evidence}}/", {"offer:scatter": "{row}"}),
    post(f"/{WEAK}evidence/{{unused_evidence}}/", {"offer:scatter": "{it.row}"}),
    post("/evidence/{sea_history}/site/", {"site": "{it.site}"}),
    post("/evidence/{gauge}/follows/", {"curve": "{it.coupons}"}),
    post("/evidence/{gauge}/follows/", {"monitored": "{it.weak}"}),
    post(f"/{WEAK}evidence/accept/", {"values": {"links": ["{it.link}"]}}),
    selects(f"/{WEAK}what-if/?size-{{it.row}}=0.1"),
    post(f"/{WEAK}scenarios/new/?size-{{it.row}}=0.1", NAME),
    *(post(path, {**body, "what_0": "size-{it.row}"}) for path, body in ACTION_PAGES.items()),
    *(post(path, {**body, **EXCLUDES}) for path, body in ACTION_PAGES.items()),
    Place("GET", "/projects/{project}/revisions/new/?study={it.table}"),
    post("/projects/{project}/revisions/new/?study={it.table}", {"title": "A", "basis": "{it.basis}"}),
    selects("/gearboxes/{gearbox}/?part={it.part}"),
    selects("/gearboxes/{gearbox}/parts/new/?parent={it.group}"),
    post("/gearboxes/{gearbox}/parts/new/", {**NAME, "what": "gear-pair", "parent": "{it.group}"}),
    post("/gearbox-parts/{part}/move/", {"parent": "{it.group}"}),
    post("/gearbox-parts/{part}/move/", {"values": {"parent": "{it.group}"}}),
    post("/gearbox-parts/{part}/life/", {"study": "{it.worksheet}"}),
    post("/basic-events/{event}/link/", {"source": "study-{it.gearbox}"}),
    post("/basic-events/{event}/link/", {"source": "failure_mode-{it.mode}"}),
    post("/basic-events/{event}/failure-data/", {"figure": "{it.entry}-1-broken-start"}),
    post("/drive-trains/{train}/copy/", {**NAME, "concept": "{it.concept}"}),
    post("/drive-trains/{train}/components/new/?type=motor", MOTOR),
    post("/components/{component}/edit/", {**MOTOR, "seen": "{}"}),
]
