"""Taking a version into a project, and moving on to a newer one."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import Q

from analyses.accounts.models import User
from analyses.common.errors import Missing, WrongState
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.library.access import fetch_version
from analyses.library.holdings import Holding, holdings_of, links_of
from analyses.library.inputs import NewerVersion, Taking
from analyses.library.models import LibraryLink, Version
from analyses.library.registry import ENTRY_KINDS, Destination
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Study
from analyses.projects.records import Record
from analyses.projects.roles import Role

TAKER = Role.FACILITATOR


def store_link(journal: Journal, holder: Record, version: Version, *, is_published: bool = False) -> LibraryLink:
    kind = version.entry_kind
    holder = fetch(kind.holder, holder.pk, journal.actor)  # as the write has left it
    # Publishing what was taken keeps the news of the one, and taking keeps the way to publish the other.
    replaced = Q(key=version.key) if is_published else Q(key=version.key) | Q(is_published=False)
    links_of(holder).filter(replaced, kind=kind.name).update(is_current=False)
    deed = f"published {version.title}, to the library from" if is_published else f"took {version.title}, into"
    readers = {"read by": version.entry.readers_in_words.lower()} if is_published else {}
    journal.log(holder, deed, new={"origin in the library": version.origin, **readers})
    return LibraryLink.objects.create(
        project=journal.project,
        subject_type=holder.noun,
        subject_id=holder.pk,
        held=kind.read(holder).model_dump(mode="json"),
        is_published=is_published,
        **version.edition(),
    )


def _offered(key: str, number: int | None, actor: User) -> Version:
    version = fetch_version(key, number, actor)
    if version.entry.withdrawn_at:
        raise WrongState(f"{quote(version.name)} has been withdrawn from the library.")
    return version


def _held_already(journal: Journal, version: Version) -> Holding | None:
    """Whoever takes a version must get its very figures, and not what the project has in their place."""
    holdings = holdings_of(journal.project.library_links.filter(key=version.key), journal.actor)
    for holding in holdings:
        if holding.link.checksum == version.checksum and not holding.own_changes:
            return holding
    if others := [each for each in holdings if each.link.checksum != version.checksum]:
        raise WrongState(
            f"This project has version {others[0].link.number} already, as {quote(str(others[0].holder))}. "
            "Use that, or review the newer version under the project's Library."
        )
    return None


def take(*, destination: Destination, place: Record, actor: User, values: Mapping[str, Any]) -> LibraryLink:
    with writing(place, actor, TAKER) as (place, journal):
        taking, kind = validate(Taking, values), destination.kind
        version = _offered(taking.entry, taking.version, actor)
        if version.kind != kind.name:
            message = f"{quote(version.name)} is of the kind {quote(version.entry_kind.label)}"
            raise Refused.because(f"{message}, and this takes {quote(kind.label)}.", "entry")
        if misfit := destination.misfit(place, version.checked_content):
            raise Refused.because(misfit, "entry")
        if held := _held_already(journal, version) if kind.is_held_once else None:
            holder, link = held.holder, held.link
        else:
            holder = destination.hold(place, actor, version.supply())
            link = store_link(journal, holder, version)
        destination.use(place, actor, holder)
    return link


def holding_of(link: LibraryLink, reader: User) -> Holding:
    if not link.is_current:
        raise WrongState("Someone has taken another version meanwhile. Reload the page.")
    if not (found := holdings_of(LibraryLink.objects.filter(pk=link.pk), reader)):
        raise Missing(f"What held {quote(link.name)} in this project has been deleted.")
    return found[0]


def settle_newer(*, link: LibraryLink, actor: User, values: Mapping[str, Any]) -> LibraryLink:
    """Takes a newer version, or notes that the project keeps its own. Gives the link that holds afterwards."""
    with writing(link, actor, TAKER) as (link, journal):
        choice, holding = validate(NewerVersion, values), holding_of(link, actor)
        if not holding.newer or choice.version <= link.number:
            raise WrongState(f"The library offers no such version after {link.title}.")
        version = _offered(link.key, choice.version, actor)
        if choice.keep:
            link.declined = max(link.declined, version.number)
            link.save(update_fields=["declined"])
            journal.log(holding.holder, f"kept {link.title}, and not version {version.number}, in")
            return link
        if choice.basis not in ("", holding.basis):
            raise WrongState(f"{quote(str(holding.holder))} has been changed since you looked. Review it again.")
        holding.kind.put(fetch(holding.kind.holder, link.subject_id, actor), actor, version.supply())
        return store_link(journal, holding.holder, version)


def relink_copies(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    """A copy cites what its original cites, and is told of newer versions too."""
    for original, copy in pairs:
        links = LibraryLink.objects.filter(project=original.concept.project_id)
        for name in set(links.values_list("kind", flat=True)):
            counterparts = ENTRY_KINDS[name].counterparts(original, copy)
            for link in links.filter(kind=name, subject_id__in=counterparts):
                link.pk, link.project, link.subject_id = None, journal.project, counterparts[link.subject_id]
                link.save(force_insert=True)
