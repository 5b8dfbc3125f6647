from pytest import approx

from analyses.core.charts import GREY, NoChart
from analyses.core.table.charts import table_charts
from analyses.core.table.document import TableDocument
from tests.support.documents import LOAD_STRENGTH, correlations, evaluate, table


def charts_of(document):
    return {chart.key: chart for chart in table_charts(TableDocument.model_validate(document), evaluate(document))}


def test_sixty_sources_fold_into_a_few_that_keep_their_colours():
    sources = [{"name": f"S{n}", "sensitivity": 1, "size": n / 1000} for n in range(1, 61)]
    charts = charts_of(table("enhanced", sources=sources))
    pie, pareto = charts["pie"], charts["pareto"]
    assert [len(pie.parts), pie.parts[-1].label, len(pareto.parts)] == [9, "52 other sources", 16]
    assert pie.parts[0].share == approx(60**2 / (60 * 61 * 121 / 6))
    assert pie.parts[:8] == pareto.parts[:8]
    assert len({part.colour for part in pie.parts[:8]} - {GREY}) == 8
    assert (sum(part.share for part in pie.parts), pareto.cumulative[-1]) == approx((1, 1))


def test_a_negative_share_gets_a_bar_but_no_pie():
    charts = charts_of(table("enhanced", (1, 0.3), (-1, 0.1), correlations=correlations(AB=0.8)))
    assert isinstance(charts["pie"], NoChart)
    assert charts["pareto"].parts[1].share == approx((0.01 - 0.024) / (0.1 - 0.048))


def test_the_limit_state_marks_its_distances():
    chart = charts_of(table("enhanced", (1, 0.2), target=LOAD_STRENGTH, requirement={"extra_distance": 0.5}))[
        "limit-state"
    ]
    assert [span.end - span.start for span in chart.spans] == approx([1.098612, 0.328, 0.770612, 0.5])
