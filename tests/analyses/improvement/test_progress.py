from datetime import UTC, datetime

import pytest

from analyses.improvement.progress import progress_charts
from analyses.tables.models import Table
from tests.support.documents import table


def test_a_report_plots_the_last_total_of_each_day_and_nothing_of_one_day(team):
    pk, (source,) = team.add_table(table("enhanced", (1, 0.3)))
    for size in (0.2, 0.1):
        team.owner.patch(f"sources/{source}/", size=size)
    stored = Table.objects.get(pk=pk)
    stored.snapshots.update(at=datetime(2027, 3, 1, 9, 30, tzinfo=UTC))
    assert (len(progress_charts([stored])), progress_charts([stored], by_day=True)) == (1, [])
    stored.snapshots.filter(pk=stored.snapshots.last().pk).update(at=datetime(2027, 3, 2, 14, 5, tzinfo=UTC))
    [chart] = progress_charts([stored], by_day=True)
    assert chart.traces[0].y == pytest.approx([0.2, 0.1])
    assert [label for _, label in chart.x_axis.ticks] == ["2027-03-01", "2027-03-02"]
