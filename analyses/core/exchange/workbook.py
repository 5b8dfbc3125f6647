"""Writing one sheet with XlsxWriter, so that text stays text and numbers keep every digit."""

import io
from typing import Any

import xlsxwriter

from analyses.core.exchange.layout import Value

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": "#14568c"},
    "heading": {"bold": True, "bg_color": "#14568c", "font_color": "#ffffff", "text_wrap": True, "valign": "vcenter"},
    "band": {"bold": True, "bg_color": "#dbe7f3"},
    "group": {"bold": True, "bg_color": "#f1f4f7"},
    "total": {"bold": True, "top": 1},
    "input": {"font_color": "#1760a8", "bg_color": "#fffdf2", "border": 1, "border_color": "#e3e6ea"},
    "quiet": {"font_color": "#566372"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "centred": {"align": "center"},
    "left": {"align": "left"},
    "digits": {"num_format": "0.000"},
    "whole": {"num_format": "0"},
    "percent": {"num_format": "0.0%"},
}


class _Exact(float):
    """XlsxWriter formats numbers with 16 digits, and a double needs 17."""

    def __format__(self, specification: str) -> str:
        return float.__repr__(self).removesuffix(".0")


class SheetWriter:
    """Rows and columns count from 1."""

    def __init__(self, name: str) -> None:
        self._file = io.BytesIO()
        self.book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self.sheet = self.book.add_worksheet(name)
        self.sheet.hide_gridlines(2)
        self.sheet.set_landscape()
        self.sheet.set_paper(9)
        self.sheet.fit_to_pages(1, 0)
        self._formats: dict[str, Any] = {}

    def _format(self, styles: str) -> Any:
        if styles not in self._formats:
            self._formats[styles] = self.book.add_format(
                {key: value for name in styles.split() for key, value in _STYLES[name].items()}
            )
        return self._formats[styles]

    def put(self, row: int, column: int, value: Value, styles: str = "") -> None:
        if value is None or value == "":
            self.sheet.write_blank(row - 1, column - 1, None, self._format(styles))
        elif isinstance(value, str):
            self.sheet.write_string(row - 1, column - 1, value, self._format(styles))
        else:
            self.sheet.write_number(row - 1, column - 1, _Exact(value), self._format(styles))

    def formula(self, row: int, column: int, formula: str, value: Value, styles: str = "") -> None:
        """The value is stored too, for programs that do not calculate."""
        self.sheet.write_formula(
            row - 1, column - 1, f"={formula}", self._format(styles), "" if value is None else value
        )

    def close(self) -> bytes:
        self.book.close()
        return self._file.getvalue()
