"""A published rack and pinion, a gearbox after a published one, and an invented one."""

from typing import Any

from pydantic import BaseModel

from analyses.examples.catalogue import Example
from gears.core.gearbox.document import GearboxDocument
from gears.core.sources import KISSLING, RACK_STUDY
from gears.core.tooth.document import ToothDocument

_INVENTED = f"our own invention. The method follows {KISSLING}"


def _between(low: float, high: float) -> dict[str, Any]:
    return {"method": "log-range", "low": low, "high": high}


def _rack(name: str, distribution: dict[str, Any], uncertainty: dict[str, Any]) -> list[BaseModel]:
    content = {
        "name": name,
        "description": "Illustrative: module, geometry factor and size factor were not published. "
        "They are fitted to the study's two stresses.",
        "credit": f"Figures from {RACK_STUDY}.",
        "force_N": 204_000,
        "velocity_m_s": 0.5,
        "face_width_mm": 150,
        "module_mm": 20,
        "geometry_factor": 0.377,
        "endurance_limit_MPa": 695,
        "requirement": {"z": 1.645},
        "factors": {"overload": 1.25, "size": 0.862, "surface": 0.635, "miscellaneous": 1.33},
        "uncertainty": {
            "force": {"method": "peak", "nominal": 204_000, "peak": 245_000},
            "velocity": 0.75,
            "overload": _between(1, 1.25),
            "surface": _between(0.635, 0.715),
            "miscellaneous": _between(1.33, 1.45),
            **uncertainty,
        },
    }
    return [ToothDocument.model_validate(content | distribution)]


def _typed(name: str, element: str, life: float, **more: Any) -> dict[str, Any]:
    return {"name": name, "element": element, "life_h": life, **more}


def _pair(name: str, first: int, flanks: tuple[float, float], roots: tuple[float, float]) -> dict[str, Any]:
    parts = [
        part
        for number, flank, root in zip((first, first + 1), flanks, roots, strict=True)
        for part in (
            _typed(f"Gear {number} flank", "tooth-flank", flank, ftb=0.8),
            _typed(f"Gear {number} root", "tooth-root", root),
        )
    ]
    return {"name": name, "series": parts}


TWO_STAGE = GearboxDocument.model_validate(
    {
        "name": "Two-stage gearbox",
        "description": "Illustrative: all lives and the requirement are invented, so that the critical part changes "
        "as it does in the published example.",
        "credit": f"Figures from {_INVENTED}.",
        "design_life_h": 5000,
        "allowed_failure_probability": 0.05,
        "levels": [0.9, 0.99, 0.999],
        "system": {
            "series": [
                _typed("Input shaft", "shaft", 90_000),
                _typed("Input bearing", "roller-bearing", 7100, ftb=0.3),
                _pair("Stage 1", 1, (4750, 19_000), (60_000, 85_000)),
                _typed("Intermediate bearing", "roller-bearing", 21_000, count=2),
                _pair("Stage 2", 3, (9000, 31_000), (24_000, 40_000)),
                _typed("Output bearing", "ball-bearing", 45_000, count=2),
                _typed("Output shaft", "shaft", 70_000),
            ]
        },
    }
)


def _wheel(name: str, cycles_per_hour: float, flank: float, root: float) -> list[dict[str, Any]]:
    return [
        {
            "name": f"{name} {side}",
            "element": f"tooth-{side}",
            "safety": {"factor": factor, "minimum": minimum},
            "cycles_per_hour": cycles_per_hour,
            "follows_spectrum": True,
        }
        for side, factor, minimum in (("flank", flank, 1.25), ("root", root, 1.56))
    ]


def _bearing(name: str, kilonewtons: tuple[float, float], rpm: float, count: int = 2) -> dict[str, Any]:
    rating = {"rating_N": 1000 * kilonewtons[0], "load_N": 1000 * kilonewtons[1], "speed_rpm": rpm}
    return {"name": name, "element": "roller-bearing", "bearing": rating, "follows_spectrum": True, "count": count}


_WIND_BINS = [(0.12, 0, 0), (0.25, 250, 10), (0.24, 560, 13), (0.17, 900, 15), (0.2, 1200, 16), (0.02, 1380, 16)]
_PLANET = [*_wheel("Planet", 1800, 1.3, 1.75), _bearing("Planet bearing", (2600, 450), 30)]

WIND_TURBINE = GearboxDocument.model_validate(
    {
        "name": "Wind-turbine gearbox",
        "description": "Illustrative: every rating, the spectrum and the requirement are invented.",
        "credit": f"Figures from {_INVENTED}.",
        "design_life_h": 175_200,
        "allowed_failure_probability": 0.08,
        "spectrum": {
            "reference_torque_Nm": 1_200_000,
            "reference_speed_rpm": 16,
            "bins": [{"share": share, "torque_Nm": 1000 * kilo, "speed_rpm": rpm} for share, kilo, rpm in _WIND_BINS],
        },
        "system": {
            "series": [
                {
                    "name": "Rotor shaft",
                    "element": "shaft",
                    "safety": {"factor": 1.3, "slope": 5},
                    "follows_spectrum": True,
                },
                _bearing("Carrier bearing", (3400, 420), 16),
                {
                    "name": "Planetary stage",
                    "series": [
                        *_wheel("Sun", 13_400, 1.25, 1.8),
                        {"name": "Planet", "count": 3, "series": _PLANET},
                        *_wheel("Ring", 2880, 1.7, 1.9),
                    ],
                },
                {
                    "name": "Intermediate stage",
                    "series": [*_wheel("Wheel 1", 5400, 1.35, 1.8), *_wheel("Pinion 1", 22_000, 1.3, 1.75)],
                },
                _bearing("Intermediate bearing", (1500, 110), 370),
                {
                    "name": "Fast stage",
                    "series": [*_wheel("Wheel 2", 22_000, 1.36, 1.85), *_wheel("Pinion 2", 96_000, 1.31, 1.8)],
                },
                _bearing("Fast-shaft bearing", (720, 42), 1600),
            ]
        },
    }
)

GEAR_EXAMPLES = [
    Example(
        "rack-and-pinion",
        "Rack and pinion",
        "Three designs of a wave-energy converter's rack and pinion, each a tooth-root study with its table. "
        "Compare shows them side by side. Some inputs are fitted, and so illustrative.",
        {
            "Rigid mounting": _rack("Rigid mounting", {"mounting": "loose"}, {"load_distribution": _between(1.4, 2.2)}),
            "Self-aligning": _rack("Self-aligning", {"mounting": "precise"}, {"load_distribution": _between(1.4, 1.7)}),
            "Contact from FEM": _rack("Contact from FEM", {"contact_length_percent": 80}, {"contact_length": 0.08}),
        },
        RACK_STUDY,
    ),
    Example(
        "two-stage-gearbox",
        "Two-stage gearbox",
        "A tooth flank is the critical part at 90 % reliability, and a bearing at 99 %. The lives are illustrative.",
        {"Two stages": [TWO_STAGE]},
        _INVENTED,
    ),
    Example(
        "wind-turbine-gearbox",
        "Wind-turbine gearbox",
        "A planetary stage and two more, with lives from safety factors and bearing ratings over a load spectrum. "
        "All inputs are invented, and so illustrative.",
        {"Three stages": [WIND_TURBINE]},
        _INVENTED,
    ),
]
