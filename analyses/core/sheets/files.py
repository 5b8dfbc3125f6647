"""Tells a file's format from its content, since names lie."""

import codecs

from analyses.core.errors import Refused
from analyses.core.sheets.cells import Book
from analyses.core.sheets.delimited import decode, read_delimited
from analyses.core.sheets.ods import read_ods
from analyses.core.sheets.packages import open_package
from analyses.core.sheets.xls import read_xls
from analyses.core.sheets.xlsx import read_xlsx
from analyses.core.validation import MAX_DOCUMENT_BYTES

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_ADVICE = "Save the table as xlsx, xls, ods or CSV."


def read_book(content: bytes) -> Book:
    if len(content) > MAX_DOCUMENT_BYTES:
        raise Refused.because(f"A file may hold at most {MAX_DOCUMENT_BYTES / 1e6:g} MB.")
    book = _read(content)
    if not any(sheet.rows for sheet in book.sheets):
        raise Refused.because("The file is empty.")
    return book


def is_plain_text(content: bytes) -> bool:
    return not content.removeprefix(codecs.BOM_UTF8).startswith((_ZIP, _OLD_EXCEL, *_OTHER_FORMATS, b"<"))


def _read(content: bytes) -> Book:
    if content.startswith(_ZIP):
        with open_package(content) as package:
            if "xl/workbook.xml" in package.NameToInfo:
                return read_xlsx(package)
            if "content.xml" in package.NameToInfo:
                return read_ods(package)
        raise Refused.because(f"This zip file is no workbook that can be read. {_ADVICE}")
    if content.startswith(_OLD_EXCEL):
        return read_xls(content)
    if content.startswith(_OTHER_FORMATS):
        raise Refused.because(f"This is a PDF, a picture or a packed file. {_ADVICE}")
    text, notes = decode(content)
    if text.lstrip().lower().startswith(("<?xml", "<html", "<!doctype", "<table")):
        raise Refused.because(f"This is a web page or XML, whatever its name says. {_ADVICE}")
    return read_delimited(text, notes)
