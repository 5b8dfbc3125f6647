from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Conflict
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Problem
from analyses.core.formatting import exact, listed
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.projects.journal import check_version, writing
from analyses.tables.inputs import Correlations
from analyses.tables.models import Correlation, Table
from analyses.tables.services.tables import log_correlation
from analyses.tables.sheets import Sheet, load_sheet


def stored_correlations(sheet: Sheet) -> dict[str, Any]:
    return sheet.document.model_dump(mode="json", include={"correlations"})


def replace_correlations(
    *, table: Table, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Table:
    """The whole list at once: on the way from one possible set to another, pair by pair, lie impossible ones."""
    with writing(table, actor, Table.editor) as (table, journal):
        check_version(table, precondition)
        sheet = load_sheet(table)
        wanted = validate(Correlations, values).correlations
        document = validate(TableDocument, {**dict(sheet.document), "correlations": wanted})
        _refuse_unseen(sheet, precondition)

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


def _refuse_unseen(sheet: Sheet, precondition: Precondition) -> None:
    current = stored_correlations(sheet)
    if precondition.seen and precondition.seen != current:
        pairs = [f"{' with '.join(pair.between)} at {exact(pair.rho)}" for pair in sheet.document.correlations]
        message = (
            f"Someone changed the list of correlations while you were editing. It now has {listed(pairs) or 'none'}."
        )
        raise Conflict([Problem(message)], current)
