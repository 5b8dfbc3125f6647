"""A report's cover, pages and blocks as a .docx file. Anyone can edit it, so it never bears a signature."""

import io
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime

from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.shared import Mm

from analyses.core.blocks import Appendices, Callout, Landscape, PageBreak, Picture, Report
from analyses.core.numbering import Numbered, Numbering
from analyses.reports.layout.furniture import identity, imprint
from analyses.reports.layout.glyphs import typeface_of, writable
from analyses.reports.layout.illustrations import LANDSCAPE, LOGO, PORTRAIT, Room, pictured
from analyses.reports.layout.word.body import Body, callout, facts
from analyses.reports.layout.word.markup import BOLD, elements, field, paragraph, run
from analyses.reports.layout.word.pictures import Pictures
from analyses.reports.layout.word.styles import empty_document

UNSIGNED_COPY = "Unsigned copy"
_NOTICE = Callout(
    "incomplete",
    UNSIGNED_COPY,
    "This file can be edited. Only the PDF of a revision is signed. "
    "If the contents show no page numbers, right-click them and update them.",
)
_LONGEST_PROPERTY = 255


def render_docx(report: Report, *, version: str) -> bytes:
    document, typeface, numbering = empty_document(), typeface_of(report), Numbering(report.blocks)
    pictures = Pictures(document, typeface)
    body = Body(numbering, typeface, pictures)
    _furnish(document, report, version)
    _append(document, _front(report, body, pictures))
    current, starts_page = PORTRAIT, report.cover is not None
    for part, room in _in_rooms(numbering.blocks, PORTRAIT):
        if isinstance(part.block, PageBreak | Appendices | Landscape):
            starts_page = True
        elif markup := body.of(part, room):
            if starts_page or room != current:
                _drop_last_gap(document)
            if room != current:
                _turn_page(document, room)
            _append(document, markup, on_new_page=starts_page and room == current)
            current, starts_page = room, False
    pictures.store()
    written = io.BytesIO()
    document.save(written)
    return written.getvalue()


def _in_rooms(parts: Iterable[Numbered], room: Room) -> Iterator[tuple[Numbered, Room]]:
    for part in parts:
        if not isinstance(part.block, Landscape):
            yield part, room
        elif part.inner:
            yield from [(part, room), *_in_rooms(part.inner, LANDSCAPE)]


def _append(document: Document, markup: str, *, on_new_page: bool = False) -> None:
    added = elements(paragraph("", "Gap") + markup if on_new_page and markup.startswith("<w:tbl>") else markup)
    if on_new_page:
        added[0].get_or_add_pPr().pageBreakBefore_val = True
    last_section = document.element.body[-1]
    for element in added:
        last_section.addprevious(element)


def _drop_last_gap(document: Document) -> None:
    """After a table that fills its page, the gap would get a page of its own."""
    last = document.element.body[-1].getprevious()
    if getattr(last, "style", None) == "Gap":
        last.getparent().remove(last)


def _turn_page(document: Document, room: Room) -> None:
    section, is_flat = document.add_section(), room == LANDSCAPE
    section.orientation = WD_ORIENT.LANDSCAPE if is_flat else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = (Mm(297), Mm(210)) if is_flat else (Mm(210), Mm(297))


def _furnish(document: Document, report: Report, version: str) -> None:
    head = " · ".join(filter(None, [UNSIGNED_COPY, identity(report), report.title]))
    foot = run(f"{imprint(version)} · Page ") + field("PAGE", "1") + run(" of ") + field("NUMPAGES", "1")
    section = document.sections[0]
    for margin, markup in (
        (section.header, paragraph(run(head), "Header")),
        (section.footer, paragraph(foot, "Footer")),
    ):
        empty = margin.paragraphs[0]._p
        empty.getparent().replace(empty, elements(markup)[0])
    about = document.core_properties
    about.title, about.content_status = writable(report.title)[:_LONGEST_PROPERTY], UNSIGNED_COPY
    about.author, about.comments = f"VMEA Web {version}", ""
    about.created = about.modified = datetime.now(UTC)


def _front(report: Report, body: Body, pictures: Pictures) -> str:
    cover, subtitle = report.cover, paragraph(run(report.subtitle), "Subtitle")
    if not cover:
        return paragraph(run(report.title), "Title") + subtitle + callout(_NOTICE, PORTRAIT)
    logo = pictures.place(pictured(Picture(cover.logo, ""), LOGO)) if cover.logo else ""
    parts = [
        paragraph(logo, settings='<w:jc w:val="right"/>'),
        paragraph(run(cover.company, BOLD), "Subtitle"),
        paragraph(run(report.title), "Title", '<w:spacing w:before="2400"/>'),
        subtitle,
        paragraph(run(identity(report))),
        facts(cover.facts, PORTRAIT),
        paragraph("", settings='<w:spacing w:before="1600"/>'),
        body.grid(cover.revisions, PORTRAIT) if cover.revisions else "",
        callout(_NOTICE, PORTRAIT),
    ]
    return "".join(parts)
