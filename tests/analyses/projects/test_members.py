from datetime import timedelta

from django.db import connection
from django.utils import timezone

from analyses.accounts.models import User
from analyses.projects.models import Invitation
from benchmarks.server import PASSWORD


def invite(team, role, by="owner"):
    return getattr(team, by).post(f"projects/{team.project.pk}/invitations/", role=role)


def test_an_invitation_gives_its_role_and_never_changes_a_members(team):
    code = invite(team, "facilitator")["code"]
    assert team.outsider.post("invitations/accept/", code=code)["role"] == "facilitator"
    assert team.viewer.post("invitations/accept/", code=code)["role"] == "viewer"


def test_a_facilitator_cannot_invite_above_scorer(team):
    for role in ("facilitator", "owner"):
        team.facilitator.refusal("POST", f"projects/{team.project.pk}/invitations/", {"role": role}, 403)
    assert not Invitation.objects.exists()


def test_expired_and_revoked_links_make_no_account(team, client):
    expired, revoked = invite(team, "scorer"), invite(team, "scorer")
    Invitation.objects.filter(pk=expired["id"]).update(expires_at=timezone.now() - timedelta(seconds=1))
    team.owner.call("DELETE", f"invitations/{revoked['id']}/")
    for invitation in (expired, revoked):
        page = client.post(invitation["link"], {"name": "New", "username": "new", "password": PASSWORD})
        assert "expired or has been revoked" in page.text
    assert not User.objects.filter(username="new").exists()


def test_someone_removed_cannot_come_back_by_a_link_they_used_or_made(team):
    used = invite(team, "facilitator")["code"]
    membership = team.outsider.post("invitations/accept/", code=used)["id"]
    made = invite(team, "scorer", by="outsider")["code"]
    team.owner.call("DELETE", f"members/{membership}/")
    for code in (used, made):
        team.outsider.refusal("POST", "invitations/accept/", {"code": code}, 404)
    assert team.outsider.all("projects/") == []


def test_lowering_a_role_revokes_the_link_that_gave_it(team):
    used = invite(team, "facilitator")["code"]
    membership = team.outsider.post("invitations/accept/", code=used)["id"]
    assert team.owner.patch(f"members/{membership}/", role="viewer")["role"] == "viewer"
    connection.check_constraints()  # as a commit would
    team.outsider.refusal("POST", "invitations/accept/", {"code": used}, 404)


def test_anyone_may_leave_but_the_last_owner(team):
    team.viewer.call("DELETE", f"members/{team.membership('viewer')}/")
    owner = f"members/{team.membership('owner')}/"
    assert "needs an owner" in team.owner.refusal("DELETE", owner, status=409)["message"]
    team.owner.refusal("PATCH", owner, {"role": "viewer"}, 409)
    team.owner.patch(f"members/{team.membership('scorer')}/", role="owner")
    team.owner.call("DELETE", owner)
    assert [member["role"] for member in team.scorer.all(f"projects/{team.project.pk}/members/")] == [
        "facilitator",
        "owner",
    ]
