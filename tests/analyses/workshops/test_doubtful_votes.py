"""Votes that must not be settled, or stand, without someone being told."""

import re

import pytest

from analyses.core.workshop.spread import stray_votes
from tests.analyses.workshops.test_other_questions import JUDGED, RATED, Asked, add_formula, add_worksheet
from tests.support.documents import table
from tests.support.reading import hidden_value, page_text


def variable_round(team, room):
    table_id, _ = add_formula(team, distribution="normal", mean=400, sd=20)
    return Asked(team, room, f"tables/{table_id}/", variables=True)


def accepted(team, asked):
    """What the first question is settled at, and what the facilitator then reads."""
    team.owner.post(f"{asked.path}reveal/")
    settled = team.owner.post(f"{asked.path}settle/", accept_medians=True)["results"][0]["settled"]
    return settled, page_text(team.owner.pages.get(f"/{asked.path}"))


@pytest.mark.parametrize("is_variable", [True, False])
@pytest.mark.parametrize(("before", "after"), [("%", ""), ("", "%")])
def test_no_unit_is_a_unit_of_its_own(team, room, is_variable, before, after):
    table_id, (source, *_) = add_formula(team) if is_variable else team.add_table(table("enhanced", (1, 0.5)))
    team.owner.patch(f"sources/{source}/", unit=before)
    asked = Asked(team, room, f"tables/{table_id}/", variables=True)
    asked.vote(team.scorer, **({"mean": 70, "size": 8} if is_variable else {"size": 0.08}))
    team.owner.patch(f"sources/{source}/", unit=after)
    settled, page = accepted(team, asked)
    assert settled is None
    assert "Its unit or kind has changed" in page


def test_a_late_voter_is_told_which_values_stand(team, room):
    asked = variable_round(team, room)
    asked.vote(team.scorer, mean=5)
    team.owner.post(f"{asked.path}reveal/")
    refusal = team.scorer.refusal("POST", f"{asked.path}votes/", {"votes": [{**asked.row, "mean": 520}]}, 409)
    assert refusal["message"].endswith("stands: mean 5\u00a0mm.")


@pytest.mark.parametrize(
    ("votes", "noise", "strays"),
    [([5], 0, []), ([1, 9.9], 0, []), ([0.07, 0.7], 0, [0.07, 0.7]), ([0, 0.5, 0.6], 0, [0]), ([0, 0.1], 1, [])],
)
def test_which_votes_are_strays(votes, noise, strays):
    assert stray_votes(votes, noise=noise) == strays


@pytest.mark.parametrize(("means", "taken"), [((5, 520), None), ((5, 500, 520), 500)])
def test_a_median_that_a_stray_vote_drags_is_not_taken(team, room, means, taken):
    asked = variable_round(team, room)
    for person, mean in zip((team.owner, team.scorer, team.facilitator), means, strict=False):
        asked.vote(person, mean=mean, size=30)
    settled, page = accepted(team, asked)
    assert (settled and settled["mean"]) == taken
    assert bool(re.search(r"off the other votes: 5\smm", page)) is (taken is None)
    assert ("drags the median" in page_text(team.owner.pages.get(f"/{asked.path}close/"))) is (taken is None)


def test_a_round_on_a_worksheet_is_offered_in_the_running_workshop(team, room):
    page = team.owner.pages.get(f"/worksheets/{add_worksheet(team)}/rounds/new/")
    assert f'<option value="{room.id}" selected' in page.text


@pytest.mark.parametrize(
    ("edit", "is_left"),
    [({"name": "Seizure"}, True), ({"cause": "Ice"}, True), ({"name": "fracture.", "effect": "Adrift"}, False)],
)
def test_a_failure_mode_that_was_replaced_does_not_take_the_old_medians(team, room, edit, is_left):
    asked = Asked(team, room, f"worksheets/{add_worksheet(team)}/")
    asked.vote(team.scorer, **RATED[0])
    team.owner.patch(f"failure-modes/{asked.row['failure_mode']}/", **edit)
    settled, page = accepted(team, asked)
    assert (settled is None, "changed after voting began" in page) == (is_left, is_left)


@pytest.mark.parametrize("has_voted", [True, False])
def test_a_renamed_source_is_left_only_if_voting_had_begun(team, room, has_voted):
    asked = variable_round(team, room)
    if has_voted:
        asked.vote(team.owner, **JUDGED[0])
    team.owner.patch(f"sources/{asked.row['source']}/", name="Width")
    asked.vote(team.scorer, **JUDGED[1])
    assert (accepted(team, asked)[0] is None) is has_voted


@pytest.mark.parametrize("cleared", ["mean", "size", "sensitivity", "severity"])
def test_settling_with_a_cleared_field_is_refused(team, room, cleared):
    if cleared == "severity":
        asked, values = Asked(team, room, f"worksheets/{add_worksheet(team)}/"), RATED[0]
    elif cleared == "sensitivity":
        asked, values = Asked(team, room, f"tables/{room.table}/"), {"sensitivity": 2, "size": 4}
    else:
        asked, values = variable_round(team, room), JUDGED[0]
    asked.vote(team.scorer, **values)
    settled, _ = accepted(team, asked)
    seen = hidden_value(team.owner.pages.get(f"/{asked.path}"), "seen")
    reply = team.owner.pages.post(f"/{asked.path}settle/", {**asked.row, **values, cleared: "", "seen": seen})
    assert (reply.status_code, f"Give a {cleared}" in reply.text) == (400, True)
    assert team.owner.get(asked.path)["results"][0]["settled"] == settled


def test_namesakes_are_told_apart_and_worse_ratings_after_an_action_are_warned_of(team, room):
    rated = {"severity": 3, "occurrence": 3, "detection": 3}
    worse = {"severity_after": 3, "occurrence_after": 4, "detection_after": 8}
    modes = [
        {"name": "Crack", "identifier": "F1", "item": "Shackle 1", **rated},
        {"name": "Crack", "item": "Shackle 2", "cause": "Bending", **rated},
        {"name": "Crack", "item": "Shackle 2", **rated, "severity_after": 2},
        {"name": "Wear", "identifier": "F4", **rated, **worse},
    ]
    sheet = team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=modes)["id"]
    page = page_text(team.owner.pages.get(f"/worksheets/{sheet}/"))
    assert "F1 · Shackle 1: Crack (RPN 27), FM-1 · Shackle 2: Crack (RPN 27), FM-2 · Shackle 2: Crack (RPN 27)" in page
    assert "before it: Wear (occurrence from 3 to 4, detection from 3 to 8, RPN from 27 to 96)." in page
    asked = Asked(team, room, f"worksheets/{sheet}/")
    assert "F1 · Shackle 1: Crack 27" in accepted(team, asked)[1]
