from django.urls import path

from analyses.review import api, views

urlpatterns = [
    path("projects/<int:pk>/findings/", views.finding_list, name="findings"),
    path("projects/<int:pk>/findings/new/", views.new_finding, name="finding-new"),
    path("findings/<int:pk>/", views.finding_page, name="finding"),
    path("findings/<int:pk>/reply/", views.reply, name="finding-reply"),
    path("findings/<int:pk>/close/", views.close, name="finding-close"),
    path("findings/<int:pk>/reopen/", views.reopen, name="finding-reopen"),
]

api_urlpatterns = [
    path("projects/<int:pk>/findings/", api.Findings.as_view(), name="findings"),
    path("findings/<int:pk>/", api.FindingDetail.as_view(), name="finding"),
    path("findings/<int:pk>/reply/", api.FindingReply.as_view(), name="finding-reply"),
    path("findings/<int:pk>/close/", api.FindingClose.as_view(), name="finding-close"),
    path("findings/<int:pk>/reopen/", api.FindingReopen.as_view(), name="finding-reopen"),
]
