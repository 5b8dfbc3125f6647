"""WordprocessingML as text, since python-docx has no fields or bookmarks and is slow on long tables.

Users' words enter only through `run`, which escapes them. No field's instruction holds any.
"""

from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from analyses.reports.layout.glyphs import writable

TWIPS = 20  # in a point
KEEP_WITH_NEXT = "<w:keepNext/>"
BOLD = "<w:b/>"
QUIET = '<w:b w:val="0"/><w:color w:val="566372"/>'
_TEXT = '<w:t xml:space="preserve">'


def elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'r', 'wp', 'a', 'pic')}>{markup}</w:body>"))


def run(words: str, look: str = "") -> str:
    text = escape(writable(words)).replace("\n", f"</w:t><w:br/>{_TEXT}").replace("\t", f"</w:t><w:tab/>{_TEXT}")
    return f"<w:r>{f'<w:rPr>{look}</w:rPr>' if look else ''}{_TEXT}{text}</w:t></w:r>" if words else ""


def paragraph(runs: str, style: str = "Normal", settings: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{runs}</w:p>'


def field_start(instruction: str) -> str:
    return (
        f'<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> {instruction} '
        '</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: str) -> str:
    """`shown` stands until the reader's program works it out again."""
    return field_start(instruction) + run(shown) + FIELD_END


def bookmark(number: int, name: str, runs: str) -> str:
    return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{runs}<w:bookmarkEnd w:id="{number}"/>'


def cell(paragraphs: str, settings: str = "") -> str:
    return f"<w:tc>{f'<w:tcPr>{settings}</w:tcPr>' if settings else ''}{paragraphs}</w:tc>"


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def row(cells: Sequence[str], *, is_header: bool = False, may_split: bool = False) -> str:
    settings = ("" if may_split else "<w:cantSplit/>") + ("<w:tblHeader/>" if is_header else "")
    return f"<w:tr><w:trPr>{settings}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Sequence[str], widths: Sequence[float], whole: float, style: str = "ReportLayout") -> str:
    """`widths` are relative, and `whole` is in points. A gap follows, or the next table would join it."""
    columns = "".join(f'<w:gridCol w:w="{round(TWIPS * whole * width / sum(widths))}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{round(TWIPS * whole)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{"".join(rows)}</w:tbl>'
    ) + paragraph("", "Gap")


def picture(number: int, relation: str, width: float, height: float) -> str:
    size = f'cx="{round(12_700 * width)}" cy="{round(12_700 * height)}"'
    name = f'id="{number}" name="Picture {number}"'
    return (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f"<wp:extent {size}/><wp:docPr {name}/><a:graphic>"
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
