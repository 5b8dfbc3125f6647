from django.urls import path

from analyses.tables.api import checks as checks_api
from analyses.tables.api import sources as sources_api
from analyses.tables.api import tables as tables_api
from analyses.tables.forms.tables import HeaderForm, ImprovementsForm
from analyses.tables.views import codes, comparison, formulas, sources, tables

_IMPROVEMENTS = {"form": ImprovementsForm, "title": "Choose improvements"}

urlpatterns = [
    path("projects/<int:pk>/comparison/", comparison.comparison, name="comparison"),
    path("concepts/<int:pk>/tables/new/", tables.new_table, name="table-new"),
    path("tables/<int:pk>/", tables.table_page, name="table"),
    path("tables/<int:pk>/edit/", tables.edit, {"form": HeaderForm}, name="table-edit"),
    path("tables/<int:pk>/target/", formulas.target, name="table-target"),
    path("tables/<int:pk>/target/preview/", formulas.formula_preview, name="table-formula-preview"),
    path("tables/<int:pk>/code/", codes.code, name="table-code"),
    path("tables/<int:pk>/adjustments/", codes.adjustments, name="table-adjustments"),
    path("tables/<int:pk>/check/", formulas.quick_check, name="table-check"),
    path("tables/<int:pk>/checks/", formulas.checks, name="table-checks"),
    path("tables/<int:pk>/improvements/", tables.edit, _IMPROVEMENTS, name="table-improvements"),
    path("tables/<int:pk>/correlations/", tables.correlations, name="table-correlations"),
    path("tables/<int:pk>/signs/", tables.signs, name="table-signs"),
    path("tables/<int:pk>/promote/", tables.promote, name="table-promote"),
    path("tables/<int:pk>/copy/", tables.copy, name="table-copy"),
    path("tables/<int:pk>/sources/new/", sources.add_source, name="source-add"),
    path("tables/<int:pk>/sources/list/", sources.add_sources, name="sources-add"),
    path("sources/<int:pk>/", sources.source_page, name="source"),
    path("sources/<int:pk>/cell/", sources.save_cell, name="source-cell"),
    path("sources/<int:pk>/sensitivity/", sources.sensitivity, name="source-sensitivity"),
    path("sources/<int:pk>/size/", sources.size, name="source-size"),
    path("sources/<int:pk>/size/preview/", sources.size_preview, name="source-size-preview"),
    path("sources/<int:pk>/variable/", formulas.variable, name="source-variable"),
    path("sources/<int:pk>/group/", sources.rename_group, name="source-group"),
    path("sources/<int:pk>/move/", sources.move, name="source-move"),
    path("sources/<int:pk>/delete/", sources.delete, name="source-delete"),
    path("sources/<int:pk>/restore/", sources.restore, name="source-restore"),
]

api_urlpatterns = [
    path("projects/<int:pk>/comparison/", tables_api.ProjectComparison.as_view(), name="comparison"),
    path("concepts/<int:pk>/tables/", tables_api.ConceptTables.as_view(), name="concept-tables"),
    path("tables/", tables_api.Tables.as_view(), name="tables"),
    path("tables/<int:pk>/", tables_api.TableDetail.as_view(), name="table"),
    path("tables/<int:pk>/restore/", tables_api.TableRestore.as_view(), name="table-restore"),
    path("tables/<int:pk>/document/", tables_api.Document.as_view(), name="table-document"),
    path("tables/<int:pk>/result/", tables_api.Result.as_view(), name="table-result"),
    path("tables/<int:pk>/checks/", checks_api.Checks.as_view(), name="table-checks"),
    path("tables/<int:pk>/charts/", tables_api.Charts.as_view(), name="table-charts"),
    path("tables/<int:pk>/correlations/", tables_api.Correlations.as_view(), name="table-correlations"),
    path("tables/<int:pk>/promote/", tables_api.Promote.as_view(), name="table-promote"),
    path("tables/<int:pk>/copy/", tables_api.Copy.as_view(), name="table-copy"),
    path("tables/<int:pk>/sources/", sources_api.Sources.as_view(), name="sources"),
    path("tables/<int:pk>/sources/bulk/", sources_api.Bulk.as_view(), name="sources-bulk"),
    path("sources/<int:pk>/", sources_api.SourceDetail.as_view(), name="source"),
    path("sources/<int:pk>/restore/", sources_api.SourceRestore.as_view(), name="source-restore"),
    path("sources/<int:pk>/move/", sources_api.Move.as_view(), name="source-move"),
]
