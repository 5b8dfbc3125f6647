from django.urls import path

from analyses.evidence.api import evidence as api
from analyses.evidence.api import links as links_api
from analyses.evidence.views import data, evidence, links, uploads

urlpatterns = [
    path("concepts/<int:pk>/evidence/new/", evidence.choose_kind, name="evidence-kinds"),
    path("concepts/<int:pk>/evidence/new/<slug:kind>/", evidence.new_evidence, name="evidence-new"),
    path("evidence/<int:pk>/", evidence.evidence_page, name="evidence"),
    path("evidence/<int:pk>/settings/", evidence.edit, name="evidence-edit"),
    path("evidence/<int:pk>/data/", uploads.add_data, name="evidence-data"),
    path("evidence/<int:pk>/data/preview/", uploads.preview_data, name="evidence-data-preview"),
    path("evidence/<int:pk>/responses/", data.responses, name="evidence-responses"),
    path("evidence/<int:pk>/runs/", data.planned_runs, name="evidence-runs"),
    path("evidence/<int:pk>/spectra/", data.spectra, name="evidence-spectra"),
    path("evidence/<int:pk>/site/", evidence.site, name="evidence-site"),
    path("evidence/<int:pk>/follows/", evidence.follows, name="evidence-follows"),
    path("datasets/<int:pk>/", data.dataset_page, name="dataset"),
    path("datasets/<int:pk>/file/", data.dataset_file, name="dataset-file"),
    path("datasets/<int:pk>/edit/", data.edit, name="dataset-edit"),
    path("datasets/<int:pk>/delete/", data.delete, name="dataset-delete"),
    path("datasets/<int:pk>/restore/", data.restore, name="dataset-restore"),
    path("tables/<int:pk>/evidence/", links.review_page, name="table-evidence"),
    path("tables/<int:pk>/evidence/<int:evidence_id>/", links.use, name="evidence-use"),
    path("tables/<int:pk>/evidence/accept/", links.accept, name="evidence-accept"),
    path("links/<int:pk>/delete/", links.unlink, name="link-delete"),
]

api_urlpatterns = [
    path("concepts/<int:pk>/evidence/", api.ConceptEvidence.as_view(), name="concept-evidence"),
    path("evidence/<int:pk>/", api.EvidenceDetail.as_view(), name="evidence"),
    path("evidence/<int:pk>/restore/", api.EvidenceRestore.as_view(), name="evidence-restore"),
    path("evidence/<int:pk>/document/", api.Document.as_view(), name="evidence-document"),
    path("evidence/<int:pk>/result/", api.Result.as_view(), name="evidence-result"),
    path("evidence/<int:pk>/charts/", api.EvidenceCharts.as_view(), name="evidence-charts"),
    path("evidence/<int:pk>/runs/", api.Runs.as_view(), name="evidence-runs"),
    path("evidence/<int:pk>/data/", api.Data.as_view(), name="evidence-data"),
    path("evidence/<int:pk>/spectra/", api.Spectra.as_view(), name="evidence-spectra"),
    path("evidence/<int:pk>/site/", api.SiteOfHistory.as_view(), name="evidence-site"),
    path("evidence/<int:pk>/follows/", api.LeadsOfEvidence.as_view(), name="evidence-follows"),
    path("datasets/<int:pk>/", api.DatasetDetail.as_view(), name="dataset"),
    path("datasets/<int:pk>/restore/", api.DatasetRestore.as_view(), name="dataset-restore"),
    path("datasets/<int:pk>/file/", api.DatasetFile.as_view(), name="dataset-file"),
    path("tables/<int:pk>/evidence/", links_api.TableEvidence.as_view(), name="table-evidence"),
    path("tables/<int:pk>/evidence/accept/", links_api.Accept.as_view(), name="evidence-accept"),
    path("links/<int:pk>/", links_api.LinkDetail.as_view(), name="link"),
]
