import re

import pytest

from analyses.workshops.models import Vote
from tests.support.documents import table
from tests.support.reading import page_text, pdf_text


class Scoring:
    def __init__(self, team):
        self.table, (self.a, self.b) = team.add_table(table("basic", (None, None), (3, 3)))
        opened = team.facilitator.post(f"tables/{self.table}/rounds/")
        self.id, self.workshop = opened["id"], opened["workshop"]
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
    room = f"workshops/{round.workshop}/"
    replies += [room + part for part in ("events/", "disagreement/")]
    pages += [room + part for part in ("", "room/", "projector/", "events/", f"people/?round={round.id}")]
    texts = [person.send("GET", path).text for path in replies] + [person.pages.get(f"/{path}").text for path in pages]
    texts.append(pdf_text(person.send("GET", f"{project}report/").content))
    return [re.sub(r'(csrf-token" content|csrfmiddlewaretoken" value)="\w+"|\d\d:\d\d UTC', "", text) for text in texts]


@pytest.mark.once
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
    [change] = team.owner.all(f"projects/{team.project.pk}/changes/?actor={team.scorer.user.pk}&subject_type=round")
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
    progress = {entry["voter"]["name"]: entry["scored"] for entry in team.viewer.get(round.path)["progress"]}
    assert progress == {"The facilitator": 0, "The scorer": 1}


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
    assert [result["settled"] for result in results] == [{"sensitivity": 4, "size": 4, "rationale": "Agreed"}, None]
    assert team.viewer.get(f"sources/{round.a}/")["rationale"] == "Agreed"


def test_settling_does_not_overwrite_a_cell_that_changed_meanwhile(team, round):
    team.facilitator.post(f"{round.path}reveal/")
    team.owner.patch(f"sources/{round.b}/", size=9)
    data = {"source": round.b, "sensitivity": 3, "size": 5, "seen": '{"sensitivity": 3, "size": 3, "rationale": ""}'}
    assert team.facilitator.pages.post(f"/{round.path}settle/", data).status_code == 409
    assert team.owner.get(f"sources/{round.b}/")["size"] == 9


def test_a_round_needs_sources_that_are_not_open_in_another(team, round):
    for table_id in (round.table, team.add_table(table("basic"))[0]):
        team.owner.refusal("POST", f"tables/{table_id}/rounds/", status=409)
    assert team.owner.post(f"{round.path}close/")["state"] == "cancelled"
    team.owner.refusal("POST", f"{round.path}reveal/", status=409)
    assert team.owner.post(f"tables/{round.table}/rounds/", workshop=round.workshop)["number"] == 2


def test_accepting_medians_spares_a_cell_that_was_edited_after_the_reveal(team, round):
    round.vote(team.scorer, round.b, sensitivity=2, size=4)
    team.facilitator.post(f"{round.path}reveal/")
    team.owner.patch(f"sources/{round.b}/", size=9)
    assert team.facilitator.post(f"{round.path}settle/", accept_medians=True)["results"][1]["settled"] is None
    assert team.owner.get(f"sources/{round.b}/")["size"] == 9


def test_a_vote_that_was_stored_may_be_sent_again_after_the_reveal(team, round):
    round.vote(team.scorer, round.a, size=4)
    team.facilitator.post(f"{round.path}reveal/")
    round.vote(team.scorer, round.a, size=4)
    assert Vote.objects.count() == 1


def test_abstaining_clears_values_counts_as_answered_and_is_undone_by_a_value(team, round):
    round.vote(team.scorer, round.a, sensitivity=2, size=4)
    round.vote(team.scorer, round.a, abstains=True, reason="Not my field")
    round.vote(team.owner, round.a, abstains=True)
    round.vote(team.owner, round.a, size=7)
    revealed = team.facilitator.post(f"{round.path}reveal/")
    assert [entry["scored"] for entry in revealed["progress"]] == [0, 1, 0]
    first = revealed["results"][0]
    assert (first["abstentions"], first["sensitivity"], first["size"]["count"]) == (1, None, 1)
    assert "The scorer: Not my field" in page_text(team.viewer.pages.get(f"/{round.path}"))


def test_a_paced_round_reveals_one_source_and_keeps_the_others_blind(team):
    table_id, (a, b) = team.add_table(table("basic", (None, None), (None, None)))
    opened = team.owner.post(f"tables/{table_id}/rounds/", paced=True)
    path = f"rounds/{opened['id']}/"
    team.scorer.post(f"{path}votes/", votes=[{"source": a, "size": 2}, {"source": b, "size": 9}])
    assert team.owner.post(f"{path}reveal/", line=1)["state"] == "open"
    team.scorer.refusal("POST", f"{path}votes/", {"votes": [{"source": a, "size": 3}]}, 409)
    team.owner.refusal("POST", f"{path}settle/", {"scores": [{"source": b, "sensitivity": 1, "size": 1}]}, 409)
    team.owner.post(f"{path}move/", line=2)
    assert "source 2 of 2" in page_text(team.scorer.pages.get(f"/workshops/{opened['workshop']}/room/"))
    assert team.owner.post(f"{path}close/")["state"] == "finished"
    assert [vote["size"] for vote in team.owner.all(f"{path}votes/")] == [2]


