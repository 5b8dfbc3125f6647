"""Excel's format before 2007."""

import io
from typing import Any

import xlrd

from analyses.core.errors import Refused
from analyses.core.sheets.cells import Book, Cell, error_cell
from analyses.core.sheets.excel_formats import number_cell


def read_xls(content: bytes) -> Book:
    book = Book()
    try:
        options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
        with xlrd.open_workbook(file_contents=content, **options) as source:
            for index in range(source.nsheets):
                _read_sheet(book, source, source.sheet_by_index(index))
                source.unload_sheet(index)
    except Refused:
        raise
    except Exception:  # xlrd lets any error of a damaged file through
        raise Refused.because(
            "The file is damaged, protected by a password, or no Excel workbook. Save it again as xlsx."
        ) from None
    return book


def _read_sheet(book: Book, source: Any, given: Any) -> None:
    sheet = book.add_sheet(given.name, is_hidden=bool(given.visibility))
    sheet.merges = [(top + 1, left + 1, bottom, right) for top, bottom, left, right in given.merged_cells]
    sheet.hidden_rows = {row + 1 for row, about in given.rowinfo_map.items() if about.hidden}
    for row in range(given.nrows):
        for column, kind in enumerate(given.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                book.put(sheet, row + 1, column + 1, _cell(source, given.cell(row, column)))
                if source.font_list[source.xf_list[given.cell_xf_index(row, column)].font_index].struck_out:
                    sheet.struck_rows.add(row + 1)


def _cell(source: Any, cell: Any) -> Cell:
    style = source.xf_list[cell.xf_index]
    is_bold = source.font_list[style.font_index].weight >= 700
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return Cell("TRUE" if cell.value else "FALSE")
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return Cell(cell.value, is_bold=is_bold)
    number_format = "d" if cell.ctype == xlrd.XL_CELL_DATE else source.format_map[style.format_key].format_str
    return number_cell(cell.value, number_format or "", is_bold=is_bold, from_1904=bool(source.datemode))
