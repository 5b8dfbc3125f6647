"""The usual groups of parts, ready to be given their lives."""

from typing import Any, Literal

from analyses.core.fields import NAME_LENGTH
from gears.core.gearbox.elements import ElementKind

Start = ElementKind | Literal["gear-pair"]


def _named(name: str, addition: str) -> str:
    return f"{name[: NAME_LENGTH - len(addition) - 1]} {addition}"


def _wheel(name: str, wheel: str) -> list[dict[str, Any]]:
    return [{"name": _named(name, f"{wheel} {side}"), "element": f"tooth-{side}"} for side in ("flank", "root")]


def gear_pair(name: str) -> dict[str, Any]:
    return {"name": name, "series": [*_wheel(name, "pinion"), *_wheel(name, "wheel")]}


def planetary_stage(name: str, planets: Any) -> dict[str, Any]:
    """The planets are in series, since debris from one ruins the rest."""
    each_planet = {"name": "Planet", "count": planets, "series": _wheel(name, "planet")}
    return {"name": name, "series": [*_wheel(name, "sun"), each_planet, *_wheel(name, "ring")]}


def group(name: str, start: Start) -> dict[str, Any]:
    if start == "gear-pair":
        return gear_pair(name)
    return {"name": name, "series": [{"name": _named(name, start.replace("-", " ")), "element": start}]}


def redundant_branches(name: str, start: Start) -> dict[str, Any]:
    return {"name": name, "parallel": [group(_named(name, letter), start) for letter in "AB"]}
