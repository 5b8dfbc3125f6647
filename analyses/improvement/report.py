"""A table's room, scenarios, plan and progress, as blocks of its report."""

from collections import Counter, defaultdict
from collections.abc import Mapping

from analyses.core.blocks import Block, Bullets, Callout, Column, Facts, Figure, Grid, Heading, Paragraph, Row
from analyses.core.errors import Refused
from analyses.core.formatting import significant
from analyses.core.improvement.more_tests import MOST_SERIES, MoreTests, more_tests_grid
from analyses.core.improvement.plans import money, plan_chart
from analyses.core.improvement.room import room_of
from analyses.core.standing import ResultStanding
from analyses.core.wording import restated
from analyses.evidence.chain import LinkState, states_of
from analyses.evidence.models import Link
from analyses.improvement.models import PlanAction, Snapshot
from analyses.improvement.planning import Planning
from analyses.improvement.progress import lineage_of, progress_charts
from analyses.improvement.trials import Tried, gains_from_tests, room_as_shown, try_all
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheets

MORE_TESTS = "If new tests scatter like those so far: t falls, and the uncertainty of a mean falls as 1/√n."


def more_tests_note(gains: list[MoreTests]) -> str:
    return MORE_TESTS + f" At most {MOST_SERIES} series are listed, by falling share." * (len(gains) == MOST_SERIES)


def _changes(each: Tried) -> str:
    return f"{each.proposal.description} {each.account}".strip()


def _outcome(each: Tried, standing: ResultStanding) -> tuple[str, str]:
    if not each.trial:
        return "", ""
    shown = each.trial.shown(standing)
    verdict = shown.sentence if standing.is_current else f"{shown.words}. {shown.detail}"
    return significant(each.trial.result.total), verdict


def _scenarios(tried: list[Tried], standing: ResultStanding) -> list[Block]:
    rows = [Row([each.proposal.name, _changes(each), *_outcome(each, standing)]) for each in tried]
    columns = [Column("Scenario", 2), Column("Changes", 4), Column("τ", numeric=True), Column("Verdict", 4)]
    return [Heading("Scenarios"), Grid(columns, rows)] if rows else []


def _plan(planning: Planning) -> list[Block]:
    actions = {
        each.proposal.pk: (each.proposal, each) for each in planning.tried if isinstance(each.proposal, PlanAction)
    }
    rows = [
        Row(
            [
                action.name,
                money(action.cost),
                _changes(each),
                ", ".join(actions[pk][0].name for pk in action.excludes if pk in actions),
            ]
        )
        for action, each in actions.values()
    ]
    if not rows:
        return []
    grid = Grid(
        [Column("Action", 3), Column("Cost", 1.3, numeric=True), Column("Effect", 5), Column("Excludes", 2)], rows
    )
    try:
        plan, reason = (
            planning.plan,
            "The search is long, and has not been made since the table or the actions changed.",
        )
    except Refused as refusal:
        plan, reason = None, restated(str(refusal))
    if not plan:
        return [Heading("The cheapest way to meet the criterion"), Paragraph(reason), grid]
    shown, has_chart = planning.shown(plan), planning.actions and planning.standing.is_current
    return [
        Heading("The cheapest way to meet the criterion"),
        Callout(shown.status, shown.sentence, shown.detail),
        *([Bullets(planning.warnings)] if planning.warnings else []),
        grid,
        *([Figure(plan_chart(planning.sheet.document, plan))] if has_chart else []),
    ]


def improvement_sections(standings: Mapping[int, ResultStanding], *, is_short: bool = False) -> dict[int, list[Block]]:
    """For each of these studies that is a complete table. Only proposals and a past cost queries of their own.

    The short form has what the team has proposed, and the ways to improve only for a table that fails.
    """
    tables = Table.objects.filter(pk__in=standings).exclude(level="basic").select_related("concept")
    links = defaultdict(list)
    for state in states_of(Link.objects.filter(table__in=standings)):
        links[state.link.table_id].append(state)
    snapshots = Counter(Snapshot.objects.filter(table__in=standings).values_list("table", flat=True))
    sections = {}
    for sheet in load_sheets(tables.prefetch_related("scenarios", "plan_actions")):
        table = sheet.table
        if sheet.result.complete:
            sections[table.pk] = _improvements(Planning(sheet, standings[table.pk]), links[table.pk], is_short)
            if not is_short and (table.parent_id or snapshots[table.pk] > 1):
                sections[table.pk] += map(Figure, progress_charts(lineage_of(table), by_day=True))
    return sections


def _improvements(planning: Planning, links: list[LinkState], is_short: bool) -> list[Block]:
    sheet, standing = planning.sheet, planning.standing
    proposed = [*_scenarios(try_all(sheet, sheet.table.scenarios.all()), standing), *_plan(planning)]
    if is_short and sheet.result.verdict.status != "not-approved":
        return proposed
    blocks: list[Block] = [
        Heading("Room for change"),
        Facts(room_as_shown(room_of(sheet.document, sheet.result), sheet.result, standing)),
    ]
    blocks += proposed
    if gains := gains_from_tests(sheet, links):
        blocks += [Heading("What more tests would buy"), Paragraph(more_tests_note(gains), quiet=True)]
        blocks.append(more_tests_grid(gains, with_verdicts=standing.is_current))
    return blocks
