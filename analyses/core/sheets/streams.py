"""A file of data as a stream of rows. Text is never held as cells, so it can be far longer than a workbook."""

import codecs
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.blocks import SPACES, ArrayBlock, Block, CellBlock, Rows, text_blocks
from analyses.core.sheets.blocks import Fields as Fields
from analyses.core.sheets.cells import BLANK, Cell, Sheet
from analyses.core.sheets.dates import clock_seconds, is_date
from analyses.core.sheets.delimited import decode, read_delimited, text_cell
from analyses.core.sheets.files import is_plain_text, read_book
from analyses.core.sheets.loggers import Header, logger_header
from analyses.core.sheets.matlab import is_matlab, read_matlab
from analyses.core.sheets.missing import is_missing
from analyses.core.sheets.numbers import DecimalMark, is_number

MAX_DATA_BYTES = 120_000_000
MAX_ROWS = 10_000_000
WIDEST = 700  # columns

_START = 500  # lines
_BLOCK_ROWS = 5000
_SEP_LINE = re.compile(rb'"?sep=.*\n', re.IGNORECASE)
_WITH_A_COMMA = re.compile(r"\s*[-+−]?\d+(?:,\d+(?:[eE][-+]?\d+)?)?\s*%?\s*")
_SPACED_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d*)?\s*")


def cell_in(fields: Fields, column: int) -> Cell:
    """Columns count from 0 here."""
    held = fields[column] if column < len(fields) else BLANK
    return text_cell(held) if isinstance(held, str) else held


@dataclass(frozen=True)
class Stream:
    sheet: Sheet  # for its name and its delimiter
    rows: Callable[[], Rows]
    notes: list[str]
    length: int = 0  # in rows, at most
    sheets: list[str] = field(default_factory=list)
    header: Header = field(default_factory=Header)
    own_blocks: Callable[[], Iterator[Block]] | None = None
    warnings: list[str] = field(default_factory=list)

    def blocks(self) -> Iterator[Block]:
        if self.own_blocks:
            yield from self.own_blocks()
            return
        rows = self.rows()
        while held := list(islice(rows, _BLOCK_ROWS)):
            yield CellBlock(held, held[0][0])


def _rows_of(blocks: Callable[[], Iterator[Block]]) -> Callable[[], Rows]:
    return lambda: chain.from_iterable(block.rows() for block in blocks())


def refuse_too_many(rows: int) -> None:
    if rows > MAX_ROWS:
        raise Refused.because(f"A file of data may hold at most {MAX_ROWS:,} rows.")


def _has_decimal_commas(lines: list[str], columns: int, decimal: DecimalMark | None) -> bool:
    """`1,5` is one number or two."""
    body = [line for line in lines if any(map(str.isdigit, line)) and not re.search("[A-DF-Za-df-z]", line)]
    if columns > 1 or not body or not all(map(_WITH_A_COMMA.fullmatch, body)):
        return False
    titles = [line for line in lines[: lines.index(body[0])] if line.strip()]
    if decimal or titles or not all("," in line for line in body):
        return not (titles and "," in titles[-1]) and decimal != "point"
    raise Refused.because(f"{quote(body[0])} can be one number or two. Choose the decimal mark, or add a heading.")


def _is_figure(word: str) -> bool:
    return is_number(Cell(word)) or is_date(word) or clock_seconds(word) is not None


def _is_spaced(lines: list[str]) -> bool:
    """Whether white space alone parts the columns. Headers may be in any form, so the last lines decide."""
    rows = [words for line in lines if (words := line.split()[:20])][-40:]
    counts = [sum(map(_is_figure, words)) for words in rows]
    body = [
        words
        for words, figures in zip(rows, counts, strict=True)
        if (figures > 1 or (figures and any(map(is_missing, words))))
        and not any(re.search(r"[;|]|,(?!\d)|[.:/].*,|,.*,", word) for word in words)
    ]
    with_figures = sum(any(map(str.isdigit, "".join(words))) for words in rows)
    joined = [" ".join(words) for words in body]
    if 2 * len(body) <= with_figures or all(map(_SPACED_THOUSANDS.fullmatch, joined)):
        return False
    # A comma after a word of the heading parts the columns, as in "Date,Hs" over "1 Feb 2020,3".
    return not any("," in line and not any(map(str.isdigit, line)) for line in _above_the_figures(lines))


