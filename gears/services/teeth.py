"""Writing a tooth-root study, and keeping its table up to date."""

from collections.abc import Collection, Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.table.document import Source
from analyses.core.validation import validate
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Concept
from analyses.tables.services.sources import store_source
from analyses.tables.services.tables import store_table
from analyses.tables.sheets import load_sheet
from gears.core.tooth.document import ToothDocument, ToothInputs
from gears.core.tooth.quantities import QUANTITIES, Key
from gears.core.tooth.rows import differences, generated_rows, has_another_unit, own_rows, table_of, target_of
from gears.inputs import TableReset
from gears.models import GeneratedRow, ToothStudy

_OF_THE_SIZE = ("size", "t", "shape", "variable")


def create_tooth_study(*, concept: Concept, actor: User, document: ToothDocument) -> ToothStudy:
    with writing(concept, actor, ToothStudy.editor) as (concept, journal):
        table = store_table(journal, concept, table_of(document))
        study = ToothStudy(concept=concept, kind=document.kind, linked_table=table)
        study.assign(document.model_dump(mode="json", include=set(ToothInputs.model_fields)))
        study.save()
        journal.created(study)
        rows = zip(own_rows(document), table.live_sources(), strict=False)
        GeneratedRow.objects.bulk_create(GeneratedRow(study=study, key=key, source=source) for key, source in rows)
    return study


def update_tooth_study(
    *, record: ToothStudy, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> ToothStudy:
    """What the team has changed in a row stays, unless that row's own uncertainty is what is being changed."""
    with writing(record, actor, ToothStudy.editor) as (study, journal):
        before = study.inputs
        journal.update(study, values, precondition)
        after, table = study.inputs, study.linked_table
        header = {key: getattr(after, key) for key in ("name", "credit") if getattr(table, key) == getattr(before, key)}
        journal.update(table, header | ({"target": target_of(after)} if target_of(after) != target_of(before) else {}))
        judged_anew = [key for key in QUANTITIES if before.uncertainty.get(key) != after.uncertainty.get(key)]
        _follow(journal, study, generated_rows(before), judged_anew)
    return study


def reset_table(*, study: ToothStudy, actor: User, values: Mapping[str, Any]) -> ToothStudy:
    """Gives the table the study's stresses again. Rows that the team has added stay."""
    with writing(study, actor, ToothStudy.editor) as (study, journal):
        journal.update(study.linked_table, {"target": {**target_of(study.inputs), "adjustments": []}})
        if validate(TableReset, values).rows:
            _follow(journal, study, {}, QUANTITIES)
    return study


def _follow(journal: Journal, study: ToothStudy, old: Mapping[Key, Source], judged_anew: Collection[Key]) -> None:
    rows = {row.key: row for row in study.generated_rows.select_related("source")}
    new, table = generated_rows(study.inputs), study.linked_table
    for key in old.keys() - new.keys():
        if key in rows:
            if not rows[key].source.deleted_at:
                journal.delete(rows[key].source)
            rows[key].delete()  # so that the row, if someone restores it, is one of the team's own
    for key, row in new.items():
        if key in rows and not rows[key].source.deleted_at:
            stored = rows[key].source
            journal.update(
                stored, _changes(key, old.get(key), row, validate(Source, stored.stored()), key in judged_anew)
            )
        elif key in judged_anew:
            try:
                source = store_source(journal, table, row.model_dump(mode="json"))
            except Refused as refusal:
                raise Refused.because(f"In the table: {refusal.problems[0].message}", "uncertainty", key) from None
            GeneratedRow.objects.update_or_create(study=study, key=key, defaults={"source": source})
    load_sheet(table).document  # noqa: B018 (refuses a table that is no longer whole)


def _changes(key: Key, old: Source | None, new: Source, stored: Source, is_judged_anew: bool) -> dict[str, Any]:
    """A three-way merge."""
    values = new.model_dump(mode="json")
    if old is None:
        return values
    by_team, by_study = differences(old, stored), differences(old, new)
    # A sensitivity is for each of the size's units, so in another unit the two stand or fall together.
    is_rescaled = has_another_unit(key, stored)
    sized = (*_OF_THE_SIZE, *["sensitivity"] * bool(stored.variable or is_rescaled), *["unit"] * is_rescaled)
    if is_judged_anew:
        by_team = {name: value for name, value in by_team.items() if name not in sized}
        by_study |= {name: values[name] for name in sized}
    # A size, its t and its shape belong together, and a variable has none of them.
    kept = {*by_team, *(_OF_THE_SIZE if by_team.keys() & set(_OF_THE_SIZE) else ())} - {"class"}
    kept |= set(sized) if is_rescaled and not is_judged_anew else set()
    return {name: value for name, value in by_study.items() if name not in kept}
