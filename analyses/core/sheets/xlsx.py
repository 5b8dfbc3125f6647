"""Excel's xlsx. Read directly, since libraries hide what a misread turns on: errors, empty formulas and formats."""

import posixpath
import re
from typing import NamedTuple
from zipfile import ZipFile

from analyses.core.sheets.cells import NO_STORED_VALUE, Book, Cell, Sheet, column_number, date_cell, error_cell
from analyses.core.sheets.excel_formats import BUILT_IN, number_cell
from analyses.core.sheets.packages import Attributes, tags_of, walk

_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


def _address(text: str) -> tuple[int, int]:
    if not (found := _ADDRESS.fullmatch(text)):
        raise ValueError(text)
    return int(found[2]), column_number(found[1])


def _unescaped(text: str) -> str:
    """Each escape is one unit of UTF-16, so an emoji takes two."""
    if "_x" not in text:
        return text
    halves = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
    return halves.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


class _String(NamedTuple):
    text: str
    is_struck: bool  # in any of its runs


class _Text:
    """Collects a string's runs, without the phonetic guides that Japanese Excel adds."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self._reading = self._phonetic = self._struck = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self._struck = self._struck or (tag == "strike" and attributes.get("val", "1") in _TRUE)
        self._phonetic = self._phonetic or tag == "rPh"
        self._reading = tag in ("t", "v") and not self._phonetic

    def end(self, tag: str) -> None:
        self._reading, self._phonetic = False, self._phonetic and tag != "rPh"

    def add(self, text: str) -> None:
        if self._reading:
            self.parts.append(text)

    def take(self) -> _String:
        string = _String(_unescaped("".join(self.parts)), self._struck)
        self.parts, self._struck = [], False
        return string


def _shared_strings(package: ZipFile, part: str) -> list[_String]:
    strings, text = [], _Text()

    def end(tag: str) -> None:
        text.end(tag)
        if tag == "si":
            strings.append(text.take())

    if part in package.NameToInfo:
        walk(package, part, text.start, end, text.add)
    return strings


class _Style(NamedTuple):
    number_format: str = ""
    is_bold: bool = False
    is_struck: bool = False


def _styles(package: ZipFile, part: str) -> list[_Style]:
    formats, fonts, styles, section = dict(BUILT_IN), list[set[str]](), [], ""
    sections = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, attributes in tags_of(package, part, *sections, "numFmt", "font", "b", "strike", "xf"):
        match section, tag:
            case _, tag if tag in sections:
                section = tag
            case "numFmts", "numFmt":
                formats[int(attributes["numFmtId"])] = attributes["formatCode"]
            case "fonts", "font":
                fonts.append(set())
            case "fonts", "b" | "strike" if attributes.get("val", "1") in _TRUE:
                fonts[-1].add(tag)
            case "cellXfs", "xf":
                font = int(attributes.get("fontId", 0))
                marks = fonts[font] if font < len(fonts) else set()
                number_format = formats.get(int(attributes.get("numFmtId", 0)), "")
                styles.append(_Style(number_format, "b" in marks, "strike" in marks))
    return styles or [_Style()]


class _SheetReader:
    def __init__(self, book: Book, strings: list[_String], styles: list[_Style], switched_on: set[str]) -> None:
        self.book, self.strings, self.styles = book, strings, styles
        self.is_uncalculated, self.from_1904 = "fullCalcOnLoad" in switched_on, "date1904" in switched_on
        self.text = _Text()
        self.cell: Attributes = {}
        self.row = self.column = 0
        self.has_formula = False

    def read(self, package: ZipFile, part: str, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, 0
        walk(package, part, self.start, self.end, self.text.add)

    def start(self, tag: str, attributes: Attributes) -> None:
        self.text.start(tag, attributes)
        if tag == "c":
            self.row, self.column = _address(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.has_formula = attributes, False
        elif tag == "f":
            self.has_formula = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            if attributes.get("hidden") in _TRUE:
                self.sheet.hidden_rows.add(self.row)
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.book.count(1)
            self.sheet.merges.append((*_address(first), *_address(last or first)))

    def end(self, tag: str) -> None:
        self.text.end(tag)
        if tag == "c":
            self.book.put(self.sheet, self.row, self.column, self._cell(self.text.take()))

    def _cell(self, string: _String) -> Cell:
        kind = self.cell.get("t", "n")
        value, has_struck_run = self.strings[int(string.text)] if kind == "s" and string.text else string
        number_format, is_bold, is_struck = self.styles[min(int(self.cell.get("s", 0)), len(self.styles) - 1)]
        if value and (is_struck or has_struck_run):
            self.sheet.struck_rows.add(self.row)
        # Programs that write formulas and cannot work them out store nothing, or 0 and a request to recalculate.
        if self.has_formula and kind == "n" and (not value or (value == "0" and self.is_uncalculated)):
            return NO_STORED_VALUE
        if not value:
            return Cell()
        match kind:
            case "n":
                return number_cell(float(value), number_format, is_bold=is_bold, from_1904=self.from_1904)
            case "e":
                return error_cell(value)
            case "d":
                return date_cell(value[:10], value)
            case "b":
                return Cell("TRUE" if value in _TRUE else "FALSE")
        return Cell(value, is_bold=is_bold)


def read_xlsx(package: ZipFile) -> Book:
    relations = [attributes for _, attributes in tags_of(package, "xl/_rels/workbook.xml.rels", "Relationship")]
    paths = {each["Id"]: posixpath.normpath(posixpath.join("/xl", each["Target"])).lstrip("/") for each in relations}
    if len(set(paths.values())) < len(paths):
        raise ValueError("a part that is named many times would be unpacked as often")
    by_type = {each["Type"].rpartition("/")[2]: paths[each["Id"]] for each in relations}
    workbook = tags_of(package, "xl/workbook.xml", "sheet", "calcPr", "workbookPr")
    book = Book()
    reader = _SheetReader(
        book,
        _shared_strings(package, by_type.get("sharedStrings", "")),
        _styles(package, by_type.get("styles", "")),
        {name for _, attributes in workbook for name, value in attributes.items() if value in _TRUE},
    )
    for tag, attributes in workbook:
        if tag == "sheet":
            is_hidden = attributes.get("state", "visible") != "visible"
            sheet = book.add_sheet(_unescaped(attributes["name"]), is_hidden=is_hidden)
            reader.read(package, paths.pop(attributes["id"]), sheet)
    return book
