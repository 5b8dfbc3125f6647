"""Every form, with two edits to it or the reason that it needs none. `test_lost_edits.py` tries each."""

from dataclasses import dataclass, field

from tests.support.attachment_routes import attach
from tests.support.documents import GUST, LOAD_CODE, LOAD_STRENGTH, correlations, table
from tests.support.evidence import FACTORS, SAMPLE
from tests.support.gears import SPLIT_PATH, TWO_STAGE, rack
from tests.support.report_routes import add_chapter
from tests.support.seas import add_site_and_history
from tests.support.service import add_monitoring
from tests.support.stored_drives import MOTOR_ENTRY, WINCH
from tests.support.stored_trees import WHOLE_MODEL


@dataclass(frozen=True)
class Edits:
    """What is typed into the fields. Where several fields make up one stored value, the edits are to those."""

    path: str
    theirs: dict
    mine: dict = field(default_factory=dict)  # in other fields
    rival: dict = field(default_factory=dict)  # in the same fields as theirs, where a third value is possible
    start_again: bool = False  # after any change the form refuses, and says to open it again

    def __str__(self):
        return f"{self.path} {', '.join(self.theirs)}"


def edits(path, name, theirs, rival=None, /, start_again=False, **mine):
    return Edits(path, {name: theirs}, mine, {} if rival is None else {name: rival}, start_again)


def named(path, **mine):
    return edits(path, "name", "Theirs", "Rival", **mine)