def test_physical_votes_are_slopes_percentages_and_ranges_and_the_sign_is_kept(team):
    table_id, [source] = team.add_table(table("enhanced", (-1, None)))
    path = f"rounds/{team.owner.post(f'tables/{table_id}/rounds/')['id']}/"
    for person, fields in [
        (team.owner, {"sensitivity": "0,7", "size": "2"}),
        (team.scorer, {"sensitivity": "2", "size": "", "low": "90", "high": "110"}),
        (team.facilitator, {"sensitivity": "3", "size": "30 %"}),
    ]:
        assert person.pages.post(f"/{path}vote/", {"source": source, "unit": "%", **fields}).status_code == 302
    assert 'name="high" value="110"' in team.scorer.pages.get(f"/{path}").text
    for bad in ({"sensitivity": "-1"}, {"size": "", "low": "90"}, {"size": "", "low": "9", "high": "1"}):
        assert team.scorer.pages.post(f"/{path}vote/", {"source": source, "unit": "%", **bad}).status_code == 400
    size = team.owner.post(f"{path}reveal/")["results"][0]["size"]
    assert (size["low"], size["median"], size["high"]) == pytest.approx((0.02, 0.2 / 12**0.5, 0.3))
    assert 'name="size" value="5.77"' in team.owner.pages.get(f"/{path}").text
    team.owner.post(f"{path}settle/", accept_medians=True)
    stored = team.owner.get(f"sources/{source}/")
    assert (stored["sensitivity"], stored["size"]) == (-2, 0.0577)
    team.owner.pages.post(f"/{path}settle/", {"source": source, "unit": "%", "size": "8", "seen": "{}"})
    assert team.owner.get(f"sources/{source}/")["size"] == 0.08


def test_one_list_is_scored_for_several_concepts_side_by_side(team):
    wire, _ = team.add_table(table("basic", (1, 1), (1, 1)))
    rope, _ = team.add_table(table("basic", (1, 1, {"name": "B"}), (1, 1, {"name": "Creep"})), team.add_concept("Rope"))
    other_level, _ = team.add_table(table("enhanced", (1, 1)))
    team.owner.refusal("POST", f"tables/{wire}/rounds/", {"tables": [other_level]})
    opened = team.owner.post(f"tables/{wire}/rounds/", tables=[rope], concepts=[team.add_concept("Chain")])
    assert [(question["line"], question["name"], question["concept"]) for question in opened["questions"]] == [
        *[(1, "A", "Wire"), (1, "A", "Chain")],
        *[(2, "B", "Wire"), (2, "B", "Rope"), (2, "B", "Chain")],
        (3, "Creep", "Rope"),
    ]
    assert len(team.owner.all(f"projects/{team.project.pk}/workshops/")) == 1


def test_a_source_is_voted_again_and_both_rounds_are_kept(team, round):
    for person, size in ((team.scorer, 1), (team.owner, 9)):
        round.vote(person, round.b, sensitivity=3, size=size)
    team.owner.post(f"{round.path}reveal/")
    again = f"rounds/{team.owner.post(f'{round.path}again/', line=2)['id']}/"
    for person, size in ((team.scorer, 6), (team.owner, 8)):
        person.post(f"{again}votes/", votes=[{"source": round.b, "sensitivity": 3, "size": size}])
    team.owner.post(f"{again}reveal/")
    team.owner.post(f"{again}settle/", accept_medians=True)
    team.owner.post(f"{round.path}settle/", accept_medians=True)
    assert team.owner.get(f"sources/{round.b}/")["size"] == 7
    assert [vote["size"] for vote in team.viewer.all(f"{round.path}votes/")] == [1, 9]
    [swing] = team.viewer.get(f"workshops/{round.workshop}/disagreement/")["levels"][0]["discuss_first"]
    assert (swing["low"], swing["high"]) == (18, 24)


