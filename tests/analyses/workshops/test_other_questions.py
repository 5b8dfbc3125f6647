"""Rounds on an FMEA's ratings and on a formula's variables, and rows that are added while a round runs."""

import io
import json
import re
import zipfile

import pytest

from analyses.workshops.models import Vote
from tests.support.documents import table
from tests.support.reading import hidden_value, page_text, pdf_text

MODES = [{"name": "Fracture", "cause": "Bending"}, {"name": "Leak"}]
RATED = [{"severity": s, "occurrence": o, "detection": d} for s, o, d in ((9, 2, 7), (8, 3, 2))]
JUDGED = [{"mean": -1000.3, "size": 0.1}, {"mean": -1000.5, "size": 0.3}]

pytestmark = pytest.mark.slow


def add_worksheet(team, **header):
    return team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=MODES, **header)["id"]


def add_formula(team, **distribution):
    variable = {"name": "Length", "unit": "mm", "variable": {"symbol": "x", **distribution}}
    target = {"type": "formula", "formula": "2 * x", "meaning": "quantity"}
    document = {**table("probabilistic", target=target), "sources": [variable, {"name": "Model"}]}
    return team.add_table(document)


class Asked:
    """A round, with its first question."""

    def __init__(self, team, room, study, **options):
        opened = team.owner.post(f"{study}rounds/", workshop=room.id, **options)
        self.study, self.path, self.question = study, f"rounds/{opened['id']}/", opened["questions"][0]
        self.row = {key: self.question[key] for key in ("source", "failure_mode") if self.question[key]}

    def vote(self, person, **values):
        person.post(f"{self.path}votes/", votes=[{**self.row, **values}])


@pytest.fixture(params=["ratings", "variable"])
def kind(request, team, room):
    """A function that opens a round, and two different votes for it."""
    if request.param == "ratings":
        return lambda **options: Asked(team, room, f"worksheets/{add_worksheet(team)}/", **options), RATED
    return lambda **options: Asked(team, room, f"tables/{add_formula(team)[0]}/", variables=True, **options), JUDGED


def archived(team):
    archive = zipfile.ZipFile(io.BytesIO(team.owner.get_file(f"projects/{team.project.pk}/archive/")))
    return json.loads(archive.read("project.json"))


def all_that_is_shown(team, room, asked):
    replies = [asked.path, f"{asked.path}votes/", f"projects/{team.project.pk}/changes/", f"{room.path}disagreement/"]
    pages = [asked.path, asked.study, f"{room.path}room/", f"{room.path}projector/", f"{room.path}events/?once"]
    texts = [team.owner.send("GET", path).text for path in replies]
    texts += [team.owner.pages.get(f"/{path}").text for path in pages]
    texts += [pdf_text(team.owner.get_file(f"projects/{team.project.pk}/report/")), str(archived(team)["votes"])]
    return [re.sub(r'(csrf-token" content|csrfmiddlewaretoken" value)="\w+"|\d\d:\d\d UTC', "", text) for text in texts]


@pytest.mark.parametrize(
    ("anonymous", "revealed", "is_hidden"), [(False, False, True), (True, True, True), (False, True, False)]
)
def test_who_gave_what_shows_only_after_the_reveal_of_a_named_round(team, room, kind, anonymous, revealed, is_hidden):
    (open_round, votes), guests = kind, [team.add_guest(room.id, name) for name in ("First", "Second")]
    asked = open_round(anonymous=anonymous)
    for guest, values in zip(guests, votes, strict=True):
        asked.vote(guest, **values)
    if revealed:
        team.owner.post(f"{asked.path}reveal/")
    before = all_that_is_shown(team, room, asked)
    for guest, values in zip(guests, votes[::-1] if revealed else [votes[1]] * 2, strict=True):
        Vote.objects.filter(voter=guest.user).update(**values)
    assert (all_that_is_shown(team, room, asked) == before) is is_hidden


