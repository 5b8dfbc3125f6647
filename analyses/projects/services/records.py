"""Making, editing, deleting and restoring projects, concepts and studies."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.db import transaction

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.live.models import Channel, Event
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Concept, Membership, Project
from analyses.projects.records import Record
from analyses.projects.roles import Role

Edited = TypeVar("Edited", bound=Record)


@transaction.atomic
def create_project(*, actor: User, values: Mapping[str, Any]) -> Project:
    project = Project(channel=Channel.objects.create())
    project.assign(values)
    project.save()
    project.user_role = Membership.objects.create(project=project, user=actor, role=Role.OWNER).role
    journal = Journal(project, actor)
    journal.created(project)
    journal.close()
    return project


def create_concept(*, project: Project, actor: User, values: Mapping[str, Any]) -> Concept:
    with writing(project, actor, Concept.editor) as (project, journal):
        concept = Concept(project=project)
        concept.assign(values)
        concept.save()
        journal.created(concept)
    return concept


def update_record(
    *, record: Edited, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Edited:
    with writing(record, actor, record.editor) as (record, journal):
        journal.update(record, values, precondition)
    return record


def delete_record(*, record: Record, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with writing(record, actor, record.editor) as (record, journal):
        journal.delete(record, precondition)
        if isinstance(record, Project):
            journal.announce(Event.Kind.ACCESS)


def restore_record(*, record: Edited, actor: User) -> Edited:
    with writing(record, actor, record.editor, deleted=True) as (record, journal):
        journal.restore(record)
    return record
