"""Blocks as Word's paragraphs and tables."""

from collections.abc import Iterable, Sequence
from itertools import count

from analyses.core.blocks import (
    Bullets,
    Callout,
    Code,
    Contents,
    Facts,
    Figure,
    Grid,
    Heading,
    Paragraph,
    Passage,
    Picture,
    Ref,
    References,
    Row,
    SideBySide,
)
from analyses.core.numbering import DEEPEST_HEADING, Number, Numbered, Numbering
from analyses.reports.layout.glyphs import Typeface
from analyses.reports.layout.illustrations import Room, illustrated, in_pairs
from analyses.reports.layout.word.markup import (
    BOLD,
    FIELD_END,
    KEEP_WITH_NEXT,
    QUIET,
    bookmark,
    cell,
    field,
    field_start,
    paragraph,
    row,
    run,
    shading,
    table,
)
from analyses.reports.layout.word.pictures import Pictures
from analyses.reports.layout.word.styles import APPENDICES, UNNUMBERED

_TINTS = {"approved": "E9F5ED", "not-approved": "FBECEB", "no-verdict": "ECF3F9"}
_CAUTION, _SHADE = "FDF4E0", "F1F4F7"
_LONGEST_UNSPLIT_CELL = 400  # Word cuts off a row that may not split and is taller than the page
_UNDER_HEADER = (
    '<w:tcBorders><w:bottom w:val="single" w:sz="6" w:color="1D2733"/></w:tcBorders><w:vAlign w:val="bottom"/>'
)


def _name(number: Number) -> str:
    """Word hides bookmarks that begin with an underscore."""
    return f"_Ref{number.anchor}"


def facts(pairs: Sequence[tuple[str, str]], room: Room) -> str:
    rows = [
        row([cell(paragraph(run(label, QUIET), "Fact")), cell(paragraph(run(value), "Fact"))], may_split=True)
        for label, value in pairs
    ]
    return table(rows, [125, room.width - 125], room.width) if rows else ""


def callout(block: Callout, room: Room) -> str:
    lines = [run(block.subject, QUIET), run(block.sentence, BOLD), run(block.detail)]
    words = "".join(paragraph(line, "Fact") for line in lines if line) or paragraph("")
    may_split = len(block.detail) > _LONGEST_UNSPLIT_CELL
    return table(
        [row([cell(words, shading(_TINTS.get(block.status, _CAUTION)))], may_split=may_split)], [1], room.width
    )


