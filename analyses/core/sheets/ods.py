"""OpenDocument spreadsheets, as LibreOffice saves them."""

import math
import re
from zipfile import ZipFile

from analyses.core.sheets.cells import NO_STORED_VALUE, Book, Cell, date_cell, drawn_percent, error_cell
from analyses.core.sheets.packages import Attributes, walk

_CLOCK = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")
_SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}
_CELLS, _PARAGRAPHS = ("table-cell", "covered-table-cell"), ("p", "h")
# These hold paragraphs or whole tables that are no part of any cell.
_APART = ("annotation", "frame", "shapes", "tracked-changes", "dde-links", "content-validations")
_LONGEST_DESCENT = 20
_MOST_COLUMNS = 16_384


class _Styles:
    """What a style does not say, it has from its parent."""

    def __init__(self) -> None:
        self._marks: dict[str, dict[str, bool]] = {}
        self._parents: dict[str, str] = {}
        self._open: dict[str, bool] = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag.endswith("style"):
            self._open = {}
        if tag == "style" and attributes.get("family") in ("table", "table-cell", "text"):
            name = attributes.get("name", "")
            self._marks[name], self._parents[name] = self._open, attributes.get("parent-style-name", "")
        elif tag == "table-properties":
            self._open["hidden"] = attributes.get("display") == "false"
        elif tag == "text-properties":
            if weight := attributes.get("font-weight"):
                self._open["bold"] = weight in ("bold", "700", "800", "900")
            if line := attributes.get("text-line-through-style"):
                self._open["struck"] = line != "none"

    def has(self, name: str, mark: str) -> bool:
        for _ in range(_LONGEST_DESCENT):
            if name not in self._marks:
                break
            if mark in self._marks[name]:
                return self._marks[name][mark]
            name = self._parents[name]
        return False


class _Reader:
    def __init__(self, styles: _Styles) -> None:
        self.book, self.styles = Book(), styles
        self.row = self.column = self.row_count = 0
        self.cells: dict[int, Cell] = {}
        self.cell: Attributes = {}
        self.paragraphs: list[list[str]] = []
        self.open_tags = [""]
        self.skipped_depth = 0
        self.column_styles: list[str] = []
        self.row_style = self.style = ""
        self.in_paragraph = self.row_is_hidden = self.row_is_struck = False

    def _lies_over_the_cells(self, tag: str) -> bool:
        """A comment, a text box or any other shape is stored inside the cell that it is anchored to."""
        return tag in _APART or (self.in_paragraph if tag in _PARAGRAPHS else self.open_tags[-1] in _CELLS)

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.skipped_depth or self._lies_over_the_cells(tag):
            self.skipped_depth += 1
            return
        self.open_tags.append(tag)
        match tag:
            case "table":
                is_hidden = self.styles.has(attributes.get("style-name", ""), "hidden")
                self.sheet = self.book.add_sheet(attributes.get("name", ""), is_hidden=is_hidden)
                self.row, self.column_styles = 1, []
            case "table-column":
                count = min(int(attributes.get("number-columns-repeated", 1)), _MOST_COLUMNS - len(self.column_styles))
                self.column_styles += [attributes.get("default-cell-style-name", "")] * count
            case "table-row":
                self.cells, self.column, self.row_count = {}, 1, int(attributes.get("number-rows-repeated", 1))
                self.row_is_hidden, self.row_is_struck = attributes.get("visibility", "visible") != "visible", False
                self.row_style = attributes.get("default-cell-style-name", "")
            case "table-cell" | "covered-table-cell":
                self.cell, self.paragraphs = attributes, []
            case "p" | "h":
                self.paragraphs.append([])
                self.in_paragraph = True
            case "span":
                self.row_is_struck |= self.styles.has(attributes.get("style-name", ""), "struck")
            case _ if tag in _SPACING:
                self.text(_SPACING[tag] * min(int(attributes.get("c", 1)), 100))
            case _:
                self.styles.start(tag, attributes)

    def text(self, text: str) -> None:
        if self.in_paragraph and not self.skipped_depth:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self.skipped_depth:
            self.skipped_depth -= 1
            return
        match self.open_tags.pop():
            case "p" | "h":
                self.in_paragraph = False
            case "table-cell" | "covered-table-cell":
                self._end_cell(is_covered=tag != "table-cell")
            case "table-row":
                self._end_row()

    def _style_at(self, column: int) -> str:
        of_column = self.column_styles[column - 1] if 0 < column <= len(self.column_styles) else ""
        return self.cell.get("style-name") or self.row_style or of_column

    def _end_cell(self, *, is_covered: bool) -> None:
        count = int(self.cell.get("number-columns-repeated", 1))
        self.style = self._style_at(self.column)
        if not is_covered and (cell := self._cell()):
            # Counted before it is copied, since a few bytes can repeat a cell a million times.
            self.book.count(max(count, 1) * max(self.row_count, 1))
            self.cells |= dict.fromkeys(range(self.column, self.column + count), cell)
            styles = set(map(self._style_at, range(self.column, self.column + count)))
            self.row_is_struck |= any(self.styles.has(style, "struck") for style in styles)
            rows, columns = (int(self.cell.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if rows * columns > 1:
                self.sheet.merges.append((self.row, self.column, self.row + rows - 1, self.column + columns - 1))
        self.column += count

    def _end_row(self) -> None:
        for row in range(self.row, self.row + self.row_count) if self.cells else ():
            self.sheet.rows[row] = dict(self.cells)
            if self.row_is_hidden:
                self.sheet.hidden_rows.add(row)
            if self.row_is_struck:
                self.sheet.struck_rows.add(row)
        self.row += self.row_count

    def _cell(self) -> Cell:
        kind, shown = self.cell.get("value-type", ""), "\n".join(map("".join, self.paragraphs))
        is_bold = self.styles.has(self.style, "bold")
        if "formula" in self.cell and not kind and not self.paragraphs:
            return NO_STORED_VALUE
        if kind == "error" or ("formula" in self.cell and shown.startswith(("#", "Err:"))):
            return error_cell(shown)
        if kind in ("date", "time"):
            moment = self.cell.get("date-value") or _CLOCK.sub(r"1899-12-30T\1:\2:\3", self.cell.get("time-value", ""))
            return date_cell(shown or moment or "?", moment)
        if kind in ("float", "percentage", "currency"):
            number = float(self.cell["value"])
            if not math.isfinite(number):
                return error_cell(shown)
            if kind == "float" and shown.endswith("%"):
                return drawn_percent(number, is_bold=is_bold)
            return Cell(number=number, is_percent=kind == "percentage", is_bold=is_bold)
        if kind == "boolean":
            return Cell(self.cell.get("boolean-value", "").upper())
        return Cell(shown or self.cell.get("string-value", ""), is_bold=is_bold)


def read_ods(package: ZipFile) -> Book:
    styles = _Styles()
    if "styles.xml" in package.NameToInfo:
        walk(package, "styles.xml", styles.start)
    reader = _Reader(styles)
    try:
        walk(package, "content.xml", reader.start, reader.end, reader.text)
    except AttributeError:
        raise ValueError("a cell stands outside any table") from None
    return reader.book
