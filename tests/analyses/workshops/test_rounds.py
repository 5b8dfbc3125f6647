import re

import pytest

from analyses.workshops.models import Vote
from tests.support.documents import table
from tests.support.reading import page_text, pdf_text


class Scoring:
    def __init__(self, team):
        self.table, (self.a, self.b) = team.add_table(table("basic", (None, None), (3, 3)))
        self.id = team.facilitator.post(f"tables/{self.table}/rounds/")["id"]
        self.path = f"rounds/{self.id}/"

    def vote(self, person, source, **scores):
        person.post(f"{self.path}votes/", votes=[{"source": source, **scores}])


@pytest.fixture
def round(team):
    return Scoring(team)


def all_that_is_shown_to(person, team, round):
    project, table_path = f"projects/{team.project.pk}/", f"tables/{round.table}/"
    replies = [round.path, f"{round.path}votes/", f"{round.path}votes/?voter={team.scorer.user.pk}"]
    replies += [table_path + part for part in ("", "rounds/", "sources/", "result/", "charts/", "document/")]
    replies += [project + part for part in ("changes/", "events/", "comparison/")]
    pages = [round.path, table_path, f"sources/{round.a}/", project, f"{project}history/", f"{project}events/"]
    texts = [person.send("GET", path).text for path in replies] + [person.pages.get(f"/{path}").text for path in pages]
    texts.append(pdf_text(person.send("GET", f"{project}report/").content))
    return [re.sub(r'(csrf-token" content|csrfmiddlewaretoken" value)="\w+"|\d\d:\d\d UTC', "", text) for text in texts]


@pytest.mark.parametrize("reader", ["owner", "viewer"])
@pytest.mark.parametrize(("ending", "blind"), [(None, True), ("close/", True), ("reveal/", False)])
def test_until_the_reveal_nothing_shown_depends_on_anothers_vote(team, round, reader, ending, blind):
    round.vote(team.scorer, round.a, sensitivity=2, size=3)
    if ending:
        team.facilitator.post(round.path + ending)
    shown = all_that_is_shown_to(getattr(team, reader), team, round)
    Vote.objects.update(sensitivity=9, size=8)
    assert (all_that_is_shown_to(getattr(team, reader), team, round) == shown) is blind


def test_the_log_says_once_that_someone_voted_and_never_how(team, round):
    round.vote(team.scorer, round.a, sensitivity=2)
    round.vote(team.scorer, round.b, size=3)
    [change] = team.owner.all(f"projects/{team.project.pk}/changes/?actor={team.scorer.user.pk}")
    assert (change["action"], change["old"], change["new"]) == ("voted in", None, None)


def test_votes_merge_by_scale_and_count_once(team, round):
    for scores in ({"sensitivity": 2}, {"size": 3}, {"size": 4}, {"size": 4}):
        round.vote(team.scorer, round.a, **scores)
    round.vote(team.scorer, round.b, sensitivity=0, size=1)
    round.vote(team.scorer, round.b, size=None)
    assert [(vote["sensitivity"], vote["size"]) for vote in team.scorer.all(f"{round.path}votes/")] == [
        (2, 4),
        (0, None),
    ]
    progress = {entry["voter"]["username"]: entry["scored"] for entry in team.viewer.get(round.path)["progress"]}
    assert progress == {"owner": 0, "facilitator": 0, "scorer": 1}


def test_bad_and_late_votes_are_refused_and_told_why(team, round):
    _, [foreign] = team.add_table(table("basic", (1, 1)))
    good = {"source": round.b, "size": 1}
    for vote, place in [({"source": round.a, "size": 11}, "size"), ({"source": foreign}, "source"), (good, "source")]:
        error = team.scorer.refusal("POST", f"{round.path}votes/", {"votes": [good, vote]})
        assert error["problems"][0]["path"] == f"votes/1/{place}"
    team.facilitator.post(f"{round.path}reveal/")
    assert "not counted" in team.scorer.refusal("POST", f"{round.path}votes/", {"votes": [good]}, 409)["message"]
    assert not Vote.objects.exists()


def test_the_reveal_shows_the_spread_and_changes_nothing_until_settled(team, round):
    round.vote(team.scorer, round.a, sensitivity=2, size=3)
    round.vote(team.owner, round.a, sensitivity=7, size=3)
    round.vote(team.owner, round.b, size=8)
    team.facilitator.refusal("POST", f"{round.path}settle/", {"accept_medians": True}, 409)
    first, _ = team.facilitator.post(f"{round.path}reveal/")["results"]
    assert first["sensitivity"] == {"count": 2, "low": 2, "high": 7, "median": 4.5, "proposal": 5}
    assert "Wide spread" in page_text(team.viewer.pages.get(f"/{round.path}"))
    assert team.viewer.get(f"tables/{round.table}/result/")["variance"] is None
    team.facilitator.post(f"{round.path}settle/", accept_medians=True)
    assert team.viewer.get(f"tables/{round.table}/result/")["variance"] == (5 * 3) ** 2 + (3 * 8) ** 2


def test_accepting_medians_spares_what_is_settled_and_what_nobody_voted_on(team, round):
    round.vote(team.scorer, round.a, sensitivity=2, size=3)
    team.facilitator.post(f"{round.path}reveal/")
    team.facilitator.post(
        f"{round.path}settle/", scores=[{"source": round.a, "sensitivity": 4, "size": 4, "rationale": "Agreed"}]
    )
    results = team.facilitator.post(f"{round.path}settle/", accept_medians=True)["results"]
    assert [result["settled"] for result in results] == [{"sensitivity": 4, "size": 4}, None]
    assert team.viewer.get(f"sources/{round.a}/")["rationale"] == "Agreed"


def test_settling_does_not_overwrite_a_cell_that_changed_meanwhile(team, round):
    team.facilitator.post(f"{round.path}reveal/")
    team.owner.patch(f"sources/{round.b}/", size=9)
    data = {"source": round.b, "sensitivity": 3, "size": 5, "seen": '{"sensitivity": 3, "size": 3, "rationale": ""}'}
    assert team.facilitator.pages.post(f"/{round.path}settle/", data).status_code == 409
    assert team.owner.get(f"sources/{round.b}/")["size"] == 9


def test_a_round_needs_a_basic_table_with_sources_and_no_other_round(team, round):
    for table_id in (round.table, team.add_table(table("basic"))[0], team.add_table(table("enhanced", (1, 1)))[0]):
        team.owner.refusal("POST", f"tables/{table_id}/rounds/", status=409)
    assert team.owner.post(f"{round.path}close/")["state"] == "cancelled"
    team.owner.refusal("POST", f"{round.path}reveal/", status=409)
    assert team.owner.post(f"tables/{round.table}/rounds/")["number"] == 2
