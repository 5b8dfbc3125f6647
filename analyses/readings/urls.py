from django.urls import URLPattern, path

from analyses.readings import api

urlpatterns: list[URLPattern] = []

api_urlpatterns = [
    path("projects/<int:pk>/saved-readings/", api.SavedReadings.as_view(), name="saved-readings"),
    path("saved-readings/<int:pk>/", api.SavedReadingDetail.as_view(), name="saved-reading"),
    path("saved-readings/<int:pk>/restore/", api.SavedReadingRestore.as_view(), name="saved-reading-restore"),
]
