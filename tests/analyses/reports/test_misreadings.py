"""Places where a correct report could be read wrongly."""

import io

from docx import Document

from analyses.core.blocks import Appendices, Column, Grid, Heading, Ref, Report, Row
from analyses.reports.layout.prose import prose_blocks, references_in
from analyses.reports.layout.word.document import render_docx
from tests.support.documents import table
from tests.support.reading import pdf_text


def test_a_citation_without_a_reference_does_not_pass_for_another_chapters():
    [passage] = prose_blocks("[1], [2] and x[9]", references_in("A code"), [], listed=3)
    assert passage == type(passage)([Ref("reference A code"), ", [2?] and x", "[9]"])


def test_the_report_of_one_analysis_names_its_limit_state(team):
    pk, _ = team.add_table(table("basic", (1, 2)))
    project = f"projects/{team.project.pk}/"
    item = team.owner.post(f"{project}items/", name="Pin")["id"]
    state = team.owner.post(f"{project}limit-states/", name="Shear", item=item, limit_class="ULS")["id"]
    team.owner.patch(f"studies/{pk}/place/", limit_state=state)
    assert "Limit state Pin: Shear" in pdf_text(team.viewer.get_file(f"tables/{pk}/report/"))


def test_word_has_no_empty_paragraph_between_a_table_and_a_new_page():
    blocks = [Grid([Column("Load")], [Row(["1"])]), Appendices(), Heading("Method", 1)]
    body = Document(io.BytesIO(render_docx(Report("Pin", "", blocks), version="1"))).element.body
    assert body[-2].getprevious().tag.endswith("}tbl")
