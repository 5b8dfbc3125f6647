"""Fonts for reports. A character that no font has would vanish without a warning, so it is spelled out."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, is_dataclass
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont, TTLibError

from analyses.core.blocks import Report
from analyses.reports.layout.typesetter import fonts_in


def _bundled_fonts() -> Path:
    """matplotlib's wheel brings the DejaVu fonts. Importing it would take half a second."""
    package = find_spec("matplotlib")
    assert package
    assert package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


BUNDLED_FONTS = _bundled_fonts()
FAMILY = "DejaVu Sans"
_LONG_WORD = re.compile(r"\S{24,}")
_CHECKSUM = re.compile("[0-9a-f]{32}\n[0-9a-f]{32}")
_ZERO_WIDTH_SPACE = "\u200b"
_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
# Control characters, what XML cannot hold, and the overrides that would turn the digits after them around.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202d\u202e\ud800-\udfff\ufffe\uffff]")
# Last Resort claims every character but draws placeholders, and TeX's fonts give other signs than those asked for.
_MISLEADING = re.compile(r"last ?resort|^cm[a-z]+10$|STIXNonUni", re.IGNORECASE)
_FALLBACK_WIDTH = 1.3  # of the font size; enough for an emoji


def _spelled(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"


def writable(text: str) -> str:
    return _UNWRITABLE.sub(lambda found: _spelled(found.group()), _LINE_END.sub("\n", text))


@dataclass(frozen=True)
class Typeface:
    needs_system_fonts: bool
    missing: frozenset[str]
    fallbacks: Mapping[str, tuple[str, float]] = field(default_factory=dict)  # a letter's family and width

    @property
    def families(self) -> list[str]:
        return [FAMILY, *sorted({family for family, _ in self.fallbacks.values()})]

    def printable(self, text: str) -> str:
        text = writable(text)
        if self.missing.isdisjoint(text):
            return text
        return "".join(_spelled(letter) if letter in self.missing else letter for letter in text)

    def width(self, text: str, size: float) -> float:
        own = _bundled_widths()
        return size * sum(self.fallbacks[each][1] if each in self.fallbacks else own.get(ord(each), 0) for each in text)

    def runs(self, text: str) -> list[tuple[str, str]]:
        """The stretches that one font sets, each with its family."""
        stretches = groupby(text, lambda letter: self.fallbacks.get(letter, (FAMILY,))[0])
        return [(family, "".join(letters)) for family, letters in stretches]


def typeface_for(text: str) -> Typeface:
    """The bundled DejaVu Sans, so that a report looks the same everywhere; other fonts only where it lacks."""
    lacking = {letter for letter in set(writable(text)) - set("\n\t") if ord(letter) not in _bundled_widths()}
    fallbacks: dict[str, tuple[str, float]] = {}
    for family, face in _other_faces().items() if lacking else ():
        widths = _widths(*face)
        found = {letter for letter in lacking if ord(letter) in widths}
        fallbacks |= {letter: (family, min(widths[ord(letter)], _FALLBACK_WIDTH)) for letter in found}
        if not (lacking := lacking - found):
            break
    return Typeface(bool(fallbacks), frozenset(lacking), fallbacks)


def typeface_of(report: Report) -> Typeface:
    return typeface_for("".join(_texts(report)))


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            if not isinstance(item, float):
                yield from _texts(item)
    elif is_dataclass(value):
        yield from _texts(list(vars(value).values()))


def breakable(text: str) -> str:
    """Lets a very long word wrap instead of running out of its cell. A checksum stays fit to copy and search for."""
    if _CHECKSUM.fullmatch(text):
        return text
    return _LONG_WORD.sub(lambda word: _ZERO_WIDTH_SPACE.join(re.findall(r".{1,6}", word.group())), text)


def _widths(path: Path, index: int = 0) -> dict[int, float]:
    """Of every character that the font has, as a share of its size."""
    try:
        with TTFont(path, fontNumber=index, lazy=True) as font:
            metrics = font["hmtx"]
            units = int.from_bytes(font.reader["head"][18:20])  # parsing the table logs warnings about old dates
            return {code: metrics[glyph][0] / units for code, glyph in (font.getBestCmap() or {}).items()}
    except (OSError, KeyError, TTLibError):
        return {}


@cache
def _bundled_widths() -> dict[int, float]:
    return _widths(BUNDLED_FONTS / "DejaVuSans.ttf")


@cache
def _other_faces() -> dict[str, tuple[Path, int]]:
    """The plainest face of each family."""
    fonts = fonts_in(BUNDLED_FONTS, with_system=True).fonts()
    faces: dict[str, tuple[Path, int]] = {}
    for font in sorted(fonts, key=lambda each: (each.family, each.style != "normal", abs(each.weight - 400))):
        if font.path and font.family != FAMILY and not _MISLEADING.search(font.family):
            faces.setdefault(font.family, (Path(font.path), font.index))
    return faces
