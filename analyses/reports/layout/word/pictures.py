"""The document's pictures. Charts become PNG, which every version of Word and LibreOffice shows alike."""

from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from analyses.core.pictures import Bitmap
from analyses.reports.layout.glyphs import BUNDLED_FONTS, Typeface
from analyses.reports.layout.illustrations import Illustration
from analyses.reports.layout.typesetter import typeset
from analyses.reports.layout.word.markup import picture

_DOTS_AN_INCH = 200
_AT_A_TIME = 25  # Typst holds all their bitmaps at once


class Pictures:
    """python-docx's own way compares each new picture with all before it, which hundreds of charts make slow."""

    def __init__(self, document: Document, typeface: Typeface) -> None:
        self._document, self._typeface = document, typeface
        self._shown: list[Illustration] = []

    def place(self, shown: Illustration) -> str:
        """Its run. The file itself follows with `store`."""
        if not shown.image:
            return ""
        self._shown.append(shown)
        return picture(len(self._shown), f"picture{len(self._shown)}", shown.width, shown.height)

    def store(self) -> None:
        charts = [(each.image, each.width, each.height) for each in self._shown if isinstance(each.image, str)]
        drawn = (png for at in range(0, len(charts), _AT_A_TIME) for png in self._drawn(charts[at : at + _AT_A_TIME]))
        owner = self._document.part
        for number, shown in enumerate(self._shown, 1):
            image = shown.image
            content, kind = (image.content, image.format) if isinstance(image, Bitmap) else (next(drawn), "png")
            part = Part(PackURI(f"/word/media/picture{number}.{kind}"), f"image/{kind}", content, owner.package)
            owner.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, part, f"picture{number}")

    def _drawn(self, charts: list[tuple[str, float, float]]) -> list[bytes]:
        pages, _ = typeset(
            "word/charts.typ",
            charts,
            files={},
            font_folder=BUNDLED_FONTS,
            with_system_fonts=self._typeface.needs_system_fonts,
            format="png",
            ppi=_DOTS_AN_INCH,
        )
        return pages if isinstance(pages, list) else [pages]
