from django.urls import path

from analyses.evidence.models import Evidence
from analyses.fmea.models import Worksheet
from analyses.projects.models import Project, Study
from analyses.reports import views
from analyses.tables.models import Table

urlpatterns = [
    path("projects/<int:pk>/report/", views.report, {"model": Project}, name="project-report"),
    path("studies/<int:pk>/report/", views.report, {"model": Study}, name="study-report"),
]

api_urlpatterns = [
    path("projects/<int:pk>/report/", views.Report.as_view(), name="project-report"),
    path("tables/<int:pk>/report/", views.Report.as_view(model=Table), name="table-report"),
    path("evidence/<int:pk>/report/", views.Report.as_view(model=Evidence), name="evidence-report"),
    path("worksheets/<int:pk>/report/", views.Report.as_view(model=Worksheet), name="worksheet-report"),
]
