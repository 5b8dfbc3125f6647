import hashlib
import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from analyses.core.blocks import Callout, Grid, Heading, Landscape, PageBreak, Picture, flattened
from analyses.projects.models import Project
from analyses.reports.layout.terminal import render_blocks
from analyses.reports.services import render, report_of
from tests.support.attachment_routes import attach, picture
from tests.support.documents import table
from tests.support.evidence import SAMPLE
from tests.support.reading import page_text, pdf_pages, upload
from tests.support.report_routes import add_chapter


def report(team, project=None):
    return report_of(Project.objects.get(pk=project or team.project.pk), team.owner.user)


def words(blocks):
    return " ".join(render_blocks(blocks).split())


def headings(report):
    return [each.text for each in flattened(report.blocks) if isinstance(each, Heading)]


def add_check(team, name, strength, concept=None):
    """On a limit state of its own. It passes above a strength of exp(1.64 · 0.1) = 1.18."""
    owner, project = team.owner, f"projects/{team.project.pk}/"
    item = owner.post(f"{project}items/", name=name)["id"]
    state = owner.post(f"{project}limit-states/", name="Yield", item=item, limit_class="ULS")["id"]
    target = {"type": "load-strength", "strength": strength, "load": 1}
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=target, name=f"{name} table"), concept)
    owner.patch(f"studies/{pk}/place/", limit_state=state)
    return pk


def select(team):
    team.owner.patch(f"concepts/{team.concept}/", decision="selected", reason="It is the cheapest.")


def test_leaving_out_a_failing_study_changes_no_verdict_and_is_said(team):
    *_, failing = [add_check(team, name, strength) for name, strength in (("A", 2), ("B", 2), ("C", 2), ("Pin", 1.1))]
    select(team)
    before = report(team)
    team.facilitator.patch(f"projects/{team.project.pk}/report-template/extents/", studies={failing: "left-out"})
    after = report(team)
    for each in (before, after):
        assert each.blocks[1] == before.blocks[1]
        assert (each.blocks[1].status, "Wire, does NOT meet" in each.blocks[1].sentence) == ("not-approved", True)
    assert set(headings(before)) - set(headings(after)) >= {"Pin (Yield), ULS", "Wire: Pin table (Enhanced VMEA)"}
    conclusion = after.blocks[: after.blocks.index(PageBreak())]
    assert "Left out of this report: 1 analysis, of which 1 failing" in words(conclusion)
    [listed] = [each for each in after.blocks if isinstance(each, Grid) and "left out" in each.caption]
    assert "the extra factor is 0.934" in listed.rows[0].cells[1]  # 1.1 / exp(0.164)
    assert "Wire: Pin table: automatic" in page_text(team.viewer.pages.get(f"/projects/{team.project.pk}/history/"))


def test_a_selected_concept_with_a_gap_is_not_shown_to_meet_its_criteria(team):
    team.owner.post(f"tables/{add_check(team, 'Pin', 2)}/sources/", name="Unjudged")
    select(team)
    first = next(each for each in report(team).blocks if isinstance(each, Callout))
    assert (first.status, "is NOT shown to meet" in first.sentence) == ("not-approved", True)


def test_an_earlier_level_is_brief_unless_it_is_asked_for(team):
    basic, _ = team.add_table(table("basic", (5, 4), name="Scores"))
    team.owner.post(f"tables/{basic}/promote/")
    assert "Wire: Scores (Basic VMEA)" not in headings(report(team))
    assert "Total VRPN 400" in words(report(team).blocks)
    team.facilitator.pages.post(f"/projects/{team.project.pk}/report-template/extents/", {f"study_{basic}": "full"})
    assert "Wire: Scores (Basic VMEA)" in headings(report(team))


@pytest.mark.once
def test_a_large_machines_conclusion_is_one_page_and_its_queries_do_not_grow(team):
    def queries():
        report(team)  # evidence is calculated only once
        with CaptureQueriesContext(connection) as captured:
            report(team)
        return len(captured)

    counts = []
    for names in (range(2), range(2, 24)):
        for name in names:
            add_check(team, f"Part {name}", 1.1 if name == 23 else 2)
        team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)
        counts.append(queries())
    assert counts[0] == counts[1]
    select(team)
    made = report(team)
    del made.blocks[made.blocks.index(PageBreak()) + 2 :]
    _, conclusion, contents = pdf_pages(render(made))
    assert conclusion.index("Part 23 (Yield), ULS") < conclusion.index("Part 0 (Yield), ULS")
    assert "What is open" in conclusion
    assert "Contents" in contents


