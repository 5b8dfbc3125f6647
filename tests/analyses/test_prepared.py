"""Prepared statements against the ORM, which is the reference."""

import pytest
from django.db.models import F, FilteredRelation, Q
from django.forms import model_to_dict

from analyses.accounts.models import Token, User
from analyses.common.prepared import insert, prepared
from analyses.live.models import Channel, Event
from analyses.projects.models import Change, Project


def typed(row):
    return {field.attname: repr(getattr(row, field.attname)) for field in row._meta.concrete_fields}


def test_rows_come_with_their_relations_and_annotations_in_one_query(team, django_assert_num_queries):
    def build(project, name):
        changes = Change.objects.filter(project=project, actor__username=name).select_related("actor", "project")
        return changes.annotate(joined=F("actor__date_joined"))

    def described(changes):
        return [(typed(each), typed(each.actor), typed(each.project), each.joined) for each in changes]

    read = prepared(build)
    for project in (team.project, team.add_project("Other")):
        expected = described(build(project.pk, "owner"))
        with django_assert_num_queries(1):
            assert described(read(project.pk, "owner")) == expected != []


def test_a_relation_that_is_missing_is_left_out(team):
    def build(user):
        own = FilteredRelation("memberships", condition=Q(memberships__user=user))
        return Project.objects.annotate(own=own).select_related("own")

    read = prepared(build)
    assert read(team.viewer.user.pk)[0].own.role == "viewer"
    assert getattr(read(team.outsider.user.pk)[0], "own", None) is None


def test_each_call_sees_the_database_as_it_is_now(team):
    read = prepared(lambda digest: Token.objects.filter(digest=digest))
    assert read(team.owner.token.digest) == [team.owner.token]
    team.owner.token.delete()
    assert read(team.owner.token.digest) == []


def test_any_number_of_arguments_and_any_value_is_data(team):
    by_id = prepared(lambda *ids: User.objects.filter(pk__in=ids).order_by("pk"))
    owner, viewer = team.owner.user, team.viewer.user
    assert by_id(viewer.pk) == [viewer]
    assert by_id(viewer.pk, owner.pk) == [owner, viewer]
    assert by_id(2**62 + 1, owner.pk, 10**30, -(10**30)) == [owner]
    assert prepared(lambda name: User.objects.filter(username=name))("' OR ''='%s") == []


def test_a_lookup_that_changes_its_argument_is_refused(db):
    with pytest.raises(TypeError, match="leaves it as it is"):
        prepared(lambda name: User.objects.filter(name__contains=name))("a")


def test_inserting_stores_what_the_orm_would_and_updates_only_the_fields_named(db):
    channel = Channel.objects.create()
    reference = Event.objects.create(channel=channel, number=1, kind="changed", study=5)
    insert([Event(channel=channel, number=number, kind="changed", study=5) for number in (2, 3)])
    insert([Event(channel=channel, number=3, kind="voted", study=6)], unique=["channel", "number"], update=["kind"])
    _, second, third = channel.events.all()
    assert model_to_dict(second, exclude=["id", "number"]) == model_to_dict(reference, exclude=["id", "number"])
    assert second.at >= reference.at
    assert (third.kind, third.study) == ("voted", 5)
