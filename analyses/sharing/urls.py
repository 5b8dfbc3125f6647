from django.urls import path

from analyses.projects.views.projects import restore
from analyses.sharing import api, views
from analyses.sharing.models import SharedSource

urlpatterns = [
    path("projects/<int:pk>/shared-sources/", views.list_page, name="shared-sources"),
    path("concepts/<int:pk>/learning/", views.learning_page, name="concept-learning"),
    path("sources/<int:pk>/share/", views.share, name="source-share"),
    path("sources/<int:pk>/unshare/", views.unshare, name="source-unshare"),
    path("shared-sources/<int:pk>/", views.shared_page, name="sharedsource"),
    path("shared-sources/<int:pk>/edit/", views.edit, name="sharedsource-edit"),
    path("shared-sources/<int:pk>/use/", views.use, name="sharedsource-use"),
    path("shared-sources/<int:pk>/accept/", views.accept, name="sharedsource-accept"),
    path("shared-sources/<int:pk>/take-over/", views.take_over, name="sharedsource-take-over"),
    path("shared-sources/<int:pk>/evidence/", views.link_evidence, name="sharedsource-evidence"),
    path("shared-sources/<int:pk>/evidence/unlink/", views.unlink_evidence, name="sharedsource-unlink"),
    path("shared-sources/<int:pk>/delete/", views.delete, name="sharedsource-delete"),
    path("shared-sources/<int:pk>/restore/", restore, {"model": SharedSource}, name="sharedsource-restore"),
]

api_urlpatterns = [
    path("projects/<int:pk>/shared-sources/", api.SharedSources.as_view(), name="shared-sources"),
    path("concepts/<int:pk>/learning/", api.WhatToLearn.as_view(), name="concept-learning"),
    path("sources/<int:pk>/sharing/", api.SharingOfRow.as_view(), name="source-sharing"),
    path("shared-sources/<int:pk>/", api.SharedSourceDetail.as_view(), name="shared-source"),
    path("shared-sources/<int:pk>/restore/", api.SharedSourceRestore.as_view(), name="shared-source-restore"),
    path("shared-sources/<int:pk>/review/", api.ReviewOfShared.as_view(), name="shared-source-review"),
    path("shared-sources/<int:pk>/use/", api.Use.as_view(), name="shared-source-use"),
    path("shared-sources/<int:pk>/accept/", api.Acceptance.as_view(), name="shared-source-accept"),
    path("shared-sources/<int:pk>/take-over/", api.TakeOver.as_view(), name="shared-source-take-over"),
    path("shared-sources/<int:pk>/evidence/", api.EvidenceOfShared.as_view(), name="shared-source-evidence"),
]
