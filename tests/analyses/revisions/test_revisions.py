import hashlib
import json

import pytest

from analyses.common.errors import WrongState
from analyses.revisions.models import Revision
from tests.support.documents import LOAD_STRENGTH, evaluate, table
from tests.support.evidence import SAMPLE
from tests.support.jobs import finished
from tests.support.reading import pdf_text

DOCUMENT = table("enhanced", (1, 0.3), (1, 0.4), target=LOAD_STRENGTH)


def sign(team, title="Review", **more):
    return team.facilitator.post(f"projects/{team.project.pk}/revisions/", title=title, **more)


def files_of(team, revision):
    return [team.viewer.get_file(f"revisions/{revision['id']}/{part}/") for part in ("content", "pdf")]


def test_a_revision_holds_inputs_results_approver_hash_and_pdf_whatever_happens_later(team):
    pk, [source, _] = team.add_table(DOCUMENT)
    revision = sign(team, statement="For *calm* seas")
    content, pdf = files_of(team, revision)
    assert [hashlib.sha256(each).hexdigest() for each in (content, pdf)] == [
        revision["content_hash"],
        revision["pdf_hash"],
    ]
    [study] = json.loads(content)["studies"]
    assert study["result"]["total"] == evaluate(study["inputs"]).total == 0.5
    assert revision["content_hash"] in pdf_text(pdf).replace(" ", "")
    assert all(words in pdf_text(pdf) for words in ("Revision 1", "The facilitator", "For *calm* seas"))

    team.owner.patch(f"sources/{source}/", size=0.9)
    team.owner.call("DELETE", f"tables/{pk}/")
    team.owner.call("DELETE", f"members/{team.membership('facilitator')}/")
    assert files_of(team, revision) == [content, pdf]
    assert team.viewer.get(f"revisions/{revision['id']}/") == revision
    with pytest.raises(WrongState):
        Revision.objects.get().save()


@pytest.mark.parametrize(
    ("part", "alter"),
    [
        ("content", lambda stored: {"content": stored.content.replace("0.3", "0.1")}),
        ("content", lambda stored: {"approver_name": "Someone else"}),
        ("pdf", lambda stored: {"pdf": bytes(stored.pdf) + b" "}),
    ],
)
def test_a_revision_altered_in_the_database_is_not_handed_out(team, part, alter):
    team.add_table(DOCUMENT)
    pk = sign(team)["id"]
    Revision.objects.update(**alter(Revision.objects.get()))
    assert "not what was signed" in team.viewer.refusal("GET", f"revisions/{pk}/{part}/", status=409)["message"]


def test_nothing_is_signed_but_what_was_seen(team):
    _, [source, _] = team.add_table(DOCUMENT)
    path = f"projects/{team.project.pk}/revisions/"
    basis = team.facilitator.get(f"{path}draft/")["basis"]
    team.owner.patch(f"sources/{source}/", size=0.9)
    team.facilitator.refusal("POST", path, {"title": "Late", "basis": basis}, 409)
    assert team.viewer.all(path) == []


def test_the_differences_between_any_two_revisions(team):
    _, [first, second] = team.add_table(DOCUMENT)
    one = sign(team)
    team.owner.patch(f"sources/{second}/", size=0.9)
    sign(team)
    team.owner.patch(f"sources/{second}/", size=0.4)
    team.owner.patch(f"sources/{first}/", size=0.75)
    team.add_table({**DOCUMENT, "name": "Anchor"})
    assert (three := sign(team))["number"] == 3
    changed, added = team.viewer.get(f"revisions/{one['id']}/differences/?to=3")["studies"]
    assert changed["inputs"] == [{"place": "sources › A › size", "old": 0.3, "new": 0.75}]
    assert ("0.500", "0.850") in [(each["old"], each["new"]) for each in changed["results"]]
    assert (added["action"], "Anchor" in added["title"]) == ("added", True)
    assert team.viewer.get(f"revisions/{three['id']}/differences/")["studies"] == []


def test_one_table_is_signed_with_its_evidence_and_any_doubt_about_it(team):
    pk, _ = team.add_table(DOCUMENT)
    team.add_table({**DOCUMENT, "name": "Anchor"})
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    team.owner.post(f"evidence/{evidence}/data/", values=[1.0])
    signed, backing = json.loads(files_of(team, sign(team, study=pk))[0])["studies"]
    assert backing["inputs"]["values"] == [*SAMPLE["values"], 1.0]
    assert "nobody has accepted" in " ".join(signed["warnings"])


def test_a_large_project_is_signed_by_a_job_unless_it_changes_meanwhile(team):
    sources = [team.add_table({**DOCUMENT, "name": f"{n}", "sources": [{"name": "A"}]})[1][0] for n in range(11)]
    job = sign(team)
    team.owner.patch(f"sources/{sources[0]}/", size=0.9)
    assert finished(team.facilitator, job)["status"] == "failed"
    assert finished(team.facilitator, sign(team))["status"] == "done"
    assert [each["number"] for each in team.viewer.all(f"projects/{team.project.pk}/revisions/")] == [1]