def _above_the_figures(lines: list[str]) -> list[str]:
    first = next((at for at, line in enumerate(lines) if re.match(r"\s*[-+]?\d", line)), 0)
    return lines[max(first - 1, 0) : first] if "," in lines[first] else []


def _as_utf8(content: bytes) -> tuple[bytes, list[str]]:
    """Without a copy where it is that already, since it may be a hundred megabytes."""
    try:
        if b"\0" not in content[:200]:
            decoder = codecs.getincrementaldecoder("utf-8")()
            for at in range(0, len(content), 1_000_000):
                decoder.decode(content[at : at + 1_000_000], final=at + 1_000_000 >= len(content))
            return content, []
    except UnicodeDecodeError:
        pass
    text, notes = decode(content)
    return text.encode(), notes


def _delimiter(start: list[str], columns: int, decimal: DecimalMark | None) -> str:
    body = [line for line in start if not line.startswith(("#", "%", "//", "!"))] or start
    figures = [line for line in body if re.match(r"\s*[-+]?\d", line)] or body
    for mark in "\t;":  # before the comma, which beside them is a decimal mark
        if 2 * sum(mark in line.strip(" ") for line in figures) > len(figures):
            return mark
    if _is_spaced(body):
        return SPACES
    delimiter = read_delimited("".join(line[:2000] + "\n" for line in body[-200:]), []).sheets[0].delimiter
    return ";" if delimiter == "," and _has_decimal_commas(start, columns, decimal) else delimiter


def _of_text(content: bytes, columns: int, decimal: DecimalMark | None) -> Stream:
    packed, notes = _as_utf8(content)
    if b"\0" in packed:
        raise Refused.because("This is no table of data: it has NUL bytes. Use CSV, text, xlsx, xls, ods or MATLAB.")
    if b"\r" in packed and packed.count(b"\r") != packed.count(b"\r\n"):
        packed = packed.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    refuse_too_many((length := packed.count(b"\n") + 1) - _START)
    begin, end = 3 * packed.startswith(codecs.BOM_UTF8), len(packed) - packed.endswith(b"\x1a")
    lines = packed[begin : min(begin + 1_000_000, end)].decode(errors="ignore").split("\n", _START)[:_START]
    start = [line[:20_000].replace('"', "").rstrip("\r") for line in lines]
    header = logger_header([line.rstrip("\r") for line in lines]) or Header()
    if declared := _SEP_LINE.match(packed, begin):
        delimiter, begin = read_delimited(f"{start[0]}\n", []).sheets[0].delimiter, declared.end()
    else:
        delimiter = header.delimiter or _delimiter(start, columns, decimal)

    def blocks() -> Iterator[Block]:
        return text_blocks(packed, begin, end, delimiter)

    return Stream(Sheet("", delimiter=delimiter), _rows_of(blocks), notes, length, header=header, own_blocks=blocks)


def _no_such_sheet(name: str, names: list[str]) -> Refused:
    return Refused.because(
        f"There is no filled sheet {quote(name)}. The file has {listed(list(map(quote, names)))}.", "sheet"
    )


