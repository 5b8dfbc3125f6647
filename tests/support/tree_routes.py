"""The routes of `faulttrees`, for `test_permissions.py`."""

from tests.support.gears import TWO_STAGE
from tests.support.routes import EDIT, NAME, Route, api, form, kept_and_deleted, press, reads, record
from tests.support.stored_trees import LEAK, OPEN_PSA, PUMPS, WHOLE_MODEL

TREE, CONCEPT = "fault-trees/{fault_tree}/", "concepts/{tree_concept}/"
SETTINGS = {**EDIT, "mission_time": 1, "cut_off": 0, "samples": 100, "seed": 1}
# For each kind of item: what the API takes, and what its form takes.
TREE_ITEMS = {
    "gates": ({}, {"type": "or"}),
    "basic-events": ({}, {"model": "probability"}),
    "house-events": ({}, {}),
    "common-cause-groups": ({}, {"model": "beta-factor", "factors": "0.1"}),
    "event-trees": (LEAK, {}),
}


def _key(plural):
    return plural.replace("-", "_")


def study_routes(kind, plural, concept, document):
    study = f"{plural}/{{{kind}}}/"
    return [
        *reads("viewer", f"/{study}"),
        press(f"/{study}analysis/", "facilitator"),
        api("GET", f"{concept}{plural}/", "viewer"),
        api("POST", f"{concept}{plural}/", "facilitator", 201, document),
        *record(kind, "facilitator", plural),
        *(api("GET", f"{study}{part}/", "viewer") for part in ("document", "result", "report")),
        api("POST", f"{study}report/", "viewer", 202),
        api("POST", f"{study}analysis/", "facilitator", 202),
    ]


def item_routes(study, items, query=""):
    for plural, (values, typed) in items.items():
        own, gone = (f"/{plural}/{{{prefix}{_key(plural)}}}/" for prefix in ("", "deleted_"))
        yield from form(f"/{study}{plural}/new/{query}", "facilitator", {**NAME, **typed})
        yield Route("GET", f"{own}edit/", "viewer")
        yield Route("POST", f"{own}edit/", "facilitator", 302, {**EDIT, **typed})
        yield from (press(f"{own}delete/", "facilitator"), press(f"{gone}restore/", "facilitator"))
        yield api("GET", f"{study}{plural}/", "viewer")
        yield api("POST", f"{study}{plural}/", "facilitator", 201, {**values, **NAME})
        yield from record(_key(plural), "facilitator", plural)


def ids_of_items(owner, study, items):
    ids = {}
    for plural, (values, _) in items.items():
        kept, gone = (owner.post(f"{study}{plural}/", **{**values, "name": f"{name} {plural}"})["id"] for name in "AB")
        owner.call("DELETE", f"{plural}/{gone}/")
        ids |= {_key(plural): kept, f"deleted_{_key(plural)}": gone}
    return ids


BARRIER = {"version": 1, "name": "Alarm", "source": "probability", "branching": "all"}
TREE_ROUTES = [
    *study_routes("fault_tree", "fault-trees", CONCEPT, PUMPS),
    *item_routes(TREE, TREE_ITEMS),
    *form(f"/{CONCEPT}fault-trees/new/", "facilitator", {**NAME, "start": "gate", "top": "Top"}),
    *reads("viewer", f"/{TREE}lists/", f"/{TREE}node/?name=Power", "/event-trees/{event_trees}/"),
    *reads("viewer", *(f"{root}/fault-trees/{{whole_tree}}/open-psa/" for root in ("", "/api/v1"))),
    *form(f"/{TREE}edit/", "facilitator", SETTINGS),
    *form(f"/{TREE}node/add/?name=No+flow", "facilitator", {"what": "house", **NAME}),
    *form(f"/{TREE}node/insert/?name=Power", "facilitator", {"type": "or", **NAME}),
    *form(f"/{TREE}node/develop/?name=Power", "facilitator", {}),
    *form(f"/{TREE}node/remove/?name=Power", "facilitator", {"way": "alone"}),
    *form("/basic-events/{basic_events}/link/", "facilitator", {"source": ""}),
    *form("/event-trees/{event_trees}/barrier/", "facilitator", BARRIER),
    *form("/event-trees/{event_trees}/path/", "facilitator", {"version": 1, "end_state": "Fine"}),
    *(press(f"/{each}/{{changed_{_key(each)}}}/undo/?version=2", "facilitator") for each in ("gates", "event-trees")),
    api("POST", f"{CONCEPT}open-psa/", "facilitator", 201, {"file": OPEN_PSA}),
    api("GET", "basic-events/{basic_events}/link/", "viewer"),
    api("PUT", "basic-events/{basic_events}/link/", "facilitator", 200, {"study": "{linked_gearbox}"}),
    api("DELETE", "basic-events/{basic_events}/link/", "facilitator", 204),
]


def ids_for_trees(team):
    ids = {"tree_concept": team.add_concept("Trees", team.add_project("Trees"))}
    owner, concept = team.owner, CONCEPT.format(**ids)
    ids |= kept_and_deleted(owner, "fault_tree", "fault-trees", f"{concept}fault-trees/", PUMPS)
    ids |= ids_of_items(owner, TREE.format(**ids), TREE_ITEMS)
    ids["whole_tree"] = owner.post(f"{concept}fault-trees/", **WHOLE_MODEL)["id"]
    for plural, change in (("gates", {"label": "Changed"}), ("event-trees", {"frequency": 3})):
        first = owner.all(f"fault-trees/{ids['whole_tree']}/{plural}/")[0]["id"]
        ids[f"changed_{_key(plural)}"] = owner.patch(f"{plural}/{first}/", **change)["id"]
    ids["linked_gearbox"] = owner.post(f"{concept}gearboxes/", **TWO_STAGE)["id"]
    owner.call("PUT", f"basic-events/{ids['basic_events']}/link/", {"study": ids["linked_gearbox"]})
    return ids
