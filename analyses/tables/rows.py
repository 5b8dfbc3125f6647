"""A sheet arranged for its page: groups of rows, with every figure already in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import Count
from django.http import HttpRequest

from analyses.attachments.listing import attached_to_rows
from analyses.common.cells import Cell
from analyses.common.patches import patched_body, whole_body
from analyses.core.formatting import percent, significant
from analyses.core.table import document
from analyses.core.table.charts import source_colours
from analyses.core.table.reading import class_columns, class_totals, score_text
from analyses.core.table.results import SourceResult, Totals
from analyses.core.table.sizes import SizeMethod
from analyses.projects.dependences import Dependence
from analyses.review.findings import open_on_rows
from analyses.tables.models import Source, Table
from analyses.tables.sheets import Sheet


@dataclass
class Row:
    """Its words are made when they are asked for, since an open page needs only the rows that have changed."""

    sheet: Sheet
    stored: dict[str, Any]
    given: document.Source
    outcome: SourceResult
    level: str
    colour: str
    dependence: Dependence | None
    comments: int = 0
    open_findings: int = 0
    attachments: int = 0

    @cached_property
    def source(self) -> Source:
        return self.sheet.source_of(self.stored)

    @property
    def id(self) -> str:
        return f"source-{self.stored['id']}"

    @property
    def facts(self) -> Any:
        outcome, rests = self.outcome, self.dependence
        figures = (outcome.label, outcome.sensitivity, outcome.size, outcome.t, outcome.uncertainty)
        basis = rests and (rests.on.get_absolute_url(), rests.on.name, rests.doubt, rests.review)
        counts = self.comments, self.open_findings, self.attachments
        return self.given, figures, self.stored["hint"], self.colour, counts, basis

    @property
    def share(self) -> str:
        return percent(self.outcome.share)

    @property
    def figures(self) -> list[str]:
        outcome = self.outcome
        if self.level == "basic":
            return [score_text(outcome.uncertainty), score_text(outcome.variance), self.share]
        return [*class_columns(outcome), significant(outcome.uncertainty), self.share]

    @property
    def cells(self) -> dict[str, Cell]:
        values = {
            "name": self.given.name,
            "class": self.given.source_class,
            "sensitivity": self.outcome.sensitivity,
            "size": self.outcome.size,
            "t": self.given.t,
        }
        rounded = score_text if self.level == "basic" else significant
        return {name: Cell.of(value, rounded) for name, value in values.items()}

    @cached_property
    def size_basis(self) -> str:
        """Given when the size comes from a method or a distribution."""
        return size_basis(self.given)

    @property
    def hint(self) -> str:
        return hint_text(self.source)


@dataclass(frozen=True)
class Group:
    name: str
    figures: list[str]
    rows: list[Row]

    @property
    def id(self) -> str:
        return f"group-{self.rows[0].stored['id']}"

    @property
    def facts(self) -> Any:
        return self.name, self.figures[:-1]

    @property
    def share(self) -> str:
        return self.figures[-1]


def total_figures(totals: Totals, share: float | None, level: str) -> list[str]:
    if level == "basic":
        return [significant(totals.total), score_text(totals.variance), percent(share)]
    return [*class_totals(totals), significant(totals.total), percent(share)]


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


def comment_counts(table: Table) -> dict[int, int]:
    """By the id of each source that has any."""
    commented = table.live_sources().filter(comments__isnull=False, comments__deleted_at=None)
    return dict(commented.order_by().values_list("id").annotate(Count("comments")))


def grouped_rows(sheet: Sheet, dependences: Sequence[Dependence], comments: Mapping[int, int]) -> list[Group]:
    resting = {each.part: each for each in sorted(dependences, key=lambda each: bool(each.doubt))}  # a doubt wins
    findings, attached = open_on_rows(sheet.table.pk, "source"), attached_to_rows(sheet.table.pk, "source")
    level, result, colours = sheet.table.level, sheet.result, source_colours(sheet.result)

    def row(position: int) -> Row:
        stored, given = sheet.rows[position], sheet.document.sources[position]
        pk, outcome = stored["id"], result.sources[position]
        counts = comments.get(pk, 0), findings[pk], attached[pk]
        return Row(sheet, stored, given, outcome, level, colours[position], resting.get(pk), *counts)

    return [
        Group(group.name, total_figures(group, group.share, level), [row(position) for position in members])
        for group, members in zip(result.groups, sheet.document.groups().values(), strict=True)
    ]


def sheet_context(
    sheet: Sheet,
    dependences: Sequence[Dependence] = (),
    request: HttpRequest | None = None,
    comments: Mapping[int, int] | None = None,
) -> dict[str, Any]:
    """What `tables/sheet.html` needs. With a request, rows that its page holds already are left out."""
    table, result = sheet.table, sheet.result
    groups = grouped_rows(sheet, dependences, comments or {})
    has_groups = any(group.name for group in groups)
    lines: list[Group | Row] = []
    for group in groups:
        lines += [group, *group.rows] if has_groups else group.rows
    if request:
        layout = (table.pk, table.level, table.user_role)
        body = patched_body(request, lines, layout=layout, last_cells=[line.share for line in lines])
    else:
        body = whole_body(lines)
    return {
        "table": table,
        "result": result,
        "groups": groups,
        "body": body,
        "so_far": total_figures(result.so_far, None, result.level) if result.so_far else None,
        "totals": total_figures(result, 1 if result.total else None, result.level),
    }
