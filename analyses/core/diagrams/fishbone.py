"""The fishbone: a bone for each category, causes along it, and their own causes indented beneath them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from analyses.core.diagrams.canvas import LINE_HEIGHT, Canvas, Drawing, wrapped

CATEGORIES = ("Machine", "Method", "Material", "People", "Environment", "Policy")

_BONES = 6  # in one drawing
_TALLEST_BONE = 400
_TEXT_WIDTH, _INDENT, _SLANT, _PITCH, _HEAD, _LABEL = 200, 14, 50, 268, 160, 64


@dataclass(frozen=True)
class Cause:
    name: str
    depth: int = 0  # above 0, a cause of the nearest shallower one before it


@dataclass(frozen=True)
class _Twig:
    depth: int
    lines: list[str]

    @property
    def height(self) -> int:
        return len(self.lines) * LINE_HEIGHT + 7


def _bones(categories: Mapping[str, Sequence[Cause]]) -> list[tuple[str, list[_Twig]]]:
    """A category too long for one bone goes on in another."""
    bones: list[tuple[str, list[_Twig]]] = []
    for name, causes in categories.items():
        bones.append((name, []))
        for cause in causes:
            twig = _Twig(cause.depth, wrapped(cause.name, _TEXT_WIDTH - cause.depth * _INDENT))
            if sum(each.height for each in bones[-1][1]) + twig.height > _TALLEST_BONE:
                bones.append((f"{name}, continued", []))
            bones[-1][1].append(twig)
    return bones


def fishbones(effect: str, categories: Mapping[str, Sequence[Cause]]) -> list[Drawing]:
    bones = _bones(categories)
    return [_draw(effect, bones[start : start + _BONES], start // _BONES) for start in range(0, len(bones), _BONES)]


def _draw(effect: str, bones: list[tuple[str, list[_Twig]]], sheet: int) -> Drawing:
    def length(side: list[tuple[str, list[_Twig]]]) -> int:
        return max([60, *(sum(twig.height for twig in twigs) + 24 for _, twigs in side)])

    canvas, above, below = Canvas(), length(bones[::2]), length(bones[1::2])
    spine, neck = _LABEL + above, 3 * _PITCH + 36
    canvas.arrow(8, spine, neck, spine, weight=3)
    canvas.label_box(neck + _HEAD / 2, spine, _HEAD, effect)
    offset = (3 - (len(bones) + 1) // 2) * _PITCH / 2
    for index, (name, twigs) in enumerate(bones):
        foot = offset + (index // 2 + 1) * _PITCH
        _draw_bone(canvas, name, twigs, foot, spine, below if index % 2 else -above)
    title = "Fishbone, continued" if sheet else "Fishbone"
    caption = "Causes by category. An indented one is a cause of the one above it."
    return Drawing(
        f"fishbone-{sheet}", title, caption, neck + _HEAD + 4, spine + below + _LABEL, canvas.shapes, canvas.texts
    )


def _draw_bone(canvas: Canvas, name: str, twigs: list[_Twig], foot: float, spine: float, reach: float) -> None:
    """`reach` is negative above the spine."""
    canvas.arrow(foot - _SLANT, spine + reach, foot, spine)
    half = (len(wrapped(name, 138, size=13.5)) * LINE_HEIGHT + 12) / 2
    canvas.label_box(foot - _SLANT - 20, spine + reach + (half if reach > 0 else -half), 150, name)
    top = min(spine, spine + reach) + 12
    for twig in twigs:
        base = top + twig.height - 4
        on_bone = foot - _SLANT * (base - spine) / reach
        left = foot - _SLANT - _TEXT_WIDTH - 4 + twig.depth * _INDENT
        canvas.write(left, top, twig.lines, size=11 if twig.depth else 12)
        if twig.depth:
            canvas.line(left - 9, top - 3, left - 9, top + 8)
            canvas.line(left - 9, top + 8, left - 3, top + 8)
        else:
            canvas.line(left, base, on_bone, base)
        top += twig.height
