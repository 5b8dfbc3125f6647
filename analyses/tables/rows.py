"""A sheet arranged for its page: groups of rows, with every figure already in words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from analyses.common.cells import Cell
from analyses.core.formatting import percent, significant
from analyses.core.table import document
from analyses.core.table.charts import source_colours
from analyses.core.table.reading import class_columns, class_totals, score_text
from analyses.core.table.results import SourceResult, Totals
from analyses.core.table.sizes import SizeMethod
from analyses.projects.dependences import Dependence
from analyses.tables.models import Source
from analyses.tables.sheets import Sheet


@dataclass(frozen=True)
class Row:
    source: Source
    outcome: SourceResult
    colour: str
    cells: dict[str, Cell]
    size_basis: str  # given when the size comes from a method or a distribution
    hint: str
    figures: list[str]
    dependence: Dependence | None


@dataclass(frozen=True)
class Group:
    name: str
    figures: list[str]
    rows: list[Row]


def total_figures(totals: Totals, share: float | None, level: str) -> list[str]:
    if level == "basic":
        return [significant(totals.total), score_text(totals.variance), percent(share)]
    return [*class_totals(totals), significant(totals.total), percent(share)]


def _figures(outcome: SourceResult, level: str) -> list[str]:
    if level == "basic":
        return [score_text(outcome.uncertainty), score_text(outcome.variance), percent(outcome.share)]
    return [*class_columns(outcome), significant(outcome.uncertainty), percent(outcome.share)]


def _number(value: float | None, level: str) -> str:
    return score_text(value) if level == "basic" else significant(value)


def hint_text(source: Source) -> str:
    if not (hint := source.hint):
        return ""
    sensitivity, size = (_number(hint[name], hint["level"]) for name in ("sensitivity", "size"))
    if hint["level"] == "basic":
        return f"Scored {sensitivity} for sensitivity, {size} for size"
    return f"Enhanced: c = {sensitivity}, s = {size}"


def size_basis(source: document.Source) -> str:
    if source.variable:
        return source.variable.summary()
    return source.size.basis() if isinstance(source.size, SizeMethod) else ""


def grouped_rows(sheet: Sheet, dependences: Sequence[Dependence]) -> list[Group]:
    resting = {each.part: each for each in dependences}
    level, result, colours = sheet.table.level, sheet.result, source_colours(sheet.result)

    def row(position: int) -> Row:
        given, outcome = sheet.document.sources[position], result.sources[position]
        values = {
            "name": given.name,
            "class": given.source_class,
            "sensitivity": outcome.sensitivity,
            "size": outcome.size,
            "t": given.t,
        }
        return Row(
            source=sheet.sources[position],
            outcome=outcome,
            colour=colours[position],
            cells={
                name: Cell.of(value, score_text if level == "basic" else significant) for name, value in values.items()
            },
            size_basis=size_basis(given),
            hint=hint_text(sheet.sources[position]),
            figures=_figures(outcome, level),
            dependence=resting.get(sheet.sources[position].pk),
        )

    return [
        Group(group.name, total_figures(group, group.share, level), [row(position) for position in members])
        for group, members in zip(result.groups, sheet.document.groups().values(), strict=True)
    ]


def sheet_context(sheet: Sheet, dependences: Sequence[Dependence] = ()) -> dict[str, Any]:
    """What `tables/sheet.html` needs."""
    result = sheet.result
    groups = grouped_rows(sheet, dependences)
    return {
        "table": sheet.table,
        "result": result,
        "groups": groups,
        "has_groups": any(group.name for group in groups),
        "so_far": total_figures(result.so_far, None, result.level) if result.so_far else None,
        "totals": total_figures(result, 1 if result.total else None, result.level),
    }
