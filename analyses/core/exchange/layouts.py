"""How a kind of document is found in a sheet and read from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import Header, Recogniser
from analyses.core.exchange.reading import Choices


@dataclass(frozen=True)
class SheetLayout:
    title: str
    roles: Mapping[str, str]  # what a column can be, with its title
    recognise: Recogniser
    fit: Callable[[Header], int]  # 20 or more for headings that are surely of this kind
    assign_roles: Callable[[Body], None]
    read: Callable[[Body, Choices, str], None]  # fills in the body's reading; the text names an untitled document
