"""Lists of sources that teams tend to forget. The three given follow the RiaSoR guidance (2016).

The guidance marks an item as scatter or as lack of knowledge. Which of the latter are statistical, and which model
errors, is our own reading.
"""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import Field, model_validator

from analyses.core.errors import Problem, Refused
from analyses.core.fields import Input, Line, Name
from analyses.core.table.document import repeated, source_labels
from analyses.core.table.scales import SourceClass

MAX_ITEMS = 200


class ChecklistItem(Input):
    name: Name
    group: Line = ""
    source_class: SourceClass | None = Field(default=None, alias="class")


class Checklist(Input):
    name: Name
    items: list[ChecklistItem] = Field(min_length=1, max_length=MAX_ITEMS)

    @model_validator(mode="after")
    def _items_differ(self) -> Self:
        labels = source_labels([(item.group, item.name) for item in self.items])
        if problems := [Problem(message, ("items", index, "name")) for index, message in repeated(labels)]:
            raise Refused(problems)
        return self


def _checklist(name: str, groups: Mapping[str, Mapping[str, Any]]) -> Checklist:
    items = [
        {"group": group, "name": item, "class": kind} for group, kinds in groups.items() for item, kind in kinds.items()
    ]
    return Checklist.model_validate({"name": name, "items": items})


def _unclassed(names: str) -> dict[str, None]:
    return dict.fromkeys(names.split("; "))


CHECKLISTS = {
    "marine-fatigue": _checklist(
        "Marine structure in fatigue",
        {
            "Loads": {
                "Variation within a site": "scatter",
                "Variation between sites": "scatter",
                "Load estimate": "statistical",
            },
            "Hydrodynamics": {
                "Hydrodynamic model error": "model",
                "Hydrodynamic parameters": "statistical",
                "Geometric tolerances": "scatter",
                "Marine growth": "model",
            },
            "Structure": {
                "Structural model error": "model",
                "Structural parameters": "statistical",
                "Structural tolerances": "scatter",
            },
            "Fatigue": {
                "Life scatter": "scatter",
                "Life model": "model",
                "Estimation of the life model": "statistical",
                "Damage summation": "model",
                "Multi-axial stress": "model",
                "Corrosion": "model",
            },
        },
    ),
    "power-electronics": _checklist(
        "Power electronics (IGBT)",
        {
            "Strength": {
                "Strength scatter": "scatter",
                "Few tests": "statistical",
                "Miner's rule": "model",
                "Interpolation of the cycling curve": "model",
                "Extrapolation of the cycling curve": "model",
                "Mean temperature": "model",
                "Relevance of the reference data": "model",
                "Laboratory against field": "model",
            },
            "Load": {
                "Wind within a site": "scatter",
                "Wind between sites": "scatter",
                "Wind distribution": "model",
                "Turbine simulation": "model",
                "Converter losses": "model",
                "Thermal model": "model",
                "Cycle counting": "model",
            },
        },
    ),
    "mooring": _checklist(
        "Mooring",
        {
            "Site": _unclassed(
                "Peak tidal flow; Length of the metocean record; Nearness of the metocean record; Largest wave; "
                "Wave directions; Wave and tide together; Depth; Seabed type; Seabed stability; Seabed friction"
            ),
            "Device": _unclassed("Drag; Model detail; Storm protection; Ultimate loads; Fatigue loads; Resonance"),
            "Hardware": _unclassed("Experience with the components; Corrosion; Abrasion; Stiffness; Connectors"),
        },
    ),
}
