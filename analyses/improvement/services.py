from collections.abc import Mapping
from itertools import count
from typing import Any, TypeVar

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.actions.places import follow
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed, significant
from analyses.core.improvement.cheapest import MAX_ACTIONS
from analyses.core.improvement.effects import (
    Alteration,
    Effect,
    Quantity,
    alterations,
    alterations_by_turns,
    changes_of,
    new_values,
    with_units,
)
from analyses.core.improvement.margins import require_result
from analyses.core.improvement.plans import money
from analyses.core.validation import validate
from analyses.improvement.models import PlanAction, Proposal, Scenario
from analyses.improvement.planning import PLAN, Planning
from analyses.improvement.trials import try_all
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, check_version, writing
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet

Proposed = TypeVar("Proposed", bound=Proposal)


def _siblings(proposal: Proposal) -> Any:
    return type(proposal)._default_manager.filter(table=proposal.table_id, deleted_at=None).exclude(pk=proposal.pk)  # type: ignore[misc]


def _check_among_siblings(proposal: Proposal) -> None:
    if _siblings(proposal).filter(name=proposal.name).exists():
        raise Refused.because(f"The table already has a {proposal.noun} called {quote(proposal.name)}.", "name")
    if _siblings(proposal).count() >= MAX_ACTIONS:
        raise Refused.because(f"A table holds at most {MAX_ACTIONS} {proposal.noun}s.")


def _settle(journal: Journal, proposal: Proposal, table: Table) -> None:
    _check_among_siblings(proposal)
    if not proposal.applied_at:
        require_result((sheet := load_sheet(table)).document)
        proposal.tried_on(sheet)
    if not isinstance(proposal, PlanAction):
        return
    if unknown := set(proposal.excludes) - set(table.plan_actions.exclude(pk=proposal.pk).values_list("pk", flat=True)):
        raise Refused.because(f"The table has no other action {min(unknown)}.", "excludes")
    for other in _siblings(proposal):  # an exclusion holds both ways, and shows on both
        if (other.pk in proposal.excludes) != (proposal.pk in other.excludes):
            journal.update(other, {"excludes": sorted(set(other.excludes) ^ {proposal.pk})})


def _with_units(sheet: Sheet, effects: list[dict[str, Any]]) -> list[dict[str, Any]]:
    require_result(sheet.document)
    return with_units([validate(Effect, each) for each in effects], sheet.document, sheet.positions)


