"""What importing a file over a gearbox would do. A part list changes only what it has a column for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from analyses.core.exchange.differences import ImportChange
from analyses.core.exchange.matching import label_of_row, match_rows
from analyses.core.exchange.reading import Reading
from analyses.core.validation import validate
from gears.core.gearbox.document import GROUPS, GearboxDocument, GearboxHeader, InParallel, InSeries, Node, members_of
from gears.core.gearbox.parts import LIFE_SOURCES, Element

_WHOLE = "The gearbox"
_KEYS = [("name", "element", "groups"), ("name", "element"), ("name",)]


def values_of(node: Node) -> dict[str, Any]:
    """Without a group's members."""
    if isinstance(node, Element):
        return node.model_dump(mode="json", exclude={"fitted"})  # a stored part is fitted by its link
    return {"name": node.name, "count": node.count, "element": GROUPS[isinstance(node, InParallel)]}


def outermost(system: Node | None) -> list[Node]:
    """A bare series around everything is no group of its own."""
    is_bare = isinstance(system, InSeries) and not system.name and system.count == 1
    return [] if not system else members_of(system) if is_bare else [system]


@dataclass(eq=False)
class Entry:
    """A part or a group, in a tree that is being changed."""

    values: dict[str, Any]
    group: "Entry | None" = None
    members: list["Entry"] = field(default_factory=list)
    stored_at: int | None = None  # in the order of the stored document; None if it is new

    @classmethod
    def tree_of(cls, document: GearboxDocument) -> "Entry":
        root = cls({"name": "", "count": 1, "element": "series"})
        root._grow(outermost(document.system))
        return root

    def _grow(self, nodes: list[Node]) -> None:
        for node in nodes:
            self.take(Entry(values_of(node)))._grow(members_of(node))

    @property
    def is_group(self) -> bool:
        return self.values["element"] in GROUPS

    @property
    def key(self) -> tuple[str, str]:
        return self.values["name"].casefold(), self.values["element"]

    def take(self, member: "Entry") -> "Entry":
        if member.group:
            member.group.members.remove(member)
        member.group = self
        self.members.append(member)
        return member

    def walk(self) -> Iterator["Entry"]:
        for member in self.members:
            yield member
            yield from member.walk()

    def parts(self) -> list["Entry"]:
        return [each for each in self.walk() if not each.is_group]

    def groups(self) -> list["Entry"]:
        """Those that hold it, from the outside in."""
        return [*self.group.groups(), self.group] if self.group and self.group.group else []

    def place(self) -> str:
        """Its groups in words, with all that they mean for its reliability."""
        words = (
            f"{each.values['name'] or 'group'}{' (redundant)' * (each.values['element'] == 'parallel')}"
            + (f" × {each.values['count']}" if each.values["count"] > 1 else "")
            for each in self.groups()
        )
        return " / ".join(words)

    def drop_empty_groups(self) -> None:
        for member in self.members:
            member.drop_empty_groups()
        self.members = [each for each in self.members if each.members or not each.is_group]

    def node(self) -> dict[str, Any]:
        if not self.is_group:
            return self.values
        members = [each.node() for each in self.members]
        return {"name": self.values["name"], "count": self.values["count"], self.values["element"]: members}


@dataclass(frozen=True)
class GearboxMerge:
    document: GearboxDocument
    header: dict[str, Any]
    tree: Entry
    differences: list[ImportChange]


def _group_like(tree: Entry, groups: list[Entry]) -> Entry:
    """The group of this tree that has the same place, which is made if there is none. A named one may lie deeper."""
    for wanted in groups:
        candidates = [*tree.members, *(tree.walk() if wanted.values["name"] and not tree.group else ())]
        tree = next((each for each in candidates if each.key == wanted.key), None) or tree.take(Entry(wanted.values))
    return tree


def _is_in_place(old: Entry, new: Entry, keys: set[str]) -> bool:
    """A list knows only a group and a branch. Groups that it does not name, and their counts, stay as they are."""
    names = {each.key[0] for each in old.groups()}
    is_redundant = [any(group.key[1] == "parallel" for group in each.groups()) for each in (old, new)]
    is_named = all(each.key[0] in names for each in new.groups() if each.key[0])
    return is_named and ("branch" not in keys or is_redundant[0] == is_redundant[1])


