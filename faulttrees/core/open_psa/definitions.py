"""Everything that the files of a model define, and how a name finds it."""

from collections import Counter
from dataclasses import dataclass, field

from analyses.core.errors import quote
from faulttrees.core.open_psa.elements import Element

OWN = "vmea-"  # the prefix of attributes that hold what the format has no place for

_EVENTS = ("define-gate", "define-basic-event", "define-house-event")
_IN_A_FAULT_TREE = (*_EVENTS, "define-parameter", "define-component", "define-CCF-group")
_CONTAINERS = {
    "opsa-mef": (
        *_EVENTS,
        *("define-fault-tree", "model-data", "define-CCF-group", "define-parameter"),
        *("define-event-tree", "define-initiating-event", "define-rule"),
    ),
    "define-fault-tree": _IN_A_FAULT_TREE,
    "define-component": _IN_A_FAULT_TREE,
    "model-data": ("define-basic-event", "define-house-event", "define-parameter"),
}


@dataclass(slots=True, eq=False)
class Definition:
    kind: str  # the tag that refers to it, such as "gate"
    element: Element
    scope: str  # the path of its containers, ending in a full stop
    is_public: bool
    name: str  # in the document


@dataclass
class Definitions:
    by_kind: dict[str, list[Definition]] = field(default_factory=dict)
    members: dict[Definition, list[Definition]] = field(default_factory=dict)  # of each common-cause group
    _known: dict[tuple[str, str], Definition] = field(default_factory=dict)

    def of(self, kind: str) -> list[Definition]:
        return self.by_kind.get(kind, [])

    def gather(self, container: Element, scope: str = "", is_public: bool = True) -> None:
        for element in container.only(*_CONTAINERS[container.tag]):
            role = element.attributes.get("role")
            if role not in (None, "public", "private"):
                element.refuse(f"A role is public or private, not {quote(role or '')}.")
            public = is_public if role is None else role == "public"
            if element.tag in _CONTAINERS:
                self.gather(element, scope if element.tag == "model-data" else f"{scope}{element['name']}.", public)
                continue
            definition = self._add(element.tag.removeprefix("define-"), element, scope, public)
            if element.tag == "define-CCF-group":
                self._add_members(definition)
            elif element.tag == "define-event-tree":
                for child in element.children:
                    if child.tag == "define-sequence":
                        self._add("sequence", child, "", True)
                    elif child.tag in ("define-branch", "define-functional-event"):
                        self._add(child.tag.removeprefix("define-"), child, f"{element['name']}.", False)

    def _add_members(self, group: Definition) -> None:
        """A group defines its members."""
        lists = [child for child in group.element.children if child.tag == "members"]
        elements = [member for each in lists for member in each.only("basic-event")]
        self.members[group] = [self._add("basic-event", each, group.scope, group.is_public) for each in elements]
        for member in self.members[group]:
            member.name = str(group.element.json_note(f"{OWN}member-{member.element['name']}").get("name", member.name))

    def _add(self, kind: str, element: Element, scope: str, is_public: bool) -> Definition:
        name = element["name"]
        definition = Definition(kind, element, scope, is_public, element.notes.get(f"{OWN}name", name))
        for key in {scope + name, name} if is_public else {scope + name}:
            if (first := self._known.setdefault((_family(kind), key), definition)) is not definition:
                element.refuse(f"{quote(name)} is defined twice. The first is in {first.element.place}.")
        self.by_kind.setdefault(kind, []).append(definition)
        return definition

    def qualify_private_names(self) -> None:
        """A private name gets its path where it would clash with another."""
        for kinds in (("gate", "basic-event", "house-event"), ("parameter",), ("CCF-group",)):
            definitions = [definition for kind in kinds for definition in self.of(kind)]
            counts = Counter(definition.name for definition in definitions)
            for definition in definitions:
                if not definition.is_public and counts[definition.name] > 1:
                    definition.name = definition.scope + definition.name

    def find(self, reference: Element, scope: str = "", kind: str = "", attribute: str = "name") -> Definition:
        """A name in the same container comes before a public one or a full path."""
        kind, name = kind or reference.attributes.get("type", reference.tag), reference[attribute]
        for key in (scope + name, name):
            found = self._known.get((_family(kind), key))
            if found and kind in ("event", found.kind):
                return found
        other = f" There is a {found.kind.replace('-', ' ')} of that name." if found else ""
        return reference.refuse(f"The {kind.replace('-', ' ')[:30]} {quote(name)} is undefined.{other}")


def _family(kind: str) -> str:
    return "event" if kind in ("gate", "basic-event", "house-event") else kind
