"""A VMEA table from the rows of a sheet."""

import json
import math
from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.budget_columns import free_the_numbers
from analyses.core.exchange.inclusion import rows_left_out
from analyses.core.exchange.qualifiers import coverage_in_heading
from analyses.core.exchange.reading import Choices, RowReading
from analyses.core.exchange.table_columns import CROSSED, DIVIDING, INPUTS, RESULTS, ROLES, class_named, is_crossed
from analyses.core.exchange.table_rows import Line, sort_rows
from analyses.core.exchange.table_settings import read_correlations, read_settings
from analyses.core.exchange.table_sizes import Sizes
from analyses.core.exchange.table_totals import ROUNDING_OF_INPUTS, check_totals, closes_as_budget, closing_rows
from analyses.core.formatting import significant
from analyses.core.sheets.numbers import has_percent_sign
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import evaluate_table, size_and_t
from analyses.core.table.results import TableResult, Totals
from analyses.core.table.sides import SIDES
from analyses.core.validation import validate

_CLASSES = {"scatter": "Scatter", "statistical": "Statistical", "model": "Model", "none": "No class"}
_MOST_DISAGREEMENTS = 5


def read_table(body: Body, choices: Choices, name: str) -> None:
    reading = body.reading
    numeric = (*INPUTS, *DIVIDING, *RESULTS)
    if set(DIVIDING) & set(choices.columns.values()):
        free_the_numbers(
            body, [each for each in body.columns if choices.columns.get(each.letter, each.role) in numeric]
        )
    repeatable = (
        "rationale",
        "uncertainty",
        *["unit"] * all(_has_role(body, choices, each) for each in ("size", "quoted")),
    )
    body.settle_columns(choices, ROLES, numeric=numeric, repeatable=repeatable)
    sizes = Sizes(body, choices)
    if column := body.column("t"):
        column.in_percent = False
    title = next(iter(list(body.titles())), name)
    if not body.column("name"):
        body.refuse(body.header.bottom or 1, None, "No column holds the names of the sources.")
    lines = (
        sort_rows(body, closing_rows(body) if sizes.is_budget or closes_as_budget(body) else None)
        if body.column("name")
        else [Line(row, "left-out", reason="It has no name.") for row in body.rows]
    )
    out = rows_left_out(body, [line.row for line in lines if line.use == "source"], choices)
    lines = [Line(line.row, "left-out", reason=out[line.row]) if line.row in out else line for line in lines]
    sources = [line.row for line in lines if line.use == "source"]
    body.settle_codes("class", sources, choices, _CLASSES, class_named)
    numbers = sizes.read(sources, choices)
    read = [
        body.record(line.row, "row", values=_source(body, line, numbers[line.row]))
        if line.use == "source"
        else body.record(line.row, "group" if line.use == "group" else "left-out", line.reason)
        for line in lines
    ]
    rows = [row for row in read if row.use == "row"]
    if all(order := [body.figure(row.number, "order", quietly=True) for row in rows]):
        rows = [
            row for _, row in sorted(zip(order, rows, strict=True), key=lambda pair: pair[0].value if pair[0] else 0)
        ]
    body.mention_columns((*INPUTS, "quoted"))
    _warn_of_bare_percentages(body, rows)
    settings = read_settings(body)
    if body.sections.correlations is not None:
        settings["correlations"] = read_correlations(body, rows)
    reading.own_numbers = [
        int(each.value) if (each := body.figure(row.number, "order", quietly=True)) else 0 for row in rows
    ]
    reading.header_keys = set(settings)
    reading.row_keys = {role for role in (*INPUTS, "unit", "rationale", "class", "group", "side") if body.column(role)}
    reading.row_keys |= {"class"} if any(map(body.column, CROSSED)) else set()
    reading.row_keys |= {"group"} if any(line.use == "group" for line in lines) else set()
    reading.row_keys |= {"variable", "shape"} if body.column("method") else set()
    reading.row_keys |= {"size"} if sizes.is_budget else set()
    reading.row_keys |= {"unit"} if any(row.values["unit"] for row in rows) else set()
    reading.own_level = settings.get("level", "")
    level = choices.level or settings.get("level") or _level(body, rows, is_budget=sizes.is_budget)
    if level == "basic":
        for row in rows if body.column("distribution") else ():
            row.values["shape"] = None
    elif body.column("distribution"):
        reading.row_keys.add("shape")
    data = {"name": title[:200], **settings, "level": level, "sources": [row.values for row in rows]}
    if document := body.finish(TableDocument, data, "sources", rows):
        _compare_results(body, sizes, lines, rows, evaluate_table(document))


