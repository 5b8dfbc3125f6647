from collections.abc import Callable
from dataclasses import dataclass

from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.core.table.scales import GUIDANCE
from analyses.examples import formulas, published
from analyses.examples.converter.building import build_converter
from analyses.examples.igbt import add_power_cycling
from analyses.projects.models import Project


@dataclass(frozen=True)
class Example:
    key: str
    name: str
    description: str
    concepts: dict[str, list[BaseModel]]  # documents; each table is promoted from the one before it
    credit: str = GUIDANCE
    furnish: Callable[[Project, User], object] = lambda project, actor: None  # all that is not in `concepts`


_EXAMPLES = [
    Example(
        "wave-energy-converter",
        "Wave-energy converter",
        "A whole machine in two concepts, with an FMECA, shared sources and a fault tree. "
        "Invented inputs are marked as illustrative.",
        {},
        furnish=build_converter,
    ),
    Example(
        "mooring-line",
        "Mooring line",
        "Steel wire against polyester rope for a wave-energy converter. The wire wins on scores, "
        "and is then taken through the enhanced level to a verdict.",
        {
            "Steel wire": [published.WIRE_BASIC, published.WIRE_ENHANCED, published.WIRE_PROBABILISTIC],
            "Polyester rope": [published.POLYESTER_BASIC],
        },
    ),
    Example(
        "piston-rod",
        "Piston rod",
        "The rod of a wave-energy converter's power take-off: nineteen scored sources, "
        "then a life target that the design fails by far.",
        {"Piston rod": [published.PISTON_ROD_BASIC, published.PISTON_ROD_ENHANCED]},
    ),
    Example(
        "igbt-module",
        "IGBT module",
        "Power electronics with a life target, a size from a Weibull shape, and an extra factor scaled by an exponent. "
        "The life comes from power cycling over a wind distribution, whose inputs are illustrative.",
        {"IGBT module": [published.IGBT]},
        furnish=add_power_cycling,
    ),
    Example(
        "pelamis-moorings",
        "Pelamis moorings",
        "A basic table for the moorings of the Pelamis P2, from modelling through design to operation.",
        {"P2 moorings": [published.PELAMIS]},
    ),
    Example(
        "shaft",
        "Shaft from a formula",
        "A shaft under bending and torsion. Its sensitivities come from a formula, ready for a Monte Carlo check.",
        {"Shaft": [formulas.SHAFT]},
        formulas.CREDIT,
    ),
]

EXAMPLES = {example.key: example for example in _EXAMPLES}
