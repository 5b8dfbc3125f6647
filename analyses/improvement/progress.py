"""τ and the verdict over a project's life."""

from collections.abc import Sequence
from datetime import timedelta

from analyses.core.charts import GREY, PALETTE, Axis, Chart, Plot, Style, Trace
from analyses.core.fields import LARGEST
from analyses.core.formatting import significant
from analyses.core.improvement.margins import Standing
from analyses.core.wording import MET, NOT_MET
from analyses.improvement.models import Snapshot
from analyses.projects.models import Change
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheets

_MOST_POINTS = 500
_MARKS: dict[str, tuple[str, str, Style]] = {
    Snapshot.Status.NOT_APPROVED: (NOT_MET, PALETTE[2], "open"),
    Snapshot.Status.APPROVED: (MET, "#1a8a4a", "points"),
    Snapshot.Status.NO_VERDICT: ("No verdict", GREY, "points"),
}


def take_snapshots(changes: Sequence[Change]) -> None:
    first = {each.study_id or 0: each for each in reversed(changes) if each.subject_type in ("table", "source")}
    for sheet in load_sheets(Table.objects.filter(pk__in=first).exclude(level="basic")) if first else ():
        standing, change = Standing.of(sheet.document, sheet.result), first[sheet.table.pk]
        figures = {"status": standing.status, "total": standing.total, "spare": standing.spare}
        is_storable = standing.total is not None and max(standing.total, abs(standing.spare or 0)) <= LARGEST
        if is_storable and sheet.table.snapshots.values(*figures).last() != figures:
            cause = f"{change.actor_name} {change.action} {change.subject_name}"
            Snapshot.objects.create(table=sheet.table, at=change.at, cause=cause, **figures)


def lineage_of(table: Table) -> list[Table]:
    """The table, after the one that it was promoted from."""
    return [*Table.objects.filter(pk=table.parent_id or 0).exclude(level="basic").select_related("concept"), table]


def _last_of_each_day(snapshots: list[Snapshot]) -> list[Snapshot]:
    """Each dated at the start of its day. None, if all are of one day."""
    last = {(each.at.date(), each.table_id): each for each in snapshots}
    for each in last.values():
        each.at = each.at.replace(hour=0, minute=0, second=0, microsecond=0)
    return list(last.values()) if len({day for day, _ in last}) > 1 else []


def _day_ticks(snapshots: list[Snapshot]) -> list[tuple[float, str]]:
    """Over a few days, an axis would choose times of day. Over more, it is left to choose."""
    first, days = snapshots[0].at, (snapshots[-1].at - snapshots[0].at).days
    moments = [first + timedelta(days=day) for day in range(0, days + 1, 2 if days > 4 else 1)] if days < 10 else []
    return [(each.timestamp(), f"{each:%Y-%m-%d}") for each in moments]


def progress_charts(tables: Sequence[Table], *, by_day: bool = False) -> list[Chart]:
    """None until something has moved. A report takes it `by_day`, since the order of one day's edits says nothing."""
    snapshots = list(Snapshot.objects.filter(table__in=tables).order_by("-id")[:_MOST_POINTS])[::-1]
    is_cut = len(snapshots) == _MOST_POINTS
    snapshots = _last_of_each_day(snapshots) if by_day else snapshots
    if len(snapshots) < 2:
        return []

    def trace(name: str, chosen: list[Snapshot], colour: str, style: Style) -> Trace:
        texts = [f"{each.at:%Y-%m-%d %H:%M} UTC, τ = {significant(each.total)}: {each.cause}" for each in chosen]
        seconds, totals = [each.at.timestamp() for each in chosen], [each.total for each in chosen]
        return Trace(name, seconds, totals, colour, style, texts)

    colours = [colour for colour in PALETTE if colour != PALETTE[2]]
    traces = [
        trace(
            table.full_name,
            [each for each in snapshots if each.table_id == table.pk],
            colours[number % len(colours)],
            "steps",
        )
        for number, table in enumerate(tables)
    ]
    traces += [
        trace(name, [each for each in snapshots if each.status == status], colour, style)
        for status, (name, colour, style) in _MARKS.items()
    ]
    when = "at the end of each day" if by_day else "at each change"
    caption = f"The verdict on the values that the table held, {when} that moved τ or the margin"
    caption += f", from the last {_MOST_POINTS} changes." if is_cut else "."
    return [
        Plot(
            "progress",
            "τ and the verdict over time",
            caption,
            Axis("Date", is_time=True, ticks=_day_ticks(snapshots)) if by_day else Axis("UTC", is_time=True),
            Axis("Total uncertainty τ"),
            traces,
        )
    ]
