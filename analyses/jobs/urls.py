from django.urls import path

from analyses.jobs import api, views

urlpatterns = [
    path("jobs/", views.own_jobs, name="jobs"),
    path("jobs/<int:pk>/", views.job_page, name="job"),
    path("jobs/<int:pk>/progress/", views.progress, name="job-progress"),
    path("jobs/<int:pk>/cancel/", views.cancel, name="job-cancel"),
    path("jobs/<int:pk>/file/", views.job_file, name="job-file"),
]

api_urlpatterns = [
    path("jobs/", api.Jobs.as_view(), name="jobs"),
    path("jobs/<int:pk>/", api.JobDetail.as_view(), name="job"),
    path("jobs/<int:pk>/inputs/", api.JobInputs.as_view(), name="job-inputs"),
    path("jobs/<int:pk>/file/", api.JobFile.as_view(), name="job-file"),
    path("jobs/<int:pk>/cancel/", api.Cancel.as_view(), name="job-cancel"),
]
