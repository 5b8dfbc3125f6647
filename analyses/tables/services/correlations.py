from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Conflict
from analyses.common.preconditions import UNCONDITIONAL, Precondition, merge_edits
from analyses.core.errors import Problem, Refused, quote
from analyses.core.formatting import exact
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.projects.journal import check_version, writing
from analyses.tables.inputs import Correlations, ShownCorrelations
from analyses.tables.models import Correlation, Table
from analyses.tables.services.tables import log_correlation
from analyses.tables.sheets import Sheet, load_sheet


def stored_correlations(sheet: Sheet) -> dict[str, Any]:
    return sheet.document.model_dump(mode="json", include={"correlations"})


def shown_correlations(sheet: Sheet) -> dict[str, Any]:
    """With the labels by id, so that a source is known again after someone has renamed it."""
    return {**stored_correlations(sheet), "labels": {str(pk): label for pk, label in sheet.labels.items()}}


def replace_correlations(
    *, table: Table, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Table:
    """The whole list at once: on the way from one possible set to another, pair by pair, lie impossible ones.

    Given the list that the user saw, it changes only the pairs that differ from that.
    """
    with writing(table, actor, Table.editor) as (table, journal):
        check_version(table, precondition)
        sheet = load_sheet(table)
        if "correlations" in precondition.seen:
            document = _with_edits(sheet, values, precondition.seen)
        else:
            document = _with_pairs(sheet, validate(Correlations, values).correlations)

        sources = {source.pk: source for source in sheet.sources}
        pairs = [
            Correlation(table=table, first=sheet.sources[first], second=sheet.sources[second], rho=rho)
            for first, second, rho in document.pairs()
        ]
        old, new = _by_sources(sheet.correlations), _by_sources(pairs)
        for first, second in old | new:
            if old.get((first, second)) != new.get((first, second)):
                log_correlation(
                    journal, sources[first], sources[second], old.get((first, second)), new.get((first, second))
                )
                journal.revise(table)
        if old != new:
            table.correlations.filter(first__deleted_at=None, second__deleted_at=None).delete()
            Correlation.objects.bulk_create(pairs, batch_size=500)
    table.refresh_from_db(fields=["version"])
    return table


def _by_sources(pairs: list[Correlation]) -> dict[tuple[int, int], float]:
    return {(min(pair.first_id, pair.second_id), max(pair.first_id, pair.second_id)): pair.rho for pair in pairs}


def _with_pairs(sheet: Sheet, pairs: Sequence[Any]) -> TableDocument:
    return validate(TableDocument, {**dict(sheet.document), "correlations": pairs})


def _with_edits(sheet: Sheet, values: Mapping[str, Any], seen: Mapping[str, Any]) -> TableDocument:
    shown = validate(ShownCorrelations, seen)
    now = {label: sheet.labels.get(int(pk), label) for pk, label in shown.labels.items() if pk.isdecimal()}
    labels: dict[frozenset[str], list[str]] = {}

    def key_of(between: Sequence[str], renamed: Mapping[str, str]) -> frozenset[str]:
        named = [renamed.get(label, label) for label in between]
        labels.setdefault(frozenset(named), named)
        return frozenset(named)

    typed = validate(Correlations, values).correlations
    rows = [key_of(pair.between, now) for pair in typed]
    for row, key in enumerate(rows):
        if key in rows[:row]:
            raise Refused.because("These two sources are listed already.", "correlations", row, "rho")
    before = {key_of(pair.between, now): pair.rho for pair in shown.correlations}
    current = {key_of(pair.between, {}): pair.rho for pair in sheet.document.correlations}
    merged, clashes = merge_edits(before, {key: pair.rho for key, pair in zip(rows, typed, strict=True)}, current)
    if clashes:
        told, _ = merge_edits(
            {key: before[key] for key in clashes if key in before},
            {key: current[key] for key in clashes if key in current},
            before,
        )
        then = {new: old for old, new in now.items()}
        pairs = [{"between": [then.get(each, each) for each in labels[key]], "rho": rho} for key, rho in told.items()]
        raise Conflict([_clash(labels[key], current.get(key)) for key in clashes], {"correlations": pairs})
    try:
        return _with_pairs(sheet, [{"between": labels[key], "rho": rho} for key, rho in merged.items()])
    except Refused as refusal:
        typed_at = {index: rows.index(key) for index, key in enumerate(merged) if key in rows}
        raise Refused(_at_typed_row(problem, typed_at) for problem in refusal.problems) from None


def _clash(between: Sequence[str], rho: float | None) -> Problem:
    pair = f"the correlation of {' with '.join(map(quote, between))}"
    deed = f"removed {pair}" if rho is None else f"set {pair} to {exact(rho)}"
    return Problem(f"Someone {deed} while you were editing.")


def _at_typed_row(problem: Problem, typed_at: Mapping[int, int]) -> Problem:
    match problem.path:
        case ("correlations", int(index), *rest):
            return replace(problem, path=("correlations", typed_at[index], *rest) if index in typed_at else ())
    return problem
