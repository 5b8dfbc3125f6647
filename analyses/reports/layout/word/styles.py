"""An empty document with the report's page, styles and numbering of headings."""

from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from analyses.core.numbering import DEEPEST_HEADING
from analyses.reports.layout.word.markup import elements

UNNUMBERED, CHAPTERS, APPENDICES = 0, 101, 102  # ids of lists, above those of python-docx's own template
_INK, _QUIET, _ACCENT = "1D2733", "566372", "14568C"

# Size, colour, whether bold, and the space before and after.
_STYLES = {
    "Normal": (9.5, _INK, False, 0, 6),
    "Title": (22, _INK, True, 0, 8),
    "Subtitle": (11, _QUIET, False, 0, 10),
    "Heading 1": (13, _ACCENT, True, 18, 6),
    "Heading 2": (10.5, _INK, True, 12, 4),
    "Heading 3": (9.5, _INK, True, 10, 3),
    "TOC Heading": (13, _ACCENT, True, 18, 6),
    "toc 1": (9.5, _INK, False, 2, 1),
    "toc 2": (9, _INK, False, 0, 1),
    "toc 3": (9, _INK, False, 0, 1),
    "Caption": (8.5, _INK, False, 4, 6),
    "Header": (7.5, _QUIET, False, 0, 0),
    "Footer": (7.5, _QUIET, False, 0, 0),
    "Remark": (9, _QUIET, False, 0, 6),
    "Code": (9, _INK, False, 0, 6),
    "Figure": (9.5, _INK, False, 6, 0),
    "Reference": (9.5, _INK, False, 0, 3),
    "Table Text": (7.5, _INK, False, 2, 2),
    "Table Number": (7.5, _INK, False, 2, 2),
    "Fact": (9, _INK, False, 1.5, 1.5),
    "Gap": (3, _INK, False, 0, 2),
}


def empty_document() -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = Mm(20)
    page.top_margin, page.bottom_margin = Mm(24), Mm(22)
    _style_paragraphs(document)
    rules = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="D5DBE2"/>' for side in ("bottom", "insideH"))
    tables = _table_style("Report Table", f"<w:tblBorders>{rules}</w:tblBorders>") + _table_style("Report Layout", "")
    document.styles.element.extend(elements(tables))
    _number_headings(document)
    _settle(document.settings.element)
    return document


def _style_paragraphs(document: Document) -> None:
    styles = document.styles
    for name, (size, colour, is_bold, before, after) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc")).base_style = styles[
                "Normal"
            ]
        style = styles[name]
        style.element._remove_rPr()  # its theme's fonts would win over the one named here
        font, shape = style.font, style.paragraph_format
        font.name = "Courier New" if name == "Code" else "Arial"
        font.size, font.bold, font.color.rgb = Pt(size), is_bold, RGBColor.from_string(colour)
        shape.space_before, shape.space_after, shape.line_spacing = Pt(before), Pt(after), 1.05
    for level in range(1, DEEPEST_HEADING + 1):
        shape = styles[f"toc {level}"].paragraph_format
        shape.left_indent = Pt(12 * (level - 1))
        shape.tab_stops.add_tab_stop(Mm(170), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    styles["Table Number"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["Figure"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["Figure"].paragraph_format.keep_with_next = True
    shape = styles["Reference"].paragraph_format
    shape.left_indent, shape.first_line_indent = Mm(9), Mm(-9)


def _table_style(name: str, borders: str) -> str:
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    return (
        f'<w:style w:type="table" w:customStyle="1" w:styleId="{name.replace(" ", "")}"><w:name w:val="{name}"/>'
        f"<w:tblPr>{borders}{margins}</w:tblPr></w:style>"
    )


def _number_headings(document: Document) -> None:
    def level(depth: int, number: int) -> str:
        is_lettered = number == APPENDICES and depth == 0
        digits = "upperLetter" if is_lettered else "decimal"
        text = "Appendix %1" if is_lettered else ".".join(f"%{each + 1}" for each in range(depth + 1))
        style = f'<w:pStyle w:val="Heading{depth + 1}"/>' if number == CHAPTERS else ""
        return (
            f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{digits}"/>'
            f'{style}<w:suff w:val="space"/><w:lvlText w:val="{text}"/></w:lvl>'
        )

    lists = document.part.numbering_part.element
    for number in (CHAPTERS, APPENDICES):
        levels = "".join(level(depth, number) for depth in range(DEEPEST_HEADING))
        definition, use = elements(
            f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'
            f'<w:num w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>'
        )
        lists.find(qn("w:num")).addprevious(definition)
        lists.append(use)
    for depth in range(DEEPEST_HEADING):
        numbering = document.styles[f"Heading {depth + 1}"].element.get_or_add_pPr().get_or_add_numPr()
        numbering.get_or_add_ilvl().val, numbering.get_or_add_numId().val = depth, CHAPTERS
    # It is based on Heading 1, and would be numbered with it.
    document.styles["TOC Heading"].element.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = UNNUMBERED


def _settle(settings: Any) -> None:
    """Only the reader's program knows the pages, so it is asked to fill in the contents."""
    compatibility = settings.find(qn("w:compat"))
    compatibility.addprevious(elements('<w:updateFields w:val="true"/>')[0])
    for setting in compatibility:
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
