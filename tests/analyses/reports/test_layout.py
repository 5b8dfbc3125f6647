"""Every block in the PDF and on the terminal, and reports that are set in pieces."""

import io
from dataclasses import replace

import pytest
from django.template.loader import render_to_string
from PIL import Image
from pypdf import PdfReader

from analyses.core.blocks import Appendices, Heading, PageBreak, Picture, Report
from analyses.core.errors import Refused
from analyses.core.numbering import Numbering
from analyses.core.pictures import printable_picture
from analyses.reports.layout.pdf import render_pdf
from analyses.reports.layout.terminal import render_blocks
from tests.support.every_block import SIGNATURES, every_block, picture
from tests.support.reading import pdf_pages, pdf_text

REFERRED = "Section 1.1; Table 2; Figure 3; Appendix A; [2]; (not in this report)"


def pdf(report):
    return render_pdf(report, version="9")


def lying(content):
    return [page.mediabox.width > page.mediabox.height for page in PdfReader(io.BytesIO(content)).pages]


def test_every_block_has_its_place_and_number():
    pages = pdf_pages(content := pdf(every_block(signatures=SIGNATURES)))
    assert lying(content) == [False, False, False, True, True, False]
    assert "Checked by The checker 2026-03-02" in pages[0]
    assert "Unsigned" not in " ".join(pages)
    assert REFERRED in pages[1]
    assert all(f"Figure {number}." in pages[2] for number in (1, 2, 3))
    assert all("Wire Value See" in page for page in pages[3:5])
    assert "Appendix A Method A.1 Sources [1] Wire [2] A book" in pages[5]
    for number, page in enumerate(pages, 1):
        assert "DOC-17 · Revision 2" in page
        assert f"Page {number} of 6" in page


def test_a_report_without_signatures_says_so_on_every_page():
    assert all("Unsigned draft" in page for page in pdf_pages(pdf(every_block())))


def test_a_report_set_in_pieces_has_right_contents_bookmarks_and_pages(monkeypatch):
    whole = pdf(every_block())
    monkeypatch.setattr("analyses.reports.layout.binding.PIECE", 20)
    report = every_block()
    pages = pdf_pages(content := pdf(replace(report, blocks=[*report.blocks, PageBreak()])))
    assert content.count(b"/Subtype/Form") + content.count(b"/Subtype /Form") >= 3
    assert lying(content) == lying(whole)
    assert REFERRED in pages[1]
    listed = pages[1].partition("Contents")[2].replace(" .", "").replace("\u2060", "").replace(" ", "")
    assert listed.startswith("Summary21Wire31.1Inputs32FMECA4AppendixAMethod6A.1Sources6")
    assert all(f"Page {number} of 6" in page for number, page in enumerate(pages, 1))
    assert all(" ".join(pages).count(f"Mode {at}.") == 1 for at in range(60))
    reader = PdfReader(io.BytesIO(content))
    chapters = [each for each in reader.outline if not isinstance(each, list)]
    assert [reader.get_destination_page_number(each) + 1 for each in chapters] == [2, 3, 4, 6]


@pytest.mark.parametrize(
    ("words", "printed"),
    [
        ('#panic("x") $a$', '#panic("x") $a$'),
        ("</text>&amp; @x", "</text>&amp; @x"),
        ("a\x00b\u202e", "a[U+0000]b[U+202E]"),
    ],
)
def test_text_stays_text_in_every_block(words, printed):
    def count(text):
        return pdf_text(pdf(every_block(text))).replace(" ", "").count

    assert count(words)(printed.replace(" ", "")) >= count("Wire")("Wire") > 25


def test_a_damaged_picture_is_named_and_the_report_is_made():
    text = pdf_text(pdf(Report("R", "", [Picture(picture()[:60], "The weld")])))
    assert "Figure 1. The weld. The picture cannot be shown" in text


def test_a_picture_is_turned_upright_and_bounded():
    photo, written = Image.new("RGB", (4000, 1000)), io.BytesIO()
    (exif := photo.getexif())[0x0112] = 6  # to be turned by a quarter
    photo.save(written, "JPEG", exif=exif)
    bitmap = printable_picture(written.getvalue())
    assert (bitmap.width, bitmap.height) == (500, 2000)
    with pytest.raises(Refused, match="no PNG"):
        printable_picture(b"<svg/>")


def test_appendices_go_on_past_z_and_a_skipped_level_counts_as_one():
    numbering = Numbering([Heading("x", 3), Appendices(), *[Heading("x", 1)] * 28])
    assert [numbering.headings[at][1].text for at in (0, 1, 26, 27, 28)] == ["1.1.1", "A", "Z", "AA", "BB"]


def test_the_terminal_and_pages_take_every_block():
    blocks = every_block("<i>").blocks
    text = " ".join(render_blocks(blocks).split())
    assert all(part in text for part in (REFERRED, "Table 2. Failure modes", "Mode 59.", "[2] A book"))
    page = render_to_string("common/blocks.html", {"blocks": blocks})
    assert all(part in page for part in ("Failure modes", "Mode 59.", "A book", "data:image/png", "&lt;i&gt;"))
    assert "<i>" not in page