def _has_role(body: Body, choices: Choices, role: str) -> bool:
    return any(choices.columns.get(column.letter, column.role) == role for column in body.columns)


def _source(body: Body, line: Line, numbers: dict[str, Any]) -> dict[str, Any]:
    row = line.row
    values = {**numbers, "t": body.number(row, "t")}
    if values["t"] == 1 and not body.sections.is_own:
        values["t"] = None
    return {
        "name": line.name,
        "group": line.group,
        "class": _class(body, row),
        "rationale": body.text(row, "rationale"),
        **({"side": _side(body, row)} if body.column("side") else {}),
        **values,
        **_method(body, row, values),
    }


def _side(body: Body, row: int) -> str | None:
    text = body.text(row, "side")
    if text and text.casefold() not in SIDES:
        body.refuse(row, body.column("side"), f"{quote(text)} is no side. Give strength, load or both.")
        return None
    return text.casefold() or None


def _class(body: Body, row: int) -> str | None:
    found: set[str] = set()
    if (column := body.column("class")) and (text := body.text(row, "class")) in column.codes:
        if not column.codes[text]:
            body.refuse(row, column, f"{quote(text)} is no class. Give scatter, statistical or model.")
        found |= {column.codes[text]} - {"", "none"}
    for role in CROSSED:
        try:
            found |= {role} if is_crossed(body.cell(row, role)) else set()
        except Refused as refusal:
            body.refuse(row, body.column(role), str(refusal))
    if len(found) > 1:
        body.refuse(row, None, "This source is marked with more than one class. Split it, or keep one mark.")
    return found.pop() if len(found) == 1 else None


def _method(body: Body, row: int, values: dict[str, Any]) -> dict[str, Any]:
    """An export has each size's method beside it, which holds for as long as nobody types over the size."""
    if not (column := body.column("method")) or not body.cell(row, "method"):
        return {}
    text = "".join(cell.text for number, cell in sorted(body.sheet.rows[row].items()) if number >= column.number)
    try:
        method = {**json.loads(text)}
        sampling = {key: method.pop(key) for key in ("variable", "sampled_as") if key in method}
        sampling["shape"] = sampling.pop("sampled_as", None)
        size, t = size_and_t(validate(Source, {"name": "-", "size": method or None, **sampling}))
    except (ValueError, TypeError, RecursionError):
        body.refuse(row, column, "This is no size method. Clear the cell to use the size as it stands.")
        return {}
    is_unchanged = size is not None and math.isclose(size, values["size"] or 0, rel_tol=1e-9)
    if "variable" in sampling:
        if values["size"] is not None and not is_unchanged:
            body.refuse(row, column, "The size has been changed. A variable has it from this distribution.")
        return {**sampling, "sensitivity": None, "size": None}
    if not method:
        return sampling
    if values["size"] is None or not is_unchanged:
        body.warn(row, column, "The size has been changed, so its method is dropped.")
        return sampling
    is_own_t = t != 1 and math.isclose(t, values["t"] or 0, rel_tol=1e-9)
    return {**sampling, "size": method, "t": None if is_own_t else values["t"] or (None if t == 1 else 1)}


def _warn_of_bare_percentages(body: Body, rows: list[RowReading]) -> None:
    column = body.column("size")
    if not column or column.in_percent or body.sections.is_own:
        return
    bare = [row for row in rows if not has_percent_sign(body.cell(row.number, "size"))]
    for row in bare:
        size, unit = row.values["size"], row.values["unit"]
        if isinstance(size, float) and (unit == "%" or (size >= 1 and not unit and len(bare) < len(rows))):
            cause = "The unit has a percent sign" if unit else "Other sizes have a percent sign"
            body.warn(row.number, column, f"{cause}. This cell has none, so it is {size:g} and not {size:g} %.")


