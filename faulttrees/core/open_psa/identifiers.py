"""Users' names as the identifiers that the format allows."""

import re
import unicodedata
from xml.etree.ElementTree import Element, SubElement

from faulttrees.core.open_psa.definitions import OWN


class Identifiers:
    """Distinct even without regard to case, since some programs ignore it."""

    def __init__(self) -> None:
        self._given: dict[tuple[str, ...], str] = {}
        self._taken: dict[str, int] = {}

    def of(self, name: str, *family: str) -> str:
        """The same for the same name and family."""
        if (key := (name, *family)) not in self._given:
            self._given[key] = self.fresh(name)
        return self._given[key]

    def fresh(self, name: str) -> str:
        plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
        stem = "-".join(re.findall("[A-Za-z0-9_]+", plain))
        identifier = stem = stem if re.match("[A-Za-z_]", stem) else f"_{stem}"
        while identifier.lower() in self._taken:
            self._taken[stem.lower()] += 1
            identifier = f"{stem}-{self._taken[stem.lower()]}"
        self._taken[identifier.lower()] = 1
        return identifier

    def define(
        self, parent: Element, tag: str, name: str, *family: str, label: str = "", notes: dict[str, str] | None = None
    ) -> Element:
        """The user's own name goes into an attribute, where it differs."""
        element = SubElement(parent, tag, name=self.of(name, *family))
        annotate(element, label, ({} if element.get("name") == name else {f"{OWN}name": name}) | (notes or {}))
        return element


def annotate(element: Element, label: str, notes: dict[str, str]) -> None:
    if label:
        SubElement(element, "label").text = label
    if notes := {name: value for name, value in notes.items() if value}:
        attributes = SubElement(element, "attributes")
        for name, value in notes.items():
            SubElement(attributes, "attribute", name=name, value=value)


def call(tag: str, *arguments: Element | float, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.extend(each if isinstance(each, Element) else Element("float", value=repr(each)) for each in arguments)
    return element


def constant(state: bool) -> Element:
    return Element("constant", value=str(state).lower())
