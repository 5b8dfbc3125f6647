"""The converter's tables: the published ones, their variants, and invented ones for the other limit states."""

from typing import Any

from analyses.core.table.document import TableDocument
from analyses.core.table.scales import GUIDANCE
from analyses.core.validation import validate
from analyses.examples import published
from analyses.examples.converter.draft import ILLUSTRATIVE, PROTOTYPE, REINFORCED, Draft

_BOTH = (REINFORCED, PROTOTYPE)
_SIGNS = {"Strength": 1, "Load": -1}
_FROM_THE_ROD = "Illustrative here: the size is that published for the piston rod, in table 6.3."
_OF_THE_SEA = [
    {**source.model_dump(by_alias=True, exclude_defaults=True), "sensitivity": -1, "rationale": _FROM_THE_ROD}
    for source in published.PISTON_ROD_ENHANCED.sources
    if source.name in ("Hydrodynamic model", "Between sites", "Marine growth")
]


def invented_table(name: str, rows: list[tuple[str, str, float, str]], **header: Any) -> TableDocument:
    """Each row has its group, name, size and class. The sea's three sources follow them."""
    sources = [
        {
            "group": group,
            "name": source,
            "sensitivity": _SIGNS[group],
            "size": size,
            "class": kind,
            "rationale": ILLUSTRATIVE,
        }
        for group, source, size, kind in rows
    ]
    credit = f"Illustrative. Only the sizes of the sea's three sources are from {GUIDANCE}, table 6.3."
    values = {"name": name, "level": "enhanced", "credit": credit, "requirement": {"extra_factor": 1.1}}
    return validate(TableDocument, {**values, **header, "sources": [*sources, *_OF_THE_SEA]})


def load_and_strength(load: float, strength: float, unit: str) -> dict[str, Any]:
    return {"type": "load-strength", "load": load, "strength": strength, "unit": unit, "rationale": ILLUSTRATIVE}


def _variant(original: TableDocument, name: str, description: str, **target: Any) -> TableDocument:
    values = original.model_dump(by_alias=True)
    changes = {"name": name, "description": description, "target": {**values["target"], **target}}
    return validate(TableDocument, {**values, **changes})


def _factor(name: str, factor: float, reason: str, *, on: str = "load", k: float | None = None) -> dict[str, Any]:
    return {"name": name, "on": on, "factor": factor, "exponent": k, "reason": reason}


def _storm(diameter: int, strength: float) -> TableDocument:
    code = {
        "clause": "Illustrative factors, of no real code",
        "characteristic_load": 5.2,
        "characteristic_strength": round(0.92 * strength, 1),
        "load_factor": 1.3,
        "material_factor": 1.15,
    }
    return invented_table(
        f"{diameter} mm wire in a storm",
        [("Strength", "Breaking load", 0.05, "scatter"), ("Load", "100-year wave", 0.1, "statistical")],
        target_variable="Tension in the 100-year storm",
        target=load_and_strength(5.8, strength, "MN"),
        requirement={"extra_factor": 1.2, "code": code},
    )


def _hull() -> TableDocument:
    return invented_table(
        "Hull plating",
        [("Strength", "Yield strength", 0.06, "scatter"), ("Load", "Slamming pressure", 0.15, "model")],
        target_variable="Stress in the bottom plating",
        target=load_and_strength(195, 390, "MPa"),
    )


def _anchor() -> TableDocument:
    return invented_table(
        "Drag anchor",
        [("Strength", "Soil strength", 0.2, "statistical"), ("Load", "100-year wave", 0.1, "statistical")],
        target_variable="Holding in the 100-year storm",
        target=load_and_strength(4.6, 9.5, "MN"),
    )


def _thicker_wire() -> TableDocument:
    section = _factor("Larger section", 1.19, "Illustrative: strength grows as (120/110)².", on="strength")
    description = "The published 110 mm wire, with an illustrative larger section."
    return _variant(published.WIRE_PROBABILISTIC, "120 mm steel wire", description, adjustments=[section])


def _rod(name: str, description: str, *factors: dict[str, Any]) -> TableDocument:
    spread = _factor("Load round the rod", 0.64, "As published: the load is spread round the rod.", k=3)
    return _variant(published.PISTON_ROD_ENHANCED, name, description, life=1560, adjustments=[*factors, spread])


def _threaded_rod() -> TableDocument:
    thread = _factor("Thread", 2.1, "As published: the thread concentrates the stress.", k=3)
    return _rod("Threaded rod", "The calculated 1,560 days become 643, which the guidance rounds to 640.", thread)


def _flanged_rod() -> TableDocument:
    return _rod(
        "Flanged rod",
        "The published rod, with an illustrative flange and section.",
        _factor("Flange", 1.4, "Illustrative: a fillet in place of the thread.", k=3),
        _factor("Larger section", 0.75, "Illustrative: a third more area.", k=3),
    )


def _cooled_module() -> TableDocument:
    cooling = _factor("Water cooling", 0.85, "Illustrative: smaller swings of temperature.", k=3.7)
    description = f"{published.IGBT.description} So is the cooling."
    return _variant(published.IGBT, "Water-cooled IGBT module", description, adjustments=[cooling])


def add_tables(draft: Draft) -> None:
    draft.add(_hull(), _BOTH, on="Slamming")
    draft.add(_anchor(), _BOTH, on="Holding")
    for limit_state, of_prototype, of_reinforced in (
        ("Storm", _storm(110, 8.7), _storm(120, 10.3)),
        ("Wire fatigue", published.WIRE_PROBABILISTIC, _thicker_wire()),
        ("Rod fatigue", _threaded_rod(), _flanged_rod()),
        ("Power cycling", published.IGBT, _cooled_module()),
    ):
        draft.add(of_prototype, [PROTOTYPE], on=limit_state)
        draft.add(of_reinforced, [REINFORCED], on=limit_state)
