"""A file of data as a stream of rows. Text is never held as cells, so it can be far longer than a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.sheets.cells import BLANK, Cell, Sheet
from analyses.core.sheets.delimited import decode, read_delimited, text_cell
from analyses.core.sheets.files import is_plain_text, read_book
from analyses.core.sheets.numbers import DecimalMark, is_number

MAX_DATA_BYTES = 120_000_000

Fields = Sequence[str | Cell]

_WIDEST = 200
_START = 200  # lines
_SEP_LINE = re.compile(r'"?sep=.*\n', re.IGNORECASE)
_WITH_A_COMMA = re.compile(r"\s*[-+−]?\d+(?:,\d+(?:[eE][-+]?\d+)?)?\s*%?\s*")
_SPACED_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d*)?\s*")


def cell_in(fields: Fields, column: int) -> Cell:
    """Columns count from 0 here."""
    field = fields[column] if column < len(fields) else BLANK
    return text_cell(field) if isinstance(field, str) else field


@dataclass(frozen=True)
class Stream:
    sheet: Sheet  # for its name and its delimiter
    rows: Callable[[], Iterator[tuple[int, Fields]]]
    notes: list[str]


def _has_decimal_commas(lines: list[str], columns: int, decimal: DecimalMark | None) -> bool:
    """`1,5` is one number or two."""
    body = [line for line in lines if any(map(str.isdigit, line)) and not re.search("[A-DF-Za-df-z]", line)]
    if columns > 1 or not body or not all(map(_WITH_A_COMMA.fullmatch, body)):
        return False
    titles = [line for line in lines[: lines.index(body[0])] if line.strip()]
    if decimal or titles or not all("," in line for line in body):
        return not (titles and "," in titles[-1]) and decimal != "point"
    raise Refused.because(f"{quote(body[0])} can be one number or two. Choose the decimal mark, or add a heading.")


def _is_spaced(lines: list[str]) -> bool:
    body = [line for line in lines if line.split() and all(is_number(Cell(word)) for word in line.split())]
    widths = {len(line.split()) for line in body}
    return (
        2 * len(body) >= len(lines) and min(widths, default=0) > 1 and not all(map(_SPACED_THOUSANDS.fullmatch, body))
    )


def _of_text(content: bytes, columns: int, decimal: DecimalMark | None) -> Stream:
    text, notes = decode(content)
    if "\0" in text:
        raise Refused.because("This is no table of data: it has NUL bytes. Use CSV, text, xlsx, xls or ods.")
    packed = text.rstrip("\x1a").encode()  # a StringIO would take four bytes for each character

    def lines() -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(packed), encoding="utf-8")

    start = [line[:20_000].replace('"', "") for line in islice(lines(), _START)]
    sheet = Sheet("", delimiter=read_delimited("".join(start), []).sheets[0].delimiter)
    skipped = int(bool(start and _SEP_LINE.match(start[0])))
    if not skipped and _is_spaced(start) and not any(mark in "".join(start) for mark in "\t;"):
        sheet.delimiter = " "
    elif not skipped and sheet.delimiter == "," and _has_decimal_commas(start, columns, decimal):
        sheet.delimiter = ";"

    def rows() -> Iterator[tuple[int, Fields]]:
        source = islice(lines(), skipped, None)
        reader = csv.reader(
            map(str.strip, source) if sheet.delimiter == " " else source,
            delimiter=sheet.delimiter,
            skipinitialspace=True,
            strict=True,
        )
        try:
            yield from enumerate(reader, 1)
        except csv.Error as error:
            raise Refused.because(
                f"Row {reader.line_num} cannot be read ({error}). Check its quotation marks."
            ) from None

    return Stream(sheet, rows, notes)


def _of_workbook(content: bytes, name: str | None) -> Stream:
    sheets = [sheet for sheet in read_book(content).sheets if sheet.rows]
    names = listed([quote(sheet.name) for sheet in sheets])
    if not (chosen := [sheet for sheet in sheets if name in (None, sheet.name)]):
        raise Refused.because(f"There is no filled sheet {quote(name or '')}. The file has {names}.", "sheet")

    def numbers(sheet: Sheet) -> int:
        return sum(is_number(cell) for cells in sheet.rows.values() for cell in cells.values())

    sheet = max(chosen, key=lambda each: (not each.is_hidden, numbers(each)))
    notes = [f"Of the sheets {names}, {quote(sheet.name)} is read."] if len(chosen) > 1 else []
    if unusual := sorted((sheet.hidden_rows | sheet.struck_rows) & sheet.rows.keys()):
        notes.append(f"Hidden or struck-out rows count too: {listed(list(map(str, unusual)))}.")

    def rows() -> Iterator[tuple[int, Fields]]:
        for number in sorted(sheet.rows):
            yield number, [sheet.cell(number, column) for column in range(1, min(max(sheet.rows[number]), _WIDEST) + 1)]

    return Stream(sheet, rows, notes)


def open_stream(content: bytes, *, columns: int, sheet: str | None, decimal: DecimalMark | None) -> Stream:
    """`columns` is how many the data must have."""
    if len(content) > MAX_DATA_BYTES:
        raise Refused.because(f"A file of data may hold at most {MAX_DATA_BYTES / 1e6:g} MB.")
    stream = _of_text(content, columns, decimal) if is_plain_text(content) else _of_workbook(content, sheet)
    first = list(islice((fields for _, fields in stream.rows() if any(fields)), 2))
    if columns == len(first) == 1:  # a list along one line
        return Stream(stream.sheet, lambda: enumerate(([field] for field in first[0]), 1), stream.notes)
    return stream
