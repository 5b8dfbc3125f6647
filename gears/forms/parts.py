"""Adding, editing and moving a gearbox's parts."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analyses.common.forms import (
    HourlyRateField,
    HoursField,
    NumberField,
    PercentField,
    ServiceForm,
    TextField,
    explained_choice,
)
from analyses.common.model_fields import LinesField, on_its_line
from analyses.core.errors import Problem
from analyses.projects.models import Study
from gears.core.gearbox import assemblies
from gears.core.gearbox.curves import STANDARD_CURVES
from gears.core.gearbox.elements import ELEMENTS
from gears.core.gearbox.parts import LIFE_SOURCES, Engagement
from gears.models import GearboxPart
from gears.trees import Tree

_KINDS = [(kind, each.title) for kind, each in ELEMENTS.items()]
_ASSEMBLIES = {
    "part": ("One part", "A shaft, a bearing, a tooth flank or a tooth root."),
    "gear-pair": ("Gear pair", "The flank and the root of each wheel, in series."),
    "planetary": ("Planetary stage", "Sun, ring and every planet in series: debris from one ruins the rest."),
    "parallel": ("Redundant branches", "Two to begin with. The gearbox works while any one of them does."),
    "series": ("Group in series", "To keep parts together, to repeat them, or as one more branch."),
}
_BEARING = ("rating_N", "load_N", "speed_rpm")
_SAFETY = ("factor", "minimum", "required_life_h", "slope", "curve")
_SLOPE = "/slope"


def _group_field(tree: Tree, without: GearboxPart | None = None) -> forms.Field:
    inside = {without.pk, *(part.pk for part, _ in tree.walk(without.pk))} if without else set()
    groups = [
        (part.pk, "· " * (depth + 1) + str(part) + ", as a branch" * (part.element == "parallel"))
        for part, depth in tree.walk()
        if part.is_group and part.pk not in inside
    ]
    choices = [("", "The gearbox, in series"), *groups]
    return forms.TypedChoiceField(label="Place it in", choices=choices, coerce=int, empty_value=None, required=False)


class NewPartForm(ServiceForm):
    what = explained_choice(
        "Add",
        {key: each[1] for key, each in _ASSEMBLIES.items()},
        labels={key: each[0] for key, each in _ASSEMBLIES.items()},
    )
    name = TextField(label="Name", required=True)
    element = forms.ChoiceField(label="Kind", choices=_KINDS)
    life_h = HoursField(label="Rated life (h)", help_text="Or leave it blank, and work it out from the part's row.")
    count = NumberField(label="Planets", required=True, initial=3)
    start = forms.ChoiceField(label="Its first part", choices=[("gear-pair", "Gear pair"), *_KINDS])

    applies_when = {
        "element": ("what", ["part"]),
        "life_h": ("what", ["part"]),
        "count": ("what", ["planetary"]),
        "start": ("what", ["parallel", "series"]),
    }

    def __init__(self, data: Any, *, tree: Tree, parent: int | None) -> None:
        super().__init__(data, initial={"what": "part", "parent": parent})
        self.fields["parent"] = _group_field(tree)

    def values(self) -> dict[str, Any]:
        given = super().values()
        name = given["name"]
        match given["what"]:
            case "part":
                node = {key: given[key] for key in ("name", "element", "life_h")}
            case "gear-pair":
                node = assemblies.gear_pair(name)
            case "planetary":
                node = assemblies.planetary_stage(name, given["count"])
            case "parallel":
                node = assemblies.redundant_branches(name, given["start"])
            case _:
                node = assemblies.group(name, given["start"])
        return {"node": node, "parent": given["parent"]}


class MoveForm(ServiceForm):
    def __init__(self, data: Any, *, tree: Tree, part: GearboxPart) -> None:
        super().__init__(data, stored={"parent": part.parent_id})
        self.fields["parent"] = _group_field(tree, part)


def _count() -> NumberField:
    return NumberField(label="Count", required=True, help_text="So many in series: each one must hold.")


class GroupForm(ServiceForm):
    name = TextField(label="Name")
    element = explained_choice(
        "It fails when",
        {"series": "Any one of its members does.", "parallel": "All of its members have."},
        labels={"series": "In series", "parallel": "Redundant branches"},
    )
    count = _count()


class PartForm(ServiceForm):
    name = TextField(label="Name", required=True)
    element = forms.ChoiceField(label="Kind", choices=_KINDS)
    identifier = TextField(label="ID", help_text="An imported part list finds the part by it.")
    count = _count()
    source = explained_choice(
        "Its rated life",
        {
            "life_h": "As a rating program gives it.",
            "life_cycles": "With its load cycles per hour.",
            "bearing": "L10 = (C/P)^p · 10⁶/(60 n), with p = 3 for balls and 10/3 for rollers.",
            "safety": "On stress. The life is where, along the S-N curve, it has fallen to its minimum.",
        },
        labels={
            "life_h": "In hours",
            "life_cycles": "In cycles",
            "bearing": "From a bearing's rating",
            "safety": "From a safety factor",
        },
    )
    life_h = HoursField(label="Rated life H (h)")
    life_cycles = NumberField(label="Rated life (cycles)", required=True)
    rating_N = NumberField(label="Dynamic rating C (N)", required=True)  # noqa: N815 (the document's keys)
    load_N = NumberField(label="Equivalent load P (N)", required=True)  # noqa: N815
    speed_rpm = NumberField(label="Speed n (rpm)", required=True)
    factor = NumberField(label="Safety factor S", required=True)
    minimum = NumberField(label="Minimum Smin", required=True, help_text="1 unless rules demand more.")
    required_life_h = HoursField(label="It holds at (h)", help_text="Blank for the design life.")
    slope = NumberField(label="Slope k", required=True)
    cycles_per_hour = HourlyRateField(label="Load cycles per hour", help_text="60 × rpm × meshes in a turn.")
    follows_spectrum = forms.BooleanField(label="This is at the reference load; follow the spectrum", required=False)
    gears = LinesField(Engagement, label="Loaded only in these gears", rows=2)
    ftb = NumberField(label="f")
    shape = NumberField(label="Shape b")
    rated_failure_probability = PercentField(label="Rated failure probability F₀ (%)")
    rationale = TextField(label="Rationale", rows=2, help_text="Where the figures come from. It goes in the report.")

    applies_when = {
        **{name: ("source", [name]) for name in ("life_h", "life_cycles")},
        **dict.fromkeys(_BEARING, ("source", ("bearing",))),
        **dict.fromkeys(("factor", "minimum", "required_life_h", "curve"), ("source", ("safety",))),
        "slope": ("curve", [_SLOPE]),
        "cycles_per_hour": ("source", ["life_cycles", "safety"]),
    }

    def __init__(self, data: Any, *, part: GearboxPart) -> None:
        super().__init__(data, stored=part.values())
        names = [*(curve["name"] for curve in part.gearbox.curves), *(each.name for each in STANDARD_CURVES.values())]
        choices = [(_SLOPE, "One slope"), *((f"={name}", name) for name in names)]
        self.fields["curve"] = forms.ChoiceField(label="S-N curve", choices=choices)
        if not part.gearbox.spectrum:
            del self.fields["follows_spectrum"], self.fields["gears"]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        safety = {"minimum": 1, **(stored["safety"] or {})}
        standard = None if safety.get("slope") else STANDARD_CURVES.get(stored["element"])
        curve = safety.get("curve") or (standard.name if standard else "")
        source = next((key for key in LIFE_SOURCES if stored[key]), "life_h")
        return {
            **stored,
            **(stored["bearing"] or {}),
            **safety,
            "source": source,
            "curve": f"={curve}" if curve else _SLOPE,
        }

    def values(self) -> dict[str, Any]:
        given = super().values()
        source, curve = given.pop("source"), given["curve"] or _SLOPE
        standard = STANDARD_CURVES.get(given["element"])
        given["curve"] = "" if curve == _SLOPE or (standard and curve[1:] == standard.name) else curve[1:]
        nested = {
            "bearing": {key: given.pop(key) for key in _BEARING},
            "safety": {key: given.pop(key) for key in _SAFETY},
        }
        return {**given, **{key: values if key == source else None for key, values in nested.items()}}

    def field_for(self, problem: Problem) -> str | None:
        return "source" if problem.path == ("bearing",) else super().field_for(problem)

    def show(self, problems: Iterable[Problem]) -> None:
        super().show(map(on_its_line, problems))


class LifeSourceForm(ServiceForm):
    def __init__(self, data: Any, *, studies: Iterable[Study], part: GearboxPart) -> None:
        super().__init__(data, stored={"study": part.life_source_id})
        choices = [("", "Its own values"), *((each.pk, f"{each.concept}: {each}") for each in studies)]
        self.fields["study"] = forms.TypedChoiceField(
            label="Its life is from", choices=choices, coerce=int, empty_value=None, required=False
        )
