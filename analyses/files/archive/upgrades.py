"""From each released format of an archive to the next. The data are not checked yet.

An upgrade is given a few rows of one part at a time. What needs several parts at once belongs in `COMPLETIONS`.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from analyses.core.improvement.earlier_plans import recall_applied

# By part: the keys that its rows gained, with the values that earlier rows get.
_GAINED_IN_VERSION_2: dict[str, dict[str, Any]] = {
    "sources": {"side": None},
    "scenarios": {"applied_at": None, "alterations": []},
    "plan_actions": {"applied_at": None, "alterations": [], "plans": []},
    "fault_trees": {"origin_version": ""},
    "gearbox_parts": {"identifier": "", "life_source": None},
    "worksheets": {"own_columns": [], "severity_scale": [], "occurrence_scale": [], "detection_scale": [], "zones": []},
    "failure_modes": {"identifier": "", "own": {}, "local_effect": ""},
    "rounds": {"worksheet": None, "admits_new": False},
    "questions": {"kind": "source", "failure_mode": None},
    "votes": {"mean": None, "severity": None, "occurrence": None, "detection": None},
    "studies": {"carried_doubts": [], "cut_links": []},
    "revisions": {"label": ""},
    "evidence": {"site": None, "curve": None, "monitored": None},
    "concepts": {"decision": "candidate", "reason": ""},
}
_PARTS_NEW_IN_VERSION_2 = ["items", "limit_states", "placements", "shared_sources", "shared_rows", "saved_readings"]
_PARTS_NEW_IN_VERSION_2 += ["sign_off_rules", "preparations", "signatures", "findings", "replies"]
_PARTS_NEW_IN_VERSION_2 += ["stored_files", "attachments"]
_PARTS_NEW_IN_VERSION_2 += ["inspections"]
_PARTS_NEW_IN_VERSION_2 += ["verifications"]
_PARTS_NEW_IN_VERSION_2 += ["report_templates", "report_chapters", "report_extents"]


def _in_the_register(action: dict[str, Any]) -> dict[str, Any]:
    """A workshop's action. Its project is filled in when all parts are read."""
    blank = dict.fromkeys(("subject_type", "subject_name", "outcome", "closed_by", "place", "wording"), "")
    unset = dict.fromkeys(("study", "assignee", "closed_at"))
    row = {**blank, **unset, "project": 1, "subject_id": 0, "is_withdrawn": False, **action}
    state = "done" if row.pop("done", False) is True else "open"
    return {**row, "state": state}


def from_version_1(data: dict[str, Any]) -> dict[str, Any]:
    gained = {
        name: [{**values, **row} if isinstance(row, dict) else row for row in data[name]]
        for name, values in _GAINED_IN_VERSION_2.items()
        if isinstance(data.get(name), list)
    }
    if isinstance(data.get("actions"), list):
        gained["actions"] = [_in_the_register(row) if isinstance(row, dict) else row for row in data["actions"]]
    with suppress(LookupError, TypeError, AttributeError):  # the check that follows names what is malformed
        recall_applied(gained["scenarios"], gained["plan_actions"], data["changes"])
    return {**{name: [] for name in _PARTS_NEW_IN_VERSION_2}, **data, **gained, "format_version": 2}


def _complete_version_1(archive: Mapping[str, Any]) -> dict[str, list[dict[str, Any]]]:
    scenarios, actions = list(archive["scenarios"]), list(archive["plan_actions"])
    recall_applied(scenarios, actions, archive["changes"])
    projects = [each["id"] for each in archive["projects"]]
    decided = [{**each, "project": project} for project in projects[:1] for each in archive["actions"]]
    return {"scenarios": scenarios, "plan_actions": actions, "actions": decided}


# Each takes the checked rows of all parts, and gives the parts that it changes.
COMPLETIONS: dict[int, Callable[[Mapping[str, Any]], dict[str, list[dict[str, Any]]]]] = {1: _complete_version_1}
