from django.urls import path

from analyses.library import api, views

urlpatterns = [
    path("library/", views.library_page, name="published-entries"),
    path("library/<slug:key>/", views.entry_page, name="published-entry"),
    path("library/<slug:key>/withdraw/", views.withdraw, name="library-withdraw"),
    path("library/<slug:key>/reinstate/", views.reinstate, name="library-reinstate"),
    path("library/publish/<slug:kind>/<int:pk>/", views.publish, name="library-publish"),
    path("library/take/<slug:destination>/<int:pk>/", views.take, name="library-take"),
    path("projects/<int:pk>/library-links/", views.project_page, name="project-library"),
    path("library-links/<int:pk>/newer/", views.newer, name="library-newer"),
    path("library-links/<int:pk>/keep/", views.keep, name="library-keep"),
]

api_urlpatterns = [
    path("library/", api.Entries.as_view(), name="published-entries"),
    path("library/<slug:key>/", api.EntryDetail.as_view(), name="published-entry"),
    path("library/<slug:key>/withdrawal/", api.Withdrawal.as_view(), name="library-withdrawal"),
    path("library/publish/<slug:kind>/<int:pk>/", api.Publish.as_view(), name="library-publish"),
    path("library/take/<slug:destination>/<int:pk>/", api.Take.as_view(), name="library-take"),
    path("projects/<int:pk>/library-links/", api.Links.as_view(), name="library-links"),
    path("library-links/<int:pk>/newer/", api.Newer.as_view(), name="library-newer"),
]
