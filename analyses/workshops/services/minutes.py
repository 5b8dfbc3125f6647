"""Comments and actions."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.actions import services as register
from analyses.actions.access import Door
from analyses.common.errors import Forbidden
from analyses.core.errors import Refused
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.roles import Role
from analyses.tables.models import Source
from analyses.workshops.access import acting, enter, may_enter
from analyses.workshops.inputs import ActionContent, NewComment
from analyses.workshops.models import Action, Comment, Workshop


def sources_in(workshop: Workshop) -> QuerySet[Source]:
    return Source.objects.filter(table__in=workshop.live_tables(), deleted_at=None)


def comment_on(*, source: Source, actor: User, values: Mapping[str, Any]) -> Comment:
    with writing(source, actor, Role.SCORER) as (source, journal):
        return _store_comment(journal, Comment(source=source, author=actor), values)


def comment_in_workshop(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Comment:
    with acting(workshop, actor, "contribute") as (seat, journal):
        new = validate(NewComment, values)
        source = sources_in(seat.workshop).filter(pk=new.source).first()
        if source is None:
            raise Refused.because(f"The workshop has no source {new.source}.", "source")
        return _store_comment(journal, Comment(source=source, author=actor, workshop=seat.workshop), {"text": new.text})


def _store_comment(journal: Journal, comment: Comment, values: Mapping[str, Any]) -> Comment:
    comment.assign(values)
    comment.save()
    journal.log(comment, "wrote", new={"on": comment.source.name})
    return comment


def delete_comment(*, comment_id: int, actor: User) -> None:
    """By its author, who may be a guest, or by a facilitator."""
    own = Comment.objects.filter(pk=comment_id, author=actor, deleted_at=None).first()
    if own and own.workshop and may_enter(own.workshop.pk, actor):
        with acting(own.workshop, actor, "read") as (_, journal):
            journal.delete(own)
        return
    with writing(fetch(Comment, comment_id, actor), actor, Role.VIEWER) as (comment, journal):
        if not own and not comment.allows[Role.FACILITATOR]:
            raise Forbidden("Only its author or a facilitator can delete a comment.")
        journal.delete(comment)


def add_action(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Action:
    with acting(workshop, actor, "lead", after_end=True) as (seat, journal):
        validate(ActionContent, values)
        return register.store_action(journal, values, workshop=seat.workshop)


@contextmanager
def _leading(workshop: Workshop, actor: User) -> Iterator[Journal]:
    with acting(workshop, actor, "lead", after_end=True) as (_, journal):
        yield journal


DOOR_TO_ACTIONS = Door(enter=lambda workshop, user: enter(workshop.pk, user).leads, leading=_leading)
update_action, delete_action = register.update_action, register.delete_action
