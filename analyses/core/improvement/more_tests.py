"""What more tests would be expected to buy, if they scatter like those so far."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from pydantic import Field

from analyses.core.blocks import Column, Grid, Row
from analyses.core.formatting import listed, significant
from analyses.core.improvement.margins import Standing
from analyses.core.kinds import Outcome
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.sizes import Sample, SampleMean, Tests

MORE = (5, 10, 20)

MOST_SERIES = 12


@dataclass(frozen=True)
class Tested:
    """A row that rests on tests. Rows of one series gain together."""

    series: Hashable
    tests: Tests


class Gain(Standing):
    more: int


class MoreTests(Outcome):
    sources: list[str]
    tests: int = Field(description="So far.")
    gains: list[Gain]


def _own_tests(source: Source) -> Tested | None:
    if not isinstance(source.size, Sample | SampleMean):
        return None
    return Tested(
        tuple(source.size.values), Tests(count=len(source.size.values), is_of_mean=isinstance(source.size, SampleMean))
    )


def _after(source: Source, tests: Tests, more: int) -> Source:
    later = tests.model_copy(update={"count": tests.count + more})
    size, t = size_and_t(source)
    # Carried by t, so that a variable keeps its distribution. A typed t below that of the tests gains nothing.
    widening = min(t, later.t() * max(t / tests.t(), 1)) * (
        math.sqrt(tests.count / later.count) if tests.is_of_mean else 1
    )
    return source.model_copy(update={"t": widening}) if size else source


def more_tests(table: TableDocument, from_evidence: Mapping[int, Tested], shares: list[float]) -> list[MoreTests]:
    """`from_evidence` and `shares` are by the position of the row."""
    series: dict[Hashable, dict[int, Tests]] = {}
    for row, source in enumerate(table.sources):
        if tested := from_evidence.get(row) or _own_tests(source):
            series.setdefault(tested.series, {})[row] = tested.tests

    def gain(rows: dict[int, Tests], more: int) -> Gain:
        sources = [
            _after(source, rows[row], more) if row in rows else source for row, source in enumerate(table.sources)
        ]
        return Gain(more=more, **dict(Standing.of(table.model_copy(update={"sources": sources}))))

    labels = table.labels()
    leading = sorted(series.values(), key=lambda rows: -sum(shares[row] for row in rows))[:MOST_SERIES]
    return [
        MoreTests(
            sources=[labels[row] for row in rows],
            tests=next(iter(rows.values())).count,
            gains=[gain(rows, more) for more in MORE],
        )
        for rows in leading
    ]


def more_tests_grid(found: list[MoreTests], *, with_verdicts: bool = True) -> Grid:
    columns = [
        Column("Sources", 4),
        Column("Tests", numeric=True),
        *(Column(f"τ after {more} more", 2, numeric=True) for more in MORE),
    ]
    return Grid(
        columns,
        [
            Row(
                [
                    listed(each.sources),
                    f"{each.tests:,}",
                    *(
                        significant(gain.total) + ", criterion met" * (with_verdicts and gain.status == "approved")
                        for gain in each.gains
                    ),
                ]
            )
            for each in found
        ],
    )
