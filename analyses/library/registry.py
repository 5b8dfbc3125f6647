"""The kinds of entry that the library holds, and the places in a project that can take one."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.core.errors import Refused
from analyses.core.fields import Input
from analyses.projects.models import Study
from analyses.projects.records import Record


@dataclass(frozen=True)
class Supply:
    """One version of an entry, as a project is given it."""

    name: str
    origin: str
    content: Any
    attachment: Callable[[str], bytes]  # by its checksum


@dataclass(frozen=True)
class Use:
    """A place in a study whose figures come from a holder."""

    study: int
    label: str
    holder: int
    has_figures_of: Callable[[Any], bool]  # takes a content; a study may lag behind its holder


@dataclass(frozen=True)
class EntryKind:
    """A holder is the record of a project that an entry is published from, or that keeps what was taken."""

    name: str
    label: str
    holder: type[Record]
    content: type[Input]
    read: Callable[[Any], Any]  # a holder's content; refuses if it has none
    facts: Callable[[Any], list[tuple[str, str]]]  # all of a content in words, each under a label of its own
    summary: Callable[[Any], str]
    put: Callable[[Any, User, Supply], None]  # into a holder, through its ordinary services
    uses: Callable[[Sequence[Any]], Iterable[Use]]  # of these holders
    effect: str  # what taking a newer version does to the project
    origin: Callable[[Any], str] = lambda holder: ""  # suggested to the publisher
    variant: Callable[[Any], str] = lambda content: ""  # what all versions of an entry have in common
    require_publishable: Callable[[Any], None] = lambda holder: None
    attachments: Callable[[Any], Mapping[str, bytes]] = lambda holder: {}  # bulky data, by checksum
    # For a study and its copy: the id of each holder's counterpart.
    counterparts: Callable[[Study, Study], Mapping[int, int]] = lambda original, copy: {}
    is_held_once: bool = False  # a project has one holder for an entry, which all its studies use
    page: Callable[[Any], str] = lambda holder: holder.get_absolute_url()

    def held_by(self, holder: Record) -> Any:
        """Its content, or None if it has none."""
        try:
            return self.read(holder)
        except Refused:
            return None


@dataclass(frozen=True)
class Destination:
    """A place where an entry can be taken, such as a concept or a load history."""

    name: str
    kind: EntryKind
    model: type[Record]
    hold: Callable[[Any, User, Supply], Record]  # makes or fills the holder
    lead: str
    use: Callable[[Any, User, Any], None] = lambda place, actor, holder: None
    misfit: Callable[[Any, Any], str] = lambda place, content: ""  # why this place cannot take this content
    opens_holder: bool = False


ENTRY_KINDS: dict[str, EntryKind] = {}
DESTINATIONS: dict[str, Destination] = {}


def register(*destinations: Destination) -> None:
    for destination in destinations:
        ENTRY_KINDS[destination.kind.name] = destination.kind
        DESTINATIONS[destination.name] = destination


def kind_named(name: str) -> EntryKind:
    if name not in ENTRY_KINDS:
        raise Missing(f"The library has no such kind of entry. Choose one of: {', '.join(ENTRY_KINDS)}.")
    return ENTRY_KINDS[name]


def destination_named(name: str) -> Destination:
    if name not in DESTINATIONS:
        raise Missing(f"An entry cannot be taken there. Choose one of: {', '.join(DESTINATIONS)}.")
    return DESTINATIONS[name]


def filling(put: Callable[[Any, User, Supply], None]) -> Callable[[Any, User, Supply], Any]:
    """The `hold` of a destination that is the holder itself."""

    def hold(holder: Any, actor: User, supply: Supply) -> Any:
        put(holder, actor, supply)
        return holder

    return hold


def free_name(wanted: str, taken: Iterable[str]) -> str:
    """A project's own record is never replaced for having the name of an entry."""
    names, name, number = {each.casefold() for each in taken}, wanted, 1
    while name.casefold() in names:
        number += 1
        name = f"{wanted[:190]} ({number})"
    return name
