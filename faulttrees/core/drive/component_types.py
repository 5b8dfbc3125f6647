"""What a drive train can be built of."""

from dataclasses import dataclass
from typing import Literal

TypeName = Literal[
    "motor", "brake", "shaft", "coupling", "bearing", "gearbox", "differential", "rack", "drum", "screw",
    "pump", "cylinder", "valve", "junction",
]  # fmt: skip
Mode = Literal["broken", "blocked"]
Phase = Literal["rest", "start", "action", "stop"]
Carrier = Literal["motors", "brakes"]

MODES: tuple[Mode, ...] = ("broken", "blocked")
PHASES: tuple[Phase, ...] = ("rest", "start", "action", "stop")


@dataclass(frozen=True)
class ComponentType:
    title: str
    ports: tuple[str, ...]  # in the order of a component's `nodes`
    advice: str
    ratio: str = ""  # what its ratio means; empty if it has none
    modes: tuple[Mode, ...] = MODES
    carries: Carrier | None = None  # it holds its node, in a load that is carried by these
    oil_ports: tuple[int, ...] = ()

    @property
    def has_ratio(self) -> bool:
        return bool(self.ratio)


_TRAVEL = "Turns of the shaft for each unit of travel"

COMPONENT_TYPES: dict[TypeName, ComponentType] = {
    "motor": ComponentType(
        "Motor", ("shaft",), "Drives its shaft. Broken, it gives no torque; blocked, it has seized.", carries="motors"
    ),
    "brake": ComponentType(
        "Brake", ("shaft",), "Holds its shaft. Broken, it slips; blocked, it does not release.", carries="brakes"
    ),
    "shaft": ComponentType(
        "Shaft", ("one end", "other end"), "Makes both ends turn together, until it breaks.", modes=("broken",)
    ),
    "coupling": ComponentType(
        "Coupling", ("one side", "other side"), "Joins two shafts. Broken, it passes no torque.", modes=("broken",)
    ),
    "bearing": ComponentType(
        "Bearing", ("shaft",), "Carries no torque, but stops its shaft if it seizes.", modes=("blocked",)
    ),
    "gearbox": ComponentType(
        "Gearbox",
        ("input", "output"),
        "Changes the speed. Broken, it passes no torque; blocked, it stops both shafts.",
        ratio="Turns of the input for each turn of the output; negative if it reverses",
    ),
    "differential": ComponentType(
        "Differential",
        ("first input", "second input", "output"),
        "Adds two speeds. Both inputs must be held to carry a load, but either can move it. Blocked, it turns as one.",
        ratio="Torque at the second input over that at the first; 1 if they share equally",
    ),
    "rack": ComponentType(
        "Rack and pinion", ("pinion", "rack"), "Turns rotation into travel. Blocked, it has jammed.", ratio=_TRAVEL
    ),
    "drum": ComponentType(
        "Rope drum", ("shaft", "rope"), "Winds a rope or a chain. Broken, it lets the load go.", ratio=_TRAVEL
    ),
    "screw": ComponentType(
        "Screw",
        ("spindle", "nut"),
        "Turns rotation into travel. If it is self-locking, add a brake on its spindle.",
        ratio=_TRAVEL,
    ),
    "pump": ComponentType(
        "Hydraulic pump",
        ("shaft", "oil"),
        "Turns rotation into a flow of oil. Broken, it leaks; blocked, it has seized.",
        ratio="Turns of the shaft for each unit of volume",
        oil_ports=(1,),
    ),
    "cylinder": ComponentType(
        "Hydraulic cylinder",
        ("oil", "rod"),
        "Turns a flow of oil into travel. Broken, it leaks; blocked, it has jammed.",
        ratio="Volume for each unit of travel: the piston's area",
        oil_ports=(0,),
    ),
    "valve": ComponentType(
        "Hydraulic valve",
        ("oil",),
        "Shuts a line, and so holds a load as a brake does. Broken, it leaks; blocked, it stays shut.",
        carries="brakes",
        oil_ports=(0,),
    ),
    "junction": ComponentType(
        "Hydraulic junction",
        ("first branch", "second branch", "common line"),
        "Joins or splits oil: the common line takes the sum of both branches. Broken, it leaks.",
        modes=("broken",),
        oil_ports=(0, 1, 2),
    ),
}
