from django.urls import path

from analyses.examples import views

urlpatterns = [
    path("examples/", views.example_list, name="examples"),
    path("examples/<slug:key>/copy/", views.copy, name="example-copy"),
]

api_urlpatterns = [
    path("examples/", views.Examples.as_view(), name="examples"),
    path("examples/<slug:key>/copy/", views.CopyExample.as_view(), name="example-copy"),
]
