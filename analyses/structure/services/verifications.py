"""Saying what verifies a failure mode, and making a table for one."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.machine.document import LimitClass
from analyses.core.machine.outline import Branch, path_in
from analyses.core.machine.suggestions import class_in
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode
from analyses.fmea.services import copied_modes
from analyses.projects.access import visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Study
from analyses.structure.inputs import Place, TableForMode, Verifier
from analyses.structure.machines import Machine
from analyses.structure.models import Verification
from analyses.structure.services.items import grow
from analyses.structure.services.places import place_study
from analyses.structure.verification import holds_for
from analyses.tables.models import Table
from analyses.tables.services.tables import store_table


def verifier_of(mode: FailureMode) -> Verifier:
    link = Verification.objects.filter(failure_mode=mode).first()
    return Verifier(limit_state=link.limit_state_id, study=link.study_id) if link else Verifier()


def choice_of(verifier: Verifier) -> str:
    """As a form names it."""
    return next((f"{kind}-{pk}" for kind, pk in verifier if pk), "")


def title_of(verifier: Verifier, machine: Machine) -> str:
    if verifier.study:
        return Study.objects.get(pk=verifier.study).name
    if verifier.limit_state and verifier.limit_state not in machine.limit_states:
        return machine.project.limit_states.get(pk=verifier.limit_state).name
    return machine.title_of(Place(limit_state=verifier.limit_state))


def verifying_studies(mode: FailureMode, machine: Machine, reader: User) -> list[Study]:
    """Those that could verify it."""
    studies = visible(Study, reader).filter(concept__project=machine.project).exclude(kind="fmea")
    return [each for each in studies if holds_for(each, mode.worksheet.concept_id, machine)]


def verify(
    *, mode: FailureMode, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Verifier:
    with writing(mode, actor, FailureMode.editor) as (mode, journal):
        machine, old, new = Machine(journal.project), verifier_of(mode), validate(Verifier, values)
        if new == old:
            return old
        if new.limit_state and new.limit_state not in machine.limit_states:
            raise Refused.because("The project has no such limit state.", "limit_state")
        if new.study and new.study not in {each.pk for each in verifying_studies(mode, machine, actor)}:
            message = f"{quote(mode.worksheet.concept.name)} has no such study. Choose one that holds for that concept"
            raise Refused.because(f"{message}, and is no FMEA.", "study")
        deed = f"had it verified by {quote(title_of(old, machine) or 'nothing')}"
        refuse_unseen("verifier", choice_of(old), choice_of(new), precondition, deed=deed)
        _store(journal, mode, new)
    return new


def _store(journal: Journal, mode: FailureMode, new: Verifier) -> None:
    machine, old = Machine(journal.project), verifier_of(mode)
    if new == old:
        return
    Verification.objects.filter(failure_mode=mode).delete()
    if choice_of(new):
        Verification.objects.create(failure_mode=mode, limit_state_id=new.limit_state, study_id=new.study)
    journal.log(mode, "changed", field="verification", old=title_of(old, machine), new=title_of(new, machine))


def make_table(*, mode: FailureMode, actor: User, values: Mapping[str, Any]) -> Table:
    """A table on the row's limit state, which is made if it has none, and verifies the row from then on."""
    with writing(mode, actor, Table.editor) as (mode, journal):
        wanted = validate(TableForMode, values)
        document = TableDocument(name=mode.name, level=wanted.level, target_variable=mode.name)
        table = store_table(journal, mode.worksheet.concept, document)
        _store(journal, mode, _place(journal, mode, table, wanted.limit_class))
    return table


def place_table_of(journal: Journal, mode: FailureMode, table: Study) -> None:
    """For a table that was made to hold the row's cause. A study that verifies the row goes on doing so."""
    state = _place(journal, mode, table, None)
    if not verifier_of(mode).study:
        _store(journal, mode, state)


def class_for(mode: FailureMode) -> LimitClass:
    return class_in(f"{mode.name} {mode.cause}")


def _place(journal: Journal, mode: FailureMode, table: Study, limit_class: LimitClass | None) -> Verifier:
    machine, state = Machine(journal.project), verifier_of(mode).limit_state
    if state not in machine.limit_states:
        branch = Branch(_path_of(mode, machine), mode.name, limit_class or class_for(mode))
        state = grow(journal, [branch])[branch].limit_state
    place_study(study=table, actor=journal.actor, values={"limit_state": state})
    return Verifier(limit_state=state)


def _path_of(mode: FailureMode, machine: Machine) -> tuple[str, ...]:
    """A row may name an item without the items that it lies in."""
    path = path_in(mode.item) or ("Whole machine",)
    ending = [name.casefold() for name in path]
    known = [each.path for each in machine.nodes.values() if [*map(str.casefold, each.path[-len(path) :])] == ending]
    return known[0] if len(known) == 1 else path


def relink_verifications(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    """A copied row keeps its limit state, and takes the copy of its study where there is one."""
    modes, copies = copied_modes(pairs), {original.pk: copy.pk for original, copy in pairs}
    Verification.objects.bulk_create(
        Verification(
            failure_mode_id=modes[link.failure_mode_id],
            limit_state_id=link.limit_state_id,
            study_id=copies.get(link.study_id or 0, link.study_id),
        )
        for link in Verification.objects.filter(failure_mode__worksheet__in=copies, failure_mode__deleted_at=None)
    )
