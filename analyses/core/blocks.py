"""What a report is made of. All text is plain and ready to print; PDF, Word and terminal only lay it out.

A `key` names a heading, table, figure or reference, so that a `Ref` can give its number. It is never printed.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from analyses.core.charts import Chart


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2  # 1 to 3
    key: str = ""
    is_numbered: bool = True


@dataclass(frozen=True)
class Paragraph:
    text: str
    quiet: bool = False


@dataclass(frozen=True)
class Ref:
    """Prints as "Section 2.1", "Appendix A", "Table 3", "Figure 4" or "[5]"."""

    key: str
    otherwise: str = "(not in this report)"


@dataclass(frozen=True)
class Passage:
    """A paragraph that refers to other parts. Its pieces are joined as they are, without spaces."""

    pieces: list[str | Ref]
    quiet: bool = False


@dataclass(frozen=True)
class Code:
    """Set in a fixed width, line by line."""

    text: str


@dataclass(frozen=True)
class Bullets:
    items: list[str]


@dataclass(frozen=True)
class Callout:
    """A verdict. The status only tints it; the sentence says it all."""

    status: str
    sentence: str
    detail: str = ""
    subject: str = ""


@dataclass(frozen=True)
class Facts:
    pairs: list[tuple[str, str]]


@dataclass(frozen=True)
class Column:
    title: str
    width: float = 1  # relative to the other columns
    numeric: bool = False


@dataclass(frozen=True)
class Row:
    cells: list[str]
    style: Literal["plain", "group", "total"] = "plain"
    see: Ref | None = None  # printed at the end of the last cell
    alerts: tuple[str, ...] = ()  # for each of the first cells, a verdict's status that it is tinted with, or blank


@dataclass(frozen=True)
class Grid:
    """A table, whose header repeats on each page. With a caption it is numbered."""

    columns: list[Column]
    rows: list[Row]
    caption: str = ""
    key: str = ""


@dataclass(frozen=True)
class Figure:
    """A numbered chart."""

    chart: Chart
    key: str = ""
    is_low: bool = False  # at about half the height, as far as its labels allow


@dataclass(frozen=True)
class Picture:
    """A PNG, JPEG, GIF or WebP file, numbered among the figures."""

    content: bytes = field(repr=False)
    caption: str
    key: str = ""
    width: float = 1  # the most that it takes of the room that it has


@dataclass(frozen=True)
class SideBySide:
    """Figures, two in a row. An odd last one takes the whole width."""

    figures: list[Figure | Picture]


@dataclass(frozen=True)
class Contents:
    """The table of contents."""

    depth: int = 1


@dataclass(frozen=True)
class PageBreak:
    """What follows starts a page. It never leaves an empty one."""


@dataclass(frozen=True)
class Appendices:
    """From here on, and on a new page, chapters are lettered."""


@dataclass(frozen=True)
class Landscape:
    """Blocks on pages of their own that lie on their side. Put the heading inside."""

    blocks: "list[Block]"


@dataclass(frozen=True)
class Reference:
    text: str
    key: str = ""


@dataclass(frozen=True)
class References:
    """A list numbered [1], [2] and so on. A second list goes on counting."""

    entries: list[Reference]


Block = (
    Heading | Paragraph | Passage | Code | Bullets | Callout | Facts | Grid | Figure | Picture | SideBySide
    | Contents | PageBreak | Appendices | Landscape | References
)  # fmt: skip


@dataclass(frozen=True)
class Signature:
    role: str  # such as "Checked by"
    name: str
    date: str


@dataclass(frozen=True)
class Cover:
    """The first page, around the report's title. Without signatures it says "Unsigned draft"."""

    company: str = ""
    document_number: str = ""  # also at the head of every other page
    revision: str = ""  # such as "Revision 2"; printed beside the document number
    logo: bytes = field(default=b"", repr=False)
    facts: list[tuple[str, str]] = field(default_factory=list)
    revisions: Grid | None = None
    signatures: list[Signature] = field(default_factory=list)


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    blocks: list[Block]
    cover: Cover | None = None


def flattened(blocks: Iterable[Block]) -> Iterator[Block]:
    """In reading order, with what a `Landscape` or a `SideBySide` holds in its place."""
    for block in blocks:
        if isinstance(block, Landscape):
            yield from flattened(block.blocks)
        elif isinstance(block, SideBySide):
            yield from block.figures
        else:
            yield block
