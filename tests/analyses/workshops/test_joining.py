from copy import deepcopy
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from analyses.accounts.models import User
from analyses.workshops.models import FailedJoin, Vote, Workshop
from benchmarks.server import PASSWORD
from tests.support.documents import table
from tests.support.reading import hidden_value, page_text


def join(code, name="Guest", **options):
    return Client().post("/api/v1/workshops/join/", {"code": code, "name": name}, "application/json", **options)


def test_a_guest_joins_by_a_code_typed_any_way_and_comes_back_by_the_link(room, client):
    link = client.post("/room/", {"code": f" {room.code().lower().replace('-', ' ')} "}).url
    assert client.post(link, {"name": "Guest", "discipline": "Loads"}).url == f"/{room.path}room/"
    assert client.get(link).url == f"/{room.path}room/"
    assert "Go back to Room" in page_text(client.get("/", follow=True))
    assert User.objects.filter(is_guest=True).count() == 1


def test_a_locked_room_an_old_code_and_a_taken_name_let_nobody_in(team, room):
    old = room.code()
    assert join(old).status_code == 201
    assert join(old, "guest").json()["error"]["problems"][0]["path"] == "name"
    new = team.owner.post(f"{room.path}code/", hours=1)["code"]
    assert join(old, "Second").status_code == 400
    team.owner.patch(room.path, locked=True)
    assert "locked" in join(new, "Second").json()["error"]["message"]
    team.owner.patch(room.path, locked=False)
    Workshop.objects.update(code_expires_at=timezone.now())
    assert join(new, "Second").status_code == 400
    assert User.objects.filter(is_guest=True).count() == 1


def test_guessing_is_throttled_for_one_network_and_for_a_while(room, client):
    assert {join(f"AAAA-{n:04}", REMOTE_ADDR=f"2001:db8::{n + 1:x}").status_code for n in range(20)} == {400}
    assert join(room.code(), REMOTE_ADDR="2001:db8::ffff").status_code == 429
    assert client.get(f"/room/{room.code()}/", REMOTE_ADDR="2001:db8::ffff").status_code == 429
    assert join(room.code(), "Elsewhere").status_code == 201
    FailedJoin.objects.update(at=timezone.now() - timedelta(minutes=5))
    assert join(room.code(), REMOTE_ADDR="2001:db8::ffff").status_code == 201


def test_only_those_who_lead_see_the_code(team, room):
    for page in ("", "projector/"):
        assert room.code() in team.facilitator.pages.get(f"/{room.path}{page}").text
        assert room.code() not in team.viewer.pages.get(f"/{room.path}{page}").text
    assert room.code() not in team.viewer.send("GET", f"projects/{team.project.pk}/changes/").text


def test_a_guest_hears_nothing_of_the_projects_other_tables(team, room):
    guest = team.add_guest(room.id)
    other, [source] = team.add_table(table("basic", (1, 1)))
    heard = guest.get(f"{room.path}events/")["count"]
    team.owner.patch(f"sources/{source}/", size=2)
    guest.refusal("POST", f"{room.path}comments/", {"source": source, "text": "x"})
    assert guest.get(f"{room.path}events/")["count"] == heard
    team.owner.patch(f"sources/{room.a}/", size=2)
    assert guest.get(f"{room.path}events/")["count"] == heard + 1
    assert other not in guest.get(room.path)["tables"]


def test_removal_discards_hidden_votes_but_not_revealed_ones_and_can_be_undone(team, room):
    guest, round = team.add_guest(room.id), room.open_round()
    guest.post(f"{round}votes/", votes=[{"source": room.a, "size": 1}, {"source": room.b, "size": 2}])
    team.owner.post(f"{round}reveal/", line=1)
    team.owner.patch(f"participants/{guest.participant}/", removed=True)
    assert [vote.size for vote in Vote.objects.all()] == [1]
    guest.refusal("POST", "workshops/join/", {"code": room.code(), "name": "Again"}, 403)
    team.owner.patch(f"participants/{guest.participant}/", removed=False)
    assert guest.get(round)["state"] == "open"


def test_nobody_waits_for_someone_who_left_or_does_not_vote(team, room):
    stays, leaves, round = team.add_guest(room.id, "Stays"), team.add_guest(room.id, "Leaves"), room.open_round()
    team.owner.post(f"{room.path}attendance/", votes=False)
    team.owner.refusal("POST", f"{round}votes/", {"votes": [{"source": room.a, "size": 1}]}, 409)
    stays.post(f"{round}votes/", votes=[{"source": source, "abstains": True} for source in (room.a, room.b)])
    leaves.post(f"{round}votes/", votes=[{"source": room.a, "size": 4}])
    assert "Not finished: Leaves." in page_text(team.owner.pages.get(f"/{round}reveal/"))
    leaves.call("DELETE", f"{room.path}attendance/")
    assert "Everyone who is here has voted" in page_text(team.owner.pages.get(f"/{round}reveal/"))
    assert team.owner.post(f"{round}reveal/")["results"][0]["size"]["median"] == 4


