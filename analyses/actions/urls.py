from django.urls import path

from analyses.actions import api, views

urlpatterns = [
    path("projects/<int:pk>/actions/", views.register, name="register"),
    path("projects/<int:pk>/actions/new/", views.new_action, name="register-new"),
    path("actions/<int:pk>/", views.edit_action, name="action"),
    path("actions/<int:pk>/delete/", views.delete_action, name="action-delete"),
    path("actions/<int:pk>/restore/", views.restore_action, name="action-restore"),
]

api_urlpatterns = [
    path("projects/<int:pk>/actions/", api.Register.as_view(), name="register"),
    path("actions/<int:pk>/", api.ActionDetail.as_view(), name="action"),
    path("actions/<int:pk>/restore/", api.ActionRestore.as_view(), name="action-restore"),
]
