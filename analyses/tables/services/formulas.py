from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import Precondition
from analyses.core.table.linearisation import variables_of
from analyses.core.table.target import FormulaTarget
from analyses.projects.journal import writing
from analyses.tables.models import Table
from analyses.tables.services.sources import write_sources
from analyses.tables.sheets import Sheet, load_sheet


def set_target(
    *, table: Table, actor: User, values: Mapping[str, Any], precondition: Precondition, add_rows: bool
) -> None:
    """With `add_rows`, each name in a formula that no row has gets a row, to be judged.

    A blank row of that name becomes the variable. A judged one keeps its values, and the verdict says what to do.
    """
    with writing(table, actor, Table.editor) as (table, journal):
        journal.update(table, values, precondition)
        sheet = load_sheet(table)
        document = sheet.document
        if add_rows and isinstance(document.target, FormulaTarget):
            taken = {*variables_of(document), *(source.name for source in document.sources)}
            names = [name for name in document.target.parsed.variables if name not in taken]
            rows = [{"name": name, "variable": {"symbol": name}} for name in names]
            batch = {"create": rows, "update": _blank_namesakes(sheet, document.target)}
            write_sources(table=table, actor=actor, values=batch)


def _blank_namesakes(sheet: Sheet, target: FormulaTarget) -> list[dict[str, Any]]:
    wanted = set(target.parsed.variables) - set(variables_of(sheet.document))
    return [
        {"id": row["id"], "variable": {"symbol": row["name"]}}
        for row in sheet.rows
        if sheet.labels[row["id"]] in wanted
        and all(row[key] is None for key in ("sensitivity", "size", "shape", "variable"))
    ]
