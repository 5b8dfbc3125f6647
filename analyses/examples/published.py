"""The tables of the examples. All figures are from the RiaSoR guidance; each table's credit says where."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.core.table.document import TableDocument
from analyses.core.table.scales import GUIDANCE
from analyses.core.validation import validate

_COLUMNS = ("name", "sensitivity", "size", "class", "t", "rationale")


def _table(place: str, groups: Mapping[str, Sequence[tuple[Any, ...]]], **header: Any) -> TableDocument:
    sources = [
        {"group": group, "rationale": f"As published in {place}.", **dict(zip(_COLUMNS, row, strict=False))}
        for group, rows in groups.items()
        for row in rows
    ]
    return validate(TableDocument, {**header, "credit": f"{GUIDANCE}, {place}.", "sources": sources})


def _mooring(place: str, name: str, level: str, judgements: Sequence[tuple[float, float]]) -> TableDocument:
    names = ("Load variation", "Load assessment", "Life scatter", "Fatigue model", "Environment", "Geometry")
    rows = [(source, *judgement) for source, judgement in zip(names, judgements, strict=True)]
    return _table(place, {"": rows}, name=name, level=level, target_variable="Fatigue of the mooring line")


WIRE_BASIC = _mooring("table 3.3", "Steel wire", "basic", [(5, 4), (5, 6), (5, 5), (5, 4), (5, 4), (6, 2)])
POLYESTER_BASIC = _mooring("table 3.4", "Polyester rope", "basic", [(5, 4), (5, 6), (5, 7), (5, 8), (5, 3), (6, 3)])
WIRE_ENHANCED = _mooring(
    "table 4.1", "Steel wire", "enhanced", [(1, 0.05), (1, 0.1), (0.3, 0.25), (0.3, 0.3), (0.3, 0.1), (2, 0.01)]
)

WIRE_PROBABILISTIC = _table(
    "table 5.7",
    {
        "Strength": [
            ("Strength scatter", 0.208, 0.54, "scatter", 1.06),
            ("Nominal strength", 0.208, 0.2, "statistical"),
            ("Variable amplitude", 0.208, 0.1, "model"),
            ("Reference data", 1, 0.1, "model"),
            ("Mean stress", 1, 0.05, "model"),
            ("Laboratory against sea", 1, {"method": "percent-error", "percent": 5}, "model"),
        ],
        "Load": [
            ("Tank test scatter", 1, 0.04, "scatter", 1.3),
            ("Scaling", 1, 0.012, "model"),
            ("Wave height distribution", 1, 0.014, "model"),
            ("Load model", 1, 0.023, "model"),
            ("Friction", 1, 0.029, "model"),
        ],
        "Exponent": [("S-N exponent", 0.2, 0.5, "model")],
    },
    name="110 mm steel wire",
    level="probabilistic",
    target_variable="Fatigue of the mooring line",
    description="The guidance prints an extra factor of 1.00. Unrounded it is 0.997, so the design just misses.",
    target={"type": "load-strength", "strength": 2.25, "load": 1.6, "unit": "MN"},
    requirement={"extra_factor": 1},
)

PISTON_ROD_BASIC = _table(
    "table 6.2",
    {
        "Sea loads": [
            ("Sea state estimate", 5, 3),
            ("Wave spectrum", 5, 3),
            ("Within a site", 5, 2),
            ("Between sites", 5, 7),
            ("Loads left out", 2, 4),
        ],
        "Loads to forces": [
            ("Hydrodynamic model", 5, 8),
            ("Marine growth", 5, 4),
            ("Connection", 7, 7),
            ("Degeneration", 0, 3),
        ],
        "Forces to stress": [
            ("FEM stiffness", 5, 3),
            ("FEM simplification", 5, 6),
            ("FEM mesh", 5, 2),
            ("Rod position", 5, 3),
        ],
        "Fatigue": [
            ("Strength scatter", 5, 3),
            ("Strength specification", 5, 6),
            ("S-N slope", 2, 5),
            ("Stress concentration", 5, 7),
            ("Multi-axial stress", 2, 4),
            ("Equivalent load sequence", 5, 3),
        ],
    },
    name="Piston rod",
    level="basic",
    target_variable="Fatigue life of the rod",
)

PISTON_ROD_ENHANCED = _table(
    "table 6.3",
    {
        "Strength": [
            ("Strength specification", 3, 0.12, "model"),
            ("Life scatter", 1, 0.25, "scatter"),
            ("Variable amplitude", 1, 0.1, "model"),
            ("Mean stress", 1, 0.1, "model"),
        ],
        "Load": [
            ("Hydrodynamic model", 3, 0.087, "model"),
            ("Within a site", 3, 0.012, "scatter"),
            ("Between sites", 3, 0.12, "scatter"),
            ("FEM simplification", 3, 0.029, "model"),
            ("Marine growth", 3, 0.029, "model"),
        ],
    },
    name="Hot spot 2",
    level="enhanced",
    target_variable="Fatigue life of the rod",
    target={"type": "life", "life": 640, "required_life": 730, "unit": "days"},
    requirement={"extra_factor": 2},
)

IGBT_LIFE = 43  # years
IGBT = _table(
    "section 7.7",
    {
        "Strength": [("Strength scatter", 1, {"method": "weibull-shape", "shape": 3.5}, "scatter")],
        "Other": [("All other sources", 1, 0.2904, "model", None, "Illustrative: fitted to the published total.")],
    },
    name="IGBT module",
    level="probabilistic",
    target_variable="Life under power cycling",
    description="Only the Weibull shape and the total of 0.424 are published figures. "
    "“All other sources” is fitted to reach that total, and its class is illustrative.",
    target={"type": "life", "life": IGBT_LIFE, "required_life": 10, "unit": "years"},
    requirement={"extra_factor": 1.2, "exponent": 3.7},
)

PELAMIS = _table(
    "figure 8.10",
    {
        "Modelling": [
            ("Device model", 5, 6),
            ("Mooring model", 3, 6),
            ("Wave data", 7, 6),
            ("Wind data", 2, 4),
            ("Tide data", 3, 5),
            ("Seabed", 4, 3),
        ],
        "Design": [
            ("Mooring on the seabed", 4, 8),
            ("Ultimate loads", 5, 8),
            ("Fatigue loads", 5, 9),
            ("Short metocean record", 1, 5),
            ("Distant metocean record", 4, 7),
        ],
        "Operation": [("Upper shackles", 6, 7), ("Seabed shackles", 2, 7), ("Tethers", 7, 7)],
    },
    name="Pelamis P2 moorings",
    level="basic",
    target_variable="Reliability of the moorings",
    description="The guidance prints a total of 380, which is a plain sum. The root of the sum of squares is 115.",
)
