"""Which sheet of a workbook to open, when nobody has said."""

import re
from itertools import islice

from analyses.core.exchange.headings import Header, plain
from analyses.core.exchange.sections import Sections
from analyses.core.sheets.cells import Sheet
from analyses.core.sheets.numbers import is_number

_FRONT_MATTER = re.compile(
    r"(.* )?(cover|title|front|contents|read ?me|about|instructions?|guide|help|legend|scales?|examples?|revisions?"
    r"|summary|deckblatt|försättsblad)( .*)?"
)
_ROWS_JUDGED = 300


def _has_figures(sheet: Sheet, header: Header) -> bool:
    """A guide to the scores has the same headings as a table, and words under them."""
    meant = {column: each.meaning for column, each in header.headings.items() if each.meaning not in (None, "order")}
    inputs = [column for column, meaning in meant.items() if meaning in ("sensitivity", "occurrence")] or meant
    return any(is_number(sheet.cell(row, column)) for row in sheet.rows if row > header.bottom for column in inputs)


def _rows_of_numbers(sheet: Sheet) -> int:
    return sum(any(map(is_number, cells.values())) for cells in islice(sheet.rows.values(), _ROWS_JUDGED))


def claim_of(sheet: Sheet, fit: int, header: Header | None) -> tuple[int, ...]:
    """The greatest wins. Headings that half fit are no better than none, since any cover has a "Name" and a "Size"."""
    is_sure = fit >= 20
    return (
        is_sure,
        not sheet.is_hidden,
        is_sure and Sections.of(sheet).is_own,
        bool(is_sure and header and _has_figures(sheet, header)),
        not _FRONT_MATTER.fullmatch(plain(sheet.name)),
        bool(header and max(sheet.rows) > header.bottom) if is_sure else _rows_of_numbers(sheet),
        is_sure or fit,
    )
