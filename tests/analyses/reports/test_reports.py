import io

import pytest
from django.conf import settings
from pypdf import PdfReader

from tests.support.documents import LOAD_STRENGTH, SIZES, table
from tests.support.reading import page_text, pdf_pages, pdf_text


def report(team, path):
    response = team.viewer.send("GET", f"{path}/report/", Accept="application/pdf")
    assert response["Content-Type"] == "application/pdf"
    return response.content


def test_page_api_and_pdf_show_the_figures_of_riasor_table_6_3(team):
    project = team.viewer.post("examples/piston-rod/copy/")["id"]
    [stored] = team.viewer.all(f"tables/?project={project}&level=enhanced")
    result = team.viewer.get(f"tables/{stored['id']}/result/")
    assert (round(result["total"], 3), round(result["safety"]["statistical_factor"], 2)) == (0.653, 2.92)
    page, pdf = (
        page_text(team.viewer.pages.get(f"/tables/{stored['id']}/")),
        pdf_text(report(team, f"tables/{stored['id']}")),
    )
    for text in (page, pdf):
        # By hand: (640 / 730) / exp(1.64 · √0.426255) = 0.300503.
        assert "Criterion not met: the extra factor is 0.301, and 2.00 is required." in text
        assert "Total 0.440 0.483 0.653 100.0 %" in text
        assert "Strength 0.250 0.387 0.461" in text
        assert "RiaSoR" in text


@pytest.mark.once
def test_a_project_report_has_its_parts_in_order(team):
    project = team.viewer.post("examples/mooring-line/copy/")["id"]
    content = report(team, f"projects/{project}")
    pages = pdf_pages(content)
    assert "Unsigned draft" in pages[0]
    first = pages[1]
    assert first.index("Criterion not met") < first.index("Steel wire is the more robust") < first.index("What is open")
    body = " ".join(pages[2:])
    parts = ["Concept comparison", "Sources of uncertainty", "The basis of each number", "Who took part", "Limits"]
    assert sorted(parts, key=body.rindex) == parts
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert f"VMEA Web {settings.VERSION}" in page
    assert [image for page in PdfReader(io.BytesIO(content)).pages for image in page.images] == []


@pytest.mark.once
def test_the_charts_of_a_second_report_follow_the_table(team):
    pk, _ = team.add_table(table("enhanced", (1, 3), (1, 4)))
    assert "B A 0 %" in pdf_text(report(team, f"tables/{pk}"))  # the Pareto chart's labels, and its axis
    team.owner.post(f"tables/{pk}/sources/", name="C", sensitivity=1, size=5)
    assert "C B A 0 %" in pdf_text(report(team, f"tables/{pk}"))


@pytest.mark.once
def test_a_long_table_repeats_its_header_and_loses_no_row(team):
    sources = [{"name": f"Row-{n}.", "sensitivity": 1, "size": 2} for n in range(150)]
    pages = pdf_pages(report(team, f"tables/{team.add_table(table('basic', sources=sources))[0]}"))
    sheet = [page for page in pages if ". 1 2 2 4 0.7 %" in page]
    assert len(sheet) >= 3
    assert all("Source Class Sensitivity Size" in page for page in sheet)
    assert sum(page.count(". 1 2 2 4 0.7 %") for page in sheet) == 150


def test_the_basis_of_a_size_and_a_former_member_are_on_record(team):
    table_id, [source] = team.add_table(table("enhanced", (1, SIZES["sample"])))
    team.facilitator.patch(f"sources/{source}/", rationale="Four pull tests.")
    team.owner.call("DELETE", f"members/{team.membership('facilitator')}/")
    text = pdf_text(report(team, f"tables/{table_id}"))
    for expected in ("values 10.2; 11.9; 9.4; 13", "Four pull tests.", "The facilitator former member"):
        assert expected in text


@pytest.mark.parametrize("name", ['#panic("x") *b* $x^2$', "<b>&amp;</b> \\frac{ _x", "Våglast σ Ø"])
@pytest.mark.once
def test_text_stays_text(team, name):
    table_id, _ = team.add_table(
        table("enhanced", (1, 0.1, {"name": name, "group": name, "class": "model"}), name=name)
    )
    assert pdf_text(report(team, f"tables/{table_id}")).count(name) >= 6  # title, rows and charts


@pytest.mark.once
def test_empty_and_incomplete_work_is_reported_as_such(team):
    assert "no analysis to report on" in pdf_text(report(team, f"projects/{team.project.pk}"))
    team.add_table(table("basic"))
    team.add_table(table("probabilistic", (1, 0.01), (1, None), target=LOAD_STRENGTH))
    first_page = pdf_pages(report(team, f"projects/{team.project.pk}"))[1]
    assert "Criterion not met: the table is incomplete" in first_page
    assert "Missing: B (size)" in first_page


@pytest.mark.once
def test_a_name_cannot_break_the_download_header(team):
    table_id, _ = team.add_table(table("basic", name='a"; x=/../b'))
    assert (
        team.viewer.pages.get(f"/studies/{table_id}/report/")["Content-Disposition"]
        == 'attachment; filename="a-xb.pdf"'
    )