def test_a_worksheet_is_one_table_on_its_side(team):
    mode = {"name": "Crack", "cause": "Waves", "action": "Grind", "severity": 9, "own": {"Owner": "Hull team"}}
    team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[mode], own_columns=["Owner"])
    [[grid]] = [each.blocks for each in report(team).blocks if isinstance(each, Landscape)]
    assert {"Waves", "Grind", "Owner: Hull team"} < set(grid.rows[0].cells)


def compose(team):
    owner, project = team.owner, team.project.pk
    study = add_check(team, "Pin", 2)
    logo = attach(owner, project, "Logo.png", picture())["id"]
    owner.patch(f"projects/{project}/report-template/", company="Wave #Works", document_number="WW-17", logo=logo)
    text = "As [2] says, see [picture 1] and [7].\n\n# Loads\n- *Waves*"
    chapter = add_chapter(owner, project, text=text, references="A code\nA book")
    attach(owner, project, "Site.png", picture((80, 40)), subject_type="report chapter", subject_id=chapter)
    attach(owner, project, "Test.pdf", b"Tested", subject_type="study", subject_id=study)
    owner.patch(f"projects/{project}/report-template/extents/", studies={study: "full"})
    return chapter


def assert_composed(made):
    assert (made.cover.company, made.cover.logo[1:4]) == ("Wave #Works", b"PNG")
    assert [each.caption for each in flattened(made.blocks) if isinstance(each, Picture)] == ["Site.png"]
    assert "As [2] says, see Figure 1 and [7]." in words(made.blocks)
    assert {"Design basis", "Loads", "References"} < set(headings(made))


def test_a_template_is_printed_and_goes_to_another_project_and_through_an_archive(team):
    compose(team)
    assert_composed(report(team))
    assert hashlib.sha256(b"Tested").hexdigest()[:32] in repr(report(team).blocks)
    assert "Site.png" in page_text(team.viewer.pages.get(f"/projects/{team.project.pk}/report-template/"))

    other = team.add_project("Next").pk
    for _ in range(2):
        taken = team.facilitator.post(f"projects/{other}/report-template/take/", project=team.project.pk)
    assert_composed(report(team, other))
    assert taken["document_number"] == ""
    assert len(team.owner.all(f"projects/{other}/attachments/")) == 2

    archive = b"".join(team.owner.pages.get(f"/projects/{team.project.pk}/archive/"))
    restored = upload(team.owner, "archives/", archive, 201).json()["id"]
    assert_composed(report(team, restored))
    assert list(team.owner.get(f"projects/{restored}/report-template/extents/")["studies"].values()) == ["full"]


@pytest.mark.once
def test_a_revision_freezes_the_composition_and_signs_the_cover(team):
    chapter, project = compose(team), f"projects/{team.project.pk}/"
    first = team.owner.post(f"{project}revisions/", title="For review")["id"]
    team.owner.patch(f"report-chapters/{chapter}/", text="Rewritten")
    team.owner.patch(f"{project}report-template/", document_number="WW-18")
    assert team.viewer.get(f"revisions/{first}/differences/")["report"] == [
        "Document number: from WW-17 to WW-18.",
        "Chapter “Design basis”: changed.",
    ]
    content = json.loads(team.viewer.send("GET", f"revisions/{first}/content/").content)
    assert "As [2] says" in content["composition"]["Chapter “Design basis”"]
    second = team.facilitator.post(f"{project}revisions/", title="For issue")["id"]
    cover = pdf_pages(team.viewer.pages.get(f"/revisions/{second}/pdf/").content)[0]
    for expected in ("Wave #Works", "WW-18", "For review The owner", "For issue The facilitator", "Signed by The fac"):
        assert expected in cover


def test_what_belongs_to_another_project_is_refused(team):
    other, path = team.add_project("Other"), f"projects/{team.project.pk}/report-template/"
    study, _ = team.add_table(table("basic"), team.add_concept("Chain", other))
    logo = attach(team.owner, other.pk, "Logo.png", picture())["id"]
    assert team.owner.send("PATCH", path, {"logo": logo}).status_code == 400
    assert team.owner.send("PATCH", f"{path}extents/", {"studies": {study: "brief"}}).status_code == 400
    assert team.owner.get(f"{path}extents/") == {"concepts": {}, "studies": {}}
