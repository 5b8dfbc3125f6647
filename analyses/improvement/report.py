"""A table's room, scenarios, plan and progress, as blocks of its report."""

from analyses.core.blocks import Block, Bullets, Callout, Column, Facts, Figure, Grid, Heading, Paragraph, Row
from analyses.core.errors import Refused
from analyses.core.formatting import significant
from analyses.core.improvement.more_tests import more_tests_grid
from analyses.core.improvement.plans import money, plan_chart
from analyses.core.improvement.room import room_in_words, room_of
from analyses.improvement.models import PlanAction
from analyses.improvement.planning import Planning
from analyses.improvement.progress import lineage_of, progress_charts
from analyses.improvement.trials import Tried, gains_from_tests, try_all
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheet

MORE_TESTS = "If new tests scatter like those so far: t falls, and the uncertainty of a mean falls as 1/√n."


def _changes(each: Tried) -> str:
    return " ".join(
        filter(None, [each.proposal.description, f"{'; '.join(each.trial.changes)}." if each.trial else each.fault])
    )


def _scenarios(tried: list[Tried]) -> list[Block]:
    rows = [
        Row(
            [
                each.proposal.name,
                _changes(each),
                *(
                    (significant(each.trial.result.total), each.trial.result.verdict.sentence)
                    if each.trial
                    else ("", "")
                ),
            ]
        )
        for each in tried
    ]
    columns = [Column("Scenario", 2), Column("Changes", 4), Column("τ", numeric=True), Column("It would be", 4)]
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
        plan, reason = None, str(refusal)
    if not plan:
        return [Heading("The cheapest way to approval"), Paragraph(reason), grid]
    callout = Callout(plan.verdict.status, plan.verdict.sentence, plan.verdict.detail)
    return [
        Heading("The cheapest way to approval"),
        callout,
        *([Bullets(planning.warnings)] if planning.warnings else []),
        grid,
        Figure(plan_chart(planning.sheet.document, plan)),
    ]


def improvement_blocks(pk: int) -> list[Block]:
    sheet = load_sheet(Table.objects.select_related("concept").get(pk=pk))
    if sheet.table.level == "basic" or not sheet.result.complete:
        return []
    blocks: list[Block] = [
        Heading("Room for change"),
        Facts(room_in_words(room_of(sheet.document, sheet.result), sheet.result)),
    ]
    blocks += [*_scenarios(try_all(sheet, sheet.table.scenarios.all())), *_plan(Planning(sheet))]
    if gains := gains_from_tests(sheet):
        blocks += [Heading("What more tests would buy"), Paragraph(MORE_TESTS, quiet=True), more_tests_grid(gains)]
    return [*blocks, *map(Figure, progress_charts(lineage_of(sheet.table)))]
