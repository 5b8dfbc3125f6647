"""The quantities of the tooth-root formula. Forms, rows, warnings and the report all read this one list."""

from dataclasses import dataclass
from typing import Literal

Key = Literal[
    "force",
    "torque",
    "velocity",
    "overload",
    "load_distribution",
    "contact_length",
    "face_width",
    "module",
    "geometry_factor",
    "endurance_limit",
    "load",
    "size",
    "surface",
    "temperature",
    "miscellaneous",
    "reliability",
]
Mounting = Literal["precise", "loose", "partial"]

# Km for faces of about 150 mm.
MOUNTINGS: dict[Mounting, tuple[float, str]] = {
    "precise": (1.4, "Precise gears on stiff, accurate mountings."),
    "loose": (1.7, "Looser gears and mountings that still touch along the whole face."),
    "partial": (2.2, "Contact on only a part of the face. It can be more than this."),
}
# ln Km = 2.72 − 0.523 ln a. The slope is that of SS 1871.
CONTACT_INTERCEPT, CONTACT_SLOPE = 2.72, 0.523
# Kv = (6 + |V|)/6
DYNAMIC_SPEED = 6.0
RELIABILITY_FACTORS = {0.5: 1.0, 0.9: 0.897, 0.95: 0.868, 0.99: 0.814, 0.999: 0.753, 0.9999: 0.702}


@dataclass(frozen=True)
class Quantity:
    title: str
    symbol: str
    unit: str
    group: Literal["Load", "Strength"]
    sensitivity: float  # of ln(strength/load) to its logarithm; the velocity's depends on the velocity
    advice: str
    usual: tuple[float, float] | None = None

    @property
    def label(self) -> str:
        return f"{self.title} {self.symbol}".strip()


QUANTITIES: dict[Key, Quantity] = {
    "force": Quantity("Force", "F", "N", "Load", -1, "Tangential, at the pitch circle."),
    "torque": Quantity("Torque", "T", "N·m", "Load", -1, "On the wheel whose tooth is checked. F = 2T/d."),
    "velocity": Quantity(
        "Velocity", "V", "m/s", "Load", 0, "At the pitch circle. The dynamic factor Kv is (6 + V)/6.", (0, 20)
    ),
    "overload": Quantity(
        "Overload factor", "Ko", "", "Load", -1, "1 for a smooth drive, and 1.25 for light shocks.", (1, 2.25)
    ),
    "load_distribution": Quantity(
        "Load distribution", "Km", "", "Load", -1, "How unevenly the face carries the load.", (1.1, 3.2)
    ),
    "contact_length": Quantity(
        "Contact length",
        "a",
        "%",
        "Load",
        CONTACT_SLOPE,
        "Of the face, at a third of full load. 95, 65 and 40 % stand for a Km of 1.4, 1.7 and 2.2.",
        (20, 100),
    ),
    "face_width": Quantity("Face width", "b", "mm", "Load", 1, "Of the narrower wheel."),
    "module": Quantity("Module", "m", "mm", "Load", 1, "The pitch diameter over the number of teeth.", (0.5, 60)),
    "geometry_factor": Quantity(
        "Geometry factor",
        "J",
        "",
        "Load",
        1,
        "From a chart, by the numbers of teeth and the pressure angle. Mostly 0.25 to 0.5.",
        (0.15, 0.65),
    ),
    "endurance_limit": Quantity(
        "Endurance limit", "σe′", "MPa", "Strength", 1, "Of the material, in a rotating-beam test.", (50, 1000)
    ),
    "load": Quantity("Load-type factor", "", "", "Strength", 1, "1 for bending.", (0.5, 1)),
    "size": Quantity("Size factor", "", "", "Strength", 1, "1 for small teeth, and less for large ones.", (0.6, 1)),
    "surface": Quantity(
        "Surface factor", "", "", "Strength", 1, "1 for a polished root, and less for a machined one.", (0.2, 1)
    ),
    "temperature": Quantity("Temperature factor", "", "", "Strength", 1, "1 unless the gears run hot.", (0.5, 1.05)),
    "miscellaneous": Quantity(
        "Miscellaneous factor",
        "",
        "",
        "Strength",
        1,
        "1 for teeth that bend both ways, and about 1.33 for those that bend one way.",
        (0.5, 1.6),
    ),
    "reliability": Quantity(
        "Reliability factor",
        "",
        "",
        "Strength",
        1,
        "It stays at 1, the median. The material's scatter is fitted to the handbook's factors, and is always a row.",
    ),
}
STRENGTH_FACTORS: tuple[Key, ...] = ("load", "size", "surface", "temperature", "miscellaneous")
