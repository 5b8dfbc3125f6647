from django.urls import path

from analyses.reports import views

urlpatterns = [
    path("projects/<int:pk>/report/", views.project_report, name="project-report"),
    path("studies/<int:pk>/report/", views.study_report, name="study-report"),
]

api_urlpatterns = [
    path("projects/<int:pk>/report/", views.ProjectReport.as_view(), name="project-report"),
    path("tables/<int:pk>/report/", views.TableReport.as_view(), name="table-report"),
]
