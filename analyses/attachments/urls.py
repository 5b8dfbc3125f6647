from django.urls import path

from analyses.attachments import api, views
from analyses.attachments.forms import CaptionForm
from analyses.attachments.models import Attachment
from analyses.projects.views import projects

urlpatterns = [
    path("projects/<int:pk>/attachments/", views.attachment_list, name="attachments"),
    path("projects/<int:pk>/attachments/new/", views.attach, name="attachment-new"),
    path(
        "attachments/<int:pk>/edit/", projects.edit, {"model": Attachment, "form": CaptionForm}, name="attachment-edit"
    ),
    path("attachments/<int:pk>/delete/", views.delete, name="attachment-delete"),
    path("attachments/<int:pk>/restore/", projects.restore, {"model": Attachment}, name="attachment-restore"),
    path("attachments/<int:pk>/file/", views.file, name="attachment-file"),
    path("attachments/<int:pk>/picture/", views.picture, name="attachment-picture"),
]

api_urlpatterns = [
    path("projects/<int:pk>/attachments/", api.Attachments.as_view(), name="attachments"),
    path("attachments/<int:pk>/", api.AttachmentDetail.as_view(), name="attachment"),
    path("attachments/<int:pk>/restore/", api.AttachmentRestore.as_view(), name="attachment-restore"),
    path("attachments/<int:pk>/file/", api.AttachmentFile.as_view(), name="attachment-file"),
]
