"""The outcome of the search for the cheapest way to approval, in words and as a chart."""

from collections.abc import Sequence

import numpy as np
from pydantic import Field

from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.formatting import listed, significant
from analyses.core.improvement.cheapest import Action, Front, Search, positions_in, with_actions
from analyses.core.improvement.margins import Standing, margin, margin_title, require_result
from analyses.core.kinds import Outcome, Verdict
from analyses.core.table.document import TableDocument
from analyses.core.work import Progress, unwatched

_MOST_STEPS = 200


class Step(Outcome):
    actions: list[str]
    cost: float
    spare: float = Field(description="δ less the δ that would just pass.")


class Choice(Standing):
    actions: list[str]
    cost: float


class Plan(Outcome):
    verdict: Verdict
    cheapest: Choice | None = Field(description="The cheapest set that passes; null if none does.")
    best: Choice = Field(description="The set with the most margin, whatever it costs.")
    steps: list[Step] = Field(description="The most margin for each cost; thinned to about 200.")


def money(cost: float) -> str:
    return f"{cost:,.2f}".removesuffix(".00")


def _verdict(cheapest: Choice | None, best: Choice, *, has_actions: bool) -> Verdict:
    if cheapest and not cheapest.actions:
        return Verdict(
            status="approved", sentence="The design passes as it is, with no action.", detail=cheapest.sentence
        )
    if cheapest:
        sentence = f"The cheapest way to approval costs {money(cheapest.cost)}: {listed(cheapest.actions, 60)}."
        return Verdict(
            status="no-verdict",
            sentence=sentence,
            detail=f"It would give τ = {significant(cheapest.total)}. {cheapest.sentence}",
        )
    if not has_actions:
        return Verdict(status="incomplete", sentence="No action is listed yet.", detail=best.sentence)
    closest = (
        f"Closest, for {money(best.cost)}: {listed(best.actions, 60)}."
        if best.actions
        else "None of them gains any margin."
    )
    return Verdict(
        status="not-approved", sentence="No set of these actions passes.", detail=f"{closest} {best.sentence}"
    )


def cheapest_plan(table: TableDocument, actions: Sequence[Action], progress: Progress = unwatched) -> Plan:
    scale = abs(require_result(table, verdict=True).nominal or 0) + 1
    front: Front = Search(table, actions).front(progress)

    def chosen(index: int) -> list[Action]:
        return [actions[position] for position in positions_in(int(front.masks[index]))]

    def choice(index: int) -> Choice:
        standing = Standing.of(with_actions(table, chosen(index)))
        return Choice(actions=[each.name for each in chosen(index)], cost=front.costs[index], **dict(standing))

    # The table's own verdict has the last word on a set that passes by a rounding error.
    passing = np.flatnonzero(front.gains >= -1e-9 * scale).tolist()
    if table.requirement.code and passing and choice(passing[-1]).status != "approved":
        passing = passing[:1]  # the code check bars them all
    cheapest = next((found for found in map(choice, passing) if found.status == "approved"), None)
    shown = sorted({*np.linspace(0, len(front.costs) - 1, _MOST_STEPS).round().astype(int).tolist(), *passing[:1]})
    best = choice(len(front.costs) - 1)
    return Plan(
        verdict=_verdict(cheapest, best, has_actions=bool(actions)),
        cheapest=cheapest,
        best=best,
        steps=[
            Step(actions=[each.name for each in chosen(index)], cost=front.costs[index], spare=front.gains[index])
            for index in shown
        ],
    )


def plan_chart(table: TableDocument, plan: Plan) -> Plot:
    costs, margins = [step.cost for step in plan.steps], [margin(table, step.spare) for step in plan.steps]
    texts = [f"{money(step.cost)}: {listed(step.actions, 4) or 'no action'}" for step in plan.steps]
    traces = [
        Trace(
            "The VMEA's margin is met" if table.requirement.code else "Passes",
            [0, costs[-1] or 1],
            [margin(table, 0)] * 2,
            GREY,
            "dashed",
        ),
        Trace("Most for the money", costs, margins, PALETTE[0], "steps"),
        Trace("Sets of actions", costs, margins, PALETTE[0], "points", texts),
    ]
    if plan.cheapest:
        traces.append(
            Trace(
                "Cheapest that passes",
                [plan.cheapest.cost],
                [margin(table, plan.cheapest.spare or 0)],
                PALETTE[2],
                "open",
            )
        )
    return Plot(
        "cost",
        "Cost against margin",
        "Each point is the best set of actions for its cost.",
        Axis("Cost"),
        Axis(margin_title(table)),
        traces,
    )
