"""The example: four drives for the gate of a storm-surge barrier."""

from typing import Any

from analyses.core.validation import validate
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.library import DriveLibraryEntry

CREDIT = (
    "The layouts, the totals and the data for a broken motor and a broken main gearbox follow a thesis on automated "
    "reliability analysis of drives for bridges, locks and storm-surge barriers. All other failure data are fitted to "
    "its totals, and the costs and requirements are invented: they are illustrative, and no basis for a design."
)

_FITTED = "Illustrative: fitted to the totals of the barrier study."
_PARTLY_PUBLISHED = "Broken: published in the barrier study. Blocked: illustrative, fitted to its totals."


def _fitted(**means: float) -> dict[str, float]:
    return means | {f"{figure}_sd": mean / 2 for figure, mean in means.items()}


def _published(**figures: tuple[float, float]) -> dict[str, float]:
    return {
        name + ending: value for name, pair in figures.items() for ending, value in zip(("", "_sd"), pair, strict=True)
    }


_MOTOR = _published(
    rest=(7.5e-6, 3.7e-6), start=(1.5e-4, 7.5e-5), action=(7.5e-5, 3.8e-5), stop=(1.5e-5, 7.5e-6), repair=(24, 12)
)
_GEARBOX = _published(
    rest=(2e-9, 1e-9), start=(3.9e-6, 3.9e-7), action=(2e-9, 1e-9), stop=(3.9e-7, 3.9e-8), repair=(48, 24)
)
_DATA = {
    "Barrier motor": ("motor", _MOTOR, _fitted(start=2e-5, repair=24), _PARTLY_PUBLISHED),
    "Barrier brake": ("brake", _fitted(rest=1.4e-6, repair=24), _fitted(start=3e-4, repair=16), _FITTED),
    "Barrier coupling": ("coupling", _fitted(start=1.1e-6, repair=8), None, _FITTED),
    "Barrier main gearbox": ("gearbox", _GEARBOX, _fitted(start=3e-5, repair=48), _PARTLY_PUBLISHED),
    "Barrier combining gearbox": ("gearbox", _fitted(start=1.4e-5, repair=48), _fitted(start=1e-5, repair=48), _FITTED),
}
_PRICES = {"motor": 60_000, "brake": 25_000, "coupling": 4_000, "main gearbox": 220_000, "combining gearbox": 70_000}
_UPKEEP = 0.02  # of the price, each year


def barrier_library() -> list[DriveLibraryEntry]:
    keys = ("name", "type", "broken", "blocked", "source")
    return [validate(DriveLibraryEntry, dict(zip(keys, (name, *data), strict=True))) for name, data in _DATA.items()]


def _part(name: str, model: str, *nodes: str, **more: Any) -> dict[str, Any]:
    entry = next(each for each in barrier_library() if each.name == f"Barrier {model}")
    costs = {"investment": _PRICES[model], "maintenance_per_year": _UPKEEP * _PRICES[model]}
    return {"name": name, "nodes": list(nodes), **entry.for_component(), **costs, **more}


def _motors(*shafts: str) -> list[dict[str, Any]]:
    return [
        part
        for number, shaft in enumerate(shafts, 1)
        for part in (
            _part(f"motor {number}", "motor", f"rotor {number}", group="motors"),
            _part(f"motor coupling {number}", "coupling", f"rotor {number}", shaft),
        )
    ]


def _brake(number: str = "", **more: str) -> list[dict[str, Any]]:
    disc = f"disc {number}".strip()
    return [
        _part(f"brake {number}", "brake", disc, **more),
        _part(f"brake coupling {number}", "coupling", disc, "input"),
    ]


def _drive(numeral: str, layout: str, parts: list[dict[str, Any]]) -> DriveTrainDocument:
    drum = {"name": "drum", "type": "drum", "nodes": ["output", "gate"], "ratio": 2, "investment": 90_000}
    hold = {"name": "hold", "carried_by": "brakes", "phases": ["rest"], "allowed_failure_probability": 2e-3}
    close = {"name": "close", "carried_by": "motors", "motion": True, "phases": ["start", "action"]}
    document = {
        "name": f"Storm-surge barrier, type {numeral}",
        "description": f"{layout} Fitted failure data, costs and requirements are illustrative.",
        "credit": CREDIT,
        "rest_h": 720,
        "action_h": 1,
        "components": [*parts, _part("gearbox", "main gearbox", "input", "output", ratio=100), drum],
        "functions": [
            {**hold, "load_node": "gate", "cost_per_failure": 50_000, "cost_per_hour_down": 200},
            {
                **close,
                "load_node": "gate",
                "allowed_failure_probability": 5e-4,
                "cost_per_failure": 1_000_000,
                "cost_per_hour_down": 2_000,
            },
        ],
        "costs": {"operation_per_year": 6_000, "service_life_years": 50, "currency": "EUR"},
    }
    return validate(DriveTrainDocument, document)


def barrier_drives() -> dict[str, DriveTrainDocument]:
    """By concept. Type I is cheapest but closes too seldom, and type II holds best but closes worst."""
    single = [_part("motor", "motor", "rotor"), _part("motor coupling", "coupling", "rotor", "disc")]
    combining = [
        _part("combining gearbox", "combining gearbox", "pinions", "wheel", ratio=1),
        _part("gearbox coupling", "coupling", "wheel", "disc"),
    ]
    brakes = [*_brake("1", group="brakes"), *_brake("2", group="brakes")]
    layouts = {
        "I": ("One motor, one brake and a gearbox.", [*single, *_brake()]),
        "II": ("Two motors, each with a brake.", [*_motors("disc 1", "disc 2"), *brakes]),
        "III": (
            "Two motors, a combining gearbox and one brake.",
            [*_motors("pinions", "pinions"), *combining, *_brake()],
        ),
        "IV": ("Two motors on one shaft, and one brake.", [*_motors("disc", "disc"), *_brake()]),
    }
    return {f"Type {numeral}": _drive(numeral, *layout) for numeral, layout in layouts.items()}