TEXT = {"description": "Mine"}
EDITED = [
    named("/projects/{project}/edit/", **TEXT),
    named("/concepts/{concept}/edit/", **TEXT),
    edits("/concepts/{concept}/edit/", "reason", "Theirs", "Rival", name="Mine"),
    named("/shared-sources/{shared}/edit/", basis="Mine"),
    edits("/shared-sources/{shared}/edit/", "number", "0.25", "0.3", score="4"),
    named("/items/{item}/edit/", readiness="4"),
    named("/limit-states/{limit_state}/edit/", limit_class="FLS"),
    edits("/studies/{table}/place/", "place", "item-{item}", "limit_state-{limit_state}"),
    edits("/members/{member}/role/", "role", "scorer", "facilitator"),
    named("/tables/{table}/edit/", **TEXT),
    edits("/tables/{table}/target/", "load", "1.25", "1.5", strength="4"),
    edits("/tables/{table}/target/", "z", "2.33", "2", required_index="3"),
    Edits("/tables/{table}/target/", {"extra": "factor", "extra_factor": "1.5"}, {"z": "2"}),
    edits("/tables/{table}/code/", "load_factor", "1.4", "1.5", characteristic_load="1.3"),
    edits("/tables/{table}/adjustments/", "factor_0", "1.2", "1.3", reason_0="Mine"),
    edits("/tables/{table}/improvements/", "improvements", "Theirs", "Rival"),
    edits("/tables/{table}/correlations/", "rho_0", "0.3", "0.4", rho_1="-0.2"),
    Edits("/tables/{table}/correlations/", {"first_2": "A", "second_2": "C", "rho_2": "0.1"}, {"rho_0": "0.3"}),
    Edits("/tables/{table}/signs/", {"{a}": "-1"}, {"{b}": "-1"}),
    named("/sources/{a}/", rationale="Mine"),
    edits("/sources/{a}/sensitivity/", "sensitivity", "2", "3", rationale="Mine"),
    edits("/sources/{b}/size/", "low", "0.8", "0.7", high="1.3"),
    edits("/sources/{a}/group/", "name", "Theirs", "Rival", start_again=True),
    edits("/sources/{variable}/variable/", "mean", "12", "13", sd="2"),
    named("/worksheets/{worksheet}/edit/", **TEXT),
    edits("/worksheets/{worksheet}/scales/", "severity_scale", "a:\r\nb:", "c:\nd:", detection_scale="e:\r\nf:"),
    edits("/worksheets/{worksheet}/zones/", "tolerable_from_9", "2", "3", unacceptable_from_10="1"),
    edits("/failure-modes/{mode}/verification/", "verifier", "study-{table}", "limit_state-{limit_state}"),
    named("/workshops/{workshop}/rename/"),
    edits("/workshops/{workshop}/tables/", "tables", "{table}"),
    named("/cards/{card}/", group="Mine"),
    named("/checklists/{checklist}/edit/", items="Mine"),
    edits("/projects/{project}/report-template/edit/", "company", "Theirs", "Rival", document_number="Mine"),
    edits("/projects/{project}/report-template/extents/", "study_{table}", "brief", "left-out"),
    named("/report-chapters/{chapter}/edit/", text="Mine"),
    edits("/attachments/{attachment}/edit/", "caption", "Theirs", "Rival"),
    named("/actions/{action}/", owner="Mine"),
    edits("/projects/{project}/sign-off-rules/", "three_signers", "on", closed_findings="on"),
    edits("/evidence/{sample}/settings/", "unit", "kN", "MN", exponent="3"),
    edits("/evidence/{site}/settings/", "return_periods", "25; 50", "10", peak_enhancement="2"),
    edits("/evidence/{sea_history}/site/", "site", "{site}"),
    edits("/evidence/{gauge}/follows/", "curve", "{coupons}"),
    edits("/evidence/{experiment}/responses/", "run_0", "5", "6", run_1="9"),
    edits("/datasets/{history}/edit/", "condition_duration", "700", "800", condition_name="Mine"),
    named("/scenarios/{scenario}/edit/", **TEXT),
    edits("/plan-actions/{plan_action}/edit/", "value_0", "3", "4", value_1="0.5"),
    edits("/tooth-studies/{tooth}/edit/", "overload", "1.5", "1.75", surface="0.7"),
    edits("/tooth-studies/{tooth}/edit/", "overload_high", "1.3", "1.4", velocity_sd="0.5"),
    edits("/tooth-studies/{tooth}/edit/", "force_N", "210000", "220000", surface_high="0.8"),
    edits("/gearboxes/{gearbox}/edit/", "design_life_h", "6000", "7000", **TEXT),
    edits("/gearboxes/{gearbox}/spectrum/", "reference_torque_Nm", "110", "120", reference_speed_rpm="900"),
    edits("/gearboxes/{gearbox}/curve/?name=Own", "points", "1000; 3\r\n10000; 1", "1; 2\n2; 1", endurance_limit="on"),
    edits("/gearbox-parts/{bearing}/", "rating_N", "40000", "50000", load_N="2000"),
    edits("/gearbox-parts/{bearing}/move/", "parent", "{Left}", "{Paths}"),
    edits("/fault-trees/{tree}/edit/", "samples", "200", "300", seed="7"),
    edits("/gates/{gates}/edit/", "type", "and", "xor", label="Mine"),
    edits("/basic-events/{event}/edit/", "rate", "0.002", "0.003", repair_time="12"),
    edits("/basic-events/{event}/link/", "source", "study-{gearbox}", "study-{other_gearbox}"),
    named("/house-events/{house-events}/edit/", state="on"),
    edits("/common-cause-groups/{common-cause-groups}/edit/", "factors", "0.2", "0.3", name="Mine"),
    edits("/event-trees/{event-trees}/edit/", "frequency", "3", "4", name="Mine"),
    edits("/event-trees/{event-trees}/barrier/?name=Cooling", "gate", "Power", "Pump A", start_again=True),
    edits("/event-trees/{event-trees}/path/?path=0", "end_state", "Theirs", "Rival", start_again=True),
    edits("/drive-trains/{train}/edit/", "rest_h", "200", "300", action_h="2"),
    edits("/drive-trains/{train}/costs/", "investment", "1000", "2000", real_rate="3"),
    edits("/components/{brake}/edit/", "broken_rest", "0.002", "0.003", broken_repair="12"),
    edits("/functions/{function}/edit/", "cost_per_failure", "10", "20", name="Mine"),
    edits("/library-entries/{entry}/edit/", "broken_start", "0.02", "0.03", broken_repair="12"),
]

# By the names of their routes. So is every form whose name ends in "-new" or "-delete".
NOT_EDITS = {
    "adds one step to a record that never changes": "finding-reply finding-close finding-reopen preparation-check "
    "preparation-release preparation-withdraw library-withdraw",
    "adds to what is there, or starts work": "invite study-import archive-restore table-promote table-copy sources-add "
    "fmea-copy failuremode-source source-comment room-comments table-checks evidence-data "
    "gearboxpart-add node-add node-insert report-template-take "
    "source-share sharedsource-use sharedsource-evidence concept-copy drive-train-copy workshop-renew",
    "is about the user alone": "forgotten reset setup sign-in join account-email account-name account-password "
    "room-code room-join room-me",
    "confirms one step, and carries no values": "member-remove admission round-reveal round-close node-develop "
    "fmea-scales-share node-remove selected-component-remove study-doubts",
    "is refused once the link has changed; see `test_linked_lives.py`": "gearboxpart-life",
    "replaces values by those that the user chooses, and says so": "library-take event-data",
    "names its subject, and is refused once that is renamed": "selected-node selected-node-join",
    "previews what it replaces, and is refused if that has changed": "table-import fmea-import gearbox-import "
    "library-import library-publish library-newer fault-tree-data "
    "scenario-apply planaction-apply",
    "is refused if a value that it would replace has changed; see `test_units_in_conflicts.py`": "evidence-use",
}


