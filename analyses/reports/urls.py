from django.urls import path

from analyses.evidence.models import Evidence
from analyses.fmea.models import Worksheet
from analyses.projects.models import Project, Study
from analyses.projects.views.projects import restore
from analyses.reports import api, template_views, views
from analyses.reports.models import ReportChapter
from analyses.tables.models import Table

urlpatterns = [
    path("projects/<int:pk>/report/", views.report, {"model": Project}, name="project-report"),
    path("studies/<int:pk>/report/", views.report, {"model": Study}, name="study-report"),
    path("projects/<int:pk>/report-template/", template_views.template_page, name="report-template"),
    path("projects/<int:pk>/report-template/edit/", template_views.edit_cover, name="report-template-edit"),
    path("projects/<int:pk>/report-template/extents/", template_views.edit_extents, name="report-extents"),
    path("projects/<int:pk>/report-template/take/", template_views.take, name="report-template-take"),
    path("projects/<int:pk>/report-chapters/new/", template_views.new_chapter, name="reportchapter-new"),
    path("report-chapters/<int:pk>/edit/", template_views.edit_chapter, name="reportchapter-edit"),
    path("report-chapters/<int:pk>/delete/", template_views.delete_chapter, name="reportchapter-delete"),
    path("report-chapters/<int:pk>/restore/", restore, {"model": ReportChapter}, name="reportchapter-restore"),
]

api_urlpatterns = [
    path("projects/<int:pk>/report/", views.Report.as_view(), name="project-report"),
    path("tables/<int:pk>/report/", views.Report.as_view(model=Table), name="table-report"),
    path("evidence/<int:pk>/report/", views.Report.as_view(model=Evidence), name="evidence-report"),
    path("worksheets/<int:pk>/report/", views.Report.as_view(model=Worksheet), name="worksheet-report"),
    path("projects/<int:pk>/report-template/", api.Template.as_view(), name="report-template"),
    path("projects/<int:pk>/report-template/extents/", api.Extents.as_view(), name="report-extents"),
    path("projects/<int:pk>/report-template/take/", api.TakenTemplate.as_view(), name="report-template-take"),
    path("projects/<int:pk>/report-chapters/", api.Chapters.as_view(), name="report-chapters"),
    path("report-chapters/<int:pk>/", api.ChapterDetail.as_view(), name="report-chapter"),
    path("report-chapters/<int:pk>/restore/", api.ChapterRestore.as_view(), name="report-chapter-restore"),
]
