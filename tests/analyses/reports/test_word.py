"""The report as a Word file."""

import io
import subprocess

import docx
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from pypdf import PdfReader

from analyses.reports.layout.word.document import render_docx
from analyses.reports.services import report_of
from tests.support.documents import table
from tests.support.every_block import SIGNATURES, every_block
from tests.support.reading import pdf_pages

WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


def opened(content):
    return docx.Document(io.BytesIO(content))


def found(document, path):
    return document.element.xpath(path)


def test_headings_tables_and_captions_are_words_own_and_nothing_is_signed():
    document = opened(render_docx(every_block(signatures=SIGNATURES), version="9"))
    headings = [
        (each.style.name[-1], each.text) for each in document.paragraphs if each.style.name.startswith("Heading")
    ]
    assert headings == [
        ("1", "Summary"),
        ("1", "Wire"),
        ("2", "Inputs"),
        ("1", "FMECA"),
        ("1", "Method"),
        ("2", "Sources"),
    ]
    fields = [each.strip() for each in found(document, "//w:instrText/text()")]
    assert (fields.count(r"SEQ Figure \* ARABIC"), fields.count(r"SEQ Table \* ARABIC")) == (3, 2)
    assert r'TOC \o "1-2" \h' in fields
    assert {each.split()[1] for each in fields if "REF" in each} <= set(found(document, "//w:bookmarkStart/@w:name"))
    assert len(found(document, "//w:tblHeader")) == 3
    assert [each.page_width > each.page_height for each in document.sections] == [False, True, False]
    assert len(document.inline_shapes) == 4
    assert all(each.header.paragraphs[0].text.startswith("Unsigned copy · DOC-17") for each in document.sections)
    assert "The checker" not in document.element.xml


def test_text_stays_text():
    plain = opened(render_docx(every_block(), version="9"))
    words = '</w:t><w:fldChar/>{ DATE } \x13 PAGE \x15 "&amp;" \ud800'
    written = '</w:t><w:fldChar/>{ DATE } [U+0013] PAGE [U+0015] "&amp;" [U+D800]'
    odd = opened(render_docx(every_block(words), version="9"))
    assert found(odd, "//w:t/text()") == [each.replace("Wire", written) for each in found(plain, "//w:t/text()")]
    assert found(odd, "//w:instrText/text()") == found(plain, "//w:instrText/text()")


@pytest.mark.libreoffice
@pytest.mark.slow
def test_libreoffice_opens_it_and_counts_as_the_pdf_does(tmp_path):
    (tmp_path / "report.docx").write_bytes(render_docx(every_block("{ DATE } <b>"), version="9"))
    command = [
        "soffice",
        f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "pdf",
    ]
    subprocess.run([*command, "report.docx"], cwd=tmp_path, check=True, capture_output=True, timeout=180)
    pages = pdf_pages(content := (tmp_path / "report.pdf").read_bytes())
    assert "{ DATE } <b>; Section 1.1; Table 2; Figure 3; Appendix A; [2]" in pages[1]
    assert "1.1 Inputs" in pages[2]
    assert "Appendix A Method A.1 Sources" in pages[-1]
    assert all("Unsigned copy" in page and f"of {len(pages)}" in page for page in pages)
    sheets = PdfReader(io.BytesIO(content)).pages
    assert [each.mediabox.width > each.mediabox.height for each in sheets] == ["Mode " in page for page in pages]
    assert len(sheets[2].images) >= 3


def test_pages_and_api_offer_it_and_refuse_other_files(team):
    pk, _ = team.add_table(table("enhanced", (1, 3), (1, 4)))
    assert f"/studies/{pk}/report/?file=docx" in team.viewer.pages.get(f"/tables/{pk}/").text
    for reply in (
        team.viewer.pages.get(f"/studies/{pk}/report/?file=docx"),
        team.viewer.send("GET", f"projects/{team.project.pk}/report/?file=docx"),
    ):
        assert (reply["Content-Type"], reply["Content-Disposition"][-6:]) == (WORD, '.docx"')
        assert "5.00" in found(opened(reply.content), "//w:t/text()")  # √(3² + 4²)
    refusal = team.viewer.send("GET", f"tables/{pk}/report/?file=doc")
    assert "pdf or docx" in refusal.text
    assert team.viewer.pages.get(f"/studies/{pk}/report/?file=doc").status_code == refusal.status_code


def test_more_tables_cost_a_report_no_more_queries(team):
    def queries(added):
        for _ in range(added):
            team.add_table(table("enhanced", (1, 3), (1, 4)))
        with CaptureQueriesContext(connection) as made:
            report_of(team.project, team.project.memberships.first().user)
        return len(made)

    assert queries(2) >= queries(4)
