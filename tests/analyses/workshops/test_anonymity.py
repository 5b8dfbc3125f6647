import re

import pytest

from analyses.workshops.models import Vote
from tests.support.reading import pdf_text

SIZES = [1, 2, 4, 6, 7, 9]


@pytest.fixture
def guests(team, room):
    return [team.add_guest(room.id, f"Guest {n}", "Loads" if n < 3 else "Design") for n in range(6)]


def vote(guests, round, source):
    for guest, size in zip(guests, SIZES, strict=True):
        guest.post(
            f"{round}votes/", votes=[{"source": source, "sensitivity": 5, "size": size, "reason": f"Why {size}"}]
        )


def shown_to_the_owner(team, room, round, voter):
    project = f"projects/{team.project.pk}/"
    replies = [
        round,
        f"{round}votes/",
        f"{round}votes/?voter={voter}",
        f"{project}changes/",
        f"tables/{room.table}/document/",
    ]
    pages = [round, f"{room.path}room/", f"{room.path}projector/", f"{project}history/"]
    texts = [team.owner.send("GET", path).text for path in replies] + [
        team.owner.pages.get(f"/{p}").text for p in pages
    ]
    texts.append(pdf_text(team.owner.send("GET", f"{project}report/").content))
    return [re.sub(r'(csrf-token" content|csrfmiddlewaretoken" value)="\w+"|\d\d:\d\d UTC', "", text) for text in texts]


@pytest.mark.parametrize(
    ("opening", "revealing", "hidden"),
    [({"anonymous": True}, {}, True), ({}, {"anonymous": True}, True), ({}, {}, False)],
)
def test_nothing_shown_changes_when_two_anonymous_voters_trade_votes(team, room, guests, opening, revealing, hidden):
    round = room.open_round(**opening)
    vote(guests, round, room.a)
    team.owner.post(f"{round}reveal/", **revealing)
    before = shown_to_the_owner(team, room, round, guests[0].user.pk)
    for guest, size in ((guests[0], 2), (guests[1], 1)):
        Vote.objects.filter(voter=guest.user).update(size=size, reason=f"Why {size}")
    assert (shown_to_the_owner(team, room, round, guests[0].user.pk) == before) is hidden
    assert "Why 9" in before[-1]


def test_spreads_by_discipline_stay_as_they_were_at_the_reveal(team, room, guests):
    round = room.open_round(anonymous=True)
    vote(guests, round, room.a)
    revealed = team.owner.post(f"{round}reveal/")["results"]
    assert {name: spread["median"] for name, spread in revealed[0]["size_by_discipline"].items()} == {
        "Loads": 2,
        "Design": 7,
    }
    assert revealed[0]["size_by_discipline"]["Loads"] == {"count": 3, "median": 2, "low": None, "high": None}
    assert revealed[0]["sensitivity_by_discipline"] == {}
    guests[0].post(f"{room.path}attendance/", discipline="Design", votes=False)
    team.owner.patch(f"participants/{guests[1].participant}/", removed=True)
    assert team.owner.get(round)["results"] == revealed


def test_a_round_that_has_shown_names_cannot_turn_anonymous_and_a_repeat_stays_anonymous(team, room):
    named = room.open_round()
    team.owner.post(f"{named}reveal/", line=1)
    team.owner.refusal("POST", f"{named}reveal/", {"anonymous": True}, 409)
    team.owner.post(f"{named}close/")
    anonymous = room.open_round(anonymous=True)
    team.owner.post(f"{anonymous}reveal/")
    assert team.owner.post(f"{anonymous}again/", line=1)["anonymous"]


def test_progress_does_not_tell_who_gave_the_half_vote(team, room, guests):
    round = room.open_round(anonymous=True)
    vote(guests, round, room.a)
    guests[0].post(f"{round}votes/", votes=[{"source": room.a, "size": None}])
    assert "Only half filled in: 1 vote" in team.owner.pages.get(f"/{round}reveal/").text
    assert [entry["scored"] for entry in team.owner.get(round)["progress"][1:]] == [1] * 6
