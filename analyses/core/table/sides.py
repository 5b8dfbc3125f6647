"""Which side of a limit state a source acts on."""

from typing import Literal

Side = Literal["strength", "load", "both"]
SIDES: dict[Side, str] = {
    "strength": "It acts on what the design can bear.",
    "load": "It acts on what the design must bear.",
    "both": "Such as an S-N exponent. Half of its variance counts on each side.",
}
SIDE_RULE = "A source with no side counts as load if its group's name says so, or else if its sensitivity is negative."
ON_STRENGTH: dict[Side, float] = {"strength": 1, "load": 0, "both": 0.5}


def default_side(group: str, sensitivity: float | None) -> Side:
    name = group.casefold()
    if ("load" in name) != ("strength" in name):
        return "load" if "load" in name else "strength"
    return "load" if (sensitivity or 0) < 0 else "strength"
