"""A long report is set in pieces, so that the typesetter's memory does not grow with it.

Each piece becomes a PDF of bare pages. The last run places those pages, and adds headers, contents and bookmarks.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from analyses.reports.layout.glyphs import BUNDLED_FONTS, Typeface
from analyses.reports.layout.typesetter import typeset

Item = dict[str, Any]

PIECE = 7000  # in cells of a table: about 90 MB
_FIGURE, _OTHER = 25, 4


def bind(content: Item, items: list[Item], typeface: Typeface) -> bytes:
    """`content` is what surrounds the items: the title, the cover and the like."""
    files: dict[str, bytes] = {}

    def run(blocks: list[Item], *, is_piece: bool, **options: Any) -> tuple[bytes, Any]:
        return typeset(
            "report.typ",
            content | {"blocks": blocks, "anchors": [*_anchors(blocks)], "is_piece": is_piece},
            files={} if is_piece else files,
            font_folder=BUNDLED_FONTS,
            with_system_fonts=typeface.needs_system_fonts,
            **options,
        )

    if sum(map(_weight, items)) < 1.5 * PIECE:
        return run(items, is_piece=False)[0]
    bound: list[Item] = []
    for number, piece in enumerate(_pieces(items)):
        if number == 0 or any(item.get("type") == "Contents" for item in _all(piece)):
            bound += piece
            continue
        name = f"piece-{number}.pdf"
        files[name], places = run(piece, is_piece=True, ask="<places>", pdf_tags=False)
        bound += _pages(name, piece, places)
    return run(bound, is_piece=False, pdf_tags=False)[0]


def _all(items: Iterable[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        yield from _all(item.get("blocks") or item.get("figures") or ())


def _anchors(items: Iterable[Item]) -> Iterator[str]:
    for item in _all(items):
        yield from filter(None, [item.get("anchor"), *(anchor for *_, anchor in item.get("entries", ()))])
        yield from (mark["anchor"] for mark in item.get("marks", ()))


def _weight(item: Item) -> int:
    def own(each: Item) -> int:
        if "rows" in each:
            return _OTHER + sum(len(cells) + sum(map(len, cells)) // 40 for cells, *_ in each["rows"])
        return _FIGURE if "image" in each else _OTHER + len(each.get("text", "")) // 40

    return sum(map(own, _all([item])))


def _pieces(items: list[Item]) -> Iterator[list[Item]]:
    """A piece starts a page, so it starts with a chapter where it can.

    The first one and that of the contents are set in the last run, and so end early.
    """
    piece: list[Item] = []
    room = PIECE / 5
    for item in items:
        starts_page = item["type"] in ("Landscape", "PageBreak", "Appendices")
        is_full = room < (0 if starts_page or item.get("level") == 1 else -PIECE / 2)
        if is_full and (starts_page or item["type"] == "Heading") and piece[-1]["type"] != "Heading":
            yield piece
            piece, room = [], PIECE
        piece.append(item)
        room = min(room, -1) if item["type"] == "Contents" else room - _weight(item)
    if any(item["type"] not in ("PageBreak", "Appendices") for item in piece):
        yield piece


def _pages(file: str, piece: list[Item], places: Item) -> list[Item]:
    headings = {item["anchor"]: item for item in _all(piece) if item.get("type") == "Heading"}
    pages = [
        {"type": "Page", "file": file, "page": number, "flipped": flipped, "marks": []}
        for number, flipped in enumerate(places["flipped"], 1)
    ]
    for anchor, page, y in places["anchors"]:
        pages[page - 1]["marks"].append({"anchor": anchor, "y": y, "heading": headings.get(anchor)})
    return pages
