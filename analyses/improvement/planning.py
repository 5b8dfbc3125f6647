"""The cheapest way to approval of a stored table: at once, or as a job if the search is long."""

import hashlib
import json
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from analyses.actions.models import Action as Entry
from analyses.actions.places import entries_at
from analyses.core.checks.work import basis_of
from analyses.core.errors import quote
from analyses.core.improvement.cheapest import Action, Search
from analyses.core.improvement.effects import Adjustment, Quantity
from analyses.core.improvement.margins import require_result
from analyses.core.improvement.plans import Plan, cheapest_plan
from analyses.core.standing import ResultStanding, ShownVerdict
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.core.work import Work
from analyses.improvement.models import PlanAction
from analyses.improvement.trials import Tried, standing_of, try_all
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet

_EFFORT_OF_A_PAGE = 8000


def _actions(described: list[dict[str, Any]]) -> list[Action]:
    return [
        Action(
            each["name"],
            each["cost"],
            [Adjustment(Quantity(what, row), to, factor) for what, row, to, factor in each["effects"]],
            frozenset(each["excludes"]),
        )
        for each in described
    ]


@dataclass(frozen=True)
class Planning:
    sheet: Sheet
    known_standing: ResultStanding | None = None  # from a caller that has evaluated the table already

    @cached_property
    def tried(self) -> list[Tried]:
        return try_all(self.sheet, self.sheet.table.plan_actions.all())

    @cached_property
    def entries(self) -> dict[int, Entry]:
        """Each action's entry in the project's register."""
        return entries_at(Entry.Place.PLAN, self.sheet.table.pk)

    @cached_property
    def standing(self) -> ResultStanding:
        return self.known_standing or standing_of(self.sheet)

    def shown(self, plan: Plan) -> ShownVerdict:
        """No plan is recommended for a table that is not current."""
        if self.standing.is_current:
            shown = self.standing.show(plan.verdict)
            is_exhausted = self.tried and plan.verdict.status == "incomplete"
            return replace(shown, sentence="No action is left to take.") if is_exhausted else shown
        own = self.standing.show(self.sheet.result.verdict)
        return replace(own, detail=f"Settle that first. {own.detail} A plan would rest on the same values.")

    @property
    def warnings(self) -> list[str]:
        return [f"{quote(each.proposal.name)} is left out. {each.fault}" for each in self.tried if each.fault]

    @cached_property
    def described(self) -> list[dict[str, Any]]:
        """The actions that fit the table and are neither applied nor dropped, as a job's inputs."""
        dropped = {pk for pk, entry in self.entries.items() if entry.state == entry.State.DROPPED}
        usable = [
            (each.proposal, each.adjustments)
            for each in self.tried
            if isinstance(each.proposal, PlanAction) and each.trial and each.proposal.pk not in dropped
        ]
        places = {action.pk: place for place, (action, _) in enumerate(usable)}
        return [
            {
                "name": action.name,
                "cost": action.cost,
                "effects": [[each.quantity.what, each.quantity.row, each.to, each.factor] for each in adjustments],
                "excludes": [places[pk] for pk in action.excludes if pk in places],
            }
            for action, adjustments in usable
        ]

    @property
    def actions(self) -> list[Action]:
        return _actions(self.described)

    @property
    def basis(self) -> str:
        return hashlib.sha256(json.dumps([basis_of(self.sheet.document), self.described]).encode()).hexdigest()

    def is_long(self) -> bool:
        require_result(self.sheet.document, verdict=True)
        return Search(self.sheet.document, self.actions).effort > _EFFORT_OF_A_PAGE

    @cached_property
    def plan(self) -> Plan | None:
        """None until a job has made a long search on the table and the actions as they are now."""
        if not self.is_long():
            return cheapest_plan(self.sheet.document, self.actions)
        done = self.sheet.table.jobs.filter(kind=PLAN.name, status=Job.Status.DONE, basis=self.basis)
        return next(map(Plan.model_validate, done.values_list("result", flat=True)[:1]), None)


def _work(job: Job) -> Work[Plan]:
    table, actions = validate(TableDocument, job.inputs["table"]), _actions(job.inputs["actions"])
    return Work(
        [1],
        lambda _, progress: cheapest_plan(table, actions, progress).model_dump_json().encode(),
        lambda outputs: Plan.model_validate_json(outputs[0]),
    )


PLAN = JobKind("plan", _work, lambda job: Planning(load_sheet(Table.objects.get(pk=job.study_id or 0))).basis)