def test_ratings_go_from_the_pages_to_the_worksheet_the_history_and_the_minutes(team, room):
    sheet, guest = add_worksheet(team), team.add_guest(room.id)
    path = team.owner.pages.post(f"/worksheets/{sheet}/rounds/new/", {"pace": "paced", "workshop": room.id}).url
    mode = team.owner.get(path[1:])["questions"][0]["failure_mode"]
    assert re.search("Fracture.*Bending.*Severity.*Detection", page_text(guest.pages.get(f"/{room.path}room/")))
    for person, values in zip((guest, team.scorer), RATED, strict=True):
        assert person.pages.post(f"{path}vote/", {"failure_mode": mode, **values}).status_code == 302
    revealed = team.owner.post(f"{path[1:]}reveal/", line=1)
    assert [entry["scored"] for entry in revealed["progress"]] == [0, 1, 1]
    assert [revealed["results"][0][name]["proposal"] for name in RATED[0]] == [9, 3, 5]
    page = team.owner.pages.get(path)
    assert "Wide spread" in page_text(page)
    fields = {"failure_mode": mode, "severity": 9, "occurrence": 3, "detection": 4, "rationale": "Seen in the tank"}
    assert team.owner.pages.post(f"{path}settle/", {**fields, "seen": hidden_value(page, "seen")}).status_code == 302
    team.owner.post(f"{path[1:]}close/")
    assert team.owner.get(f"worksheets/{sheet}/result/")["failure_modes"][0]["rpn"] == 108
    assert "settled" in page_text(team.viewer.pages.get(f"/failure-modes/{mode}/"))
    assert "Fracture 108" in page_text(guest.pages.get(f"/{room.path}room/"))
    minutes = pdf_text(team.viewer.get_file(f"worksheets/{sheet}/report/"))
    assert all(words in minutes for words in ("Median 4.5, from 2 to 7", "Seen in the tank"))


def test_a_vote_keeps_to_the_scales_of_its_question(team, room):
    risk = Asked(team, room, f"worksheets/{add_worksheet(team, layout='risk_register', scale=5)}/")
    assert risk.question["scales"] == ["severity", "occurrence"]
    for values, words in [
        ({**risk.row, "severity": 6}, "from 1 to 5, not 6"),
        ({**risk.row, "occurrence": 1.5}, "from 1 to 5, not 1.5"),
        ({**risk.row, "detection": 1}, "no detection"),
        ({**risk.row, "size": 1}, "no size"),
        ({"source": risk.question["failure_mode"], "severity": 1}, "has no source"),
        ({"severity": 1}, "Name a source"),
    ]:
        assert words in team.scorer.refusal("POST", f"{risk.path}votes/", {"votes": [values]})["message"]
    risk.vote(team.scorer, severity=5, occurrence=2)
    team.owner.post(f"{risk.path}reveal/")
    again = team.owner.post(f"{risk.path}again/", line=1)
    assert [question["name"] for question in again["questions"]] == ["Fracture"]


def test_leading_a_workshop_gives_no_way_into_a_worksheet(team, room):
    sheet = add_worksheet(team)
    team.owner.post(f"{room.path}hand-over/", participant=team.scorer.post(f"{room.path}attendance/")["id"])
    team.scorer.patch(room.path, worksheet=sheet)
    team.scorer.refusal("POST", f"worksheets/{sheet}/rounds/", {"workshop": room.id}, 403)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({}, {"distribution": "normal", "mean": -1000.4, "sd": 0.2}),
        ({"distribution": "gumbel", "mean": 1, "sd": 1}, {"distribution": "gumbel", "mean": -1000.4, "sd": 0.2}),
        (
            {"distribution": "uniform", "low": 0, "high": 1},
            {"distribution": "uniform", "low": -1000.4 - 0.2 * 3**0.5, "high": -1000.4 + 0.2 * 3**0.5},
        ),
        # It cannot have a negative mean, and is left to be settled by hand.
        ({"distribution": "lognormal", "mean": 1, "sd": 1}, {"distribution": "lognormal", "mean": 1, "sd": 1}),
    ],
)
def test_a_variable_takes_the_medians_and_keeps_its_form(team, room, before, after):
    table_id, (source, _) = add_formula(team, **before)
    asked = Asked(team, room, f"tables/{table_id}/", variables=True)
    for person, values in zip((team.owner, team.scorer), JUDGED, strict=True):
        asked.vote(person, **values)
    team.owner.post(f"{asked.path}reveal/")
    assert re.search("median .1000.4 mm", page_text(team.owner.pages.get(f"/{asked.path}")))
    team.owner.post(f"{asked.path}settle/", accept_medians=True)
    stored = team.owner.get(f"sources/{source}/")["variable"]
    assert {key: stored[key] for key in after} == pytest.approx(after, abs=1e-9)