def _tables(team):
    owner = team.owner
    limits = {"method": "range", "low": 0.9, "high": 1.1}
    rows = table("enhanced", (1, 0.3, {"group": "x"}), (1, limits), (1, 0.2), requirement={"code": LOAD_CODE})
    rows["target"] = {**LOAD_STRENGTH, "adjustments": [GUST]}
    pk, (a, b, _) = team.add_table({**rows, "correlations": correlations(AB=0.2, BC=0.1)})
    formula, _ = team.add_table(table("probabilistic", target={"type": "formula", "formula": "x - 1"}))
    variable = {"symbol": "x", "distribution": "normal", "mean": 10, "sd": 1}
    effects = {"name": "Larger", "effects": [{"what": "strength", "factor": 2}, {"what": "load", "factor": 0.9}]}
    return {
        "table": pk,
        "a": a,
        "b": b,
        "variable": owner.post(f"tables/{formula}/sources/", name="X", variable=variable)["id"],
        "scenario": owner.post(f"tables/{pk}/scenarios/", **effects)["id"],
        "plan_action": owner.post(f"tables/{pk}/plan-actions/", **effects, cost=1)["id"],
    }


def _gears_and_trees(owner, concept):
    curve = {"name": "Own", "points": [{"cycles": 1e3, "stress": 2}, {"cycles": 1e4, "stress": 1}]}
    gearbox = owner.post(f"{concept}gearboxes/", **SPLIT_PATH, curves=[curve])["id"]
    tree = owner.post(f"{concept}fault-trees/", **WHOLE_MODEL)["id"]
    train = owner.post(f"{concept}drive-trains/", **WINCH)["id"]
    wear = {"name": "Wear", "model": {"type": "rate", "rate": 1e-3, "repair_time": 8}}
    return {
        "tooth": owner.post(f"{concept}tooth-studies/", **rack())["id"],
        "gearbox": gearbox,
        "other_gearbox": owner.post(f"{concept}gearboxes/", **TWO_STAGE)["id"],
        **{each["name"]: each["id"] for each in owner.all(f"gearboxes/{gearbox}/parts/")},
        "tree": tree,
        "event": owner.post(f"fault-trees/{tree}/basic-events/", **wear)["id"],
        **{
            plural: owner.all(f"fault-trees/{tree}/{plural}/")[0]["id"]
            for plural in ("gates", "house-events", "common-cause-groups", "event-trees")
        },
        "train": train,
        "brake": owner.all(f"drive-trains/{train}/components/")[1]["id"],
        "function": owner.all(f"drive-trains/{train}/functions/")[0]["id"],
    }


def things_to_edit(team):
    owner, project, concept = team.owner, f"projects/{team.project.pk}/", f"concepts/{team.concept}/"
    workshop = team.add_workshop()
    loads = {"kind": "load-history", "values": [0, 5, -3, 4], "duration": 600, "exponent": 3}
    history = owner.post(f"{concept}evidence/", **loads)["id"]
    return {
        **_tables(team),
        **add_site_and_history(owner, team.concept),
        **add_monitoring(owner, team.concept),
        **_gears_and_trees(owner, concept),
        "project": team.project.pk,
        "concept": team.concept,
        "member": team.membership("viewer"),
        "worksheet": (sheet := owner.post(f"{concept}worksheets/")["id"]),
        "mode": owner.post(f"worksheets/{sheet}/failure-modes/", name="Breaks")["id"],
        "workshop": workshop,
        "card": owner.post(f"workshops/{workshop}/cards/", name="Rust")["id"],
        "checklist": owner.post(f"{project}checklists/", name="Ours", items=[{"name": "Rust"}])["id"],
        "action": owner.post(f"workshops/{workshop}/actions/", name="Test", owner="Lab", due="2027-01-31")["id"],
        "sample": owner.post(f"{concept}evidence/", **SAMPLE)["id"],
        "experiment": owner.post(f"{concept}evidence/", settings={"kind": "factorial", "factors": FACTORS})["id"],
        "history": owner.all(f"evidence/{history}/data/")[0]["id"],
        "item": (item := owner.post(f"{project}items/", name="Line")["id"]),
        "limit_state": owner.post(f"{project}limit-states/", name="Storm", item=item, limit_class="ULS")["id"],
        "chapter": add_chapter(owner, team.project.pk),
        "attachment": attach(owner, team.project.pk)["id"],
        "shared": owner.post(f"{project}shared-sources/", name="Wave model", size=0.1)["id"],
        "entry": owner.post(f"{project}library-entries/", **MOTOR_ENTRY)["id"],
    }
