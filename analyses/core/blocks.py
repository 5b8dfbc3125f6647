"""What a report is made of. All text is plain and ready to print; the PDF and the terminal only lay it out."""

from dataclasses import dataclass
from typing import Literal

from analyses.core.charts import Chart


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str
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


@dataclass(frozen=True)
class Grid:
    columns: list[Column]
    rows: list[Row]


@dataclass(frozen=True)
class Figure:
    chart: Chart


@dataclass(frozen=True)
class Contents:
    """The table of contents."""


Block = Heading | Paragraph | Code | Bullets | Callout | Facts | Grid | Figure | Contents


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    blocks: list[Block]