def _of_workbook(content: bytes, name: str | None) -> Stream:
    sheets = [sheet for sheet in read_book(content).sheets if sheet.rows]
    names = [sheet.name for sheet in sheets]
    if not (chosen := [sheet for sheet in sheets if name in (None, sheet.name)]):
        raise _no_such_sheet(name or "", names)

    def numbers(sheet: Sheet) -> int:
        return sum(is_number(cell) for cells in sheet.rows.values() for cell in cells.values())

    sheet = max(chosen, key=lambda each: (not each.is_hidden, numbers(each)))
    notes = [f"Of the sheets {listed(list(map(quote, names)))}, {quote(sheet.name)} is read."] if chosen[1:] else []
    unusual = sorted((sheet.hidden_rows | sheet.struck_rows) & sheet.rows.keys())
    warnings = [f"Hidden or struck-out rows count too: {listed(list(map(str, unusual)))}."] if unusual else []

    def rows() -> Rows:
        for number in sorted(sheet.rows):
            yield number, [sheet.cell(number, column) for column in range(1, min(max(sheet.rows[number]), WIDEST) + 1)]

    return Stream(sheet, rows, notes, len(sheet.rows), names, warnings=warnings)


def _matlab_step(variables: dict[str, Floats]) -> float | None:
    for name, value in variables.items():
        if value.size == 1 and 1e-12 < (number := float(value.item())) < 1e12:
            key = name.rpartition(".")[2].casefold().replace("_", "")
            if key in ("dt", "deltat", "timestep"):
                return number
            if key in ("fs", "samplerate", "samplingrate", "samplingfrequency"):
                return 1 / number
    return None


def _of_matlab(content: bytes, name: str | None) -> Stream:
    """Variables of one length stand side by side, as a sheet that is named after the first."""
    variables, others = read_matlab(content)
    by_length: dict[int, dict[str, Floats]] = {}
    for key, array in variables.items():
        if array.ndim == 1 and array.size > 1:
            by_length.setdefault(len(array), {})[key] = array
        elif array.ndim == 2 and 0 < min(array.shape) <= WIDEST:
            channels = array if array.shape[0] < array.shape[1] else array.T
            by_length.setdefault(channels.shape[1], {}).update(
                {f"{key}:{at}": channel for at, channel in enumerate(channels, 1)}
            )
    sheets = {next(iter(by_length[length])): by_length[length] for length in sorted(by_length, reverse=True)}
    if not sheets:
        raise Refused.because("This MATLAB file has no vector or matrix of real numbers. Save the data as such.")
    if (name := name or next(iter(sheets))) not in sheets:
        raise _no_such_sheet(name, list(sheets))
    names, arrays = list(sheets[name])[:WIDEST], list(sheets[name].values())[:WIDEST]
    refuse_too_many(length := len(arrays[0]))
    unread = [*(key for key in variables if key not in names and f"{key}:1" not in names), *others]

    def blocks() -> Iterator[Block]:
        yield CellBlock([(1, names)])
        for at in range(0, length, _BLOCK_ROWS):
            yield ArrayBlock([array[at : at + _BLOCK_ROWS] for array in arrays], at + 2)

    notes = [f"Its other variables are no part of these columns: {listed(list(map(quote, unread)))}."] if unread else []
    header = Header(names_row=1, first_row=2, step=_matlab_step(variables))
    return Stream(Sheet(name), _rows_of(blocks), notes, length + 1, list(sheets), header, blocks)


def open_stream(content: bytes, *, columns: int, sheet: str | None, decimal: DecimalMark | None) -> Stream:
    """`columns` is how many the data must have."""
    if len(content) > MAX_DATA_BYTES:
        raise Refused.because(f"A file of data may hold at most {MAX_DATA_BYTES / 1e6:g} MB.")
    if is_matlab(content):
        return _of_matlab(content, sheet)
    stream = _of_text(content, columns, decimal) if is_plain_text(content[:100]) else _of_workbook(content, sheet)
    first = list(islice((fields for _, fields in stream.rows() if any(fields)), 2))
    if columns == len(first) == 1:  # a list along one line
        refuse_too_many(len(line := first[0]))
        return replace(stream, rows=lambda: enumerate(([each] for each in line), 1), length=len(line), own_blocks=None)
    return stream
