"""The numbers of a report's headings, tables, figures and references, the same in every format."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase

from analyses.core.blocks import (
    Appendices,
    Block,
    Figure,
    Grid,
    Heading,
    Landscape,
    Passage,
    Picture,
    Ref,
    References,
    Row,
    SideBySide,
)
from analyses.core.charts import NoChart

DEEPEST_HEADING = 3


@dataclass(frozen=True)
class Number:
    noun: str  # "Section", "Appendix", "Table" or "Figure"; a reference has none
    text: str
    anchor: str  # unique in the report, and never a user's text

    def __str__(self) -> str:
        return f"{self.noun}\u00a0{self.text}" if self.noun else f"[{self.text}]"


@dataclass(frozen=True)
class Numbered:
    block: Block
    number: Number | None = None
    inner: "list[Numbered]" = field(default_factory=list)  # of a `Landscape` or a `SideBySide`
    entries: list[Number] = field(default_factory=list)  # of `References`


class Numbering:
    """Blocks with their numbers. Of two parts with the same key, a `Ref` means the first."""

    def __init__(self, blocks: Iterable[Block]) -> None:
        self.targets: dict[str, Number] = {}
        self.headings: list[tuple[Heading, Number]] = []
        self._counts = Counter[str]()
        self._section: list[int] = []
        self._in_appendices = False
        self.blocks = [self._numbered(block) for block in blocks]

    def words(self, piece: str | Ref) -> str:
        return piece if isinstance(piece, str) else str(self.targets.get(piece.key, piece.otherwise))

    def text(self, passage: Passage) -> str:
        return "".join(map(self.words, passage.pieces))

    def cells(self, row: Row) -> Sequence[str]:
        return [*row.cells[:-1], f"{row.cells[-1]} {self.words(row.see)}".strip()] if row.see else row.cells

    def _numbered(self, block: Block) -> Numbered:
        match block:
            case Heading():
                self.headings.append((block, number := self._heading(block)))
                return Numbered(block, number)
            case Grid() if block.caption:
                return Numbered(block, self._next("Table", block.key))
            case Figure(chart=NoChart()):
                return Numbered(block)
            case Figure() | Picture():
                return Numbered(block, self._next("Figure", block.key))
            case References():
                return Numbered(block, entries=[self._next("", entry.key) for entry in block.entries])
            case Landscape(blocks=inner) | SideBySide(figures=inner):
                return Numbered(block, inner=[self._numbered(each) for each in inner])
            case Appendices() if not self._in_appendices:
                self._in_appendices, self._section = True, []
        return Numbered(block)

    def _next(self, noun: str, key: str) -> Number:
        self._counts[noun] += 1
        number = Number(noun, str(self._counts[noun]), f"{noun or 'Reference'}_{self._counts[noun]}")
        if key:
            self.targets.setdefault(key, number)
        return number

    def _heading(self, heading: Heading) -> Number:
        anchor = f"Heading_{len(self.headings) + 1}"
        if not heading.is_numbered:
            return Number("Section", "", anchor)
        level = min(heading.level, DEEPEST_HEADING)
        self._section = [*self._section, *[0] * level][:level]
        self._section = [*(max(count, 1) for count in self._section[:-1]), self._section[-1] + 1]
        chapter = _letters(self._section[0]) if self._in_appendices else str(self._section[0])
        noun = "Appendix" if self._in_appendices else "Section"
        number = Number(noun, ".".join([chapter, *map(str, self._section[1:])]), anchor)
        if heading.key:
            self.targets.setdefault(heading.key, number)
        return number


def _letters(count: int) -> str:
    """A to Z, then AA and BB, as Word counts."""
    rounds, letter = divmod(count - 1, len(ascii_uppercase))
    return ascii_uppercase[letter] * (rounds + 1)
