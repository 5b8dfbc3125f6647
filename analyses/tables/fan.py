"""The sensitivity fan as a drawing, in the units of its SVG."""

import math
from dataclasses import dataclass

from analyses.core.formatting import exact
from analyses.core.table.scales import FAN_SLOPES

_ORIGIN = (28, 272)
_RADIUS = 236


@dataclass(frozen=True)
class Ray:
    slope: str
    line: str
    wedge: str  # the area that takes a click
    label: tuple[str, str]


def _point(angle: float, radius: float) -> tuple[str, str]:
    return f"{_ORIGIN[0] + radius * math.cos(angle):.1f}", f"{_ORIGIN[1] - radius * math.sin(angle):.1f}"


def _polyline(radius: float, *angles: float) -> str:
    return " ".join(",".join(point) for point in [_point(0, 0), *(_point(angle, radius) for angle in angles)])


def fan_rays() -> list[Ray]:
    angles = [math.atan(slope) for slope in FAN_SLOPES]
    padded = [-0.1, *angles, math.pi / 2]
    return [
        Ray(
            exact(slope),
            _polyline(_RADIUS, angle),
            _polyline(_RADIUS + 30, (below + angle) / 2, (angle + above) / 2),
            _point(angle, _RADIUS + 16),
        )
        for slope, below, angle, above in zip(FAN_SLOPES, padded, angles, padded[2:], strict=False)
    ]
