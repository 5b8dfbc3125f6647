"""Rows of one table that follow the same shared source. They are one fact, and so not independent."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from django.urls import reverse

from analyses.core.errors import quote
from analyses.core.formatting import listed
from analyses.core.sharing.following import position_of
from analyses.core.standing import StandingReason
from analyses.projects.studies import Evaluated
from analyses.sharing.chain import states_in
from analyses.sharing.models import SharedSource


def _repeated(entry: Evaluated) -> Iterator[tuple[SharedSource, list[str]]]:
    """Each shared source with those of its rows between which no correlation is stated."""
    rows = defaultdict(list)
    for state in states_in(entry):
        if state.level != "basic":
            rows[state.link.shared].append(state.row)
    table = entry.evaluation.document
    for shared, followers in rows.items():
        if not followers[1:]:
            continue
        stated, labels = {frozenset(pair[:2]) for pair in table.pairs()}, table.labels()
        pairs = combinations([position_of(row, table) for row in followers], 2)
        if loose := sorted({at for pair in pairs if frozenset(pair) not in stated for at in pair}):
            yield shared, [labels[at] for at in loose]


def repeated_sources(studies: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    for entry in studies:
        for shared, names in _repeated(entry):
            sentence = (
                f"{listed(list(map(quote, names)), 4)} follow the same shared source, {quote(shared.name)}, and are "
                "summed as if they were independent. Give them a correlation, or make them one row with the sum of "
                "their sensitivities. If they only have the same size, stop sharing all but one."
            )
            page = reverse("table-correlations", args=[entry.study.pk])
            yield entry.study.pk, StandingReason(standing="doubtful", sentence=sentence, page=page)
