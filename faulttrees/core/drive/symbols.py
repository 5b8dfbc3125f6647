"""Each type's symbol, as SVG paths around (0, 0): what is filled, and what is only drawn. Its first port is at left."""

from faulttrees.core.drive.component_types import TypeName

HALF_WIDTH = 24


def _circle(radius: float, x: float = 0, y: float = 0) -> str:
    arc = f"a{radius} {radius} 0 1 0"
    return f"M{x - radius} {y}{arc} {2 * radius} 0{arc} {-2 * radius} 0Z"


def _box(left: float, top: float, width: float, height: float) -> str:
    return f"M{left} {top}h{width}v{height}h{-width}Z"


def _stubs(gap: float) -> str:
    return f"M-{HALF_WIDTH} 0H-{gap}M{gap} 0H{HALF_WIDTH}"


_TEETH = "".join(f"M{x} 9l2.5 -5l2.5 5" for x in range(-15, 20, 7))
_THREAD = "".join(f"M{x} 5l4 -10" for x in (-21, -15, 11, 17))

SYMBOLS: dict[TypeName, tuple[str, str]] = {
    "motor": (_circle(16), "M16 0H24M-7 6V-6L0 3L7 -6V6"),
    "brake": (_box(-2, -17, 4, 34) + _box(-11, -17, 6, 10) + _box(5, -17, 6, 10), "M2 0H24"),
    "shaft": (_box(-24, -4, 48, 8), ""),
    "coupling": (_box(-8, -12, 6, 24) + _box(2, -12, 6, 24), _stubs(8)),
    "bearing": (_box(-10, -13, 20, 8) + _box(-10, 5, 20, 8), "M-14 0H24M-10 -13L10 -5M-10 5L10 13"),
    "gearbox": (_box(-22, -17, 44, 34), _circle(6, -12) + _circle(12, 6) + _stubs(22)),
    "differential": (_box(-22, -17, 44, 34), "M-13 0L0 -12L13 0L0 12Z" + _stubs(22)),
    "rack": (_circle(11, -4, -7) + _box(-20, 9, 44, 7), f"{_TEETH}M-24 0V-7H-4M24 0V9"),
    "drum": (
        _box(-13, -11, 26, 22) + _box(-17, -16, 4, 32) + _box(13, -16, 4, 32),
        "M-6 11l4 -22M2 11l4 -22" + _stubs(17),
    ),
    "screw": (_box(-24, -5, 48, 10) + _box(-7, -14, 14, 28), _THREAD),
    "pump": (_circle(16), "M16 0L3 -7V7Z" + _stubs(16)),
    "cylinder": (_box(-22, -12, 38, 24), "M-6 -12V12M-3 -12V12M-3 0H24M-24 0H-22"),
    "valve": ("M-15 -10L15 10V-10L-15 10Z", "M15 0H24M0 0V-14M-6 -14H6"),
    "junction": (_circle(6), "M-24 -10L-5 -3M-24 10L-5 3M-24 -10V10M6 0H24"),
}