class Body:
    def __init__(self, numbering: Numbering, typeface: Typeface, pictures: Pictures) -> None:
        self._numbering, self._typeface, self._pictures = numbering, typeface, pictures
        self._bookmarks = count(1)

    def of(self, part: Numbered, room: Room) -> str:
        match block := part.block:
            case Heading():
                assert part.number
                return self._heading(block, part.number)
            case Paragraph() | Passage():
                pieces = block.pieces if isinstance(block, Passage) else [block.text]
                return paragraph("".join(map(self._piece, pieces)), "Remark" if block.quiet else "Normal")
            case Facts():
                return facts(block.pairs, room)
            case Callout():
                return callout(block, room)
            case Grid():
                caption = self._caption(part.number, run(block.caption), KEEP_WITH_NEXT) if part.number else ""
                return caption + self.grid(block, room)
            case Figure() | Picture() | SideBySide():
                rows = in_pairs(part.inner if isinstance(block, SideBySide) else [part], room)
                return "".join(self._figures(figures, each_has, room) for figures, each_has in rows)
        return "".join(self._lines(part))

    def _lines(self, part: Numbered) -> Iterable[str]:
        match block := part.block:
            case Code():
                return [paragraph(run(block.text), "Code", shading(_SHADE))]
            case Bullets():
                return [paragraph(run(item), "ListBullet") for item in block.items]
            case References():
                entries = zip(part.entries, block.entries, strict=True)
                return [paragraph(self._counted(at) + run(f"\t{entry.text}"), "Reference") for at, entry in entries]
            case Contents():
                return self._contents(min(block.depth, DEEPEST_HEADING))
        raise TypeError(f"Word has no layout for a {type(block).__name__} here.")

    def _marked(self, number: Number, runs: str) -> str:
        return bookmark(next(self._bookmarks), _name(number), runs)

    def _heading(self, heading: Heading, number: Number) -> str:
        level = min(heading.level, DEEPEST_HEADING)
        series = APPENDICES if number.text else UNNUMBERED
        own = f'<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="{series}"/></w:numPr>'
        follows_style = number.text and number.noun == "Section"
        return paragraph(self._marked(number, run(heading.text)), f"Heading{level}", "" if follows_style else own)

    def _counted(self, number: Number) -> str:
        counter = field(f"SEQ {number.noun or 'Reference'} \\* ARABIC", number.text)
        return self._marked(
            number, run(f"{number.noun}\u00a0") + counter if number.noun else run("[") + counter + run("]")
        )

    def _caption(self, number: Number | None, runs: str, settings: str = "") -> str:
        return paragraph((self._counted(number) + run(". ") if number else "") + runs, "Caption", settings)

    def _piece(self, piece: str | Ref) -> str:
        number = self._numbering.targets.get(piece.key) if isinstance(piece, Ref) else None
        if not number:
            return run(self._numbering.words(piece))
        if number.noun not in ("Section", "Appendix"):
            return field(f"REF {_name(number)} \\h", str(number))
        if number.text.isalpha():  # the heading's own number holds the word "Appendix"
            return field(f"REF {_name(number)} \\n \\h", str(number))
        return run(f"{number.noun}\u00a0") + field(f"REF {_name(number)} \\n \\h", number.text)

    def _contents(self, depth: int) -> list[str]:
        listed = [(heading, number) for heading, number in self._numbering.headings if heading.level <= depth]
        lines = [paragraph(run("Contents"), "TOCHeading")]
        for at, (heading, number) in enumerate(listed, 1):
            words = run(f"{number if number.text.isalpha() else number.text} {heading.text}\t".lstrip(" "))
            link = (
                f'<w:hyperlink w:anchor="{_name(number)}">{words}{field(f"PAGEREF {_name(number)}", "")}</w:hyperlink>'
            )
            start = field_start(f'TOC \\o "1-{depth}" \\h') if at == 1 else ""
            lines.append(paragraph(start + link + (FIELD_END if at == len(listed) else ""), f"toc{heading.level}"))
        return lines

    def grid(self, grid: Grid, room: Room) -> str:
        styles = ["TableNumber" if column.numeric else "TableText" for column in grid.columns]
        titles = [
            cell(paragraph(run(column.title, QUIET), style, KEEP_WITH_NEXT), _UNDER_HEADER)
            for column, style in zip(grid.columns, styles, strict=True)
        ]
        rows = [row(titles, is_header=True), *(self._row(each, styles) for each in grid.rows)]
        return table(rows, [column.width for column in grid.columns], room.width, "ReportTable")

    def _row(self, entry: Row, styles: list[str]) -> str:
        look, fill = ("", "") if entry.style == "plain" else (BOLD, shading(_SHADE))
        tints = {at: shading(_TINTS.get(status, _CAUTION)) for at, status in enumerate(entry.alerts) if status}
        runs = [run(text, BOLD if at in tints else look) for at, text in enumerate(entry.cells)]
        if entry.see:
            runs[-1] += (run(" ") if runs[-1] else "") + self._piece(entry.see)
        cells = [cell(paragraph(each, styles[at]), tints.get(at, fill)) for at, each in enumerate(runs)]
        return row(cells, may_split=max(map(len, entry.cells)) > _LONGEST_UNSPLIT_CELL)

    def _figures(self, parts: list[Numbered], each_has: Room, room: Room) -> str:
        images, captions = [], []
        for part in parts:
            shown = illustrated(part.block, each_has, self._typeface)
            images.append(paragraph(self._pictures.place(shown), "Figure"))
            remark = run("" if shown.title.endswith(".") else ".") + run(f" {shown.remark}", QUIET)
            captions.append(self._caption(part.number, run(shown.title) + (remark if shown.remark else "")))
        if len(parts) == 1:
            return images[0] + captions[0]
        pair = [cell(image + caption) for image, caption in zip(images, captions, strict=True)]
        return table([row(pair)], [1, 1], room.width)
