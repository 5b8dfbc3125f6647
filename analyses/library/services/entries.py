"""Publishing, and withdrawing what was published."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, WrongState
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.library.access import PUBLISHER, fetch_entry, kept_by, latest_versions
from analyses.library.holdings import basis_of
from analyses.library.inputs import MAX_VERSIONS, Publication, Withdrawal
from analyses.library.models import Attachment, Entry, Version
from analyses.library.registry import EntryKind
from analyses.library.services.links import store_link
from analyses.projects.journal import Journal, lock, writing
from analyses.projects.records import Record

MAX_ENTRIES = 2000  # from one project

ALSO_PUBLISHED = "Your name and today's date go with it. The project's name, and all else in it, stay behind."
LASTING = "A version cannot be changed, and projects that take it keep it even if you withdraw it."


@dataclass(frozen=True)
class Proposal:
    """What would leave the project."""

    kind: EntryKind
    content: Any
    continues: list[Version]  # the latest of each entry that it could be a new version of

    @classmethod
    def of(cls, kind: EntryKind, holder: Record, actor: User) -> "Proposal":
        content = kind.read(holder)
        kind.require_publishable(holder)
        own = latest_versions(actor, kind=kind.name).filter(entry__project=holder.owning_project)
        return cls(kind, content, [each for each in own if kind.variant(each.checked_content) == kind.variant(content)])

    @property
    def facts(self) -> list[tuple[str, str]]:
        return self.kind.facts(self.content)

    @property
    def basis(self) -> str:
        return basis_of(self.content)


def _new_entry(journal: Journal, kind: EntryKind, publication: Publication) -> Entry:
    if journal.project.published.count() >= MAX_ENTRIES:
        raise Refused.because(f"A project publishes at most {MAX_ENTRIES:,} entries.")
    return Entry.objects.create(kind=kind.name, project=journal.project, readers=publication.readers)


def _continued_entry(proposal: Proposal, publication: Publication) -> Entry:
    if not (last := next((each for each in proposal.continues if each.key == publication.entry), None)):
        message = "A new version needs an entry of the same kind that this project published, and has not withdrawn."
        raise Refused.because(message, "entry")
    if last.entry.readers != publication.readers:
        raise Refused.because(f"The entry's readers are {quote(last.entry.readers)}, in every version.", "readers")
    if (last.name, last.origin, last.checked_content) == (publication.name, publication.origin, proposal.content):
        raise WrongState(f"Nothing differs from {last.title}.")
    if last.number >= MAX_VERSIONS:
        raise Refused.because(f"An entry has at most {MAX_VERSIONS:,} versions. Publish a new entry.", "entry")
    return last.entry


def publish(*, kind: EntryKind, holder: Record, actor: User, values: Mapping[str, Any]) -> Version:
    with writing(holder, actor, PUBLISHER) as (holder, journal):
        publication, proposal = validate(Publication, values), Proposal.of(kind, holder, actor)
        if publication.basis not in ("", proposal.basis):
            raise WrongState("It has been changed since you looked, so nothing is published. Check it again.")
        entry = _continued_entry(proposal, publication) if publication.entry else _new_entry(journal, kind, publication)
        entry.latest += 1
        entry.save(update_fields=["latest"])
        version = Version(
            entry=entry,
            key=entry.key,
            kind=kind.name,
            number=entry.latest,
            publisher=str(actor),
            published_on=journal.now.date(),
            content=proposal.content.model_dump(mode="json"),
            **publication.model_dump(include={"name", "origin", "note"}),
        )
        version.checksum = version.own_checksum()
        version.save()
        stored = set(entry.attachments.values_list("checksum", flat=True))
        for checksum, content in kind.attachments(holder).items():
            if checksum not in stored:
                Attachment.objects.create(entry=entry, checksum=checksum, content=content)
        store_link(journal, holder, version, is_published=True)
    return version


def fetch_kept(key: str, actor: User) -> Entry:
    entry = fetch_entry(key, actor)
    if not kept_by(actor).filter(pk=entry.pk).exists():
        raise Forbidden("This takes the facilitator role in the project that published the entry.")
    return entry


@transaction.atomic
def _set_withdrawal(entry: Entry, actor: User, reason: str) -> Entry:
    """Not through `writing`, since an entry must be withdrawable when its project is deleted."""
    lock(entry.project)
    entry = fetch_kept(entry.key, actor)
    if reason != entry.withdrawal_reason:
        journal = Journal(entry.project, actor)
        entry.withdrawn_at, entry.withdrawal_reason = journal.now if reason else None, reason
        entry.save(update_fields=["withdrawn_at", "withdrawal_reason"])
        deed = f"{'withdrew' if reason else 'reinstated'} the library's {quote(str(entry))}, published from"
        journal.log(entry.project, deed, new={"reason": reason} if reason else None)
        journal.close()
    return entry


def withdraw(*, entry: Entry, actor: User, values: Mapping[str, Any]) -> Entry:
    """Nobody can take it any more. Projects keep what they took."""
    return _set_withdrawal(entry, actor, validate(Withdrawal, values).reason)


def reinstate(*, entry: Entry, actor: User) -> Entry:
    return _set_withdrawal(entry, actor, "")
