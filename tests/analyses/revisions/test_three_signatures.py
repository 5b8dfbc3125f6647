import hashlib
import io

import pytest
from pypdf import PdfReader

from analyses.core.blocks import Cover
from analyses.revisions import services, steps
from analyses.revisions.models import Revision, Signature
from analyses.revisions.report import with_revisions
from tests.support.documents import table
from tests.support.jobs import finished
from tests.support.reading import pdf_pages, pdf_text


@pytest.fixture
def project(team):
    team.table, [team.source] = team.add_table(table("basic", (1, 2)))
    return f"projects/{team.project.pk}/"


def prepared(team, project, **values):
    made = team.facilitator.post(f"{project}preparations/", title="Review", **values)
    return f"preparations/{made['id']}/", {"content_hash": made["content_hash"]}


def test_three_people_sign_the_same_content_and_the_pdf_says_so(team, project):
    team.owner.patch(f"{project}sign-off-rules/", three_signers=True, closed_findings=True)
    assert "three people" in team.owner.refusal("POST", f"{project}revisions/", {"title": "Alone"}, 409)["message"]
    preparation, signed = prepared(team, project)
    content = team.viewer.get_file(f"{preparation}content/")
    team.owner.refusal("POST", f"{preparation}release/", signed, 409)
    team.facilitator.refusal("POST", f"{preparation}check/", signed, 409)
    team.reviewer.refusal("POST", f"{preparation}check/", {"content_hash": "0" * 64}, 409)
    finding = team.reviewer.post(f"{project}findings/", text="Too *few* tests")["id"]
    team.reviewer.post(f"{preparation}check/", **signed, statement="Recalculated")
    assert "Finding 1 is open" in team.owner.refusal("POST", f"{preparation}release/", signed, 409)["message"]
    team.owner.post(f"findings/{finding}/close/", reason="Accepted risk")
    team.facilitator.refusal("POST", f"{preparation}release/", signed, 409)
    revision = team.owner.post(f"{preparation}release/", **signed)
    assert team.viewer.get_file(f"revisions/{revision['id']}/content/") == content
    assert {each["content_hash"] for each in revision["signatures"]} == {hashlib.sha256(content).hexdigest()}
    text = pdf_text(team.viewer.get_file(f"revisions/{revision['id']}/pdf/"))
    for words in ("Prepared by The facilitator", "Checked by The reviewer", "Released by The owner", "Recalculated"):
        assert words in text
    for words in ("0 open, 1 closed by an owner", "Too *few* tests", "Accepted risk"):
        assert words in text
    Signature.objects.filter(step="checked").delete()
    team.viewer.refusal("GET", f"revisions/{revision['id']}/content/", status=409)


def test_what_changed_after_it_was_prepared_is_prepared_again(team, project, blank_pdfs):
    preparation, signed = prepared(team, project, study=team.table)
    team.owner.refusal("POST", f"{project}revisions/", {"title": "Past it"}, 409)
    team.owner.patch(f"sources/{team.source}/", size=3)
    assert "have changed" in team.reviewer.refusal("POST", f"{preparation}check/", signed, 409)["message"]
    team.reviewer.post(f"{preparation}withdraw/", reason="Out of date")
    team.reviewer.refusal("POST", f"{preparation}check/", signed, 409)
    assert team.owner.post(f"{project}revisions/", title="Alone")["number"] == 1


def test_a_rule_switched_on_later_holds_for_the_earlier_signatures(team, project, blank_pdfs):
    preparation, signed = prepared(team, project)
    team.facilitator.post(f"{preparation}check/", **signed)
    team.owner.patch(f"{project}sign-off-rules/", three_signers=True)
    assert "One person" in team.owner.refusal("POST", f"{preparation}release/", signed, 409)["message"]


@pytest.mark.parametrize("module", [services, steps], ids=["signing", "releasing"])
def test_a_finding_raised_during_the_typesetting_stops_the_signature(team, project, blank_pdfs, monkeypatch, module):
    team.owner.patch(f"{project}sign-off-rules/", closed_findings=True)
    path, body, render = f"{project}revisions/", {"title": "Alone"}, module.render
    if module is steps:
        preparation, body = prepared(team, project)
        team.reviewer.post(f"{preparation}check/", **body)
        path = f"{preparation}release/"

    def interrupted(report):
        team.reviewer.post(f"{project}findings/", text="Wait")
        return render(report)

    monkeypatch.setattr(module, "render", interrupted)
    assert "Finding 1 is open" in team.owner.refusal("POST", path, body, 409)["message"]
    assert team.owner.all(f"{project}revisions/") == []


