from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.filters import IdFilter
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.core.table.charts import table_charts
from analyses.core.table.comparison import Comparison
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult
from analyses.core.table.scales import LEVELS
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.projects.api.results import stored, with_standing
from analyses.projects.models import Project
from analyses.projects.standings import evaluate_project
from analyses.projects.studies import scorecard
from analyses.tables import inputs, serializers
from analyses.tables.models import Table
from analyses.tables.serializers import StoredTableSerializer
from analyses.tables.services import tables
from analyses.tables.services.correlations import replace_correlations, stored_correlations
from analyses.tables.sheets import load_sheet
from analyses.tables.study import assess_sheets, compare_tables


class TableFilter(RecordFilter):
    project = IdFilter("concept__project")
    concept = IdFilter()
    level = django_filters.ChoiceFilter(choices=[(level, level) for level in LEVELS])


class Tables(PartList):
    """The tables in all your projects."""

    model = Table
    serializer_class = StoredTableSerializer
    filterset_class = TableFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("concept")


class ConceptTables(Tables):
    """A concept's tables."""

    @extend_schema(request=TableDocument, responses={201: StoredTableSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a table from a document, which may already hold sources."""
        concept = self.parent_part(Table.editor)
        document = validate(TableDocument, body(request))
        return self.created(tables.create_table(concept=concept, actor=actor_of(request), document=document))


class TableView(RecordView):
    model = Table
    serializer_class = StoredTableSerializer


class TableDetail(TableView, RecordDetail):
    pass


class TableRestore(TableView, RecordRestore):
    pass


class Document(TableView):
    @extend_schema(responses=TableDocument)
    def get(self, request: Request, pk: int) -> Response:
        """The whole table as a document, which `vmea evaluate` and an import both take."""
        sheet = load_sheet(self.record())
        return versioned(request, sheet.document.model_dump(mode="json", exclude_none=True), sheet.table.version)


class Result(TableView):
    @extend_schema(responses=stored(TableResult))
    def get(self, request: Request, pk: int) -> Response:
        """Totals, shares, safety factors, the verdict and its standing."""
        sheet = load_sheet(self.record())
        [assessed] = assess_sheets([sheet])
        result = with_standing(assessed.evaluation)
        # Its standing can change while its version stays, also by a check of a table with the same figures.
        if assessed.dependences or sheet.table.owning_project.jobs.filter(is_shared=True).exists():
            return Response(result, headers={"ETag": f'"{sheet.table.version}"'})
        return versioned(request, result, sheet.table.version)


class Charts(TableView):
    @extend_schema(responses=serializers.Charts)
    def get(self, request: Request, pk: int) -> Response:
        """The page's charts, as Plotly figures."""
        sheet = load_sheet(self.record())
        charts = serializers.Charts(
            charts=list(map(serializers.ChartFigure.of, table_charts(sheet.document, sheet.result)))
        )
        return versioned(request, charts.model_dump(), sheet.table.version)


class Correlations(TableView):
    @extend_schema(responses=inputs.Correlations)
    def get(self, request: Request, pk: int) -> Response:
        """The correlated pairs."""
        table = self.record()
        return versioned(request, stored_correlations(load_sheet(table)), table.version)

    @extend_schema(request=inputs.Correlations, responses=inputs.Correlations, parameters=[IF_MATCH])
    def put(self, request: Request, pk: int) -> Response:
        """Replace the whole list. The ETag is the table's."""
        table = replace_correlations(
            table=self.record(), actor=actor_of(request), values=body(request), precondition=if_match(request)
        )
        return versioned(request, stored_correlations(load_sheet(table)), table.version)


class Promote(TableView):
    @extend_schema(request=inputs.Promotion, responses={201: StoredTableSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a table at the next level. This one stays as it is."""
        return self.reply(tables.promote_table(table=self.record(), actor=actor_of(request), values=body(request)), 201)


class Copy(TableView):
    @extend_schema(request=inputs.Copy, responses={201: StoredTableSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Copy the table to a concept."""
        return self.reply(tables.copy_table(table=self.record(), actor=actor_of(request), values=body(request)), 201)


def _level(comparison: Comparison) -> serializers.LevelComparison:
    chart = comparison.chart()
    compared = [
        serializers.ComparedTable(
            table=entry.key,
            concept=entry.concept,
            total=entry.result.total,
            variance=entry.result.variance,
            status=entry.result.verdict.status,
            standing=entry.standing.state,
            shown=entry.shown,
        )
        for entry in comparison.entries
    ]
    return serializers.LevelComparison(
        level=comparison.level,
        subject=comparison.subject,
        most_robust=comparison.most_robust.key if comparison.most_robust else None,
        sentence=comparison.sentence,
        detail=comparison.detail,
        tables=compared,
        chart=serializers.ChartFigure.of(chart) if chart else None,
    )


class ProjectComparison(APIView):
    @extend_schema(responses=serializers.Comparisons)
    def get(self, request: Request, pk: int) -> Response:
        """The concepts side by side: on all their analyses, and at each level where two or more have a table."""
        studies = evaluate_project(fetch(Project, pk, actor_of(request)), actor_of(request))
        levels = list(map(_level, compare_tables(studies)))
        return Response(serializers.Comparisons(scorecard=scorecard(studies), levels=levels).model_dump())
