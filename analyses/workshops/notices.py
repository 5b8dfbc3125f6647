"""Who is told of a round that opens, or is mentioned in a comment. Nothing here reads a vote, or who has cast one."""

from collections.abc import Iterator, Sequence

from django.db.models import Q, QuerySet

from analyses.accounts.models import User
from analyses.core.errors import quote
from analyses.notices.mentions import mentioned_in, mentions
from analyses.notices.messages import Message, deed_of, members_from
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role
from analyses.workshops.models import Comment, Participant, Round

_OPENED = "round.opened"


def _open_rounds() -> QuerySet[Round]:
    return Round.objects.filter(state=Round.State.OPEN, workshop__deleted_at=None, workshop__ended_at=None)


def news_of_rounds(project: Project, changes: Sequence[Change]) -> Iterator[Message]:
    """For the members who may vote, and are not in the room to see it."""
    opened = {change.subject_id: change for change in changes if change.action == "opened"}
    for round in _open_rounds().filter(workshop__project=project, pk__in=opened).select_related("workshop"):
        change, workshop, seats = opened[round.pk], round.workshop, round.workshop.participants.all()
        guests = {seat.user_id for seat in seats if seat.is_guest} - members_from(project, Role.REVIEWER)
        spared = {seat.user_id for seat in seats if seat.is_present or seat.removed or not seat.votes}
        yield Message(
            type=_OPENED,
            title=f"{round} of {quote(workshop.name)} is open for votes",
            page=round.get_absolute_url(),
            to=(members_from(project, Role.SCORER) | guests) - spared - {change.actor_id},
            subject_type=round.noun,
            subject_id=round.pk,
            data={**deed_of(change), "round": {"id": round.pk, "number": round.number, "workshop": workshop.pk}},
        )


def news_of_comments(project: Project, changes: Sequence[Change]) -> Iterator[Message]:
    written = {change.subject_id: change for change in changes if change.action == "wrote"}
    comments = Comment.objects.filter(pk__in=written, deleted_at=None, text__contains="@")
    for comment in comments.select_related("source__table"):
        source, people = comment.source, mentioned_in(comment.text, project)
        place = f"a comment on {quote(source.name)} in {quote(source.table.name)}"
        page = source.table.get_absolute_url()
        yield from mentions(written[comment.pk], people, text=comment.text, place=place, page=page)


def lapsed_in_workshops(user: User) -> Q:
    barred = Participant.objects.filter(user=user, removed=True).values("workshop")
    is_over = Q(type=_OPENED) & ~Q(subject_id__in=_open_rounds().exclude(workshop__in=barred).values("pk"))
    return is_over | Q(subject_type="comment", subject_id__in=Comment.objects.exclude(deleted_at=None).values("pk"))
