"""The one place where the library is narrowed to what a user may read."""

from django.db.models import F, Q, QuerySet

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.library.models import Entry, Version
from analyses.projects.models import Membership
from analyses.projects.roles import Role

PUBLISHER = Role.FACILITATOR


def _memberships(user: User) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user)


def addressed_to(user: User) -> QuerySet[Entry]:
    """The entries that were published for this user, withdrawn ones too."""
    if user.is_guest:
        return Entry.objects.none()
    return Entry.objects.filter(Q(readers="everyone") | Q(project__in=_memberships(user).values("project")))


def kept_by(user: User) -> QuerySet[Entry]:
    """Those that the user may withdraw, also after their project is deleted."""
    roles = [role for role in Role if role.covers(PUBLISHER)]
    return addressed_to(user).filter(project__in=_memberships(user).filter(role__in=roles).values("project"))


def readable(user: User) -> QuerySet[Entry]:
    return addressed_to(user).filter(Q(withdrawn_at=None) | Q(pk__in=kept_by(user).values("pk")))


def latest_versions(user: User, *, kind: str = "", words: str = "", withdrawn: bool = False) -> QuerySet[Version]:
    entries = readable(user).filter(withdrawn_at__isnull=not withdrawn)
    found = Version.objects.filter(entry__in=entries, number=F("entry__latest")).select_related("entry")
    for word in words.replace("\x00", "").split()[:10]:
        found = found.filter(Q(name__icontains=word) | Q(origin__icontains=word))
    return (found.filter(kind=kind.replace("\x00", "")) if kind else found).order_by("name", "id")


def fetch_entry(key: str, user: User) -> Entry:
    if not (entry := readable(user).filter(key=key).first()):
        raise Missing("The library has no such entry for you. It may have been withdrawn.")
    return entry


def fetch_version(key: str, number: int | None, user: User) -> Version:
    """Without a number, the latest."""
    entry = fetch_entry(key, user)
    if not (version := entry.versions.filter(number=entry.latest if number is None else number).first()):
        raise Missing(f"The entry has no version {number}. Its latest is {entry.latest}.")
    return version
