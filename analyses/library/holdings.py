"""What a project holds of the library, and what the library says of that now."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.core.fingerprints import digest
from analyses.core.revisions import Difference
from analyses.library.access import addressed_to
from analyses.library.models import Edition, LibraryLink, Version
from analyses.library.registry import ENTRY_KINDS, EntryKind
from analyses.projects.citations import Citation
from analyses.projects.models import Project
from analyses.projects.records import Record

Facts = Iterable[tuple[str, str]]


def differences(old: Facts, new: Facts) -> list[Difference]:
    before, after = dict(old), dict(new)
    return [
        Difference(place=label, old=before.get(label), new=after.get(label))
        for label in {**before, **after}
        if before.get(label) != after.get(label)
    ]


def basis_of(content: Any) -> str:
    return digest(json.dumps(content and content.model_dump(mode="json"), sort_keys=True))


@dataclass(frozen=True)
class Holding:
    link: LibraryLink
    holder: Record
    latest: Version | None  # None if this library does not have the link's very version for this reader

    @property
    def kind(self) -> EntryKind:
        return self.link.entry_kind

    @property
    def page(self) -> str:
        return self.kind.page(self.holder)

    @property
    def withdrawal_reason(self) -> str:
        return self.latest.entry.withdrawal_reason if self.latest else ""

    @property
    def newer(self) -> Version | None:
        is_newer = self.latest and not self.withdrawal_reason and self.latest.number > self.link.number
        return self.latest if is_newer else None

    @property
    def is_news(self) -> bool:
        return bool(self.newer and self.newer.number > self.link.declined)

    @property
    def state(self) -> str:
        if not self.latest:
            return "unknown"
        if self.withdrawal_reason:
            return "withdrawn"
        return "newer" if self.is_news else "kept" if self.newer else "latest"

    @property
    def differences(self) -> list[Difference]:
        return differences(self.link.facts, self.newer.facts) if self.newer else []

    @cached_property
    def _held_now(self) -> Any:
        return self.kind.held_by(self.holder)

    @property
    def own_changes(self) -> list[Difference]:
        """What has been edited in the project since."""
        now = self.kind.facts(self._held_now) if self._held_now else []
        return differences(self.kind.facts(self.link.held_content), now)

    @property
    def basis(self) -> str:
        return basis_of(self._held_now)


def _live_holders(links: Sequence[LibraryLink]) -> dict[tuple[str, int], Record]:
    """By kind and id."""
    holders: dict[tuple[str, int], Record] = {}
    for name in {link.kind for link in links}:
        model = ENTRY_KINDS[name].holder
        steps = ["__".join(model.lineage[: depth + 1]) for depth in range(len(model.lineage))]
        live = model._default_manager.filter(deleted_at=None, **{f"{step}__deleted_at": None for step in steps})
        found = live.filter(pk__in=[link.subject_id for link in links if link.kind == name]).select_related(steps[-1])
        holders |= {(name, each.pk): each for each in found}
    return holders


def holdings_of(links: QuerySet[LibraryLink], reader: User) -> list[Holding]:
    """Those whose holder is not deleted, in a constant number of queries."""
    if not (current := list(links.filter(is_current=True).select_related("project"))):
        return []
    holders, entries = _live_holders(current), addressed_to(reader).filter(key__in={link.key for link in current})
    versions = list(Version.objects.filter(entry__in=entries).select_related("entry").defer("content"))
    latest = {each.key: each for each in versions if each.number == each.entry.latest}
    known = {each.checksum for each in versions}
    return [
        Holding(link, holder, latest.get(link.key) if link.checksum in known else None)
        for link in current
        if (holder := holders.get((link.kind, link.subject_id)))
    ]


def holdings_in(project: Project, reader: User) -> list[Holding]:
    return holdings_of(project.library_links.all(), reader)


def links_of(holder: Record) -> QuerySet[LibraryLink]:
    return LibraryLink.objects.filter(subject_type=holder.noun, subject_id=holder.pk)


def _origin_of(edition: Edition) -> str:
    return f"{edition.origin} (published by {edition.publisher} on {edition.published_on:%Y-%m-%d})"


def library_citations(project: Project) -> Iterator[Citation]:
    """Each use cites the version whose figures it has, which need not be the last that its holder took."""
    by_kind: dict[str, dict[int, list[LibraryLink]]] = defaultdict(lambda: defaultdict(list))
    for link in project.library_links.order_by("is_published", "-id"):
        by_kind[link.kind][link.subject_id].append(link)
    for name, links in sorted(by_kind.items()):
        kind = ENTRY_KINDS[name]
        for use in kind.uses(list(kind.holder._default_manager.filter(pk__in=links))):
            same = next((each for each in links[use.holder] if use.has_figures_of(each.held_content)), None)
            link = same or links[use.holder][0]
            if same or not link.is_published:  # what was only published from here does not come from the library
                entry = link.title + ("" if same else ", since changed in this project")
                yield Citation(use.study, use.label, entry, _origin_of(link))
