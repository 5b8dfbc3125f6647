"""The customary working sheet, with live formulas and a chart.

Totals are worked out from the input columns alone, so a row that someone inserts counts without any formula of its own.
"""

from collections.abc import Sequence

from analyses.core.exchange.layout import Value, method_cells, source_cells, table_columns
from analyses.core.exchange.margin_formulas import write_margin
from analyses.core.exchange.sections import CORRELATIONS, SETTINGS
from analyses.core.exchange.table_settings import settings_of
from analyses.core.exchange.workbook import SheetWriter
from analyses.core.sheets.cells import column_letter
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult, Totals

_VERDICT_ROW, _BAND_ROW, _HEADING_ROW = 2, 4, 5
_ROWS_OF_A_TEMPLATE = 15
_INPUTS = ("scatter", "statistical", "model", "sensitivity", "t", "size")
_WIDTHS = {"name": 36, "rationale": 40, "group": 14, "order": 5, "unit": 7, "method": 30}
# Beside each correlation: its term of the variance, and what decides which subtotals and shares it belongs to.
_TERM, _FIRST, _SECOND, _GROUP, _SCATTER, _KNOWLEDGE = range(7, 13)


class _Writer:
    def __init__(self, document: TableDocument, result: TableResult) -> None:
        self.document, self.result, self.out = document, result, SheetWriter("VMEA")
        self.headings = table_columns(document.level, with_sides=any(each.side for each in document.sources))
        self.columns = {role: number for number, role in enumerate(self.headings, 1)}
        self.digits = "whole" if document.level == "basic" else "digits"
        self.groups = document.groups()
        self.has_groups = any(self.groups)
        self.rows: dict[int, int] = {}  # by source position
        self.spans: list[tuple[int, int]] = []  # each group's heading and subtotal
        row = _HEADING_ROW + 1
        for members in self.groups.values():
            first = row + self.has_groups
            self.rows |= {position: first + place for place, position in enumerate(members)}
            self.spans.append((row, first + len(members)))
            row = first + len(members) + self.has_groups
        self.total_row = row + (0 if document.sources else _ROWS_OF_A_TEMPLATE)
        self.settings = settings_of(document)
        self.settings_row = self.total_row + 2
        self.pairs_row = self.settings_row + len(self.settings) + 2

    def at(self, role: str, row: int) -> str:
        return f"${column_letter(self.columns[role])}${row}"

    def over(self, role: str, top: int, bottom: int) -> str:
        return f"{self.at(role, top)}:{self.at(role, bottom)}"

    def pairs(self, column: int) -> str:
        letter = column_letter(column)
        return f"${letter}${self.pairs_row + 1}:${letter}${self.pairs_row + len(self.document.correlations)}"

    def effect(self, row: int) -> str:
        t = f'*IF({self.at("t", row)}="",1,{self.at("t", row)})' if "t" in self.columns else ""
        return f"N({self.at('sensitivity', row)})*N({self.at('size', row)}){t}"

    def is_class(self, role: str, cells: dict[str, str]) -> str:
        if role == "scatter_result":
            return f'--({cells["scatter"]}<>"")'
        return f'--(({cells["statistical"]}<>"")+({cells["model"]}<>"")>0)'

    def variance(self, top: int, bottom: int, role: str, group: int | None) -> str:
        ranges = {name: self.over(name, top, bottom) for name in _INPUTS if name in self.columns}
        factors = [ranges["sensitivity"]] * 2 + [ranges["size"]] * 2
        classed = role.endswith("_result")
        mask = [self.is_class(role, ranges)] if classed else []
        if "t" in ranges:
            without_t = f'SUMPRODUCT({",".join([*factors, *mask])},--({ranges["t"]}=""))'
            squares = f"{without_t}+SUMPRODUCT({','.join([*factors, *mask, ranges['t'], ranges['t']])})"
        else:
            squares = f"SUMPRODUCT({','.join([*factors, *mask])})"
        if not self.document.correlations:
            return squares
        terms = [
            self.pairs(_TERM),
            *([self.pairs(_SCATTER if role == "scatter_result" else _KNOWLEDGE)] if classed else []),
        ]
        terms += [] if group is None else [f"--({self.pairs(_GROUP)}={group})"]
        return f"MAX(0,{squares}+SUMPRODUCT({','.join(terms)}))"

    def write_totals(self, row: int, top: int, totals: Totals, group: int | None) -> None:
        """The range includes the heading and this row, so it grows with any row inserted between them."""
        labels = 2 + (0 if group is not None else 2 * len(self.spans) * self.has_groups)
        count = f"(COUNTA({self.over('name', top, row)})-{labels})"
        whole = [f"{count}>0", *(f"COUNT({self.over(role, top, row)})={count}" for role in ("sensitivity", "size"))]
        if "t" in self.columns:
            whole.append(f"COUNTA({self.over('t', top, row)})-COUNT({self.over('t', top, row)})={int(group is None)}")
        values = {
            "uncertainty": totals.total,
            "variance": totals.variance,
            "scatter_result": totals.scatter,
            "knowledge_result": totals.knowledge,
        }
        for role, column in self.columns.items():
            if role in values:
                variance = self.variance(top, row, role, group)
                formula = f'IF(AND({",".join(whole)}),{variance if role == "variance" else f"SQRT({variance})"},"")'
                self.out.formula(
                    row, column, formula, values[role], f"total {'whole' if role == 'variance' else 'digits'}"
                )
            elif role != "name":
                self.out.put(row, column, None, "total")

    def write_source(self, row: int, cells: dict[str, Value], share: float | None, methods: Sequence[str]) -> None:
        own, total = self.at("uncertainty", row), self.at("uncertainty", self.total_row)
        crosses = {name: self.at(name, row) for name in _INPUTS[:3]}
        inputs, part = f"{self.at('sensitivity', row)},{self.at('size', row)}", f"{own}^2"
        for side in (_FIRST, _SECOND) if self.document.correlations else ():
            part += f"+SUMIF({self.pairs(side)},{self.at('order', row)},{self.pairs(_TERM)})/2"
        formulas = {
            "uncertainty": f'IF(COUNT({inputs})=2,ABS({self.effect(row)}),"")',
            "variance": f'IF({own}="","",{own}^2)',
            "share": f'IF(OR({own}="",N({total})=0),"",({part})/{total}^2)',
            **{
                role: f'IF({self.is_class(role, crosses)}=1,{own},"")'
                for role in ("scatter_result", "knowledge_result")
            },
        }
        for role, column in self.columns.items():
            if role in formulas:
                self.out.formula(
                    row,
                    column,
                    formulas[role],
                    share if role == "share" else cells.get(role),
                    "percent" if role == "share" else self.digits,
                )
            else:
                style = "input centred" if role in _INPUTS[:3] else "input" if role in (*_INPUTS, "name") else "quiet"
                self.out.put(row, column, cells.get(role), style)
        for place, piece in enumerate(methods):
            self.out.put(row, self.columns["method"] + place, piece, "quiet")

    def write_table(self) -> None:
        out, document, result = self.out, self.document, self.result
        out.put(1, 1, f"{document.name} ({document.level} VMEA)", "title")
        bands = {1: "Input", self.columns["size"] + 1: "Result", self.columns["share"] + 1: "Record"}
        for role, column in self.columns.items():
            out.put(_BAND_ROW, column, bands.get(column), "band")
            out.put(_HEADING_ROW, column, self.headings[role], "heading" if role in _WIDTHS else "heading centred")
            out.sheet.set_column(column - 1, column - 1, _WIDTHS.get(role, 12))
        out.sheet.set_row(_HEADING_ROW - 1, 32)
        out.sheet.freeze_panes(_HEADING_ROW, 1)
        for position, row in self.rows.items():
            source, outcome = document.sources[position], result.sources[position]
            self.write_source(
                row,
                source_cells(position, source, outcome),
                outcome.share if result.complete else None,
                method_cells(source),
            )
        for row in () if self.rows else range(_HEADING_ROW + 1, self.total_row):
            self.write_source(row, {}, None, ())
        for index, ((top, bottom), group) in (
            enumerate(zip(self.spans, result.groups, strict=True)) if self.has_groups else ()
        ):
            for column in self.columns.values():
                out.put(top, column, (group.name or "No group") if column == 1 else None, "group")
            out.put(bottom, 1, f"Subtotal, {group.name or 'no group'}", "total")
            self.write_totals(bottom, top, group, index)
        out.put(self.total_row, 1, "Total uncertainty", "total")
        self.write_totals(self.total_row, _HEADING_ROW, result, None)

    def write_correlations(self) -> None:
        for column, title in zip((1, 2, 6), CORRELATIONS, strict=True):
            self.out.put(self.pairs_row, column, title, "band")
        numbers = {name: index for index, name in enumerate(self.groups)}
        labels = self.document.labels()
        for row, pair in enumerate(self.document.pairs(), self.pairs_row + 1):
            sources = [self.result.sources[pair.first], self.result.sources[pair.second]]
            rows = [self.rows[pair.first], self.rows[pair.second]]
            self.out.put(row, 1, labels[pair.first])
            self.out.put(row, 2, labels[pair.second])
            self.out.put(row, _FIRST, pair.first + 1, "quiet")
            self.out.put(row, _SECOND, pair.second + 1, "quiet")
            self.out.put(row, 6, pair.rho, "input")
            self.out.put(
                row, _GROUP, numbers[sources[0].group] if sources[0].group == sources[1].group else -1, "quiet"
            )
            first, second = ((each.sensitivity or 0) * each.t * (each.size or 0) for each in sources)
            self.out.formula(
                row,
                _TERM,
                f"2*$F${row}*{self.effect(rows[0])}*{self.effect(rows[1])}",
                2 * pair.rho * first * second,
                "quiet",
            )
            for column, role, classes in (
                (_SCATTER, "scatter_result", {"scatter"}),
                (_KNOWLEDGE, "knowledge_result", {"statistical", "model"}),
            ):
                both = "*".join(
                    self.is_class(role, {name: self.at(name, each) for name in _INPUTS[:3]}) for each in rows
                )
                self.out.formula(
                    row, column, both, int({source.source_class for source in sources} <= classes), "quiet"
                )

    def write_chart(self) -> None:
        chart = self.out.book.add_chart({"type": "bar"})
        names, shares = (f"=VMEA!{self.over(role, _HEADING_ROW + 1, self.total_row - 1)}" for role in ("name", "share"))
        chart.add_series({"categories": names, "values": shares, "fill": {"color": "#3f90da"}, "gap": 40})
        chart.set_title({"name": "Shares of the variance", "name_font": {"size": 12}})
        chart.set_y_axis({"reverse": True})
        chart.set_x_axis({"num_format": "0%"})
        chart.set_legend({"none": True})
        chart.set_size({"width": 620, "height": min(120 + 20 * (self.total_row - _HEADING_ROW), 900)})
        self.out.sheet.insert_chart(self.settings_row - 1, _KNOWLEDGE if self.document.correlations else 6, chart)


def table_workbook(document: TableDocument, result: TableResult, reservation: str = "") -> bytes:
    """A reservation takes the place of the verdict, which the sheet would otherwise work out from stale values."""
    writer = _Writer(document, result)
    writer.write_table()
    out, cells = writer.out, {}
    for row, (label, value) in enumerate([SETTINGS, *writer.settings.items()], writer.settings_row):
        is_heading = row == writer.settings_row
        out.put(row, 1, label, "band" if is_heading else "")
        out.put(row, 2, value, "band" if is_heading else "left" if isinstance(value, str) else "input left")
        cells[label] = f"$B${row}"
    if document.level != "basic":
        writer.write_correlations()
        figures_row = writer.pairs_row + len(document.correlations) + 2
        write_margin(
            out, document, result, cells, writer.at("uncertainty", writer.total_row), (_VERDICT_ROW, figures_row)
        )
    if reservation:
        out.put(_VERDICT_ROW, 1, reservation, "title")
    writer.write_chart()
    return out.close()
