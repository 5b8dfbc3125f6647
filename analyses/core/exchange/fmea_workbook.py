"""A worksheet as a workbook, with live products and a chart."""

from analyses.core.exchange.fmea_columns import RESULTS
from analyses.core.exchange.layout import worksheet_cells, worksheet_headings, worksheet_settings
from analyses.core.exchange.sections import SETTINGS
from analyses.core.exchange.workbook import SheetWriter
from analyses.core.fmea.document import RATING_FIELDS, RATINGS, WorksheetDocument
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.sheets.cells import column_letter

_HEADING_ROW = 3
_ROWS_OF_A_TEMPLATE = 15


def worksheet_workbook(document: WorksheetDocument, result: WorksheetResult) -> bytes:
    out, headings = SheetWriter("FMEA"), worksheet_headings(document)
    letters = {role: column_letter(number) for number, role in enumerate(headings, 1)}
    out.put(1, 1, document.name, "title")
    out.sheet.freeze_panes(_HEADING_ROW, 0)
    modes = worksheet_cells(document, result)
    last = _HEADING_ROW + (len(modes) or _ROWS_OF_A_TEMPLATE)
    for column, (role, title) in enumerate(headings.items(), 1):
        out.put(_HEADING_ROW, column, title, "heading")
        out.sheet.set_column(column - 1, column - 1, 11 if role in (*RATING_FIELDS, *RESULTS, "identifier") else 22)
        for row, mode in enumerate(modes or [{}] * _ROWS_OF_A_TEMPLATE, _HEADING_ROW + 1):
            if role in RESULTS:
                names = RATINGS if role.startswith("rpn") else RATINGS[:2]
                cells = [f"{letters[name + '_after' * role.endswith('_after')]}{row}" for name in names]
                out.formula(
                    row,
                    column,
                    f'IF(COUNT({",".join(cells)})={len(cells)},{"*".join(cells)},"")',
                    mode.get(role),
                    "wrapped",
                )
            else:
                out.put(row, column, mode.get(role), "input wrapped")
    for row, setting in enumerate([SETTINGS, *worksheet_settings(document).items()], last + 2):
        for column, value in enumerate(setting, 1):
            out.put(row, column, value, "band" if row == last + 2 else "left")

    chart, measure = out.book.add_chart({"type": "bar"}), "rpn" if document.layout == "fmea" else "criticality"
    for role, colour in ((measure, "#3f90da"), (f"{measure}_after", "#ffa90e")):
        categories, values = (
            f"=FMEA!${letters[key]}${_HEADING_ROW + 1}:${letters[key]}${last}" for key in ("name", role)
        )
        chart.add_series(
            {"name": headings[role], "categories": categories, "values": values, "fill": {"color": colour}}
        )
    chart.set_y_axis({"reverse": True})
    out.sheet.insert_chart(last + 1, 3, chart)
    return out.close()
