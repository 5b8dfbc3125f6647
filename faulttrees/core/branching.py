"""The steps by which an event tree is edited. Each takes its keys, and gives those that change."""

from collections.abc import Mapping
from typing import Any

from analyses.core.errors import Refused, quote
from faulttrees.core.document import FAILURE, SUCCESS

Keys = Mapping[str, Any]


def _forked(path: Keys, barrier: str) -> list[Keys]:
    """The success keeps the end state, and the failure is yet to be given one."""
    return [
        {"steps": [*path["steps"], {"event": barrier, "state": state}], "end_state": end}
        for state, end in ((SUCCESS, path["end_state"]), (FAILURE, ""))
    ]


def barriers_ahead(tree: Keys, number: int) -> list[str]:
    """Those at which a path could still branch."""
    names = [each["name"] for each in tree["functional_events"]]
    passed = [names.index(step["event"]) for step in tree["paths"][number]["steps"] if step["event"]]
    return names[max(passed, default=-1) + 1 :]


def with_barrier(tree: Keys, barrier: Keys, branching: str) -> Keys:
    """It comes last. `branching` is all, failed (the paths on which every barrier so far has), succeeded or none."""
    wanted = {"failed": {FAILURE}, "succeeded": {SUCCESS}}

    def branches(path: Keys) -> bool:
        states = {step["state"] for step in path["steps"] if step["event"]}
        return branching == "all" or (branching in wanted and states <= wanted[branching])

    paths = tree["paths"] or [{"steps": [], "end_state": ""}]
    forked = [each for path in paths for each in (_forked(path, barrier["name"]) if branches(path) else [path])]
    return {"functional_events": [*tree["functional_events"], barrier], "paths": forked}


def with_barrier_changed(tree: Keys, name: str, barrier: Keys) -> Keys:
    def renamed(step: Keys) -> Keys:
        return {**step, "event": barrier["name"]} if step["event"] == name else step

    return {
        "functional_events": [barrier if each["name"] == name else each for each in tree["functional_events"]],
        "paths": [{**path, "steps": list(map(renamed, path["steps"]))} for path in tree["paths"]],
    }


def without_barrier(tree: Keys, name: str) -> Keys:
    """Of each fork at it, the first branch stays."""
    kept: dict[tuple[str, ...], str] = {}
    paths = []
    for path in tree["paths"]:
        states = [step["state"] for step in path["steps"]]
        at = next((index for index, step in enumerate(path["steps"]) if step["event"] == name), None)
        if at is None or kept.setdefault(tuple(states[:at]), states[at]) == states[at]:
            paths.append({**path, "steps": [step for step in path["steps"] if step["event"] != name]})
    return {"functional_events": [each for each in tree["functional_events"] if each["name"] != name], "paths": paths}


def with_path_changed(tree: Keys, number: int, end_state: str, branch_at: str = "") -> Keys:
    path = {**tree["paths"][number], "end_state": end_state}
    if branch_at and branch_at not in barriers_ahead(tree, number):
        raise Refused.because(f"This path cannot branch at {quote(branch_at)}.", "branch_at")
    own = _forked(path, branch_at) if branch_at else [path]
    return {"paths": [*tree["paths"][:number], *own, *tree["paths"][number + 1 :]]}


def without_last_fork(tree: Keys, number: int) -> Keys:
    """All that parts from the path at its last fork is joined to it, and gets its end state."""
    own = tree["paths"][number]
    at = max((index for index, step in enumerate(own["steps"]) if step["event"]), default=None)
    if at is None:
        raise Refused.because("This path does not branch anywhere.")
    trunk = own["steps"][:at]
    joined = {"steps": trunk, "end_state": own["end_state"]}
    return {
        "paths": [
            joined if path is own else path for path in tree["paths"] if path is own or path["steps"][:at] != trunk
        ]
    }