def _effects_after(proposal: Scenario | PlanAction, values: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The stored effects, sent again without their units, are still the stored ones."""
    before = proposal.values()
    sent = proposal.checked(proposal.merged(before, values)).model_dump(mode="json")["effects"]
    stored: list[dict[str, Any]] = before["effects"]
    is_same = sent in (stored, [each | {"unit": None} for each in stored])
    return stored if is_same else _with_units(load_sheet(proposal.table), sent)


def propose(*, kind: type[Proposed], table: Table, actor: User, values: Mapping[str, Any]) -> Proposed:
    with writing(table, actor, kind.editor) as (table, journal):
        proposal = kind(table=table)
        proposal.assign(values)
        proposal.effects = _with_units(load_sheet(table), proposal.values()["effects"])
        proposal.save()
        _settle(journal, proposal, table)
        journal.created(proposal)
    return proposal


def _take_new_effects(proposal: Scenario | PlanAction) -> None:
    """A scenario becomes another one, which is not applied and stands for no actions."""
    if isinstance(proposal, Scenario):
        proposal.actions.clear()
        proposal.applied_at, proposal.alterations = None, []
        proposal.save()
    elif proposal.applied_at:
        raise WrongState(f"{quote(proposal.name)} is done, so its effects stay as they were. Add a new action.")


def update_proposal(
    *, record: Scenario | PlanAction, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Proposal:
    with writing(record, actor, record.editor) as (proposal, journal):
        effects = proposal.values()["effects"]
        check_version(proposal, precondition)
        journal.update(proposal, {**values, "effects": _effects_after(proposal, values)}, precondition)
        if proposal.values()["effects"] != effects:
            _take_new_effects(proposal)
        _settle(journal, proposal, proposal.table)
    return proposal


def restore_proposal(*, record: Proposal, actor: User) -> Proposal:
    with writing(record, actor, record.editor, deleted=True) as (proposal, journal):
        _check_among_siblings(proposal)
        journal.restore(proposal)
    return proposal


def apply_scenario(*, scenario: Scenario, actor: User, precondition: Precondition = UNCONDITIONAL) -> Table:
    """The precondition is on the table. The actions of a kept plan are done from now on."""
    with writing(scenario, actor, Table.editor) as (scenario, journal):
        check_version(table := scenario.table, precondition)
        sheet = load_sheet(table)
        _, wanted = scenario.tried_on(sheet)
        if fault := try_all(sheet, [scenario])[0].fault:
            raise WrongState(fault)
        if _write(journal, sheet, wanted, f"the scenario {quote(scenario.name)}") or not scenario.applied_at:
            _mark_applied(journal, scenario, alterations(sheet.document, wanted))
        actions = list(scenario.actions.filter(deleted_at=None, applied_at=None))
        turns = alterations_by_turns(sheet.document, [action.tried_on(sheet)[0] for action in actions])
        for action, made in zip(actions, turns, strict=True):
            _mark_applied(journal, action, made)
        # As plain values from now on, so that applying it again does not multiply once more.
        if any(effect["factor"] for effect in scenario.effects):
            journal.update(scenario, {"effects": [effect_on(sheet, each, value) for each, value in wanted.items()]})
    table.refresh_from_db(fields=["version"])
    return table


def apply_action(*, action: PlanAction, actor: User, precondition: Precondition = UNCONDITIONAL) -> Table:
    """The precondition is on the table. An action that is done changes nothing more."""
    with writing(action, actor, Table.editor) as (action, journal):
        check_version(table := action.table, precondition)
        [tried] = try_all(sheet := load_sheet(table), [action])
        if tried.fault:
            raise WrongState(tried.fault)
        if tried.trial:
            _write(journal, sheet, tried.trial.values, f"the action {quote(action.name)}")
            _mark_applied(journal, action, alterations(sheet.document, tried.trial.values))
    table.refresh_from_db(fields=["version"])
    return table


def _write(journal: Journal, sheet: Sheet, wanted: Mapping[Quantity, float], origin: str) -> bool:
    """Whether any value changed. Each changed row's rationale says where its new value came from."""
    values = {each: value for each, value in wanted.items() if value != each.value_in(sheet.document)}
    journal.log(sheet.table, f"applied {origin} to")
    nominals, rows = changes_of(sheet.document, values)
    for row, changes in rows.items():
        was = [f"{each.what} was {significant(each.value_in(sheet.document))}" for each in values if each.row == row]
        source, note = sheet.sources[row], f"From {origin}; the {listed(was)}."
        journal.update(source, {**changes, "rationale": source.rationale_with(note)})
    if nominals:
        journal.update(sheet.table, {"target": nominals})
    return bool(values)


def _mark_applied(journal: Journal, proposal: Proposal, made: list[Alteration]) -> None:
    proposal.applied_at, proposal.alterations = journal.now, [dict(each) for each in made]
    proposal.version += 1
    proposal.save()
    journal.log(proposal, "applied")


def effect_on(sheet: Sheet, quantity: Quantity, value: float) -> dict[str, Any]:
    source = sheet.sources[quantity.row].pk if quantity.row >= 0 else None
    return {"what": quantity.what, "source": source, "to": value, "unit": quantity.unit_in(sheet.document)}


def keep_plan(*, table: Table, actor: User) -> Scenario:
    """The cheapest set of actions, as a scenario that can be applied once they are carried out."""
    with writing(table, actor, Scenario.editor) as (table, journal):
        planning = Planning(sheet := load_sheet(table))
        if not planning.standing.is_current:
            reason = planning.standing.reasons[0].sentence
            raise WrongState(f"No plan is kept for a table that is not current. {reason}")
        if not (planning.plan and (cheapest := planning.plan.cheapest) and cheapest.actions):
            raise WrongState(
                "There is no set of actions to keep: none passes, none is needed, or the search is not made."
            )
        chosen = [each for action in planning.actions if action.name in cheapest.actions for each in action.adjustments]
        taken = set(table.scenarios.filter(deleted_at=None).values_list("name", flat=True))
        names = (f"Plan for {money(cheapest.cost)}" + f" ({number})" * (number > 1) for number in count(1))
        values = {
            "name": next(name for name in names if name not in taken),
            "description": f"{listed(cheapest.actions, 20)}.",
            "effects": [effect_on(sheet, each, value) for each, value in new_values(sheet.document, chosen).items()],
        }
        scenario = propose(kind=Scenario, table=table, actor=actor, values=values)
        scenario.actions.set(table.plan_actions.filter(deleted_at=None, name__in=cheapest.actions))
        follow(journal.project.pk, Action.Place.PLAN, [each.pk for each in scenario.actions.all()], str(actor))
    return scenario


def start_search(*, table: Table, actor: User) -> Job:
    planning = Planning(load_sheet(table := fetch(Table, table.pk, actor, Table.editor)))
    planning.is_long()  # refuses what cannot be searched
    inputs = {"table": planning.sheet.document.model_dump(mode="json"), "actions": planning.described}
    job = Job(owner=actor, project=table.owning_project, study=table, is_shared=True, kind=PLAN.name, inputs=inputs)
    job.title, job.basis = f"The cheapest way to approval: {table}", planning.basis
    return start_job(job)
