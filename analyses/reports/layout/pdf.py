"""A report as a PDF. Typst gets all text as JSON data, so nothing a user wrote is ever read as markup."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from analyses.core.blocks import (
    Cover,
    Figure,
    Grid,
    Heading,
    Landscape,
    Passage,
    Picture,
    Ref,
    References,
    Report,
    SideBySide,
)
from analyses.core.numbering import DEEPEST_HEADING, Numbered, Numbering
from analyses.core.pictures import Bitmap
from analyses.reports.layout.binding import Item, bind
from analyses.reports.layout.furniture import UNSIGNED_DRAFT, identity, imprint
from analyses.reports.layout.glyphs import Typeface, breakable, typeface_of
from analyses.reports.layout.illustrations import (
    LANDSCAPE,
    LOGO,
    PORTRAIT,
    Illustration,
    Room,
    illustrated,
    in_pairs,
    pictured,
)

# A table within both limits is not worth splitting over two pages.
_SHORT_ROWS, _SHORT_LETTERS = 18, 1500


def render_pdf(report: Report, *, version: str) -> bytes:
    typeface, numbering = typeface_of(report), Numbering(report.blocks)
    items, cover = _Items(typeface, numbering), report.cover
    content = {
        "title": items.text(report.title),
        "subtitle": items.text(report.subtitle),
        "identity": items.text(identity(report)),
        "fonts": typeface.families,
        "made": imprint(version),
        "draft": UNSIGNED_DRAFT if cover and not cover.signatures else "",
        "cover": items.cover(cover) if cover else None,
    }
    return bind(content, [item for part in numbering.blocks for item in items.of(part, PORTRAIT)], typeface)


class _Items:
    """Blocks as the data that report.typ lays out."""

    def __init__(self, typeface: Typeface, numbering: Numbering) -> None:
        self.typeface, self.numbering = typeface, numbering

    def text(self, text: str) -> str:
        return breakable(self.typeface.printable(text))

    def prepared(self, value: Any) -> Any:
        if isinstance(value, str):
            return self.text(value)
        if isinstance(value, dict):
            return {key: self.prepared(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [self.prepared(item) for item in value]
        return value

    def cover(self, cover: Cover) -> Item:
        return {
            "company": self.text(cover.company),
            "logo": _image(pictured(Picture(cover.logo, ""), LOGO)) if cover.logo else None,
            "facts": self.prepared(cover.facts),
            "revisions": self.grid(cover.revisions, "") if cover.revisions else None,
            "signatures": self.prepared([asdict(each) for each in cover.signatures]),
        }

    def of(self, part: Numbered, room: Room) -> Iterator[Item]:
        block, number = part.block, part.number
        item: Item = {"type": type(block).__name__, "anchor": number and number.anchor}
        match block:
            case Heading():
                assert number
                level = min(block.level, DEEPEST_HEADING)
                shown = str(number) if number.text and number.noun == "Appendix" and level == 1 else number.text
                yield item | {"text": self.text(block.text), "level": level, "number": shown}
            case Passage():
                yield item | {"pieces": [self.piece(each) for each in block.pieces], "quiet": block.quiet}
            case Grid():
                yield item | self.grid(block, str(number or ""))
            case Figure() | Picture() | SideBySide():
                for row, each_has in in_pairs(part.inner if isinstance(block, SideBySide) else [part], room):
                    yield {"type": "Figures", "figures": [self.figure(each, each_has) for each in row]}
            case Landscape():
                inner = [each for held in part.inner for each in self.of(held, LANDSCAPE)]
                yield from [item | {"blocks": inner}] if inner else []
            case References():
                entries = zip(part.entries, block.entries, strict=True)
                yield item | {"entries": [(str(at), self.text(entry.text), at.anchor) for at, entry in entries]}
            case _:
                yield item | self.prepared(asdict(block))

    def piece(self, piece: str | Ref) -> tuple[str, str | None]:
        target = self.numbering.targets.get(piece.key) if isinstance(piece, Ref) else None
        return self.text(self.numbering.words(piece)), target.anchor if target else None

    def grid(self, grid: Grid, number: str) -> Item:
        rows = [[self.text(cell) for cell in self.numbering.cells(row)] for row in grid.rows]
        letters = sum(len(cell) for row in rows for cell in row)
        return {
            "number": number,
            "caption": self.text(grid.caption),
            "columns": self.prepared([asdict(column) for column in grid.columns]),
            "rows": [(cells, row.style != "plain", row.alerts) for cells, row in zip(rows, grid.rows, strict=True)],
            "short": len(rows) <= _SHORT_ROWS and letters < _SHORT_LETTERS,
        }

    def figure(self, part: Numbered, room: Room) -> Item:
        shown = illustrated(part.block, room, self.typeface)
        return {
            "anchor": part.number and part.number.anchor,
            "number": str(part.number or ""),
            "title": self.text(shown.title),
            "remark": self.text(shown.remark),
            "image": _image(shown),
        }


def _image(shown: Illustration) -> Item | None:
    """A bitmap travels inside an SVG, since JSON holds no bytes."""
    svg = shown.image
    if isinstance(svg, Bitmap):
        size = f'width="{svg.width}" height="{svg.height}"'
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{svg.address}"/></svg>'
    return {"svg": svg, "width": shown.width, "height": shown.height} if svg else None
