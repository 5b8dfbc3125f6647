"""OpenDocument spreadsheets, as LibreOffice saves them."""

import math
import re
from zipfile import ZipFile

from analyses.core.sheets.cells import NO_STORED_VALUE, Book, Cell, date_cell, drawn_percent, error_cell
from analyses.core.sheets.packages import Attributes, walk

_CLOCK = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")
_SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}


class _Reader:
    def __init__(self) -> None:
        self.book = Book()
        self.bold_styles: set[str] = set()
        self.struck_styles: set[str] = set()
        self.style = ""
        self.row = self.column = self.row_count = 0
        self.cells: dict[int, Cell] = {}
        self.cell: Attributes = {}
        self.paragraphs: list[list[str]] = []
        self.in_paragraph = self.in_annotation = self.row_is_hidden = False

    def start(self, tag: str, attributes: Attributes) -> None:
        match tag:
            case "style":
                self.style = attributes.get("name", "")
            case "text-properties":
                self._note_style(attributes)
            case "table":
                self.sheet, self.row = self.book.add_sheet(attributes.get("name", "")), 1
            case "table-row":
                self.cells, self.column, self.row_count = {}, 1, int(attributes.get("number-rows-repeated", 1))
                self.row_is_hidden = "visibility" in attributes
            case "table-cell" | "covered-table-cell":
                self.cell, self.paragraphs = attributes, []
            case "annotation":
                self.in_annotation = True
            case "p" if not self.in_annotation:
                self.paragraphs.append([])
                self.in_paragraph = True
            case _ if tag in _SPACING:
                self.text(_SPACING[tag] * min(int(attributes.get("c", 1)), 100))

    def _note_style(self, attributes: Attributes) -> None:
        if attributes.get("font-weight") == "bold":
            self.bold_styles.add(self.style)
        if attributes.get("text-line-through-style", "none") != "none":
            self.struck_styles.add(self.style)

    def text(self, text: str) -> None:
        if self.in_paragraph:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        match tag:
            case "p":
                self.in_paragraph = False
            case "annotation":
                self.in_annotation = False
            case "table-cell" | "covered-table-cell":
                self._end_cell(is_covered=tag != "table-cell")
            case "table-row":
                self._end_row()

    def _end_cell(self, *, is_covered: bool) -> None:
        count = int(self.cell.get("number-columns-repeated", 1))
        if not is_covered and (cell := self._cell()):
            # Counted before it is copied, since a few bytes can repeat a cell a million times.
            self.book.count(max(count, 1) * max(self.row_count, 1))
            self.cells |= dict.fromkeys(range(self.column, self.column + count), cell)
            if self.cell.get("style-name") in self.struck_styles:
                self.sheet.struck_rows.add(self.row)
            rows, columns = (int(self.cell.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if rows * columns > 1:
                self.sheet.merges.append((self.row, self.column, self.row + rows - 1, self.column + columns - 1))
        self.column += count

    def _end_row(self) -> None:
        for row in range(self.row, self.row + self.row_count) if self.cells else ():
            self.sheet.rows[row] = dict(self.cells)
            if self.row_is_hidden:
                self.sheet.hidden_rows.add(row)
        self.row += self.row_count

    def _cell(self) -> Cell:
        kind, shown = self.cell.get("value-type", ""), "\n".join(map("".join, self.paragraphs))
        is_bold = self.cell.get("style-name") in self.bold_styles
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
    reader = _Reader()
    try:
        walk(package, "content.xml", reader.start, reader.end, reader.text)
    except AttributeError:
        raise ValueError("a cell stands outside any table") from None
    return reader.book