def _with_list(old: dict[str, Any], new: dict[str, Any], keys: set[str]) -> dict[str, Any]:
    """A blank life leaves one that is worked out from a rating or a safety factor."""
    has_life = any(new[key] for key in LIFE_SOURCES)
    lives = LIFE_SOURCES if has_life else ("life_h", "life_cycles")
    stated = {key for key in keys & new.keys() if new[key] or key != "cycles_per_hour"}
    stated |= {"rated_failure_probability"} if new["rated_failure_probability"] else set()
    return {**old, **{key: new[key] for key in (*stated, *lives)}}


def _take_list(tree: Entry, new: list[Entry], partners: dict[Entry, Entry], keys: set[str]) -> None:
    for part in new:
        if old := partners.get(part):
            old.values = _with_list(old.values, part.values, keys)
        if not old or not _is_in_place(old, part, keys):
            _group_like(tree, part.groups()).take(old or Entry(part.values))


def _take_document(tree: Entry, incoming: Entry, partners: dict[Entry, Entry]) -> Entry:
    """A document gives the whole structure. What it has in common with the stored one keeps its history."""
    free = [each for each in tree.walk() if each.is_group]
    for entry in incoming.walk():
        old = partners.get(entry) or next((each for each in free if each.key == entry.key), None)
        free = [each for each in free if each is not old]
        entry.stored_at = old.stored_at if old else None
    return incoming


def merge_into_gearbox(stored: GearboxDocument, reading: Reading, *, remove_missing: bool) -> GearboxMerge:
    tree, incoming = Entry.tree_of(stored), Entry.tree_of(reading.document)
    for position, entry in enumerate(tree.walk()):
        entry.stored_at = position
    old, new = tree.parts(), incoming.parts()
    before = {each.stored_at: {**each.values, "place": each.place()} for each in old}
    rows = (
        [{**each.values, "groups": tuple(group.key[0] for group in each.groups() if group.key[0])} for each in parts]
        for parts in (old, new)
    )
    partners = {new[index]: old[at] for index, at in match_rows(next(rows), next(rows), _KEYS).items()}
    matched = set(partners.values())
    missing = [each for each in old if each not in matched]
    if reading.columns:
        _take_list(tree, new, partners, reading.row_keys)
        for group in [tree, *tree.walk()] if remove_missing else ():
            group.members = [
                each for each in group.members if each.is_group or each in matched or each.stored_at is None
            ]
    else:
        tree = _take_document(tree, incoming, partners)
        for part in () if remove_missing else missing:
            _group_like(tree, part.groups()).take(part)
    tree.drop_empty_groups()

    was, given = (each.model_dump(mode="json", exclude={"system"}) for each in (stored, reading.document))
    header = {
        key: given[key] for key in GearboxHeader.model_fields if key in reading.header_keys and given[key] != was[key]
    }
    document = validate(GearboxDocument, {**was, **header, "system": tree.node() if tree.members else None})
    differences = [
        *(ImportChange(_WHOLE, "changed", key.replace("_", " "), was[key], value) for key, value in header.items()),
        *(each for part in tree.parts() for each in _differences(before.get(part.stored_at), part)),
        *(ImportChange(label_of_row(part.values), "removed") for part in missing if remove_missing),
    ]
    if not differences and outermost(document.system) != outermost(stored.system):
        differences.append(ImportChange("The order or grouping of the parts", "changed"))
    return GearboxMerge(document, header, tree, differences)


def _differences(old: dict[str, Any] | None, part: Entry) -> list[ImportChange]:
    new = {**part.values, "place": part.place()}
    if old is None:
        return [
            ImportChange(label_of_row(new), "added", new={key: new[key] for key in new if new[key] and key != "name"})
        ]
    changed = (key for key in new if new[key] != old[key])
    # A count in a list is easily one too many where the part's group has a count of its own.
    is_multiplied = any(each.values["count"] > 1 for each in part.groups())
    subject = f"{label_of_row(old)}, in {new['place']}" if is_multiplied else label_of_row(old)
    return [ImportChange(subject, "changed", key.replace("_", " "), old[key], new[key]) for key in changed]
