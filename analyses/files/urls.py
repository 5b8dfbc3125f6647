from django.urls import path

from analyses.files import api, views
from analyses.fmea.models import Worksheet
from analyses.tables.models import Table

urlpatterns = [
    path("concepts/<int:pk>/import/", views.import_study, name="study-import"),
    path("tables/<int:pk>/import/", views.import_over, {"model": Table}, name="table-import"),
    path("worksheets/<int:pk>/import/", views.import_over, {"model": Worksheet}, name="fmea-import"),
    path("studies/<int:pk>/export/<slug:extension>/", views.export_study, name="study-export"),
    path("templates/<slug:key>/<slug:extension>/", views.empty_template, name="template"),
    path("projects/<int:pk>/archive/", views.download_archive, name="project-archive"),
    path("archives/", views.upload_archive, name="archive-restore"),
]

api_urlpatterns = [
    path("concepts/<int:pk>/import/", api.ImportStudy.as_view(), name="study-import"),
    path("tables/<int:pk>/import/", api.ImportOver.as_view(model=Table), name="table-import"),
    path("worksheets/<int:pk>/import/", api.ImportOver.as_view(model=Worksheet), name="worksheet-import"),
    path("tables/<int:pk>/export/<slug:extension>/", api.Export.as_view(model=Table), name="table-export"),
    path("worksheets/<int:pk>/export/<slug:extension>/", api.Export.as_view(model=Worksheet), name="worksheet-export"),
    path("templates/<slug:key>/<slug:extension>/", api.Template.as_view(), name="template"),
    path("projects/<int:pk>/archive/", api.Archive.as_view(), name="project-archive"),
    path("archives/", api.Restore.as_view(), name="archives"),
    path("archives/schema/", api.ArchiveSchema.as_view(), name="archive-schema"),
]
