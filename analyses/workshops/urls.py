from django.urls import path

from analyses.workshops import api, views

urlpatterns = [
    path("tables/<int:pk>/rounds/new/", views.open_round, name="round-new"),
    path("rounds/<int:pk>/", views.round_page, name="round"),
    path("rounds/<int:pk>/vote/", views.vote, name="round-vote"),
    path("rounds/<int:pk>/reveal/", views.reveal, name="round-reveal"),
    path("rounds/<int:pk>/settle/", views.settle, name="round-settle"),
    path("rounds/<int:pk>/accept-medians/", views.accept_medians, name="round-accept"),
    path("rounds/<int:pk>/close/", views.close, name="round-close"),
]

api_urlpatterns = [
    path("tables/<int:pk>/rounds/", api.Rounds.as_view(), name="rounds"),
    path("rounds/<int:pk>/", api.RoundDetail.as_view(), name="round"),
    path("rounds/<int:pk>/votes/", api.Votes.as_view(), name="votes"),
    path("rounds/<int:pk>/reveal/", api.Reveal.as_view(), name="round-reveal"),
    path("rounds/<int:pk>/settle/", api.Settle.as_view(), name="round-settle"),
    path("rounds/<int:pk>/close/", api.Close.as_view(), name="round-close"),
]
