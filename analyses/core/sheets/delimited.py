"""CSV and tab-separated text, in the encodings that Excel and editors save."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

from analyses.core.errors import Refused
from analyses.core.sheets.cells import Book, Cell, error_cell

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DELIMITERS = "\t;,|"  # in order of preference, since a comma may be a decimal mark
_SEP_LINE = re.compile(r'"?sep=([^\r\n"])"?[^\w\r\n]*(?:\r\n|\r|\n)', re.IGNORECASE)
_ERROR_VALUE = re.compile(r"#[A-ZÄÖÅ/0]{3,}[!?]|#N/A|#+")


def decode(content: bytes) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be assumed."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)), "")
    if not encoding and content[:200].count(0) > len(content[:200]) // 4:
        encoding = "utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8"), []
    except UnicodeDecodeError as error:
        # Letters that are whole UTF-8 sequences mean a damaged UTF-8 file, and not another encoding.
        is_damaged = encoding or re.search(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]", content)
        if is_damaged or re.search(rb"[\x81\x8d\x8f\x90\x9d]", content):
            row = content[: error.start].count(b"\n") + 1
            raise Refused.because(
                f"Row {row} is not valid text in {error.encoding.upper()}. Save the file as UTF-8."
            ) from None
    return content.decode("cp1252"), [
        "The file is not UTF-8, and was read as Windows-1252. Check letters such as å and ü."
    ]


def text_cell(field: str) -> Cell:
    return error_cell(field) if _ERROR_VALUE.fullmatch(field) and len(field) > 2 else Cell(field)


def _regularity(text: str, delimiter: str) -> tuple[int, int]:
    """How many of the first rows have the commonest number of fields, and whether the rows have enough for a table."""
    try:
        widths = [len(row) for row in islice(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), 200)]
    except csv.Error:
        return 0, 0
    commonest = Counter(width for width in widths if width > 1).most_common(1)
    return (sum(width > 1 for width in widths) + commonest[0][1], min(commonest[0][0], 3)) if commonest else (0, 0)


def read_delimited(text: str, notes: list[str]) -> Book:
    if "\0" in text:
        row = text[: text.index("\0")].count("\n") + 1
        raise Refused.because(
            f"This is no spreadsheet that can be read: row {row} has a NUL byte. Use xlsx, xls, ods or CSV."
        )
    if declared := _SEP_LINE.match(text):
        delimiter, text = declared[1], text[declared.end() :]  # Excel does not count that line as a row
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _regularity(text, candidate))
    book = Book(notes=notes)
    sheet = book.add_sheet("")
    sheet.delimiter = delimiter
    row = 0
    try:
        lines = csv.reader(
            io.StringIO(text.rstrip("\x1a"), newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
        )
        for row, fields in enumerate(lines, 1):
            for column, field in enumerate(fields, 1):
                if field:
                    book.put(sheet, row, column, text_cell(field))
    except csv.Error as error:
        raise Refused.because(f"Row {row + 1} cannot be read ({error}). Check its quotation marks.") from None
    return book