def _level(body: Body, rows: list[RowReading], *, is_budget: bool) -> str:
    numbers = [row.values[key] for row in rows for key in INPUTS[:2] if row.values[key] is not None]
    headings = (
        " ".join(column.heading for column in body.columns if column.role in INPUTS).replace("–", "-").replace(" ", "")
    )
    is_physical = is_budget or any(row.values["t"] or has_percent_sign(body.cell(row.number, "size")) for row in rows)
    if "1-10" in headings or (not is_physical and all(number in range(11) for number in numbers)):
        level, reason = (
            "basic",
            "its headings say 1–10"
            if "1-10" in headings
            else "all sensitivities and sizes are whole numbers from 0 to 10",
        )
    elif body.column("t") or any(row.values["class"] for row in rows):
        level, reason = "probabilistic", "it has classes or t, and values that are no scores"
    else:
        level, reason = "enhanced", "it has values that are no scores, and neither classes nor t"
    body.reading.notes.append(f"Read as {'an' if level == 'enhanced' else 'a'} {level} table, since {reason}.")
    return level


def _compare_results(body: Body, sizes: Sizes, lines: list[Line], rows: list[RowReading], result: TableResult) -> None:
    expected: dict[int, dict[str, float | None]] = {}
    for row, source in zip(rows, result.sources, strict=True):
        own = dict.fromkeys(("uncertainty", "scatter_result", "knowledge_result"), source.uncertainty)
        own |= {"sensitivity": source.sensitivity} if row.values.get("variable") else {}
        expected[row.number] = {**own, "variance": source.variance, "share": source.share if result.complete else None}
    groups: dict[str, Totals] = {group.name: group for group in result.groups if group.name}
    for line in (line for line in lines if line.use in ("total", "group")):
        is_whole = line.reason == "It is the total."
        if totals := result if is_whole else groups.get(line.group if line.use == "total" else line.name):
            classes = (
                {"scatter_result": totals.scatter, "knowledge_result": totals.knowledge}
                if totals.scatter or totals.knowledge
                else {}
            )
            size = {} if body.figure(line.row, "sensitivity", quietly=True) else {"size": totals.total}
            expected[line.row] = {"uncertainty": totals.total, "variance": totals.variance, **classes, **size}
    found = [
        (row, role, value)
        for row, values in sorted(expected.items())
        for role, value in values.items()
        if value is not None and not _agrees(body, sizes, row, role, value)
    ]
    for number, role, value in found[:_MOST_DISAGREEMENTS]:
        shown = body.cell(number, role).shown
        body.warn(
            number,
            body.column(role),
            f"The file has {shown[:12]}, but its inputs give {significant(value, 4)}, which is used.",
        )
    if result.complete and result.total is not None and not body.sections.is_own:
        sources = {row.number for row in rows}
        checked = [row for row in expected.keys() - sources if any(body.cell(row, role) for role in expected[row])]
        check_totals(body, sizes, result.total, sources=sources, checked=checked)
    if len(found) > _MOST_DISAGREEMENTS:
        body.reading.warnings.append(
            f"{len(found) - _MOST_DISAGREEMENTS:,} more of the file's results disagree with its inputs."
        )


def _agrees(body: Body, sizes: Sizes, row: int, role: str, value: float) -> bool:
    figure = body.figure(row, role, quietly=True)
    if figure is None or (figure.value == 0 and role.endswith("_result")):
        return True
    slack = 0.0 if body.reading.document.level == "basic" else ROUNDING_OF_INPUTS
    scales = (1, 100) if role == "share" else sizes.scales_to(row, role) if role == "uncertainty" else (1,)
    if role == "uncertainty" and (column := body.column(role)):
        value *= coverage_in_heading(column.heading) or 1
    stated = abs(figure.value) if role == "uncertainty" else figure.value  # a budget keeps the sensitivity's sign
    return any(
        abs(stated - scale * value) <= 0.5001 * figure.step + (slack + 1e-9) * abs(scale * value) for scale in scales
    )
