"""What each standard assumes of a part, after Kissling and Stangl, who follow Bertsche."""

from dataclasses import dataclass
from typing import Literal

ElementKind = Literal["shaft", "ball-bearing", "roller-bearing", "tooth-flank", "tooth-root"]


@dataclass(frozen=True)
class ElementType:
    title: str
    standards: str
    rated_failure_probability: float  # F₀
    ftb: tuple[float, float]  # f: the failure-free time over L10
    shape: tuple[float, float]  # b
    life_exponent: float | None = None  # p, of a bearing
    torque_exponent: float = 1  # the load goes with the torque to this power


ELEMENTS: dict[ElementKind, ElementType] = {
    "shaft": ElementType("Shaft", "DIN 743 and FKM; AGMA 6001 has 1\u00a0%", 0.025, (0.7, 0.9), (1.1, 1.9)),
    "ball-bearing": ElementType("Ball bearing", "ISO 281", 0.1, (0.1, 0.3), (1.1, 1.1), life_exponent=3),
    "roller-bearing": ElementType("Roller bearing", "ISO 281", 0.1, (0.1, 0.3), (1.35, 1.35), life_exponent=10 / 3),
    "tooth-flank": ElementType(
        "Tooth flank", "ISO 6336, DIN 3990, AGMA 2001", 0.01, (0.4, 0.8), (1.1, 1.5), torque_exponent=0.5
    ),
    "tooth-root": ElementType("Tooth root", "ISO 6336, DIN 3990, AGMA 2001", 0.01, (0.8, 0.95), (1.2, 2.2)),
}
AGMA_SHAFT_FAILURE_PROBABILITY = 0.01
