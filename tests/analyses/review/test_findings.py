import re

import pytest

from analyses.core.revisions.review import finding_blocks
from analyses.review.findings import frozen_findings
from tests.support.documents import table
from tests.support.gears import SPLIT_PATH
from tests.support.stored_trees import PUMPS


def raised(team, **about):
    return team.reviewer.post(f"projects/{team.project.pk}/findings/", text="No <b>basis</b>.", **about)


def test_the_team_answers_and_only_the_author_or_an_owner_with_a_reason_closes(team):
    finding = f"findings/{raised(team, section='4.2 Fatigue')['id']}/"
    answered = team.scorer.post(f"{finding}reply/", text="See test 12.")
    assert (answered["state"], answered["open"], answered["about"]) == (
        "answered",
        True,
        "Report section “4.2 Fatigue”",
    )
    assert "1 of your findings is answered" in team.reviewer.pages.get(f"/projects/{team.project.pk}/glance/").text
    assert team.reviewer.post(f"{finding}reply/", text="Not enough.")["state"] == "open"
    team.facilitator.refusal("POST", f"{finding}close/", {"reason": "Fine"}, 403)
    assert "Say why" in team.owner.refusal("POST", f"{finding}close/", {})["message"]
    assert team.owner.post(f"{finding}close/", reason="Accepted risk")["state"] == "overruled"
    team.scorer.refusal("POST", f"{finding}reply/", {"text": "Late"}, 409)
    team.owner.refusal("POST", f"{finding}reopen/", {"text": "Mine"}, 403)
    team.reviewer.post(f"{finding}reopen/", text="I disagree.")
    closed = team.reviewer.post(f"{finding}close/")
    assert [each["kind"] for each in closed["replies"]] == ["answer", "remark", "closure", "reopening", "closure"]
    assert (closed["state"], team.owner.send("DELETE", finding).status_code) == ("closed", 405)
    assert "Accepted risk" in team.viewer.pages.get(f"/projects/{team.project.pk}/history/").text


def test_deleting_its_subject_or_removing_its_author_hides_nothing(team):
    pk, [source] = team.add_table(table("basic", (1, 2)))
    finding = raised(team, subject_type="source", subject_id=source)["id"]
    team.owner.call("DELETE", f"members/{team.membership('reviewer')}/")
    for gone in (f"sources/{source}/", f"tables/{pk}/", f"concepts/{team.concept}/"):
        team.owner.call("DELETE", gone)
        [listed] = team.viewer.all(f"projects/{team.project.pk}/findings/?open=true")
        assert (listed["subject_name"], listed["subject_deleted"], listed["author_name"]) == ("A", True, "The reviewer")
        for page in (f"/projects/{team.project.pk}/", f"/findings/{finding}/"):
            assert "No &lt;b&gt;basis" in team.viewer.pages.get(page).text
    team.reviewer.refusal("POST", f"findings/{finding}/close/", {}, 404)


@pytest.mark.parametrize(
    ("plural", "document", "rows", "noun", "page"),
    [
        ("tables", table("basic", (1, 2)), "sources", "source", ""),
        ("worksheets", {"failure_modes": [{"name": "Leak"}]}, "failure-modes", "failure mode", ""),
        ("gearboxes", SPLIT_PATH, "parts", "gearbox part", ""),
        ("fault-trees", PUMPS, "basic-events", "basic event", "lists/"),
    ],
)
def test_an_open_finding_shows_on_its_row_also_in_a_page_that_is_open(team, plural, document, rows, noun, page):
    study = f"{plural}/{team.owner.post(f'concepts/{team.concept}/{plural}/', **document)['id']}/"
    held = "".join(re.findall(r'data-holds="([^"]*)"', team.viewer.pages.get(f"/{study}{page}").text))
    finding = raised(team, subject_type=noun, subject_id=team.owner.all(f"{study}{rows}/")[0]["id"])
    shown = team.viewer.pages.get(f"/{study}{page}", headers={"X-Rows-Held": held}).text
    assert shown.count(">1 open finding</a>") == 2  # in the heading, and on the row
    team.reviewer.post(f"projects/{team.project.pk}/findings/", text="Elsewhere")
    for address in re.findall(r'href="([^"]*findings/[?]on=[^"]*)"', shown):
        assert [each.pk for each in team.viewer.pages.get(address).context["findings"]] == [finding["id"]]
    team.reviewer.post(f"findings/{finding['id']}/close/")
    assert "open finding" not in team.viewer.pages.get(f"/{study}{page}").text