def test_the_page_asks_for_variables_in_their_own_unit_and_the_api_only_on_request(team, room):
    table_id, (source, _) = add_formula(team, distribution="exponential", mean=5)
    released = Asked(team, room, f"tables/{table_id}/")
    assert released.question["name"] == "Model"
    team.owner.post(f"{released.path}close/")
    options = {"pace": "paced", "workshop": room.id, "sources": "all"}
    path = team.owner.pages.post(f"/tables/{table_id}/rounds/new/", options).url
    assert team.owner.get(path[1:])["questions"][0]["scales"] == ["mean"]
    assert 'data-unit="plain"' in team.scorer.pages.get(path).text
    for mean, status in (("5 %", 400), ("7", 302)):
        fields = {"source": source, "unit": "plain", "mean": mean}
        assert team.scorer.pages.post(f"{path}vote/", fields).status_code == status
    team.owner.post(f"{path[1:]}reveal/")
    assert team.owner.post(f"{path[1:]}settle/", accept_medians=True)["results"][0]["settled"]["mean"] == 7


def test_votes_on_a_variable_do_not_settle_a_row_that_has_stopped_being_one(team, room):
    table_id, (source, _) = add_formula(team)
    asked = Asked(team, room, f"tables/{table_id}/", variables=True)
    asked.vote(team.scorer, **JUDGED[0])
    team.owner.patch(f"sources/{source}/", variable=None)
    team.owner.post(f"{asked.path}reveal/")
    assert team.owner.post(f"{asked.path}settle/", accept_medians=True)["results"][0]["settled"] is None
    team.owner.refusal("POST", f"{asked.path}settle/", {"scores": [{"source": source, **JUDGED[0]}]}, 409)
    assert "vote again" in page_text(team.owner.pages.get(f"/{asked.path}"))


def test_a_source_added_in_mid_round_joins_it_beside_its_namesake(team, room):
    rope, _ = team.add_table(table("basic", (1, 1)), team.add_concept("Rope"))
    path = room.open_round(tables=[rope])
    team.owner.post(f"{path}reveal/")
    team.owner.post(f"cards/{team.owner.post(f'{room.path}cards/', name='Ice')['id']}/source/")
    team.owner.post(f"tables/{room.table}/sources/", name="Creep")
    for name in ("creep", "B"):
        team.owner.post(f"tables/{rope}/sources/", name=name)
    state = team.owner.get(path)
    blind = [(each["line"], each["name"], each["concept"]) for each in state["questions"] if not each["revealed_at"]]
    assert blind == [
        (3, "Ice", "Wire"),
        (3, "Ice", "Rope"),
        (4, "Creep", "Wire"),
        (4, "creep", "Rope"),
        (5, "B", "Rope"),
    ]
    assert state["state"] == "open"
    assert "added to Round 1" in page_text(team.viewer.pages.get(f"/projects/{team.project.pk}/history/")).replace(
        "the round ", ""
    )


def test_a_new_row_joins_a_round_on_its_worksheet_and_no_round_on_chosen_rows(team, room):
    rated, chosen = Asked(team, room, f"worksheets/{add_worksheet(team)}/"), room.open_round(sources=[room.a])
    heard = team.scorer.get(f"{room.path}events/")["count"]
    team.owner.post(f"{rated.study}failure-modes/", name="Jam")
    assert team.scorer.get(f"{room.path}events/")["count"] > heard
    team.owner.post(f"tables/{room.table}/sources/", name="Ice")
    names = [[each["name"] for each in team.owner.get(path)["questions"]] for path in (rated.path, chosen)]
    assert names == [["Fracture", "Leak", "Jam"], ["A"]]


def test_only_the_voter_is_told_whose_vote_an_event_is(team, room):
    path = room.open_round(anonymous=True)
    team.scorer.post(f"{path}votes/", votes=[{"source": room.a, "size": 2}])
    own, others = (
        person.pages.get(f"/{room.path}events/?once").json()["events"][-1] for person in (team.scorer, team.owner)
    )
    assert own == {**others, "own": True}
    assert others.keys() == {"number", "kind", "study"}