def test_signing_over_a_finding_shows_it_and_who_switched_the_rule_off(team, project, blank_pdfs):
    unseen = team.owner.get(f"{project}revisions/draft/")["basis"]
    finding = team.reviewer.post(f"{project}findings/", text="Too few tests")["id"]
    for is_required in (True, False):
        team.owner.patch(f"{project}sign-off-rules/", closed_findings=is_required)
    team.owner.refusal("POST", f"{project}revisions/", {"title": "Blind", "basis": unseen}, 409)
    assert "Too few tests" in team.owner.pages.get(f"/{project}revisions/new/").text
    revision = f"revisions/{team.owner.post(f'{project}revisions/', title='Knowing')['id']}/"
    for page in (f"/{revision}", f"/{project}revisions/", f"/{project}history/"):
        assert "switched off the requirement that no finding is open" in team.viewer.pages.get(page).text
    team.reviewer.post(f"findings/{finding}/close/")
    assert team.viewer.get(f"{revision}differences/")["review"] == ["Finding 1: from open to closed."]


def test_signatures_that_came_with_an_archive_cannot_be_completed(team, project, blank_pdfs):
    _, signed = prepared(team, project)
    archive = team.owner.get_file(f"{project}archive/")
    copy = team.outsider.api.post("/api/v1/archives/", archive, content_type="application/zip").json()["id"]
    [pending] = team.outsider.all(f"projects/{copy}/preparations/")
    assert "archive" in team.outsider.refusal("POST", f"preparations/{pending['id']}/check/", signed, 409)["message"]


def test_a_large_report_is_prepared_by_a_job(team, project, blank_pdfs, monkeypatch):
    monkeypatch.setattr(services, "is_large", lambda subject: True)
    job = finished(team.owner, team.owner.call("POST", f"{project}preparations/", {"title": "Large"}, 202))
    [pending] = team.owner.all(f"{project}preparations/")
    assert (job["status"], pending["state"], team.owner.all(f"{project}revisions/")) == ("done", "prepared", [])


def test_promoting_a_table_does_not_shed_its_open_finding(team, project, blank_pdfs):
    team.owner.patch(f"{project}sign-off-rules/", closed_findings=True)
    unrelated, _ = team.add_table(table("basic", (1, 2), name="Other"))
    team.reviewer.post(f"{project}findings/", text="Too low", subject_type="source", subject_id=team.source)
    study = team.table
    for _ in ("enhanced", "probabilistic"):
        study = team.owner.post(f"tables/{study}/promote/")["id"]
        refusal = team.owner.refusal("POST", f"{project}revisions/", {"title": "Past it", "study": study}, 409)
        assert "Finding 1 is open" in refusal["message"]
    assert team.owner.post(f"{project}revisions/", title="Apart", study=unrelated)["number"] == 1


def test_both_covers_of_a_release_agree_and_bear_the_label(team, project):
    team.owner.patch(f"{project}sign-off-rules/", closed_findings=True)
    preparation, signed = prepared(team, project, study=team.table, label="B")
    team.reviewer.post(f"{preparation}check/", **signed)
    team.reviewer.post(f"{project}findings/", text="Late")
    team.owner.patch(f"{project}sign-off-rules/", closed_findings=False)
    revision = team.owner.post(f"{preparation}release/", **signed)
    pdf = team.viewer.get_file(f"revisions/{revision['id']}/pdf/")
    release, _, as_prepared, *_ = pdf_pages(pdf)
    everyone = "The facilitator, The reviewer, The owner"
    assert (revision["label"], everyone in release, "Release of revision B (no. 1)" in release) == ("B", True, True)
    for words in ("B (no. 1), as prepared", "Required when prepared", "The facilitator (as preparer)"):
        assert words in as_prepared
    assert signed["content_hash"][:32] in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    assert team.viewer.get(f"revisions/{revision['id']}/differences/")["review"] == []
    [entry] = with_revisions(Cover(), team.project).revisions.rows
    assert (entry.cells[0], entry.cells[2][:13], entry.cells[3]) == ("B (no. 1)", "Review (only ", everyone)
    Revision.objects.update(label="C")
    team.viewer.refusal("GET", f"revisions/{revision['id']}/content/", status=409)