def test_a_reviewer_with_the_rooms_code_neither_votes_nor_sees_hidden_votes(team):
    pk, [source] = team.add_table(table("basic", (1, 2)))
    workshop = team.add_workshop(pk)
    code = team.owner.get(f"workshops/{workshop}/code/")["code"]
    for person in (team.reviewer, team.viewer):
        assert person.pages.post(f"/room/{code}/", {"name": str(person.user)}).status_code == 302
    round = f"rounds/{team.owner.post(f'tables/{pk}/rounds/', workshop=workshop)['id']}/"
    votes = {"votes": [{"source": source, "sensitivity": 3, "size": 4, "reason": "Secret"}]}
    team.viewer.post(f"{round}votes/", **votes)
    assert "yours is reviewer" in team.reviewer.refusal("POST", f"{round}votes/", votes, 403)["message"]
    team.reviewer.refusal("POST", f"workshops/{workshop}/cards/", {"name": "Ice"}, 403)
    seen = [team.reviewer.send("GET", path).text for path in (round, f"{round}votes/")]
    assert "Secret" not in "".join(seen) + team.reviewer.pages.get(f"/{round}", follow=True).text
    team.owner.patch(f"members/{team.membership('viewer')}/", role="reviewer")
    team.viewer.refusal("POST", f"{round}votes/", votes, 403)


def test_one_table_shows_nothing_of_reviews_or_the_register(team):
    pk, [source] = team.add_table(table("basic", (1, 2), improvements="Test more"))
    tabs = re.search(r'<nav class="tabs".*?</nav>', team.owner.pages.get(f"/tables/{pk}/").text, re.S).group()
    assert ("Review" in tabs, "Actions" in tabs) == (False, False)
    assert "finding" not in team.owner.pages.get(f"/sources/{source}/").text


def test_a_report_gives_the_objection_to_an_answer_and_an_earlier_closure(team):
    finding = f"findings/{raised(team)['id']}/"
    team.scorer.post(f"{finding}reply/", text="See test 12.")
    team.reviewer.post(f"{finding}reply/", text="Test 12 is void.")
    team.owner.post(f"{finding}close/", reason="No time.")
    team.reviewer.post(f"{finding}reopen/", text="It stands.")
    team.reviewer.post(f"{finding}close/", reason="Tested again.")
    [row] = finding_blocks(frozen_findings(team.project))[-1].rows
    assert row.cells[3].splitlines() == [
        "The scorer: See test 12.",
        "The reviewer: Test 12 is void.",
        "The owner closed it: No time.",
        "The reviewer reopened it: It stands.",
    ]
    assert row.cells[4].endswith("Tested again.")


def test_text_that_shows_nothing_is_no_reason_finding_or_title(team):
    finding, project, unseen = f"findings/{raised(team)['id']}/", f"projects/{team.project.pk}/", "\u200b \u3164\ufe0f"
    assert "Say why" in team.owner.refusal("POST", f"{finding}close/", {"reason": unseen})["message"]
    for path, key in ((f"{finding}reply/", "text"), (f"{project}findings/", "text"), (f"{project}revisions/", "title")):
        assert "cannot be empty" in team.owner.refusal("POST", path, {key: unseen})["message"]


def test_a_fault_tree_marks_the_part_with_an_open_finding(team):
    tree = f"fault-trees/{team.owner.post(f'concepts/{team.concept}/fault-trees/', **PUMPS)['id']}/"
    gate = team.owner.all(f"{tree}gates/")[0]
    finding = raised(team, subject_type="gate", subject_id=gate["id"])["id"]
    assert re.findall(r"<title>([^:<]*)[^<]*1 open finding<", team.viewer.pages.get(f"/{tree}").text) == [gate["name"]]
    team.reviewer.post(f"findings/{finding}/close/")
    assert "open finding" not in team.viewer.pages.get(f"/{tree}").text
