from django.urls import path

from analyses.revisions import api, step_api, step_views, views
from analyses.revisions.models import Step

urlpatterns = [
    path("projects/<int:pk>/revisions/", views.revision_list, name="revisions"),
    path("projects/<int:pk>/revisions/new/", views.sign, name="revision-new"),
    path("revisions/<int:pk>/", views.revision_page, name="revision"),
    path("revisions/<int:pk>/differences/", views.differences, name="revision-differences"),
    path("revisions/<int:pk>/pdf/", views.pdf, name="revision-pdf"),
    path("revisions/<int:pk>/content/", views.content, name="revision-content"),
    path("revisions/<int:pk>/attachments/<slug:checksum>/", views.attachment, name="revision-attachment"),
    path("projects/<int:pk>/sign-off-rules/", step_views.rules, name="sign-off-rules"),
    path("projects/<int:pk>/preparations/new/", views.sign, {"prepares": True}, name="preparation-new"),
    path("preparations/<int:pk>/check/", step_views.sign_step, {"step": Step.CHECKED}, name="preparation-check"),
    path("preparations/<int:pk>/release/", step_views.sign_step, {"step": Step.RELEASED}, name="preparation-release"),
    path("preparations/<int:pk>/withdraw/", step_views.withdraw, name="preparation-withdraw"),
    path("preparations/<int:pk>/pdf/", step_views.pdf, name="preparation-pdf"),
]

api_urlpatterns = [
    path("projects/<int:pk>/revisions/", api.Revisions.as_view(), name="revisions"),
    path("projects/<int:pk>/revisions/draft/", api.DraftDetail.as_view(), name="revision-draft"),
    path("revisions/<int:pk>/", api.RevisionDetail.as_view(), name="revision"),
    path("revisions/<int:pk>/differences/", api.Differences.as_view(), name="revision-differences"),
    path("revisions/<int:pk>/pdf/", api.Pdf.as_view(), name="revision-pdf"),
    path("revisions/<int:pk>/content/", api.Content.as_view(), name="revision-content"),
    path("revisions/<int:pk>/attachments/<slug:checksum>/", api.SignedAttachment.as_view(), name="revision-attachment"),
    path("projects/<int:pk>/sign-off-rules/", step_api.Rules.as_view(), name="sign-off-rules"),
    path("projects/<int:pk>/preparations/", step_api.Preparations.as_view(), name="preparations"),
    path("preparations/<int:pk>/", step_api.PreparationDetail.as_view(), name="preparation"),
    path("preparations/<int:pk>/content/", step_api.PreparedContent.as_view(), name="preparation-content"),
    path("preparations/<int:pk>/pdf/", step_api.PreparedPdf.as_view(), name="preparation-pdf"),
    path("preparations/<int:pk>/check/", step_api.Check.as_view(), name="preparation-check"),
    path("preparations/<int:pk>/release/", step_api.Release.as_view(), name="preparation-release"),
    path("preparations/<int:pk>/withdraw/", step_api.Withdraw.as_view(), name="preparation-withdraw"),
]
