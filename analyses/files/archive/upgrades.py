"""From each released format of an archive to the next. The data are not checked yet."""

from typing import Any

# By part: the keys that its rows gained, with the values that earlier rows get.
_GAINED_IN_VERSION_2: dict[str, dict[str, Any]] = {}


def from_version_1(data: dict[str, Any]) -> dict[str, Any]:
    gained = {
        name: [{**values, **row} if isinstance(row, dict) else row for row in data[name]]
        for name, values in _GAINED_IN_VERSION_2.items()
        if isinstance(data.get(name), list)
    }
    return {**data, **gained, "format_version": 2}
