"""From each released format of an archive to the next. The data are not checked yet."""

from contextlib import suppress
from typing import Any

from analyses.core.improvement.earlier_plans import recall_applied

# By part: the keys that its rows gained, with the values that earlier rows get.
_GAINED_IN_VERSION_2: dict[str, dict[str, Any]] = {
    "scenarios": {"applied_at": None, "alterations": []},
    "plan_actions": {"applied_at": None, "alterations": [], "plans": []},
    "gearbox_parts": {"identifier": ""},
    "worksheets": {"own_columns": []},
    "failure_modes": {"identifier": "", "own": {}},
    "studies": {"carried_doubts": [], "cut_links": []},
}
_PARTS_NEW_IN_VERSION_2 = ["saved_readings"]


def from_version_1(data: dict[str, Any]) -> dict[str, Any]:
    gained = {
        name: [{**values, **row} if isinstance(row, dict) else row for row in data[name]]
        for name, values in _GAINED_IN_VERSION_2.items()
        if isinstance(data.get(name), list)
    }
    with suppress(LookupError, TypeError, AttributeError):  # the check that follows names what is malformed
        recall_applied(gained["scenarios"], gained["plan_actions"], data["changes"])
    return {**{name: [] for name in _PARTS_NEW_IN_VERSION_2}, **data, **gained, "format_version": 2}
