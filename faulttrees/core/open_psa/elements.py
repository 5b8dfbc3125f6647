"""XML as elements that know their place. No entity is expanded, and nothing outside the file is read."""

import json
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, NoReturn
from xml.parsers import expat

from analyses.core.errors import Refused, printable, quote

_DEEPEST_NESTING = 250
_SCHEMA_HINT = re.compile(r"xmlns(:.*)?|xsi:.*|xml:lang")
_ANNOTATIONS = ("label", "attributes")
# Any other attribute is refused, since a misspelt one would change the meaning unnoticed.
_ATTRIBUTES = {
    "atleast": {"min"},
    "attribute": {"name", "value", "type"},
    "cardinality": {"min", "max"},
    "define-CCF-group": {"name", "model"},
    "define-initiating-event": {"name", "event-tree"},
    "define-parameter": {"name", "role", "unit"},
    "event": {"name", "type"},
    "factor": {"level"},
    "fork": {"functional-event"},
    "parameter": {"name", "unit"},
    "path": {"state"},
    "set-house-event": {"name", "direction"},
    "system-mission-time": {"unit"},
    **{tag: {"value"} for tag in ("bool", "constant", "float", "int")},
    **{f"define-{kind}": {"name", "role"} for kind in ("gate", "basic-event", "house-event", "component")},
}
_NAME_ALONE = {"name"}
_ALWAYS_EMPTY = {"attribute", "bool", "branch", "constant", "event-tree", "label", "rule", "sequence"}


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    attributes: dict[str, str]
    file: str
    line: int
    children: list["Element"] = field(default_factory=list)
    text: str = ""

    @property
    def place(self) -> str:
        return f"{self.file}, line {self.line}"

    @property
    def content(self) -> list["Element"]:
        """The children, without label and attributes."""
        return [child for child in self.children if child.tag not in _ANNOTATIONS]

    @property
    def label(self) -> str:
        return " ".join(child.text for child in self.children if child.tag == "label")

    @property
    def notes(self) -> dict[str, str]:
        """What the format calls attributes: free pairs of name and value."""
        lists = (child for child in self.children if child.tag == "attributes")
        return {note["name"]: note["value"] for each in lists for note in each.only("attribute")}

    def json_note(self, name: str) -> dict[str, Any]:
        try:
            note = json.loads(self.notes.get(name, "{}"))
        except (ValueError, RecursionError):
            note = None
        return note if isinstance(note, dict) else self.refuse(f"The attribute {quote(name)} is no JSON object.")

    def __getitem__(self, name: str) -> str:
        if name not in self.attributes:
            self.refuse(f"<{self.tag}> needs the attribute {quote(name)}.")
        return self.attributes[name].strip()

    def refuse(self, message: str) -> NoReturn:
        raise Refused.because(f"{self.place}: {message}")

    def unsupported(self) -> NoReturn:
        self.refuse(f"<{printable(self.tag)}> is not supported here.")

    def only(self, *tags: str) -> list["Element"]:
        for child in (content := self.content):
            if child.tag not in tags:
                child.unsupported()
        return content

    def arguments(self, counts: Collection[int]) -> list["Element"]:
        if len(content := self.content) not in counts:
            wanted = " or ".join(map(str, counts))
            self.refuse(f"<{self.tag}> is supported with {wanted} inside it, not with {len(content)} elements.")
        return content

    def sole(self) -> "Element":
        return self.arguments([1])[0]

    def truth(self) -> bool:
        if self.tag not in ("constant", "bool"):
            self.unsupported()
        if self["value"] not in ("true", "false", "1", "0"):
            self.refuse(f"Give true or false, not {quote(self['value'])}.")
        return self["value"] in ("true", "1")

    def whole(self, name: str) -> int:
        if not re.fullmatch(r"\+?[0-9]{1,9}", self[name]):
            self.refuse(f"Give a whole number as {quote(name)}, not {quote(self[name])}.")
        return int(self[name])


class _Builder:
    def __init__(self, filename: str) -> None:
        self.filename, self.parser = filename, expat.ParserCreate()
        self.open = [Element("", {}, filename, 0)]
        self.stray: tuple[Element, str] | None = None
        self.parser.buffer_text = True
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, lambda tag: self.open.pop()
        self.parser.CharacterDataHandler = self.text
        self.parser.StartDoctypeDeclHandler = self.doctype

    def refuse(self, message: str) -> NoReturn:
        raise Refused.because(f"{self.filename}, line {self.parser.CurrentLineNumber}: {message}")

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag, attributes, self.filename, self.parser.CurrentLineNumber)
        if tag.rpartition(":")[2] == "include":
            self.refuse(f"<{printable(tag)}> is not followed. Give all the files of the model together instead.")
        if not attributes.keys() <= (allowed := _ATTRIBUTES.get(tag, _NAME_ALONE)):
            unknown = [name for name in attributes if name not in allowed and not _SCHEMA_HINT.fullmatch(name)]
            self.stray = self.stray or ((element, unknown[0]) if unknown else None)
        if self.open[-1].tag in _ALWAYS_EMPTY:
            self.refuse(f"<{printable(tag)}> is not supported inside <{self.open[-1].tag}>.")
        if len(self.open) > _DEEPEST_NESTING:
            self.refuse(f"Elements may be nested at most {_DEEPEST_NESTING} deep.")
        self.open[-1].children.append(element)
        self.open.append(element)

    def text(self, text: str) -> None:
        if self.open[-1].tag == "label":
            self.open[-1].text += text
        elif not text.isspace():
            self.open[-1].refuse(f"<{printable(self.open[-1].tag)}> cannot hold the text {quote(text.strip())}.")

    def doctype(self, name: str, system_id: str | None, public_id: str | None, has_subset: int) -> None:
        if has_subset or system_id or public_id:
            self.refuse("A DOCTYPE that declares or refers to entities is not read. Remove it.")


def parse(filename: str, content: bytes) -> Element:
    builder = _Builder(printable(filename, 200))
    try:
        builder.parser.Parse(content, True)
    except Refused:
        raise
    except expat.ExpatError as error:
        place = f"{builder.filename}, line {error.lineno}, column {error.offset + 1}"
        raise Refused.because(f"{place}: Not valid XML: {expat.ErrorString(error.code)}.") from None
    except (LookupError, ValueError):
        builder.refuse("The XML is in an encoding that cannot be read. Save it as UTF-8.")
    if (root := builder.open[0].children[0]).tag != "opsa-mef":
        root.refuse(f"An Open-PSA file starts with <opsa-mef>, not <{printable(root.tag)}>.")
    if builder.stray:
        element, name = builder.stray
        element.refuse(f"<{printable(element.tag)}> with the attribute {quote(name)} is not supported.")
    return root
