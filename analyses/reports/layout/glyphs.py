"""Fonts for the PDF. A character that no font has would vanish without a warning, so it is spelled out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from fontTools.ttLib import TTFont, TTLibError

from analyses.core.blocks import Report
from analyses.reports.layout.typesetter import fonts_in

BUNDLED_FONTS = Path(matplotlib.get_data_path(), "fonts", "ttf")
_LONG_WORD = re.compile(r"\S{24,}")
_ZERO_WIDTH_SPACE = "\u200b"


@dataclass(frozen=True)
class Typeface:
    needs_system_fonts: bool
    missing: frozenset[str]

    def printable(self, text: str) -> str:
        return "".join(f"[U+{ord(letter):04X}]" if letter in self.missing else letter for letter in text)


def typeface_for(text: str) -> Typeface:
    """The bundled DejaVu Sans, so that a report looks the same everywhere; the system's fonts only where it lacks."""
    missing = {letter for letter in set(text) if letter.isprintable() and ord(letter) not in _bundled_coverage()}
    lacking = frozenset(letter for letter in missing if ord(letter) not in _system_coverage())
    return Typeface(bool(missing), lacking)


def typeface_of(report: Report) -> Typeface:
    return typeface_for("".join(_texts(report)))


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif is_dataclass(value):
        yield from _texts(list(vars(value).values()))
    elif isinstance(value, list | tuple):
        for item in value:
            if not isinstance(item, float):
                yield from _texts(item)


def breakable(text: str) -> str:
    """Lets a very long word wrap instead of running out of its cell."""
    return _LONG_WORD.sub(lambda word: _ZERO_WIDTH_SPACE.join(re.findall(r".{1,6}", word.group())), text)


def _coverage(path: Path, index: int = 0) -> frozenset[int]:
    try:
        with TTFont(path, fontNumber=index, lazy=True) as font:
            return frozenset(font.getBestCmap() or ())
    except (OSError, KeyError, TTLibError):
        return frozenset()


@cache
def _bundled_coverage() -> frozenset[int]:
    return _coverage(BUNDLED_FONTS / "DejaVuSans.ttf")


@cache
def _system_coverage() -> frozenset[int]:
    # Last Resort claims every character, but draws only placeholders.
    faces = {
        font.family: (Path(font.path), font.index)
        for font in fonts_in(BUNDLED_FONTS, with_system=True).fonts()
        if font.path and "lastresort" not in font.family.replace(" ", "").lower()
    }
    return frozenset().union(*(_coverage(*face) for face in faces.values()))
