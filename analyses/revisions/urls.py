from django.urls import path

from analyses.revisions import api, views

urlpatterns = [
    path("projects/<int:pk>/revisions/", views.revision_list, name="revisions"),
    path("projects/<int:pk>/revisions/new/", views.sign, name="revision-new"),
    path("revisions/<int:pk>/", views.revision_page, name="revision"),
    path("revisions/<int:pk>/differences/", views.differences, name="revision-differences"),
    path("revisions/<int:pk>/pdf/", views.pdf, name="revision-pdf"),
    path("revisions/<int:pk>/content/", views.content, name="revision-content"),
]

api_urlpatterns = [
    path("projects/<int:pk>/revisions/", api.Revisions.as_view(), name="revisions"),
    path("projects/<int:pk>/revisions/draft/", api.DraftDetail.as_view(), name="revision-draft"),
    path("revisions/<int:pk>/", api.RevisionDetail.as_view(), name="revision"),
    path("revisions/<int:pk>/differences/", api.Differences.as_view(), name="revision-differences"),
    path("revisions/<int:pk>/pdf/", api.Pdf.as_view(), name="revision-pdf"),
    path("revisions/<int:pk>/content/", api.Content.as_view(), name="revision-content"),
]