def test_votes_keep_their_unit_and_cannot_be_settled_into_another(team):
    table_id, [source] = team.add_table(table("enhanced", (1, 0.5)))
    path = f"rounds/{team.owner.post(f'tables/{table_id}/rounds/')['id']}/"
    team.scorer.post(f"{path}votes/", votes=[{"source": source, "size": 0.1}])
    team.owner.patch(f"sources/{source}/", unit="mm")
    team.owner.post(f"{path}reveal/")
    assert "1 vote for 10.0 %" in page_text(team.owner.pages.get(f"/{path}"))
    team.owner.post(f"{path}settle/", accept_medians=True)
    team.owner.refusal("POST", f"{path}settle/", {"scores": [{"source": source, "size": 0.1}]}, 409)
    assert team.owner.get(f"sources/{source}/")["size"] == 0.5


def test_a_table_that_is_not_current_wins_no_contest(team):
    rope = team.owner.post(f"concepts/{team.add_concept('Rope')}/tables/", **table("enhanced", (1, 0.2)))["id"]
    wire, _ = team.add_table(table("enhanced", (1, 0.1)))
    sample = {"kind": "sample", "measures": "target", "values": [0.1, 0.2, 0.3]}
    evidence, workshop = team.owner.post(f"concepts/{team.concept}/evidence/", **sample), team.add_workshop(wire, rope)
    guests = [team.add_guest(workshop, f"Guest {number}") for number in range(4)]
    for pk, size in ((wire, 0.1), (rope, 0.4)):
        opened = team.owner.post(f"tables/{pk}/rounds/", workshop=workshop)
        votes = [{"source": opened["questions"][0]["source"], "sensitivity": 1, "size": size}]
        for guest in guests:
            guest.post(f"rounds/{opened['id']}/votes/", votes=votes)
        team.owner.post(f"rounds/{opened['id']}/reveal/")
        team.owner.post(f"rounds/{opened['id']}/settle/", accept_medians=True)
    team.owner.post(f"tables/{wire}/evidence/", evidence=evidence["id"], placements=[{"offer": "scatter"}])
    path = f"workshops/{workshop}/disagreement/"
    assert [each["share"] for each in team.viewer.get(path)["levels"][0]["contests"]] == [1]

    team.owner.post(f"evidence/{evidence['id']}/data/", name="Second batch", values=[2, 4, 9])
    [level] = team.viewer.get(path)["levels"]
    assert (level["contests"], "is not ranked, since its result is not current" in level["notes"][0]) == ([], True)


@pytest.mark.parametrize(("is_revealed", "size"), [(True, 7), (False, 2)])
def test_a_source_whose_repeat_was_not_settled_is_named_and_takes_its_latest_votes(team, round, is_revealed, size):
    for source in (round.a, round.b):
        round.vote(team.scorer, source, sensitivity=3, size=2)
    team.owner.post(f"{round.path}reveal/")
    again = f"rounds/{team.owner.post(f'{round.path}again/', line=1)['id']}/"
    team.scorer.post(f"{again}votes/", votes=[{"source": round.a, "sensitivity": 3, "size": 7}])
    team.owner.post(f"{round.path}settle/", accept_medians=True)
    if is_revealed:
        team.owner.post(f"{again}reveal/")
    team.owner.post(f"{again}close/")
    assert "Not settled, and so unchanged in the table: A." in page_text(team.owner.pages.get(f"/{round.path}close/"))
    team.owner.post(f"{round.path}settle/", accept_medians=True)
    assert team.owner.get(f"sources/{round.a}/")["size"] == size
    assert "Every source is settled" in page_text(team.owner.pages.get(f"/{round.path}close/"))
    team.owner.patch(f"sources/{round.b}/", size=None)
    assert "in the table: B." in page_text(team.owner.pages.get(f"/{round.path}close/"))
    team.owner.post(f"{round.path}close/")
    assert "Vote again" in page_text(team.owner.pages.get(f"/{round.path}"))


def test_open_ballots_stay_on_a_phone_at_every_step(team, room):
    guest, _ = team.add_guest(room.id), room.open_round()
    for step in range(1, 8):
        team.owner.patch(room.path, step=step)
        page = guest.pages.get(f"/{room.path}room/").text
        assert (page.count('class="ballot"'), 'id="add-card"' in page) == (2, step == 2)


def test_a_source_that_only_one_concept_has_names_it(team, room):
    rope, _ = team.add_table(table("basic", (1, 1, {"name": "Creep"})), team.add_concept("Rope"))
    path = room.open_round(tables=[rope], paced=True)
    team.owner.post(f"{path}move/", line=3)
    assert 'aria-label="Creep, Rope"' in team.scorer.pages.get(f"/{room.path}room/").text
    assert "The team is voting for Rope." in page_text(team.owner.pages.get(f"/{room.path}projector/"))
    team.owner.post(f"{path}reveal/")
    assert "<h3>Rope</h3>" in team.scorer.pages.get(f"/{room.path}room/").text
