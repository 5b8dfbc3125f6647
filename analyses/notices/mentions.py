"""Who is meant by @name in a text."""

import re
from collections import defaultdict
from collections.abc import Iterator

from analyses.accounts.models import User
from analyses.notices.messages import Message, deed_of
from analyses.projects.models import Change, Project


def mentioned_in(text: str, project: Project) -> set[int]:
    """The ids of the members whose user name or whole name follows an @. The longest name that fits is taken."""
    if "@" not in text:
        return set()
    bearers = defaultdict(set)
    for user in User.objects.filter(memberships__project=project):
        for name in (user.username, str(user)):
            bearers[name.lower()].add(user.pk)
    names = "|".join(re.escape(name) for name in sorted(bearers, key=len, reverse=True))
    # Neither the middle of an e-mail address, nor the beginning of a longer name.
    found = re.findall(rf"(?<![\w@])@({names})(?!\w|[.+@-]\w)", text.lower())
    return {pk for name in found for pk in bearers[name]}


def mentions(change: Change, people: set[int], *, text: str, place: str, page: str) -> Iterator[Message]:
    """The message for those whom a text mentions, if there are any besides its author."""
    if others := people - {change.actor_id}:
        names = ", ".join(str(user) for user in User.objects.filter(pk__in=others).order_by("pk"))
        yield Message(
            type="mention.made",
            title=f"{change.actor_name} mentioned {names} in {place}",
            detail=text,
            page=page,
            to=others,
            subject_type=change.subject_type,
            subject_id=change.subject_id,
            data={**deed_of(change), "mentioned": sorted(others)},
        )