def test_a_scorer_who_is_handed_the_workshop_leads_it_and_gains_nothing_else(team, room):
    other, [source] = team.add_table(table("basic", (1, 1)))
    team.owner.refusal("POST", f"{room.path}hand-over/", {"participant": team.add_guest(room.id).participant})
    team.owner.post(f"{room.path}hand-over/", participant=team.scorer.post(f"{room.path}attendance/")["id"])
    round = f"rounds/{team.scorer.post(f'tables/{room.table}/rounds/', workshop=room.id)['id']}/"
    team.scorer.post(f"{round}reveal/")
    team.scorer.post(f"{round}settle/", scores=[{"source": room.a, "size": 9}])
    assert team.scorer.get(f"sources/{room.a}/")["size"] == 9
    team.scorer.refusal("POST", f"tables/{other}/rounds/", {"workshop": room.id}, 403)
    team.scorer.refusal("PUT", f"{room.path}tables/", {"tables": [other]}, 403)
    team.scorer.refusal("PATCH", f"sources/{source}/", {"size": 2}, 403)


def test_an_ended_workshop_takes_no_guest_or_card_but_its_actions_go_on(team, room):
    guest, code, round = team.add_guest(room.id), room.code(), room.open_round()
    assert "Round 1" in team.owner.refusal("POST", f"{room.path}end/", status=409)["message"]
    team.owner.post(f"{round}close/")
    team.owner.post(f"{room.path}end/")
    assert join(code, "Late").status_code == 400
    guest.refusal("POST", f"{room.path}cards/", {"name": "Late"}, 409)
    assert team.owner.post(f"{room.path}actions/", name="Test", owner="Lab", due="2027-02-28")["due"] == "2027-02-28"


def test_a_guest_who_is_invited_gets_a_real_account(team, room):
    browser = team.add_guest(room.id).pages
    link = team.owner.post(f"projects/{team.project.pk}/invitations/", role="scorer")["link"]
    browser.post(link, {"name": "Member", "username": "member", "password": PASSWORD})
    assert browser.get(f"/projects/{team.project.pk}/").status_code == 200
    assert not team.project.memberships.filter(user__is_guest=True).exists()


def test_ids_of_another_project_are_refused_inside_a_request(team, room):
    theirs = team.owner.post("examples/igbt-module/copy/")["id"]
    [foreign] = team.owner.all(f"tables/?project={theirs}")
    workshop = team.owner.post(f"projects/{theirs}/workshops/", name="Theirs")["id"]
    card = team.owner.post(f"workshops/{workshop}/cards/", name="Theirs")["id"]
    worksheet = team.owner.post(f"concepts/{foreign['concept']}/worksheets/")["id"]
    for method, path, body in [
        ("PUT", f"{room.path}tables/", {"tables": [foreign["id"]]}),
        ("PATCH", room.path, {"worksheet": worksheet}),
        ("POST", f"{room.path}cards/", {"name": "x", "parent": card}),
        ("POST", f"tables/{room.table}/rounds/", {"workshop": workshop}),
        ("POST", f"tables/{room.table}/rounds/", {"concepts": [foreign["concept"]]}),
        ("POST", f"cards/{card}/source/", {"tables": [room.table]}),
    ]:
        assert " has no " in team.owner.refusal(method, path, body)["message"]


def tap_join(browser, link, token, name="Guest"):
    return browser.post(link, {"name": name, "csrfmiddlewaretoken": token})


@pytest.mark.parametrize(("reply_arrives", "name"), [(True, "Guest"), (False, "Guest"), (False, "Guest B")])
def test_a_second_tap_on_join_leads_to_the_same_seat(team, room, reply_arrives, name):
    browser, link = Client(enforce_csrf_checks=True), f"/room/{room.code()}/"
    token = hidden_value(browser.get(link), "csrfmiddlewaretoken")
    before = deepcopy(browser.cookies)
    tap_join(browser, link, token)
    if not reply_arrives:
        browser.cookies = before
    assert tap_join(browser, link, token, name).url == f"/{room.path}room/"
    assert browser.get(f"/{room.path}room/").status_code == 200
    assert [each["user"]["name"] for each in team.owner.all(f"{room.path}participants/")[1:]] == [name]


def test_another_browser_gets_nobodys_seat_and_joining_needs_the_forms_token(room):
    link, first, second = f"/room/{room.code()}/", Client(enforce_csrf_checks=True), Client(enforce_csrf_checks=True)
    tokens = [hidden_value(browser.get(link), "csrfmiddlewaretoken") for browser in (first, second)]
    assert tap_join(first, link, "").status_code == 403
    assert tap_join(first, link, tokens[0]).status_code == 302
    assert "Someone here has this name" in page_text(tap_join(second, link, tokens[1]))


def test_an_old_link_or_code_takes_a_guest_who_has_joined_back_and_nobody_else(team, room, client):
    old = room.code()
    client.post(f"/room/{old}/", {"name": "Guest"})
    unseen = team.owner.post(f"{room.path}code/")["code"]
    team.owner.post(f"{room.path}code/")
    assert client.get(f"/room/{old}/").url == client.post("/room/", {"code": old}).url == f"/{room.path}room/"
    assert not FailedJoin.objects.exists()
    assert "You are still in “Room”" in page_text(client.get(f"/room/{unseen}/", follow=True))
    assert Client().get(f"/room/{old}/").status_code == 400
    team.owner.patch(f"participants/{team.owner.all(f'{room.path}participants/')[1]['id']}/", removed=True)
    assert client.get(f"/room/{old}/").status_code == 400


def test_an_ended_workshop_links_to_its_minutes(team, room):
    team.owner.post(f"{room.path}end/")
    assert f'href="/projects/{team.project.pk}/report/"' in team.viewer.pages.get(f"/{room.path}").text
